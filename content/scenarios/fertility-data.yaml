title: Fertility inputs
description: Foreign schedules, indicators by country, other projections, and the model curves that stand in for observed rates.
tables:
  eurostat:
    data: eurostat/estat_demo_frate.tsv
    holds: fertility rates by age
    download: https://ec.europa.eu/eurostat/databrowser/view/demo_frate
    source: Eurostat (demo_frate)
    rename: {area: country}
    where: {country: [AT, BE, CH, CZ, DE, DK, EL, ES, FI, FR, IT, NL, NO, PT, SE, UK], agedef: COMPLET, year: 2000..2023, age: 15..49}

  czechia-curves:
    file: ../data/model/fertility-czechia.csv
    model_fertility: 15-49
    basis: modelled
    source: Curves fitted to rates of the Human Fertility Database and Eurostat
  germany-curves:
    file: ../data/model/fertility-germany.csv
    model_fertility: 15-49
    basis: modelled
    source: Curves fitted to rates of the Human Fertility Database and Eurostat

  # Single schedules, by age.
  schedules:
    combine:
      - {from: fertility-data/eurostat, where: {country: [CZ, NL], year: [2010]}}
      - {from: fertility-data/eurostat, where: {country: [CH], year: [2021]}}
    fallback:
      file: ../data/model/fertility-schedules.csv
      model_fertility: 15-49
      basis: modelled
      source: Curves fitted to rates of the Human Fertility Database and Eurostat
  czechia-2010: {from: fertility-data/schedules, where: {country: CZ, year: 2010}}
  netherlands-2010: {from: fertility-data/schedules, where: {country: NL, year: 2010}}
  switzerland-2021: {from: fertility-data/schedules, where: {country: CH, year: 2021}}

  countries:
    combine:
      - {from: fertility-data/eurostat, sum: age, set: {indicator: tfr}}
      - {from: fertility-data/eurostat, mean_of: age, set: {indicator: mean_age}}
    dimensions: [country, year, indicator]
    fallback:
      file: ../data/model/fertility-countries.csv
      basis: computed
      source: Calculated from rates of Eurostat (demo_frate)

  # The office's own figure from 1990, which reaches further than the rates by age.
  observed-tfr:
    combine:
      - {file: ../data/official/czso-fertility-1990-2025.csv, column: tfr, source: Czech Statistical Office}
      - {file: ../data/official/hfd-czech-tfr-1950-2021.csv, column: tfr, source: Human Fertility Database}

  # The medium variants of the office's projections before 2018.
  earlier-tfr:
    combine:
      - data: projections/czso-earlier-tfr.csv
        holds: yearly fertility in the projections of 2003, 2009 and 2013; the TFR of their medium variants, with the columns projection (such as czso-2009), year and value
        download: https://csu.gov.cz
      - nesting: [projection, year]
        values:
          czso-2003: {2030: 1.6}
          czso-2009: {2050: 1.7}
          czso-2013: {2013: 1.45, 2050: 1.55}
        source: Zeman (2024), for the earlier projections
  earlier-schedules:
    data: projections/czso-earlier-rates-2050.csv
    holds: fertility rates for 2050 in the projections of 2009 and 2013; of their medium variants, with the columns projection (such as czso-2009), age and value
    download: https://csu.gov.cz
