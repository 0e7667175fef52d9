title: Czechia by education to 2050
description: The projection of 2011, divided among four levels of education.
source: Fiala and Langhamrová (2011)
model: multistate
population: education-2011/population
states: [primary, lower-secondary, higher-secondary, tertiary]
base:
  shares: education-data/shares_by_age
  match: education-data/shares_2000
transitions: {}
variants: {czso: {}, nl: {}}
