title: Life ahead at retirement
model: pension
rates: {from: outlook/mortality}
cohorts: 1965-1967
share_left: 24
retirement_age: {1965: 65, 1967: 66}
