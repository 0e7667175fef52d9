title: The 51 US states
model: cohort-component
from: 2010
to: 2050
population: {data: regions/us-states/population-2010.csv}
share_of_boys: 0.5121951
fertility: {rates: {data: regions/us-states/fertility-DERIVED.csv}}
mortality: {rates: {data: regions/us-states/mortality-DERIVED.csv}}
migration:
  net: {data: regions/us-states/international-net-DERIVED.csv}
  profile: {data: regions/us-states/international-profile.csv}
moves: {method: matrix, probabilities: {data: regions/us-states/move-probabilities.csv}}
