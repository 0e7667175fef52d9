title: The canton of Aargau, from the Swiss Federal Statistical Office's assumptions of 2025
model: cohort-component
from: 2024
to: 2056
population: {data: regions/aargau-fso-2025/population-2024.csv, sum: citizenship}
share_of_boys: 0.5121951
tables:
  given: {data: regions/aargau-fso-2025/assumptions-pooled-DERIVED.csv}
  official: {data: regions/aargau-fso-2025/official-population.csv, sum: [citizenship, sex, age]}
fertility:
  rates: {from: aargau/given, where: {indicator: fertility, sex: female, age: 15..49}}
  age_at: year-end
mortality:
  probabilities: {from: aargau/given, where: {indicator: death_probability}}
  age_at: year-end
migration:
  age_at: year-end
  flows:
    abroad:
      immigrants: {from: aargau/given, where: {indicator: immigrants}}
      emigration_probabilities: {from: aargau/given, where: {indicator: emigration_probability}}
    other_cantons:
      immigrants: {from: aargau/given, where: {indicator: in_migrants}}
      emigration_probabilities: {from: aargau/given, where: {indicator: out_probability}}
variants: {reference: {}, high: {}, low: {}}
