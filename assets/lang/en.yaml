# English is the language of the interface's own texts, so this file has no `words`. cs.yaml shows how to add a language.
decimal: "."
thousands: ","

# How dimensions and their labels are shown. One that is not listed gets a capital letter, and spaces for its underscores.
labels:
  male: Men
  female: Women
  sex.total: Both sexes
  order: Birth order
  no_migration: No migration
  lower: Lower bound
  upper: Upper bound
  population_male: Men
  population_female: Women
  population_0_14: Aged 0–14
  population_15_64: Aged 15–64
  population_65_plus: Aged 65 and over
  population_85_plus: Aged 85 and over
  share_0_14: Share aged 0–14
  share_15_64: Share aged 15–64
  share_65_plus: Share aged 65 and over
  births: Live births
  tfr: Total fertility rate
  mean_age_at_birth: Mean age of mothers
  e0: Life expectancy at birth
  e0_male: Life expectancy, men
  e0_female: Life expectancy, women
  birth_rate: Crude birth rate
  death_rate: Crude death rate
  mean_age_male: Mean age, men
  mean_age_female: Mean age, women
  dependency_ratio: Total dependency ratio
  young_dependency_ratio: Young-age dependency ratio
  old_dependency_ratio: Old-age dependency ratio
  setting.age_at: When age is taken
  setting.cap_male: Men's improvement is capped
  setting.control: Control projection
  setting.moves: Moves between areas
  setting.ends: Year in which improvement would fade to nothing
  setting.mu2: Position of the peak, years of age
  setting.a1: Weight of children
  setting.pace: Factor on the pace of improvement
  setting.rotation: Yearly slowing at young ages
  setting.span: Share of ages used in smoothing
  setting.smooth: Ages averaged in smoothing
  setting.smoothing: Ages averaged in smoothing
  setting.tfr_by_order: Total fertility by birth order
  setting.until: Last year of change
  setting.within_groups: Split into single ages
  in_migrants: Arrivals from other areas
  out_migrants: Departures to other areas
  turnover: Turnover of special populations
  population_start: Population at the start of the year
  population_end: Population at the end of the year
  population_0_19: Aged 0–19
  population_working_age: Of working age
  population_retirement_age: Of retirement age
  retired_per_100_working: Of retirement age per 100 of working age
  horizon: Years ahead
  jump_off: Jump-off year
  naive_with_trend: Naive, with trend error
