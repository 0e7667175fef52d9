# Czech, translated by a language model. `lexis init DIR --language CODE` writes such a file into a site, to be edited.
decimal: ","
thousands: "\u00a0"

# The interface's texts. Keep each %s, %d and {name}; %[2]s takes the second value wherever it stands.
words:
  "%d of %d": "%d z %d"
  "%d series (%s to %s), between %s and %s": "počet řad: %d (%s až %s), hodnoty mezi %s a %s"
  "%s %%": "%s %%"
  "%s (right scale)": "%s (pravá osa)"
  "%s and over": "%s a více"
  "%s chances in 1,000": "pravděpodobnost %s z 1000"
  "%s chances in 10": "pravděpodobnost %s z 10"
  "%s chances in 100": "pravděpodobnost %s ze 100"
  "%s makes the largest part of the difference in %s: %s persons.":
    "Největší část rozdílu v roce %[2]s připadá na složku %[1]s: %[3]s osob."
  "%s million": "%s milionu"
  "%s to %s": "%s až %s"
  "%s, continued": "%s, pokračování"
  "%s, for each year of age": "%s, na rok věku"
  "%s, “%s”, is left out.": "%s, „%s“, se neuvádí."
  "%s: the population of %s %d was revised by %s persons.": "%s: počet obyvatel ke dni %s %d byl revidován o %s osob."
  "1 January": "1. ledna"
  "1 July": "1. července"
  "31 December": "31. prosince"
  "Compare its areas": "Srovnat jeho části"
  "Nobody lives here.": "Nikdo zde nežije."
  "So do the downloads that would otherwise be too large.":
    "Stejně tak soubory ke stažení, které by jinak byly příliš velké."
  "The area's profile": "Profil území"
  "The charts show all areas together.": "Grafy ukazují všechna území dohromady."
  "The intervals rest on fewer than 200 simulated paths, so their bounds are rough.":
    "Intervaly vycházejí z méně než 200 simulovaných drah, jejich meze jsou proto hrubé."
  "The population of every area in every year (CSV)": "Počet obyvatel všech území ve všech letech (CSV)"
  "The profile of all areas together": "Profil všech území dohromady"
  "With so many areas, only the variant {variant} has pyramids and further indicators by year.":
    "Při tolika územích má věkové pyramidy a další ukazatele po letech jen varianta {variant}."
  "Within": "V rámci"
  "Within: {area}": "V rámci: {area}"
  "[no data]": "[chybí data]"
  "A break is not forecast error. For the editions that start from the earlier count, it is taken out of the observed population before that is judged.":
    "Zlom v řadě není chybou prognózy. U vydání, která vycházejí z dřívějšího stavu, se o něj pozorovaný počet obyvatel před hodnocením očistí."
  "A dash marks a year without an observation.": "Pomlčka značí rok bez pozorování."
  "A further %s printed numbers are inputs, which never count as reproduced.":
    "Další publikovaná čísla (%s) jsou vstupy, které se za reprodukované nikdy nepočítají."
  "A marked value differs from the baseline's. A dash means that the setting is not given.":
    "Označená hodnota se liší od výchozí varianty. Pomlčka znamená, že nastavení není zadáno."
  "A population pyramid, with men on the left and women on the right. The table beside it gives its main numbers.":
    "Věková pyramida, vlevo muži, vpravo ženy. Hlavní čísla uvádí tabulka vedle ní."
  "A scenario with many areas is shown here by its total, so its split is approximate.":
    "Scénář s mnoha územími je zde zobrazen v úhrnu, jeho rozklad je proto přibližný."
  "above %s": "nad %s"
  "Age": "Věk"
  "Age {age}": "Věk {age}"
  "age {from}": "věk {from}"
  "Aged %d–%d per older person": "Osob ve věku %d–%d let na jednu starší"
  "Aged {age} and over, and not drawn: {counts}.": "Ve věku {age} a více let (nezobrazeno): {counts}."
  "Aged {old} and over per 100 aged {working}–{last}": "Ve věku {old} a více let na 100 osob ve věku {working}–{last}"
  "Aged {working}–{last}": "{working}–{last} let"
  "Ages": "Věk"
  "ages {from} and over": "věk {from} a více"
  "ages {from}–{to}": "věk {from}–{to}"
  "All": "Vše"
  "all ages": "všechny věky"
  "All areas": "Všechna území"
  "All areas err in the same direction, and no error of an area's own is allowed for.":
    "Všechna území se odchylují stejným směrem a s vlastní chybou území se nepočítá."
  "All data as a workbook (XLSX)": "Všechna data v sešitu (XLSX)"
  "All editions": "Všechna vydání"
  "All errors (CSV)": "Všechny chyby (CSV)"
  "All figures": "Všechny grafy"
  "All results and downloads": "Všechny výsledky a data ke stažení"
  "All shared areas": "Všechna společná území"
  "An error is the projected value less the observed one, so it is positive where the projection was too high. Years without an observation are left as gaps.":
    "Chyba je rozdíl projektované a pozorované hodnoty; je tedy kladná tam, kde byla projekce příliš vysoká. Roky bez pozorování zůstávají prázdné."
  "An input, taken from its source as it stands.": "Vstup převzatý ze zdroje beze změny."
  "Another %s are constants, fixed by a definition or a ceiling.":
    "Další čísla (%s) jsou konstanty dané definicí nebo stropem."
  "Appendix": "Příloha"
  "Area": "Území"
  "Areas": "Území"
  "Areas found: {count}": "Nalezená území: {count}"
  "Areas of other projections": "Území jiných projekcí"
  "Areas without a boundary: {count}.": "Území bez hranice: {count}."
  "As it was published": "Jak bylo zveřejněno"
  "As printed": "Převzato"
  "As published": "Podle publikace"
  "As released in edition %s": "V podobě z vydání %s"
  "Assumptions": "Předpoklady"
  "At least one result in the table does not match.": "Nejméně jeden výsledek v tabulce nesouhlasí."
  "Back to the figure": "Zpět ke grafu"
  "Back to the published variant": "Zpět ke zveřejněné variantě"
  "Back to the site": "Zpět na web"
  "Back to the text": "Zpět do textu"
  "Bar chart": "Pruhový graf"
  "Base population": "Výchozí populace"
  "Based on:": "Vychází z:"
  "Baseline": "Výchozí varianta"
  "Basis": "Podklad"
  "below %s": "pod %s"
  "Births, deaths and migration, {first}–{last}": "Narození, zemřelí a migrace, {first}–{last}"
  "Born": "Ročník"
  "born in {years}": "ročník {years}"
  "born in {years} or earlier": "ročník {years} a starší"
  "Both editions were calculated from the same files.": "Obě vydání byla vypočtena ze stejných souborů."
  "Break in the series": "Zlom v řadě"
  "By area": "Podle území"
  "By growth it ranks {rank} of {count}.": "Podle růstu je na {rank}. místě z {count}."
  "Calculated from printed or observed inputs.": "Vypočteno z publikovaných nebo pozorovaných vstupů."
  "Calculated here": "Vypočteno zde"
  "Calculated independently, and within the tolerance.": "Vypočteno nezávisle a v mezích tolerance."
  "Calculated with Lexis (version: %s) from the files below. A file with the same SHA-256 checksum is the same file.":
    "Vypočteno programem Lexis (verze: %s) z níže uvedených souborů. Soubor se stejným kontrolním součtem SHA-256 je tentýž soubor."
  "Calibrated": "Kalibrováno"
  "Cells": "Buňky"
  "Change": "Změna"
  "Change fertility, life expectancy or migration, and see what becomes of the population.":
    "Změňte plodnost, naději dožití nebo migraci a podívejte se, co se stane s populací."
  "Change, %s": "Změna, %s"
  "Changed": "Změněno"
  "Changed assumptions": "Změněné předpoklady"
  "Changed settings: %d": "Změněná nastavení: %d"
  "Changes are reached in": "Změn je dosaženo v roce"
  "Checks against the publications": "Porovnání s publikacemi"
  "Children per woman": "Dětí na ženu"
  "children per woman": "děti na jednu ženu"
  "Close": "Zavřít"
  "Column chart": "Sloupcový graf"
  "Compare": "Porovnání"
  "Compare other years, ages and variants side by side": "Porovnat jiné roky, věky a varianty"
  "Compare these variants side by side": "Porovnat tyto varianty"
  "Compared": "Porovnávaná varianta"
  "Compared with": "Porovnat s"
  "Comparing {names}.": "Porovnávají se: {names}."
  "Components, projected and observed": "Složky vývoje podle projekce a ve skutečnosti"
  "Computed": "Vypočteno"
  "Constant": "Konstanta"
  "Contents": "Obsah"
  "Copied.": "Zkopírováno."
  "Copy the code": "Kopírovat kód"
  "Corrected": "Opraveno"
  "Corrected on %s:": "Opraveno %s:"
  "Corrections": "Opravy"
  "current": "aktuální"
  "Current site": "Aktuální web"
  "Dark theme": "Tmavý vzhled"
  "Data and assumptions": "Data a předpoklady"
  "Data table": "Tabulka dat"
  "Data that this site was built without": "Data, bez nichž byl tento web sestaven"
  "Difference": "Rozdíl"
  "Differs": "Liší se"
  "differs from the baseline": "liší se od výchozí varianty"
  "Download": "Stáhnout"
  "Download CSV": "Stáhnout CSV"
  "Download every comparison as CSV": "Stáhnout všechna srovnání (CSV)"
  "Download the totals (CSV)": "Stáhnout celkové počty (CSV)"
  "Downloads": "Ke stažení"
  "Each edition against what has been observed since.": "Každé vydání ve srovnání s pozdějším skutečným vývojem."
  "Each edition keeps the numbers that it was released with, at an address that does not change.":
    "Každé vydání si na stálé adrese uchovává čísla, s nimiž vyšlo."
  "Each part is its effect on the error, summed over the years before: too few projected deaths count as positive. What the statistics themselves do not balance is not attributed.":
    "Každá složka udává svůj vliv na chybu v součtu za předchozí roky: příliš nízký projektovaný počet zemřelých se počítá kladně. Co nevychází v samotné statistice, zůstává nepřiřazeno."
  "Each picture leads to the figure in its report, with its data and downloads.":
    "Každý náhled vede ke grafu ve zprávě, kde jsou i jeho data a soubory ke stažení."
  "Each published result is set beside the value that this site calculates.":
    "Každý publikovaný výsledek je porovnán s hodnotou, kterou počítá tento web."
  "Edition %s": "Vydání %s"
  "Edition %s less edition %s, by cause": "Vydání %s minus vydání %s, podle příčin"
  "Edition %s, released %s.": "Vydání %s, zveřejněno %s."
  "edition {name}": "vydání {name}"
  "Editions": "Vydání"
  "Embed": "Vložit"
  "Every cell of its tables": "Všechny buňky jejích tabulek"
  "Every cell of the printed tables beside ours.": "Každá buňka publikovaných tabulek vedle našeho výpočtu."
  "Every figure and table states its basis, which is that of its weakest input.":
    "U každého grafu a tabulky je uveden podklad; určuje jej nejslabší ze vstupů."
  "Every result in the table is calculated independently, and agrees.":
    "Každý výsledek v tabulce je vypočten nezávisle a souhlasí."
  "Evidence": "Doklad"
  "Failed": "Nevyhovuje"
  "Fan chart": "Vějířový graf"
  "Feed of new editions (Atom)": "Kanál nových vydání (Atom)"
  "Fertility": "Plodnost"
  "Fertility is not assumed, but solved for so that the population meets a target.":
    "Plodnost není předpokladem, ale je dopočtena tak, aby populace dosáhla cíle."
  "Fertility, migration and life expectancy": "Plodnost, migrace a naděje dožití"
  "Figure": "Graf"
  "Figures": "Grafy"
  "Figures and tables": "Grafy a tabulky"
  "File": "Soubor"
  "Files and their checksums": "Soubory a jejich kontrolní součty"
  "Find an area": "Najít území"
  "Find an area, see how its population changes, and set it beside the others.":
    "Najděte území, podívejte se, jak se mění počet jeho obyvatel, a porovnejte je s ostatními."
  "First year": "První rok"
  "For %d the projection gave %s, against the %s observed.": "Pro rok %d dávala projekce %s, skutečnost byla %s."
  "For %s %d it projected %s people (variant: %s), and %s were observed.":
    "Ke dni %s %d předpokládalo %s obyvatel (varianta: %s), skutečnost byla %s."
  "Forecast error": "Chyba prognózy"
  "Forecast errors, year by year": "Chyby prognózy v jednotlivých letech"
  "Fourth variant": "Čtvrtá varianta"
  "from": "od"
  "From %s in %s, the population reaches a low of %s in %s, and is %s in %s.":
    "Počet obyvatel klesne z %s v roce %s na minimum %s v roce %s a v roce %[6]s bude činit %[5]s."
  "From %s in %s, the population reaches a peak of %s in %s, and is %s in %s.":
    "Počet obyvatel vzroste z %s v roce %s na maximum %s v roce %s a v roce %[6]s bude činit %[5]s."
  "from %s to %s": "od %s do %s"
  "Further observed data": "Další pozorovaná data"
  "General": "Obecné"
  "Go to the home page": "Přejít na úvodní stránku"
  "highest %s": "nejvýše %s"
  "Highest first": "Od nejvyšších"
  "Home page": "Úvodní stránka"
  "How it is calculated": "Jak se to počítá"
  "How many people?": "Kolik nás bude?"
  "How old?": "Jak budeme staří?"
  "How projections differ in their results and their assumptions, and which assumption makes the difference.":
    "Jak se projekce liší ve výsledcích a předpokladech a který předpoklad rozdíl způsobuje."
  "How sure?": "Jak jistě?"
  "How to cite": "Jak citovat"
  "In %d it lay above even the range that had been given 95 chances in 100.":
    "V roce %d ležel dokonce nad rozmezím s pravděpodobností 95 ze 100."
  "In %d it lay below even the range that had been given 95 chances in 100.":
    "V roce %d ležel dokonce pod rozmezím s pravděpodobností 95 ze 100."
  "In %d it lay inside the range that had been given 8 chances in 10.":
    "V roce %d ležel uvnitř rozmezí s pravděpodobností 8 z 10."
  "In %d it lay outside the range that had been given 8 chances in 10, but inside that of 95 in 100.":
    "V roce %d ležel mimo rozmezí s pravděpodobností 8 z 10, ale uvnitř rozmezí 95 ze 100."
  "in %s": "v roce %s"
  "In one year": "Ve zvoleném roce"
  "In so small a population, chance alone can outweigh the projected change.":
    "V tak malé populaci může nad vypočtenou změnou převážit pouhá náhoda."
  "In the range": "V rozpětí"
  "In {year} the published variant has {people} people. Move a slider to depart from it.":
    "V roce {year} má zveřejněná varianta {people} obyvatel. Posuvníkem se od ní můžete odchýlit."
  "In {year}, {variant} has as many people as {baseline}.":
    "V roce {year} má {variant} stejně obyvatel jako {baseline}."
  "In {year}, {variant} has {gap} fewer people than {baseline}.":
    "V roce {year} má {variant} o {gap} obyvatel méně než {baseline}."
  "In {year}, {variant} has {gap} more people than {baseline}.":
    "V roce {year} má {variant} o {gap} obyvatel více než {baseline}."
  "Indicator": "Ukazatel"
  "Indicators in {year}": "Ukazatele v roce {year}"
  "Input": "Vstup"
  "Input files": "Vstupní soubory"
  "Inputs and checksums": "Vstupy a kontrolní součty"
  "It cannot be calculated without further data.": "Bez dalších dat nelze vypočítat."
  "It is shown in its original language:": "Je zobrazeno v původním jazyce:"
  "Kept as it was released on %s.": "Zachováno tak, jak bylo vydáno %s."
  "Known not to match, even if a value comes close; what is known of the cause is given.":
    "Je známo, že nesouhlasí, i když se některá hodnota blíží; co se ví o příčině, je uvedeno."
  "Language": "Jazyk"
  "Largest difference": "Největší rozdíl"
  "Last year": "Poslední rok"
  "Latest": "Nejnovější"
  "Level": "Úroveň"
  "Licences": "Licence"
  "Life expectancy, years": "Naděje dožití, roky"
  "Line chart": "Spojnicový graf"
  "Line chart with a range": "Spojnicový graf s rozpětím"
  "lowest %s": "nejméně %s"
  "Lowest first": "Od nejnižších"
  "Made with Lexis.": "Vytvořeno programem Lexis."
  "Made with Lexis. Licences of the chart library and the font":
    "Vytvořeno programem Lexis. Licence knihovny grafů a písma"
  "Main indicators": "Hlavní ukazatele"
  "Main menu": "Hlavní nabídka"
  "Map": "Mapa"
  "Map of {title}. The ranking has the same values.": "Mapa: {title}. Žebříček má stejné hodnoty."
  "Map. Number of areas in each class: %s.": "Mapa. Počet území v jednotlivých třídách: %s."
  "Median age": "Věkový medián"
  "Metadata": "Metadata"
  "Middle estimate": "Střední odhad"
  "middle estimate": "střední odhad"
  "Migration": "Migrace"
  "Migration is not assumed, but solved for so that the population meets a target.":
    "Migrace není předpokladem, ale je dopočtena tak, aby populace dosáhla cíle."
  "million": "mil."
  "Misprint": "Tisková chyba"
  "Misprinted results": "Chybně vytištěné výsledky"
  "Modelled": "Modelováno"
  "More about this site": "Více o tomto webu"
  "More indicators": "Další ukazatele"
  "Mortality": "Úmrtnost"
  "Net migrants a year": "Roční saldo migrace"
  "New in this edition: %s.": "Nově v tomto vydání: %s."
  "Newly used": "Nově použito"
  "Next report": "Další zpráva"
  "No data": "Chybí data"
  "No longer in this edition: %s.": "V tomto vydání již není: %s."
  "No longer used": "Již nepoužito"
  "No score": "Bez hodnocení"
  "No score is given across such a gap.": "Přes takovou mezeru se hodnocení neuvádí."
  "No value": "Bez údaje"
  "Nobody knows future births, deaths and migration, so the projection is calculated on several sets of assumptions, called variants. They end between %s and %s people.":
    "Budoucí porodnost, úmrtnost ani migraci nikdo nezná, a proto se projekce počítá pro několik souborů předpokladů, takzvaných variant. Na jejím konci z nich vychází %s až %s obyvatel."
  "None": "Žádná"
  "Nor is a part once its observations have a gap, as these do: %s.":
    "Totéž platí pro složku, v jejíchž pozorováních je mezera; zde: %s."
  "Not attributed": "Nepřiřazeno"
  "Not checkable": "Nelze ověřit"
  "not set": "nezadáno"
  "Notes": "Poznámky"
  "Notes and sources": "Poznámky a zdroje"
  "Notes on the figures and tables": "Poznámky ke grafům a tabulkám"
  "Nothing that it projects has been observed yet.": "Pro roky této projekce zatím nejsou žádná pozorování."
  "Nothing was found.": "Nic nebylo nalezeno."
  "Number": "Počet"
  "Number in the text": "Číslo v textu"
  "Numbers to show": "Zobrazená čísla"
  "Observed above the range": "Skutečnost nad rozpětím"
  "Observed below the range": "Skutečnost pod rozpětím"
  "Observed file": "Soubor pozorovaných dat"
  "Observed files for which stand-ins were used": "Pozorovaná data, za něž byla použita náhrada"
  "Observed, without the break": "Skutečnost bez zlomu v řadě"
  "Observed: %s.": "Skutečnost: %s."
  "Official figures": "Oficiální údaje"
  "Official figures: %s": "Oficiální údaje: %s"
  "Official: %s": "Oficiálně: %s"
  "Old age from": "Seniorský věk od"
  "On %s %d, the population was %s.": "Ke dni %s %d činil počet obyvatel %s."
  "Only the areas that both variants have are counted.": "Započtena jsou jen území společná oběma variantám."
  "Open a variant to see its settings.": "Nastavení varianty zobrazíte jejím rozbalením."
  "Open the figure alone": "Otevřít samotný graf"
  "Order": "Řazení"
  "Other": "Ostatní"
  "Other remarks on the publications": "Další poznámky k publikacím"
  "Other reports": "Ostatní zprávy"
  "Ours": "Náš výpočet"
  "Outcome": "Výsledek"
  "Outcomes": "Výsledky"
  "Outside the tolerance, and not explained.": "Mimo toleranci a bez vysvětlení."
  "Over time": "Vývoj v čase"
  "Overlaid": "Přes sebe"
  "own calculation": "vlastní výpočet"
  "Page not found": "Stránka nenalezena"
  "Panels": "Vedle sebe"
  "Part": "Složka"
  "Part of this page is missing, because the site was built without these data:":
    "Část této stránky chybí, protože web byl sestaven bez těchto dat:"
  "Parts of the gap": "Složky rozdílu"
  "Past births are calculated from rates and populations.":
    "Minulé počty narozených jsou vypočteny z měr a počtů obyvatel."
  "Past deaths are calculated from rates and populations.":
    "Minulé počty zemřelých jsou vypočteny z měr a počtů obyvatel."
  "Past net migration is the change that births and deaths do not explain, so it includes corrections to the count.":
    "Minulé saldo migrace je změna, kterou nevysvětlují narození a zemřelí, a zahrnuje proto i opravy stavu."
  "Paste this code into your own page.": "Vložte tento kód do své stránky."
  "Pause": "Zastavit"
  "People of retirement age per 100 of working age": "Osoby v důchodovém věku na 100 osob v produktivním věku"
  "per 1,000": "na 1 000 obyvatel"
  "per 1,000 persons": "na 1000 osob"
  "per 100": "na 100"
  "per 100 aged 20–64": "na 100 osob ve věku 20–64 let"
  "Per cent": "V procentech"
  "per cent": "procenta"
  "Per cent of the gap": "Podíl na rozdílu (%)"
  "per person": "na osobu"
  "percentage points": "procentní body"
  "percentiles": "percentily"
  "Permanent link": "Trvalý odkaz"
  "Persons": "Osoby"
  "persons": "osoby"
  "Persons per year of age": "Počet osob na rok věku"
  "Place": "Místo"
  "Play": "Přehrát"
  "Population": "Počet obyvatel"
  "Population by sex and age": "Obyvatelstvo podle pohlaví a věku"
  "Population by sex and age in {year}": "Obyvatelstvo podle pohlaví a věku v roce {year}"
  "Population by sex and age on {day} {year}": "Obyvatelstvo podle pohlaví a věku ke dni {day} {year}"
  "Population by sex and age, %s and %s": "Obyvatelstvo podle pohlaví a věku, %s a %s"
  "Population in %d": "Počet obyvatel v roce %d"
  "Population in {year}": "Počet obyvatel v roce {year}"
  "Population on %s": "Počet obyvatel ke dni %s"
  "Population on %s, projected and observed": "Počet obyvatel ke dni %s, projekce a skutečnost"
  "Population projection": "Projekce obyvatelstva"
  "Population pyramid": "Věková pyramida"
  "Populations are those of %s. Births, deaths and migration are those of the twelve months that follow.":
    "Počty obyvatel jsou ke dni %s. Narození, zemřelí a migrace jsou za následujících dvanáct měsíců."
  "Populations are those of {day}.": "Počty obyvatel jsou ke dni {day}."
  "Previous report": "Předchozí zpráva"
  "Print or save as PDF": "Vytisknout nebo uložit jako PDF"
  "Print version": "Verze pro tisk"
  "Printed table": "Publikovaná tabulka"
  "Projected less observed": "Projekce minus skutečnost"
  "Projection": "Projekce"
  "Publications": "Publikace"
  "Published": "Zveřejněná"
  "Published tables of results": "Publikované tabulky výsledků"
  "Rank": "Pořadí"
  "Ranking": "Žebříček"
  "Read the report": "Přečíst zprávu"
  "References": "Literatura"
  "Released %s": "Zveřejněno %s"
  "Remainder": "Zbytek"
  "Replication": "Ověření"
  "Report": "Zpráva"
  "Reports": "Zprávy"
  "Reproduced": "Reprodukováno"
  "Rests on a fitted schedule that stands in for observed data.":
    "Vychází z modelové křivky, která zastupuje pozorovaná data."
  "Results": "Výsledky"
  "Results and assumptions against those of edition %s, and the causes of the difference.":
    "Výsledky a předpoklady ve srovnání s vydáním %s a příčiny rozdílu."
  "Results:": "Počet výsledků:"
  "Retirement age": "Důchodový věk"
  "Scatter plot": "Bodový graf"
  "Search": "Hledat"
  "Search the reports, figures and tables": "Hledat ve zprávách, grafech a tabulkách"
  "See note": "Viz poznámku"
  "See notes": "Viz poznámky"
  "Setting": "Nastavení"
  "Settings that are the same": "Shodná nastavení"
  "Settings that differ": "Odlišná nastavení"
  "Shaded: {baseline}.": "Plocha: {baseline}."
  "Share aged %d and over": "Podíl osob ve věku %d a více let"
  "Show more": "Zobrazit další"
  "Showing {shown} of {count}.": "Zobrazeno {shown} z {count}."
  "Single numbers, in tables and in the text": "Jednotlivá čísla v tabulkách a v textu"
  "Size and age of the population on %s": "Počet a věk obyvatel ke dni %s"
  "Skip to the content": "Přejít k obsahu"
  "Some checks fail: the site's results are no longer within the tolerance of the published ones.":
    "Některé kontroly selhávají: výsledky webu už nejsou v toleranci od publikovaných."
  "Some variants are not offered, because this site was built without their data:":
    "Některé varianty chybějí, protože tento web byl sestaven bez jejich dat:"
  "Something behind these numbers was fitted to a published result.":
    "Něco, z čeho tato čísla vycházejí, bylo přizpůsobeno publikovanému výsledku."
  "Source: %s.": "Zdroj: %s."
  "Source: own calculation.": "Zdroj: vlastní výpočet."
  "Source: the inputs of this site.": "Zdroj: vstupní data tohoto webu."
  "Sources": "Zdroje"
  "Sources and licences": "Zdroje a licence"
  "Sources and references": "Zdroje a literatura"
  "Sources as for %s.": "Zdroje: viz %s."
  "Sources of the figures and tables": "Zdroje grafů a tabulek"
  "Stacked area chart": "Skládaný plošný graf"
  "Start from the variant": "Výchozí varianta"
  "Table": "Tabulka"
  "Tables": "Tabulky"
  "The address names a variant that is not here: {name}.": "Adresa uvádí variantu, která zde není: {name}."
  "The ages of migrants follow a Rogers–Castro model schedule.":
    "Věk migrantů se řídí Rogersovou–Castrovou modelovou křivkou."
  "The areas are scaled to a projection of their whole.": "Území jsou dorovnána na projekci svého celku."
  "The areas compared": "Srovnání území"
  "The base population is split by sex with a model.": "Výchozí populace je rozdělena podle pohlaví pomocí modelu."
  "The base populations have different top ages, so ages are compared up to the group that they share: {age} and over.":
    "Výchozí populace končí různým věkem, porovnávají se proto jen po společnou skupinu {age} a více let."
  "The basis of each (CSV)": "Podklad každého z nich (CSV)"
  "The calculation here is calibrated on published results, so agreement is no independent check.":
    "Zdejší výpočet je kalibrován na publikované výsledky, takže shoda není nezávislým ověřením."
  "The CSV files hold every year and variant, with the numbers as they were frozen. The ZIP file adds the remaining tables and the scenario files.":
    "Soubory CSV obsahují všechny roky a varianty s čísly, jak byla při vydání uložena. Archiv ZIP obsahuje navíc ostatní tabulky a soubory scénářů."
  "The data are too large for a sheet; they are in %s.": "Data se na list nevejdou; jsou v souboru %s."
  "The data could not be loaded. Reload the page to try again.":
    "Data se nepodařilo načíst. Zkuste stránku načíst znovu."
  "The data of these variants could not be loaded. Reload the page to try again.":
    "Data těchto variant se nepodařilo načíst. Zkuste stránku načíst znovu."
  "The download has the areas in between: %s.": "Území mezi nimi jsou v souboru ke stažení: %s."
  "The edition itself": "Samotné vydání"
  "The forecast error is %s persons, or %s per cent.": "Chyba prognózy činí %s osob, tedy %s %%."
  "The intervals allow only for the uncertainty of the population.":
    "Intervaly zohledňují pouze nejistotu počtu obyvatel."
  "The intervals leave out errors in the starting population and in the age patterns.":
    "Intervaly nezahrnují chyby výchozí populace a věkových profilů."
  "The intervals take fertility as certain.": "Intervaly považují plodnost za jistou."
  "The intervals take migration as certain in the areas that have none.":
    "V územích bez migrace ji intervaly považují za jistou."
  "The intervals take migration as certain.": "Intervaly považují migraci za jistou."
  "The intervals take mortality as certain.": "Intervaly považují úmrtnost za jistou."
  "The main indicators of each scenario.": "Hlavní ukazatele každého scénáře."
  "The methods were refitted without any stated path of fertility or life expectancy.":
    "Metody byly znovu odhadnuty bez zadaného vývoje plodnosti či naděje dožití."
  "The official figure for %d is %s.": "Oficiální údaj pro rok %d je %s."
  "The parts in {year}, {ages}": "Složky v roce {year}, {ages}"
  "The parts pull in opposite directions and partly cancel, so they are not given as shares of the gap.":
    "Složky působí proti sobě a zčásti se ruší, proto nejsou uvedeny jako podíly na rozdílu."
  "The population falls from %s in %s to %s in %s.": "Počet obyvatel klesne z %s v roce %s na %s v roce %s."
  "The population falls from {from} in {first} to {to} in {last}, by {percent} %.":
    "Počet obyvatel klesá z {from} v roce {first} na {to} v roce {last}, tedy o {percent} %."
  "The population grows from %s in %s to %s in %s.": "Počet obyvatel vzroste z %s v roce %s na %s v roce %s."
  "The population grows from {from} in {first} to {to} in {last}, by {percent} %.":
    "Počet obyvatel roste z {from} v roce {first} na {to} v roce {last}, tedy o {percent} %."
  "The population is {from} in {first} and {to} in {last}.":
    "Počet obyvatel je {from} v roce {first} a {to} v roce {last}."
  "The population of %s %s is now put at %s, which is %s fewer than in edition %s.":
    "Počet obyvatel ke dni %s %s nyní vychází na %s, což je o %s méně než ve vydání %s."
  "The population of %s %s is now put at %s, which is %s more than in edition %s.":
    "Počet obyvatel ke dni %s %s nyní vychází na %s, což je o %s více než ve vydání %s."
  "The population of %s %s is put at %s, as in edition %s.":
    "Počet obyvatel ke dni %s %s vychází na %s, stejně jako ve vydání %s."
  "The population stayed between the low and the high variant in %d of the %d years observed.":
    "Počet let, kdy počet obyvatel zůstal mezi nízkou a vysokou variantou: %d z %d pozorovaných."
  "The population stays close to %s from %s to %s.": "Počet obyvatel zůstane blízko %s od roku %s do roku %s."
  "The population was between the low and the high variant.": "Počet obyvatel byl mezi nízkou a vysokou variantou."
  "The population was outside the range of the low and the high variant.":
    "Počet obyvatel byl mimo rozpětí nízké a vysoké varianty."
  "The presets of uncertainty were set with hindsight, and the past data are today's revised ones.":
    "Přednastavení nejistoty byla zvolena zpětně a minulá data jsou dnešní, revidovaná."
  "The projection is run again with every mix of the two variants' base population, fertility, mortality and migration. Each part is the mean effect of changing that one, so the parts add up to the gap.":
    "Projekce se přepočítá pro každou kombinaci výchozí populace, plodnosti, úmrtnosti a migrace obou variant. Každá složka je průměrným účinkem své záměny, takže součet složek dává celý rozdíl."
  "The projection was repeated many times, with chance departures from its assumptions. The bands show where the results fall: the darker the band, the nearer to the middle. The real population can still lie outside them.":
    "Projekce byla mnohokrát zopakována s náhodnými odchylkami od předpokladů. Pásy ukazují, kde výsledky leží: čím tmavší, tím blíže středu. Skutečný počet obyvatel přesto může ležet mimo ně."
  "The projection was run again with the base population and the three components of the two editions swapped in every order, and the effects averaged (Shapley values).":
    "Projekce byla přepočtena se záměnou výchozí populace a tří složek obou vydání ve všech pořadích a účinky byly zprůměrovány (Shapleyho hodnoty)."
  "The projection, which starts from %s in %s, puts it at %s in %s.":
    "Projekce, která vychází z %s v roce %s, dává %s v roce %s."
  "The publication is wrong; the evidence is given.": "Publikace je chybná; doklad je uveden."
  "The published variant is shaded.": "Zveřejněná varianta je stínovaná."
  "The pyramid stacks the population by age, with the youngest at the bottom. Large and small generations move up as the years pass.":
    "Pyramida řadí obyvatele podle věku, nejmladší jsou dole. Silné i slabé ročníky se v ní s léty posouvají vzhůru."
  "The range of 8 chances in 10 held it in %d of the %d years observed.":
    "Rozmezí s pravděpodobností 8 z 10 jej obsahovalo v %d z %d pozorovaných let."
  "The range runs between the low and the high variant.": "Rozpětí vymezují nízká a vysoká varianta."
  "The remainder is what running the projection again does not reproduce: an edition's results may come from another version of Lexis, and areas taken as one do not project exactly as they do apart.":
    "Zbytek je to, co přepočet projekce nereprodukuje: výsledky vydání mohou pocházet z jiné verze programu Lexis a projekce území vcelku nevychází přesně stejně jako po částech."
  "The search index could not be loaded.": "Rejstřík pro vyhledávání se nepodařilo načíst."
  "The settings are the same. Any difference comes from the files and scenarios that they name.":
    "Nastavení jsou shodná. Případný rozdíl pochází ze souborů a scénářů, na které odkazují."
  "The site on the day of release, with all its pages, figures and downloads.":
    "Web v den vydání, se všemi stránkami, grafy a soubory ke stažení."
  "The table agrees, but some of it follows from something fitted to published results.":
    "Tabulka souhlasí, ale zčásti plyne z něčeho, co bylo přizpůsobeno publikovaným výsledkům."
  "The text of this page has not been translated. It is shown in its original language:":
    "Text této stránky není přeložen. Je zobrazen v původním jazyce:"
  "The top bar is ages {age} and over": "Horní pruh je věk {age} a více let"
  "The two editions have the same population in every year.": "Obě vydání mají ve všech letech stejný počet obyvatel."
  "The two editions share no year, so only their assumptions can be compared.":
    "Vydání nemají žádný společný rok, porovnat lze proto jen jejich předpoklady."
  "The variants count their populations on different days (%s), so part of the gap is the time between.":
    "Varianty uvádějí stav obyvatel k různým dnům (%s), takže část rozdílu připadá na dobu mezi nimi."
  "The variants cover different years, and are compared on those that they share: {first} to {last}.":
    "Varianty pokrývají různá období a porovnávají se ve společných letech {first} až {last}."
  "The variants have different areas, and are compared on those that they share: {areas}.":
    "Varianty mají různá území a porovnávají se na společných: {areas}."
  "The variants have no area in common, so their totals are compared.":
    "Varianty nemají žádné společné území, porovnávají se proto jejich úhrny."
  "The version of Lexis changed from %s to %s.": "Verze programu Lexis se změnila z %s na %s."
  "The website lists every comparison, with the reason for each difference.":
    "Všechna srovnání i důvody jednotlivých rozdílů uvádí web."
  "The whole edition (ZIP)": "Celé vydání (ZIP)"
  "The working ages run from 20 to the retirement age that you chose, in both lines and in every year.":
    "Produktivní věk trvá od 20 let do zvoleného důchodového věku, v obou čarách a ve všech letech."
  "The young, the working ages and the retirement ages": "Mladí, produktivní věk a důchodový věk"
  "There are %s that the population in %s will be between %s and %s.":
    "Je %s, že počet obyvatel v roce %s bude v rozmezí %s až %s."
  "There is a newer one:": "Existuje novější:"
  "There is no area “{name}” in this projection.": "V této projekci není území „{name}“."
  "There is no page at this address. It may have moved, or the link may be mistyped.":
    "Na této adrese žádná stránka není. Mohla se přesunout, nebo je v odkazu překlep."
  "There is nothing to compare yet. It takes two variants of a population projection that share a year.":
    "Zatím není co porovnávat. Jsou třeba dvě varianty projekce obyvatelstva s alespoň jedním společným rokem."
  "These concern headings, formulas and wording, and are not counted among the results.":
    "Týkají se nadpisů, vzorců a formulací a mezi výsledky se nepočítají."
  "These variants share no year, so they cannot be compared. Choose others.":
    "Tyto varianty nemají žádný společný rok, a nelze je proto porovnat. Zvolte jiné."
  "Third variant": "Třetí varianta"
  "This edition has no low and high variant, and so no range.":
    "Toto vydání nemá nízkou a vysokou variantu, a tedy ani rozpětí."
  "This edition is kept as it was released. There is a newer one:":
    "Toto vydání je zachováno tak, jak vyšlo. Existuje novější:"
  "This page as it is now": "Dnešní podoba této stránky"
  "This page needs JavaScript.": "Tato stránka potřebuje JavaScript."
  "This scenario gives the same numbers in Lexis:": "Tento scénář dává v Lexisu stejná čísla:"
  "This site holds no results against published numbers.": "Tento web své výsledky s publikovanými čísly neporovnává."
  "This site was built without the data for it.": "Tento web byl sestaven bez potřebných dat."
  "This site was built without these data: %s.": "Tento web byl sestaven bez těchto dat: %s."
  "This site was made with Lexis, which is free software under the MIT licence. Its pages use these libraries and typefaces, each under its own licence:":
    "Tento web byl vytvořen programem Lexis, svobodným softwarem pod licencí MIT. Stránky používají tyto knihovny a písma, každé pod vlastní licencí:"
  "This variant has been dropped.": "Tato varianta byla vypuštěna."
  "This variant is new.": "Tato varianta je nová."
  "thousands of persons": "tisíce osob"
  "to": "do"
  "Tolerance": "Tolerance"
  "Total fertility by birth order": "Úhrnná plodnost podle pořadí"
  "Track record": "Přesnost projekcí"
  "under %s": "méně než %s"
  "UN estimate": "Odhad OSN"
  "Under each value is its difference from the baseline.": "Pod každou hodnotou je její rozdíl od výchozí varianty."
  "Under {working}": "Do {working} let"
  "Unit: %s.": "Jednotka: %s."
  "Use the arrow keys to read the values.": "Hodnoty lze procházet šipkami."
  "Used in:": "Použito:"
  "Value": "Hodnota"
  "Values: %s.": "Hodnoty: %s."
  "Variant": "Varianta"
  "Variant: %s": "Varianta: %s"
  "Variant: {variant}": "Varianta: {variant}"
  "Variants side by side": "Varianty vedle sebe"
  "Variants to compare": "Porovnávané varianty"
  "View": "Zobrazení"
  "What a number rests on": "Z čeho číslo vychází"
  "What changed in edition %s": "Co se změnilo ve vydání %s"
  "What changed since edition %s": "Co se změnilo od vydání %s"
  "What if?": "Co kdyby?"
  "What the numbers on this site rest on, and the terms on which they may be used.":
    "Z čeho čísla na tomto webu vycházejí a za jakých podmínek je lze použít."
  "What the numbers rest on": "Z čeho čísla vycházejí"
  "What was calibrated": "Co bylo kalibrováno"
  "What you calculate here is your own, and is not part of the published projection.":
    "Co zde vypočtete, je váš vlastní výsledek a není součástí zveřejněné projekce."
  "Where it differs from: %s": "V čem se liší od varianty: %s"
  "Where the error in the population on %s came from": "Odkud pochází chyba počtu obyvatel ke dni %s"
  "Where the observations fell among the simulated futures": "Kde ležela skutečnost mezi simulovanými vývoji"
  "Whole gap": "Celý rozdíl"
  "Why they differ": "Proč se liší"
  "With JavaScript each area has a profile with charts.": "S JavaScriptem má každé území profil s grafy."
  "With JavaScript you can choose the variants, the indicator and the year.":
    "Se zapnutým JavaScriptem lze zvolit varianty, ukazatel a rok."
  "With your assumptions there are {people} people in {year}, as many as published.":
    "S vašimi předpoklady je v roce {year} {people} obyvatel, stejně jako ve zveřejněné variantě."
  "With your assumptions there are {people} people in {year}, {gap} fewer than published.":
    "S vašimi předpoklady je v roce {year} {people} obyvatel, o {gap} méně než ve zveřejněné variantě."
  "With your assumptions there are {people} people in {year}, {gap} more than published.":
    "S vašimi předpoklady je v roce {year} {people} obyvatel, o {gap} více než ve zveřejněné variantě."
  "Within the tolerance, but it follows from something fitted to published results.":
    "V toleranci, ale plyne z něčeho, co bylo přizpůsobeno publikovaným výsledkům."
  "Without the break in the series, that would be %s.": "Bez zlomu v řadě by to bylo %s."
  "Working age from": "Produktivní věk od"
  "Year": "Rok"
  "Year shown": "Zobrazený rok"
  "years": "roky"
  "Your assumptions": "Vaše předpoklady"
  "Your changes are added to the variant's own assumptions, in equal steps until the year that you chose, and in full from then on. Births and deaths keep their age patterns. Further migrants have a standard pattern of ages, in which most are young adults. The address of this page keeps your choices.":
    "Vaše změny se přičítají k předpokladům varianty, rovnoměrně až do zvoleného roku a poté v plné výši. Plodnost a úmrtnost si zachovávají věkové profily. Další migranti mají standardní věkový profil, v němž převažují mladí dospělí. Adresa této stránky uchovává vaši volbu."
  "Your population less the published one, by cause": "Váš počet obyvatel minus zveřejněný, podle příčiny"
  "Yours": "Vaše"
  "{day} {month name}": "{day}. {month}."
  "{day} {month name} {year}": "{day}. {month}. {year}"
  "{indicator} on {day}, {first}–{last}": "{indicator} ke dni {day}, {first}–{last}"
  "{indicator}, {first}–{last}": "{indicator}, {first}–{last}"
  "{indicator}: difference from {baseline}": "{indicator}: rozdíl od varianty {baseline}"
  "{indicator}: {variant} less {baseline}": "{indicator}: {variant} minus {baseline}"
  "{old} and over": "{old} a více let"
  "{variant} less {baseline}, {ages}": "{variant} minus {baseline}, {ages}"
  "{yours} in {year}; published: {published}": "{yours} v roce {year}; zveřejněno: {published}"
  "“%s”": "„%s“"
  "“%s” now reads “%s”.": "„%s“ nyní zní „%s“."
  "“10–50” means that between 10 and 50 in every 100 simulated futures were lower than what was observed. Sound intervals put 8 observations in 10 between 10 and 90, but neighbouring years tend to miss together.":
    "„10–50“ znamená, že 10 až 50 ze 100 simulovaných vývojů bylo nižších než skutečnost. U dobrých intervalů leží 8 z 10 pozorování mezi 10 a 90, sousední roky však bývají mimo společně."

