title: Lee–Carter model of EUR-15 mortality
model: mortality
from: 2015
to: 2100
mortality:
  method: lee-carter
  rates: mortality-data/eur15
  adjust: life-expectancy
