// Package mortality completes, smooths, summarises and forecasts central death rates.
//
// A schedule is a slice whose element x is the rate at age x; its last age is open. A surface is a slice of schedules
// of one length, for successive years. Where a function accepts missing cells, they are NaN.
package mortality

// TopAge is the open age of a completed schedule.
const TopAge = 110
