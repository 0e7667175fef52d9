title: An invented country
model: fertility
from: 2025                  # the first and last year with rates
to: 2029
fertility:
  method: target
  rates: orders.csv
  target:                   # three model curves
    nesting: [order, parameter]
    values:
      1: {tfr: 0.80, mode: 31, left: 5.5, right: 4.5}
      2: {tfr: 0.55, mode: 33, left: 5, right: 4}
      3+: {tfr: 0.20, mode: 35, left: 5, right: 4}
    model_fertility: 15-49
  start: 2025
  until: 2028
  smooth: 3
variants:
  medium: {}
  low:
    fertility: {method: schedule, tfr: {2025: 1.5, 2050: 1.3}}
  by_order:
    fertility: {method: schedule, tfr_by_order: {1: 0.8, 2: 0.55, 3+: 0.2}}
