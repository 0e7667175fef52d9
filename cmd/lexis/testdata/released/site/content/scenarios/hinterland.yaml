title: An invented hinterland
model: suburban-zones
from: 2017
to: 2024
population: {file: places.csv, column: population}
dwellings: {file: places.csv, column: dwellings}
migration: moves.csv
previous: earlier.csv
other_origins: [other]
cores: {min_population: 10000}
core_share: {one: 30, several: 40, max_cores: 3}
zones:
  - {min_dwellings: 34, min_rate: 10}
  - {min_dwellings: 20, min_rate: 5}
  - {min_dwellings: 14}
