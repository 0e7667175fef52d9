title: An invented district
model: school-flow
to: 2029
enrolment: grades.csv
grades: [K, 1, 2, 3]
average_over: 2
entrants:
  method: births
  births: {values: {2018: 520, 2019: 505, 2020: 480, 2021: 495, 2022: 450, 2023: 430, 2024: 425}}
  age: 5
variants:
  medium: {}
  new_housing:
    progression: {1: 1.05, 2: 1.04}
  given:
    entrants: {method: given, admitted: {2025: 470, 2029: 440}}
    repetition: {rates: 0.01}
  from_population:
    entrants:
      method: population
      age: 5
      population: {nesting: [age, year], values: {5: {2022: 515, 2029: 430}}, interpolate: year}
