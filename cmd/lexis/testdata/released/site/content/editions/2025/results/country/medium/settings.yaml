from: 2025
to: 2029
population: population.csv
graduation: monotone
share_of_boys: 0.512
fertility:
  method: schedule
  rates: fertility.csv
  smooth: 3
  tfr: {2025: 1.5, 2028: 1.6}
mortality:
  method: rates
  rates: mortality.csv
  life_expectancy:
    male: {2025: 77, 2075: 85}
    female: {2025: 83, 2075: 89}
migration:
  method: volumes
  net: {2025: 4000, 2030: 2500}
  profile: immigrants.csv
