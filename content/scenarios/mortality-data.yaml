title: Observed mortality
description: Death rates and life expectancies from the Human Mortality Database, with the stand-ins that replace them when its files are absent.
tables:
  czechia:                      # year 1960-2019, sex, age 0-110
    from: mortality-czechia/rates
    fallback:
      file: ../data/model/mortality-czechia.csv
      spline_rates: knot
      basis: modelled
      source: &schedules Model schedules fitted to the Human Mortality Database
  eur15:                        # year 1980-2014, sex, age 0-110
    from: mortality-eur15/rates
    fallback:
      file: ../data/model/mortality-eur15.csv
      spline_rates: knot
      basis: modelled
      source: *schedules
  life_expectancy:              # country, year 1980-2019, sex
    from: mortality-countries/life_expectancy
    fallback:
      file: ../data/model/life-expectancy.csv
      basis: computed
      source: Human Mortality Database
  eur15_ratios:                 # each year's rate over that of the next
    calculate: now / next
    with:
      now: {from: mortality-data/eur15, where: {age: 0..100}}
      next: {from: mortality-data/eur15, shift: {year: -1}}
