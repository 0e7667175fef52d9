title: Invented falling mortality
model: mortality
from: 2025
to: 2029
mortality: {method: improvement, rates: region/rates, decline: 1.2, rotation: 0.02, ends: 2100}
