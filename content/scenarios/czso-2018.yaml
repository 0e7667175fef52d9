title: Czechia, projection of 2018
description: The Czech Statistical Office's projection for 2018–2100, calculated again from its published assumptions.
source: Czech Statistical Office (2018), Population Projection of the Czech Republic 2018–2100
model: cohort-component
from: 2018
to: 2101

population:
  data: hmd/CZE.Population.txt
  holds: Czech population by sex and age
  download: https://www.mortality.org
  source: Human Mortality Database
  where: {year: 2018}
  fallback: {file: ../data/official/czso-population-2018.csv, source: Czech Statistical Office}
# 5,219,791 men among 10,610,055 people. Only the fallback needs it, since that has the sexes together.
male_share: 0.4919664412
share_of_boys: 0.515

# Zeman (2019), Demografie 61(4).
fertility:
  method: log-trend
  observed:
    from: fertility-czechia/fertility_by_order
    calibrated: The split of Czech births by order after 2011 is estimated, in a way that was chosen with the published shares of childless women in view.
  base_years: 2005-2017
  until: 2050

mortality:
  method: improvement
  rates: mortality-data/czechia
  base_years: 2013-2017
  base_life_expectancy: {male: 76.19, female: 82.03}
  trend:
    rates:
      from: mortality-data/eur15
      calibrated: The pace of mortality improvement in each variant is calibrated on the published life expectancies of 2050 and 2100.
    base_years: 1980-2014
    mean: arithmetic
    cap_male: true
    span: 0.1
  # The article describes rotation, pace and ends only in words. Here and in the variants they are
  # least-squares fits to its life expectancies of 2050 and 2100.
  rotation: 0.0133
  ends: 2388

migration:
  immigrants: {2018: 54000, 2019: 42000}
  emigrants: 16000
  # The article prints nine age groups, and says neither how they split nor on which day the age is taken. The two
  # conventions here have no fitted parameter, but were preferred to others with the published totals in view.
  age_at: move
  immigrant_profile:
    counts:
      file: ../data/printed/migration-2018/table-1.csv
      source: Němečková (2019), Demografie 61(4), table 1
      where: {flow: immigrants}
      rename: {period: year}
      relabel: {year: {2050-2100: 2050}}
      calibrated: The split of migrants into single ages, and the day on which their age is taken, were chosen with the published population totals in view.
    within_groups: {method: rogers-castro}
  emigrant_profile:
    counts:
      file: ../data/printed/migration-2018/table-1.csv
      source: Němečková (2019), Demografie 61(4), table 1
      where: {flow: emigrants, period: 2019-2100}
    within_groups: {method: rogers-castro}

variants:
  medium:
    title: Medium
    description: The development that the office held most likely.
  no_migration:
    title: Medium without migration
    description: Medium fertility and mortality, and nobody moves in or out.
    migration: none
  low:
    title: Low
    description: Low fertility, short lives and little migration.
    fertility:
      method: schedule
      rates: {from: fertility-czechia/fertility, where: {year: 2017}}
      tfr: {2018: 1.6024, 2050: 1.40} # from 5 % below the 1.6867 of 2017
    mortality: {level: 1.025, rotation: 0, pace: 0.7731, ends: 2108.7}
    migration:
      immigrants: {2018: 50000, 2019: 35000}
      emigrants: 17000
  high:
    title: High
    description: High fertility, long lives and much migration, with an inferred path of immigration.
    fertility:
      method: target
      rates: {from: fertility-czechia/fertility, where: {year: 2017}}
      start: 2017
      target: {from: fertility-germany/fertility, where: {year: 2016}}
      tfr: {2018: 1.7710, 2050: 1.90} # from 5 % above the 1.6867 of 2017
    mortality: {level: 0.975, rotation: 0, ends: null, pace: {male: 1.066, female: 1.094}}
    migration:
      # From 55,000 in 2018 to 41,000 in 2100 along the logarithm of time.
      immigrants:
        values: {2018: 0, 2100: 0}
        interpolate: year
        apply: 55000 - 14000 * ln(year - 2017) / ln(83)
        calibrated: In the high variant only the ends of the immigration path are published; its logarithmic shape is inferred from the published totals.
      emigrants: 15000
  high_linear:
    title: High, straight-line immigration
    description: The high variant with immigration falling along a straight line, as the published wording suggests.
    extends: high
    migration:
      immigrants: {2018: 55000, 2100: 41000}
