title: Thai primary pupils to 2000
description: >-
  The cohort-retention projection of 1986, both as its authors describe it and as they calculated it.
source: Prasith-rathsint and Manasirisuk (1986)
model: cohort-retention
to: 2000

enrolment: ../data/printed/thailand-1986/table-3.csv
ratios:
  er1: {pupils: first-grade, ages: 6-8, coverage_factor: 1.198847}
  er2: {pupils: all, ages: 6-8, coverage_factor: 1.179932}
  er3: {pupils: all, ages: 6-11, coverage_factor: 1.179932}

variants:
  # The method as the paper states it, which is the model's default.
  stated-medium:
    title: Stated method, medium population
    population: {from: thailand-1986/printed_children, where: {projection: medium}}
  stated-low:
    title: Stated method, low population
    population: {from: thailand-1986/printed_children, where: {projection: low}}

  # What gives the printed tables. Each override is a departure from the stated method.
  published-low:
    title: As published, low population
    calibrated: &inferred The authors' calculation, with its slips and roundings, was inferred by matching their published tables.
    population: {from: thailand-1986/printed_children, where: {projection: low}}
    trend_of: survival
    overrides:
      observed:
        # Survival is rounded to five decimals, and one value is miscopied: the counts give 0.85344.
        - {from: this/observed, apply: round(1e5 * value) / 1e5}
        - {values: {1979: {3: 0.85334}}, nesting: [year, grade]}
      trend:
        # The two top grades follow the last year's change alone.
        - {from: this/observed, increase: year, where: {year: 1984, grade: [5, 6]}}
      retention:
        # Survival is multiplied by that of the grade below, where it should be divided.
        - calculate: survival * below
          with:
            survival: this/extrapolated
            below: {from: this/extrapolated, shift: {year: 1, grade: 1}}
      ratios:
        # Both variants use the ratios to the low population, rounded to three decimals.
        - calculate: round(1000 * ratio * own / low) / 1000
          accept: missing
          with:
            ratio: this/ratios
            own: this/eligible
            low:
              from: thailand-1986/printed_children
              where: {projection: low}
              rename: {age: ratio}
              groups: {ratio: {er1: [6-8], er2: [6-8], er3: [6-11]}}
        # Three are 0.001 off, as the rounding of the population allows. These were found by matching table 7.
        - {values: {1980: {er2: 1.649, er3: 0.825}, 1983: {er2: 1.666}}, nesting: [year, ratio]}
      regressor:
        # The index is rounded, and is too high by 1 for three cohorts. That was inferred from table 7.
        - {from: this/regressor, apply: round(1000 * value) / 1000}
        - {from: this/regressor, where: {year: 1979..1981}, apply: value + 1}
      entrants:
        # The third projection uses the two misprinted coefficients of table 7, which lack a digit each.
        - calculate: (0.569566 + 0.175583 * ln(years)) * (adjusted / fitted) * eligible / years
          with: {years: this/efficiency, adjusted: this/adjusted, fitted: this/fitted, eligible: this/eligible}
          where: {ratio: [er3]}
  published-medium:
    title: As published, medium population
    calibrated: *inferred
    extends: published-low
    population: {from: thailand-1986/printed_children, where: {projection: medium}}

  # The printed efficiency index comes from a calculation of its own, which the projection does not use.
  published-index:
    title: As published, efficiency index only
    calibrated: *inferred
    description: Only its efficiency index has a counterpart in the paper.
    population: {from: thailand-1986/printed_children, where: {projection: low}}
    trend_of: survival
    limit: 2 # never reached
    overrides:
      observed:
        - {from: this/observed, apply: round(1e5 * value) / 1e5}
        - {values: {1979: {3: 0.85334}}, nesting: [year, grade]}
      trend:
        # The whole change is divided by the number of values, not of steps.
        - calculate: change * (n - 1) / n
          with: {change: this/trend, n: {from: this/observed, count: year}}
      retention:
        # Survival from the first grade stands in for retention from the grade below.
        - this/extrapolated
        # The second grade stops just short of 1. That was inferred from the last digit of four cohorts in table 6.
        - {from: this/retention, where: {grade: [2]}, apply: "min(value, 0.9999)"}

tables:
  printed_children:
    combine:
      - {values: {1985: {6-8: 3743}}, nesting: [year, age], set: {projection: low}} # misprinted as 5743
      - {file: ../data/printed/thailand-1986/table-1.csv, set: {projection: low}}
      - {file: ../data/printed/thailand-1986/table-2.csv, set: {projection: medium}}
    where: {age: [6-8, 6-11]}
    scale: 1000

  # The two sets of results under the paper's names for the variants.
  published_pupils:
    from: thailand-1986/enrolment
    where: {variant: [published-low, published-medium]}
    relabel: {variant: {published-low: low, published-medium: medium}}
    total: grade

  # The printed bounds are not the regression's. They take Student's t for 22 degrees of freedom, 1/24 for 1/n, the
  # variance for the sum of squares, and the printed index for the one that was regressed on.
  published_bounds:
    calculate: 1 + side * 2.074 * s * sqrt(1 / 24 + pow(x - mean, 2) / (squares - mean * mean)) / fitted
    with:
      fitted:
        from: thailand-1986/fitted
        where: {variant: published-low, year: 1985..}
        apply: round(1000 * value) / 1000
      side: {values: {lower: -1, upper: 1}, nesting: [bound]}
      s: {from: thailand-1986/regression, where: {variant: published-low, statistic: estimate-se}}
      x: thailand-1986/log_index
      mean: {from: thailand-1986/log_index, where: {year: ..1984}, mean: year}
      squares: {from: thailand-1986/log_index, where: {year: ..1984}, apply: value * value, mean: year}
  log_index:
    from: thailand-1986/efficiency
    where: {variant: published-index}
    apply: ln(round(1000 * value) / 1000)
