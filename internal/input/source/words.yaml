# The words by which data files are read. Each list gives what Lexis calls a thing, then its spellings, a line to a
# language or two: English, Czech and Slovak, German, French, Spanish and Portuguese, Italian, Dutch, Polish, Danish,
# Norwegian and Swedish, Finnish and Icelandic, and some others. The translations are model-translated.
#
# Letter case, accents, punctuation and words in brackets do not count. A spelling that begins with = must keep its
# accents, because it is another word without them.

# The headers of columns of labels, and of the column of values.
headers:
  age:
    - age, ages, age group, age groups, agegroup, agegrp, age class, age start, age in years, age years, completed age
    - age of mother, mother's age, single year of age, age band, exact age, age last birthday, age at last birthday
    - věk, věková skupina, věkové skupiny, dokončený věk, věk matky, věk ženy, věk v letech, vek_txt
    - Alter, Altersjahre, Altersjahr, Altersgruppe, Altersgruppen, Altersklasse, Alter in Jahren, vollendetes Alter
    - âge révolu, âge atteint, groupe d'âge, groupe d'âges, classe d'âge, tranche d'âge, âge de la mère
    - edad, edad simple, grupo de edad, grupos de edad, grupo quinquenal de edad, idade, grupo etário
    - età, classe di età, classi di età, leeftijd, leeftijdsgroep, wiek, grupy wieku, grupa wieku
    - alder, ålder, aldersgruppe, åldersgrupp, ikä, ikäryhmä, aldur
    - életkor, korcsoport, starost, vanus, vecums, amžius, vârsta, grupe de vârstă
  year:
    - year, years, calendar year, time period, rok, roky, kalendářní rok, sldb_rok
    - Jahr, année, año, anno, jaar, år, vuosi, =év, leto, godina, aasta, gads, metai, anul
  sex:
    - sex, gender, pohlaví, pohlavi_txt, pohlavie, Geschlecht, sexe, sexo, sesso, geslacht, płeć
    - køn, kjønn, kön, sukupuoli, kyn, spol, sugu, dzimums, lytis
  area: ['area, geo, ref_area, popname, území, uzemi_txt']
  variant: ['variant, varianta']
  order: ['order, birth order, ord_brth, pořadí, pořadí narození']
  cohort: ['cohort, birth cohort, year of birth, generace, rok narození, Geburtsjahr, année de naissance']
  period: ['period, období']
  grade: ['grade, ročník']
  education: ['education, vzdělání, vzdelani_txt']
  indicator: ['indicator, ukazatel']
  scenario: ['scenario, scénář']
  value: ['value, values, hodnota, Wert, valeur, valor, valore, waarde, wartość, værdi, verdi, värde, arvo']

# The headers of columns that describe a place. Those for a code are the best to tell places apart by.
places:
  code:
    - code, area code, region code, municipality code, municipal code, code of municipality, code municipality
    - kód, kód obce, kód území, LAU 2, LAU2, codice comune, code commune, Gemeindeschlüssel, kommunenummer
  name:
    - name, area name, name of municipality, municipality, district, region, country, country name, geography
    - název, název obce, obec, okres, kraj, kód okresu, LAU 1, LAU1
    - Gemeinde, Kreis, Bundesland, commune, département, municipio, municipios, provincia, provincias
    - comunidades autónomas, territorio, comune, regione, gemeente, regio, regio's, nazwa, województwo, powiat, gmina
    - kommune, kommun, fylke, län, område, alue, kunta, sveitarfélag

remarks:
  note:
    - note, notes, comment, comments, remark, remarks, footnote, footnotes, flag, flags, flag and footnotes
    - poznámka, poznámky, pozn, openinterval, Anmerkung, Anmerkungen, remarque, nota, notas, uwagi

