title: Invented trend of mortality
model: mortality
from: 2025
to: 2026
mortality:
  method: improvement
  deaths: {data: deaths.csv, column: deaths, holds: invented deaths, download: 'https://example.org/'}
  exposures: {data: deaths.csv, column: exposure}
  smoothing: p-spline
  tail: {from: 90, fit_from: 80}
  base_years: 2022-2024
  base_life_expectancy: {male: 77, female: 82.5}
  level: 1.01
  start: 2024
  pace: {male: 1.1, female: 1}
  trend: {years: 2021-2024, mean: arithmetic, cap_male: true, span: 0.4, top_age: 95}
