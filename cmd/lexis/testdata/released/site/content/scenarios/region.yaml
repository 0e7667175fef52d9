title: Life tables of an invented region
model: life-table
deaths: {file: counts.csv, where: {indicator: deaths}}
exposures: {file: counts.csv, where: {indicator: population}}
decompose: {sex: [male, female]}
