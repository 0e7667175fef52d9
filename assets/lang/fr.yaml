# French, translated by a language model. `lexis init DIR --language CODE` writes such a file into a site, to be edited.
decimal: ","
thousands: "\u00a0"

# The interface's texts. Keep each %s, %d and {name}; %[2]s takes the second value wherever it stands.
words:
  "%d of %d": "%d sur %d"
  "%d series (%s to %s), between %s and %s": "%d séries (%s à %s), entre %s et %s"
  "%s %%": "%s %%"
  "%s (right scale)": "%s (échelle de droite)"
  "%s and over": "%s et plus"
  "%s chances in 1,000": "%s chances sur 1 000"
  "%s chances in 10": "%s chances sur 10"
  "%s chances in 100": "%s chances sur 100"
  "%s makes the largest part of the difference in %s: %s persons.":
    "La plus grande part de l’écart en %[2]s revient à la composante %[1]s\u00a0: %[3]s personnes."
  "%s million": "%s millions"
  "%s to %s": "%s à %s"
  "%s, continued": "%s, suite"
  "%s, for each year of age": "%s, par année d’âge"
  "%s, “%s”, is left out.": "%s, «\u00a0%s\u00a0», ne figure pas ici."
  "%s: the population of %s %d was revised by %s persons.":
    "%s\u00a0: la population au %s %d a été révisée de %s personnes."
  "1 January": "1er janvier"
  "1 July": "1er juillet"
  "31 December": "31 décembre"
  "Compare its areas": "Comparer ses subdivisions"
  "Nobody lives here.": "Personne n’y habite."
  "So do the downloads that would otherwise be too large.":
    "Il en va de même des téléchargements qui seraient sinon trop volumineux."
  "The area's profile": "Le profil du territoire"
  "The charts show all areas together.": "Les graphiques montrent l’ensemble des territoires."
  "The intervals rest on fewer than 200 simulated paths, so their bounds are rough.":
    "Les intervalles reposent sur moins de 200 trajectoires simulées\u00a0; leurs bornes sont donc grossières."
  "The population of every area in every year (CSV)": "La population de chaque territoire pour chaque année (CSV)"
  "The profile of all areas together": "Le profil de l’ensemble des territoires"
  "With so many areas, only the variant {variant} has pyramids and further indicators by year.":
    "Avec autant de territoires, seule la variante {variant} a des pyramides et d’autres indicateurs par année."
  "Within": "Dans"
  "Within: {area}": "Dans\u00a0: {area}"
  "[no data]": "[pas de données]"
  "A break is not forecast error. For the editions that start from the earlier count, it is taken out of the observed population before that is judged.":
    "Une rupture n’est pas une erreur de prévision. Pour les éditions parties de l’ancien décompte, elle est retirée de la population observée avant l’évaluation."
  "A dash marks a year without an observation.": "Un tiret marque une année sans observation."
  "A further %s printed numbers are inputs, which never count as reproduced.":
    "%s autres chiffres publiés sont des entrées, qui ne comptent jamais comme reproduites."
  "A marked value differs from the baseline's. A dash means that the setting is not given.":
    "Une valeur marquée diffère de la référence. Un tiret signifie que le paramètre n’est pas donné."
  "A population pyramid, with men on the left and women on the right. The table beside it gives its main numbers.":
    "Une pyramide des âges, hommes à gauche et femmes à droite. Le tableau voisin en donne les principaux chiffres."
  "A scenario with many areas is shown here by its total, so its split is approximate.":
    "Un scénario à nombreux territoires figure ici par son total\u00a0; sa décomposition est donc approchée."
  "above %s": "au-dessus de %s"
  "Age": "Âge"
  "Age {age}": "Âge {age}"
  "age {from}": "âge {from}"
  "Aged %d–%d per older person": "%d–%d ans par personne plus âgée"
  "Aged {age} and over, and not drawn: {counts}.": "{age} ans et plus, non représentés\u00a0: {counts}."
  "Aged {old} and over per 100 aged {working}–{last}": "{old} ans et plus pour 100 personnes de {working}–{last} ans"
  "Aged {working}–{last}": "{working}–{last} ans"
  "Ages": "Âges"
  "ages {from} and over": "{from} ans et plus"
  "ages {from}–{to}": "{from}–{to} ans"
  "All": "Tous"
  "all ages": "tous âges"
  "All areas": "Tous les territoires"
  "All areas err in the same direction, and no error of an area's own is allowed for.":
    "Tous les territoires s’écartent dans le même sens, sans erreur propre à chacun."
  "All data as a workbook (XLSX)": "Toutes les données en classeur (XLSX)"
  "All editions": "Toutes les éditions"
  "All errors (CSV)": "Toutes les erreurs (CSV)"
  "All figures": "Toutes les figures"
  "All results and downloads": "Tous les résultats et téléchargements"
  "All shared areas": "Tous les territoires communs"
  "An error is the projected value less the observed one, so it is positive where the projection was too high. Years without an observation are left as gaps.":
    "Une erreur est la valeur projetée moins la valeur observée\u00a0: elle est positive quand la projection était trop haute. Les années sans observation restent vides."
  "An input, taken from its source as it stands.": "Une donnée d’entrée, reprise telle quelle de sa source."
  "Another %s are constants, fixed by a definition or a ceiling.":
    "%s autres sont des constantes, fixées par une définition ou un plafond."
  "Appendix": "Annexe"
  "Area": "Territoire"
  "Areas": "Territoires"
  "Areas found: {count}": "Territoires trouvés\u00a0: {count}"
  "Areas of other projections": "Territoires d’autres projections"
  "Areas without a boundary: {count}.": "Territoires sans contour\u00a0: {count}."
  "As it was published": "Telle que publiée"
  "As printed": "Tel que publié"
  "As published": "Tel que publié"
  "As released in edition %s": "Tel que publié dans l’édition %s"
  "Assumptions": "Hypothèses"
  "At least one result in the table does not match.": "Au moins un résultat du tableau ne concorde pas."
  "Back to the figure": "Retour à la figure"
  "Back to the published variant": "Revenir à la variante publiée"
  "Back to the site": "Retour au site"
  "Back to the text": "Retour au texte"
  "Bar chart": "Graphique en barres"
  "Base population": "Population initiale"
  "Based on:": "D’après\u00a0:"
  "Baseline": "Référence"
  "Basis": "Fondement"
  "below %s": "sous %s"
  "Births, deaths and migration, {first}–{last}": "Naissances, décès et migrations, {first}–{last}"
  "Born": "Nés en"
  "born in {years}": "nés en {years}"
  "born in {years} or earlier": "nés en {years} ou avant"
  "Both editions were calculated from the same files.":
    "Les deux éditions ont été calculées à partir des mêmes fichiers."
  "Break in the series": "Rupture de série"
  "By area": "Par territoire"
  "By growth it ranks {rank} of {count}.": "Par sa croissance, il est au rang {rank} sur {count}."
  "Calculated from printed or observed inputs.": "Calculé à partir de données publiées ou observées."
  "Calculated here": "Calculé ici"
  "Calculated independently, and within the tolerance.": "Calculé de façon indépendante, et dans la tolérance."
  "Calculated with Lexis (version: %s) from the files below. A file with the same SHA-256 checksum is the same file.":
    "Calculé avec Lexis (version\u00a0: %s) à partir des fichiers ci-dessous. Un fichier de même somme SHA-256 est le même fichier."
  "Calibrated": "Calibré"
  "Cells": "Cases"
  "Change": "Changement"
  "Change fertility, life expectancy or migration, and see what becomes of the population.":
    "Modifiez la fécondité, l’espérance de vie ou les migrations, et voyez ce que devient la population."
  "Change, %s": "Évolution, %s"
  "Changed": "Modifié"
  "Changed assumptions": "Hypothèses modifiées"
  "Changed settings: %d": "Paramètres modifiés\u00a0: %d"
  "Changes are reached in": "Changements atteints en"
  "Checks against the publications": "Confrontation aux publications"
  "Children per woman": "Enfants par femme"
  "children per woman": "enfants par femme"
  "Close": "Fermer"
  "Column chart": "Graphique en colonnes"
  "Compare": "Comparer"
  "Compare other years, ages and variants side by side": "Comparer d’autres années, âges et variantes"
  "Compare these variants side by side": "Comparer ces variantes"
  "Compared": "Comparée"
  "Compared with": "Comparée à"
  "Comparing {names}.": "Comparaison de {names}."
  "Components, projected and observed": "Composantes, projetées et observées"
  "Computed": "Calculé"
  "Constant": "Constante"
  "Contents": "Sommaire"
  "Copied.": "Copié."
  "Copy the code": "Copier le code"
  "Corrected": "Corrigé"
  "Corrected on %s:": "Corrigé le %s\u00a0:"
  "Corrections": "Corrections"
  "current": "actuelle"
  "Current site": "Site actuel"
  "Dark theme": "Thème sombre"
  "Data and assumptions": "Données et hypothèses"
  "Data table": "Tableau de données"
  "Data that this site was built without": "Données sans lesquelles ce site a été produit"
  "Difference": "Écart"
  "Differs": "Diffère"
  "differs from the baseline": "diffère de la référence"
  "Download": "Télécharger"
  "Download CSV": "Télécharger le CSV"
  "Download every comparison as CSV": "Télécharger toutes les comparaisons en CSV"
  "Download the totals (CSV)": "Télécharger les totaux (CSV)"
  "Downloads": "Téléchargements"
  "Each edition against what has been observed since.": "Chaque édition face à ce qui a été observé depuis."
  "Each edition keeps the numbers that it was released with, at an address that does not change.":
    "Chaque édition garde les chiffres de sa parution, à une adresse qui ne change pas."
  "Each part is its effect on the error, summed over the years before: too few projected deaths count as positive. What the statistics themselves do not balance is not attributed.":
    "Chaque composante est son effet sur l’erreur, cumulé sur les années antérieures\u00a0: trop peu de décès projetés comptent en positif. Ce que la statistique elle-même n’équilibre pas n’est pas attribué."
  "Each picture leads to the figure in its report, with its data and downloads.":
    "Chaque image mène à la figure dans son rapport, avec ses données et téléchargements."
  "Each published result is set beside the value that this site calculates.":
    "Chaque résultat publié est mis en regard de la valeur calculée par ce site."
  "Edition %s": "Édition %s"
  "Edition %s less edition %s, by cause": "Édition %s moins édition %s, par cause"
  "Edition %s, released %s.": "Édition %s, publiée le %s."
  "edition {name}": "édition {name}"
  "Editions": "Éditions"
  "Embed": "Intégrer"
  "Every cell of its tables": "Chaque case de ses tableaux"
  "Every cell of the printed tables beside ours.": "Chaque case des tableaux publiés à côté de la nôtre."
  "Every figure and table states its basis, which is that of its weakest input.":
    "Chaque figure et tableau indique son fondement, qui est celui de son entrée la plus faible."
  "Every result in the table is calculated independently, and agrees.":
    "Chaque résultat du tableau est calculé de façon indépendante, et concorde."
  "Evidence": "Preuve"
  "Failed": "Échec"
  "Fan chart": "Graphique en éventail"
  "Feed of new editions (Atom)": "Flux des nouvelles éditions (Atom)"
  "Fertility": "Fécondité"
  "Fertility is not assumed, but solved for so that the population meets a target.":
    "La fécondité n’est pas une hypothèse\u00a0: elle est calculée pour que la population atteigne une cible."
  "Fertility, migration and life expectancy": "Fécondité, migrations et espérance de vie"
  "Figure": "Figure"
  "Figures": "Figures"
  "Figures and tables": "Figures et tableaux"
  "File": "Fichier"
  "Files and their checksums": "Fichiers et sommes de contrôle"
  "Find an area": "Trouver un territoire"
  "Find an area, see how its population changes, and set it beside the others.":
    "Trouvez un territoire, voyez évoluer sa population et comparez-le aux autres."
  "First year": "Première année"
  "For %d the projection gave %s, against the %s observed.": "Pour %d, la projection donnait %s, contre %s observés."
  "For %s %d it projected %s people (variant: %s), and %s were observed.":
    "Pour le %s %d, elle projetait %s habitants (variante\u00a0: %s)\u00a0; %s ont été observés."
  "Forecast error": "Erreur de prévision"
  "Forecast errors, year by year": "Erreurs de prévision, année par année"
  "Fourth variant": "Quatrième variante"
  "from": "de"
  "From %s in %s, the population reaches a low of %s in %s, and is %s in %s.":
    "De %s en %s, la population atteint un minimum de %s en %s, puis %s en %s."
  "From %s in %s, the population reaches a peak of %s in %s, and is %s in %s.":
    "De %s en %s, la population atteint un maximum de %s en %s, puis %s en %s."
  "from %s to %s": "de %s à %s"
  "Further observed data": "Autres données observées"
  "General": "Général"
  "Go to the home page": "Aller à l’accueil"
  "highest %s": "maximum %s"
  "Highest first": "Du plus élevé"
  "Home page": "Accueil"
  "How it is calculated": "Méthode de calcul"
  "How many people?": "Combien d’habitants\u00a0?"
  "How old?": "Quel âge\u00a0?"
  "How projections differ in their results and their assumptions, and which assumption makes the difference.":
    "En quoi les projections diffèrent par leurs résultats et leurs hypothèses, et quelle hypothèse fait la différence."
  "How sure?": "Quelle certitude\u00a0?"
  "How to cite": "Pour citer"
  "In %d it lay above even the range that had been given 95 chances in 100.":
    "En %d, elle était même au-dessus de la fourchette à 95 chances sur 100."
  "In %d it lay below even the range that had been given 95 chances in 100.":
    "En %d, elle était même sous la fourchette à 95 chances sur 100."
  "In %d it lay inside the range that had been given 8 chances in 10.":
    "En %d, elle était dans la fourchette à 8 chances sur 10."
  "In %d it lay outside the range that had been given 8 chances in 10, but inside that of 95 in 100.":
    "En %d, elle était hors de la fourchette à 8 chances sur 10, mais dans celle à 95 sur 100."
  "in %s": "en %s"
  "In one year": "Pour une année"
  "In so small a population, chance alone can outweigh the projected change.":
    "Dans une population si petite, le hasard seul peut l’emporter sur l’évolution projetée."
  "In the range": "Dans la fourchette"
  "In {year} the published variant has {people} people. Move a slider to depart from it.":
    "En {year}, la variante publiée compte {people} habitants. Déplacez un curseur pour vous en écarter."
  "In {year}, {variant} has as many people as {baseline}.":
    "En {year}, {variant} compte autant de personnes que {baseline}."
  "In {year}, {variant} has {gap} fewer people than {baseline}.":
    "En {year}, {variant} compte {gap} personnes de moins que {baseline}."
  "In {year}, {variant} has {gap} more people than {baseline}.":
    "En {year}, {variant} compte {gap} personnes de plus que {baseline}."
  "Indicator": "Indicateur"
  "Indicators in {year}": "Indicateurs en {year}"
  "Input": "Entrée"
  "Input files": "Fichiers d’entrée"
  "Inputs and checksums": "Entrées et sommes de contrôle"
  "It cannot be calculated without further data.": "Ne peut être calculé sans autres données."
  "It is shown in its original language:": "Elle est affichée dans sa langue d’origine\u00a0:"
  "Kept as it was released on %s.": "Conservée telle que publiée le %s."
  "Known not to match, even if a value comes close; what is known of the cause is given.":
    "Connu pour ne pas concorder, même si une valeur s’en approche\u00a0; ce que l’on sait de la cause est indiqué."
  "Language": "Langue"
  "Largest difference": "Plus grand écart"
  "Last year": "Dernière année"
  "Latest": "Dernière"
  "Level": "Niveau"
  "Licences": "Licences"
  "Life expectancy, years": "Espérance de vie, années"
  "Line chart": "Graphique en courbes"
  "Line chart with a range": "Courbes avec fourchette"
  "lowest %s": "minimum %s"
  "Lowest first": "Du plus faible"
  "Made with Lexis.": "Réalisé avec Lexis."
  "Made with Lexis. Licences of the chart library and the font":
    "Réalisé avec Lexis. Licences de la bibliothèque graphique et de la police"
  "Main indicators": "Principaux indicateurs"
  "Main menu": "Menu principal"
  "Map": "Carte"
  "Map of {title}. The ranking has the same values.": "Carte\u00a0: {title}. Le classement a les mêmes valeurs."
  "Map. Number of areas in each class: %s.": "Carte. Nombre de territoires par classe\u00a0: %s."
  "Median age": "Âge médian"
  "Metadata": "Métadonnées"
  "Middle estimate": "Estimation médiane"
  "middle estimate": "estimation médiane"
  "Migration": "Migrations"
  "Migration is not assumed, but solved for so that the population meets a target.":
    "Les migrations ne sont pas une hypothèse\u00a0: elles sont calculées pour que la population atteigne une cible."
  "million": "millions"
  "Misprint": "Coquille"
  "Misprinted results": "Résultats mal imprimés"
  "Modelled": "Modélisé"
  "More about this site": "À propos de ce site"
  "More indicators": "Autres indicateurs"
  "Mortality": "Mortalité"
  "Net migrants a year": "Solde migratoire annuel"
  "New in this edition: %s.": "Nouveau dans cette édition\u00a0: %s."
  "Newly used": "Nouveau"
  "Next report": "Rapport suivant"
  "No data": "Pas de données"
  "No longer in this edition: %s.": "Ne figure plus dans cette édition\u00a0: %s."
  "No longer used": "N’est plus utilisé"
  "No score": "Pas de score"
  "No score is given across such a gap.": "Aucun score n’est donné par-delà une telle lacune."
  "No value": "Pas de valeur"
  "Nobody knows future births, deaths and migration, so the projection is calculated on several sets of assumptions, called variants. They end between %s and %s people.":
    "Nul ne connaît les naissances, décès et migrations à venir. La projection repose donc sur plusieurs jeux d’hypothèses, appelés variantes. Elles aboutissent entre %s et %s habitants."
  "None": "Aucune"
  "Nor is a part once its observations have a gap, as these do: %s.":
    "Une composante ne l’est pas non plus dès que ses observations ont une lacune, comme ici\u00a0: %s."
  "Not attributed": "Non attribué"
  "Not checkable": "Non vérifiable"
  "not set": "non défini"
  "Notes": "Notes"
  "Notes and sources": "Notes et sources"
  "Notes on the figures and tables": "Notes sur les figures et tableaux"
  "Nothing that it projects has been observed yet.": "Rien de ce qu’elle projette n’a encore été observé."
  "Nothing was found.": "Aucun résultat."
  "Number": "Nombre"
  "Number in the text": "Chiffre du texte"
  "Numbers to show": "Chiffres à afficher"
  "Observed above the range": "Observé au-dessus de la fourchette"
  "Observed below the range": "Observé sous la fourchette"
  "Observed file": "Fichier observé"
  "Observed files for which stand-ins were used": "Fichiers observés remplacés par des substituts"
  "Observed, without the break": "Observé, hors rupture"
  "Observed: %s.": "Observé\u00a0: %s."
  "Official figures": "Chiffres officiels"
  "Official figures: %s": "Chiffres officiels\u00a0: %s"
  "Official: %s": "Officiel\u00a0: %s"
  "Old age from": "Âge avancé dès"
  "On %s %d, the population was %s.": "Au %s %d, la population était de %s."
  "Only the areas that both variants have are counted.":
    "Seuls les territoires communs aux deux variantes sont comptés."
  "Open a variant to see its settings.": "Ouvrez une variante pour voir ses paramètres."
  "Open the figure alone": "Ouvrir la figure seule"
  "Order": "Ordre"
  "Other": "Autres"
  "Other remarks on the publications": "Autres remarques sur les publications"
  "Other reports": "Autres rapports"
  "Ours": "Notre valeur"
  "Outcome": "Constat"
  "Outcomes": "Constats"
  "Outside the tolerance, and not explained.": "Hors tolérance, et inexpliqué."
  "Over time": "Au fil du temps"
  "Overlaid": "Superposées"
  "own calculation": "calculs propres"
  "Page not found": "Page introuvable"
  "Panels": "Panneaux"
  "Part": "Composante"
  "Part of this page is missing, because the site was built without these data:":
    "Une partie de cette page manque, car le site a été produit sans ces données\u00a0:"
  "Parts of the gap": "Composantes de l’écart"
  "Past births are calculated from rates and populations.":
    "Les naissances passées sont calculées à partir des taux et des populations."
  "Past deaths are calculated from rates and populations.":
    "Les décès passés sont calculés à partir des taux et des populations."
  "Past net migration is the change that births and deaths do not explain, so it includes corrections to the count.":
    "Le solde migratoire passé est la variation que naissances et décès n’expliquent pas\u00a0; il inclut donc les ajustements statistiques."
  "Paste this code into your own page.": "Collez ce code dans votre page."
  "Pause": "Pause"
  "People of retirement age per 100 of working age": "Personnes en âge de retraite pour 100 en âge de travailler"
  "per 1,000": "pour 1 000"
  "per 1,000 persons": "pour 1 000 personnes"
  "per 100": "pour 100"
  "per 100 aged 20–64": "pour 100 personnes de 20–64 ans"
  "Per cent": "Pour cent"
  "per cent": "pour cent"
  "Per cent of the gap": "Pour cent de l’écart"
  "per person": "par personne"
  "percentage points": "points de pourcentage"
  "percentiles": "centiles"
  "Permanent link": "Lien permanent"
  "Persons": "Personnes"
  "persons": "personnes"
  "Persons per year of age": "Personnes par année d’âge"
  "Place": "Emplacement"
  "Play": "Lecture"
  "Population": "Population"
  "Population by sex and age": "Population par sexe et âge"
  "Population by sex and age in {year}": "Population par sexe et âge en {year}"
  "Population by sex and age on {day} {year}": "Population par sexe et âge au {day} {year}"
  "Population by sex and age, %s and %s": "Population par sexe et âge, %s et %s"
  "Population in %d": "Population en %d"
  "Population in {year}": "Population en {year}"
  "Population on %s": "Population au %s"
  "Population on %s, projected and observed": "Population au %s, projetée et observée"
  "Population projection": "Projection de population"
  "Population pyramid": "Pyramide des âges"
  "Populations are those of %s. Births, deaths and migration are those of the twelve months that follow.":
    "Les populations sont celles du %s. Naissances, décès et migrations sont ceux des douze mois suivants."
  "Populations are those of {day}.": "Les populations sont celles du {day}."
  "Previous report": "Rapport précédent"
  "Print or save as PDF": "Imprimer ou enregistrer en PDF"
  "Print version": "Version imprimable"
  "Printed table": "Tableau publié"
  "Projected less observed": "Projeté moins observé"
  "Projection": "Projection"
  "Publications": "Publications"
  "Published": "Publiée"
  "Published tables of results": "Tableaux de résultats publiés"
  "Rank": "Rang"
  "Ranking": "Classement"
  "Read the report": "Lire le rapport"
  "References": "Références"
  "Released %s": "Publiée le %s"
  "Remainder": "Résidu"
  "Replication": "Réplication"
  "Report": "Rapport"
  "Reports": "Rapports"
  "Reproduced": "Reproduit"
  "Rests on a fitted schedule that stands in for observed data.":
    "Repose sur un profil ajusté qui remplace des données observées."
  "Results": "Résultats"
  "Results and assumptions against those of edition %s, and the causes of the difference.":
    "Résultats et hypothèses face à ceux de l’édition %s, et causes de l’écart."
  "Results:": "Résultats\u00a0:"
  "Retirement age": "Âge de la retraite"
  "Scatter plot": "Nuage de points"
  "Search": "Rechercher"
  "Search the reports, figures and tables": "Rechercher dans les rapports, figures et tableaux"
  "See note": "Voir la note"
  "See notes": "Voir les notes"
  "Setting": "Paramètre"
  "Settings that are the same": "Paramètres identiques"
  "Settings that differ": "Paramètres qui diffèrent"
  "Shaded: {baseline}.": "En grisé\u00a0: {baseline}."
  "Share aged %d and over": "Part des %d ans et plus"
  "Show more": "Afficher plus"
  "Showing {shown} of {count}.": "{shown} affichés sur {count}."
  "Single numbers, in tables and in the text": "Chiffres isolés, dans les tableaux et le texte"
  "Size and age of the population on %s": "Effectif et âge de la population au %s"
  "Skip to the content": "Aller au contenu"
  "Some checks fail: the site's results are no longer within the tolerance of the published ones.":
    "Certains contrôles échouent\u00a0: les résultats du site ne sont plus dans la tolérance de ceux publiés."
  "Some variants are not offered, because this site was built without their data:":
    "Certaines variantes manquent, car ce site a été produit sans leurs données\u00a0:"
  "Something behind these numbers was fitted to a published result.":
    "Un élément derrière ces chiffres a été ajusté sur un résultat publié."
  "Source: %s.": "Source\u00a0: %s."
  "Source: own calculation.": "Source\u00a0: calculs propres."
  "Source: the inputs of this site.": "Source\u00a0: les données d’entrée de ce site."
  "Sources": "Sources"
  "Sources and licences": "Sources et licences"
  "Sources and references": "Sources et références"
  "Sources as for %s.": "Mêmes sources que %s."
  "Sources of the figures and tables": "Sources des figures et tableaux"
  "Stacked area chart": "Graphique en aires empilées"
  "Start from the variant": "Variante de départ"
  "Table": "Tableau"
  "Tables": "Tableaux"
  "The address names a variant that is not here: {name}.": "L’adresse désigne une variante absente\u00a0: {name}."
  "The ages of migrants follow a Rogers–Castro model schedule.":
    "L’âge des migrants suit un profil type de Rogers et Castro."
  "The areas are scaled to a projection of their whole.":
    "Les territoires sont calés sur une projection de leur ensemble."
  "The areas compared": "Les territoires comparés"
  "The base population is split by sex with a model.":
    "La population initiale est répartie par sexe à l’aide d’un modèle."
  "The base populations have different top ages, so ages are compared up to the group that they share: {age} and over.":
    "Les populations initiales ont des âges limites différents\u00a0; la comparaison s’arrête au groupe commun\u00a0: {age} ans et plus."
  "The basis of each (CSV)": "Le fondement de chacun (CSV)"
  "The calculation here is calibrated on published results, so agreement is no independent check.":
    "Le calcul est ici calibré sur des résultats publiés\u00a0: leur accord n’est pas un contrôle indépendant."
  "The CSV files hold every year and variant, with the numbers as they were frozen. The ZIP file adds the remaining tables and the scenario files.":
    "Les fichiers CSV contiennent toutes les années et variantes, avec les chiffres figés. Le fichier ZIP y ajoute les autres tableaux et les fichiers de scénario."
  "The data are too large for a sheet; they are in %s.":
    "Les données sont trop volumineuses pour une feuille\u00a0; elles sont dans %s."
  "The data could not be loaded. Reload the page to try again.":
    "Les données n’ont pas pu être chargées. Rechargez la page."
  "The data of these variants could not be loaded. Reload the page to try again.":
    "Les données de ces variantes n’ont pas pu être chargées. Rechargez la page."
  "The download has the areas in between: %s.": "Le téléchargement contient les territoires intermédiaires\u00a0: %s."
  "The edition itself": "L’édition elle-même"
  "The forecast error is %s persons, or %s per cent.": "L’erreur de prévision est de %s personnes, soit %s pour cent."
  "The intervals allow only for the uncertainty of the population.":
    "Les intervalles ne tiennent compte que de l’incertitude de la population."
  "The intervals leave out errors in the starting population and in the age patterns.":
    "Les intervalles ignorent les erreurs de la population initiale et des profils par âge."
  "The intervals take fertility as certain.": "Les intervalles tiennent la fécondité pour certaine."
  "The intervals take migration as certain in the areas that have none.":
    "Les intervalles tiennent les migrations pour certaines dans les territoires qui n’en ont pas."
  "The intervals take migration as certain.": "Les intervalles tiennent les migrations pour certaines."
  "The intervals take mortality as certain.": "Les intervalles tiennent la mortalité pour certaine."
  "The main indicators of each scenario.": "Les principaux indicateurs de chaque scénario."
  "The methods were refitted without any stated path of fertility or life expectancy.":
    "Les méthodes ont été réajustées sans trajectoire imposée de fécondité ni d’espérance de vie."
  "The official figure for %d is %s.": "Le chiffre officiel pour %d est de %s."
  "The parts in {year}, {ages}": "Les composantes en {year}, {ages}"
  "The parts pull in opposite directions and partly cancel, so they are not given as shares of the gap.":
    "Les composantes jouent en sens contraire et se compensent en partie\u00a0; elles ne sont donc pas données en parts de l’écart."
  "The population falls from %s in %s to %s in %s.": "La population baisse de %s en %s à %s en %s."
  "The population falls from {from} in {first} to {to} in {last}, by {percent} %.":
    "La population baisse de {from} en {first} à {to} en {last}, soit de {percent} %."
  "The population grows from %s in %s to %s in %s.": "La population passe de %s en %s à %s en %s."
  "The population grows from {from} in {first} to {to} in {last}, by {percent} %.":
    "La population croît de {from} en {first} à {to} en {last}, soit de {percent} %."
  "The population is {from} in {first} and {to} in {last}.":
    "La population est de {from} en {first} et de {to} en {last}."
  "The population of %s %s is now put at %s, which is %s fewer than in edition %s.":
    "La population au %s %s est désormais estimée à %s, soit %s de moins que dans l’édition %s."
  "The population of %s %s is now put at %s, which is %s more than in edition %s.":
    "La population au %s %s est désormais estimée à %s, soit %s de plus que dans l’édition %s."
  "The population of %s %s is put at %s, as in edition %s.":
    "La population au %s %s est estimée à %s, comme dans l’édition %s."
  "The population stayed between the low and the high variant in %d of the %d years observed.":
    "La population est restée entre les variantes basse et haute %d des %d années observées."
  "The population stays close to %s from %s to %s.": "La population reste proche de %s de %s à %s."
  "The population was between the low and the high variant.": "La population était entre les variantes basse et haute."
  "The population was outside the range of the low and the high variant.":
    "La population était hors de la fourchette des variantes basse et haute."
  "The presets of uncertainty were set with hindsight, and the past data are today's revised ones.":
    "Les préréglages de l’incertitude ont été fixés après coup, et les données passées sont celles révisées d’aujourd’hui."
  "The projection is run again with every mix of the two variants' base population, fertility, mortality and migration. Each part is the mean effect of changing that one, so the parts add up to the gap.":
    "La projection est refaite avec chaque combinaison de population initiale, fécondité, mortalité et migrations des deux variantes. Chaque composante est l’effet moyen de son changement\u00a0; leur somme donne l’écart."
  "The projection was repeated many times, with chance departures from its assumptions. The bands show where the results fall: the darker the band, the nearer to the middle. The real population can still lie outside them.":
    "La projection a été répétée de nombreuses fois, avec des écarts aléatoires à ses hypothèses. Les bandes montrent où tombent les résultats\u00a0: plus elles sont foncées, plus elles sont centrales. La population réelle peut néanmoins en sortir."
  "The projection was run again with the base population and the three components of the two editions swapped in every order, and the effects averaged (Shapley values).":
    "La projection a été refaite en échangeant dans tous les ordres la population initiale et les trois composantes des deux éditions, puis en moyennant les effets (valeurs de Shapley)."
  "The projection, which starts from %s in %s, puts it at %s in %s.":
    "La projection, qui part de %s en %s, la situe à %s en %s."
  "The publication is wrong; the evidence is given.": "La publication est erronée\u00a0; la preuve est donnée."
  "The published variant is shaded.": "La variante publiée est en grisé."
  "The pyramid stacks the population by age, with the youngest at the bottom. Large and small generations move up as the years pass.":
    "La pyramide empile la population par âge, les plus jeunes en bas. Générations nombreuses et creuses montent au fil des ans."
  "The range of 8 chances in 10 held it in %d of the %d years observed.":
    "La fourchette à 8 chances sur 10 l’a contenue %d des %d années observées."
  "The range runs between the low and the high variant.": "La fourchette va de la variante basse à la variante haute."
  "The remainder is what running the projection again does not reproduce: an edition's results may come from another version of Lexis, and areas taken as one do not project exactly as they do apart.":
    "Le résidu est ce qu’un nouveau calcul ne reproduit pas\u00a0: les résultats d’une édition peuvent venir d’une autre version de Lexis, et des territoires réunis n’évoluent pas exactement comme séparés."
  "The search index could not be loaded.": "L’index de recherche n’a pas pu être chargé."
  "The settings are the same. Any difference comes from the files and scenarios that they name.":
    "Les paramètres sont identiques. Tout écart vient des fichiers et des scénarios qu’ils désignent."
  "The site on the day of release, with all its pages, figures and downloads.":
    "Le site au jour de la parution, avec toutes ses pages, figures et téléchargements."
  "The table agrees, but some of it follows from something fitted to published results.":
    "Le tableau concorde, mais découle en partie d’un ajustement sur des résultats publiés."
  "The text of this page has not been translated. It is shown in its original language:":
    "Le texte de cette page n’a pas été traduit. Il est affiché dans sa langue d’origine\u00a0:"
  "The top bar is ages {age} and over": "La barre du haut représente les {age} ans et plus"
  "The two editions have the same population in every year.": "Les deux éditions ont la même population chaque année."
  "The two editions share no year, so only their assumptions can be compared.":
    "Les deux éditions n’ont aucune année commune\u00a0; seules leurs hypothèses se comparent."
  "The variants count their populations on different days (%s), so part of the gap is the time between.":
    "Les variantes comptent leur population à des dates différentes (%s)\u00a0: une partie de l’écart tient à ce décalage."
  "The variants cover different years, and are compared on those that they share: {first} to {last}.":
    "Les variantes couvrent des années différentes et sont comparées sur celles qu’elles partagent\u00a0: de {first} à {last}."
  "The variants have different areas, and are compared on those that they share: {areas}.":
    "Les variantes ont des territoires différents et sont comparées sur ceux qu’elles partagent\u00a0: {areas}."
  "The variants have no area in common, so their totals are compared.":
    "Les variantes n’ont aucun territoire commun\u00a0: leurs totaux sont comparés."
  "The version of Lexis changed from %s to %s.": "La version de Lexis est passée de %s à %s."
  "The website lists every comparison, with the reason for each difference.":
    "Le site liste chaque comparaison, avec la raison de chaque écart."
  "The whole edition (ZIP)": "L’édition entière (ZIP)"
  "The working ages run from 20 to the retirement age that you chose, in both lines and in every year.":
    "Les âges actifs vont de 20 ans à l’âge de retraite choisi, pour les deux courbes et toutes les années."
  "The young, the working ages and the retirement ages": "Jeunes, âges actifs et âges de retraite"
  "There are %s that the population in %s will be between %s and %s.":
    "Il y a %s que la population en %s se situe entre %s et %s."
  "There is a newer one:": "Il en existe une plus récente\u00a0:"
  "There is no area “{name}” in this projection.":
    "Il n’y a pas de territoire «\u00a0{name}\u00a0» dans cette projection."
  "There is no page at this address. It may have moved, or the link may be mistyped.":
    "Il n’y a pas de page à cette adresse. Elle a peut-être été déplacée, ou le lien est erroné."
  "There is nothing to compare yet. It takes two variants of a population projection that share a year.":
    "Il n’y a encore rien à comparer. Il faut deux variantes d’une projection ayant une année commune."
  "These concern headings, formulas and wording, and are not counted among the results.":
    "Elles portent sur des titres, formules et libellés, et ne comptent pas parmi les résultats."
  "These variants share no year, so they cannot be compared. Choose others.":
    "Ces variantes n’ont aucune année commune et ne peuvent être comparées. Choisissez-en d’autres."
  "Third variant": "Troisième variante"
  "This edition has no low and high variant, and so no range.":
    "Cette édition n’a pas de variantes basse et haute, donc pas de fourchette."
  "This edition is kept as it was released. There is a newer one:":
    "Cette édition est conservée telle que publiée. Il en existe une plus récente\u00a0:"
  "This page as it is now": "Cette page aujourd’hui"
  "This page needs JavaScript.": "Cette page nécessite JavaScript."
  "This scenario gives the same numbers in Lexis:": "Ce scénario donne les mêmes chiffres dans Lexis\u00a0:"
  "This site holds no results against published numbers.":
    "Ce site ne confronte aucun résultat à des chiffres publiés."
  "This site was built without the data for it.": "Ce site a été produit sans les données nécessaires."
  "This site was built without these data: %s.": "Ce site a été produit sans ces données\u00a0: %s."
  "This site was made with Lexis, which is free software under the MIT licence. Its pages use these libraries and typefaces, each under its own licence:":
    "Ce site a été réalisé avec Lexis, logiciel libre sous licence MIT. Ses pages utilisent ces bibliothèques et polices, chacune sous sa propre licence\u00a0:"
  "This variant has been dropped.": "Cette variante a été retirée."
  "This variant is new.": "Cette variante est nouvelle."
  "thousands of persons": "milliers de personnes"
  "to": "à"
  "Tolerance": "Tolérance"
  "Total fertility by birth order": "Fécondité par rang de naissance"
  "Track record": "Bilan des projections"
  "under %s": "moins de %s"
  "UN estimate": "Estimation de l’ONU"
  "Under each value is its difference from the baseline.": "Sous chaque valeur figure son écart à la référence."
  "Under {working}": "Moins de {working} ans"
  "Unit: %s.": "Unité\u00a0: %s."
  "Use the arrow keys to read the values.": "Utilisez les flèches pour lire les valeurs."
  "Used in:": "Utilisé dans\u00a0:"
  "Value": "Valeur"
  "Values: %s.": "Valeurs\u00a0: %s."
  "Variant": "Variante"
  "Variant: %s": "Variante\u00a0: %s"
  "Variant: {variant}": "Variante\u00a0: {variant}"
  "Variants side by side": "Les variantes côte à côte"
  "Variants to compare": "Variantes à comparer"
  "View": "Vue"
  "What a number rests on": "Sur quoi repose un chiffre"
  "What changed in edition %s": "Ce qui a changé dans l’édition %s"
  "What changed since edition %s": "Changements depuis l’édition %s"
  "What if?": "Et si\u00a0?"
  "What the numbers on this site rest on, and the terms on which they may be used.":
    "Sur quoi reposent les chiffres de ce site, et leurs conditions d’utilisation."
  "What the numbers rest on": "Sur quoi reposent les chiffres"
  "What was calibrated": "Ce qui a été calibré"
  "What you calculate here is your own, and is not part of the published projection.":
    "Ce que vous calculez ici vous est propre et ne fait pas partie de la projection publiée."
  "Where it differs from: %s": "Différences avec\u00a0: %s"
  "Where the error in the population on %s came from": "Origine de l’erreur sur la population au %s"
  "Where the observations fell among the simulated futures": "Place des observations parmi les avenirs simulés"
  "Whole gap": "Écart total"
  "Why they differ": "Pourquoi elles diffèrent"
  "With JavaScript each area has a profile with charts.":
    "Avec JavaScript, chaque territoire a un profil avec des graphiques."
  "With JavaScript you can choose the variants, the indicator and the year.":
    "Avec JavaScript, vous pouvez choisir les variantes, l’indicateur et l’année."
  "With your assumptions there are {people} people in {year}, as many as published.":
    "Avec vos hypothèses, il y a {people} habitants en {year}, autant que publié."
  "With your assumptions there are {people} people in {year}, {gap} fewer than published.":
    "Avec vos hypothèses, il y a {people} habitants en {year}, {gap} de moins que publié."
  "With your assumptions there are {people} people in {year}, {gap} more than published.":
    "Avec vos hypothèses, il y a {people} habitants en {year}, {gap} de plus que publié."
  "Within the tolerance, but it follows from something fitted to published results.":
    "Dans la tolérance, mais découle d’un ajustement sur des résultats publiés."
  "Without the break in the series, that would be %s.": "Sans la rupture de série, ce serait %s."
  "Working age from": "Âge actif dès"
  "Year": "Année"
  "Year shown": "Année affichée"
  "years": "années"
  "Your assumptions": "Vos hypothèses"
  "Your changes are added to the variant's own assumptions, in equal steps until the year that you chose, and in full from then on. Births and deaths keep their age patterns. Further migrants have a standard pattern of ages, in which most are young adults. The address of this page keeps your choices.":
    "Vos changements s’ajoutent aux hypothèses de la variante, par pas égaux jusqu’à l’année choisie, puis en entier. Naissances et décès gardent leur profil par âge. Les migrants supplémentaires suivent un profil type, fait surtout de jeunes adultes. L’adresse de cette page conserve vos choix."
  "Your population less the published one, by cause": "Votre population moins celle publiée, par cause"
  "Yours": "La vôtre"
  "{day} {month name}": "{day}/{month}"
  "{day} {month name} {year}": "{day}/{month}/{year}"
  "{indicator} on {day}, {first}–{last}": "{indicator} au {day}, {first}–{last}"
  "{indicator}, {first}–{last}": "{indicator}, {first}–{last}"
  "{indicator}: difference from {baseline}": "{indicator}\u00a0: écart à {baseline}"
  "{indicator}: {variant} less {baseline}": "{indicator}\u00a0: {variant} moins {baseline}"
  "{old} and over": "{old} ans et plus"
  "{variant} less {baseline}, {ages}": "{variant} moins {baseline}, {ages}"
  "{yours} in {year}; published: {published}": "{yours} en {year}\u00a0; publié\u00a0: {published}"
  "“%s”": "«\u00a0%s\u00a0»"
  "“%s” now reads “%s”.": "«\u00a0%s\u00a0» devient «\u00a0%s\u00a0»."
  "“10–50” means that between 10 and 50 in every 100 simulated futures were lower than what was observed. Sound intervals put 8 observations in 10 between 10 and 90, but neighbouring years tend to miss together.":
    "«\u00a010–50\u00a0» signifie que 10 à 50 avenirs simulés sur 100 étaient inférieurs à l’observation. De bons intervalles placent 8 observations sur 10 entre 10 et 90, mais des années voisines tendent à s’écarter ensemble."

