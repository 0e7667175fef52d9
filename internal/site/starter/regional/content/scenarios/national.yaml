# The country as a whole. The areas of regional.yaml are scaled to it, variant by variant.
title: Examplia
source: Invented data and assumptions
model: cohort-component
from: 2025
to: 2055

population: {file: population.csv, sum: area}
fertility:
  rates: fertility.csv
  tfr: {2025: 1.55, 2050: 1.65}
mortality:
  rates: mortality.csv
  life_expectancy:
    male: {2025: 76.5, 2055: 81.5}
    female: {2025: 82.0, 2055: 86.0}
migration:
  net: 3000

variants:
  medium:
    description: The development that is held most likely.
  low:
    description: Fewer births and less migration.
    fertility:
      tfr: {2025: 1.50, 2050: 1.35}
    migration:
      net: 1200
  high:
    description: More births and more migration.
    fertility:
      tfr: {2025: 1.60, 2050: 1.90}
    migration:
      net: 4800
