title: Large Czech towns in 2018
description: The vital statistics of the towns with more than 50,000 inhabitants.
model: vital-statistics
counts:
  file: ../data/printed/regions-2018/table-2.csv
  source: Czech Statistical Office, as printed by Havel (2019)
  where:
    indicator: [population_1_july, population_31_december, marriages, divorces, live_births, abortions, deaths, net_migration]
  rename: {town: area}
