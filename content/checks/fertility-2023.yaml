claims: ../data/printed/claims.csv

# The office's own results, which the article does not give.
tables:
  table-1:
    printed: {file: ../data/official/czso-2023-results.csv, column: population_1jan}
    tolerance: 0.75%
  age-groups:
    title: The three main age groups
    printed:
      file: ../data/official/czso-2023-results.csv
      except: {indicator: population_1jan}
      relabel: {indicator: {age_0_14: population_0_14, age_15_64: population_15_64, age_65_plus: population_65_plus}}
    ours: czso-2023/indicators
    tolerance: 1%
    cells:
      - where: {variant: low, year: 2050..}
        <<: &ages
          outcome: differs
          within: 2.5%
          reason: The office's migrants by age are not part of this site. One model schedule for all years and variants cannot match every age group within 1 %.
      - {where: {indicator: population_65_plus, year: 2050}, <<: *ages}
      - {where: {indicator: population_0_14, variant: high, year: 2101}, <<: *ages}

numbers:
  mean-age-2050-low:
    ours: {from: czso-2023/fertility_indicators, where: {variant: low, year: 2050, order: total, indicator: mean_age}}
    independent: &totals This variant is not divided by birth order.
    tolerance: 0.1
  mean-age-2050-medium:
    ours: {from: czso-2023/fertility_indicators, where: {variant: medium, year: 2050, order: total, indicator: mean_age}}
    tolerance: 0.1
  mean-age-2050-high:
    ours: {from: czso-2023/fertility_indicators, where: {variant: high, year: 2050, order: total, indicator: mean_age}}
    independent: *totals
    tolerance: 0.1
  first-mean-age-2050:
    ours: {from: czso-2023/fertility_indicators, where: {variant: medium, year: 2050, order: 1, indicator: mean_age}}
    tolerance: 0.1
    outcome: differs
    within: 0.2
    reason: German rates by birth order are available here only up to 2017, so those of the target year, 2021, are estimated.
  second-mean-age-2050:
    ours: {from: czso-2023/fertility_indicators, where: {variant: medium, year: 2050, order: 2, indicator: mean_age}}
    tolerance: 0.1
  third-mean-age-2050:
    ours: {from: czso-2023/fertility_by_order, where: {variant: medium, year: 2050, order: [3, 4+]}, sum: order, mean_of: age}
    tolerance: 0.1
  swiss-rise-ages-min:
    ours: {from: czso-2023/fertility, where: {variant: high, year: [2023, 2050]}, difference: {year: 2023}, keep: value > 0.001, sum: year, first_at: age}
    tolerance: 1
    outcome: differs
    within: 2
    reason: The article does not say how large a rise it counts. Ours is the youngest age whose rate rises by more than 1 per 1,000 from 2023 to 2050.
  swiss-rise-ages-max:
    ours: {from: czso-2023/fertility, where: {variant: high, year: [2023, 2050]}, difference: {year: 2023}, keep: value > 0.001, sum: year, last_at: age}
    tolerance: 1
    reason: Ours is the oldest age whose rate rises by more than 1 per 1,000 from 2023 to 2050.
  # A range is printed as its two ends, and one value of ours is held against both.
  peak-age-2050-min:
    ours: {from: czso-2023/fertility, where: {variant: medium, year: 2050}, highest_at: age}
    tolerance: 1
  peak-age-2050-max:
    ours: {from: czso-2023/fertility, where: {variant: medium, year: 2050}, highest_at: age}
    tolerance: 1
  peak-group-2050-min:
    ours:
      from: czso-2023/fertility
      where: {variant: medium, year: 2050}
      ages: 5
      relabel: {age: {15-19: 15, 20-24: 20, 25-29: 25, 30-34: 30, 35-39: 35, 40-44: 40, 45-49: 45}}
      highest_at: age
  peak-group-2050-max:
    ours:
      from: czso-2023/fertility
      where: {variant: medium, year: 2050}
      ages: 5
      relabel: {age: {15-19: 19, 20-24: 24, 25-29: 29, 30-34: 34, 35-39: 39, 40-44: 44, 45-49: 49}}
      highest_at: age
  second-mean-age-2022:
    ours: {from: fertility-czechia/fertility_indicators, where: {year: 2022, order: 2, indicator: mean_age}}
    tolerance: 0.1
    outcome: differs
    within: 0.3
    reason: Czech birth orders after 2011 are estimated, and only first births are fitted to published figures.
  third-mean-age-2022:
    ours: {from: fertility-czechia/fertility_by_order, where: {year: 2022, order: [3, 4+]}, sum: order, mean_of: age}
    tolerance: 0.1
    outcome: differs
    within: 0.5
    reason: Czech birth orders after 2011 are estimated, and only first births are fitted to published figures.
  cohort-1974:
    ours: {from: czso-2023/cohort_fertility, where: {variant: medium, cohort: 1974, order: total, indicator: completed_fertility}}
  childless-1974:
    ours: {from: czso-2023/parity, where: {variant: medium, cohort: 1974, children: 0}}
    tolerance: 3
  cohort-1984:
    ours: {from: czso-2023/cohort_fertility, where: {variant: medium, cohort: 1984, order: total, indicator: completed_fertility}}
  childless-1984:
    ours: {from: czso-2023/parity, where: {variant: medium, cohort: 1984, children: 0}}
    tolerance: 3
    outcome: calibrated
    reason: Birth orders after 2011 are estimated, and the way to estimate them was chosen with this figure in view.
  cohort-last:
    ours: {from: czso-2023/cohort_fertility, where: {variant: medium, cohort: 2005, order: total, indicator: completed_fertility}}
    reason: The article gives the level that the youngest cohorts approach.
  childless-last:
    ours: {from: czso-2023/parity, where: {variant: medium, cohort: 2005, children: 0}}
    tolerance: 3
  one-child-last-min:
    ours: {from: czso-2023/parity, where: {variant: medium, cohort: 2005, children: 1}}
    tolerance: 3
  one-child-last-max:
    ours: {from: czso-2023/parity, where: {variant: medium, cohort: 2005, children: 1}}
    tolerance: 3
  two-children-last:
    ours: {from: czso-2023/parity, where: {variant: medium, cohort: 2005, children: 2}}
    tolerance: 3
  three-children-last:
    ours: {from: czso-2023/parity, where: {variant: medium, cohort: 2005, children: 3+}}
    tolerance: 3
errata:
  - place: The sentence after the interpolation formula
    printed: The rates of year t and of 2050 were set by experts
    correct: The rates of 2023 and of 2050
    evidence: The rate of year t is what the formula yields, and the paragraph goes on to define the schedule of 2023.
