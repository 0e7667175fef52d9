from: 2025
to: 2026
fertility: {rates: fertility.csv, tfr: 1.6}
