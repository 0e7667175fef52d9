title: A grid over one year
extends: country
to: 2026
grid:
  fertility: {high: {tfr: 1.9}}
  openness: {open: {}, closed: {migration: none}}
