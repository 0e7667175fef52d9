# Czech. To add a language, copy this file to assets/lang/CODE.yaml in your site and translate what follows each colon.
decimal: ","
thousands: "\u00a0"

# The interface's texts. Keep each %s and %d; %[2]s takes the second value wherever it stands.
words:
  "%d and over": "%d a více let"
  "%d series (%s to %s), between %s and %s": "počet řad: %d (%s až %s), hodnoty mezi %s a %s"
  "%s %%": "%s %%"
  "%s (and %d more)": "%s (a další: %d)"
  "%s (right scale)": "%s (pravá osa)"
  "%s and over": "%s a více"
  "%s million": "%s milionu"
  "%s to %s": "%s až %s"
  "%s, continued": "%s, pokračování"
  "[no data]": "[chybí data]"
  "A further %s printed numbers are inputs, which never count as reproduced.":
    "Další publikovaná čísla (%s) jsou vstupy, které se za reprodukované nikdy nepočítají."
  "A population pyramid, with men on the left and women on the right. The table beside it gives its main numbers.":
    "Věková pyramida, vlevo muži, vpravo ženy. Hlavní čísla uvádí tabulka vedle ní."
  "Age": "Věk"
  "Aged %d–%d": "%d–%d let"
  "Aged %d–%d per older person": "Osob ve věku %d–%d let na jednu starší"
  "All data as a workbook (XLSX)": "Všechna data v sešitu (XLSX)"
  "All figures": "Všechny grafy"
  "All results and downloads": "Všechny výsledky a data ke stažení"
  "An input, taken from its source as it stands.": "Vstup převzatý ze zdroje beze změny."
  "Appendix": "Příloha"
  "As printed": "Převzato"
  "Back to the figure": "Zpět ke grafu"
  "Back to the site": "Zpět na web"
  "Back to the text": "Zpět do textu"
  "Based on:": "Vychází z:"
  "Basis": "Podklad"
  "Calculated from printed or observed inputs.": "Vypočteno z publikovaných nebo pozorovaných vstupů."
  "Calculated independently, and within the tolerance.": "Vypočteno nezávisle a v mezích tolerance."
  "Calibrated": "Kalibrováno"
  "Cannot be calculated from the files at hand.": "Z dostupných souborů nelze vypočítat."
  "Cells": "Buňky"
  "Change": "Změna"
  "Close": "Zavřít"
  "Column chart": "Sloupcový graf"
  "Computed": "Vypočteno"
  "Contents": "Obsah"
  "Corrected": "Opraveno"
  "Dark theme": "Tmavý vzhled"
  "Data and assumptions": "Data a předpoklady"
  "Data table": "Tabulka dat"
  "Data that were not at hand": "Data, která nebyla k dispozici"
  "Difference": "Rozdíl"
  "Differs": "Liší se"
  "Download": "Stáhnout"
  "Download every comparison as CSV": "Stáhnout všechna srovnání (CSV)"
  "Download the totals (CSV)": "Stáhnout celkové počty (CSV)"
  "Each picture leads to the figure in its report, with its data and downloads.":
    "Každý náhled vede ke grafu ve zprávě, kde jsou i jeho data a soubory ke stažení."
  "Each published result is set beside the value that this site calculates.":
    "Každý publikovaný výsledek je porovnán s hodnotou, kterou počítá tento web."
  "Every cell of its tables": "Všechny buňky jejích tabulek"
  "Every cell of the printed tables beside ours.": "Každá buňka publikovaných tabulek vedle našeho výpočtu."
  "Every figure and table states its basis, which is that of its weakest input.":
    "U každého grafu a tabulky je uveden podklad; určuje jej nejslabší ze vstupů."
  "Evidence": "Doklad"
  "Failed": "Nevyhovuje"
  "Figure": "Graf"
  "Figures": "Grafy"
  "Figures and tables": "Grafy a tabulky"
  "From %s in %s, the population reaches a low of %s in %s, and is %s in %s.":
    "Počet obyvatel klesne z %s v roce %s na minimum %s v roce %s a v roce %[6]s bude činit %[5]s."
  "From %s in %s, the population reaches a peak of %s in %s, and is %s in %s.":
    "Počet obyvatel vzroste z %s v roce %s na maximum %s v roce %s a v roce %[6]s bude činit %[5]s."
  "from %s to %s": "od %s do %s"
  "Go to the home page": "Přejít na úvodní stránku"
  "highest %s": "nejvýše %s"
  "Home page": "Úvodní stránka"
  "How many people?": "Kolik nás bude?"
  "How old?": "Jak budeme staří?"
  "in %s": "v roce %s"
  "Input": "Vstup"
  "It appears once these files are in the data folder:": "Zobrazí se, jakmile budou ve složce s daty tyto soubory:"
  "It cannot be calculated from what is at hand.": "Z dostupných podkladů nelze vypočítat."
  "It needs %s.": "Je třeba %s."
  "Largest difference": "Největší rozdíl"
  "Licences": "Licence"
  "Line chart": "Spojnicový graf"
  "Line chart with a range": "Spojnicový graf s rozpětím"
  "lowest %s": "nejméně %s"
  "Made with Lexis.": "Vytvořeno programem Lexis."
  "Main menu": "Hlavní nabídka"
  "Map": "Mapa"
  "Map. Number of areas in each class: %s.": "Mapa. Počet území v jednotlivých třídách: %s."
  "Median age": "Věkový medián"
  "million": "mil."
  "Misprint": "Tisková chyba"
  "Misprints": "Tiskové chyby"
  "Missing: %s.": "Chybí: %s."
  "Modelled": "Modelováno"
  "More about this site": "Více o tomto webu"
  "Next report": "Další zpráva"
  "No data": "Chybí data"
  "No value": "Bez údaje"
  "Nobody knows future births, deaths and migration, so the projection is calculated on several sets of assumptions, called variants. They end between %s and %s people.":
    "Budoucí porodnost, úmrtnost ani migraci nikdo nezná, a proto se projekce počítá pro několik souborů předpokladů, takzvaných variant. Na jejím konci z nich vychází %s až %s obyvatel."
  "Not checkable": "Nelze ověřit"
  "Not shown, because its data are not at hand:": "Nezobrazeno, protože chybějí data:"
  "Nothing was found.": "Nic nebylo nalezeno."
  "Number in the text": "Číslo v textu"
  "Numbers to show": "Zobrazená čísla"
  "Other reports": "Ostatní zprávy"
  "Our numbers": "Náš výpočet"
  "Ours": "Náš výpočet"
  "Ours minus the print": "Náš výpočet minus publikace"
  "Outcome": "Výsledek"
  "Outcomes": "Výsledky"
  "Outside the tolerance, and not explained.": "Mimo toleranci a bez vysvětlení."
  "Outside the tolerance; what is known of the cause is given.": "Mimo toleranci; je uvedeno, co je o příčině známo."
  "own calculation": "vlastní výpočet"
  "Page not found": "Stránka nenalezena"
  "Pause": "Zastavit"
  "Permanent link": "Trvalý odkaz"
  "persons": "osoby"
  "Persons per year of age": "Počet osob na rok věku"
  "Place": "Místo"
  "Play": "Přehrát"
  "Population": "Počet obyvatel"
  "Population by sex and age": "Obyvatelstvo podle pohlaví a věku"
  "Population on 1 January": "Počet obyvatel k 1. lednu"
  "Population projection": "Projekce obyvatelstva"
  "Population pyramid": "Věková pyramida"
  "Previous report": "Předchozí zpráva"
  "Print or save as PDF": "Vytisknout nebo uložit jako PDF"
  "Print version": "Verze pro tisk"
  "Printed table": "Publikovaná tabulka"
  "Projection": "Projekce"
  "Publications": "Publikace"
  "Read the report": "Přečíst zprávu"
  "References": "Literatura"
  "Replication": "Ověření"
  "Report": "Zpráva"
  "Reports": "Zprávy"
  "Reproduced": "Reprodukováno"
  "Rests on a fitted schedule that stands in for observed data.":
    "Vychází z modelové křivky, která zastupuje pozorovaná data."
  "Results": "Výsledky"
  "Results against the print": "Srovnání výsledků s publikací"
  "Results:": "Počet výsledků:"
  "Search": "Hledat"
  "Search the reports, figures and tables": "Hledat ve zprávách, grafech a tabulkách"
  "Share aged %d and over": "Podíl osob ve věku %d a více let"
  "Skip to the content": "Přejít k obsahu"
  "Some checks fail: the site's results are no longer within the tolerance of the print.":
    "Některé kontroly nevyhovují: výsledky webu se už od publikace liší více, než dovoluje tolerance."
  "Source: %s.": "Zdroj: %s."
  "Source: own calculation.": "Zdroj: vlastní výpočet."
  "Source: the inputs of this site.": "Zdroj: vstupní data tohoto webu."
  "Sources": "Zdroje"
  "Sources and licences": "Zdroje a licence"
  "Sources and references": "Zdroje a literatura"
  "Stacked area chart": "Skládaný plošný graf"
  "Table": "Tabulka"
  "Tables": "Tabulky"
  "The basis of each (CSV)": "Podklad každého z nich (CSV)"
  "The data are too large for a sheet; they are in %s.": "Data se na list nevejdou; jsou v souboru %s."
  "The data for this exhibit are not at hand": "Potřebná data nejsou k dispozici"
  "The main indicators of each scenario, and its tables to download.":
    "Hlavní ukazatele každého scénáře a jeho tabulky ke stažení."
  "The population falls from %s in %s to %s in %s.": "Počet obyvatel klesne z %s v roce %s na %s v roce %s."
  "The population grows from %s in %s to %s in %s.": "Počet obyvatel vzroste z %s v roce %s na %s v roce %s."
  "The population stays close to %s from %s to %s.": "Počet obyvatel zůstane blízko %s od roku %s do roku %s."
  "The print": "Publikace"
  "The print is wrong; the evidence is given.": "V publikaci je chyba; doklad je uveden."
  "The pyramid stacks the population by age, with the youngest at the bottom. Large and small generations move up as the years pass.":
    "Pyramida řadí obyvatele podle věku, nejmladší jsou dole. Silné i slabé ročníky se v ní s léty posouvají vzhůru."
  "The search index could not be loaded.": "Rejstřík pro vyhledávání se nepodařilo načíst."
  "There is no page at this address. It may have moved, or the link may be mistyped.":
    "Na této adrese žádná stránka není. Mohla se přesunout, nebo je v odkazu překlep."
  "This site holds no results against published numbers.":
    "Tento web své výsledky s publikovanými čísly neporovnává."
  "This site was made with Lexis, which is free software under the MIT licence. Its pages use these libraries and typefaces, each under its own licence:":
    "Tento web byl vytvořen programem Lexis, svobodným softwarem pod licencí MIT. Stránky používají tyto knihovny a písma, každé pod vlastní licencí:"
  "Tolerance": "Tolerance"
  "Under %d": "Méně než %d let"
  "under %s": "méně než %s"
  "Unit: %s.": "Jednotka: %s."
  "Use the arrow keys to read the values.": "Hodnoty lze procházet šipkami."
  "Used in:": "Použito:"
  "Value": "Hodnota"
  "Values: %s.": "Hodnoty: %s."
  "Variant": "Varianta"
  "Variant: %s": "Varianta: %s"
  "What a number rests on": "Z čeho číslo vychází"
  "What the numbers on this site rest on, and the terms on which they may be used.":
    "Z čeho čísla na tomto webu vycházejí a za jakých podmínek je lze použít."
  "What the numbers rest on": "Z čeho čísla vycházejí"
  "Within the tolerance, but something was fitted or chosen to make it so.":
    "V mezích tolerance, ale jen díky tomu, že něco bylo odhadnuto nebo zvoleno podle výsledku."
  "Year": "Rok"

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
