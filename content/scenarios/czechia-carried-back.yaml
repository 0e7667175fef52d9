title: Czechia 2001–2018, carried back
description: The population of 2018, taken back year by year. It stands in for the observed population of 2001.
model: reverse-survival
from: 2001
to: 2018
population: {file: ../data/official/czso-population-2018.csv, source: Czech Statistical Office}
male_share: 0.4919664412 # 5,219,791 men among 10,610,055 people
mortality:
  rates: {from: mortality-data/czechia, where: {year: 2001..2017}}
migration:
  net: education-data/past_migration
  profile: {counts: education-data/profile}
