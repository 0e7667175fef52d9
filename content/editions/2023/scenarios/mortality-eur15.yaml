title: Life tables of EUR-15, 1980–2014
description: Fifteen West European countries as one population.
model: life-table
source: Human Mortality Database
deaths:
  data: "hmd/{country}.Deaths_1x1.txt"
  each: &countries
    country: [AUT, BEL, CHE, DEUTW, DNK, ESP, FIN, FRATNP, GBR_NP, IRL, ITA, NLD, NOR, PRT, SWE]
  holds: deaths by age and sex
  download: https://www.mortality.org
  where: {year: 1980..2014}
exposures:
  data: "hmd/{country}.Exposures_1x1.txt"
  each: *countries
  holds: exposures by age and sex
  download: https://www.mortality.org
  where: {year: 1980..2014}
pool: country
# The stand-in must carry the pace of improvement, which bends most at old ages.
knots: [1, 10, 20, 30, 55, 75, 85, 93, 100]
