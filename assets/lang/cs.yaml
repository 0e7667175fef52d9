# Czech, translated by a language model. To add a language, copy this file to assets/lang/CODE.yaml in your site
# and translate what follows each colon.
decimal: ","
thousands: "\u00a0"

# The interface's texts. Keep each %s, %d and {name}; %[2]s takes the second value wherever it stands.
words:
  "%d and over": "%d a více let"
  "%d of %d": "%d z %d"
  "%d series (%s to %s), between %s and %s": "počet řad: %d (%s až %s), hodnoty mezi %s a %s"
  "%s %%": "%s %%"
  "%s (and %d more)": "%s (a další: %d)"
  "%s (right scale)": "%s (pravá osa)"
  "%s and over": "%s a více"
  "%s makes the largest part of the difference in %s: %s persons.":
    "Největší část rozdílu v roce %[2]s připadá na složku %[1]s: %[3]s osob."
  "%s million": "%s milionu"
  "%s to %s": "%s až %s"
  "%s, continued": "%s, pokračování"
  "%s, “%s”, is added once the data folder holds:": "%s, „%s“, přibude, jakmile bude ve složce s daty:"
  "%s: the population of 1 January %d was revised by %s persons.":
    "%s: počet obyvatel k 1. lednu %d byl revidován o %s osob."
  "1 January": "1. ledna"
  "1 July": "1. července"
  "31 December": "31. prosince"
  "{day} {month name}": "{day}. {month}."
  "1 January %s": "1. ledna %s"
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
  "A scenario with many areas is shown here by its total, so its split is approximate. The command lexis compare splits it area by area.":
    "Scénář s mnoha územími je zde zobrazen v úhrnu, jeho rozklad je proto přibližný. Příkaz lexis compare jej rozloží po jednotlivých územích."
  "Age": "Věk"
  "age {from}": "věk {from}"
  "Aged %d–%d": "%d–%d let"
  "Aged %d–%d per older person": "Osob ve věku %d–%d let na jednu starší"
  "Aged {age} and over, and not drawn: {counts}.": "Ve věku {age} a více let (nezobrazeno): {counts}."
  "Ages": "Věk"
  "ages {from} and over": "věk {from} a více"
  "ages {from}–{to}": "věk {from}–{to}"
  "All": "Vše"
  "all ages": "všechny věky"
  "All areas": "Všechna území"
  "All data as a workbook (XLSX)": "Všechna data v sešitu (XLSX)"
  "All editions": "Všechna vydání"
  "All errors (CSV)": "Všechny chyby (CSV)"
  "All figures": "Všechny grafy"
  "All results and downloads": "Všechny výsledky a data ke stažení"
  "All shared areas": "Všechna společná území"
  "An error is the projected value less the observed one, so it is positive where the projection was too high. Years without an observation are left as gaps.":
    "Chyba je rozdíl projektované a pozorované hodnoty; je tedy kladná tam, kde byla projekce příliš vysoká. Roky bez pozorování zůstávají prázdné."
  "An input, taken from its source as it stands.": "Vstup převzatý ze zdroje beze změny."
  "Appendix": "Příloha"
  "Area": "Území"
  "As printed": "Převzato"
  "Assumptions": "Předpoklady"
  "Back to the figure": "Zpět ke grafu"
  "Back to the site": "Zpět na web"
  "Back to the text": "Zpět do textu"
  "Base population": "Výchozí populace"
  "Based on:": "Vychází z:"
  "Baseline": "Výchozí varianta"
  "Basis": "Podklad"
  "Both editions were calculated from the same files.": "Obě vydání byla vypočtena ze stejných souborů."
  "Break in the series": "Zlom v řadě"
  "Calculated from printed or observed inputs.": "Vypočteno z publikovaných nebo pozorovaných vstupů."
  "Calculated independently, and within the tolerance.": "Vypočteno nezávisle a v mezích tolerance."
  "Calculated with Lexis (version: %s) from the files below. A file with the same SHA-256 checksum is the same file.":
    "Vypočteno programem Lexis (verze: %s) z níže uvedených souborů. Soubor se stejným kontrolním součtem SHA-256 je tentýž soubor."
  "Calibrated": "Kalibrováno"
  "Cannot be calculated from the files at hand.": "Z dostupných souborů nelze vypočítat."
  "Cells": "Buňky"
  "Change": "Změna"
  "Changed": "Změněno"
  "Changed assumptions": "Změněné předpoklady"
  "Changed settings: %d": "Změněná nastavení: %d"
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
  "Contents": "Obsah"
  "Corrected": "Opraveno"
  "current": "aktuální"
  "Current site": "Aktuální web"
  "Dark theme": "Tmavý vzhled"
  "Data and assumptions": "Data a předpoklady"
  "Data table": "Tabulka dat"
  "Data that were not at hand": "Data, která nebyla k dispozici"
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
  "Every cell of its tables": "Všechny buňky jejích tabulek"
  "Every cell of the printed tables beside ours.": "Každá buňka publikovaných tabulek vedle našeho výpočtu."
  "Every figure and table states its basis, which is that of its weakest input.":
    "U každého grafu a tabulky je uveden podklad; určuje jej nejslabší ze vstupů."
  "Evidence": "Doklad"
  "Failed": "Nevyhovuje"
  "Feed of new editions (Atom)": "Kanál nových vydání (Atom)"
  "Fertility": "Plodnost"
  "Fertility, migration and life expectancy": "Plodnost, migrace a naděje dožití"
  "Figure": "Graf"
  "Figures": "Grafy"
  "Figures and tables": "Grafy a tabulky"
  "File": "Soubor"
  "First year": "První rok"
  "For 1 January %d it projected %s people (variant: %s), and %s were observed.":
    "K 1. lednu %d očekávalo %s obyvatel (varianta: %s), skutečnost byla %s."
  "Forecast error": "Chyba prognózy"
  "Forecast errors, year by year": "Chyby prognózy v jednotlivých letech"
  "Fourth variant": "Čtvrtá varianta"
  "from": "od"
  "From %s in %s, the population reaches a low of %s in %s, and is %s in %s.":
    "Počet obyvatel klesne z %s v roce %s na minimum %s v roce %s a v roce %[6]s bude činit %[5]s."
  "From %s in %s, the population reaches a peak of %s in %s, and is %s in %s.":
    "Počet obyvatel vzroste z %s v roce %s na maximum %s v roce %s a v roce %[6]s bude činit %[5]s."
  "from %s to %s": "od %s do %s"
  "General": "Obecné"
  "Go to the home page": "Přejít na úvodní stránku"
  "highest %s": "nejvýše %s"
  "Home page": "Úvodní stránka"
  "How many people?": "Kolik nás bude?"
  "How old?": "Jak budeme staří?"
  "How projections differ in their results and their assumptions, and which assumption makes the difference.":
    "Jak se projekce liší ve výsledcích a předpokladech a který předpoklad rozdíl způsobuje."
  "How to cite": "Jak citovat"
  "in %s": "v roce %s"
  "In one year": "Ve zvoleném roce"
  "In the range": "V rozpětí"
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
  "It appears once these files are in the data folder:": "Zobrazí se, jakmile budou ve složce s daty tyto soubory:"
  "It cannot be calculated from what is at hand.": "Z dostupných podkladů nelze vypočítat."
  "It needs %s.": "Je třeba %s."
  "Largest difference": "Největší rozdíl"
  "Last year": "Poslední rok"
  "Latest": "Nejnovější"
  "Licences": "Licence"
  "Line chart": "Spojnicový graf"
  "Line chart with a range": "Spojnicový graf s rozpětím"
  "lowest %s": "nejméně %s"
  "Made with Lexis.": "Vytvořeno programem Lexis."
  "Made with Lexis. Licences of the chart library and the font":
    "Vytvořeno programem Lexis. Licence knihovny grafů a písma"
  "Main indicators": "Hlavní ukazatele"
  "Main menu": "Hlavní nabídka"
  "Map": "Mapa"
  "Map. Number of areas in each class: %s.": "Mapa. Počet území v jednotlivých třídách: %s."
  "Median age": "Věkový medián"
  "Migration": "Migrace"
  "million": "mil."
  "Misprint": "Tisková chyba"
  "Misprints": "Tiskové chyby"
  "Missing: %s.": "Chybí: %s."
  "Modelled": "Modelováno"
  "Only the areas that both variants have are counted.": "Započtena jsou jen území společná oběma variantám."
  "The base population is split by sex with a model.": "Výchozí populace je rozdělena podle pohlaví pomocí modelu."
  "The ages of migrants follow a Rogers–Castro model schedule.": "Věk migrantů se řídí Rogersovou–Castrovou modelovou křivkou."
  "More about this site": "Více o tomto webu"
  "More indicators": "Další ukazatele"
  "Mortality": "Úmrtnost"
  "New in this edition: %s.": "Nově v tomto vydání: %s."
  "Newly used": "Nově použito"
  "Next report": "Další zpráva"
  "No data": "Chybí data"
  "No longer in this edition: %s.": "V tomto vydání již není: %s."
  "No longer used": "Již nepoužito"
  "No value": "Bez údaje"
  "Nobody knows future births, deaths and migration, so the projection is calculated on several sets of assumptions, called variants. They end between %s and %s people.":
    "Budoucí porodnost, úmrtnost ani migraci nikdo nezná, a proto se projekce počítá pro několik souborů předpokladů, takzvaných variant. Na jejím konci z nich vychází %s až %s obyvatel."
  "None": "Žádná"
  "Nor is a part once its observations have a gap, as these do: %s.":
    "Totéž platí pro složku, v jejíchž pozorováních je mezera; zde: %s."
  "Not attributed": "Nepřiřazeno"
  "Not checkable": "Nelze ověřit"
  "not set": "nezadáno"
  "Not shown, because its data are not at hand:": "Nezobrazeno, protože chybějí data:"
  "Nothing that it projects has been observed yet.": "Pro roky této projekce zatím nejsou žádná pozorování."
  "Nothing was found.": "Nic nebylo nalezeno."
  "Number in the text": "Číslo v textu"
  "Numbers to show": "Zobrazená čísla"
  "Observed above the range": "Skutečnost nad rozpětím"
  "Observed below the range": "Skutečnost pod rozpětím"
  "Observed file": "Soubor pozorovaných dat"
  "Observed files that were not at hand, so that stand-ins were used":
    "Soubory pozorovaných dat, které nebyly k dispozici a byly nahrazeny"
  "Observed, without the break": "Skutečnost bez zlomu v řadě"
  "Observed: %s.": "Skutečnost: %s."
  "Open a variant to see its settings.": "Nastavení varianty zobrazíte jejím rozbalením."
  "Other": "Ostatní"
  "Other reports": "Ostatní zprávy"
  "Our numbers": "Náš výpočet"
  "Ours": "Náš výpočet"
  "Ours minus the print": "Náš výpočet minus publikace"
  "Outcome": "Výsledek"
  "Outcomes": "Výsledky"
  "Outside the tolerance, and not explained.": "Mimo toleranci a bez vysvětlení."
  "Outside the tolerance; what is known of the cause is given.": "Mimo toleranci; je uvedeno, co je o příčině známo."
  "Over time": "Vývoj v čase"
  "Overlaid": "Přes sebe"
  "own calculation": "vlastní výpočet"
  "Page not found": "Stránka nenalezena"
  "Panels": "Vedle sebe"
  "Part": "Složka"
  "Parts of the gap": "Složky rozdílu"
  "Pause": "Zastavit"
  "per 1,000": "na 1 000 obyvatel"
  "per 100 aged 20–64": "na 100 osob ve věku 20–64 let"
  "Per cent": "V procentech"
  "per cent": "procenta"
  "Per cent of the gap": "Podíl na rozdílu (%)"
  "percentage points": "procentní body"
  "Permanent link": "Trvalý odkaz"
  "Persons": "Osoby"
  "persons": "osoby"
  "Persons per year of age": "Počet osob na rok věku"
  "Place": "Místo"
  "Play": "Přehrát"
  "Population": "Počet obyvatel"
  "Population by sex and age": "Obyvatelstvo podle pohlaví a věku"
  "Population by sex and age on 1 January {year}": "Obyvatelstvo podle pohlaví a věku k 1. lednu {year}"
  "Population by sex and age, %s and %s": "Obyvatelstvo podle pohlaví a věku, %s a %s"
  "Population in %d": "Počet obyvatel v roce %d"
  "Population in {year}": "Počet obyvatel v roce {year}"
  "Population on 1 January": "Počet obyvatel k 1. lednu"
  "Population on 1 January, projected and observed": "Počet obyvatel k 1. lednu podle projekce a ve skutečnosti"
  "Population projection": "Projekce obyvatelstva"
  "Population pyramid": "Věková pyramida"
  "Previous report": "Předchozí zpráva"
  "Print or save as PDF": "Vytisknout nebo uložit jako PDF"
  "Print version": "Verze pro tisk"
  "Printed table": "Publikovaná tabulka"
  "Projected less observed": "Projekce minus skutečnost"
  "Projection": "Projekce"
  "Publications": "Publikace"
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
  "Results against the print": "Srovnání výsledků s publikací"
  "Results and assumptions against those of edition %s, and the causes of the difference.":
    "Výsledky a předpoklady ve srovnání s vydáním %s a příčiny rozdílu."
  "Results:": "Počet výsledků:"
  "Search": "Hledat"
  "Search the reports, figures and tables": "Hledat ve zprávách, grafech a tabulkách"
  "Setting": "Nastavení"
  "Settings that are the same": "Shodná nastavení"
  "Settings that differ": "Odlišná nastavení"
  "Shaded: {baseline}.": "Plocha: {baseline}."
  "Share aged %d and over": "Podíl osob ve věku %d a více let"
  "Size and age of the population on 1 January": "Počet a věk obyvatel k 1. lednu"
  "Skip to the content": "Přejít k obsahu"
  "Some checks fail: the site's results are no longer within the tolerance of the print.":
    "Některé kontroly nevyhovují: výsledky webu se už od publikace liší více, než dovoluje tolerance."
  "Some variants are not offered, because their data are not at hand:":
    "Některé varianty nejsou v nabídce, protože chybějí jejich data:"
  "Sources as for %s.": "Zdroje: viz %s."
  "Caveats as for %s.": "Výhrady: viz %s."
  "Caveats and sources as for %s.": "Výhrady a zdroje: viz %s."
  "It needs the same files as %s.": "Potřebuje stejné soubory jako %s."
  "Source: %s.": "Zdroj: %s."
  "Source: own calculation.": "Zdroj: vlastní výpočet."
  "Source: the inputs of this site.": "Zdroj: vstupní data tohoto webu."
  "Sources": "Zdroje"
  "Sources and licences": "Zdroje a licence"
  "Sources and references": "Zdroje a literatura"
  "Sources of the figures and tables": "Zdroje grafů a tabulek"
  "Stacked area chart": "Skládaný plošný graf"
  "Table": "Tabulka"
  "Tables": "Tabulky"
  "The address names a variant that is not here: {name}.": "Adresa uvádí variantu, která zde není: {name}."
  "The base populations have different top ages, so ages are compared up to the group that they share: {age} and over.":
    "Výchozí populace končí různým věkem, porovnávají se proto jen po společnou skupinu {age} a více let."
  "The basis of each (CSV)": "Podklad každého z nich (CSV)"
  "The CSV files hold every year and variant, with the numbers as they were frozen. The ZIP file adds the remaining tables and the scenario files.":
    "Soubory CSV obsahují všechny roky a varianty s čísly, jak byla při vydání uložena. Archiv ZIP obsahuje navíc ostatní tabulky a soubory scénářů."
  "The data are too large for a sheet; they are in %s.": "Data se na list nevejdou; jsou v souboru %s."
  "The data for this exhibit are not at hand": "Potřebná data nejsou k dispozici"
  "The data of these variants could not be loaded. Reload the page to try again.":
    "Data těchto variant se nepodařilo načíst. Zkuste stránku načíst znovu."
  "The edition itself": "Samotné vydání"
  "The forecast error is %s persons, or %s per cent.": "Chyba prognózy činí %s osob, tedy %s %%."
  "The main indicators of each scenario.": "Hlavní ukazatele každého scénáře."
  "The parts in {year}, {ages}": "Složky v roce {year}, {ages}"
  "The population falls from %s in %s to %s in %s.": "Počet obyvatel klesne z %s v roce %s na %s v roce %s."
  "The population grows from %s in %s to %s in %s.": "Počet obyvatel vzroste z %s v roce %s na %s v roce %s."
  "The population of 1 January %s is now put at %s, which is %s fewer than in edition %s.":
    "Počet obyvatel k 1. lednu %s nyní vychází na %s, tedy o %s méně než ve vydání %s."
  "The population of 1 January %s is now put at %s, which is %s more than in edition %s.":
    "Počet obyvatel k 1. lednu %s nyní vychází na %s, tedy o %s více než ve vydání %s."
  "The population of 1 January %s is put at %s, as in edition %s.":
    "Počet obyvatel k 1. lednu %s vychází na %s, stejně jako ve vydání %s."
  "The population stayed between the low and the high variant in %d of the %d years observed.":
    "Počet let, kdy počet obyvatel zůstal mezi nízkou a vysokou variantou: %d z %d pozorovaných."
  "The population stays close to %s from %s to %s.": "Počet obyvatel zůstane blízko %s od roku %s do roku %s."
  "The population was between the low and the high variant.": "Počet obyvatel byl mezi nízkou a vysokou variantou."
  "The population was outside the range of the low and the high variant.":
    "Počet obyvatel byl mimo rozpětí nízké a vysoké varianty."
  "The print": "Publikace"
  "The print is wrong; the evidence is given.": "V publikaci je chyba; doklad je uveden."
  "The projection is run again with every mix of the two variants' base population, fertility, mortality and migration. Each part is the mean effect of changing that one, so the parts add up to the gap.":
    "Projekce se přepočítá pro každou kombinaci výchozí populace, plodnosti, úmrtnosti a migrace obou variant. Každá složka je průměrným účinkem své záměny, takže součet složek dává celý rozdíl."
  "The projection was run again with the base population and the three components of the two editions swapped in every order, and the effects averaged (Shapley values).":
    "Projekce byla přepočtena se záměnou výchozí populace a tří složek obou vydání ve všech pořadích a účinky byly zprůměrovány (Shapleyho hodnoty)."
  "The pyramid stacks the population by age, with the youngest at the bottom. Large and small generations move up as the years pass.":
    "Pyramida řadí obyvatele podle věku, nejmladší jsou dole. Silné i slabé ročníky se v ní s léty posouvají vzhůru."
  "The range runs between the low and the high variant.": "Rozpětí vymezují nízká a vysoká varianta."
  "The remainder is what running the projection again does not reproduce: an edition's results may come from another version of Lexis, and areas taken as one do not project exactly as they do apart.":
    "Zbytek je to, co přepočet projekce nereprodukuje: výsledky vydání mohou pocházet z jiné verze programu Lexis a projekce území vcelku nevychází přesně stejně jako po částech."
  "The search index could not be loaded.": "Rejstřík pro vyhledávání se nepodařilo načíst."
  "The settings are the same. Any difference comes from the files that they name.":
    "Nastavení jsou shodná. Případný rozdíl pochází ze souborů, na které odkazují."
  "The two editions have the same population in every year.":
    "Obě vydání mají ve všech letech stejný počet obyvatel."
  "The two editions share no year, so only their assumptions can be compared.":
    "Vydání nemají žádný společný rok, porovnat lze proto jen jejich předpoklady."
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
  "There is no page at this address. It may have moved, or the link may be mistyped.":
    "Na této adrese žádná stránka není. Mohla se přesunout, nebo je v odkazu překlep."
  "There is nothing to compare yet. It takes two variants of a population projection that share a year.":
    "Zatím není co porovnávat. Jsou třeba dvě varianty projekce obyvatelstva s alespoň jedním společným rokem."
  "These variants share no year, so they cannot be compared. Choose others.":
    "Tyto varianty nemají žádný společný rok, a nelze je proto porovnat. Zvolte jiné."
  "Third variant": "Třetí varianta"
  "This edition has no low and high variant, and so no range.":
    "Toto vydání nemá nízkou a vysokou variantu, a tedy ani rozpětí."
  "This edition is kept as it was released. There is a newer one:":
    "Toto vydání je zachováno tak, jak vyšlo. Existuje novější:"
  "This site holds no results against published numbers.":
    "Tento web své výsledky s publikovanými čísly neporovnává."
  "This site was made with Lexis, which is free software under the MIT licence. Its pages use these libraries and typefaces, each under its own licence:":
    "Tento web byl vytvořen programem Lexis, svobodným softwarem pod licencí MIT. Stránky používají tyto knihovny a písma, každé pod vlastní licencí:"
  "This variant has been dropped.": "Tato varianta byla vypuštěna."
  "This variant is new.": "Tato varianta je nová."
  "to": "do"
  "Tolerance": "Tolerance"
  "Total fertility by birth order": "Úhrnná plodnost podle pořadí"
  "Track record": "Přesnost projekcí"
  "Under %d": "Méně než %d let"
  "under %s": "méně než %s"
  "Under each value is its difference from the baseline. Populations are those of 1 January.":
    "Pod každou hodnotou je její rozdíl od výchozí varianty. Počty obyvatel jsou k 1. lednu."
  "Unit: %s.": "Jednotka: %s."
  "Use the arrow keys to read the values.": "Hodnoty lze procházet šipkami."
  "Used in:": "Použito:"
  "Value": "Hodnota"
  "Values: %s.": "Hodnoty: %s."
  "Variant": "Varianta"
  "Variant: %s": "Varianta: %s"
  "Variants side by side": "Varianty vedle sebe"
  "Variants to compare": "Porovnávané varianty"
  "View": "Zobrazení"
  "What a number rests on": "Z čeho číslo vychází"
  "What changed in edition %s": "Co se změnilo ve vydání %s"
  "What changed since edition %s": "Co se změnilo od vydání %s"
  "What the numbers on this site rest on, and the terms on which they may be used.":
    "Z čeho čísla na tomto webu vycházejí a za jakých podmínek je lze použít."
  "What the numbers rest on": "Z čeho čísla vycházejí"
  "Where it differs from: %s": "V čem se liší od varianty: %s"
  "Where the error in the population on 1 January came from": "Z čeho vznikla chyba v počtu obyvatel k 1. lednu"
  "Whole gap": "Celý rozdíl"
  "Why they differ": "Proč se liší"
  "With JavaScript you can choose the variants, the indicator and the year.":
    "Se zapnutým JavaScriptem lze zvolit varianty, ukazatel a rok."
  "Within the tolerance, but something was fitted or chosen to make it so.":
    "V mezích tolerance, ale jen díky tomu, že něco bylo odhadnuto nebo zvoleno podle výsledku."
  "Without the break in the series, that would be %s.": "Bez zlomu v řadě by to bylo %s."
  "Year": "Rok"
  "years": "roky"
  "{day} {month name} {year}": "{day}. {month}. {year}"
  "{indicator}, {first}–{last}": "{indicator}, {first}–{last}"
  "{indicator}: difference from {baseline}": "{indicator}: rozdíl od varianty {baseline}"
  "{indicator}: {variant} less {baseline}": "{indicator}: {variant} minus {baseline}"
  "{variant} less {baseline}, {ages}": "{variant} minus {baseline}, {ages}"
  "“%s”": "„%s“"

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
