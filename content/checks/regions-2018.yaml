claims: ../data/printed/claims.csv

# Counts must agree exactly, and rates to their printed decimal.
tables:
  table-1:
    printed: ../data/printed/regions-2018/table-1.csv
    cells:
      - where:
          level: nuts3
          indicator: [population_1_july, population_31_december, marriages, divorces, live_births, abortions, deaths, infant_deaths, neonatal_deaths, net_migration]
        outcome: input
  table-2:
    printed: ../data/printed/regions-2018/table-2.csv
    cells:
      - where:
          indicator: [population_1_july, population_31_december, marriages, divorces, live_births, abortions, deaths, net_migration]
        outcome: input

numbers:
  population-1-january:
    quantity: Population on 1 January 2018, as the base of the 2018 projection, against the regions' year-end populations less their increase
    printed: 10610055
    unit: persons
    ours: {from: regions-2018/indicators, where: {level: country, area: Czech Republic, indicator: population_1_january}}
