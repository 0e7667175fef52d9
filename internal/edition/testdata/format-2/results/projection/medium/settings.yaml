from: 2025
to: 2086
reference_date: 07-01
population: population.csv
fertility: {rates: fertility.csv, tfr: 1.55}
mortality: {rates: mortality.csv}
migration: {net: 100}
