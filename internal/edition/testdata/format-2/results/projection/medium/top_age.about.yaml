day: 07-01
basis: modelled
caveats:
  - text: The ages of migrants follow a Rogers–Castro model schedule.
  - text: Fitted to an invented census.
    calibration: true
