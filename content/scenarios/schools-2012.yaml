title: Czech secondary schools to 2030
description: Students and leavers of the schools that end in the leaving exam, with the rates of 2011 held.
source: Fiala and Langhamrová (2012)
model: school-flow
to: 2030

enrolment:
  file: ../data/printed/schools-2012/table-5.csv
  except: {school: all}
  rename: {stage: grade}

entrants:
  population: ../data/printed/schools-2012/table-7.csv # on 31 December
  admissions: ../data/printed/schools-2012/table-1.csv
  pools:
    four-year: [grammar-4, vocational]

repetition:
  repeaters:
    file: ../data/printed/schools-2012/table-3.csv # all schools together
    calibrated: Which grades share a rate of repetition was worked out from the published rates.
  # The last three years of the two longer grammar schools are matched, and every year before them has one low rate.
  shared:
    grammar-4: [first, second, third, fourth]
    vocational: [first, second, third, fourth]
    grammar-6: [lower, lower, lower, sixth, seventh, eighth]
    grammar-8: [lower, lower, lower, lower, lower, sixth, seventh, eighth]

tables:
  leavers:
    from: schools-2012/totals
    where: {variant: medium, indicator: leavers}
    total: school

  # The article prints no population before 2011, so earlier rates use the one that is carried forward from 2001.
  admission_history:
    combine:
      - {from: schools-2012/admission, where: {variant: medium, year: [2011]}}
      - calculate: admitted / people
        with:
          admitted: {file: ../data/printed/schools-2012/table-1.csv, where: {year: ..2010}}
          people:
            from: education-2011/population
            where: {variant: czso, year: 2003..2011, age: 10..21}
            sum: sex
            shift: {year: -1}
            groups:
              age: {"-10": 10, "-11": 11, "-13": 13, 11: 11, 12: 12, 13: 13, 14: 14, 15: 15, 16: 16, 17: 17, 18: 18, 19: 19, 20: 20, 21+: 21}

  # The years from 2012 until a series first grows by more than 1 % in a year.
  upturns:
    calculate: now / before
    with:
      now: schools-2012/series
      before: {from: schools-2012/series, shift: {year: 1}}
    keep: year > 2012 && value > 1.01
    first_at: year
    apply: value - 2012
  series:
    combine:
      - {from: education-2011/mid_year, where: {variant: czso, age: [15, 19], year: 2011..2030}, rename: {age: series}}
      - {from: schools-2012/leavers, where: {school: total, year: 2011..}, set: {series: leavers}}
