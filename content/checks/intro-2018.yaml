# The article prints no results. These checks hold our scenarios to the frame that it states, and count as inputs.
claims: ../data/printed/claims.csv
numbers:
  base-year:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: population}, first_at: year}
  last-year:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: deaths}, last_at: year}
  last-population:
    ours: {from: czso-2018/indicators, where: {variant: medium, indicator: population}, last_at: year}
  cohort-age-min:
    ours: {from: pension-2018/indicators, where: {variant: medium, indicator: share_left}, last_at: cohort, apply: 2019 - value}
  cohort-age-max:
    ours: {from: pension-2018/indicators, where: {variant: medium, indicator: share_left}, first_at: cohort, apply: 2019 - value}
