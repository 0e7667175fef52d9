title: Why the variants differ
model: split
baseline: country/medium
alternative: country/low
