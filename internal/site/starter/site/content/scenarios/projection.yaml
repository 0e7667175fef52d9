# An invented country. Replace the three CSV files beside this one with your own, then change the assumptions.
title: Examplia, projection of 2025
source: Invented data and assumptions
model: cohort-component
from: 2025                    # the base population is that of 1 January
to: 2075                      # and so is the last

population: population.csv    # age,male,female; ages may be grouped, as 0-4 ... 85+

# An assumption is a number, or values for some years: linear between them, and flat after the last.
fertility:
  rates: fertility.csv        # gives the pattern by age
  tfr: {2025: 1.55, 2050: 1.65}
mortality:
  rates: mortality.csv        # central death rates, which give the pattern by age
  life_expectancy:
    male: {2025: 76.5, 2075: 84.5}
    female: {2025: 82.0, 2075: 88.5}
migration:
  net: {2025: 14000, 2035: 10000}

# A variant holds only what differs from the above.
variants:
  medium:
    description: The development that is held most likely.
  low:
    description: Fewer births, shorter lives and less migration.
    fertility:
      tfr: {2025: 1.50, 2050: 1.35}
    mortality:
      life_expectancy:
        male: {2025: 76.3, 2075: 82.0}
        female: {2025: 81.8, 2075: 86.5}
    migration:
      net: {2025: 11000, 2035: 4000}
  high:
    description: More births, longer lives and more migration.
    fertility:
      tfr: {2025: 1.60, 2050: 1.90}
    mortality:
      life_expectancy:
        male: {2025: 76.7, 2075: 87.0}
        female: {2025: 82.2, 2075: 90.5}
    migration:
      net: {2025: 17000, 2035: 16000}
