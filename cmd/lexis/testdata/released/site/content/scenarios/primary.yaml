title: An invented school system
model: cohort-retention
to: 2030
enrolment: pupils.csv
population: {file: children.csv, scale: 1000}
ratios:
  gross: {pupils: all, ages: 6-8, coverage_factor: 1.05}
  intake: {pupils: first-grade, ages: 6}
confidence: 0.95
limit: 1
variants:
  medium: {}
  survival: {trend_of: survival, confidence: 0.8}
  automatic_promotion:
    overrides:
      retention: {from: this/retention, where: {year: 2028.., grade: [2]}, apply: 1}
