title: The invented country two years earlier
model: reverse-survival
from: 2023
to: 2025
population: {from: country/population, where: {variant: medium, year: 2025}}
mortality:
  rates: {from: country/mortality, where: {variant: medium, year: 2025}}
migration: {net: 1500}