sexes:
  male:
    - male, males, men, man, m, boys, men+, muži, muž, mužů, chlapci, männlich, Männer, Mann
    - homme, hommes, masculin, hombre, hombres, varón, varones, homens, masculino, maschi, maschio, uomini, mannen
    - mężczyźni, mężczyzna, mænd, menn, män, miehet, mies, karlar, férfi, férfiak, moški, muškarci, mehed, vīrieši, vyrai
  female:
    - female, females, women, woman, f, w, girls, women+, ženy, žena, žen, ž, dívky, weiblich, Frauen, Frau
    - femme, femmes, féminin, mujer, mujeres, mulheres, femenino, feminino, femmine, femmina, donne, vrouwen, vrouw
    - kobiety, kobieta, kvinder, kvinner, kvinnor, naiset, nainen, konur, =nő, =nők, ženske, žene, naised, sievietes
    - moterys
  total:
    - t, both, both sexes, both sexes combined, all, all persons, persons, all people, people, total people
    - obě pohlaví, dohromady, beide Geschlechter, les deux sexes, deux sexes, ambos sexos, ambos los sexos
    - mannen en vrouwen, totaal mannen en vrouwen, begge kjønn, begge køn, båda könen, molemmat sukupuolet

# What stands for a sum in any dimension.
totals:
  total:
    - total, totals, grand total, in total, all ages, celkem, úhrnem, úhrn, součet, celkový součet, spolu
    - insgesamt, zusammen, gesamt, ensemble, tous âges, todas las edades, totale, totaal, ogółem, razem
    - i alt, ialt, totalt, samtliga, alle aldre, yhteensä, alls, samtals, összesen, skupaj, ukupno, kokku, pavisam
    - iš viso

# What has this meaning only among ages, sexes and years.
others:
  total: ['all, sum, vše, alle, alla, tous, todos']
  unknown:
    - unknown, unk, not stated, not known, not specified, nezjištěno, nezjištěn, neznámý, unbekannt, ohne Angabe
    - inconnu, non déclaré, desconocido, desconocida, no consta, ignorado, non indicato, sconosciuto, onbekend
    - nieustalony, nieznany, uoplyst, ukjent, uoppgitt, okänd, uppgift saknas, tuntematon, ótilgreint
  open: ['Y_OPEN, open-ended age class, offene Altersklasse, classe d''âge ouverte']

# The rows of indicators that yearbooks put under a table by age.
summaries:
  summary:
    - mean age, average age, median age, ageing index, aging index, index of ageing, dependency ratio
    - průměrný věk, věkový medián, mediánový věk, medián věku, index stáří, index ekonomické závislosti
    - Durchschnittsalter, Medianalter, âge moyen, âge médian, edad media, edad mediana, età media, gemiddelde leeftijd
    - mediana wieku, gennemsnitsalder, gjennomsnittsalder, medelålder, keski-ikä

# The words of which labels of ages are made.
ages:
  filler:
    - age, aged, ages, from, y, year, years, yr, yrs, old, olds, of, věk, od, let, rok, roku, roky, rokov, Alter, von, Jahr
    - Jahre, Jahren, jährige, jährig, jähriger, de, an, ans, año, años, di, da, anno, anni, jaar, lat, lata, år
    - vuotta, vuotiaat, yearsold, ára, árs, éves, ani, godina, aastat
  to: ['-, to, až, do, t, bis, à, al, tot en met, t/m, til, till']
  to under: ['to under, to less than, bis unter, à moins de, a menos de, tot jonger dan']
  to either: ['tot'] # 5 tot 10 in the Netherlands, 5 tot 9 in Belgium
  and over:
    - +, p, plus, and over, or over, and older, or older, and more, or more, and above, or above, and up, over, and +, or +
    - a více, a víc, a starší, a výše, a viac, und mehr, und älter, oder mehr, oder älter, u. mehr, u. älter
    - ou plus, et plus, ou +, et +, y más, o más, e mais, ou mais, e più, e oltre, o più, of ouder, en ouder, of meer
    - i więcej, lub więcej, og derover, og over, eller over, eller eldre, og eldre, eller mer, och äldre, eller äldre
    - och däröver, ja yli, tai yli, og eldri, és több, és idősebb, și peste, i više, in več, ja vanemad
  under:
    - <, lt, under, below, less than, méně než, unter, moins de, moins d, menos de, menor de, menores de, meno di
    - jonger dan, poniżej, alle, yngri en
  infants: ['under one year, less than one year, moins d''un an, menos de un año, meno di un anno, unter einem Jahr']
  and under: ['and under, or under, and less, or less, and younger, or younger, a méně, a mladší, und jünger, ou moins']