# How dimensions and their labels are shown.
labels:
  year: Rok
  sex: Pohlaví
  age: Věk
  area: Území
  country: Země
  cohort: Generace
  variant: Varianta
  indicator: Ukazatel
  order: Pořadí narození
  flow: Proud
  grade: Ročník
  school: Škola
  education: Vzdělání
  total: Celkem
  male: Muži
  female: Ženy
  sex.total: Obě pohlaví
  low: Nízká
  medium: Střední
  high: Vysoká
  observed: Skutečnost
  no_migration: Bez migrace
  lower: Dolní mez
  upper: Horní mez
  population: Počet obyvatel
  population_male: Muži
  population_female: Ženy
  population_0_14: 0–14 let
  population_15_64: 15–64 let
  population_65_plus: 65 a více let
  population_85_plus: 85 a více let
  share_0_14: Podíl ve věku 0–14 let
  share_15_64: Podíl ve věku 15–64 let
  share_65_plus: Podíl ve věku 65 a více let
  births: Živě narození
  deaths: Zemřelí
  natural_change: Přirozený přírůstek
  immigrants: Přistěhovalí
  emigrants: Vystěhovalí
  net_migration: Saldo migrace
  total_change: Celkový přírůstek
  fertility: Plodnost
  mortality: Úmrtnost
  migration: Migrace
  tfr: Úhrnná plodnost
  mean_age_at_birth: Průměrný věk matek
  e0: Naděje dožití při narození
  e0_male: Naděje dožití, muži
  e0_female: Naděje dožití, ženy
  birth_rate: Hrubá míra porodnosti
  death_rate: Hrubá míra úmrtnosti
  net_migration_rate: Hrubá míra salda migrace
  growth_rate: Hrubá míra celkového přírůstku
  mean_age: Průměrný věk
  mean_age_male: Průměrný věk, muži
  mean_age_female: Průměrný věk, ženy
  median_age: Věkový medián
  dependency_ratio: Index ekonomické závislosti
  young_dependency_ratio: Index závislosti mladých
  old_dependency_ratio: Index závislosti seniorů
  base_population: Výchozí populace
  modelled: Modelováno
  percentile: Percentil
  in_migrants: Přistěhovalí z jiných území
  out_migrants: Vystěhovalí do jiných území
  turnover: Obměna zvláštních populací
  population_start: Počet obyvatel na začátku roku
  population_end: Počet obyvatel na konci roku
  population_0_19: 0–19 let
  population_working_age: V produktivním věku
  population_retirement_age: V důchodovém věku
  retired_per_100_working: V důchodovém věku na 100 v produktivním
  component: Složka
  horizon: Horizont v letech
  jump_off: Výchozí rok
  naive_with_trend: Naivní, s chybou trendu
  setting.age_at: Kdy se věk určuje
  setting.cap_male: Zlepšování u mužů je omezeno
  setting.control: Řídicí projekce
  setting.moves: Stěhování mezi územími
  setting.ends: Rok, v němž by zlepšování ustalo
  setting.mu2: Poloha vrcholu, roky věku
  setting.a1: Váha dětí
  setting.pace: Násobek tempa zlepšování
  setting.rotation: Roční zpomalení v nízkém věku
  setting.span: Podíl věků ve vyhlazení
  setting.smooth: Počet věků průměrovaných při vyhlazení
  setting.smoothing: Počet věků průměrovaných při vyhlazení
  setting.tfr_by_order: Úhrnná plodnost podle pořadí
  setting.until: Poslední rok změny
  setting.within_groups: Rozdělení na jednotky věku
