title: An invented country by education
model: multistate
population: {from: country/population, where: {variant: medium, year: 2025..2027}}
states: [basic, secondary, tertiary]
base:
  shares: census.csv
transitions:
  school_leaving: {origin: basic, destination: secondary, age: 19, probability: 0.9}
  degree:
    origin: secondary
    destination: tertiary
    age: 22-24
    probability:
      male: {2025: 0.13, 2040: 0.16}
      female: {2025: 0.18, 2040: 0.22}
mortality:
  rates: {from: country/mortality, where: {variant: medium}}
  relative_risks: {basic: 1.5, tertiary: 0.7}
dependency:
  working_age: 20
  retirement_age: {2025: 64, 2040: 67}
  extra_schooling: {basic: -3, secondary: 0, tertiary: 4}
  return: 0.05
tables:
  shares: {from: levels/states, where: {age: 25..}, sum: age, share: state}
