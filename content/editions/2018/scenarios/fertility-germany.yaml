title: German fertility by age and birth order, 2016 and 2021
description: The target schedules of the Czech projections of 2018 and 2023.
model: fertility-history
ages: 15-49
rates:
  combine:
    - data: hfd/asfrRR.txt
      holds: fertility rates by age
      download: https://www.humanfertility.org
      source: Human Fertility Database
      where: {area: DEUTNP, year: [2016], age: 15..49}
      fallback: {from: fertility-data/germany-curves, where: {year: [2016]}, sum: order}
    - from: fertility-data/eurostat
      where: {country: DE, year: [2021]}
      fallback: {from: fertility-data/germany-curves, where: {year: [2021]}, sum: order}
by_order:
  data: hfd/DEUTNPasfrRRbo.txt
  holds: German fertility rates by age and birth order
  download: https://www.humanfertility.org
  source: Human Fertility Database
  where: {age: 15..49}
  groups: {order: {1: [1], 2: [2], 3: [3], 4+: [4, 5+]}}
  fallback: fertility-data/germany-curves
