title: An invented projection
publisher: Statistics Examplia
description: Every number on this site is invented.
language: en
base_url: https://example.org/projection/
logo: logo.svg
colours: {accent: "#0b6b58", accent_dark: "#6fd1bb"}
footer: [Invented for a test]
licence: Free to use.
paper: letter
labels: {variant.medium: Principal, natural_change: Births less deaths}
home: {scenario: country, variant: medium, variants: [low, medium]}
track_record:
  observed: observed.csv
  scenario: country
  range: [low, medium]
  breaks:
    - {title: An invented census, year: 2026, change: -400, editions: ["2025"]}
