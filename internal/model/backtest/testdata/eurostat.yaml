title: Intervals for the fertility of European countries
model: backtest
jump_offs: [1980, 1990, 2000]
series:
  data: eurostat/estat_demo_frate.tsv
  where: {age: total}
  except: {area: [DE_TOT, EA19, EA20, EEA30_2007, EEA31, EFTA, EU27_2007, EU27_2020, EU28]}
  set: {indicator: tfr}
