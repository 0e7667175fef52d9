title: Two invented regions
model: cohort-component
from: 2025
to: 2027
population: regions.csv
fertility: {rates: fertility.csv, tfr: 1.5}
mortality: {rates: mortality.csv}
migration:
  net: {values: {City: 900, Hills: -50}, nesting: area}
areas:
  Hills: {fertility: {tfr: 1.8}}
