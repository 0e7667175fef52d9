title: Czech migrants by age, from Eurostat's counts
description: >-
  The adjustments of the 2018 projection applied to Eurostat's counts of Czech migrants, which stand in for the office's
  own. The volumes are those of the medium variant.
source: Němečková (2019), Demografie 61(4)
model: migration
from: 2018
to: 2100

migration:
  immigrants: {from: czso-2018/assumed_migration, where: {variant: medium, flow: immigrants}, sum: [sex, age]}
  emigrants: {from: czso-2018/assumed_migration, where: {variant: medium, flow: emigrants}, sum: [sex, age]}
  immigrant_profile:
    counts:
      data: eurostat/estat_migr_imm8.tsv
      holds: Czech immigrants by sex and age
      download: https://ec.europa.eu/eurostat/databrowser/view/migr_imm8
      source: Eurostat, migr_imm8
      where: {area: CZ, agedef: REACH, year: 2013..2017, age: 0..100}
      mean: year
    children: {ages: 0-17, male_share: 0.515}
    smoothing: 3
    oldest: 95
    students: 17-20
    male_share: {2019: 0.56, 2050: 0.53}
    male_share_ages: 18-74
  emigrant_profile:
    # The office averaged 2008–2017. Eurostat's emigrants before 2013 have quite another profile, and are left out.
    counts:
      data: eurostat/migr_emi2.tsv
      holds: Czech emigrants by sex and age
      download: https://ec.europa.eu/eurostat/databrowser/view/migr_emi2
      source: Eurostat, migr_emi2
      where: {area: CZ, agedef: REACH, year: 2013..2015, age: 0..100}
      mean: year
    children: {ages: 0-17, male_share: 0.515}
    smoothing: 3
    oldest: 95
    male_share: 0.564
    male_share_ages: 18-74
