# These checks hold the variants that follow the authors' calculation. Their stated method gives other numbers.
claims: ../data/printed/claims.csv

tables:
  table-1:
    printed: ../data/printed/thailand-1986/table-1.csv
    outcome: calibrated
    reason: The five-year groups are not printed, and ours were fitted to this table.
    cells:
      - where: {year: 1985, age: 6-8}
        outcome: misprint
        correct: 3743
        reason: The three ages add up to 1,251 + 1,247 + 1,245 = 3,743, which is also what table 2 has.
  table-2:
    printed: ../data/printed/thailand-1986/table-2.csv
    outcome: calibrated
    reason: The five-year groups are not printed, and ours were fitted to this table.
  table-3: {printed: ../data/printed/thailand-1986/table-3.csv, outcome: input}
  table-4:
    printed: ../data/printed/thailand-1986/table-4.csv
    constants: [100] # the first grade, and the ceiling
    cells:
      - {where: {year: 1979, grade: 3}, outcome: calibrated, reason: "The miscopied survival of 0.85334 was inferred from this cell."}
      - {where: {year: 1980, grade: 4}, outcome: calibrated, reason: "The miscopied survival of 0.85334 was inferred from this cell."}
  table-5:
    printed: ../data/printed/thailand-1986/table-5.csv
    constants: [100]
    cells:
      - where: {grade: [5, 6]}
        outcome: calibrated
        reason: That these grades follow the last year's change alone was inferred from these cells.
  table-6:
    printed: ../data/printed/thailand-1986/table-6.csv
    constants: [6]
    cells:
      - where: {year: 1988..1991}
        outcome: calibrated
        reason: A ceiling of 0.9999 on the second grade was inferred from these cohorts. Without it they are within 0.001.
  table-7:
    printed: ../data/printed/thailand-1986/table-7.csv
    tolerance: 0.000001
    outcome: calibrated
    reason: An index that is too high by 1 in 1979–1981, and the last digit of three ratios, were inferred from this table.
    cells:
      - where: {statistic: intercept-se, ratio: er1}
        outcome: misprint
        correct: 0.0820760
        reason: A 0 was dropped. The other six statistics of this regression match to seven decimals.
      - where: {statistic: intercept, ratio: er3}
        outcome: misprint
        correct: 0.5649566
        reason: A 4 was dropped. Tables 10 and 13 follow from the right value, and table 16 from the wrong one, which raises its totals by about 0.5 %.
      - where: {statistic: slope, ratio: er3}
        outcome: misprint
        correct: 0.1755873
        reason: A 7 was dropped. The regression that gives the other five statistics of ER3 has this slope.
  table-8:
    printed: ../data/printed/thailand-1986/table-8.csv
    constants: [1]
    cells:
      - where: {year: 1987, grade: 4}
        tolerance: 0.00051 # 0.832497 was rounded twice, by way of table 5
      - where: {year: 1999, grade: 6}
        outcome: misprint
        correct: 1.000
        reason: Tables 5 and 9–13 all have full retention here; 0.982 is the value of 1997.
  table-9:
    printed: ../data/printed/thailand-1986/table-9.csv
    constants: [1]
    cells:
      - where: {year: 1987, grade: 4}
        tolerance: 0.00051 # 0.832497 was rounded twice, by way of table 5
  table-10:
    printed: ../data/printed/thailand-1986/table-10.csv
    constants: [1]
    cells:
      - where: {year: 1987, grade: 4}
        tolerance: 0.00051 # 0.832497 was rounded twice, by way of table 5
  table-11:
    printed: ../data/printed/thailand-1986/table-11.csv
    constants: [1]
    cells:
      - where: {year: 1987, grade: 4}
        tolerance: 0.00051 # 0.832497 was rounded twice, by way of table 5
      - where: {grade: 1}
        tolerance: 0.001 # this column is cut off after three decimals, not rounded
  table-12:
    printed: ../data/printed/thailand-1986/table-12.csv
    constants: [1]
    cells:
      - where: {year: 1987, grade: 4}
        tolerance: 0.00051 # 0.832497 was rounded twice, by way of table 5
  table-13:
    printed: ../data/printed/thailand-1986/table-13.csv
    constants: [1]
    cells:
      - where: {year: 1987, grade: 4}
        tolerance: 0.00051 # 0.832497 was rounded twice, by way of table 5
  table-14: {printed: ../data/printed/thailand-1986/table-14.csv, tolerance: 0.51}
  table-15: {printed: ../data/printed/thailand-1986/table-15.csv, tolerance: 0.51}
  table-16:
    printed:
      file: ../data/printed/thailand-1986/table-16.csv
      relabel: {year: {1978: 1987}} # see the errata
    tolerance: 0.51
  table-17:
    printed: ../data/printed/thailand-1986/table-17.csv
    outcome: calibrated
    reason: The sample size of 24, the variance and the index behind these bounds were inferred from this table.

