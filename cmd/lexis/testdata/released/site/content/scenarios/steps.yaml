title: Every source and step of a query
tables:
  base: {from: country/population, where: {variant: medium, year: 2025..2029 by 2}, ages: [0-14, 15-64, 65+]}
  czech: {file: czech.csv, encoding: utf-8, totals: check}
  awkward: {file: awkward.csv, header_row: 2, columns: {year: Jahr}, ignore: [Anteil], across: grade, decimal: comma,
    replace: {"-": 0}, duplicates: sum}
  balance: {from: country/indicators, where: {indicator: [natural_change, total_change]}}
  increase_of_provinces: {from: provinces/indicators, where: {indicator: [natural_increase, natural_increase_per_1000, total_increase]}}
  frozen: {from: country@2025/indicators}
  frozen_population: {from: country@2025/population, ages: 5}
  fallback: {data: absent.csv, fallback: {values: {2025: 1}, basis: modelled, source: Invented}}
  combine: {combine: [{values: {2024: 1}}, {values: {2024: 2, 2025: 3}}]}
  calculate: {calculate: 100 * men / women,
    with: {men: {from: steps/base, where: {sex: male}}, women: {from: steps/base, where: {sex: female}}}}
  mean_of: {from: country/fertility, mean_of: age}
  fit_fertility: {from: history/fertility, where: {year: last}, fit_fertility: 15-49}
  spline_rates: {from: region/spline, spline_rates: knot}
  except: {from: steps/base, except: {sex: male}}
  keep: {from: steps/base, keep: value > 100000}
  groups: {from: steps/base, groups: {age: {dependants: [0-14, 65+]}}}
  total: {from: steps/base, total: sex}
  derive: {from: steps/base, derive: {sex: {gap: female - male}}}
  sum: {from: steps/base, sum: [sex, age]}
  mean: {from: steps/base, mean: year}
  count: {from: steps/base, count: year}
  highest: {from: steps/base, highest: year}
  lowest: {from: steps/base, lowest: year}
  highest_at: {from: steps/base, highest_at: year}
  lowest_at: {from: steps/base, lowest_at: year}
  first_at: {from: steps/base, first_at: year}
  last_at: {from: steps/base, last_at: year}
  share: {from: steps/base, share: age}
  index: {from: steps/base, index: {year: 2025}}
  change: {from: steps/base, change: {year: 2025}}
  difference: {from: steps/base, difference: {year: 2025}}
  increase: {from: steps/base, increase: year}
  cumulate: {from: steps/base, cumulate: age}
  interpolate: {from: steps/base, interpolate: year}
  scale: {from: steps/base, scale: 0.001}
  apply: {from: steps/base, apply: "when(year > 2025, ln(value), max(sqrt(value), pow(2, 3)))"}
  set: {from: steps/base, set: {area: Examplia}}
  rename: {from: steps/base, rename: {age: group}}
  relabel: {from: steps/base, relabel: {sex: {male: men}}}
  shift: {from: steps/base, shift: {year: -1}}
  dimensions: {from: steps/base, dimensions: [age, sex, year]}
  then: {from: steps/base, then: [{sum: sex}, {sum: age}]}
