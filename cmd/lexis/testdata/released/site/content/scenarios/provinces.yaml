title: An invented country
model: vital-statistics
counts: events.csv
levels: [country, province, district]
hierarchy:
  Examplia: [Coast, Upland]
  Coast: [Harbour, Dunes]
  Upland: [Ridge]
