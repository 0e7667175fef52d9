title: Czech suburban zones, 1997–2008
description: The same rules for the first period, whose twelve years ask for more dwellings.
extends: suburbs-2016
from: 1997
to: 2008
population: {from: suburbs-data/population, where: {year: 2009}}
dwellings:
  data: suburbs/dwellings-1997-2008.csv
  holds: dwellings completed in each municipality in 1997–2008; with the columns area,value
  download: https://csu.gov.cz
  source: Czech Statistical Office
migration:
  data: suburbs/migration-1997-2008.csv
  holds: all moves into each municipality in 1997–2008; with the columns origin,destination,value
  download: https://csu.gov.cz
  source: Czech Statistical Office
previous: null
zones:
  - {min_dwellings: 50, min_rate: 10}
  - {min_dwellings: 30, min_rate: 5}
  - {min_dwellings: 20}
