title: Examplia, projection of 2025
source: Invented data and assumptions
model: cohort-component
from: 2025
to: 2027
population: population.csv
fertility: {rates: fertility.csv, tfr: 1.6}
mortality: {rates: mortality.csv}
migration: {net: 14000}
variants:
  medium: {}
  low:
    title: Low fertility
    fertility: {tfr: 1.3}
