# Yearly totals, and the shares of seven broad age groups in the pooled net migration of 2002-2007.
migration-2001-2007.csv: {from: education-data/eurostat_net, sum: [age, sex], decimals: 0}
migration-profile-2002-2007.csv:
  from: education-data/eurostat_profile
  ages: [0-14, 15-19, 20-24, 25-34, 35-49, 50-64, 65+]
  decimals: 3
