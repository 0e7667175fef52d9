# German, translated by a language model. `lexis init DIR --language CODE` writes such a file into a site, to be edited.
decimal: ","
thousands: "."

# The interface's texts. Keep each %s, %d and {name}; %[2]s takes the second value wherever it stands.
words:
  "%d of %d": "%d von %d"
  "%d series (%s to %s), between %s and %s": "%d Reihen (%s bis %s), zwischen %s und %s"
  "%s %%": "%s %%"
  "%s (right scale)": "%s (rechte Achse)"
  "%s and over": "%s und mehr"
  "%s chances in 1,000": "Wahrscheinlichkeit %s von 1000"
  "%s chances in 10": "Wahrscheinlichkeit %s von 10"
  "%s chances in 100": "Wahrscheinlichkeit %s von 100"
  "%s makes the largest part of the difference in %s: %s persons.":
    "Der größte Teil des Unterschieds im Jahr %[2]s entfällt auf %[1]s: %[3]s Personen."
  "%s million": "%s Millionen"
  "%s to %s": "%s bis %s"
  "%s, continued": "%s, Fortsetzung"
  "%s, for each year of age": "%s, je Altersjahr"
  "%s, “%s”, is left out.": "%s, „%s“, entfällt."
  "%s: the population of %s %d was revised by %s persons.":
    "%s: Die Bevölkerung am %s %d wurde um %s Personen revidiert."
  "1 January": "1. Januar"
  "1 July": "1. Juli"
  "31 December": "31. Dezember"
  "Compare its areas": "Seine Teilgebiete vergleichen"
  "Nobody lives here.": "Hier lebt niemand."
  "So do the downloads that would otherwise be too large.": "Ebenso die Downloads, die sonst zu groß wären."
  "The area's profile": "Das Profil des Gebiets"
  "The charts show all areas together.": "Die Diagramme zeigen alle Gebiete zusammen."
  "The intervals rest on fewer than 200 simulated paths, so their bounds are rough.":
    "Die Intervalle beruhen auf weniger als 200 simulierten Pfaden, ihre Grenzen sind daher grob."
  "The population of every area in every year (CSV)": "Die Bevölkerung jedes Gebiets in jedem Jahr (CSV)"
  "The profile of all areas together": "Das Profil aller Gebiete zusammen"
  "With so many areas, only the variant {variant} has pyramids and further indicators by year.":
    "Bei so vielen Gebieten hat nur die Variante {variant} Pyramiden und weitere Indikatoren nach Jahren."
  "Within": "Innerhalb von"
  "Within: {area}": "Innerhalb von: {area}"
  "[no data]": "[keine Daten]"
  "A break is not forecast error. For the editions that start from the earlier count, it is taken out of the observed population before that is judged.":
    "Ein Bruch ist kein Prognosefehler. Für Ausgaben, die vom früheren Bestand ausgehen, wird er vor der Bewertung aus der beobachteten Bevölkerung herausgerechnet."
  "A dash marks a year without an observation.": "Ein Strich steht für ein Jahr ohne Beobachtung."
  "A further %s printed numbers are inputs, which never count as reproduced.":
    "Weitere %s gedruckte Zahlen sind Eingaben, die nie als reproduziert zählen."
  "A marked value differs from the baseline's. A dash means that the setting is not given.":
    "Ein markierter Wert weicht von der Basis ab. Ein Strich heißt, dass die Einstellung fehlt."
  "A population pyramid, with men on the left and women on the right. The table beside it gives its main numbers.":
    "Eine Bevölkerungspyramide, Männer links und Frauen rechts. Die Tabelle daneben nennt die wichtigsten Zahlen."
  "A scenario with many areas is shown here by its total, so its split is approximate.":
    "Ein Szenario mit vielen Gebieten erscheint hier als Summe, seine Zerlegung ist daher ungefähr."
  "above %s": "über %s"
  "Age": "Alter"
  "Age {age}": "Alter {age}"
  "age {from}": "Alter {from}"
  "Aged %d–%d per older person": "%d- bis %d-Jährige je ältere Person"
  "Aged {age} and over, and not drawn: {counts}.": "{age} Jahre und älter, nicht gezeichnet: {counts}."
  "Aged {old} and over per 100 aged {working}–{last}": "Ab {old} Jahren je 100 im Alter {working}–{last}"
  "Aged {working}–{last}": "{working}–{last} Jahre"
  "Ages": "Alter"
  "ages {from} and over": "{from} Jahre und älter"
  "ages {from}–{to}": "{from}–{to} Jahre"
  "All": "Alle"
  "all ages": "alle Alter"
  "All areas": "Alle Gebiete"
  "All areas err in the same direction, and no error of an area's own is allowed for.":
    "Alle Gebiete weichen in dieselbe Richtung ab; eigene Fehler eines Gebiets sind nicht berücksichtigt."
  "All data as a workbook (XLSX)": "Alle Daten als Arbeitsmappe (XLSX)"
  "All editions": "Alle Ausgaben"
  "All errors (CSV)": "Alle Fehler (CSV)"
  "All figures": "Alle Abbildungen"
  "All results and downloads": "Alle Ergebnisse und Downloads"
  "All shared areas": "Alle gemeinsamen Gebiete"
  "An error is the projected value less the observed one, so it is positive where the projection was too high. Years without an observation are left as gaps.":
    "Ein Fehler ist der vorausberechnete minus der beobachtete Wert, also positiv, wo die Vorausberechnung zu hoch lag. Jahre ohne Beobachtung bleiben leer."
  "An input, taken from its source as it stands.": "Eine Eingabe, unverändert aus ihrer Quelle übernommen."
  "Another %s are constants, fixed by a definition or a ceiling.":
    "Weitere %s sind Konstanten, durch eine Definition oder Obergrenze festgelegt."
  "Appendix": "Anhang"
  "Area": "Gebiet"
  "Areas": "Gebiete"
  "Areas found: {count}": "Gefundene Gebiete: {count}"
  "Areas of other projections": "Gebiete anderer Vorausberechnungen"
  "Areas without a boundary: {count}.": "Gebiete ohne Grenze: {count}."
  "As it was published": "Wie veröffentlicht"
  "As printed": "Wie gedruckt"
  "As published": "Wie veröffentlicht"
  "As released in edition %s": "Wie in Ausgabe %s veröffentlicht"
  "Assumptions": "Annahmen"
  "At least one result in the table does not match.": "Mindestens ein Ergebnis der Tabelle stimmt nicht überein."
  "Back to the figure": "Zurück zur Abbildung"
  "Back to the published variant": "Zurück zur veröffentlichten Variante"
  "Back to the site": "Zurück zur Website"
  "Back to the text": "Zurück zum Text"
  "Bar chart": "Balkendiagramm"
  "Base population": "Ausgangsbevölkerung"
  "Based on:": "Grundlage:"
  "Baseline": "Basis"
  "Basis": "Grundlage"
  "below %s": "unter %s"
  "Births, deaths and migration, {first}–{last}": "Geburten, Sterbefälle und Wanderung, {first}–{last}"
  "Born": "Jahrgang"
  "born in {years}": "geboren {years}"
  "born in {years} or earlier": "geboren {years} oder früher"
  "Both editions were calculated from the same files.": "Beide Ausgaben wurden aus denselben Dateien berechnet."
  "Break in the series": "Bruch in der Zeitreihe"
  "By area": "Nach Gebiet"
  "By growth it ranks {rank} of {count}.": "Nach Wachstum liegt es auf Rang {rank} von {count}."
  "Calculated from printed or observed inputs.": "Aus gedruckten oder beobachteten Eingaben berechnet."
  "Calculated here": "Hier berechnet"
  "Calculated independently, and within the tolerance.": "Unabhängig berechnet und innerhalb der Toleranz."
  "Calculated with Lexis (version: %s) from the files below. A file with the same SHA-256 checksum is the same file.":
    "Berechnet mit Lexis (Version: %s) aus den folgenden Dateien. Eine Datei mit derselben SHA-256-Prüfsumme ist dieselbe Datei."
  "Calibrated": "Kalibriert"
  "Cells": "Zellen"
  "Change": "Änderung"
  "Change fertility, life expectancy or migration, and see what becomes of the population.":
    "Ändern Sie Fertilität, Lebenserwartung oder Wanderung, und sehen Sie, was aus der Bevölkerung wird."
  "Change, %s": "Veränderung, %s"
  "Changed": "Geändert"
  "Changed assumptions": "Geänderte Annahmen"
  "Changed settings: %d": "Geänderte Einstellungen: %d"
  "Changes are reached in": "Änderungen erreicht im Jahr"
  "Checks against the publications": "Abgleich mit den Veröffentlichungen"
  "Children per woman": "Kinder je Frau"
  "children per woman": "Kinder je Frau"
  "Close": "Schließen"
  "Column chart": "Säulendiagramm"
  "Compare": "Vergleichen"
  "Compare other years, ages and variants side by side": "Andere Jahre, Alter und Varianten vergleichen"
  "Compare these variants side by side": "Diese Varianten vergleichen"
  "Compared": "Verglichen"
  "Compared with": "Verglichen mit"
  "Comparing {names}.": "Verglichen werden {names}."
  "Components, projected and observed": "Komponenten, vorausberechnet und beobachtet"
  "Computed": "Berechnet"
  "Constant": "Konstante"
  "Contents": "Inhalt"
  "Copied.": "Kopiert."
  "Copy the code": "Code kopieren"
  "Corrected": "Berichtigt"
  "Corrected on %s:": "Berichtigt am %s:"
  "Corrections": "Berichtigungen"
  "current": "aktuell"
  "Current site": "Aktuelle Website"
  "Dark theme": "Dunkles Design"
  "Data and assumptions": "Daten und Annahmen"
  "Data table": "Datentabelle"
  "Data that this site was built without": "Daten, ohne die diese Website erstellt wurde"
  "Difference": "Differenz"
  "Differs": "Weicht ab"
  "differs from the baseline": "weicht von der Basis ab"
  "Download": "Herunterladen"
  "Download CSV": "CSV herunterladen"
  "Download every comparison as CSV": "Alle Vergleiche als CSV herunterladen"
  "Download the totals (CSV)": "Summen herunterladen (CSV)"
  "Downloads": "Downloads"
  "Each edition against what has been observed since.":
    "Jede Ausgabe im Vergleich mit dem, was seither beobachtet wurde."
  "Each edition keeps the numbers that it was released with, at an address that does not change.":
    "Jede Ausgabe behält die Zahlen ihrer Veröffentlichung, unter einer Adresse, die sich nicht ändert."
  "Each part is its effect on the error, summed over the years before: too few projected deaths count as positive. What the statistics themselves do not balance is not attributed.":
    "Jeder Anteil ist seine Wirkung auf den Fehler, summiert über die Vorjahre: Zu wenige vorausberechnete Sterbefälle zählen positiv. Was in der Statistik selbst nicht aufgeht, wird nicht zugeordnet."
  "Each picture leads to the figure in its report, with its data and downloads.":
    "Jedes Bild führt zur Abbildung in ihrem Bericht, mit Daten und Downloads."
  "Each published result is set beside the value that this site calculates.":
    "Jedes veröffentlichte Ergebnis steht neben dem Wert, den diese Website berechnet."
  "Edition %s": "Ausgabe %s"
  "Edition %s less edition %s, by cause": "Ausgabe %s minus Ausgabe %s, nach Ursache"
  "Edition %s, released %s.": "Ausgabe %s, veröffentlicht am %s."
  "edition {name}": "Ausgabe {name}"
  "Editions": "Ausgaben"
  "Embed": "Einbetten"
  "Every cell of its tables": "Jede Zelle seiner Tabellen"
  "Every cell of the printed tables beside ours.": "Jede Zelle der gedruckten Tabellen neben unserer."
  "Every figure and table states its basis, which is that of its weakest input.":
    "Jede Abbildung und Tabelle nennt ihre Grundlage, nämlich die ihrer schwächsten Eingabe."
  "Every result in the table is calculated independently, and agrees.":
    "Jedes Ergebnis der Tabelle ist unabhängig berechnet und stimmt überein."
  "Evidence": "Beleg"
  "Failed": "Fehlgeschlagen"
  "Fan chart": "Fächerdiagramm"
  "Feed of new editions (Atom)": "Feed neuer Ausgaben (Atom)"
  "Fertility": "Fertilität"
  "Fertility is not assumed, but solved for so that the population meets a target.":
    "Die Fertilität ist nicht angenommen, sondern so bestimmt, dass die Bevölkerung ein Ziel erreicht."
  "Fertility, migration and life expectancy": "Fertilität, Wanderung und Lebenserwartung"
  "Figure": "Abbildung"
  "Figures": "Abbildungen"
  "Figures and tables": "Abbildungen und Tabellen"
  "File": "Datei"
  "Files and their checksums": "Dateien und ihre Prüfsummen"
  "Find an area": "Gebiet suchen"
  "Find an area, see how its population changes, and set it beside the others.":
    "Suchen Sie ein Gebiet, sehen Sie, wie sich seine Bevölkerung ändert, und vergleichen Sie es mit den anderen."
  "First year": "Erstes Jahr"
  "For %d the projection gave %s, against the %s observed.":
    "Für %d ergab die Vorausberechnung %s, beobachtet wurden %s."
  "For %s %d it projected %s people (variant: %s), and %s were observed.":
    "Für den %s %d ergab sie %s Menschen (Variante: %s); beobachtet wurden %s."
  "Forecast error": "Prognosefehler"
  "Forecast errors, year by year": "Prognosefehler, Jahr für Jahr"
  "Fourth variant": "Vierte Variante"
  "from": "von"
  "From %s in %s, the population reaches a low of %s in %s, and is %s in %s.":
    "Von %s im Jahr %s sinkt die Bevölkerung auf einen Tiefststand von %s im Jahr %s und beträgt %s im Jahr %s."
  "From %s in %s, the population reaches a peak of %s in %s, and is %s in %s.":
    "Von %s im Jahr %s steigt die Bevölkerung auf einen Höchststand von %s im Jahr %s und beträgt %s im Jahr %s."
  "from %s to %s": "von %s bis %s"
  "Further observed data": "Weitere beobachtete Daten"
  "General": "Allgemein"
  "Go to the home page": "Zur Startseite"
  "highest %s": "Höchstwert %s"
  "Highest first": "Höchste zuerst"
  "Home page": "Startseite"
  "How it is calculated": "Wie gerechnet wird"
  "How many people?": "Wie viele Menschen?"
  "How old?": "Wie alt?"
  "How projections differ in their results and their assumptions, and which assumption makes the difference.":
    "Wie sich Vorausberechnungen in Ergebnissen und Annahmen unterscheiden, und welche Annahme den Unterschied macht."
  "How sure?": "Wie sicher?"
  "How to cite": "Zitierweise"
  "In %d it lay above even the range that had been given 95 chances in 100.":
    "%d lag sie sogar über der Spanne mit der Wahrscheinlichkeit 95 von 100."
  "In %d it lay below even the range that had been given 95 chances in 100.":
    "%d lag sie sogar unter der Spanne mit der Wahrscheinlichkeit 95 von 100."
  "In %d it lay inside the range that had been given 8 chances in 10.":
    "%d lag sie innerhalb der Spanne mit der Wahrscheinlichkeit 8 von 10."
  "In %d it lay outside the range that had been given 8 chances in 10, but inside that of 95 in 100.":
    "%d lag sie außerhalb der Spanne mit der Wahrscheinlichkeit 8 von 10, aber innerhalb der mit 95 von 100."
  "in %s": "im Jahr %s"
  "In one year": "In einem Jahr"
  "In so small a population, chance alone can outweigh the projected change.":
    "Bei einer so kleinen Bevölkerung kann schon der Zufall die berechnete Veränderung überwiegen."
  "In the range": "In der Spanne"
  "In {year} the published variant has {people} people. Move a slider to depart from it.":
    "{year} hat die veröffentlichte Variante {people} Menschen. Bewegen Sie einen Regler, um davon abzuweichen."
  "In {year}, {variant} has as many people as {baseline}.": "{year} hat {variant} so viele Menschen wie {baseline}."
  "In {year}, {variant} has {gap} fewer people than {baseline}.":
    "{year} hat {variant} {gap} Menschen weniger als {baseline}."
  "In {year}, {variant} has {gap} more people than {baseline}.":
    "{year} hat {variant} {gap} Menschen mehr als {baseline}."
  "Indicator": "Kennzahl"
  "Indicators in {year}": "Kennzahlen {year}"
  "Input": "Eingabe"
  "Input files": "Eingabedateien"
  "Inputs and checksums": "Eingaben und Prüfsummen"
  "It cannot be calculated without further data.": "Ohne weitere Daten lässt es sich nicht berechnen."
  "It is shown in its original language:": "Sie erscheint in ihrer Originalsprache:"
  "Kept as it was released on %s.": "Aufbewahrt wie am %s veröffentlicht."
  "Known not to match, even if a value comes close; what is known of the cause is given.":
    "Stimmt bekanntermaßen nicht überein, auch wenn ein Wert nahe kommt; die Ursache ist angegeben, soweit bekannt."
  "Language": "Sprache"
  "Largest difference": "Größte Abweichung"
  "Last year": "Letztes Jahr"
  "Latest": "Neueste"
  "Level": "Ebene"
  "Licences": "Lizenzen"
  "Life expectancy, years": "Lebenserwartung, Jahre"
  "Line chart": "Liniendiagramm"
  "Line chart with a range": "Liniendiagramm mit Spanne"
  "lowest %s": "Tiefstwert %s"
  "Lowest first": "Niedrigste zuerst"
  "Made with Lexis.": "Erstellt mit Lexis."
  "Made with Lexis. Licences of the chart library and the font":
    "Erstellt mit Lexis. Lizenzen der Diagrammbibliothek und der Schrift"
  "Main indicators": "Wichtigste Kennzahlen"
  "Main menu": "Hauptmenü"
  "Map": "Karte"
  "Map of {title}. The ranking has the same values.": "Karte: {title}. Die Rangliste hat dieselben Werte."
  "Map. Number of areas in each class: %s.": "Karte. Zahl der Gebiete je Klasse: %s."
  "Median age": "Medianalter"
  "Metadata": "Metadaten"
  "Middle estimate": "Mittlere Schätzung"
  "middle estimate": "mittlere Schätzung"
  "Migration": "Wanderung"
  "Migration is not assumed, but solved for so that the population meets a target.":
    "Die Wanderung ist nicht angenommen, sondern so bestimmt, dass die Bevölkerung ein Ziel erreicht."
  "million": "Millionen"
  "Misprint": "Druckfehler"
  "Misprinted results": "Ergebnisse mit Druckfehlern"
  "Modelled": "Modelliert"
  "More about this site": "Mehr über diese Website"
  "More indicators": "Weitere Kennzahlen"
  "Mortality": "Sterblichkeit"
  "Net migrants a year": "Wanderungssaldo pro Jahr"
  "New in this edition: %s.": "Neu in dieser Ausgabe: %s."
  "Newly used": "Neu verwendet"
  "Next report": "Nächster Bericht"
  "No data": "Keine Daten"
  "No longer in this edition: %s.": "Nicht mehr in dieser Ausgabe: %s."
  "No longer used": "Nicht mehr verwendet"
  "No score": "Keine Wertung"
  "No score is given across such a gap.": "Über eine solche Lücke hinweg wird nicht gewertet."
  "No value": "Kein Wert"
  "Nobody knows future births, deaths and migration, so the projection is calculated on several sets of assumptions, called variants. They end between %s and %s people.":
    "Niemand kennt die künftigen Geburten, Sterbefälle und Wanderungen. Daher wird mit mehreren Annahmen gerechnet, den Varianten. Sie enden zwischen %s und %s Menschen."
  "None": "Keine"
  "Nor is a part once its observations have a gap, as these do: %s.":
    "Ebenso wenig ein Anteil, sobald seine Beobachtungen eine Lücke haben, wie hier: %s."
  "Not attributed": "Nicht zugeordnet"
  "Not checkable": "Nicht prüfbar"
  "not set": "nicht gesetzt"
  "Notes": "Anmerkungen"
  "Notes and sources": "Anmerkungen und Quellen"
  "Notes on the figures and tables": "Anmerkungen zu den Abbildungen und Tabellen"
  "Nothing that it projects has been observed yet.": "Noch nichts von dem, was sie vorausberechnet, wurde beobachtet."
  "Nothing was found.": "Nichts gefunden."
  "Number": "Anzahl"
  "Number in the text": "Zahl im Text"
  "Numbers to show": "Anzuzeigende Zahlen"
  "Observed above the range": "Über der Spanne beobachtet"
  "Observed below the range": "Unter der Spanne beobachtet"
  "Observed file": "Beobachtete Datei"
  "Observed files for which stand-ins were used": "Beobachtete Dateien, für die Ersatz verwendet wurde"
  "Observed, without the break": "Beobachtet, ohne den Bruch"
  "Observed: %s.": "Beobachtet: %s."
  "Official figures": "Amtliche Zahlen"
  "Official figures: %s": "Amtliche Zahlen: %s"
  "Official: %s": "Amtlich: %s"
  "Old age from": "Höheres Alter ab"
  "On %s %d, the population was %s.": "Am %s %d betrug die Bevölkerung %s."
  "Only the areas that both variants have are counted.": "Gezählt werden nur die Gebiete, die beide Varianten haben."
  "Open a variant to see its settings.": "Öffnen Sie eine Variante, um ihre Einstellungen zu sehen."
  "Open the figure alone": "Abbildung allein öffnen"
  "Order": "Reihenfolge"
  "Other": "Andere"
  "Other remarks on the publications": "Weitere Anmerkungen zu den Veröffentlichungen"
  "Other reports": "Weitere Berichte"
  "Ours": "Unser Wert"
  "Outcome": "Befund"
  "Outcomes": "Befunde"
  "Outside the tolerance, and not explained.": "Außerhalb der Toleranz und nicht erklärt."
  "Over time": "Im Zeitverlauf"
  "Overlaid": "Überlagert"
  "own calculation": "eigene Berechnung"
  "Page not found": "Seite nicht gefunden"
  "Panels": "Nebeneinander"
  "Part": "Anteil"
  "Part of this page is missing, because the site was built without these data:":
    "Ein Teil dieser Seite fehlt, weil die Website ohne diese Daten erstellt wurde:"
  "Parts of the gap": "Anteile des Abstands"
  "Past births are calculated from rates and populations.": "Frühere Geburten sind aus Raten und Beständen berechnet."
  "Past deaths are calculated from rates and populations.":
    "Frühere Sterbefälle sind aus Raten und Beständen berechnet."
  "Past net migration is the change that births and deaths do not explain, so it includes corrections to the count.":
    "Der frühere Wanderungssaldo ist die Veränderung, die Geburten und Sterbefälle nicht erklären, und enthält daher Bestandskorrekturen."
  "Paste this code into your own page.": "Fügen Sie diesen Code in Ihre Seite ein."
  "Pause": "Anhalten"
  "People of retirement age per 100 of working age": "Menschen im Rentenalter je 100 im Erwerbsalter"
  "per 1,000": "je 1000"
  "per 1,000 persons": "je 1000 Personen"
  "per 100": "je 100"
  "per 100 aged 20–64": "je 100 im Alter 20–64"
  "Per cent": "Prozent"
  "per cent": "Prozent"
  "Per cent of the gap": "Prozent des Abstands"
  "per person": "je Person"
  "percentage points": "Prozentpunkte"
  "percentiles": "Perzentile"
  "Permanent link": "Dauerhafter Link"
  "Persons": "Personen"
  "persons": "Personen"
  "Persons per year of age": "Personen je Altersjahr"
  "Place": "Stelle"
  "Play": "Abspielen"
  "Population": "Bevölkerung"
  "Population by sex and age": "Bevölkerung nach Geschlecht und Alter"
  "Population by sex and age in {year}": "Bevölkerung nach Geschlecht und Alter {year}"
  "Population by sex and age on {day} {year}": "Bevölkerung nach Geschlecht und Alter am {day} {year}"
  "Population by sex and age, %s and %s": "Bevölkerung nach Geschlecht und Alter, %s und %s"
  "Population in %d": "Bevölkerung %d"
  "Population in {year}": "Bevölkerung {year}"
  "Population on %s": "Bevölkerung am %s"
  "Population on %s, projected and observed": "Bevölkerung am %s, vorausberechnet und beobachtet"
  "Population projection": "Bevölkerungsvorausberechnung"
  "Population pyramid": "Bevölkerungspyramide"
  "Populations are those of %s. Births, deaths and migration are those of the twelve months that follow.":
    "Die Bestände gelten für den %s. Geburten, Sterbefälle und Wanderung sind die der folgenden zwölf Monate."
  "Populations are those of {day}.": "Die Bestände gelten für den {day}."
  "Previous report": "Voriger Bericht"
  "Print or save as PDF": "Drucken oder als PDF speichern"
  "Print version": "Druckfassung"
  "Printed table": "Gedruckte Tabelle"
  "Projected less observed": "Vorausberechnet minus beobachtet"
  "Projection": "Vorausberechnung"
  "Publications": "Veröffentlichungen"
  "Published": "Veröffentlicht"
  "Published tables of results": "Veröffentlichte Ergebnistabellen"
  "Rank": "Rang"
  "Ranking": "Rangliste"
  "Read the report": "Bericht lesen"
  "References": "Literatur"
  "Released %s": "Veröffentlicht am %s"
  "Remainder": "Rest"
  "Replication": "Nachrechnung"
  "Report": "Bericht"
  "Reports": "Berichte"
  "Reproduced": "Reproduziert"
  "Rests on a fitted schedule that stands in for observed data.":
    "Beruht auf einer angepassten Kurve, die beobachtete Daten ersetzt."
  "Results": "Ergebnisse"
  "Results and assumptions against those of edition %s, and the causes of the difference.":
    "Ergebnisse und Annahmen gegenüber Ausgabe %s, und die Ursachen des Unterschieds."
  "Results:": "Treffer:"
  "Retirement age": "Rentenalter"
  "Scatter plot": "Streudiagramm"
  "Search": "Suche"
  "Search the reports, figures and tables": "Berichte, Abbildungen und Tabellen durchsuchen"
  "See note": "Siehe Anmerkung"
  "See notes": "Siehe Anmerkungen"
  "Setting": "Einstellung"
  "Settings that are the same": "Gleiche Einstellungen"
  "Settings that differ": "Abweichende Einstellungen"
  "Shaded: {baseline}.": "Schattiert: {baseline}."
  "Share aged %d and over": "Anteil ab %d Jahren"
  "Show more": "Mehr anzeigen"
  "Showing {shown} of {count}.": "{shown} von {count} angezeigt."
  "Single numbers, in tables and in the text": "Einzelne Zahlen, in Tabellen und im Text"
  "Size and age of the population on %s": "Größe und Alter der Bevölkerung am %s"
  "Skip to the content": "Zum Inhalt springen"
  "Some checks fail: the site's results are no longer within the tolerance of the published ones.":
    "Einige Prüfungen schlagen fehl: Die Ergebnisse der Website liegen nicht mehr in der Toleranz der veröffentlichten."
  "Some variants are not offered, because this site was built without their data:":
    "Einige Varianten fehlen, weil diese Website ohne ihre Daten erstellt wurde:"
  "Something behind these numbers was fitted to a published result.":
    "Etwas hinter diesen Zahlen wurde an ein veröffentlichtes Ergebnis angepasst."
  "Source: %s.": "Quelle: %s."
  "Source: own calculation.": "Quelle: eigene Berechnung."
  "Source: the inputs of this site.": "Quelle: die Eingaben dieser Website."
  "Sources": "Quellen"
  "Sources and licences": "Quellen und Lizenzen"
  "Sources and references": "Quellen und Literatur"
  "Sources as for %s.": "Quellen wie bei %s."
  "Sources of the figures and tables": "Quellen der Abbildungen und Tabellen"
  "Stacked area chart": "Gestapeltes Flächendiagramm"
  "Start from the variant": "Ausgangsvariante"
  "Table": "Tabelle"
  "Tables": "Tabellen"
  "The address names a variant that is not here: {name}.":
    "Die Adresse nennt eine Variante, die es hier nicht gibt: {name}."
  "The ages of migrants follow a Rogers–Castro model schedule.":
    "Das Alter der Wandernden folgt einem Modell nach Rogers und Castro."
  "The areas are scaled to a projection of their whole.":
    "Die Gebiete sind auf eine Vorausberechnung ihrer Gesamtheit abgestimmt."
  "The areas compared": "Die Gebiete im Vergleich"
  "The base population is split by sex with a model.":
    "Die Ausgangsbevölkerung ist mit einem Modell nach Geschlecht aufgeteilt."
  "The base populations have different top ages, so ages are compared up to the group that they share: {age} and over.":
    "Die Ausgangsbevölkerungen haben verschiedene Höchstalter; verglichen wird bis zur gemeinsamen Gruppe: {age} und älter."
  "The basis of each (CSV)": "Die Grundlage jeder einzelnen (CSV)"
  "The calculation here is calibrated on published results, so agreement is no independent check.":
    "Die Rechnung hier ist an veröffentlichten Ergebnissen kalibriert; Übereinstimmung ist daher keine unabhängige Prüfung."
  "The CSV files hold every year and variant, with the numbers as they were frozen. The ZIP file adds the remaining tables and the scenario files.":
    "Die CSV-Dateien enthalten alle Jahre und Varianten mit den festgeschriebenen Zahlen. Die ZIP-Datei enthält dazu die übrigen Tabellen und die Szenariodateien."
  "The data are too large for a sheet; they are in %s.": "Die Daten sind zu groß für ein Blatt; sie stehen in %s."
  "The data could not be loaded. Reload the page to try again.":
    "Die Daten konnten nicht geladen werden. Laden Sie die Seite neu."
  "The data of these variants could not be loaded. Reload the page to try again.":
    "Die Daten dieser Varianten konnten nicht geladen werden. Laden Sie die Seite neu."
  "The download has the areas in between: %s.": "Der Download enthält die Gebiete dazwischen: %s."
  "The edition itself": "Die Ausgabe selbst"
  "The forecast error is %s persons, or %s per cent.": "Der Prognosefehler beträgt %s Personen oder %s Prozent."
  "The intervals allow only for the uncertainty of the population.":
    "Die Intervalle berücksichtigen nur die Unsicherheit der Bevölkerung."
  "The intervals leave out errors in the starting population and in the age patterns.":
    "Die Intervalle lassen Fehler der Ausgangsbevölkerung und der Altersmuster außer Acht."
  "The intervals take fertility as certain.": "Die Intervalle nehmen die Fertilität als sicher an."
  "The intervals take migration as certain in the areas that have none.":
    "In Gebieten ohne Wanderung nehmen die Intervalle diese als sicher an."
  "The intervals take migration as certain.": "Die Intervalle nehmen die Wanderung als sicher an."
  "The intervals take mortality as certain.": "Die Intervalle nehmen die Sterblichkeit als sicher an."
  "The main indicators of each scenario.": "Die wichtigsten Kennzahlen jedes Szenarios."
  "The methods were refitted without any stated path of fertility or life expectancy.":
    "Die Methoden wurden ohne vorgegebenen Verlauf von Fertilität oder Lebenserwartung neu angepasst."
  "The official figure for %d is %s.": "Die amtliche Zahl für %d ist %s."
  "The parts in {year}, {ages}": "Die Anteile {year}, {ages}"
  "The parts pull in opposite directions and partly cancel, so they are not given as shares of the gap.":
    "Die Anteile wirken gegenläufig und heben sich teils auf; sie sind daher nicht in Prozent des Abstands angegeben."
  "The population falls from %s in %s to %s in %s.": "Die Bevölkerung sinkt von %s im Jahr %s auf %s im Jahr %s."
  "The population falls from {from} in {first} to {to} in {last}, by {percent} %.":
    "Die Bevölkerung sinkt von {from} im Jahr {first} auf {to} im Jahr {last}, um {percent} %."
  "The population grows from %s in %s to %s in %s.": "Die Bevölkerung wächst von %s im Jahr %s auf %s im Jahr %s."
  "The population grows from {from} in {first} to {to} in {last}, by {percent} %.":
    "Die Bevölkerung wächst von {from} im Jahr {first} auf {to} im Jahr {last}, um {percent} %."
  "The population is {from} in {first} and {to} in {last}.":
    "Die Bevölkerung beträgt {from} im Jahr {first} und {to} im Jahr {last}."
  "The population of %s %s is now put at %s, which is %s fewer than in edition %s.":
    "Die Bevölkerung am %s %s wird nun mit %s angesetzt, %s weniger als in Ausgabe %s."
  "The population of %s %s is now put at %s, which is %s more than in edition %s.":
    "Die Bevölkerung am %s %s wird nun mit %s angesetzt, %s mehr als in Ausgabe %s."
  "The population of %s %s is put at %s, as in edition %s.":
    "Die Bevölkerung am %s %s wird mit %s angesetzt, wie in Ausgabe %s."
  "The population stayed between the low and the high variant in %d of the %d years observed.":
    "Die Bevölkerung blieb in %d der %d beobachteten Jahre zwischen der niedrigen und der hohen Variante."
  "The population stays close to %s from %s to %s.": "Die Bevölkerung bleibt von %[2]s bis %[3]s nahe %[1]s."
  "The population was between the low and the high variant.":
    "Die Bevölkerung lag zwischen der niedrigen und der hohen Variante."
  "The population was outside the range of the low and the high variant.":
    "Die Bevölkerung lag außerhalb der Spanne von niedriger und hoher Variante."
  "The presets of uncertainty were set with hindsight, and the past data are today's revised ones.":
    "Die Voreinstellungen der Unsicherheit wurden im Nachhinein gewählt, und die früheren Daten sind die heutigen, revidierten."
  "The projection is run again with every mix of the two variants' base population, fertility, mortality and migration. Each part is the mean effect of changing that one, so the parts add up to the gap.":
    "Die Rechnung wird mit jeder Mischung aus Ausgangsbevölkerung, Fertilität, Sterblichkeit und Wanderung der beiden Varianten wiederholt. Jeder Anteil ist die mittlere Wirkung seiner Änderung, sodass die Anteile den Abstand ergeben."
  "The projection was repeated many times, with chance departures from its assumptions. The bands show where the results fall: the darker the band, the nearer to the middle. The real population can still lie outside them.":
    "Die Rechnung wurde viele Male mit zufälligen Abweichungen von ihren Annahmen wiederholt. Die Bänder zeigen, wo die Ergebnisse liegen: je dunkler, desto näher an der Mitte. Die wirkliche Bevölkerung kann dennoch außerhalb liegen."
  "The projection was run again with the base population and the three components of the two editions swapped in every order, and the effects averaged (Shapley values).":
    "Die Rechnung wurde wiederholt, wobei Ausgangsbevölkerung und die drei Komponenten der beiden Ausgaben in jeder Reihenfolge getauscht und die Wirkungen gemittelt wurden (Shapley-Werte)."
  "The projection, which starts from %s in %s, puts it at %s in %s.":
    "Die Vorausberechnung, die von %s im Jahr %s ausgeht, ergibt %s im Jahr %s."
  "The publication is wrong; the evidence is given.": "Die Veröffentlichung ist falsch; der Beleg ist angegeben."
  "The published variant is shaded.": "Die veröffentlichte Variante ist schattiert."
  "The pyramid stacks the population by age, with the youngest at the bottom. Large and small generations move up as the years pass.":
    "Die Pyramide stapelt die Bevölkerung nach Alter, die Jüngsten unten. Starke und schwache Jahrgänge wandern mit den Jahren nach oben."
  "The range of 8 chances in 10 held it in %d of the %d years observed.":
    "Die Spanne mit der Wahrscheinlichkeit 8 von 10 enthielt sie in %d der %d beobachteten Jahre."
  "The range runs between the low and the high variant.": "Die Spanne reicht von der niedrigen bis zur hohen Variante."
  "The remainder is what running the projection again does not reproduce: an edition's results may come from another version of Lexis, and areas taken as one do not project exactly as they do apart.":
    "Der Rest ist, was eine erneute Rechnung nicht wiedergibt: Die Ergebnisse einer Ausgabe können von einer anderen Lexis-Version stammen, und zusammengefasste Gebiete entwickeln sich nicht genau wie getrennte."
  "The search index could not be loaded.": "Der Suchindex konnte nicht geladen werden."
  "The settings are the same. Any difference comes from the files and scenarios that they name.":
    "Die Einstellungen sind gleich. Jeder Unterschied stammt aus den Dateien und Szenarien, die sie nennen."
  "The site on the day of release, with all its pages, figures and downloads.":
    "Die Website am Tag der Veröffentlichung, mit allen Seiten, Abbildungen und Downloads."
  "The table agrees, but some of it follows from something fitted to published results.":
    "Die Tabelle stimmt überein, doch ein Teil folgt aus etwas, das an veröffentlichte Ergebnisse angepasst wurde."
  "The text of this page has not been translated. It is shown in its original language:":
    "Der Text dieser Seite ist nicht übersetzt. Er erscheint in seiner Originalsprache:"
  "The top bar is ages {age} and over": "Der oberste Balken steht für {age} Jahre und älter"
  "The two editions have the same population in every year.":
    "Die beiden Ausgaben haben in jedem Jahr dieselbe Bevölkerung."
  "The two editions share no year, so only their assumptions can be compared.":
    "Die beiden Ausgaben haben kein Jahr gemeinsam; nur ihre Annahmen lassen sich vergleichen."
  "The variants count their populations on different days (%s), so part of the gap is the time between.":
    "Die Varianten zählen ihre Bevölkerung an verschiedenen Tagen (%s); ein Teil des Abstands ist die Zeit dazwischen."
  "The variants cover different years, and are compared on those that they share: {first} to {last}.":
    "Die Varianten umfassen verschiedene Jahre und werden in den gemeinsamen verglichen: {first} bis {last}."
  "The variants have different areas, and are compared on those that they share: {areas}.":
    "Die Varianten haben verschiedene Gebiete und werden in den gemeinsamen verglichen: {areas}."
  "The variants have no area in common, so their totals are compared.":
    "Die Varianten haben kein Gebiet gemeinsam, daher werden ihre Summen verglichen."
  "The version of Lexis changed from %s to %s.": "Die Version von Lexis wechselte von %s zu %s."
  "The website lists every comparison, with the reason for each difference.":
    "Die Website führt jeden Vergleich auf, mit dem Grund jeder Abweichung."
  "The whole edition (ZIP)": "Die ganze Ausgabe (ZIP)"
  "The working ages run from 20 to the retirement age that you chose, in both lines and in every year.":
    "Das Erwerbsalter reicht von 20 bis zu dem von Ihnen gewählten Rentenalter, in beiden Linien und in jedem Jahr."
  "The young, the working ages and the retirement ages": "Junge, Erwerbsalter und Rentenalter"
  "There are %s that the population in %s will be between %s and %s.":
    "Es besteht die %s, dass die Bevölkerung %s zwischen %s und %s liegt."
  "There is a newer one:": "Es gibt eine neuere:"
  "There is no area “{name}” in this projection.": "In dieser Vorausberechnung gibt es kein Gebiet „{name}“."
  "There is no page at this address. It may have moved, or the link may be mistyped.":
    "Unter dieser Adresse gibt es keine Seite. Sie wurde vielleicht verschoben, oder der Link ist fehlerhaft."
  "There is nothing to compare yet. It takes two variants of a population projection that share a year.":
    "Es gibt noch nichts zu vergleichen. Nötig sind zwei Varianten einer Vorausberechnung mit einem gemeinsamen Jahr."
  "These concern headings, formulas and wording, and are not counted among the results.":
    "Sie betreffen Überschriften, Formeln und Wortlaut und zählen nicht zu den Ergebnissen."
  "These variants share no year, so they cannot be compared. Choose others.":
    "Diese Varianten haben kein Jahr gemeinsam und lassen sich nicht vergleichen. Wählen Sie andere."
  "Third variant": "Dritte Variante"
  "This edition has no low and high variant, and so no range.":
    "Diese Ausgabe hat keine niedrige und hohe Variante und daher keine Spanne."
  "This edition is kept as it was released. There is a newer one:":
    "Diese Ausgabe bleibt, wie sie veröffentlicht wurde. Es gibt eine neuere:"
  "This page as it is now": "Diese Seite in heutiger Fassung"
  "This page needs JavaScript.": "Diese Seite braucht JavaScript."
  "This scenario gives the same numbers in Lexis:": "Dieses Szenario ergibt in Lexis dieselben Zahlen:"
  "This site holds no results against published numbers.":
    "Diese Website gleicht keine Ergebnisse mit veröffentlichten Zahlen ab."
  "This site was built without the data for it.": "Diese Website wurde ohne die Daten dafür erstellt."
  "This site was built without these data: %s.": "Diese Website wurde ohne diese Daten erstellt: %s."
  "This site was made with Lexis, which is free software under the MIT licence. Its pages use these libraries and typefaces, each under its own licence:":
    "Diese Website wurde mit Lexis erstellt, freier Software unter der MIT-Lizenz. Ihre Seiten nutzen diese Bibliotheken und Schriften, jede unter eigener Lizenz:"
  "This variant has been dropped.": "Diese Variante ist entfallen."
  "This variant is new.": "Diese Variante ist neu."
  "thousands of persons": "Tausend Personen"
  "to": "bis"
  "Tolerance": "Toleranz"
  "Total fertility by birth order": "Geburtenziffer nach Geburtenfolge"
  "Track record": "Treffsicherheit"
  "under %s": "unter %s"
  "UN estimate": "UN-Schätzung"
  "Under each value is its difference from the baseline.": "Unter jedem Wert steht seine Differenz zur Basis."
  "Under {working}": "Unter {working}"
  "Unit: %s.": "Einheit: %s."
  "Use the arrow keys to read the values.": "Lesen Sie die Werte mit den Pfeiltasten."
  "Used in:": "Verwendet in:"
  "Value": "Wert"
  "Values: %s.": "Werte: %s."
  "Variant": "Variante"
  "Variant: %s": "Variante: %s"
  "Variant: {variant}": "Variante: {variant}"
  "Variants side by side": "Varianten im Vergleich"
  "Variants to compare": "Zu vergleichende Varianten"
  "View": "Ansicht"
  "What a number rests on": "Worauf eine Zahl beruht"
  "What changed in edition %s": "Was sich in Ausgabe %s geändert hat"
  "What changed since edition %s": "Änderungen seit Ausgabe %s"
  "What if?": "Was wäre, wenn?"
  "What the numbers on this site rest on, and the terms on which they may be used.":
    "Worauf die Zahlen dieser Website beruhen und wie sie genutzt werden dürfen."
  "What the numbers rest on": "Worauf die Zahlen beruhen"
  "What was calibrated": "Was kalibriert wurde"
  "What you calculate here is your own, and is not part of the published projection.":
    "Was Sie hier berechnen, ist Ihr eigenes Ergebnis und nicht Teil der veröffentlichten Vorausberechnung."
  "Where it differs from: %s": "Abweichungen von: %s"
  "Where the error in the population on %s came from": "Woher der Fehler der Bevölkerung am %s kam"
  "Where the observations fell among the simulated futures":
    "Wo die Beobachtungen unter den simulierten Verläufen lagen"
  "Whole gap": "Gesamter Abstand"
  "Why they differ": "Warum sie sich unterscheiden"
  "With JavaScript each area has a profile with charts.": "Mit JavaScript hat jedes Gebiet ein Profil mit Diagrammen."
  "With JavaScript you can choose the variants, the indicator and the year.":
    "Mit JavaScript können Sie Varianten, Kennzahl und Jahr wählen."
  "With your assumptions there are {people} people in {year}, as many as published.":
    "Mit Ihren Annahmen gibt es {year} {people} Menschen, so viele wie veröffentlicht."
  "With your assumptions there are {people} people in {year}, {gap} fewer than published.":
    "Mit Ihren Annahmen gibt es {year} {people} Menschen, {gap} weniger als veröffentlicht."
  "With your assumptions there are {people} people in {year}, {gap} more than published.":
    "Mit Ihren Annahmen gibt es {year} {people} Menschen, {gap} mehr als veröffentlicht."
  "Within the tolerance, but it follows from something fitted to published results.":
    "Innerhalb der Toleranz, folgt aber aus etwas, das an veröffentlichte Ergebnisse angepasst wurde."
  "Without the break in the series, that would be %s.": "Ohne den Bruch in der Zeitreihe wären es %s."
  "Working age from": "Erwerbsalter ab"
  "Year": "Jahr"
  "Year shown": "Gezeigtes Jahr"
  "years": "Jahre"
  "Your assumptions": "Ihre Annahmen"
  "Your changes are added to the variant's own assumptions, in equal steps until the year that you chose, and in full from then on. Births and deaths keep their age patterns. Further migrants have a standard pattern of ages, in which most are young adults. The address of this page keeps your choices.":
    "Ihre Änderungen werden zu den Annahmen der Variante addiert, in gleichen Schritten bis zum gewählten Jahr und danach in voller Höhe. Geburten und Sterbefälle behalten ihre Altersmuster. Zusätzliche Wandernde haben ein übliches Altersmuster mit vielen jungen Erwachsenen. Die Adresse dieser Seite speichert Ihre Wahl."
  "Your population less the published one, by cause": "Ihre Bevölkerung minus die veröffentlichte, nach Ursache"
  "Yours": "Ihre"
  "{day} {month name}": "{day}.{month}."
  "{day} {month name} {year}": "{day}.{month}.{year}"
  "{indicator} on {day}, {first}–{last}": "{indicator} am {day}, {first}–{last}"
  "{indicator}, {first}–{last}": "{indicator}, {first}–{last}"
  "{indicator}: difference from {baseline}": "{indicator}: Differenz zu {baseline}"
  "{indicator}: {variant} less {baseline}": "{indicator}: {variant} minus {baseline}"
  "{old} and over": "{old} und älter"
  "{variant} less {baseline}, {ages}": "{variant} minus {baseline}, {ages}"
  "{yours} in {year}; published: {published}": "{yours} im Jahr {year}; veröffentlicht: {published}"
  "“%s”": "„%s“"
  "“%s” now reads “%s”.": "„%s“ lautet nun „%s“."
  "“10–50” means that between 10 and 50 in every 100 simulated futures were lower than what was observed. Sound intervals put 8 observations in 10 between 10 and 90, but neighbouring years tend to miss together.":
    "„10–50“ heißt, dass 10 bis 50 von 100 simulierten Verläufen unter der Beobachtung lagen. Gute Intervalle haben 8 von 10 Beobachtungen zwischen 10 und 90, doch benachbarte Jahre liegen oft gemeinsam daneben."

