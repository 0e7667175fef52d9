claims: ../data/printed/claims.csv

# Table 1 holds words. The counts by zone are taken as printed, since the municipal data behind them are not part of this site.
tables:
  table-2: {printed: ../data/printed/suburbs-2019/table-2.csv, outcome: input}
  table-3:
    printed: ../data/printed/suburbs-2019/table-3.csv
    outcome: input
    cells:
      - {where: {settlement: zones_1-3}, outcome: reproduced}
  table-4:
    printed: ../data/printed/suburbs-2019/table-4.csv
    outcome: input
    cells:
      - {where: {zone: total}, outcome: reproduced}
  table-4-rates-from-shares:
    title: The yearly rates of table 4, calculated from its shares
    printed: {file: ../data/printed/suburbs-2019/table-4.csv, where: {indicator: in_migration_per_1000}}
    ours: {from: suburbs-data/implied_rates, where: {period: 1997-2008}}
    tolerance: 0.92 # the rate's own rounding, 0.5, and that of the share, 5 / 12
    outcome: differs
    within: 4.5
    reason: The printed shares of in-migrants are 13 times the printed yearly rates, but 1997–2008 has 12 years.
  table-5:
    printed: ../data/printed/suburbs-2019/table-5.csv
    outcome: input
    cells:
      - {where: {zone: total}, outcome: reproduced}
  table-5-rates-from-shares:
    title: The yearly rates of table 5, calculated from its shares
    printed: {file: ../data/printed/suburbs-2019/table-5.csv, where: {indicator: in_migration_per_1000}}
    ours: {from: suburbs-data/implied_rates, where: {period: 2009-2016}}
    tolerance: 1.125 # the rate's own rounding, 0.5, and that of the share, 5 / 8

numbers:
  cores-2008:
    quantity: core cities by the stated rule, against table 3; 2008
    printed: 129
    unit: municipalities
    ours: {from: suburbs-2008/cores, count: area}
  cores:
    ours: {from: suburbs-2016/cores, count: area}
    outcome: differs
    within: 5
    reason: >-
      At the end of 2016, 130 municipalities had 10,000 inhabitants or more, but they include the five towns that the
      article treats as suburbs. Either the count includes those five, or towns that fell below the limit stayed on the list.
  suburbs:
    ours: {from: suburbs-data/delimitations, where: {settlement: zones_1-3, year: 2016}}
  former-suburbs:
    ours: {from: suburbs-2016/summary, where: {zone: zone_4, indicator: municipalities}}
  rural-fall:
    ours: {from: suburbs-data/delimitations, difference: {year: 2016}, where: {settlement: rural, year: 2008}}
    reason: It follows from table 3, whose column for 2008 holds nine or ten municipalities too many.
  zone-3-peak:
    ours: {from: suburbs-data/delimitations, where: {settlement: zone_3}, highest_at: year}
  population-2008:
    ours: {from: suburbs-data/characteristics, where: {period: 1997-2008, indicator: population, zone: total}}
  population-2016:
    ours: {from: suburbs-data/characteristics, where: {period: 2009-2016, indicator: population, zone: total}}
    tolerance: 500 # the text gives thousands
    outcome: differs
    within: 1000
    reason: The zones of table 5 add up to 1,438,643, which the text cuts off instead of rounding.
  newcomers:
    ours: {from: suburbs-data/characteristics, where: {period: 2009-2016, indicator: in_migrant_share_pct, zone: total}}
    outcome: differs
    within: 4
    reason: Table 5 gives 30 %. A third lies between that and the 37 % of the earlier period.
  suburbanites:
    ours: suburbs-data/national_share
    outcome: differs
    within: 1.1
    reason: 30 % of 1,438,643 is 4 % of a nation of 10.6 million. Even a full third would be 4.5 %.
  in-migration-first:
    ours: {from: suburbs-data/characteristics, where: {period: 1997-2008, indicator: in_migration_per_1000, zone: total}}
    reason: It is the weighted mean of the printed rates, which seem to be divided by 13 years instead of 12.
  in-migration-second:
    ours: {from: suburbs-data/characteristics, where: {period: 2009-2016, indicator: in_migration_per_1000, zone: total}}
  in-migration-zone-1:
    # "More than 50" is read as from 50 to 55.
    ours: {from: suburbs-data/implied_rates, where: {period: 2009-2016, zone: zone_1}, keep: value > 50}
    tolerance: 5

errata:
  - place: Table 3, column 2008
    printed: The classes add up to 6,259 municipalities
    correct: 6,249 or 6,250
    evidence: Each of the other columns adds up to 6,250, and the Czech Statistical Office lists 6,249 municipalities on 1 January of both 2008 and 2009. Which class is too large cannot be told.
  - place: Table 4, yearly in-migration
    printed: 46, 35, 25 and 28 per 1,000
    correct: About 50, 38, 28 and 31, if the shares are right
    evidence: The shares of 60, 45, 33 and 37 % are 13 times the rates, for a period of 12 years. In table 5 they are 8 times the rates, for 8 years.
  - place: Text on zone 3 after 2010
    printed: Its municipalities become fewer slowly
    correct: They fall by 36 % in six years
    evidence: Table 3 has 771 in 2010, 745 in 2013 and 497 in 2016.
