title: Lee–Carter forecasts of Czech mortality
description: The same model fitted to four base periods.
model: mortality
from: 2018
to: 2100
mortality:
  method: lee-carter
  rates: mortality-data/czechia
  top_age: 110
  adjust: life-expectancy
variants:
  1960-2017: {mortality: {base_years: 1960-2017}}
  1970-2017: {mortality: {base_years: 1970-2017}}
  1980-2017: {mortality: {base_years: 1980-2017}}
  1990-2017: {mortality: {base_years: 1990-2017}}
