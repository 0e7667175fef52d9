title: Czechia 2001–2018, carried back
description: The population of 2018, taken back year by year. It stands in for the observed population of 2001.
model: reverse-survival
from: 2001
to: 2018
population:
  combine: # the official count ends with 100+
    - {from: czso-2018/population, where: {variant: medium, year: 2018, age: 0..99}}
    - {from: czso-2018/population, where: {variant: medium, year: 2018}, ages: [100+]}
mortality:
  rates: {from: mortality-data/czechia, where: {year: 2001..2017}}
migration:
  net: education-data/past_migration
  profile: {counts: education-data/profile}
