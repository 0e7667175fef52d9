title: Czech suburban zones, 2009–2016
description: The rules of Ouředníček, Klsák and Špačková (2019). The core cities need only the population; the zones also need dwellings and moves by municipality.
model: suburban-zones
source: Rules of Ouředníček, Klsák and Špačková (2019)
from: 2009
to: 2016
population: {from: suburbs-data/population, where: {year: 2017}} # 1 January 2017 is the end of the period
dwellings:
  data: suburbs/dwellings-2009-2016.csv
  holds: dwellings completed in each municipality in 2009–2016; with the columns area,value
  download: https://csu.gov.cz
  source: Czech Statistical Office
migration:
  data: suburbs/migration-2009-2016.csv
  holds: all moves into each municipality in 2009–2016; with the columns origin,destination,value
  download: https://csu.gov.cz
  source: Czech Statistical Office
previous:
  data: suburbs/zones-2013.csv
  holds: the zones of 2013, which show the former suburbs; with the columns area,value
  download: http://www.atlasobyvatelstva.cz
cores:
  min_population: 10000
  # Říčany, Brandýs nad Labem-Stará Boleslav, Čelákovice, Milovice and Kuřim, which the authors treat as suburbs.
  exclude: [538728, 538094, 538132, 537501, 583251]
core_share: {one: 30, several: 40, max_cores: 3}
zones:
  - {min_dwellings: 34, min_rate: 10}
  - {min_dwellings: 20, min_rate: 5}
  - {min_dwellings: 14}
