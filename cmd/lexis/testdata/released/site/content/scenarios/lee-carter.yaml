title: Invented Lee-Carter forecast
model: mortality
from: 2025
to: 2026
mortality:
  method: lee-carter
  deaths: {data: deaths.csv, column: deaths, holds: invented deaths, download: 'https://example.org/'}
  exposures: {data: deaths.csv, column: exposure}
  smoothing: p-spline
  penalty: 100
  base_years: 2020-2024
  top_age: 95
  adjust: life-expectancy
  jump_off: observed
  interval: 95
variants:
  medium: {}
  low: {mortality: {percentile: 10, interval: 80, adjust: deaths, jump_off: fitted}}
