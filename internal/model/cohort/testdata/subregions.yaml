title: Five subregions, scaled to Aargau
model: cohort-component
from: 2026
to: 2056
population: {data: regions/aargau-subregions/population-2026.csv, sum: citizenship}
tables:
  observed: {data: regions/aargau-subregions/moves-2022-2025.csv, sum: citizenship}
fertility: {rates: aargau/fertility}
mortality: {rates: aargau/mortality}
local_levels:
  births: {from: subregions/observed, where: {indicator: births}}
moves:
  method: pool
  age_at: year-end
  counts: {from: subregions/observed, where: {indicator: out_migrants}}
  shares: {from: subregions/observed, where: {indicator: in_migrants}, sum: year}
  shrink: 30
control: aargau
variants: {reference: {}, high: {}}
