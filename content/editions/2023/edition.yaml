# Written by `lexis release`. A build refuses an edition whose files have been edited.
format: 1
name: "2023"
title: Czechia, projection of 2023, reconstructed
description: The Czech Statistical Office's projection for 2023–2100, calculated again from its published assumptions.
date: "2026-12-20"
sequence: 2
lexis: v0.0.0-20261220025532-163e3de4184b
inputs:
  - file: content/data/model/fertility-czechia.csv
    sha256: 959f407abf4ae859a24bb9469ebf0aa797badba9b08c25807acd382f1d237967
  - file: content/data/model/fertility-germany.csv
    sha256: 93a81501c27198c3e207bccfe07fa78eda83e9ac888d732c9432fe47806103f6
  - file: content/data/model/fertility-schedules.csv
    sha256: e5d1967ef456d8aaf2e829dfaf9fb0f0bc6b75ff702abfd4a8104eb47e2c32a7
  - file: content/data/model/mortality-czechia.csv
    sha256: e96c584051807a470d3bb0db4fbbac121578560c1eccde9c8f3ad92ec8ac00c0
  - file: content/data/model/mortality-eur15.csv
    sha256: 12fb7312ef8ab9e8fbee5371265e8be709c1b2e59368e0acb0efdc192dd6d72d
  - file: content/data/official/czso-2023-assumptions.csv
    sha256: 9879f1f100f976a7595b5df920023f38239d7df2292eb96239491ba8ffa38a98
  - file: content/data/official/czso-fertility-1990-2025.csv
    sha256: 03c5a6922a6e27d82c53e5af6812e32081af1f83537526de812a0ecd36b92ea7
  - file: content/data/official/czso-population-2023.csv
    sha256: 258d42af425e15a9a52b6bded4f308f78465d720f636625df0edcda15627b352
  - file: content/data/official/hfd-czech-tfr-1950-2021.csv
    sha256: b82cffe6ddf8c89f6397d1a58bd3b6c648246c09fa46486c675c186e7bbc1d5a
  - file: content/data/printed/migration-2018/table-1.csv
    sha256: 8eb743502bf04e1f3340f466badc086ba7a1a316c03a73bf7816225b204a3b1e
  - file: content/scenarios/czso-2023.yaml
    sha256: 3e0162de3c6ed2bda8cb57a3a30d337bf5ed0e59ef9754c1d18da0fc81ee2d7b
  - file: content/scenarios/fertility-czechia.yaml
    sha256: 9ad06474c475e52c74800b80a4f7aec32c157d0775b81f2473683366f38f9f7d
  - file: content/scenarios/fertility-data.yaml
    sha256: a662fa8801e41039d627bf5e675d327275e9cbe96e637cc2abc4237e2ce24d7b
  - file: content/scenarios/fertility-germany.yaml
    sha256: c808ca638b4cd44f68e12ccb171f364eefd4379f3a83f2e920cc1b0dcb5545c5
  - file: content/scenarios/mortality-czechia.yaml
    sha256: 5d7e2d53b3d8813453f6801ea722ca484df1a0b70ade998efc31df4928ff8c1c
  - file: content/scenarios/mortality-data.yaml
    sha256: 0bdad1f5d03aa77e4b63b5ba935d67612e4c7a27bdbc6bf1c0c2361bf8329ab2
  - file: content/scenarios/mortality-eur15.yaml
    sha256: 3f8c1e8146dee90b1544bc4dc9d1f88da2ffa0a92461eb3db3c85b2b7aaeb97e
  - file: eurostat/estat_demo_frate.tsv
    observed: true
  - file: hfd/CZEasfrRRbo.txt
    observed: true
  - file: hfd/DEUTNPasfrRRbo.txt
    observed: true
  - file: hfd/asfrRR.txt
    observed: true
  - file: hmd/AUT.Deaths_1x1.txt
    observed: true
  - file: hmd/AUT.Exposures_1x1.txt
    observed: true
  - file: hmd/BEL.Deaths_1x1.txt
    observed: true
  - file: hmd/BEL.Exposures_1x1.txt
    observed: true
  - file: hmd/CHE.Deaths_1x1.txt
    observed: true
  - file: hmd/CHE.Exposures_1x1.txt
    observed: true
  - file: hmd/CZE.Deaths_1x1.txt
    observed: true
  - file: hmd/CZE.Exposures_1x1.txt
    observed: true
  - file: hmd/DEUTW.Deaths_1x1.txt
    observed: true
  - file: hmd/DEUTW.Exposures_1x1.txt
    observed: true
  - file: hmd/DNK.Deaths_1x1.txt
    observed: true
  - file: hmd/DNK.Exposures_1x1.txt
    observed: true
  - file: hmd/ESP.Deaths_1x1.txt
    observed: true
  - file: hmd/ESP.Exposures_1x1.txt
    observed: true
  - file: hmd/FIN.Deaths_1x1.txt
    observed: true
  - file: hmd/FIN.Exposures_1x1.txt
    observed: true
  - file: hmd/FRATNP.Deaths_1x1.txt
    observed: true
  - file: hmd/FRATNP.Exposures_1x1.txt
    observed: true
  - file: hmd/GBR_NP.Deaths_1x1.txt
    observed: true
  - file: hmd/GBR_NP.Exposures_1x1.txt
    observed: true
  - file: hmd/IRL.Deaths_1x1.txt
    observed: true
  - file: hmd/IRL.Exposures_1x1.txt
    observed: true
  - file: hmd/ITA.Deaths_1x1.txt
    observed: true
  - file: hmd/ITA.Exposures_1x1.txt
    observed: true
  - file: hmd/NLD.Deaths_1x1.txt
    observed: true
  - file: hmd/NLD.Exposures_1x1.txt
    observed: true
  - file: hmd/NOR.Deaths_1x1.txt
    observed: true
  - file: hmd/NOR.Exposures_1x1.txt
    observed: true
  - file: hmd/PRT.Deaths_1x1.txt
    observed: true
  - file: hmd/PRT.Exposures_1x1.txt
    observed: true
  - file: hmd/SWE.Deaths_1x1.txt
    observed: true
  - file: hmd/SWE.Exposures_1x1.txt
    observed: true
