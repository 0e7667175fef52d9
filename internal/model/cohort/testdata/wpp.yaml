title: Czechia from the UN's 2019 revision
model: cohort-component
from: 2020
to: 2100
reference_date: 07-01
population:
  combine:
    - {data: wpp2019/popM.txt, set: {sex: male}}
    - {data: wpp2019/popF.txt, set: {sex: female}}
  where: {area: Czechia}
  scale: 1000
fertility:
  rates: {data: wpp2019/percentASFR.txt, where: {area: Czechia}, scale: 0.002}
  tfr: {data: wpp2019/tfrprojMed.txt, where: {area: Czechia}}
mortality:
  rates:
    combine:
      - {data: wpp2019/mxM.txt, set: {sex: male}}
      - {data: wpp2019/mxF.txt, set: {sex: female}}
    where: {area: Czechia}
migration:
  net: {data: wpp2019/migration.txt, where: {area: Czechia}, scale: 200}   # thousands in five years
