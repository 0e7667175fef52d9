title: Czech fertility by age and birth order, 1950–2022
description: Observed rates, scaled to the Czech Statistical Office's total fertility from 1990.
model: fertility-history
ages: 15-49
rates:
  combine:
    - data: hfd/asfrRR.txt
      holds: fertility rates by age
      download: https://www.humanfertility.org
      source: Human Fertility Database
      where: {area: CZE, year: 1950..2017, age: 15..49}
      fallback: {from: fertility-data/czechia-curves, where: {year: 1950..2017}, sum: order}
    - from: fertility-data/eurostat
      where: {country: CZ, year: 2018..2022}
      fallback: {from: fertility-data/czechia-curves, where: {year: 2018..2022}, sum: order}
tfr:
  file: ../data/official/czso-fertility-1990-2025.csv
  column: tfr
  source: Czech Statistical Office
by_order:
  data: hfd/CZEasfrRRbo.txt
  holds: Czech fertility rates by age and birth order
  download: https://www.humanfertility.org
  source: Human Fertility Database
  where: {age: 15..49}
  groups: {order: {1: [1], 2: [2], 3: [3], 4+: [4, 5+]}}
  fallback: fertility-data/czechia-curves
# These apply to the years that the file by birth order does not reach.
first_births:
  share:
    combine:
      - calculate: first / all
        with:
          first: {file: ../data/official/hfd-czech-tfr-1950-2021.csv, column: tfr1}
          all: {file: ../data/official/hfd-czech-tfr-1950-2021.csv, column: tfr}
      - {values: {2022: 0.781}, apply: value / 1.617} # Zeman (2024)
  mean_age: {file: ../data/official/czso-fertility-1990-2025.csv, column: mean_age_first_birth}
