# One figure of each form, over the invented tables of gallery_test.go.
variants:
  combine:
    - {from: x/trend, where: {sex: female, variant: medium, year: 1980..2017}, set: {variant: observed}}
    - {from: x/trend, where: {sex: female, year: 2018..}}
  scale: 0.02
  unit: children per woman
  reference: {y: 2.1, label: Replacement level}
two-dimensions:
  combine:
    - {from: x/trend, where: {variant: medium, year: 1980..2017}, set: {variant: observed}}
    - {from: x/trend, where: {year: 2018..}}
  unit: years
  series: [sex, variant]
band: {from: x/trend, chart: band, projected_from: 2018, unit: years}
band-of-one: {from: x/trend, where: {sex: male}, chart: band, scale: 140000, unit: persons, reference: {x: 2018, label: Base year}}
age-curves: {from: x/curve, where: {year: [1980, 1990, 2000, 2020, 2060], sex: female}, x: age, projected_from: 2018, unit: births per woman}
many-lines: {from: x/rates, where: {year: ..2014}, panels: sex, log: true, unit: deaths per person}
ramp: {from: x/curve, where: {year: 1980..2100 by 15, sex: male}, x: age}
highlight: {from: x/curve, where: {age: 20..35, year: ..2020}, panels: sex, highlight: 30, unit: rate}
points:
  combine:
    - {from: x/trend, where: {sex: male, variant: low, year: 2005..2017}, apply: value + 0.2, set: {series: observed}}
    - {from: x/trend, where: {sex: male, variant: low, year: 2005..2050}, set: {series: fit}}
    - {from: x/trend, where: {sex: male, variant: high, year: [2030, 2050]}, set: {series: Another agency}}
  points: observed
  projected_from: 2018
legend: {from: x/curve, where: {age: [20, 25, 30, 35, 40], sex: male}, legend: true, y_max: 0.08}
second-axis:
  combine:
    - {from: x/trend, where: {variant: medium}, rename: {sex: series}}
    - {from: x/population, where: {sex: male}, ages: [65+], sum: age, scale: 0.00005, set: {series: dependency}}
  unit: years
  second_axis: {series: dependency, title: per 100 aged 20–64}
columns-and-line:
  from: x/trend
  where: {variant: medium, year: 2018..}
  apply: (value - 85) * 4000
  total: sex
  chart: column
  stacked: true
  unit: persons
grouped-columns: {from: x/population, where: {year: 2030}, ages: [0-14, 15-39, 40-64, 65+], chart: column, unit: persons}
projected-columns: {from: x/population, where: {age: 15, year: 2000..2030}, sum: sex, chart: column, projected_from: 2011, unit: persons}
stacked-columns: {from: x/population, where: {year: 1980..2100 by 20}, sum: sex, ages: 5, chart: column, stacked: true, unit: persons}
area: {from: x/population, sum: sex, ages: [0-14, 15-64, 65+], share: age, chart: area, projected_from: 2018, unit: per cent}
pyramid: {from: x/population, where: {year: [2018, 2050]}, chart: pyramid, outline: 2018, unit: persons}
slider: {from: x/population, where: {year: 2020..2100 by 10}, ages: 5, scale: 0.001, chart: pyramid, slider: {year: 2050}, unit: thousands}
own-axes:
  combine:
    - {from: x/rates, where: {year: 1980}, set: {parameter: alpha, year: all}}
    - {from: x/curve, where: {year: 1980}, set: {parameter: beta, year: all}}
    - {from: x/trend, where: {variant: medium, year: ..2017}, apply: 78 - value, set: {parameter: kappa, age: all}}
  series: sex
  panels: parameter
  free_scales: parameter
  per_panel:
    alpha: {log: true, y_title: death rate}
    kappa: {y_title: index}
grid: {from: x/trend, panels: [sex, variant], projected_from: 2018, unit: years}
map:
  values: {a: -3.5, b: 1, c: 12}
  nesting: area
  chart: map
  boundaries: {file: areas.geojson, id: code}
  bins: [0, 5]
  places: {c: Capital}
  unit: per cent
categories:
  values: {a: 1, b: 2, c: 4}
  nesting: area
  chart: map
  boundaries: {file: areas.geojson, id: code}
  categories: [1, 2, 4]
  markers: 4
  view: [14.2, 50, 15.8, 50.5]
periods:
  nesting: [variant, year]
  values:
    observed: {1950-1955: 6, 1955-1960: 5, 1960-1965: 4, 1965-1970: 3}
    medium: {1961: 4, 1962: 3.8, 1963: 3.6, 1964: 3.4, 1965: 3.1, 1966: 2.9, 1967: 2.7, 1968: 2.6, 1969: 2.5, 1970: 2.4}
unequal-pyramid:
  nesting: [sex, age]
  values:
    male: {0: 10, 1-4: 40, 5-9: 50, 10-29: 200, 30-64: 350}
    female: {0: 10, 1-4: 40, 5-9: 50, 10-29: 200, 30-64: 350}
  chart: pyramid
  unit: persons
  annotations: {x: 10-29, series: female, text: Ten at every age}
bars:
  nesting: area
  values: {Coast: 12.5, Capital and its commuter belt beyond the river: 21, Hills: -8.2, Lakes: 3.1, Plain: -1.4}
  chart: bar
  rank: descending
  highlight: Lakes
  reference: {y: 5, label: Country}
  unit: per cent
grouped-bars: {from: x/population, where: {year: 2030}, ages: [0-14, 15-39, 40-64, 65+], chart: bar, unit: persons}
stacked-bars: {from: x/population, where: {year: [2020, 2050]}, sum: sex, ages: [0-14, 15-64, 65+], share: age, chart: bar, x: year, stacked: true}
scatter:
  nesting: [area, year]
  values: {Coast: {2020: 18, 2050: 27}, Capital: {2020: 16, 2050: 21}, Hills: {2020: 24, 2050: 34}, Lakes: {2020: 21, 2050: 28}}
  chart: scatter
  x: 2020
  y: 2050
  diagonal: true
  unit: per cent
  annotations: {x: Hills, text: Oldest in both years}
path: {from: x/trend, chart: scatter, x: male, y: female, connect: true, where: {variant: [low, high]}, unit: years}
annotated:
  from: x/population
  where: {age: 0, year: ..2060}
  annotations:
    - {x: 2016, series: male, text: The large cohorts of the 1980s have their children}
    - {from: 2030, to: 2035, text: Few mothers}
    - {x: 1995, y: 90000, text: Target}
fan:
  nesting: [percentile, year]
  values:
    observed: {2000: 10.2, 2010: 10.5, 2020: 10.7}
    2.5: {2020: 10.7, 2030: 10.4, 2040: 9.9, 2050: 9.2}
    10: {2020: 10.7, 2030: 10.6, 2040: 10.2, 2050: 9.8}
    50: {2020: 10.7, 2030: 10.8, 2040: 10.7, 2050: 10.6}
    90: {2020: 10.7, 2030: 11, 2040: 11.2, 2050: 11.4}
    97.5: {2020: 10.7, 2030: 11.2, 2040: 11.5, 2050: 12}
  unit: million
fans: {from: x/trend, relabel: {variant: {low: 10, medium: 50, high: 90}}, rename: {variant: percentile}, unit: years}
pyramid-with-bands:
  calculate: people * (1 + spread * (100 - age) / 100)
  with:
    people: {from: x/population, where: {year: [2040, 2050]}}
    spread: {nesting: percentile, values: {2.5: -0.3, 10: -0.18, 50: 0, 90: 0.18, 97.5: 0.3}}
  chart: pyramid
  slider: year
  unit: persons
