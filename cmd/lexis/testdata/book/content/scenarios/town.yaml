# Invented numbers.
tables:
  people:
    nesting: [variant, year]
    values:
      medium: {2001: 1000001, 2090: 1000090}
      low: {2001: 2000001, 2090: 2000090}
    interpolate: year
    source: An invented census
