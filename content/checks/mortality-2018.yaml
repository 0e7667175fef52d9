claims: ../data/printed/claims.csv

tables:
  table-1:
    printed: ../data/printed/mortality-2018/table-1.csv
    outcome: differs
    tolerance: 0.005
    within: 1.3
    reason: &lee-carter >-
      The office fitted its own smoothed life tables, which we do not have, and does not say how it treated the oldest
      ages, kappa or the jump-off. Our men come out too low and our women too high. The projection does not use this table.
    cells:
      - where: {sex: difference}
        within: 1.5 # the errors of the sexes have opposite signs
  table-2:
    printed: ../data/printed/mortality-2018/table-2.csv
    tolerance: 0.2
    outcome: calibrated
    reason: &calibrated >-
      The article gives the slowing of improvement only in words. Six parameters are fitted to its life expectancies of
      2050 and 2100, and the formula and the cap on male improvement were chosen with tables 2 and 4 in view.
    cells:
      - where: {year: [2017, 2018]}
        outcome: reproduced
        independent: The rates of 2017, and the stated shift of 2.5 % in 2018, come before any improvement.
      - where: {year: 2018, variant: medium}
        outcome: input
        reason: The starting rates are scaled to these values.
  table-3:
    printed: ../data/printed/mortality-2018/table-3.csv
    tolerance: 1
    cells:
      - where: {year: ..2017}
        independent: &past These years come before the projection.
      - where: {year: 2040..}
        outcome: calibrated
        reason: &follows Not fitted itself, but it follows from rates whose pace is calibrated on the printed life expectancies.
  table-4:
    printed: ../data/printed/mortality-2018/table-4.csv
    tolerance: 0.15
    outcome: calibrated
    reason: *follows
    cells:
      - where: {period: 1980-2000}
        outcome: reproduced
        independent: *past
  table-5:
    printed: ../data/printed/mortality-2018/table-5.csv
    outcome: input
    cells:
      - where: {projection: czso-2018}
        tolerance: 0.2
        outcome: calibrated
        reason: *calibrated
      - where: {projection: czso-2018, year: 2017}
        outcome: reproduced
        independent: *past

