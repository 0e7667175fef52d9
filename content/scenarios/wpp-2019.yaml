title: The UN's World Population Prospects 2019
description: The published medium variant, for comparison.
tables:
  # The population on 1 July of every fifth year.
  czechia:
    combine:
      - data: "wpp2019/pop{sex}.txt"
        each: {sex: [M, F]}
        holds: the UN's 2019 population estimates
        download: https://cran.r-project.org/package=wpp2019
        where: {year: [2020]}
      - data: "wpp2019/pop{sex}projMed.txt"
        each: {sex: [M, F]}
        holds: the UN's 2019 medium projection
        download: https://cran.r-project.org/package=wpp2019
    source: United Nations, World Population Prospects 2019
    where: {area: Czechia}
    sum: [sex, age]
    scale: 1000