# What values are, where a whole header or label says so.
kinds:
  stock:
    - population, pop, popmale, popfemale, poptotal, popestimate, resident population, estimated resident population
    - počet obyvatel, Bevölkerung, Bevölkerungsstand, población, população, popolazione, bevolking, ludność
    - befolkning, folkemengde, folkmängd, folketal, väestö, mannfjöldi
  flow:
    - births, live births, deaths, immigrants, emigrants, net migration, živě narození, zemřelí, přistěhovalí
    - vystěhovalí, Lebendgeborene, Gestorbene, naissances, décès, nacimientos, defunciones, nati, morti
  rate: ['death rate, death rates, central death rate, deathrate, asfr, míra úmrtnosti, míra plodnosti']

# Phrases that count wherever they stand in a title or a header.
phrases:
  probability:
    - probability of dying, probabilities of dying, probability of death, death probability, death probabilities
    - probdeath, pravděpodobnost úmrtí, Sterbewahrscheinlichkeit, Sterbewahrscheinlichkeiten, quotient de mortalité
    - quotients de mortalité, probabilité de décès, riesgo de muerte, probabilidad de muerte, probabilità di morte
    - sterftekans, prawdopodobieństwo zgonu, dødssannsynlighet, dødshyppighed, dödsrisk, dödsrisker, kuolemanvaara
  thousands:
    - thousands, in thousand, thousand persons, 000s, in 1000, in 1 000, x 1000, x 1 000, 1000 persons, 1 000 persons
    - v tis, v tisících, tis osob, Tsd, in Tausend, milliers, en miles, miles de personas, milhares, migliaia
    - w tys, w tysiącach, i tusen, tusental, i tusinde, tuhatta
  per: ['per, na, je, pro, pour, por, pr']
  01-01:
    - 1 January, January 1, 1 Jan, 1st January, 1st of January, 1 ledna, 1 Januar, 1er janvier, 1 de enero, 1 gennaio
    - 1° gennaio, 1 januari, 1 stycznia, 1 janúar
  06-30: ['30 June, June 30, 30 června, 30 Juni, 30 juin, 30 czerwca, 30 VI']
  07-01:
    - 1 July, July 1, 1st July, mid-year, midyear, 1 července, střední stav, 1 Juli, Jahresmitte, 1er juillet
    - 1 de julio, 1 luglio
  12-31:
    - 31 December, December 31, 31 Dec, end of year, end of the year, year-end, 31 prosince, koncový stav, 31 Dezember
    - Jahresende, 31 décembre, 31 de diciembre, 31 dicembre, 31 desember, 31 grudnia, 31 XII

# Words that only count together with what else a file shows.
hints:
  time: # headers of a column that holds years or dates
    - time, date, ref_date, reference date, reference period, datum, Stichtag, Zeit, temps, période, periodo, tiempo
    - fecha, tempo, perioden, okres czasu, tid, aika, tími, quarter, kvartal
  area: ['geopolitical entity, location, reference area, territory, Gebiet, lieu, territorio, regio''s']
  code: ['code, codes, id, kód, codice, código, kode, dguid']
  place: # words in the names of places
    - north, south, east, west, northern, southern, eastern, western, county, region, province, district, city, republic
    - kraj, okres, republika, Kreis, Landkreis, Stadt, nord, sud, est, ouest, norte, sur, provincia, comunidad, regione
    - noord, zuid, powiat, województwo, kommune, kommun, fylke, län, maakunta, landsdel
  cover: # the names of sheets that describe the others
    - index, contents, table of contents, cover, cover sheet, notes, notation, methodology, metadata, summary, structure
    - terms and conditions, definitions, information, about, read me, readme, enquiries, inquiries, related publications
    - explanatory notes, flags, obsah, poznámky, metainformace, ukazatele, metodika, Titel, Titelseite, Inhalt
    - Inhaltsverzeichnis, Inhaltsübersicht, Erläuterungen, Impressum, sommaire, documentation, índice, notas
    - metadati, inhoud, toelichting, opis, spis treści, innhold, innehåll, indhold, sisältö
