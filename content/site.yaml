title: Population projections
description: >-
  How many people will live in Czechia, and how old will they be? Published projections of its population, education and
  schools are calculated again here from their stated assumptions, and checked against the print.
language: en
footer:
  - An independent recalculation. It is not a publication of the Czech Statistical Office, or of the authors whose work it follows.
licence: >-
  The texts of this site and the results calculated for it are under the MIT licence. Figures quoted from publications and
  official sources remain their publishers'; cite the publisher when you use them.
home:
  scenario: czso-2018
  variants: [medium, low, high, no_migration]
