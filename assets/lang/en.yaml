decimal: "."
thousands: ","
labels:
  male: Men
  female: Women
  tfr: Total fertility rate
  e0_male: Life expectancy, men
  e0_female: Life expectancy, women
