claims: ../data/printed/claims.csv

tables:
  table-1: {printed: ../data/printed/education-2011/table-1.csv, outcome: input}
  table-2:
    printed: ../data/printed/education-2011/table-2.csv
    tolerance: 1%
    constants: [0] # the change of 2010 since 2010
    if_modelled: {tolerance: 3%}
    cells:
      # A change is the ratio of two counts. It is allowed in points what a count is allowed in per cent.
      - where: {measure: change_pct}
        tolerance: 1
        if_modelled: {tolerance: 3}
      - where: {year: 2015..}
        outcome: calibrated
        reason: &chosen The age pattern of fertility and the sex and age of migrants are not stated, and were chosen among a few with table 2 in view.
      - where: {measure: change_pct, age: 15, year: [2025, 2035]}
        <<: &compounded
          outcome: differs
          within: 1.5
          reason: Our count for 2010 is 0.7 % too high and the later one up to 0.7 % too low, and the change carries both errors.
          if_modelled: {tolerance: 3, outcome: calibrated, reason: *chosen}
      - where: {measure: change_pct, age: 15, year: [2030, 2040], variant: nl}
        <<: *compounded

numbers:
  population-2050-czso:
    ours: {from: education-2011/indicators, where: {variant: czso, indicator: population, year: 2051}, scale: 0.000001}
    outcome: calibrated
    reason: *chosen
    if_modelled: {outcome: differs, within: 0.2, reason: &census "The base is carried back from 2018. It lacks the people whom the census of 2011 removed from the count, and its age patterns are model curves."}
  population-2050-nl:
    ours: {from: education-2011/indicators, where: {variant: nl, indicator: population, year: 2051}, scale: 0.000001}
    outcome: calibrated
    reason: *chosen
    if_modelled: {outcome: differs, within: 0.2, reason: *census}

  tertiary-2050-male:
    ours: {from: education-2011-levels/shares, where: {variant: nl, year: 2050, sex: male, state: tertiary}}
    tolerance: 2
    outcome: calibrated
    reason: &fitted The paper prints no rates of graduation, and three were fitted to its eight shares of 2050.
  tertiary-2050-female:
    ours: {from: education-2011-levels/shares, where: {variant: nl, year: 2050, sex: female, state: tertiary}}
    tolerance: 2
    outcome: calibrated
    reason: *fitted
  higher-secondary-2050-male:
    ours: {from: education-2011-levels/shares, where: {variant: nl, year: 2050, sex: male, state: higher-secondary}}
    tolerance: 2
    outcome: calibrated
    reason: *fitted
  higher-secondary-2050-female:
    ours: {from: education-2011-levels/shares, where: {variant: nl, year: 2050, sex: female, state: higher-secondary}}
    tolerance: 2
    outcome: calibrated
    reason: *fitted
  lower-secondary-2050-male:
    ours: {from: education-2011-levels/shares, where: {variant: nl, year: 2050, sex: male, state: lower-secondary}}
    tolerance: 2
    outcome: calibrated
    reason: *fitted
  lower-secondary-2050-female:
    ours: {from: education-2011-levels/shares, where: {variant: nl, year: 2050, sex: female, state: lower-secondary}}
    tolerance: 2
    outcome: calibrated
    reason: *fitted
  primary-2050-male:
    ours: {from: education-2011-levels/shares, where: {variant: nl, year: 2050, sex: male, state: primary}}
    tolerance: 2
    outcome: calibrated
    reason: *fitted
  primary-2050-female:
    ours: {from: education-2011-levels/shares, where: {variant: nl, year: 2050, sex: female, state: primary}}
    tolerance: 2
    outcome: calibrated
    reason: *fitted

  # The text rounds these changes loosely, so each is allowed 2 points, or 3 like table 2 without observed data.
  age-15-fall:
    ours: {from: education-2011/mid_year, change: {year: 2010}, where: {variant: czso, age: 15, year: 2015}, scale: -1}
    outcome: calibrated
    reason: *chosen
    tolerance: 2
    if_modelled: {tolerance: 3}
  age-15-rise:
    ours: {from: education-2011/mid_year, change: {year: 2010}, where: {variant: nl, age: 15, year: 2025}}
    outcome: calibrated
    reason: *chosen
    tolerance: 2
    if_modelled: {tolerance: 3}
  age-15-2050-czso:
    ours: {from: education-2011/mid_year, change: {year: 2010}, where: {variant: czso, age: 15, year: 2050}, scale: -1}
    outcome: differs
    within: 3
    reason: The text rounds down; the paper's own table 2 has 11.6 %.
  age-19-fall:
    ours: {from: education-2011/mid_year, change: {year: 2010}, where: {variant: czso, age: 19, year: 2020}, scale: -1}
    outcome: calibrated
    reason: *chosen
    tolerance: 2
    if_modelled: {tolerance: 3}
  age-19-2030:
    ours: {from: education-2011/mid_year, change: {year: 2010}, where: {variant: nl, age: 19, year: 2030}, scale: -1}
    outcome: calibrated
    reason: *chosen
    tolerance: 2
    if_modelled: {tolerance: 3}
  age-19-2050-czso:
    ours: {from: education-2011/mid_year, change: {year: 2010}, where: {variant: czso, age: 19, year: 2050}, scale: -1}
    outcome: calibrated
    reason: *chosen
    tolerance: 5 # the text gives only the tens that it exceeds
  age-19-2050-nl:
    ours: {from: education-2011/mid_year, change: {year: 2010}, where: {variant: nl, age: 19, year: 2050}, scale: -1}
    outcome: calibrated
    reason: *chosen
    tolerance: 5 # the text gives only the tens that it exceeds

  dependency-rise:
    ours: {from: education-2011-levels/rises, where: {indicator: classical}}
    tolerance: 5 # "almost 90"
    outcome: calibrated
    reason: The working ages are not stated, and were chosen with this rise in view.
  weighted-dependency-rise:
    ours: {from: education-2011-levels/rises, where: {indicator: weighted}}
    outcome: differs
    within: 15
    reason: The two printed rises imply about 18 % more output per worker. The paper's weights give about 11 %, and the cause of the gap is not known.

errata:
  - place: Heading of table 1
    printed: Names fertility only
    correct: Fertility, life expectancy and net migration
    evidence: Life expectancy and migration take up six rows, and fertility two.
  - place: Table 1, 2010
    printed: The variants differ in fertility and life expectancy
    correct: One value for both; the paper does not say which
    evidence: The text uses observed data up to 2010, and table 2 is the same in both variants that year.
  - place: Table 1, NL, total fertility in 2015
    printed: "1.535"
    correct: Probably 1.540; the printed value is used
    evidence: The text has fertility linear within each decade, and every other mid-decade value is the midpoint.
