from: 2018
to: 2101
population:
  data: hmd/CZE.Population.txt
  holds: Czech population by sex and age
  download: https://www.mortality.org
  source: Human Mortality Database
  where: {year: 2018}
  fallback:
    file: ../data/official/czso-population-2018.csv
    source: Czech Statistical Office
male_share: 0.4919664412
share_of_boys: 0.515
fertility:
  method: target
  observed: fertility-czechia/fertility_by_order
  years: 2005-2017
  until: 2050
  rates:
    from: fertility-czechia/fertility
    where: {year: 2017}
  start: 2017
  target:
    from: fertility-germany/fertility
    where: {year: 2016}
  tfr: {2018: 1.7710, 2050: 1.90}
mortality:
  method: improvement
  rates: mortality-data/czechia
  base_years: 2013-2017
  base_life_expectancy: {male: 76.19, female: 82.03}
  trend:
    rates:
      from: mortality-data/eur15
      caveat: The pace of mortality improvement in each variant is calibrated on the published life expectancies of 2050 and 2100.
    years: 1980-2014
    mean: arithmetic
    cap_male: true
    span: 0.1
  rotation: 0
  level: 0.975
  pace: {male: 1.066, female: 1.094}
migration:
  immigrants: {2018: 55000, 2100: 41000}
  emigrants: 15000
  age_at: move
  immigrant_profile:
    counts:
      file: ../data/printed/migration-2018/table-1.csv
      source: Němečková (2019), Demografie 61(4), table 1
      where: {flow: immigrants}
      rename: {period: year}
      relabel:
        year: {2050-2100: 2050}
    within_groups: {method: rogers-castro}
  emigrant_profile:
    counts:
      file: ../data/printed/migration-2018/table-1.csv
      source: Němečková (2019), Demografie 61(4), table 1
      where: {flow: emigrants, period: 2019-2100}
    within_groups: {method: rogers-castro}
