// Package fertility turns a scenario's fertility settings into rates by year, age and birth order, and those into
// period and cohort measures. It serves the cohort-component model through [Resolve], and registers two models of its
// own: "fertility", which projects rates alone, and "fertility-history", which prepares observed ones.
package fertility
