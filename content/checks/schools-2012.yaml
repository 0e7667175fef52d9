claims: ../data/printed/claims.csv

tables:
  table-1: {printed: ../data/printed/schools-2012/table-1.csv, outcome: input}
  table-2:
    printed: ../data/printed/schools-2012/table-2.csv
    independent: The rates of 2011 use the article's own population.
    cells:
      - where: {year: ..2010}
        outcome: differs
        within: [0.02, 2%]
        reason: The article does not print the population of these years. Ours is carried forward from 2001.
  table-3: {printed: ../data/printed/schools-2012/table-3.csv, outcome: input}
  table-4: {printed: ../data/printed/schools-2012/table-4.csv}
  table-5: {printed: ../data/printed/schools-2012/table-5.csv, outcome: input}
  table-6:
    printed: ../data/printed/schools-2012/table-6.csv
    tolerance: 0.05
    cells:
      - where: {year: ..2005}
        outcome: calibrated
        reason: That the rates of repetition of 2006 serve for these years was inferred from these cells.
      - where: {school: grammar-8, stage: 4, year: 2010}
        outcome: misprint
        correct: 98.8
        reason: Tables 4 and 5 give (9,235 − 0.0020 × 9,138) / 9,329 = 98.8 %.
      - where: {school: grammar-6, stage: 5, year: 2009}
        outcome: differs
        within: 0.1
        reason: Tables 4 and 5 give 98.84 %, which the article rounds to 98.9.
  table-7: {printed: ../data/printed/schools-2012/table-7.csv, outcome: input}
  table-7-recalculated:
    title: The population of table 7, calculated again
    printed: ../data/printed/schools-2012/table-7.csv
    ours: {from: education-2011/population, where: {variant: czso, age: 10..21, year: 2012..2031}, sum: sex, shift: {year: -1}}
    tolerance: 2%
    if_modelled: {tolerance: 3%}
    outcome: calibrated
    reason: This is our version of the authors' population projection. Its age patterns are not stated, and were chosen among a few with this table in view.
  table-8:
    printed: ../data/printed/schools-2012/table-8.csv
    tolerance: 1 # the population of table 7 is rounded to whole persons
    cells:
      - {where: {stage: index}, tolerance: 0.05}
      - {where: {year: 2011}, outcome: input}

# The text gives round figures. Waits are allowed a year, and counts half of the 5,000 that they are rounded to.
numbers:
  age-15-upturn:
    ours: {from: schools-2012/upturns, where: {series: 15}}
    tolerance: 1
  age-19-lag:
    ours: {from: schools-2012/upturns, derive: {series: {lag: "[19] - [15]"}}, where: {series: lag}}
    tolerance: 1
  age-19-decline:
    # The years in which the number falls by more than 1 %.
    ours:
      calculate: now / before
      with:
        now: {from: education-2011/mid_year, where: {variant: czso, age: 19, year: 2012..2025}}
        before: {from: education-2011/mid_year, where: {variant: czso, age: 19}, shift: {year: 1}}
      keep: value < 0.99
      count: year
    tolerance: 1
  age-19-upturn:
    ours: {from: schools-2012/upturns, where: {series: 19}}
    tolerance: 1
    outcome: differs
    within: 2
    reason: The text rounds up. In table 7 the 19-year-olds are fewest in 2018 and grow from then on.
  leavers-2012:
    ours: {from: schools-2012/leavers, where: {school: total, year: 2012..2013}, mean: year}
    tolerance: 2500
  leavers-2014:
    ours: {from: schools-2012/leavers, where: {school: total, year: 2014}}
    tolerance: 2500
  leavers-late-2010s:
    ours: {from: schools-2012/leavers, where: {school: total, year: 2015..2019}, mean: year}
    tolerance: 2500
  leavers-low:
    ours: {from: schools-2012/leavers, where: {school: total, year: 2016..2020}, mean: year}
    tolerance: 500
  leavers-fall:
    ours: {from: schools-2012/leavers, where: {school: total, year: 2011..2020}, change: {year: 2011}, lowest: year, scale: -1}
    tolerance: 1
  leavers-upturn:
    ours: {from: schools-2012/upturns, where: {series: leavers}}
    tolerance: 1
    outcome: differs
    within: 2
    reason: The text rounds up. In table 8 the leavers grow again from 2020.
  leavers-late-2020s:
    ours: {from: schools-2012/leavers, where: {school: total, year: 2028..2030}, mean: year}
    tolerance: 2500

errata:
  - place: Table 6, six-year grammar schools, grade 4, 2009
    printed: "95."
    correct: "95.0"
    evidence: The last digit is lost. Tables 4 and 5 give (2,064 − 0.0029 × 2,078) / 2,167 = 94.97 %.
  - place: Tables 1 and 5, students admitted in 2002–2005
    printed: Table 5 has 307, 346, 385 and 32 more in four-year schools, and 21, 15, 14 and 13 more in eight-year schools
    correct: Not known; table 6 follows table 5
    evidence: The two tables count the same students, and agree exactly from 2006 on.
