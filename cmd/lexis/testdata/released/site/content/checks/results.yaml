tables:
  table-1:
    printed: {nesting: [variant, indicator, year], values: {medium: {tfr: {2025: 1.5, 2026: 1.53}}}}
    tolerance: 0.5%
    cells:
      - {where: {year: 2025}, outcome: input}
numbers:
  base:
    quantity: Population in 2025
    printed: 1027000
    unit: persons
    ours: {from: country/indicators, where: {variant: medium, indicator: population, year: 2025}}
    tolerance: 1
errata:
  - {place: An invented heading, printed: The period ends in 2028, correct: "2029", evidence: The last year is 2029.}
