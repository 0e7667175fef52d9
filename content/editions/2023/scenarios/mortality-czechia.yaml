title: Czech life tables, 1960–2019
description: Each year's rates are smoothed over age by P-splines and closed with a Kannisto curve.
model: life-table
source: Human Mortality Database
deaths:
  data: hmd/CZE.Deaths_1x1.txt
  holds: Czech deaths by age and sex
  download: https://www.mortality.org
  where: {year: 1960..2019}
exposures:
  data: hmd/CZE.Exposures_1x1.txt
  holds: Czech exposures by age and sex
  download: https://www.mortality.org
  where: {year: 1960..2019}
smoothing: p-spline
tail: {from: 90, fit_from: 80}
