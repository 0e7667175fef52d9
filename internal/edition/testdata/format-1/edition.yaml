# Written by `lexis release`. A build refuses an edition whose files have been edited.
format: 1
name: format-1
title: Examplia, projection of 2025
publisher: Statistics Examplia
date: "2025-11-28"
sequence: 1
lexis: development
inputs:
  - file: content/scenarios/births.yaml
    sha256: 64b2b7fa5dde32daac11170dcd3a2d0a36ad05ababd9790d0972d1ea1dc0cde1
  - file: content/scenarios/fertility.csv
    sha256: 2afd348418045545529f00612e4220e3d1cdf412aba36dd562e726a180da63e0
  - file: content/scenarios/mortality.csv
    sha256: 81222a527886451a3f87e7b9fb970ed45ef8e1e8d1ce7d4a6952942ecde53366
  - file: content/scenarios/population.csv
    sha256: 1048acb45d88c4aaac14df67f5d11f4f736685addf615b8aca70936c7f0e2282
  - file: content/scenarios/projection.yaml
    sha256: b3ef8fee792c6f8a5272d3713b0608397f0ff8c09b2444517f7cd6b7cd120f3e
scenarios:
  - id: projection
    title: Examplia, projection of 2025
    model: cohort-component
    variants:
      - name: medium
        basis: modelled
        sources:
          - Invented data and assumptions
        caveats:
          - The ages of migrants follow a Rogers–Castro model schedule.
        settings: results/projection/medium/settings.yaml
        tables:
          fertility:
            file: results/projection/medium/fertility.csv
            rows: [year]
            across: age
          indicators:
            file: results/projection/medium/indicators.csv
            rows: [year]
            across: indicator
          mortality:
            file: results/projection/medium/mortality.csv
            rows: [year, sex]
            across: age
          planned_migration:
            file: results/projection/medium/planned_migration.csv
            rows: [flow, year, sex]
            across: age
          population:
            file: results/projection/medium/population.csv
            rows: [year, sex]
            across: age
          share_of_boys:
            file: results/projection/medium/share_of_boys.csv
            rows: [year]
          top_age:
            file: results/projection/medium/top_age.csv
            rows: []
      - name: low
        title: Low fertility
        basis: modelled
        sources:
          - Invented data and assumptions
        caveats:
          - The ages of migrants follow a Rogers–Castro model schedule.
        settings: results/projection/low/settings.yaml
        tables:
          fertility:
            file: results/projection/low/fertility.csv
            rows: [year]
            across: age
          indicators:
            file: results/projection/low/indicators.csv
            rows: [year]
            across: indicator
          mortality:
            file: results/projection/medium/mortality.csv
            rows: [year, sex]
            across: age
          planned_migration:
            file: results/projection/medium/planned_migration.csv
            rows: [flow, year, sex]
            across: age
          population:
            file: results/projection/low/population.csv
            rows: [year, sex]
            across: age
          share_of_boys:
            file: results/projection/medium/share_of_boys.csv
            rows: [year]
          top_age:
            file: results/projection/medium/top_age.csv
            rows: []
  - id: births
    title: Births in Examplia
    model: fertility
    variants:
      - name: medium
        basis: computed
        settings: results/births/medium/settings.yaml
        tables:
          fertility:
            file: results/births/medium/fertility.csv
            rows: [year]
            across: age
          fertility_indicators:
            file: results/births/medium/fertility_indicators.csv
            rows: [year, order]
            across: indicator
