# Spanish, translated by a language model. `lexis init DIR --language CODE` writes such a file into a site, to be edited.
decimal: ","
thousands: "\u00a0"

# The interface's texts. Keep each %s, %d and {name}; %[2]s takes the second value wherever it stands.
words:
  "%d of %d": "%d de %d"
  "%d series (%s to %s), between %s and %s": "%d series (%s a %s), entre %s y %s"
  "%s %%": "%s %%"
  "%s (right scale)": "%s (escala derecha)"
  "%s and over": "%s y más"
  "%s chances in 1,000": "probabilidad de %s entre 1000"
  "%s chances in 10": "probabilidad de %s entre 10"
  "%s chances in 100": "probabilidad de %s entre 100"
  "%s makes the largest part of the difference in %s: %s persons.":
    "La mayor parte de la diferencia en %[2]s corresponde a %[1]s: %[3]s personas."
  "%s million": "%s millones"
  "%s to %s": "%s a %s"
  "%s, continued": "%s, continuación"
  "%s, for each year of age": "%s, por año de edad"
  "%s, “%s”, is left out.": "%s, «%s», se omite."
  "%s: the population of %s %d was revised by %s persons.": "%s: la población a %s de %d se revisó en %s personas."
  "1 January": "1 de enero"
  "1 July": "1 de julio"
  "31 December": "31 de diciembre"
  "Compare its areas": "Comparar sus partes"
  "Nobody lives here.": "Aquí no vive nadie."
  "So do the downloads that would otherwise be too large.":
    "También las descargas que de otro modo serían demasiado grandes."
  "The area's profile": "El perfil del territorio"
  "The charts show all areas together.": "Los gráficos muestran todos los territorios juntos."
  "The intervals rest on fewer than 200 simulated paths, so their bounds are rough.":
    "Los intervalos se basan en menos de 200 trayectorias simuladas, por lo que sus límites son aproximados."
  "The population of every area in every year (CSV)": "La población de cada territorio en cada año (CSV)"
  "The profile of all areas together": "El perfil de todos los territorios juntos"
  "With so many areas, only the variant {variant} has pyramids and further indicators by year.":
    "Con tantos territorios, solo la variante {variant} tiene pirámides y otros indicadores por año."
  "Within": "Dentro de"
  "Within: {area}": "Dentro de: {area}"
  "[no data]": "[sin datos]"
  "A break is not forecast error. For the editions that start from the earlier count, it is taken out of the observed population before that is judged.":
    "Una ruptura no es un error de previsión. En las ediciones que parten del recuento anterior se descuenta de la población observada antes de evaluarla."
  "A dash marks a year without an observation.": "Un guion marca un año sin observación."
  "A further %s printed numbers are inputs, which never count as reproduced.":
    "Otras %s cifras publicadas son entradas, que nunca cuentan como reproducidas."
  "A marked value differs from the baseline's. A dash means that the setting is not given.":
    "Un valor marcado difiere de la referencia. Un guion indica que el parámetro no se da."
  "A population pyramid, with men on the left and women on the right. The table beside it gives its main numbers.":
    "Una pirámide de población, con los hombres a la izquierda y las mujeres a la derecha. La tabla contigua da sus cifras principales."
  "A scenario with many areas is shown here by its total, so its split is approximate.":
    "Un escenario con muchos territorios figura aquí por su total, así que su descomposición es aproximada."
  "above %s": "por encima de %s"
  "Age": "Edad"
  "Age {age}": "Edad {age}"
  "age {from}": "edad {from}"
  "Aged %d–%d per older person": "De %d–%d años por persona mayor"
  "Aged {age} and over, and not drawn: {counts}.": "De {age} y más años, sin dibujar: {counts}."
  "Aged {old} and over per 100 aged {working}–{last}": "De {old} y más años por 100 de {working}–{last}"
  "Aged {working}–{last}": "{working}–{last} años"
  "Ages": "Edades"
  "ages {from} and over": "{from} y más años"
  "ages {from}–{to}": "{from}–{to} años"
  "All": "Todas"
  "all ages": "todas las edades"
  "All areas": "Todos los territorios"
  "All areas err in the same direction, and no error of an area's own is allowed for.":
    "Todos los territorios se desvían en el mismo sentido, sin error propio de cada uno."
  "All data as a workbook (XLSX)": "Todos los datos en un libro (XLSX)"
  "All editions": "Todas las ediciones"
  "All errors (CSV)": "Todos los errores (CSV)"
  "All figures": "Todas las figuras"
  "All results and downloads": "Todos los resultados y descargas"
  "All shared areas": "Todos los territorios comunes"
  "An error is the projected value less the observed one, so it is positive where the projection was too high. Years without an observation are left as gaps.":
    "Un error es el valor proyectado menos el observado, y es positivo si la proyección fue demasiado alta. Los años sin observación quedan en blanco."
  "An input, taken from its source as it stands.": "Un dato de entrada, tomado tal cual de su fuente."
  "Another %s are constants, fixed by a definition or a ceiling.":
    "Otras %s son constantes, fijadas por una definición o un tope."
  "Appendix": "Anexo"
  "Area": "Territorio"
  "Areas": "Territorios"
  "Areas found: {count}": "Territorios encontrados: {count}"
  "Areas of other projections": "Territorios de otras proyecciones"
  "Areas without a boundary: {count}.": "Territorios sin contorno: {count}."
  "As it was published": "Tal como se publicó"
  "As printed": "Según lo publicado"
  "As published": "Según lo publicado"
  "As released in edition %s": "Tal como se publicó en la edición %s"
  "Assumptions": "Supuestos"
  "At least one result in the table does not match.": "Al menos un resultado de la tabla no coincide."
  "Back to the figure": "Volver a la figura"
  "Back to the published variant": "Volver a la variante publicada"
  "Back to the site": "Volver al sitio"
  "Back to the text": "Volver al texto"
  "Bar chart": "Gráfico de barras"
  "Base population": "Población inicial"
  "Based on:": "Basado en:"
  "Baseline": "Referencia"
  "Basis": "Fundamento"
  "below %s": "por debajo de %s"
  "Births, deaths and migration, {first}–{last}": "Nacimientos, defunciones y migración, {first}–{last}"
  "Born": "Nacidos en"
  "born in {years}": "nacidos en {years}"
  "born in {years} or earlier": "nacidos en {years} o antes"
  "Both editions were calculated from the same files.": "Ambas ediciones se calcularon con los mismos archivos."
  "Break in the series": "Ruptura de la serie"
  "By area": "Por territorio"
  "By growth it ranks {rank} of {count}.": "Por crecimiento ocupa el puesto {rank} de {count}."
  "Calculated from printed or observed inputs.": "Calculado a partir de datos publicados u observados."
  "Calculated here": "Calculado aquí"
  "Calculated independently, and within the tolerance.": "Calculado de forma independiente y dentro de la tolerancia."
  "Calculated with Lexis (version: %s) from the files below. A file with the same SHA-256 checksum is the same file.":
    "Calculado con Lexis (versión: %s) a partir de los archivos siguientes. Un archivo con la misma suma SHA-256 es el mismo archivo."
  "Calibrated": "Calibrado"
  "Cells": "Celdas"
  "Change": "Cambio"
  "Change fertility, life expectancy or migration, and see what becomes of the population.":
    "Cambie la fecundidad, la esperanza de vida o la migración, y vea qué pasa con la población."
  "Change, %s": "Variación, %s"
  "Changed": "Modificado"
  "Changed assumptions": "Supuestos modificados"
  "Changed settings: %d": "Parámetros modificados: %d"
  "Changes are reached in": "Cambios alcanzados en"
  "Checks against the publications": "Cotejo con las publicaciones"
  "Children per woman": "Hijos por mujer"
  "children per woman": "hijos por mujer"
  "Close": "Cerrar"
  "Column chart": "Gráfico de columnas"
  "Compare": "Comparar"
  "Compare other years, ages and variants side by side": "Comparar otros años, edades y variantes"
  "Compare these variants side by side": "Comparar estas variantes"
  "Compared": "Comparada"
  "Compared with": "Comparada con"
  "Comparing {names}.": "Se comparan {names}."
  "Components, projected and observed": "Componentes, proyectados y observados"
  "Computed": "Calculado"
  "Constant": "Constante"
  "Contents": "Índice"
  "Copied.": "Copiado."
  "Copy the code": "Copiar el código"
  "Corrected": "Corregido"
  "Corrected on %s:": "Corregido el %s:"
  "Corrections": "Correcciones"
  "current": "actual"
  "Current site": "Sitio actual"
  "Dark theme": "Tema oscuro"
  "Data and assumptions": "Datos y supuestos"
  "Data table": "Tabla de datos"
  "Data that this site was built without": "Datos sin los que se generó este sitio"
  "Difference": "Diferencia"
  "Differs": "Difiere"
  "differs from the baseline": "difiere de la referencia"
  "Download": "Descargar"
  "Download CSV": "Descargar CSV"
  "Download every comparison as CSV": "Descargar todas las comparaciones en CSV"
  "Download the totals (CSV)": "Descargar los totales (CSV)"
  "Downloads": "Descargas"
  "Each edition against what has been observed since.": "Cada edición frente a lo observado desde entonces."
  "Each edition keeps the numbers that it was released with, at an address that does not change.":
    "Cada edición conserva las cifras con que se publicó, en una dirección que no cambia."
  "Each part is its effect on the error, summed over the years before: too few projected deaths count as positive. What the statistics themselves do not balance is not attributed.":
    "Cada parte es su efecto en el error, sumado en los años anteriores: proyectar pocas defunciones cuenta como positivo. Lo que la propia estadística no cuadra queda sin atribuir."
  "Each picture leads to the figure in its report, with its data and downloads.":
    "Cada imagen lleva a la figura en su informe, con sus datos y descargas."
  "Each published result is set beside the value that this site calculates.":
    "Cada resultado publicado figura junto al valor que calcula este sitio."
  "Edition %s": "Edición %s"
  "Edition %s less edition %s, by cause": "Edición %s menos edición %s, por causa"
  "Edition %s, released %s.": "Edición %s, publicada el %s."
  "edition {name}": "edición {name}"
  "Editions": "Ediciones"
  "Embed": "Insertar"
  "Every cell of its tables": "Cada celda de sus tablas"
  "Every cell of the printed tables beside ours.": "Cada celda de las tablas publicadas junto a la nuestra."
  "Every figure and table states its basis, which is that of its weakest input.":
    "Cada figura y tabla indica su fundamento, que es el de su entrada más débil."
  "Every result in the table is calculated independently, and agrees.":
    "Cada resultado de la tabla se calcula de forma independiente, y coincide."
  "Evidence": "Prueba"
  "Failed": "Fallido"
  "Fan chart": "Gráfico de abanico"
  "Feed of new editions (Atom)": "Canal de nuevas ediciones (Atom)"
  "Fertility": "Fecundidad"
  "Fertility is not assumed, but solved for so that the population meets a target.":
    "La fecundidad no es un supuesto: se calcula para que la población alcance un objetivo."
  "Fertility, migration and life expectancy": "Fecundidad, migración y esperanza de vida"
  "Figure": "Figura"
  "Figures": "Figuras"
  "Figures and tables": "Figuras y tablas"
  "File": "Archivo"
  "Files and their checksums": "Archivos y sus sumas de control"
  "Find an area": "Buscar un territorio"
  "Find an area, see how its population changes, and set it beside the others.":
    "Busque un territorio, vea cómo cambia su población y compárelo con los demás."
  "First year": "Primer año"
  "For %d the projection gave %s, against the %s observed.": "Para %d la proyección daba %s, frente a %s observados."
  "For %s %d it projected %s people (variant: %s), and %s were observed.":
    "Para el %s de %d proyectó %s habitantes (variante: %s), y se observaron %s."
  "Forecast error": "Error de previsión"
  "Forecast errors, year by year": "Errores de previsión, año por año"
  "Fourth variant": "Cuarta variante"
  "from": "de"
  "From %s in %s, the population reaches a low of %s in %s, and is %s in %s.":
    "Desde %s en %s, la población alcanza un mínimo de %s en %s, y es de %s en %s."
  "From %s in %s, the population reaches a peak of %s in %s, and is %s in %s.":
    "Desde %s en %s, la población alcanza un máximo de %s en %s, y es de %s en %s."
  "from %s to %s": "de %s a %s"
  "Further observed data": "Otros datos observados"
  "General": "General"
  "Go to the home page": "Ir al inicio"
  "highest %s": "máximo %s"
  "Highest first": "De mayor a menor"
  "Home page": "Inicio"
  "How it is calculated": "Cómo se calcula"
  "How many people?": "¿Cuántos habitantes?"
  "How old?": "¿De qué edad?"
  "How projections differ in their results and their assumptions, and which assumption makes the difference.":
    "En qué difieren las proyecciones en resultados y supuestos, y qué supuesto marca la diferencia."
  "How sure?": "¿Con qué certeza?"
  "How to cite": "Cómo citar"
  "In %d it lay above even the range that had been given 95 chances in 100.":
    "En %d quedó incluso por encima del rango con probabilidad de 95 entre 100."
  "In %d it lay below even the range that had been given 95 chances in 100.":
    "En %d quedó incluso por debajo del rango con probabilidad de 95 entre 100."
  "In %d it lay inside the range that had been given 8 chances in 10.":
    "En %d quedó dentro del rango con probabilidad de 8 entre 10."
  "In %d it lay outside the range that had been given 8 chances in 10, but inside that of 95 in 100.":
    "En %d quedó fuera del rango con probabilidad de 8 entre 10, pero dentro del de 95 entre 100."
  "in %s": "en %s"
  "In one year": "En un año"
  "In so small a population, chance alone can outweigh the projected change.":
    "En una población tan pequeña, el azar puede pesar más que el cambio proyectado."
  "In the range": "Dentro del rango"
  "In {year} the published variant has {people} people. Move a slider to depart from it.":
    "En {year} la variante publicada tiene {people} habitantes. Mueva un control para apartarse de ella."
  "In {year}, {variant} has as many people as {baseline}.":
    "En {year}, {variant} tiene tantas personas como {baseline}."
  "In {year}, {variant} has {gap} fewer people than {baseline}.":
    "En {year}, {variant} tiene {gap} personas menos que {baseline}."
  "In {year}, {variant} has {gap} more people than {baseline}.":
    "En {year}, {variant} tiene {gap} personas más que {baseline}."
  "Indicator": "Indicador"
  "Indicators in {year}": "Indicadores en {year}"
  "Input": "Entrada"
  "Input files": "Archivos de entrada"
  "Inputs and checksums": "Entradas y sumas de control"
  "It cannot be calculated without further data.": "No puede calcularse sin más datos."
  "It is shown in its original language:": "Se muestra en su idioma original:"
  "Kept as it was released on %s.": "Se conserva tal como se publicó el %s."
  "Known not to match, even if a value comes close; what is known of the cause is given.":
    "Se sabe que no coincide, aunque algún valor se acerque; se indica lo que se sabe de la causa."
  "Language": "Idioma"
  "Largest difference": "Mayor diferencia"
  "Last year": "Último año"
  "Latest": "Última"
  "Level": "Nivel"
  "Licences": "Licencias"
  "Life expectancy, years": "Esperanza de vida, años"
  "Line chart": "Gráfico de líneas"
  "Line chart with a range": "Gráfico de líneas con rango"
  "lowest %s": "mínimo %s"
  "Lowest first": "De menor a mayor"
  "Made with Lexis.": "Hecho con Lexis."
  "Made with Lexis. Licences of the chart library and the font":
    "Hecho con Lexis. Licencias de la biblioteca de gráficos y de la tipografía"
  "Main indicators": "Principales indicadores"
  "Main menu": "Menú principal"
  "Map": "Mapa"
  "Map of {title}. The ranking has the same values.": "Mapa: {title}. La clasificación tiene los mismos valores."
  "Map. Number of areas in each class: %s.": "Mapa. Número de territorios por clase: %s."
  "Median age": "Edad mediana"
  "Metadata": "Metadatos"
  "Middle estimate": "Estimación central"
  "middle estimate": "estimación central"
  "Migration": "Migración"
  "Migration is not assumed, but solved for so that the population meets a target.":
    "La migración no es un supuesto: se calcula para que la población alcance un objetivo."
  "million": "millones"
  "Misprint": "Errata"
  "Misprinted results": "Resultados con erratas"
  "Modelled": "Modelizado"
  "More about this site": "Más sobre este sitio"
  "More indicators": "Más indicadores"
  "Mortality": "Mortalidad"
  "Net migrants a year": "Saldo migratorio anual"
  "New in this edition: %s.": "Nuevo en esta edición: %s."
  "Newly used": "Nuevo"
  "Next report": "Informe siguiente"
  "No data": "Sin datos"
  "No longer in this edition: %s.": "Ya no figura en esta edición: %s."
  "No longer used": "Ya no se usa"
  "No score": "Sin puntuación"
  "No score is given across such a gap.": "No se puntúa a través de un hueco así."
  "No value": "Sin valor"
  "Nobody knows future births, deaths and migration, so the projection is calculated on several sets of assumptions, called variants. They end between %s and %s people.":
    "Nadie conoce los nacimientos, defunciones y migraciones futuros. Por eso la proyección se calcula con varios conjuntos de supuestos, llamados variantes. Terminan entre %s y %s habitantes."
  "None": "Ninguna"
  "Nor is a part once its observations have a gap, as these do: %s.":
    "Tampoco se atribuye una parte cuando sus observaciones tienen un hueco, como aquí: %s."
  "Not attributed": "Sin atribuir"
  "Not checkable": "No comprobable"
  "not set": "sin definir"
  "Notes": "Notas"
  "Notes and sources": "Notas y fuentes"
  "Notes on the figures and tables": "Notas sobre las figuras y tablas"
  "Nothing that it projects has been observed yet.": "Aún no se ha observado nada de lo que proyecta."
  "Nothing was found.": "No se encontró nada."
  "Number": "Número"
  "Number in the text": "Cifra del texto"
  "Numbers to show": "Cifras que mostrar"
  "Observed above the range": "Observado por encima del rango"
  "Observed below the range": "Observado por debajo del rango"
  "Observed file": "Archivo observado"
  "Observed files for which stand-ins were used": "Archivos observados para los que se usaron sustitutos"
  "Observed, without the break": "Observado, sin la ruptura"
  "Observed: %s.": "Observado: %s."
  "Official figures": "Cifras oficiales"
  "Official figures: %s": "Cifras oficiales: %s"
  "Official: %s": "Oficial: %s"
  "Old age from": "Edad avanzada desde"
  "On %s %d, the population was %s.": "A %s de %d, la población era de %s."
  "Only the areas that both variants have are counted.": "Solo se cuentan los territorios que tienen ambas variantes."
  "Open a variant to see its settings.": "Abra una variante para ver sus parámetros."
  "Open the figure alone": "Abrir solo la figura"
  "Order": "Orden"
  "Other": "Otras"
  "Other remarks on the publications": "Otras observaciones sobre las publicaciones"
  "Other reports": "Otros informes"
  "Ours": "Nuestro valor"
  "Outcome": "Conclusión"
  "Outcomes": "Conclusiones"
  "Outside the tolerance, and not explained.": "Fuera de la tolerancia y sin explicar."
  "Over time": "A lo largo del tiempo"
  "Overlaid": "Superpuestas"
  "own calculation": "elaboración propia"
  "Page not found": "Página no encontrada"
  "Panels": "Paneles"
  "Part": "Parte"
  "Part of this page is missing, because the site was built without these data:":
    "Falta parte de esta página, porque el sitio se generó sin estos datos:"
  "Parts of the gap": "Partes de la diferencia"
  "Past births are calculated from rates and populations.":
    "Los nacimientos pasados se calculan a partir de tasas y poblaciones."
  "Past deaths are calculated from rates and populations.":
    "Las defunciones pasadas se calculan a partir de tasas y poblaciones."
  "Past net migration is the change that births and deaths do not explain, so it includes corrections to the count.":
    "El saldo migratorio pasado es el cambio que nacimientos y defunciones no explican, por lo que incluye correcciones del recuento."
  "Paste this code into your own page.": "Pegue este código en su página."
  "Pause": "Pausa"
  "People of retirement age per 100 of working age": "Personas en edad de jubilación por 100 en edad de trabajar"
  "per 1,000": "por 1000"
  "per 1,000 persons": "por 1000 personas"
  "per 100": "por 100"
  "per 100 aged 20–64": "por 100 de 20–64 años"
  "Per cent": "Porcentaje"
  "per cent": "por ciento"
  "Per cent of the gap": "Porcentaje de la diferencia"
  "per person": "por persona"
  "percentage points": "puntos porcentuales"
  "percentiles": "percentiles"
  "Permanent link": "Enlace permanente"
  "Persons": "Personas"
  "persons": "personas"
  "Persons per year of age": "Personas por año de edad"
  "Place": "Lugar"
  "Play": "Reproducir"
  "Population": "Población"
  "Population by sex and age": "Población por sexo y edad"
  "Population by sex and age in {year}": "Población por sexo y edad en {year}"
  "Population by sex and age on {day} {year}": "Población por sexo y edad a {day} de {year}"
  "Population by sex and age, %s and %s": "Población por sexo y edad, %s y %s"
  "Population in %d": "Población en %d"
  "Population in {year}": "Población en {year}"
  "Population on %s": "Población a %s"
  "Population on %s, projected and observed": "Población a %s, proyectada y observada"
  "Population projection": "Proyección de población"
  "Population pyramid": "Pirámide de población"
  "Populations are those of %s. Births, deaths and migration are those of the twelve months that follow.":
    "Las poblaciones son las del %s. Nacimientos, defunciones y migración son los de los doce meses siguientes."
  "Populations are those of {day}.": "Las poblaciones son las del {day}."
  "Previous report": "Informe anterior"
  "Print or save as PDF": "Imprimir o guardar como PDF"
  "Print version": "Versión para imprimir"
  "Printed table": "Tabla publicada"
  "Projected less observed": "Proyectado menos observado"
  "Projection": "Proyección"
  "Publications": "Publicaciones"
  "Published": "Publicada"
  "Published tables of results": "Tablas de resultados publicadas"
  "Rank": "Puesto"
  "Ranking": "Clasificación"
  "Read the report": "Leer el informe"
  "References": "Referencias"
  "Released %s": "Publicada el %s"
  "Remainder": "Resto"
  "Replication": "Réplica"
  "Report": "Informe"
  "Reports": "Informes"
  "Reproduced": "Reproducido"
  "Rests on a fitted schedule that stands in for observed data.":
    "Se basa en un perfil ajustado que sustituye a datos observados."
  "Results": "Resultados"
  "Results and assumptions against those of edition %s, and the causes of the difference.":
    "Resultados y supuestos frente a los de la edición %s, y causas de la diferencia."
  "Results:": "Resultados:"
  "Retirement age": "Edad de jubilación"
  "Scatter plot": "Diagrama de dispersión"
  "Search": "Buscar"
  "Search the reports, figures and tables": "Buscar en los informes, figuras y tablas"
  "See note": "Véase la nota"
  "See notes": "Véanse las notas"
  "Setting": "Parámetro"
  "Settings that are the same": "Parámetros iguales"
  "Settings that differ": "Parámetros que difieren"
  "Shaded: {baseline}.": "Sombreado: {baseline}."
  "Share aged %d and over": "Proporción de %d y más años"
  "Show more": "Mostrar más"
  "Showing {shown} of {count}.": "Se muestran {shown} de {count}."
  "Single numbers, in tables and in the text": "Cifras sueltas, en tablas y en el texto"
  "Size and age of the population on %s": "Tamaño y edad de la población a %s"
  "Skip to the content": "Saltar al contenido"
  "Some checks fail: the site's results are no longer within the tolerance of the published ones.":
    "Algunas comprobaciones fallan: los resultados del sitio ya no están dentro de la tolerancia de los publicados."
  "Some variants are not offered, because this site was built without their data:":
    "Faltan algunas variantes, porque este sitio se generó sin sus datos:"
  "Something behind these numbers was fitted to a published result.":
    "Algo detrás de estas cifras se ajustó a un resultado publicado."
  "Source: %s.": "Fuente: %s."
  "Source: own calculation.": "Fuente: elaboración propia."
  "Source: the inputs of this site.": "Fuente: los datos de entrada de este sitio."
  "Sources": "Fuentes"
  "Sources and licences": "Fuentes y licencias"
  "Sources and references": "Fuentes y referencias"
  "Sources as for %s.": "Mismas fuentes que %s."
  "Sources of the figures and tables": "Fuentes de las figuras y tablas"
  "Stacked area chart": "Gráfico de áreas apiladas"
  "Start from the variant": "Variante de partida"
  "Table": "Tabla"
  "Tables": "Tablas"
  "The address names a variant that is not here: {name}.": "La dirección indica una variante que no está aquí: {name}."
  "The ages of migrants follow a Rogers–Castro model schedule.":
    "Las edades de los migrantes siguen un perfil modelo de Rogers y Castro."
  "The areas are scaled to a projection of their whole.": "Los territorios se ajustan a una proyección de su conjunto."
  "The areas compared": "Los territorios comparados"
  "The base population is split by sex with a model.": "La población inicial se reparte por sexo con un modelo."
  "The base populations have different top ages, so ages are compared up to the group that they share: {age} and over.":
    "Las poblaciones iniciales tienen distinta edad máxima; se compara hasta el grupo común: {age} y más."
  "The basis of each (CSV)": "El fundamento de cada una (CSV)"
  "The calculation here is calibrated on published results, so agreement is no independent check.":
    "Este cálculo está calibrado con resultados publicados, así que coincidir no es una comprobación independiente."
  "The CSV files hold every year and variant, with the numbers as they were frozen. The ZIP file adds the remaining tables and the scenario files.":
    "Los archivos CSV contienen todos los años y variantes, con las cifras fijadas. El archivo ZIP añade las demás tablas y los archivos de escenario."
  "The data are too large for a sheet; they are in %s.": "Los datos no caben en una hoja; están en %s."
  "The data could not be loaded. Reload the page to try again.":
    "No se pudieron cargar los datos. Vuelva a cargar la página."
  "The data of these variants could not be loaded. Reload the page to try again.":
    "No se pudieron cargar los datos de estas variantes. Vuelva a cargar la página."
  "The download has the areas in between: %s.": "La descarga contiene los territorios intermedios: %s."
  "The edition itself": "La propia edición"
  "The forecast error is %s persons, or %s per cent.": "El error de previsión es de %s personas, o un %s por ciento."
  "The intervals allow only for the uncertainty of the population.":
    "Los intervalos solo tienen en cuenta la incertidumbre de la población."
  "The intervals leave out errors in the starting population and in the age patterns.":
    "Los intervalos omiten los errores de la población inicial y de los perfiles por edad."
  "The intervals take fertility as certain.": "Los intervalos dan por cierta la fecundidad."
  "The intervals take migration as certain in the areas that have none.":
    "Los intervalos dan por cierta la migración en los territorios que no la tienen."
  "The intervals take migration as certain.": "Los intervalos dan por cierta la migración."
  "The intervals take mortality as certain.": "Los intervalos dan por cierta la mortalidad."
  "The main indicators of each scenario.": "Los principales indicadores de cada escenario."
  "The methods were refitted without any stated path of fertility or life expectancy.":
    "Los métodos se reajustaron sin trayectoria fijada de fecundidad ni de esperanza de vida."
  "The official figure for %d is %s.": "La cifra oficial para %d es de %s."
  "The parts in {year}, {ages}": "Las partes en {year}, {ages}"
  "The parts pull in opposite directions and partly cancel, so they are not given as shares of the gap.":
    "Las partes actúan en sentidos opuestos y se compensan en parte, por lo que no se dan como porcentaje de la diferencia."
  "The population falls from %s in %s to %s in %s.": "La población baja de %s en %s a %s en %s."
  "The population falls from {from} in {first} to {to} in {last}, by {percent} %.":
    "La población baja de {from} en {first} a {to} en {last}, un {percent} %."
  "The population grows from %s in %s to %s in %s.": "La población crece de %s en %s a %s en %s."
  "The population grows from {from} in {first} to {to} in {last}, by {percent} %.":
    "La población crece de {from} en {first} a {to} en {last}, un {percent} %."
  "The population is {from} in {first} and {to} in {last}.":
    "La población es de {from} en {first} y de {to} en {last}."
  "The population of %s %s is now put at %s, which is %s fewer than in edition %s.":
    "La población a %s de %s se estima ahora en %s, %s menos que en la edición %s."
  "The population of %s %s is now put at %s, which is %s more than in edition %s.":
    "La población a %s de %s se estima ahora en %s, %s más que en la edición %s."
  "The population of %s %s is put at %s, as in edition %s.":
    "La población a %s de %s se estima en %s, como en la edición %s."
  "The population stayed between the low and the high variant in %d of the %d years observed.":
    "La población se mantuvo entre las variantes baja y alta en %d de los %d años observados."
  "The population stays close to %s from %s to %s.": "La población se mantiene cerca de %s de %s a %s."
  "The population was between the low and the high variant.": "La población quedó entre las variantes baja y alta."
  "The population was outside the range of the low and the high variant.":
    "La población quedó fuera del rango de las variantes baja y alta."
  "The presets of uncertainty were set with hindsight, and the past data are today's revised ones.":
    "Los ajustes predefinidos de la incertidumbre se fijaron a posteriori, y los datos pasados son los revisados de hoy."
  "The projection is run again with every mix of the two variants' base population, fertility, mortality and migration. Each part is the mean effect of changing that one, so the parts add up to the gap.":
    "La proyección se repite con cada combinación de población inicial, fecundidad, mortalidad y migración de las dos variantes. Cada parte es el efecto medio de cambiarla, así que las partes suman la diferencia."
  "The projection was repeated many times, with chance departures from its assumptions. The bands show where the results fall: the darker the band, the nearer to the middle. The real population can still lie outside them.":
    "La proyección se repitió muchas veces, con desvíos al azar de sus supuestos. Las bandas muestran dónde caen los resultados: cuanto más oscuras, más cerca del centro. La población real aún puede quedar fuera."
  "The projection was run again with the base population and the three components of the two editions swapped in every order, and the effects averaged (Shapley values).":
    "La proyección se repitió intercambiando en todos los órdenes la población inicial y los tres componentes de las dos ediciones, y promediando los efectos (valores de Shapley)."
  "The projection, which starts from %s in %s, puts it at %s in %s.":
    "La proyección, que parte de %s en %s, la sitúa en %s en %s."
  "The publication is wrong; the evidence is given.": "La publicación es errónea; se da la prueba."
  "The published variant is shaded.": "La variante publicada está sombreada."
  "The pyramid stacks the population by age, with the youngest at the bottom. Large and small generations move up as the years pass.":
    "La pirámide apila la población por edad, con los más jóvenes abajo. Las generaciones grandes y pequeñas suben con los años."
  "The range of 8 chances in 10 held it in %d of the %d years observed.":
    "El rango con probabilidad de 8 entre 10 la contuvo en %d de los %d años observados."
  "The range runs between the low and the high variant.": "El rango va de la variante baja a la alta."
  "The remainder is what running the projection again does not reproduce: an edition's results may come from another version of Lexis, and areas taken as one do not project exactly as they do apart.":
    "El resto es lo que un nuevo cálculo no reproduce: los resultados de una edición pueden venir de otra versión de Lexis, y los territorios unidos no evolucionan exactamente igual que por separado."
  "The search index could not be loaded.": "No se pudo cargar el índice de búsqueda."
  "The settings are the same. Any difference comes from the files and scenarios that they name.":
    "Los parámetros son iguales. Toda diferencia procede de los archivos y escenarios que indican."
  "The site on the day of release, with all its pages, figures and downloads.":
    "El sitio el día de la publicación, con todas sus páginas, figuras y descargas."
  "The table agrees, but some of it follows from something fitted to published results.":
    "La tabla coincide, pero deriva en parte de algo ajustado a resultados publicados."
  "The text of this page has not been translated. It is shown in its original language:":
    "El texto de esta página no se ha traducido. Se muestra en su idioma original:"
  "The top bar is ages {age} and over": "La barra superior es la de {age} y más años"
  "The two editions have the same population in every year.":
    "Las dos ediciones tienen la misma población todos los años."
  "The two editions share no year, so only their assumptions can be compared.":
    "Las dos ediciones no comparten ningún año; solo pueden compararse sus supuestos."
  "The variants count their populations on different days (%s), so part of the gap is the time between.":
    "Las variantes cuentan su población en días distintos (%s), por lo que parte de la diferencia se debe a ese desfase."
  "The variants cover different years, and are compared on those that they share: {first} to {last}.":
    "Las variantes abarcan años distintos y se comparan en los que comparten: de {first} a {last}."
  "The variants have different areas, and are compared on those that they share: {areas}.":
    "Las variantes tienen territorios distintos y se comparan en los que comparten: {areas}."
  "The variants have no area in common, so their totals are compared.":
    "Las variantes no comparten ningún territorio, así que se comparan sus totales."
  "The version of Lexis changed from %s to %s.": "La versión de Lexis pasó de %s a %s."
  "The website lists every comparison, with the reason for each difference.":
    "El sitio web enumera cada comparación, con el motivo de cada diferencia."
  "The whole edition (ZIP)": "La edición completa (ZIP)"
  "The working ages run from 20 to the retirement age that you chose, in both lines and in every year.":
    "Las edades de trabajo van de los 20 años a la edad de jubilación elegida, en ambas líneas y todos los años."
  "The young, the working ages and the retirement ages": "Jóvenes, edades de trabajo y edades de jubilación"
  "There are %s that the population in %s will be between %s and %s.":
    "Hay una %s de que la población en %s esté entre %s y %s."
  "There is a newer one:": "Hay una más reciente:"
  "There is no area “{name}” in this projection.": "No hay ningún territorio «{name}» en esta proyección."
  "There is no page at this address. It may have moved, or the link may be mistyped.":
    "No hay ninguna página en esta dirección. Puede que se haya movido o que el enlace sea erróneo."
  "There is nothing to compare yet. It takes two variants of a population projection that share a year.":
    "Aún no hay nada que comparar. Hacen falta dos variantes de una proyección que compartan un año."
  "These concern headings, formulas and wording, and are not counted among the results.":
    "Se refieren a títulos, fórmulas y redacción, y no cuentan entre los resultados."
  "These variants share no year, so they cannot be compared. Choose others.":
    "Estas variantes no comparten ningún año y no se pueden comparar. Elija otras."
  "Third variant": "Tercera variante"
  "This edition has no low and high variant, and so no range.":
    "Esta edición no tiene variantes baja y alta, y por tanto no tiene rango."
  "This edition is kept as it was released. There is a newer one:":
    "Esta edición se conserva tal como se publicó. Hay una más reciente:"
  "This page as it is now": "Esta página en la actualidad"
  "This page needs JavaScript.": "Esta página necesita JavaScript."
  "This scenario gives the same numbers in Lexis:": "Este escenario da las mismas cifras en Lexis:"
  "This site holds no results against published numbers.":
    "Este sitio no coteja ningún resultado con cifras publicadas."
  "This site was built without the data for it.": "Este sitio se generó sin los datos necesarios."
  "This site was built without these data: %s.": "Este sitio se generó sin estos datos: %s."
  "This site was made with Lexis, which is free software under the MIT licence. Its pages use these libraries and typefaces, each under its own licence:":
    "Este sitio se hizo con Lexis, software libre con licencia MIT. Sus páginas usan estas bibliotecas y tipografías, cada una con su propia licencia:"
  "This variant has been dropped.": "Esta variante se ha retirado."
  "This variant is new.": "Esta variante es nueva."
  "thousands of persons": "miles de personas"
  "to": "a"
  "Tolerance": "Tolerancia"
  "Total fertility by birth order": "Fecundidad por orden de nacimiento"
  "Track record": "Historial de aciertos"
  "under %s": "menos de %s"
  "UN estimate": "Estimación de la ONU"
  "Under each value is its difference from the baseline.": "Bajo cada valor figura su diferencia con la referencia."
  "Under {working}": "Menos de {working} años"
  "Unit: %s.": "Unidad: %s."
  "Use the arrow keys to read the values.": "Use las flechas para leer los valores."
  "Used in:": "Se usa en:"
  "Value": "Valor"
  "Values: %s.": "Valores: %s."
  "Variant": "Variante"
  "Variant: %s": "Variante: %s"
  "Variant: {variant}": "Variante: {variant}"
  "Variants side by side": "Variantes comparadas"
  "Variants to compare": "Variantes que comparar"
  "View": "Vista"
  "What a number rests on": "En qué se basa una cifra"
  "What changed in edition %s": "Qué cambió en la edición %s"
  "What changed since edition %s": "Cambios desde la edición %s"
  "What if?": "¿Y si…?"
  "What the numbers on this site rest on, and the terms on which they may be used.":
    "En qué se basan las cifras de este sitio y cómo pueden usarse."
  "What the numbers rest on": "En qué se basan las cifras"
  "What was calibrated": "Qué se calibró"
  "What you calculate here is your own, and is not part of the published projection.":
    "Lo que calcule aquí es suyo y no forma parte de la proyección publicada."
  "Where it differs from: %s": "Diferencias con: %s"
  "Where the error in the population on %s came from": "De dónde vino el error de la población a %s"
  "Where the observations fell among the simulated futures":
    "Dónde quedaron las observaciones entre los futuros simulados"
  "Whole gap": "Diferencia total"
  "Why they differ": "Por qué difieren"
  "With JavaScript each area has a profile with charts.":
    "Con JavaScript cada territorio tiene un perfil con gráficos."
  "With JavaScript you can choose the variants, the indicator and the year.":
    "Con JavaScript puede elegir las variantes, el indicador y el año."
  "With your assumptions there are {people} people in {year}, as many as published.":
    "Con sus supuestos hay {people} habitantes en {year}, tantos como lo publicado."
  "With your assumptions there are {people} people in {year}, {gap} fewer than published.":
    "Con sus supuestos hay {people} habitantes en {year}, {gap} menos que lo publicado."
  "With your assumptions there are {people} people in {year}, {gap} more than published.":
    "Con sus supuestos hay {people} habitantes en {year}, {gap} más que lo publicado."
  "Within the tolerance, but it follows from something fitted to published results.":
    "Dentro de la tolerancia, pero deriva de algo ajustado a resultados publicados."
  "Without the break in the series, that would be %s.": "Sin la ruptura de la serie serían %s."
  "Working age from": "Edad de trabajo desde"
  "Year": "Año"
  "Year shown": "Año mostrado"
  "years": "años"
  "Your assumptions": "Sus supuestos"
  "Your changes are added to the variant's own assumptions, in equal steps until the year that you chose, and in full from then on. Births and deaths keep their age patterns. Further migrants have a standard pattern of ages, in which most are young adults. The address of this page keeps your choices.":
    "Sus cambios se suman a los supuestos de la variante, en pasos iguales hasta el año elegido y por completo desde entonces. Nacimientos y defunciones conservan su perfil por edad. Los migrantes adicionales siguen un perfil típico, sobre todo de adultos jóvenes. La dirección de esta página guarda su elección."
  "Your population less the published one, by cause": "Su población menos la publicada, por causa"
  "Yours": "La suya"
  "{day} {month name}": "{day}/{month}"
  "{day} {month name} {year}": "{day}/{month}/{year}"
  "{indicator} on {day}, {first}–{last}": "{indicator} a {day}, {first}–{last}"
  "{indicator}, {first}–{last}": "{indicator}, {first}–{last}"
  "{indicator}: difference from {baseline}": "{indicator}: diferencia con {baseline}"
  "{indicator}: {variant} less {baseline}": "{indicator}: {variant} menos {baseline}"
  "{old} and over": "{old} y más años"
  "{variant} less {baseline}, {ages}": "{variant} menos {baseline}, {ages}"
  "{yours} in {year}; published: {published}": "{yours} en {year}; publicado: {published}"
  "“%s”": "«%s»"
  "“%s” now reads “%s”.": "«%s» dice ahora «%s»."
  "“10–50” means that between 10 and 50 in every 100 simulated futures were lower than what was observed. Sound intervals put 8 observations in 10 between 10 and 90, but neighbouring years tend to miss together.":
    "«10–50» significa que entre 10 y 50 de cada 100 futuros simulados fueron inferiores a lo observado. Unos buenos intervalos sitúan 8 de cada 10 observaciones entre 10 y 90, pero los años vecinos suelen fallar a la vez."

