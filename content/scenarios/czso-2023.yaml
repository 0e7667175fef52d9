title: Czechia, projection of 2023
description: The Czech Statistical Office's projection for 2023–2100, calculated again from its published assumptions.
source: Czech Statistical Office (2023), Population Projection of the Czech Republic 2023–2100
model: cohort-component
from: 2023
to: 2101

population: {file: ../data/official/czso-population-2023.csv, source: Czech Statistical Office}
share_of_boys: 0.515

# Zeman (2024), Demografie 66(4).
fertility:
  method: target
  observed: &orders
    from: fertility-czechia/fertility_by_order
    calibrated: The split of Czech births by order after 2011 is estimated, in a way that was chosen with the published shares of childless women in view.
  rates: {from: *orders, where: {year: 2022}}
  target: {from: fertility-germany/fertility_by_order, where: {year: 2021}}
  until: 2050
  smoothing: 3
  tfr: {file: ../data/official/czso-2023-assumptions.csv, column: tfr}
  tfr_by_order:
    1: {2023: 0.724, 2050: 0.800}
    2: {2023: 0.564, 2050: 0.520}
    3+: {2023: 0.212, 2050: 0.180}

mortality:
  method: improvement
  rates:
    from: mortality-data/czechia
    caveat: The age pattern of mortality is that of 2015–2019, improved as in the 2018 projection and scaled to the published life expectancies.
  base_years: 2015-2019
  trend: {rates: mortality-data/eur15, base_years: 1980-2014, mean: arithmetic, cap_male: true, span: 0.1}
  rotation: 0.0133
  ends: 2388
  life_expectancy:
    male: {file: ../data/official/czso-2023-assumptions.csv, column: e0_male}
    female: {file: ../data/official/czso-2023-assumptions.csv, column: e0_female}

# The file holds a path for each variant, and each variant takes its own.
migration:
  net:
    male:
      file: ../data/official/czso-2023-assumptions.csv
      column: net_migration_male
      calibrated: The ages of migrants in the 2023 projection are calibrated on the office's published populations.
    female: {file: ../data/official/czso-2023-assumptions.csv, column: net_migration_female}
  # The office's ages of migrants are not published with these volumes. The peak and the share of children are a
  # least-squares fit to data/official/czso-2023-results.csv; the other parameters are the standard ones.
  profile: {method: rogers-castro, mu2: 21.9, a1: 0.0081}

variants:
  medium:
    title: Medium
    description: The development that the office held most likely.
  low:
    title: Low
    description: Low fertility, short lives and little migration.
    fertility:
      method: schedule
      rates: {from: fertility-czechia/fertility, where: {year: 2022}}
      tfr_by_order: null
  high:
    title: High
    description: High fertility, long lives and much migration.
    fertility:
      target: fertility-data/switzerland-2021
      tfr_by_order: null
