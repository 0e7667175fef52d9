title: Czechia by education to 2050
description: The projection of 2011, divided among four levels of education.
source: Fiala and Langhamrová (2011)
calibrated: The paper gives no rates of graduation. Those from 2010 on are calibrated to its shares of 2050.
model: multistate
population: education-2011/population
states: [primary, lower-secondary, higher-secondary, tertiary]

base:
  shares: education-data/shares_by_age
  match: education-data/shares_2000

# The probabilities of 2000 yield the education of those aged 25-29 in the base from observed data. Those of 2010
# leave the share with primary education at that level, and rest on three numbers fitted by least squares to the
# printed shares of 2050: 83.6 % of men and 89.4 % of women pass the leaving exam, and 62.3 % of those take a degree.
# The paper also allows a move from lower to higher secondary, which its shares cannot tell from the direct one.
transitions:
  apprenticeship:
    origin: primary
    destination: lower-secondary
    age: 18
    probability:
      male: {2000: 0.526, 2010: 0.088}
      female: {2000: 0.416, 2010: 0.036}
  leaving_exam:
    origin: primary
    destination: higher-secondary
    age: 19
    probability:
      male: {2000: 0.840, 2010: 0.917}
      female: {2000: 0.880, 2010: 0.927}
  degree:
    origin: higher-secondary
    destination: tertiary
    age: 24
    probability:
      male: {2000: 0.392, 2010: 0.623}
      female: {2000: 0.334, 2010: 0.623}

# The paper does not state its working ages. These were chosen with its rise in the classical ratio in view.
dependency:
  working_age: 20
  retirement_age:
    male: {2001: 61, 2051: 65}
    female: {2001: 57, 2051: 64}
  extra_schooling: {primary: -3, lower-secondary: 0, higher-secondary: 1, tertiary: 5}
  return: 0.05

variants:
  czso: {title: CZSO}
  nl: {title: NL}

tables:
  # Per cent of those aged 25 and over. As in the paper, a year stands for its end.
  shares:
    from: education-2011-levels/states
    where: {age: 25..}
    sum: age
    share: state
    shift: {year: -1}
  rises:
    from: education-2011-levels/dependency
    where: {variant: nl}
    change: {year: first}
    then: [{where: {year: last}}]
