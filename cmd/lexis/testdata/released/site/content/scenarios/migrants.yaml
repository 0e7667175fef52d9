title: Invented migrants
model: migration
from: 2025
to: 2026
migration:
  immigrants: {2025: 9000, 2035: 6000}
  emigrants: 3500
  immigrant_profile:
    counts: immigrants.csv
    children: {ages: 0-17, male_share: 0.515}
    smooth: 3
    oldest: 90
    within_groups: {method: rogers-castro}
    students: 18-21
    male_share: {2025: 0.56, 2050: 0.52}
    male_share_ages: 18-74
  emigrant_profile: {method: rogers-castro, a1: 0.02, alpha1: 0.1, a2: 0.06, alpha2: 0.1, mu2: 24, lambda2: 0.4, c: 0, male_share: 0.55}
variants:
  medium: {}
  high:
    migration: {immigrants: 9000, age_at: move}
  by_sex:
    migration: {male: 500, female: 400, profile: immigrants.csv, immigrant_profile: null, emigrant_profile: null}
