# Ten parameters for each year and sex: logit m of infants (knot 0) and at nine ages.
mortality-czechia.csv: {from: mortality-czechia/spline, decimals: 4}
mortality-eur15.csv: {from: mortality-eur15/spline, decimals: 4}

life-expectancy.csv: {from: mortality-countries/life_expectancy, decimals: 2}
