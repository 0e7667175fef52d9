kind: rate
unit: 1
day: 07-01
sparse: [year, sex, age]
basis: computed
caveats:
  - text: Fitted to an invented census.
    calibration: true
