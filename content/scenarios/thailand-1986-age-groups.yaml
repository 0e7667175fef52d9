title: Thai primary pupils, from five-year age groups
description: The stated method with its first step, which turns five-year groups for every fifth year into single ages and years.
extends: thailand-1986

# The national projections by five-year group are not printed. These values, in thousands, are not source data:
# they were fitted by least squares to the single ages of tables 1 and 2. Only 5-9 and 10-14 are well determined.
population:
  nesting: [variant, year, age]
  values:
    low:
      1975: {0-4: 6317.6, 5-9: 6093.8, 10-14: 5571.4, 15-19: 4561.9, 20-24: 3831.4}
      1980: {0-4: 6343.0, 5-9: 6236.9, 10-14: 6112.1, 15-19: 5282.5, 20-24: 4598.8}
      1985: {0-4: 6458.5, 5-9: 6242.6, 10-14: 6197.2, 15-19: 6053.5, 20-24: 5124.1}
      1990: {0-4: 6104.4, 5-9: 6357.4, 10-14: 6206.7, 15-19: 6137.5, 20-24: 5905.7}
      1995: {0-4: 5470.4, 5-9: 6021.9, 10-14: 6326.6, 15-19: 6184.3, 20-24: 6163.6}
      2000: {0-4: 5298.9, 5-9: 5433.4, 10-14: 5998.8, 15-19: 6307.4, 20-24: 6148.4}
    medium:
      1975: {0-4: 6307.6, 5-9: 6094.0, 10-14: 5571.5, 15-19: 4586.0, 20-24: 3992.2}
      1980: {0-4: 6341.3, 5-9: 6236.9, 10-14: 6112.0, 15-19: 5282.4, 20-24: 4593.3}
      1985: {0-4: 6438.4, 5-9: 6241.6, 10-14: 6196.9, 15-19: 6071.0, 20-24: 5251.2}
      1990: {0-4: 6226.7, 5-9: 6356.5, 10-14: 6207.4, 15-19: 6174.4, 20-24: 6127.6}
      1995: {0-4: 5868.5, 5-9: 6174.5, 10-14: 6325.7, 15-19: 6147.2, 20-24: 5941.3}
      2000: {0-4: 5684.7, 5-9: 5802.9, 10-14: 6148.9, 15-19: 6315.8, 20-24: 6246.0}
  scale: 1000
  basis: modelled
  calibrated: The five-year age groups behind these numbers were fitted to the paper's tables 1 and 2.

variants:
  low: {}
  medium: {}
