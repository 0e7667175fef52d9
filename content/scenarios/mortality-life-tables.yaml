title: Czech life tables from 1980, projected to 2100
model: life-table
decompose: {year: [1980, 2000, 2020, 2040, 2060, 2080, 2100]}
variants:
  low:
    rates:
      combine:
        - &observed {from: mortality-data/czechia, where: {year: 1980..2017}}
        - {from: czso-2018/mortality, where: {variant: low}}
  medium:
    rates:
      combine: [*observed, {from: czso-2018/mortality, where: {variant: medium}}]
  high:
    rates:
      combine: [*observed, {from: czso-2018/mortality, where: {variant: high}}]
