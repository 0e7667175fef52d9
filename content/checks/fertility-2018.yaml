claims: ../data/printed/claims.csv
numbers:
  tfr-2050-medium:
    ours: {from: czso-2018/fertility_indicators, where: {variant: medium, year: 2050, order: total, indicator: tfr}}
  mean-age-2050-low:
    ours: {from: czso-2018/fertility_indicators, where: {variant: low, year: 2050, order: total, indicator: mean_age}}
    independent: &totals This variant is not divided by birth order.
    tolerance: 0.1
  mean-age-2050-medium:
    ours: {from: czso-2018/fertility_indicators, where: {variant: medium, year: 2050, order: total, indicator: mean_age}}
    tolerance: 0.1
  mean-age-2050-high:
    ours: {from: czso-2018/fertility_indicators, where: {variant: high, year: 2050, order: total, indicator: mean_age}}
    independent: *totals
    tolerance: 0.1
  first-mean-age-2050:
    ours: {from: czso-2018/fertility_indicators, where: {variant: medium, year: 2050, order: 1, indicator: mean_age}}
    tolerance: 0.1
  # A range is printed as its two ends, and one value of ours is held against both.
  peak-age-2050-min:
    ours: {from: czso-2018/fertility, where: {variant: medium, year: 2050}, highest_at: age}
    tolerance: 1
  peak-age-2050-max:
    ours: {from: czso-2018/fertility, where: {variant: medium, year: 2050}, highest_at: age}
    tolerance: 1
  cohort-1974:
    ours: {from: czso-2018/cohort_fertility, where: {variant: medium, cohort: 1974, order: total, indicator: completed_fertility}}
  cohort-low:
    ours: {from: czso-2018/cohort_fertility, where: {variant: medium, cohort: 1982..1985, order: total, indicator: completed_fertility}, mean: cohort}
  cohort-last-medium:
    ours: {from: czso-2018/cohort_fertility, where: {variant: medium, cohort: 2005, order: total, indicator: completed_fertility}}
    tolerance: 0.01
    reason: The article gives the level that the youngest cohorts approach.
  cohort-last-low:
    ours: {from: czso-2018/cohort_fertility, where: {variant: low, cohort: 2005, order: total, indicator: completed_fertility}}
    independent: *totals
  cohort-last-high:
    ours: {from: czso-2018/cohort_fertility, where: {variant: high, cohort: 2005, order: total, indicator: completed_fertility}}
    independent: *totals
  cohort-mean-age:
    ours: {from: czso-2018/cohort_fertility, where: {variant: medium, cohort: 2005, order: total, indicator: mean_age}}
    tolerance: 0.1
    outcome: differs
    within: 0.6
    reason: >-
      The printed age is above the period mean age of 30.6 that the cohorts approach. A second shift from completed to
      exact ages would give it, and it is also the high variant's period figure.
  childless-peak:
    ours: {from: czso-2018/parity, where: {variant: medium, cohort: 1983..1985, children: 0}, mean: cohort}
    tolerance: 3
    outcome: calibrated
    reason: Birth orders after 2011 are estimated, and the way to estimate them was chosen with this figure in view.
  childless-last:
    ours: {from: czso-2018/parity, where: {variant: medium, cohort: 2005, children: 0}}
    tolerance: 3
  one-child-last:
    ours: {from: czso-2018/parity, where: {variant: medium, cohort: 2005, children: 1}}
    tolerance: 3
  two-children-last-min:
    ours: {from: czso-2018/parity, where: {variant: medium, cohort: 2005, children: 2}}
    tolerance: 3
    outcome: differs
    within: 4.5
    reason: >-
      Ours lies above the printed range of 45 to 47, within 3 points of its upper end only. The split between second
      and later births after 2011 is estimated, and the trend carries its error forward.
  two-children-last-max:
    ours: {from: czso-2018/parity, where: {variant: medium, cohort: 2005, children: 2}}
    tolerance: 3
  three-children-last:
    ours: {from: czso-2018/parity, where: {variant: medium, cohort: 2005, children: 3+}}
    tolerance: 3
