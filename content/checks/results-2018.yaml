claims: ../data/printed/claims.csv
tables:
  table-1:
    printed: ../data/printed/results-2018/table-1.csv
    tolerance: [1%, 1]
    cells:
      - where: {age: [75+, 85+, 95+]}
        outcome: differs
        within: 3%
        reason: The oldest ages depend on the office's own smoothed life tables, which are not printed.
      - where: {age: 95+}
        within: 10%
      - where: {year: 2018}
        outcome: input
        reason: It is the base population.
  appendix-1:
    printed: ../data/printed/results-2018/appendix-1.csv
    tolerance: 0.75%
    cells:
      - where: {variant: high}
        outcome: calibrated
        reason: The shape of the immigration path was inferred from these totals. A straight line overshoots them by about 4 %.
      - where: {year: 2018}
        outcome: input
        reason: It is the base population.
  appendix-2:
    printed: ../data/printed/results-2018/appendix-2.csv
    tolerance: 5%
    cells:
      - where: {indicator: total_change, year: [2030, 2040, 2050, 2070, 2080, 2100]}
        <<: &balance
          outcome: differs
          within: 1000 # about 1 % of a year's births or deaths
          reason: A balance near zero is the difference of two large numbers. Ours is within 1,000 persons, but can be far off as a percentage.
      - where: {indicator: natural_change, year: [2018, 2020]}
        <<: *balance
      - where: {indicator: net_migration}
        outcome: input
        tolerance: 1
  appendix-3:
    printed: ../data/printed/results-2018/appendix-3.csv
    tolerance: 1%
    cells:
      - where: {age: 85+}
        outcome: differs
        within: 3%
        reason: The oldest ages depend on the office's own smoothed life tables, which are not printed.
      - where: {year: 2018}
        outcome: input
        reason: It is the base population.
  appendix-4:
    printed: ../data/printed/results-2018/appendix-4.csv
    tolerance: 0.2
    cells:
      - where: {indicator: dependency_ratio}
        tolerance: 0.5
      - where: {year: 2018}
        outcome: input
        reason: It is the base population.