# How dimensions and their labels are shown.
labels:
  year: Année
  sex: Sexe
  age: Âge
  area: Territoire
  country: Pays
  cohort: Génération
  variant: Variante
  indicator: Indicateur
  order: Rang de naissance
  flow: Flux
  grade: Classe
  school: École
  education: Instruction
  total: Ensemble
  male: Hommes
  female: Femmes
  sex.total: Les deux sexes
  low: Basse
  medium: Centrale
  high: Haute
  observed: Observé
  no_migration: Sans migrations
  lower: Borne inférieure
  upper: Borne supérieure
  population: Population
  population_male: Hommes
  population_female: Femmes
  population_0_14: 0–14 ans
  population_15_64: 15–64 ans
  population_65_plus: 65 ans et plus
  population_85_plus: 85 ans et plus
  share_0_14: Part des 0–14 ans
  share_15_64: Part des 15–64 ans
  share_65_plus: Part des 65 ans et plus
  births: Naissances vivantes
  deaths: Décès
  natural_change: Solde naturel
  immigrants: Immigrants
  emigrants: Émigrants
  net_migration: Solde migratoire
  total_change: Variation totale
  fertility: Fécondité
  mortality: Mortalité
  migration: Migrations
  tfr: Indicateur conjoncturel de fécondité
  mean_age_at_birth: Âge moyen à la maternité
  e0: Espérance de vie à la naissance
  e0_male: Espérance de vie, hommes
  e0_female: Espérance de vie, femmes
  birth_rate: Taux brut de natalité
  death_rate: Taux brut de mortalité
  net_migration_rate: Taux de solde migratoire
  growth_rate: Taux d’accroissement
  mean_age: Âge moyen
  mean_age_male: Âge moyen, hommes
  mean_age_female: Âge moyen, femmes
  median_age: Âge médian
  dependency_ratio: Rapport de dépendance total
  young_dependency_ratio: Rapport de dépendance des jeunes
  old_dependency_ratio: Rapport de dépendance des aînés
  base_population: Population initiale
  modelled: Modélisé
  percentile: Centile
  in_migrants: Arrivées d’autres territoires
  out_migrants: Départs vers d’autres territoires
  turnover: Renouvellement des populations particulières
  population_start: Population en début d’année
  population_end: Population en fin d’année
  population_0_19: 0–19 ans
  population_working_age: En âge de travailler
  population_retirement_age: En âge de retraite
  retired_per_100_working: En âge de retraite pour 100 en âge de travailler
  component: Composante
  horizon: Horizon en années
  jump_off: Année de départ
  naive_with_trend: Naïve, avec erreur de tendance
  setting.age_at: Date à laquelle l’âge est pris
  setting.cap_male: Progrès des hommes plafonné
  setting.control: Projection de calage
  setting.moves: Migrations entre territoires
  setting.ends: Année où le progrès s’éteindrait
  setting.mu2: Position du pic, en années d’âge
  setting.a1: Poids des enfants
  setting.pace: Facteur du rythme de progrès
  setting.rotation: Ralentissement annuel aux jeunes âges
  setting.span: Part des âges dans le lissage
  setting.smooth: Âges moyennés au lissage
  setting.smoothing: Âges moyennés au lissage
  setting.tfr_by_order: Fécondité par rang de naissance
  setting.until: Dernière année de changement
  setting.within_groups: Répartition par année d’âge
