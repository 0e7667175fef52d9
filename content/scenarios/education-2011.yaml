title: Czechia, projection of 2011
description: The population behind the projection by education, from 2001. Events are observed up to 2010.
source: Fiala and Langhamrová (2011)
calibrated: The age patterns of fertility and migration in the projection of 2011 are not published, and were chosen with its results in view.
model: cohort-component
from: 2001
to: 2051

population:
  data: hmd/CZE.Population.txt
  holds: Czech population by sex and age
  download: https://www.mortality.org
  source: Human Mortality Database
  where: {year: 2001}
  fallback:
    from: czechia-carried-back/population
    where: {year: 2001}
    basis: modelled
    caveat: The population of 2001 is that of 2018, carried back.

fertility:
  rates: education-data/fertility
  tfr: {from: education-data/assumptions, where: {indicator: tfr}}
mortality:
  rates: education-data/mortality
  life_expectancy:
    male: {from: education-data/assumptions, where: {indicator: e0_male}}
    female: {from: education-data/assumptions, where: {indicator: e0_female}}
migration:
  net: education-data/migration

variants:
  czso:
    title: CZSO
    description: Between the low and the medium variant of the statistical office's projection of 2009.
  nl:
    title: NL
    description: Fertility follows that of the Netherlands, with longer lives and more migration.

tables:
  # The young on 1 July: the mean of two successive counts.
  mid_year:
    calculate: (opening + closing) / 2
    with:
      opening: &young {from: education-2011/population, where: {age: 10..21}, sum: sex}
      closing: {from: *young, shift: {year: -1}}
