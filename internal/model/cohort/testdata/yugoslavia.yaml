title: Women of Slovenia and the rest of Yugoslavia, after Rogers (1975)
model: cohort-component
from: 1961
to: 2001
tables:
  # The book's five-year steps take people and events to be even within each age group.
  given: {data: regions/yugoslavia-1961/women-1961.csv, spread: age}
  women: {from: yugoslavia/given, where: {indicator: population}}
  official: {data: regions/yugoslavia-1961/replicated-projection.csv, sum: age}
# The book has women and daughters only. Men are a copy of the women here, so births are doubled.
population:
  combine: [{from: yugoslavia/women, set: {sex: female}}, {from: yugoslavia/women, set: {sex: male}}]
share_of_boys: 0.5
fertility:
  rates:
    calculate: 2 * born / women
    with: {born: {from: yugoslavia/given, where: {indicator: births, age: 10..54}}, women: {from: yugoslavia/women, where: {age: 10..54}}}
mortality:
  rates:
    calculate: died / women
    with: {died: {from: yugoslavia/given, where: {indicator: deaths}}, women: yugoslavia/women}
moves:
  method: matrix
  counts: {data: regions/yugoslavia-1961/moves-1961.csv, spread: age}
  population: yugoslavia/women
  age_at: move
