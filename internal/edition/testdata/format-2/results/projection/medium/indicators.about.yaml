indicators:
  birth_rate:
    kind: rate
    unit: 0.001
  births:
    kind: flow
    unit: 1
  death_rate:
    kind: rate
    unit: 0.001
  deaths:
    kind: flow
    unit: 1
  dependency_ratio: {}
  e0_female: {}
  e0_male: {}
  emigrants:
    kind: flow
    unit: 1
  growth_rate:
    kind: rate
    unit: 0.001
  immigrants:
    kind: flow
    unit: 1
  in_migrants:
    kind: flow
    unit: 1
  mean_age: {}
  mean_age_at_birth: {}
  mean_age_female: {}
  mean_age_male: {}
  median_age: {}
  natural_change:
    kind: flow
    unit: 1
  net_migration:
    kind: flow
    unit: 1
  net_migration_rate:
    kind: rate
    unit: 0.001
  old_dependency_ratio: {}
  out_migrants:
    kind: flow
    unit: 1
  population:
    kind: stock
    unit: 1
  population_0_14:
    kind: stock
    unit: 1
  population_15_64:
    kind: stock
    unit: 1
  population_65_plus:
    kind: stock
    unit: 1
  population_85_plus:
    kind: stock
    unit: 1
  population_female:
    kind: stock
    unit: 1
  population_male:
    kind: stock
    unit: 1
  share_0_14: {}
  share_15_64: {}
  share_65_plus: {}
  tfr:
    kind: rate
    unit: 1
  total_change:
    kind: flow
    unit: 1
  young_dependency_ratio: {}
day: 07-01
sparse: [year, indicator]
basis: modelled
caveats:
  - text: The ages of migrants follow a Rogers–Castro model schedule.
  - text: Fitted to an invented census.
    calibration: true
