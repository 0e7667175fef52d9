title: Czech regions in 2018
description: The vital statistics of the 14 regions, summed to the 8 cohesion regions and the country.
model: vital-statistics
counts:
  file: ../data/printed/regions-2018/table-1.csv
  source: Czech Statistical Office, as printed by Havel (2019)
  where:
    level: nuts3
    indicator: [population_1_july, population_31_december, marriages, divorces, live_births, abortions, deaths, infant_deaths, neonatal_deaths, net_migration]
  rename: {region: area}
levels: [country, nuts2, nuts3]
hierarchy:
  Czech Republic: [Praha, Střední Čechy, Jihozápad, Severozápad, Severovýchod, Jihovýchod, Střední Morava, Moravskoslezsko]
  Praha: [Hlavní město Praha]
  Střední Čechy: [Středočeský kraj]
  Jihozápad: [Jihočeský kraj, Plzeňský kraj]
  Severozápad: [Karlovarský kraj, Ústecký kraj]
  Severovýchod: [Liberecký kraj, Královéhradecký kraj, Pardubický kraj]
  Jihovýchod: [Kraj Vysočina, Jihomoravský kraj]
  Střední Morava: [Olomoucký kraj, Zlínský kraj]
  Moravskoslezsko: [Moravskoslezský kraj]
