title: Invented past fertility
model: fertility-history
rates: past-fertility.csv
ages: 15-49
tfr: {2022: 1.6, 2024: 1.55}
