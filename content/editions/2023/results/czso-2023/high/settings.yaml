from: 2023
to: 2101
population:
  file: ../data/official/czso-population-2023.csv
  source: Czech Statistical Office
share_of_boys: 0.515
fertility:
  method: target
  observed: fertility-czechia/fertility_by_order
  rates:
    from: fertility-czechia/fertility_by_order
    where: {year: 2022}
  target: fertility-data/switzerland-2021
  until: 2050
  smooth: 3
  tfr:
    file: ../data/official/czso-2023-assumptions.csv
    column: tfr
mortality:
  method: improvement
  rates:
    from: mortality-data/czechia
    caveat: The age pattern of mortality is that of 2015–2019, improved as in the 2018 projection and scaled to the published life expectancies.
  base_years: 2015-2019
  trend: {rates: mortality-data/eur15, years: 1980-2014, mean: arithmetic, cap_male: true, span: 0.1}
  rotation: 0.0133
  ends: 2388
  life_expectancy:
    male:
      file: ../data/official/czso-2023-assumptions.csv
      column: e0_male
    female:
      file: ../data/official/czso-2023-assumptions.csv
      column: e0_female
migration:
  net:
    male:
      file: ../data/official/czso-2023-assumptions.csv
      column: net_migration_male
    female:
      file: ../data/official/czso-2023-assumptions.csv
      column: net_migration_female
  profile:
    counts:
      file: ../data/printed/migration-2018/table-1.csv
      source: Němečková (2019), Demografie 61(4), table 1
      where: {flow: net, period: 2019}
      basis: modelled
      caveat: The ages of migrants in the 2023 projection are not at hand, so those of the 2018 projection stand in.
