title: Examplia, invented projection of 2025
model: cohort-component
from: 2025
to: 2086
reference_date: 07-01
calibrated: Fitted to an invented census.
population: population.csv
fertility: {rates: fertility.csv, tfr: 1.55}
mortality: {rates: mortality.csv}
migration: {net: 100}
