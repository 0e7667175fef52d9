# Written by `lexis release`. A build refuses an edition whose files have been edited.
format: 2
name: format-2
title: Examplia, invented projection of 2025
publisher: Statistics Examplia
date: "2025-11-28"
sequence: 1
lexis: development
inputs:
  - file: content/scenarios/fertility.csv
    sha256: 2afd348418045545529f00612e4220e3d1cdf412aba36dd562e726a180da63e0
  - file: content/scenarios/mortality.csv
    sha256: 81222a527886451a3f87e7b9fb970ed45ef8e1e8d1ce7d4a6952942ecde53366
  - file: content/scenarios/population.csv
    sha256: 0c721571f42342cc1b9af38bc3ee1dbe150752d7cd765f5348e604d495108b8d
  - file: content/scenarios/projection.yaml
    sha256: d4523349c8f1a289e370c815c8c0fea6d6c95d13ab90f4c635be55e6e523d622
scenarios:
  - id: projection
    title: Examplia, invented projection of 2025
    model: cohort-component
    variants:
      - name: medium
        basis: modelled
        caveats:
          - The ages of migrants follow a Rogers–Castro model schedule.
          - Fitted to an invented census.
        settings: results/projection/medium/settings.yaml
        tables:
          births:
            file: results/projection/medium/births.csv
            rows: [area, year]
            across: sex
            about: results/projection/medium/births.about.yaml
          emigration_shortfall:
            file: results/projection/medium/emigration_shortfall.csv
            rows: [area]
            across: year
            about: results/projection/medium/emigration_shortfall.about.yaml
          fertility:
            file: results/projection/medium/fertility.csv
            rows: [area, year]
            across: age
            about: results/projection/medium/fertility.about.yaml
          indicators:
            file: results/projection/medium/indicators.csv
            rows: [area, year]
            across: indicator
            about: results/projection/medium/indicators.about.yaml
          mortality:
            file: results/projection/medium/mortality.csv.gz
            rows: [area, year, sex]
            across: age
            packed:
              digits: 8
              lags: [222, 1, 1, 1]
            about: results/projection/medium/mortality.about.yaml
          planned_migration:
            file: results/projection/medium/planned_migration.csv.gz
            rows: [area, flow, year, sex]
            across: age
            packed:
              decimals: 5
              lags: [111, 1, 1, 1, 1]
            about: results/projection/medium/planned_migration.about.yaml
          population:
            file: results/projection/medium/population.csv.gz
            rows: [area, year, sex]
            across: age
            packed:
              decimals: 3
              lags: [223, 222, 223, 223]
            about: results/projection/medium/population.about.yaml
          share_of_boys:
            file: results/projection/medium/share_of_boys.csv
            rows: [area]
            across: year
            about: results/projection/medium/share_of_boys.about.yaml
          top_age:
            file: results/projection/medium/top_age.csv
            rows: [area]
            about: results/projection/medium/top_age.about.yaml
pages: pages/contents.yaml
