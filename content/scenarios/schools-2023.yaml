title: Czech secondary schools to 2050
description: The school rates of 2011, applied to the three variants of the 2023 population projection.
extends: schools-2012
caveat: The rates of admission, repetition and progression are those of 2011, and the entrants of 2012–2021 come from the population that was projected in 2011.
to: 2050

entrants:
  population:
    - {from: czso-2023/population, where: {age: 10..21}, shift: {year: -1}} # 1 January is the 31 December before
    - ../data/printed/schools-2012/table-7.csv

variants:
  low: {}
  medium: {}
  high: {}

tables:
  leavers:
    from: schools-2023/totals
    where: {indicator: leavers}
    total: school
