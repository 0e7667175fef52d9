# The areas. They take the country's rates, exchange people, and add up to national.yaml in every year, sex and age.
title: The areas of Examplia
source: Invented data and assumptions
model: cohort-component
from: 2025
to: 2055

population: population.csv    # area,age,male,female
fertility: {rates: national/fertility}
mortality: {rates: national/mortality}
local_levels:
  births: births.csv          # a year's births give each area a level of fertility of its own

moves:
  method: pool                # those who leave an area join a pool, which is shared out
  probabilities: leaving.csv  # of leaving within a year, by area and age
  shares: arrivals.csv        # a year's arrivals, by area

control: national             # also shares out the country's migration, by population

hierarchy:
  region:
    West: [Saltmarsh, Westhaven, Gullcliff, Reedmouth]
    Centre: [Highmoor, Kingsford, Applegarth, Millbrook]
    East: [Pinefell, Ironvale, Eastmere, Longacre]

variants:                     # each is scaled to the national variant of its name
  medium:
    description: The development that is held most likely.
  low:
    description: Fewer births and less migration from abroad.
  high:
    description: More births and more migration from abroad.