numbers:
  beta-drop-age:
    outcome: not-checkable
    reason: A round age read off a figure, with no threshold to calculate it by. Our figure 2 shows the same curve.
  base-period-spread:
    ours:
      from: mortality-lee-carter/life_expectancy
      where: {year: 2100, sex: male}
      difference: {variant: 1960-2017}
      then: [{where: {variant: 1990-2017}}]
    outcome: differs
    within: 1.3
    reason: *lee-carter
  base-period-gap-largest:
    ours:
      from: mortality-lee-carter/life_expectancy
      difference: {sex: male}
      where: {year: 2100, variant: 1960-2017, sex: female}
    tolerance: 0.05
    outcome: differs
    within: 1.5
    reason: *lee-carter
  base-period-gap-smallest:
    ours:
      from: mortality-lee-carter/life_expectancy
      difference: {sex: male}
      where: {year: 2100, variant: 1990-2017, sex: female}
    tolerance: 0.05
    outcome: differs
    within: 1.5
    reason: *lee-carter
  e0-2100-male:
    ours: {from: mortality-life-tables/life_expectancy, where: {variant: medium, year: 2100, sex: male}}
    tolerance: 0.2
    outcome: calibrated
    reason: *calibrated
  e0-2100-female:
    ours: {from: mortality-life-tables/life_expectancy, where: {variant: medium, year: 2100, sex: female}}
    tolerance: 0.2
    outcome: calibrated
    reason: *calibrated
  e0-range:
    ours: {from: mortality-life-tables/life_expectancy, difference: {variant: low}, where: {variant: high, year: 2100}, mean: sex}
    outcome: calibrated
    reason: *calibrated
  gap-2100-medium:
    ours: {from: mortality-life-tables/life_expectancy, difference: {sex: male}, where: {variant: medium, year: 2100, sex: female}}
    tolerance: 0.2
    outcome: calibrated
    reason: *calibrated
  gap-2100-high:
    ours: {from: mortality-life-tables/life_expectancy, difference: {sex: male}, where: {variant: high, year: 2100, sex: female}}
    tolerance: 0.2
    outcome: calibrated
    reason: *calibrated
  low-plateau:
    outcome: not-checkable
    reason: The article does not say how small a gain is negligible. Table 2 checks the gains themselves.
  gain-2017-male:
    ours: {from: mortality-life-tables/life_expectancy, difference: {year: 2017}, where: {variant: medium, year: 2100, sex: male}}
    tolerance: 0.2
    outcome: calibrated
    reason: *calibrated
  gain-2017-female:
    ours: {from: mortality-life-tables/life_expectancy, difference: {year: 2017}, where: {variant: medium, year: 2100, sex: female}}
    tolerance: 0.2
    outcome: calibrated
    reason: *calibrated
  gain-1980-male:
    ours: {from: mortality-life-tables/life_expectancy, difference: {year: 1980}, where: {variant: medium, year: 2100, sex: male}}
    outcome: calibrated
    reason: *calibrated
  gain-1980-female:
    ours: {from: mortality-life-tables/life_expectancy, difference: {year: 1980}, where: {variant: medium, year: 2100, sex: female}}
    outcome: calibrated
    reason: *calibrated
  oldest-lead:
    ours:
      from: mortality-life-tables/decomposition
      where: {variant: medium}
      ages: [1-64, 65-79, 80+]
      derive: {age: {lead: "[80+] - max([1-64], [65-79])"}}
      relabel: {period: {1980-2000: 1980, 2000-2020: 2000, 2020-2040: 2020, 2040-2060: 2040, 2060-2080: 2060, 2080-2100: 2080}}
      then: [{where: {age: lead}}, {lowest: sex}, {keep: value > 0}, {first_at: period}]
    outcome: calibrated
    reason: *follows
  mode-rise:
    ours:
      from: mortality-life-tables/indicators
      where: {variant: medium, indicator: modal_age_at_death}
      difference: {year: 2017}
      then: [{where: {year: 2100}}, {mean: sex}]
    tolerance: 1
    outcome: calibrated
    reason: *follows
  mode-2100-male:
    ours: {from: mortality-life-tables/indicators, where: {variant: medium, year: 2100, sex: male, indicator: modal_age_at_death}}
    tolerance: 1
    outcome: calibrated
    reason: *follows
  mode-2100-female:
    ours: {from: mortality-life-tables/indicators, where: {variant: medium, year: 2100, sex: female, indicator: modal_age_at_death}}
    tolerance: 1
    outcome: calibrated
    reason: *follows
  mode-gap-2100:
    ours:
      from: mortality-life-tables/indicators
      difference: {sex: male}
      where: {variant: medium, year: 2100, sex: female, indicator: modal_age_at_death}
    tolerance: 1
    outcome: calibrated
    reason: *follows
  median-2100-male:
    ours:
      from: mortality-life-tables/indicators
      where: {variant: medium, year: 2100, sex: male, indicator: median_age_at_death}
      apply: floor(value) # the article gives completed years
    outcome: calibrated
    reason: *follows
  median-2100-female:
    ours:
      from: mortality-life-tables/indicators
      where: {variant: medium, year: 2100, sex: female, indicator: median_age_at_death}
      apply: floor(value) # the article gives completed years
    outcome: calibrated
    reason: *follows
  survival-65-2100-male:
    ours: {from: mortality-life-tables/survival, where: {variant: medium, year: 2100, sex: male, age: 65}}
    outcome: calibrated
    reason: *follows
  survival-65-2100-female:
    ours: {from: mortality-life-tables/survival, where: {variant: medium, year: 2100, sex: female, age: 65}}
    outcome: calibrated
    reason: *follows
  survival-100-2100-male:
    ours: {from: mortality-life-tables/survival, where: {variant: medium, year: 2100, sex: male, age: 100}}
    outcome: differs
    within: 0.01
    reason: &centenarians Survival to 100 turns on the rates and their improvement above age 90, where the office used its own life tables and an unpublished rotation.
  survival-100-2100-female:
    ours: {from: mortality-life-tables/survival, where: {variant: medium, year: 2100, sex: female, age: 100}}
    outcome: differs
    within: 0.01
    reason: *centenarians
  others-spread:
    ours:
      calculate: max(highest, ours) - min(lowest, ours)
      with:
        highest: {from: &others {file: ../data/printed/mortality-2018/table-5.csv, except: {projection: czso-2018}, where: {year: 2060, sex: male}}, highest: projection}
        lowest: {from: *others, lowest: projection}
        ours: {from: mortality-life-tables/life_expectancy, where: {variant: medium, year: 2060, sex: male}}
    tolerance: 0.25
    outcome: calibrated
    reason: The article says "less than 0.5", and its table 5 gives 0.27. Four of the five values are printed inputs, and ours is calibrated.

errata:
  - place: Text on table 1
    printed: Fitting from 1990 rather than 1960 adds 6.5 years to men's lives
    correct: 6.40 years
    evidence: Table 1 has 91.47 and 85.07.
  - place: Headings of figures 8 and 9 and of table 3
    printed: The projection ends in 2110
    correct: "2100"
    evidence: No number in the article lies beyond 2100.
  - place: Text on table 3
    printed: The sex gap in the modal age stays at 3 years
    correct: 2 years in 2060 and 2080
    evidence: Table 3 has 92 and 90 for 2060, and 93 and 91 for 2080.
  - place: Text on table 4
    printed: For men in 1980–2000, infants add more than the other ages under 65
    correct: Ages 1–64 add most, and infants come third
    evidence: Table 4 has 2.11 years for ages 1–64, 1.34 for 65–79 and 0.96 for infants.
  - place: Text comparing tables 1 and 2
    printed: Women's lead is wider in the projection than by Lee–Carter
    correct: Wider than three of the four
    evidence: The fit from 1960 gives 3.99 years, and the medium variant 3.56.
  - place: Text on figure 3
    printed: EU-15
    correct: EUR-15
    evidence: The rest of the article says EUR-15, and two of the fifteen, Norway and Switzerland, are outside the EU.