numbers:
  peak-year:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: population}, highest_at: year}
    tolerance: 1
  peak-size:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: population}, highest: year, scale: 0.001}
    tolerance: 0.3%
  trough-year:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: population}, lowest_at: year}
    tolerance: 1
  trough-size:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: population}, lowest: year, scale: 0.001}
    tolerance: 0.3%
  peak-change:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: population}, change: {year: 2018}, highest: year}
    tolerance: 0.3
  trough-change:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: population}, change: {year: 2018}, lowest: year}
    tolerance: 0.3
  decline-years-min:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: total_change}, keep: value < 0, first_at: year}
    tolerance: 1
  decline-years-max:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: total_change}, keep: value < 0, last_at: year}
    tolerance: 1
  interim-growth-min:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: total_change, year: 2035..2070}, keep: value > 0, first_at: year}
    tolerance: 1
    outcome: differs
    within: 3
    reason: The yearly change is within a few hundred of zero, so a small difference moves the year in which it turns.
  interim-growth-max:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: total_change, year: 2035..2070}, keep: value > 0, last_at: year}
    tolerance: 1
  population-2101-medium:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: population, year: 2101}, scale: 0.001}
    tolerance: 0.75%
  population-2101-high:
    ours: {from: czso-2018/indicators, where: {variant: high, indicator: population, year: 2101}, scale: 0.001}
    tolerance: 0.75%
    outcome: calibrated
    reason: The shape of the immigration path was inferred from the published totals.
  population-2101-low:
    ours: {from: czso-2018/indicators, where: {variant: low, indicator: population, year: 2101}, scale: 0.001}
    tolerance: 0.75%
  low-peak-year:
    ours: {from: czso-2018/indicators, where: {variant: low, indicator: population}, highest_at: year}
    tolerance: 1
  no-migration-above-low-min:
    ours: {from: czso-2018/indicators, where: {variant: [no_migration, low], indicator: population}, difference: {variant: low}, keep: value > 0, then: {where: {variant: no_migration}}, first_at: year}
    tolerance: 1
  no-migration-above-low-max:
    ours: {from: czso-2018/indicators, where: {variant: [no_migration, low], indicator: population}, difference: {variant: low}, keep: value > 0, then: {where: {variant: no_migration}}, last_at: year}
    tolerance: 1
  natural-2018:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: natural_change, year: 2018}, scale: 0.001}
  natural-2028:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: natural_change, year: 2028}, scale: 0.001}
    tolerance: 1.5
  natural-2034:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: natural_change, year: 2034}, scale: 0.001}
    tolerance: 1.5
  natural-2035:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: natural_change, year: 2035}, scale: 0.001}
    tolerance: 1.5
  natural-2047:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: natural_change, year: 2047}, scale: 0.001}
    tolerance: 1.5
  natural-2066:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: natural_change, year: 2066}, scale: 0.001}
    tolerance: 1.5
  natural-2093:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: natural_change, year: 2093}, scale: 0.001}
    tolerance: 1.5
  natural-2100:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: natural_change, year: 2100}, scale: 0.001}
    tolerance: 1.5
  old-2059:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: share_65_plus, year: 2059}}
    tolerance: 0.2
  old-2072:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: share_65_plus, year: 2072}}
    tolerance: 0.2
  old-2101:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: share_65_plus, year: 2101}}
    tolerance: 0.2
  young-peak:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: share_0_14}, highest: year}
    tolerance: 0.2
  young-low:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: share_0_14}, lowest: year}
    tolerance: 0.2
  working-low:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: share_15_64}, lowest: year}
    tolerance: 0.2
  working-ceiling:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: share_15_64, year: 2060..2101}, highest: year}
    tolerance: 0.2
  growth-65:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: population_65_plus}, change: {year: 2018}, then: {where: {year: 2101}}}
    tolerance: 5
    reason: "The article says more than 50 %; its appendix 3 gives 52.3 %."
  growth-85:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: population_85_plus}, index: {year: 2018}, then: {where: {year: 2101}}, scale: 0.01}
    reason: "The article says fourfold; its appendix 3 gives 4.36."
  age-95-2101:
    ours: {from: czso-2018/population, where: {variant: medium, year: 2101, age: 95..}, sum: [sex, age], scale: 0.001}
    tolerance: 3%
    outcome: differs
    within: 10%
    reason: The oldest ages depend on the office's own smoothed life tables, which are not printed.
  mean-age-2061:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: mean_age, year: 2061..2070}, mean: year}
    tolerance: 0.2
  mean-age-2079:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: mean_age, year: 2079..2085}, mean: year}
    tolerance: 0.2
  mean-age-2101:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: mean_age, year: 2101}}
    tolerance: 0.2
  mean-age-2101-male:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: mean_age_male, year: 2101}}
    tolerance: 0.2
  mean-age-2101-female:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: mean_age_female, year: 2101}}
    tolerance: 0.2
  dependency-2059:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: dependency_ratio, year: 2059}}
    tolerance: 0.5
  dependency-2072:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: dependency_ratio, year: 2072}}
    tolerance: 0.5
  dependency-late-min:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: dependency_ratio, year: 2086..2101}, lowest: year}
    tolerance: 0.5
  dependency-late-max:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: dependency_ratio, year: 2086..2101}, highest: year}
    tolerance: 0.5
  # A generation is read as all who were born in a decade.
  largest-1970s:
    ours:
      from: &largest
        calculate: when(year - 1 - age >= decade && year - 1 - age < decade + 10, people * each, 0)
        with:
          people: {from: czso-2018/population, where: {variant: medium, year: 2030..2070}, sum: sex}
          each: {values: {1960: 1, 1970: 1, 1980: 1, 1990: 1, 2000: 1, 2010: 1, 2020: 1, 2030: 1, 2040: 1, 2050: 1, 2060: 1}, nesting: decade}
        sum: age
        highest_at: decade
      keep: value == 1970
      last_at: year
    tolerance: 1
  largest-1980s:
    ours: {from: *largest, keep: value == 1980, first_at: year}
    tolerance: 1
  largest-2010s:
    ours: {from: *largest, keep: value == 2010, first_at: year}
    tolerance: 1
  female-majority-2050:
    ours: {from: czso-2018/population, where: {variant: medium, year: 2050}, derive: {sex: {lead: female - male}}, then: [{where: {sex: lead}}, {keep: value > 0}, {first_at: age}]}
    tolerance: 1
    outcome: differs
    within: 3
    reason: Men and women are almost level over these ages, so a small difference in the base population moves the crossing.
  female-majority-2101:
    ours: {from: czso-2018/population, where: {variant: medium, year: 2101}, derive: {sex: {lead: female - male}}, then: [{where: {sex: lead}}, {keep: value > 0}, {first_at: age}]}
    tolerance: 1
  men-2101:
    ours: {from: czso-2018/population, where: {variant: medium}, sum: age, share: sex, then: [{where: {sex: male, year: 2101}}]}
    tolerance: 0.2
  men-majority-year:
    ours: {from: czso-2018/population, where: {variant: medium}, sum: age, share: sex, then: [{where: {sex: male}}, {keep: value > 50}, {first_at: year}]}
    tolerance: 1
    outcome: differs
    within: 3
    reason: The share of men rises by about 0.02 points a year, so a small difference moves the crossing.
  burcin-kucera-gap:
    outcome: not-checkable
    reason: The totals of Burcin and Kučera (2018) are not part of this site.
  eurostat-gap:
    outcome: not-checkable
    reason: The totals of Eurostat's EUROPOP2018 are not part of this site.
  un-above-until:
    ours:
      calculate: un - ours
      accept: dates
      with:
        un: {from: wpp-2019/czechia, interpolate: year}
        ours: {from: czso-2018/indicators, where: {variant: medium, indicator: population}}
      keep: value > 0
      last_at: year
    tolerance: 1
  un-gap-2080:
    ours:
      calculate: un - ours
      accept: dates
      with:
        un: {from: wpp-2019/czechia, interpolate: year}
        ours: {from: czso-2018/indicators, where: {variant: medium, indicator: population}}
      where: {year: 2080}
      scale: 0.001
    tolerance: 32
    reason: The tolerance is 0.3 % of the population.
  un-gap-2100:
    ours:
      calculate: un - ours
      accept: dates
      with:
        un: {from: wpp-2019/czechia, interpolate: year}
        ours: {from: czso-2018/indicators, where: {variant: medium, indicator: population}}
      where: {year: 2100}
      scale: 0.001
    tolerance: 32
    reason: The tolerance is 0.3 % of the population.
errata:
  - place: Appendix 2, column 2018
    printed: "Marked as observed: total change 39,369, natural change 1,369, net migration 38,000"
    correct: These are projected; 39,745, 1,116 and 38,629 were observed
    evidence: 38,000 is the medium assumption for 2018. The observed counts are in the same journal issue's regional table.
  - place: Heading of table 1
    printed: The period ends in 2100
    correct: "2101"
    evidence: Its figures for the final year are the ones that appendix 3 dates 2101.
  - place: Text on the low variant
    printed: The sentence does not say what lasts until 2022
    correct: Growth lasts until 2022
    evidence: The text goes on to date the decline from that year, and appendix 1 has 2020 above 2018.