# How dimensions and their labels are shown.
labels:
  year: Jahr
  sex: Geschlecht
  age: Alter
  area: Gebiet
  country: Land
  cohort: Jahrgang
  variant: Variante
  indicator: Kennzahl
  order: Geburtenfolge
  flow: Strom
  grade: Klassenstufe
  school: Schule
  education: Bildung
  total: Insgesamt
  male: Männer
  female: Frauen
  sex.total: Beide Geschlechter
  low: Niedrig
  medium: Mittel
  high: Hoch
  observed: Beobachtet
  no_migration: Ohne Wanderung
  lower: Untergrenze
  upper: Obergrenze
  population: Bevölkerung
  population_male: Männer
  population_female: Frauen
  population_0_14: 0–14 Jahre
  population_15_64: 15–64 Jahre
  population_65_plus: 65 Jahre und älter
  population_85_plus: 85 Jahre und älter
  share_0_14: Anteil 0–14 Jahre
  share_15_64: Anteil 15–64 Jahre
  share_65_plus: Anteil ab 65 Jahren
  births: Lebendgeborene
  deaths: Sterbefälle
  natural_change: Natürlicher Saldo
  immigrants: Zuzüge
  emigrants: Fortzüge
  net_migration: Wanderungssaldo
  total_change: Gesamtveränderung
  fertility: Fertilität
  mortality: Sterblichkeit
  migration: Wanderung
  tfr: Zusammengefasste Geburtenziffer
  mean_age_at_birth: Mittleres Alter der Mütter
  e0: Lebenserwartung bei Geburt
  e0_male: Lebenserwartung, Männer
  e0_female: Lebenserwartung, Frauen
  birth_rate: Rohe Geburtenziffer
  death_rate: Rohe Sterbeziffer
  net_migration_rate: Nettowanderungsrate
  growth_rate: Wachstumsrate
  mean_age: Durchschnittsalter
  mean_age_male: Durchschnittsalter, Männer
  mean_age_female: Durchschnittsalter, Frauen
  median_age: Medianalter
  dependency_ratio: Gesamtquotient
  young_dependency_ratio: Jugendquotient
  old_dependency_ratio: Altenquotient
  base_population: Ausgangsbevölkerung
  modelled: Modelliert
  percentile: Perzentil
  in_migrants: Zuzüge aus anderen Gebieten
  out_migrants: Fortzüge in andere Gebiete
  turnover: Austausch von Sonderbevölkerungen
  population_start: Bevölkerung am Jahresanfang
  population_end: Bevölkerung am Jahresende
  population_0_19: 0–19 Jahre
  population_working_age: Im Erwerbsalter
  population_retirement_age: Im Rentenalter
  retired_per_100_working: Im Rentenalter je 100 im Erwerbsalter
  component: Komponente
  horizon: Jahre voraus
  jump_off: Ausgangsjahr
  naive_with_trend: Naiv, mit Trendfehler
  setting.age_at: Zeitpunkt der Altersangabe
  setting.cap_male: Verbesserung der Männer ist begrenzt
  setting.control: Rahmenprojektion
  setting.moves: Wanderungen zwischen den Gebieten
  setting.ends: Jahr, in dem die Verbesserung ausliefe
  setting.mu2: Lage des Gipfels, Altersjahre
  setting.a1: Gewicht der Kinder
  setting.pace: Faktor für das Tempo der Verbesserung
  setting.rotation: Jährliche Verlangsamung in jungen Jahren
  setting.span: Anteil der Alter in der Glättung
  setting.smooth: In der Glättung gemittelte Alter
  setting.smoothing: In der Glättung gemittelte Alter
  setting.tfr_by_order: Geburtenziffer nach Geburtenfolge
  setting.until: Letztes Jahr der Veränderung
  setting.within_groups: Aufteilung in Altersjahre