numbers:
  pupils-plan-start:
    ours: {from: thailand-1986/published_pupils, where: {variant: medium, ratio: er3, grade: total, year: 1987}, scale: 0.000001}
    outcome: differs
    within: 0.1
    reason: Table 16 has 6,956 thousand, which rounds to 7.0 million. The text cuts it off.
  pupils-plan-end:
    ours: {from: thailand-1986/published_pupils, where: {variant: medium, ratio: er3, grade: total, year: 1991}, scale: 0.000001}
  school-years-1980:
    ours: {from: thailand-1986/efficiency, where: {variant: published-index, year: 1980}}
    outcome: differs
    within: 0.01
    reason: Table 6 has 4.356, which the text cuts off.
  school-years-1984:
    ours: {from: thailand-1986/efficiency, where: {variant: published-index, year: 1984}}
  full-schooling-year:
    ours: {from: thailand-1986/efficiency, where: {variant: published-index}, keep: value >= 5.9995, first_at: year}
    outcome: misprint
    correct: 1993
    reason: Table 6 first shows 6.000 for the cohort of 1993.

errata:
  - place: Formula for table 4
    printed: Retention is a grade divided by the grade below a year earlier
    correct: The table holds the cohort's survival to the grade times its survival to the grade below
    evidence: For grade 3 in 1980 the formula gives 94.876 and the table 73.078. The product gives all 33 cells, with the slip below.
  - place: Table 4, grade 3 in 1979 and grade 4 in 1980
    printed: 74.427 and 67.247
    correct: 74.436 and 67.254
    evidence: Both follow from a survival of 0.85334, where table 3 gives 1,116,955 / 1,308,762 = 0.85344. The slip carries into table 5.
  - place: Formula for table 5
    printed: Each grade's retention follows its mean yearly change
    correct: Survival is extended, and in grades 5 and 6 by the change of 1983–1984 alone
    evidence: That gives all 96 cells. The stated rule, applied to the printed table 4, is up to 16 points off.
  - place: Table 6
    printed: The index follows from tables 4 and 5
    correct: It comes from another extrapolation, and only table 17 uses it
    evidence: For 1977 the formula gives 3.365 from table 4, and the table has 3.966. Tables 7–16 follow from the former.
  - place: Compact formula for the index
    printed: A product of products
    correct: A sum of products
    evidence: The paper first writes the same index out term by term, and adds the terms.
  - place: Index behind table 7, 1979–1981
    printed: 4.642, 4.764 and 4.659 (inferred; the values are not shown)
    correct: 3.642, 3.764 and 3.659
    evidence: With these values six statistics of ER1 match to seven decimals. With the right ones R² would be 0.81, 0.26 and 0.24, against the printed 0.52, 0.71 and 0.68.
  - place: Note to table 7, ER2
    printed: The pupils are added to the denominator
    correct: All pupils over the children aged 6–8
    evidence: With the pupils in the denominator no ratio could pass 1, as table 9's do. See also step 6.2.
  - place: Step 8, ER2 and ER3
    printed: The numerator is grades 6–8
    correct: Grades 1–6
    evidence: There are six grades, and steps 6.2 and 6.3 use them all.
  - place: Tables 16.1 and 16.2, third row
    printed: "1978"
    correct: "1987"
    evidence: The row stands between 1986 and 1988.
  - place: Note to table 17
    printed: 95 % limits of the regressions, with n − 2 degrees of freedom
    correct: The table uses t for 22 degrees of freedom, 1/24, and the variance of the logarithm of table 6
    evidence: That gives all 96 cells. The regressions have eight points and another index, so these are not their limits.
  - place: Section 3, the sizes of a cohort
    printed: X3 ≤ X4 ≤ X5 ≤ X6
    correct: X3 ≥ X4 ≥ X5 ≥ X6
    evidence: The words beside the formula have each grade smaller than the one before.
