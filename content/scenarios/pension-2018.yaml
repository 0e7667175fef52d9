title: Pension indicators of the 2018 projection
description: Cohort life expectancy of those aged 25–54 in 2019.
model: pension
rates: czso-2018/mortality
cohorts: 1965-1994
retirement_age: 65
share_left: 25
caveat: Death rates after 2100 are held at their level of that year.
variants: {low: {}, medium: {}, high: {}}
