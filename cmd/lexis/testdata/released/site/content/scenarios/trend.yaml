title: Invented trend of fertility
model: fertility
from: 2025
to: 2029
fertility: {method: log-trend, observed: history/fertility, years: 2015-2024, until: 2035, ages: 15-49}
