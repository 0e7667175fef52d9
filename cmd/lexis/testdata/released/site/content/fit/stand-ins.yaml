spline.csv: {from: region/spline, decimals: 4}
tfr.csv: {from: history/fertility, sum: age, digits: 3}
