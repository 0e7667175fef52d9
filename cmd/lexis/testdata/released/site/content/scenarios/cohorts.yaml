title: Invented rates for long enough to complete a few cohorts
model: fertility
from: 2025
to: 2063
fertility: {rates: orders.csv}
