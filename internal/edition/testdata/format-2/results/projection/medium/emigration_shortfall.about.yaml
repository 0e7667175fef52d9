kind: flow
unit: 1
day: 07-01
sparse: [year]
basis: modelled
caveats:
  - text: The ages of migrants follow a Rogers–Castro model schedule.
  - text: Fitted to an invented census.
    calibration: true
