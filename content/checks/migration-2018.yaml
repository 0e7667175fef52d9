claims: ../data/printed/claims.csv
tables:
  table-1:
    printed: ../data/printed/migration-2018/table-1.csv
    tolerance: 5
    independent: &groups Sums over the article's age groups do not depend on how those are split.
    cells:
      - where: {flow: [immigrants, emigrants]}
        outcome: input
  table-2:
    printed: ../data/printed/migration-2018/table-2.csv
    outcome: input
numbers:
  emigrant-men-count:
    ours: {from: czso-2018/assumed_migration, where: {variant: medium, flow: emigrants, year: 2019, sex: male}, sum: age}
    tolerance: 5
    outcome: input
    reason: It is a total of table 1, which gives the profile.
  net-men-start:
    ours: {from: czso-2018/assumed_migration, where: {variant: medium, flow: net, year: 2018}, sum: age, share: sex, then: {where: {sex: male}}}
    outcome: differs
    within: 1.5
    reason: >-
      The article's own table 1 gives 55.8 % for 2019. The text may mean 2018, whose profile rests partly on the
      migrants observed in 2017 and is not printed.
  net-men-2050:
    ours: {from: czso-2018/assumed_migration, where: {variant: medium, flow: net, year: 2050}, sum: age, share: sex, then: {where: {sex: male}}}
    independent: *groups
  net-20-34:
    ours:
      from: czso-2018/assumed_migration
      where: {variant: medium, flow: net, year: 2019..2100}
      sum: [year, sex]
      ages: [0-19, 20-34, 35+]
      share: age
      then: {where: {age: 20-34}}
    outcome: differs
    within: 5
    reason: The article says slightly more than half; the groups of its table 1 add up to 54 %, as ours do.
