# Written by `lexis release`. A build refuses an edition whose files have been edited.
format: 1
name: "2025"
title: An invented country
description: Four years in two variants.
publisher: Statistics Examplia
date: "2025-11-30"
sequence: 1
lexis: development
inputs:
  - file: content/scenarios/country.yaml
    sha256: e1dcef8183e7dac41045d768d2e3c2c2754257f2187b5abcbc16aa4123bf26e7
  - file: content/scenarios/fertility.csv
    sha256: d32621dab83cb09f3f0af79323ab7aeb04a0452be71ccc878b81da96ecf3d5e8
  - file: content/scenarios/immigrants.csv
    sha256: 670d09f9391f2d854f10ef103659f0364da21aaccea2318593f7769055e4c513
  - file: content/scenarios/mortality.csv
    sha256: 760b56321ce24b5eb85e7c90ea8b17994a44cc0984a0da496e7e6059de1fd71f
  - file: content/scenarios/population.csv
    sha256: 724381b565ec1e799c462730288dd0249a7edf16567be195e38f285bdc04c4eb
scenarios:
  - id: country
    title: An invented country
    description: Four years in two variants.
    model: cohort-component
    variants:
      - name: medium
        basis: computed
        sources:
          - Invented data
        caveats:
          - Every number is invented.
        settings: results/country/medium/settings.yaml
        tables:
          fertility:
            file: results/country/medium/fertility.csv
            rows: [year]
            across: age
          indicators:
            file: results/country/medium/indicators.csv
            rows: [year]
            across: indicator
          mortality:
            file: results/country/medium/mortality.csv
            rows: [year, sex]
            across: age
          planned_migration:
            file: results/country/medium/planned_migration.csv
            rows: [flow, year, sex]
            across: age
          population:
            file: results/country/medium/population.csv
            rows: [year, sex]
            across: age
          share_of_boys:
            file: results/country/medium/share_of_boys.csv
            rows: [year]
          top_age:
            file: results/country/medium/top_age.csv
            rows: []
      - name: low
        title: Low
        basis: computed
        sources:
          - Invented data
        caveats:
          - Every number is invented.
        settings: results/country/low/settings.yaml
        tables:
          fertility:
            file: results/country/low/fertility.csv
            rows: [year]
            across: age
          indicators:
            file: results/country/low/indicators.csv
            rows: [year]
            across: indicator
          mortality:
            file: results/country/medium/mortality.csv
            rows: [year, sex]
            across: age
          planned_migration:
            file: results/country/low/planned_migration.csv
            rows: [flow, year, sex]
            across: age
          population:
            file: results/country/low/population.csv
            rows: [year, sex]
            across: age
          share_of_boys:
            file: results/country/medium/share_of_boys.csv
            rows: [year]
          top_age:
            file: results/country/medium/top_age.csv
            rows: []
