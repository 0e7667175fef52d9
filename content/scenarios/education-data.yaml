title: Inputs of the projection by education
description: What was observed in 2001–2010, joined to the printed assumptions for 2011–2050.
tables:
  printed:
    file: ../data/printed/education-2011/table-1.csv
    source: Fiala and Langhamrová (2011)

  # By indicator, variant and year: observed up to 2010, then linear between the printed years.
  assumptions:
    combine:
      - {from: education-data/observed, set: {variant: czso}}
      - {from: education-data/observed, set: {variant: nl}}
      - {from: education-data/printed, interpolate: year, where: {year: 2011..}}
  observed:
    combine:
      - {file: ../data/official/czso-fertility-1990-2025.csv, column: tfr, source: Czech Statistical Office, set: {indicator: tfr}}
      - from: mortality-data/life_expectancy
        where: {country: CZE}
        rename: {sex: indicator}
        relabel: {indicator: {male: e0_male, female: e0_female}}
      - {from: education-data/past_migration, set: {indicator: net_migration}}
    where: {year: 2001..2010}

  # The age pattern moves from the Czech one of 2010 to the Dutch one of that year by 2030.
  fertility:
    combine:
      - {from: fertility-czechia/fertility, where: {year: 2001..2009}}
      - {from: fertility-data/czechia-2010, set: {year: 2010}}
      - {from: fertility-data/netherlands-2010, set: {year: 2030}}
    share: age
    scale: 0.01
    interpolate: year

  # From 2011 on, the age pattern is the mean of 2008-2010.
  mortality:
    combine:
      - {from: mortality-data/czechia, where: {year: 2001..2010}}
      - {from: mortality-data/czechia, where: {year: 2008..2010}, mean: year, set: {year: 2011}}

  eurostat_net:
    calculate: either(immigrants, 0) - either(emigrants, 0)
    with:
      immigrants:
        data: eurostat/estat_migr_imm8.tsv
        holds: Czech immigrants by age and sex
        download: https://ec.europa.eu/eurostat/databrowser/view/migr_imm8
        where: &cells {area: CZ, agedef: COMPLET, year: 2001..2007, sex: [male, female], age: 0..}
      emigrants:
        data: eurostat/migr_emi2.tsv
        holds: Czech emigrants by age and sex
        download: https://ec.europa.eu/eurostat/databrowser/view/migr_emi2
        where: *cells
    source: Eurostat
  # Each sex is given half of net migration.
  eurostat_profile: {from: education-data/eurostat_net, where: {year: 2002..2007}, sum: year, share: age, scale: 0.005}
  profile:
    from: education-data/eurostat_profile
    fallback: {file: ../data/model/migration-profile-2002-2007.csv, basis: modelled, source: Calculated from Eurostat}

  past_migration:
    combine:
      - from: education-data/eurostat_net
        sum: [age, sex]
        fallback: {file: ../data/model/migration-2001-2007.csv, basis: computed, source: Calculated from Eurostat}
      - {values: {2008: 71790, 2009: 28344, 2010: 15648}, source: Czech Statistical Office}
      # What the published mean of 2008-2017 leaves for each of the other seven years.
      - {values: {2011: 0, 2017: 0}, interpolate: year, apply: (10 * 22764 - 71790 - 28344 - 15648) / 7}

  # By variant, year, sex and age: as observed up to 2007 where that is at hand, and otherwise on the profile.
  migration:
    combine:
      - {from: education-data/eurostat_net, set: {variant: czso}}
      - {from: education-data/eurostat_net, set: {variant: nl}}
      - {calculate: volume * share, with: {volume: &volume {from: education-data/assumptions, where: {indicator: net_migration}}, share: education-data/eurostat_profile}}
    fallback: {calculate: volume * share, with: {volume: *volume, share: education-data/profile}}

  # Per cent of the population aged 25 and over at the end of 2000.
  shares_2000:
    nesting: [sex, state]
    values:
      male: {primary: 13, lower-secondary: 50, higher-secondary: 23, tertiary: 14}
      female: {primary: 28, lower-secondary: 34, higher-secondary: 28, tertiary: 10}
    source: Fiala and Langhamrová (2011)

  # How education varies with age. The source does not tell the two secondary levels apart, so each starts with half.
  shares_by_age:
    data: wittgenstein/education-ssp2.csv
    holds: Czech population by age, sex and education in 2000
    download: https://dataexplorer.wittgensteincentre.org
    source: Wittgenstein Centre Human Capital Data Explorer
    where: {scenario: SSP2, year: 2000, sex: [male, female], age: 25..89}
    rename: {education: state}
    groups:
      state:
        primary: [No Education, Incomplete Primary, Primary, Lower Secondary]
        upper: [Upper Secondary]
        tertiary: [Post Secondary]
    derive: {state: {lower-secondary: upper / 2, higher-secondary: upper / 2}}
    except: {state: upper}
    fallback:
      # The odds of primary education rise with age, at a pace that leaves about 7 % of 25-year-olds with no more.
      calculate: share * exp(pace * (age - 50)) + ages
      with:
        share: education-data/shares_2000
        pace:
          nesting: [sex, state]
          values:
            male: {primary: 0.027, lower-secondary: 0, higher-secondary: 0, tertiary: 0}
            female: {primary: 0.057, lower-secondary: 0, higher-secondary: 0, tertiary: 0}
        ages: {values: {25: 0, 85: 0}, nesting: [age], interpolate: age}
      basis: modelled
      calibrated: Education by age in 2001 is a model curve, whose slope was chosen with the published share of primary education in 2050 in view.
