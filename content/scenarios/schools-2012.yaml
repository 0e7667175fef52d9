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
  repeaters: ../data/printed/schools-2012/table-3.csv # all schools together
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
