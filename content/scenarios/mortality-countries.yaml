title: Life tables of Czechia and the EUR-15 countries, 1980–2019
model: life-table
source: Human Mortality Database
deaths:
  data: "hmd/{country}.Deaths_1x1.txt"
  each: &countries
    country: [CZE, AUT, BEL, CHE, DEUTW, DNK, ESP, FIN, FRATNP, GBR_NP, IRL, ITA, NLD, NOR, PRT, SWE]
  holds: deaths by age and sex
  download: https://www.mortality.org
  where: {year: 1980..2019}
exposures:
  data: "hmd/{country}.Exposures_1x1.txt"
  each: *countries
  holds: exposures by age and sex
  download: https://www.mortality.org
  where: {year: 1980..2019}