scenarios:
  - id: czso-2023
    title: Czechia, projection of 2023
    description: The Czech Statistical Office's projection for 2023–2100, calculated again from its published assumptions.
    model: cohort-component
    variants:
      - name: medium
        title: Medium
        description: The development that the office held most likely.
        basis: modelled
        sources:
          - Czech Statistical Office (2023), Population Projection of the Czech Republic 2023–2100
          - Curves fitted to rates of the Human Fertility Database and Eurostat
          - Czech Statistical Office
          - Model schedules fitted to the Human Mortality Database
          - Němečková (2019), Demografie 61(4), table 1
        caveats:
          - The age pattern of mortality is that of 2015–2019, improved as in the 2018 projection and scaled to the published life expectancies.
          - The ages of migrants in the 2023 projection are not at hand, so those of the 2018 projection stand in.
        settings: results/czso-2023/medium/settings.yaml
        tables:
          fertility:
            file: results/czso-2023/medium/fertility.csv
            rows: [year]
            across: age
          indicators:
            file: results/czso-2023/medium/indicators.csv
            rows: [year]
            across: indicator
          mortality:
            file: results/czso-2023/medium/mortality.csv
            rows: [year, sex]
            across: age
          planned_migration:
            file: results/czso-2023/medium/planned_migration.csv
            rows: [flow, year, sex]
            across: age
          population:
            file: results/czso-2023/medium/population.csv
            rows: [year, sex]
            across: age
          share_of_boys:
            file: results/czso-2023/medium/share_of_boys.csv
            rows: [year]
          top_age:
            file: results/czso-2023/medium/top_age.csv
            rows: []
      - name: low
        title: Low
        description: Low fertility, short lives and little migration.
        basis: modelled
        sources:
          - Czech Statistical Office (2023), Population Projection of the Czech Republic 2023–2100
          - Curves fitted to rates of the Human Fertility Database and Eurostat
          - Czech Statistical Office
          - Model schedules fitted to the Human Mortality Database
          - Němečková (2019), Demografie 61(4), table 1
        caveats:
          - The age pattern of mortality is that of 2015–2019, improved as in the 2018 projection and scaled to the published life expectancies.
          - The ages of migrants in the 2023 projection are not at hand, so those of the 2018 projection stand in.
        settings: results/czso-2023/low/settings.yaml
        tables:
          fertility:
            file: results/czso-2023/low/fertility.csv
            rows: [year]
            across: age
          indicators:
            file: results/czso-2023/low/indicators.csv
            rows: [year]
            across: indicator
          mortality:
            file: results/czso-2023/low/mortality.csv
            rows: [year, sex]
            across: age
          planned_migration:
            file: results/czso-2023/low/planned_migration.csv
            rows: [flow, year, sex]
            across: age
          population:
            file: results/czso-2023/low/population.csv
            rows: [year, sex]
            across: age
          share_of_boys:
            file: results/czso-2023/medium/share_of_boys.csv
            rows: [year]
          top_age:
            file: results/czso-2023/medium/top_age.csv
            rows: []
      - name: high
        title: High
        description: High fertility, long lives and much migration.
        basis: modelled
        sources:
          - Czech Statistical Office (2023), Population Projection of the Czech Republic 2023–2100
          - Curves fitted to rates of the Human Fertility Database and Eurostat
          - Czech Statistical Office
          - Model schedules fitted to the Human Mortality Database
          - Němečková (2019), Demografie 61(4), table 1
        caveats:
          - The age pattern of mortality is that of 2015–2019, improved as in the 2018 projection and scaled to the published life expectancies.
          - The ages of migrants in the 2023 projection are not at hand, so those of the 2018 projection stand in.
        settings: results/czso-2023/high/settings.yaml
        tables:
          fertility:
            file: results/czso-2023/high/fertility.csv
            rows: [year]
            across: age
          indicators:
            file: results/czso-2023/high/indicators.csv
            rows: [year]
            across: indicator
          mortality:
            file: results/czso-2023/high/mortality.csv
            rows: [year, sex]
            across: age
          planned_migration:
            file: results/czso-2023/high/planned_migration.csv
            rows: [flow, year, sex]
            across: age
          population:
            file: results/czso-2023/high/population.csv
            rows: [year, sex]
            across: age
          share_of_boys:
            file: results/czso-2023/medium/share_of_boys.csv
            rows: [year]
          top_age:
            file: results/czso-2023/medium/top_age.csv
            rows: []
