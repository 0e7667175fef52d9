title: Five ways to forecast the mortality of 16 countries
model: backtest
jump_offs: [1995, 2000, 2005, 2010]
until: 2019
mortality:
  method: lee-carter
  deaths: &deaths
    data: "hmd/{area}.Deaths_1x1.txt"
    each: &countries {area: [AUT, BEL, CHE, CZE, DEUTW, DNK, ESP, FIN, FRATNP, GBR_NP, IRL, ITA, NLD, NOR, PRT, SWE]}
    where: {year: 1980..2019}
  exposures: &exposures
    data: "hmd/{area}.Exposures_1x1.txt"
    each: *countries
    where: {year: 1980..2019}
variants:
  lee-carter: {}
  poisson: {mortality: {fit: poisson}}
  lee-miller: {mortality: {adjust: life-expectancy, jump_off: observed}}
  li-lee-sexes: {mortality: {method: li-lee}}
  li-lee-countries: {mortality: {method: li-lee, group: {deaths: *deaths, exposures: *exposures}}}
