title: Population projections
description: >-
  How many people will live in Czechia, and how old will they be? Published projections of its population, education and
  schools are calculated again here from their stated assumptions, and checked against the published results.
languages: [en, cs]
bulletin: czso-2023
footer:
  - An independent recalculation. It is not a publication of the Czech Statistical Office, or of the authors whose work it follows.
licence: >-
  The texts of this site and the results calculated for it are under the MIT licence. Figures quoted from publications and
  official sources remain their publishers'; cite the publisher when you use them.
home:
  scenario: czso-2023
  variants: [medium, low, high]
  official: {file: data/official/czso-2023-results.csv, column: population_1jan, source: Czech Statistical Office}
track_record:
  observed:
    data: czso/observed-totals.csv
    holds: Czech population, births, deaths, migration and life expectancy since 2018
    download: https://csu.gov.cz
    source: Czech Statistical Office
    relabel: {indicator: {population_1jan: population}}
    caveat: &rounded Some of the observed deaths and net migration from 2021 on are rounded.
    fallback:
      combine:
        - {file: data/official/czso-observed-totals.csv, relabel: {indicator: {population_1jan: population}}}
        - {file: data/official/czso-fertility-1990-2025.csv, where: {indicator: [births, tfr]}}
      source: Czech Statistical Office
      caveat: *rounded
  breaks:
    - {title: The census of 2021, year: 2021, change: -206941}
