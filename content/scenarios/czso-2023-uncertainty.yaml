title: Czechia, how sure the projection of 2023 is
description: >-
  Lexis's own addition: 2,000 simulated futures around the medium variant of the Czech Statistical Office's projection
  of 2023.
extends: czso-2023
source: Czech Statistical Office (2023), Population Projection of the Czech Republic 2023–2100
caveat: The ranges and chances are Lexis's own addition, and not a result of the Czech Statistical Office.
to: 2050

# Czechia is not among the long-rich countries that the narrower preset was set on.
uncertainty:
  preset: general
  paths: 2000
  indicators:
    aged_0_19: "[0-19]"
    aged_20_64: "[20-64]"
  probabilities:
    above_11_million: population > 11e6
    below_10_million: population < 10e6
    fewer_aged_20_64: aged_20_64 < [aged_20_64 in 2023]
    quarter_65_plus: share_65_plus > 25
    more_65_plus: population_65_plus > [population_65_plus in 2023]

variants:
  medium:
    title: Medium
    description: The office's medium variant, which is the middle of the simulated futures.
