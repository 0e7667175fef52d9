title: Czech municipalities and suburbs
description: The population of every municipality, and the published counts of suburbs with the sums and means that follow from them.
tables:
  population:
    data: czso/municipal-population-2004-2024.csv
    holds: the population of each municipality on 1 January; with the columns year,district,code,name,total,males,females
    download: https://csu.gov.cz
    source: Czech Statistical Office
    where: {sex: total, year: [2009, 2017]}

  # The authors' own classification if it is at hand, and otherwise ours by their rules.
  zones:
    data: suburbs/zones-2016.csv
    holds: the suburban zone of each municipality in 2016; with the columns area (the code of a municipality) and value (core, zone_1 to zone_4, or rural); with this file, no populations, dwellings or moves are needed
    download: http://www.atlasobyvatelstva.cz/cs/zony-2016
    source: Ouředníček, Špačková and Klsák (2018)
    fallback: suburbs-2016/zones

  delimitations:
    file: ../data/printed/suburbs-2019/table-3.csv
    source: Ouředníček, Klsák and Špačková (2019)
    except: {settlement: zones_1-3}
    derive: {settlement: {zones_1-3: zone_1 + zone_2 + zone_3}}
    where: {settlement: [core, zone_1, zone_2, zone_3, zone_4, zones_1-3, rural]}

  by_zone:
    combine:
      - {file: ../data/printed/suburbs-2019/table-4.csv, set: {period: 1997-2008}}
      - {file: ../data/printed/suburbs-2019/table-5.csv, set: {period: 2009-2016}}
    source: Ouředníček, Klsák and Špačková (2019)
    except: {zone: total}

  # Counts add up; shares and rates are means weighted by population.
  characteristics:
    combine:
      - {from: suburbs-data/by_zone, where: {indicator: [municipalities, population]}, total: zone}
      - calculate: weighted / people
        with:
          weighted:
            calculate: rate * people
            with:
              rate: {from: suburbs-data/by_zone, where: {indicator: [in_migrant_share_pct, in_migration_per_1000]}}
              people: {from: suburbs-data/by_zone, where: {indicator: population}}
            total: zone
          people: {from: suburbs-data/by_zone, where: {indicator: population}, total: zone}
    dimensions: [period, indicator, zone]

  # The yearly rate per 1,000 that each period's share of in-migrants implies.
  implied_rates:
    calculate: 10 * share / years
    with:
      share: {from: suburbs-data/characteristics, where: {indicator: in_migrant_share_pct}}
      years: {values: {1997-2008: 12, 2009-2016: 8}, nesting: [period]}

  # In-migrants of 2009–2016 as per cent of the nation, whose population is that of 1 January 2018.
  national_share:
    calculate: share * people / nation
    with:
      share: {from: suburbs-data/characteristics, where: {period: 2009-2016, zone: total, indicator: in_migrant_share_pct}}
      people: {from: suburbs-data/characteristics, where: {period: 2009-2016, zone: total, indicator: population}}
      nation: {file: ../data/official/czso-observed-totals.csv, column: population_1jan, where: {year: 2018}}
