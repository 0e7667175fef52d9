fertility-czechia.csv: {from: fertility-czechia/fertility_by_order, fit_fertility: 15-49, dimensions: [year, order, parameter]}
fertility-germany.csv: {from: fertility-germany/fertility_by_order, fit_fertility: 15-49, dimensions: [year, order, parameter]}
fertility-schedules.csv: {from: fertility-data/schedules, fit_fertility: 15-49}
fertility-countries.csv: {from: fertility-data/countries, digits: 4}