# How dimensions and their labels are shown.
labels:
  year: Año
  sex: Sexo
  age: Edad
  area: Territorio
  country: País
  cohort: Generación
  variant: Variante
  indicator: Indicador
  order: Orden de nacimiento
  flow: Flujo
  grade: Curso
  school: Escuela
  education: Educación
  total: Total
  male: Hombres
  female: Mujeres
  sex.total: Ambos sexos
  low: Baja
  medium: Media
  high: Alta
  observed: Observado
  no_migration: Sin migración
  lower: Límite inferior
  upper: Límite superior
  population: Población
  population_male: Hombres
  population_female: Mujeres
  population_0_14: 0–14 años
  population_15_64: 15–64 años
  population_65_plus: 65 y más años
  population_85_plus: 85 y más años
  share_0_14: Proporción de 0–14 años
  share_15_64: Proporción de 15–64 años
  share_65_plus: Proporción de 65 y más años
  births: Nacidos vivos
  deaths: Defunciones
  natural_change: Saldo vegetativo
  immigrants: Inmigrantes
  emigrants: Emigrantes
  net_migration: Saldo migratorio
  total_change: Variación total
  fertility: Fecundidad
  mortality: Mortalidad
  migration: Migración
  tfr: Indicador coyuntural de fecundidad
  mean_age_at_birth: Edad media a la maternidad
  e0: Esperanza de vida al nacer
  e0_male: Esperanza de vida, hombres
  e0_female: Esperanza de vida, mujeres
  birth_rate: Tasa bruta de natalidad
  death_rate: Tasa bruta de mortalidad
  net_migration_rate: Tasa de migración neta
  growth_rate: Tasa de crecimiento
  mean_age: Edad media
  mean_age_male: Edad media, hombres
  mean_age_female: Edad media, mujeres
  median_age: Edad mediana
  dependency_ratio: Tasa de dependencia total
  young_dependency_ratio: Tasa de dependencia juvenil
  old_dependency_ratio: Tasa de dependencia de mayores
  base_population: Población inicial
  modelled: Modelizado
  percentile: Percentil
  in_migrants: Llegadas de otros territorios
  out_migrants: Salidas a otros territorios
  turnover: Renovación de poblaciones especiales
  population_start: Población al inicio del año
  population_end: Población al final del año
  population_0_19: 0–19 años
  population_working_age: En edad de trabajar
  population_retirement_age: En edad de jubilación
  retired_per_100_working: En edad de jubilación por 100 en edad de trabajar
  component: Componente
  horizon: Años vista
  jump_off: Año de partida
  naive_with_trend: Ingenuo, con error de tendencia
  setting.age_at: Momento en que se toma la edad
  setting.cap_male: Mejora de los hombres limitada
  setting.control: Proyección de control
  setting.moves: Migraciones entre territorios
  setting.ends: Año en que la mejora se extinguiría
  setting.mu2: Posición del máximo, años de edad
  setting.a1: Peso de los niños
  setting.pace: Factor del ritmo de mejora
  setting.rotation: Desaceleración anual en edades jóvenes
  setting.span: Proporción de edades en el suavizado
  setting.smooth: Edades promediadas al suavizar
  setting.smoothing: Edades promediadas al suavizar
  setting.tfr_by_order: Fecundidad por orden de nacimiento
  setting.until: Último año de cambio
  setting.within_groups: Reparto en edades simples
