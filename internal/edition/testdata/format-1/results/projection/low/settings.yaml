from: 2025
to: 2027
population: population.csv
fertility: {rates: fertility.csv, tfr: 1.3}
mortality: {rates: mortality.csv}
migration: {net: 14000}
