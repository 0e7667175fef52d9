// Package graduate splits counts by age group into counts by single year of age, keeping each group's sum.
//
// [Sprague] is the classical choice for five-year groups. [Monotone] takes groups of any width and never yields a
// negative count. To graduate rates, multiply each by the width of its group first.
package graduate
