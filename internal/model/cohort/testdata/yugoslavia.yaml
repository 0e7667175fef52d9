title: Women of Slovenia and the rest of Yugoslavia, after Rogers (1975)
model: cohort-component
from: 1961
to: 2001
tables:
  given: {data: regions/yugoslavia-1961/women-1961.csv}
  women: {from: yugoslavia/given, where: {indicator: population}}
  rates:
    calculate: died / women
    with: {died: {from: yugoslavia/given, where: {indicator: deaths}}, women: yugoslavia/women}
  official: {data: regions/yugoslavia-1961/replicated-projection.csv, sum: age}
# The book has women and daughters only. Men are a copy of the women here, so births are doubled.
population:
  combine: [{from: yugoslavia/women, set: {sex: female}}, {from: yugoslavia/women, set: {sex: male}}]
share_of_boys: 0.5
fertility:
  rates:
    calculate: 2 * born / women
    with: {born: {from: yugoslavia/given, where: {indicator: births, age: 10..54}}, women: {from: yugoslavia/women, where: {age: 10..54}}}
mortality: {rates: yugoslavia/rates}
variants:
  grouped: {}
  # The book spreads the deaths at 0-4 evenly over those ages, where Lexis would put most of them in the first year.
  book:
    mortality:
      rates:
        combine:
          - {from: yugoslavia/rates, where: {age: 0-4}, set: {age: 0}}
          - {from: yugoslavia/rates, where: {age: 0-4}, set: {age: 1-4}}
          - {from: yugoslavia/rates, except: {age: 0-4}}
moves:
  method: matrix
  counts: {data: regions/yugoslavia-1961/moves-1961.csv}
  population: yugoslavia/women
  age_at: move
