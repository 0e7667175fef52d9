// Package verify holds results against numbers that were printed elsewhere, as a site's checks files say.
package verify

import (
	"path"
	"strconv"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/scenario"
	"lexis/internal/table"
)

// Dir is the folder of the checks files within a site.
const Dir = "content/checks"

// Result is one printed number with ours.
type Result struct {
	Pos       fault.Pos // of the rule that decided
	ID        string    // of the table or the number
	Labels    []string  // of a table's cell
	Quantity  string    // what the number is
	Unit      string
	Printed   float64
	Decimals  int // of the print
	Ours      *float64
	Correct   *float64 // of a misprint
	Tolerance Tolerance
	Outcome   Outcome
	Reason    string
	// Calibrations are those that ours follows from, if that is what makes it calibrated.
	Calibrations []string
	Missing      []table.Need // the files for want of which it is not checkable
}

// Table is a printed table with a result for each cell.
type Table struct {
	ID      string
	Title   string // its name for readers, if it is no exhibit
	Printed *table.Table
	// OfExhibit says that our values are those of the exhibit with this id.
	OfExhibit bool
	Results   []Result
}

// Erratum is a misprint that is not a checked number.
type Erratum struct {
	Place    string `yaml:"place,required" doc:"Where in the publication it is."`
	Printed  string `yaml:"printed,required" doc:"What is printed."`
	Correct  string `yaml:"correct,required" doc:"What is right."`
	Evidence string `yaml:"evidence,required" doc:"How that is known."`
}

// Report is the outcome of one checks file.
type Report struct {
	ID      string
	Tables  []Table
	Numbers []Result
	Errata  []Erratum
}

// Results returns the results of all tables and numbers.
func (r *Report) Results() []Result {
	var all []Result
	for _, t := range r.Tables {
		all = append(all, t.Results...)
	}
	return append(all, r.Numbers...)
}

// Count returns the number of results with each outcome.
func Count(results []Result) map[Outcome]int {
	counts := map[Outcome]int{}
	for _, r := range results {
		counts[r.Outcome]++
	}
	return counts
}

// Files returns the checks files of a site by the id of their report.
func Files(w *scenario.Workspace) map[string]string {
	found := map[string]string{}
	for _, name := range w.Site.Names(Dir) {
		if ext := path.Ext(name); ext == ".yaml" || ext == ".yml" {
			found[strings.TrimSuffix(name, ext)] = path.Join(Dir, name)
		}
	}
	return found
}

type checksFile struct {
	Claims  *config.Node `yaml:"claims" doc:"A CSV file of numbers from running text."`
	Tables  *config.Node `yaml:"tables" doc:"Printed tables, by exhibit id."`
	Numbers *config.Node `yaml:"numbers" doc:"Printed numbers, by id."`
	Errata  []Erratum    `yaml:"errata" doc:"Misprints that are not a checked number."`
}

// Run carries out a checks file. exhibits holds the tables of its report's exhibits by id.
// A failed check is a result; the error reports faults in the file or in what it names.
func Run(w *scenario.Workspace, file string, exhibits map[string]*table.Table) (*Report, error) {
	n, err := w.Site.YAML(file)
	if err != nil {
		return nil, err
	}
	var f checksFile
	if err := config.Decode(n, &f); err != nil {
		return nil, err
	}
	report := &Report{ID: strings.TrimSuffix(path.Base(file), path.Ext(file)), Errata: f.Errata}
	var faults fault.List
	for _, section := range []*config.Node{f.Tables, f.Numbers} {
		if section != nil && !section.Is(config.Map) {
			faults.Add(section.Errorf("checks by their ids are expected here").
				Hintf("write each as `id:` with its keys indented below"))
		}
	}
	for _, p := range f.Tables.Entries() {
		if t, err := checkTable(w, p, exhibits); !faults.Add(err) {
			report.Tables = append(report.Tables, t)
		}
	}
	report.Numbers, err = checkNumbers(w, &f, report.ID)
	faults.Add(err)
	return report, faults.Err()
}

// Fault describes a failed result.
func (r Result) Fault() error {
	what := r.ID + " (" + r.Quantity + ")"
	if r.Ours == nil {
		return r.Pos.Errorf("%s: printed %s, but there is no value of ours", what, table.Format(r.Printed)).
			Hintf("calculate it, or give it `outcome: not-checkable` and a reason")
	}
	against, name := r.Printed, "printed"
	if r.Correct != nil {
		against, name = *r.Correct, "corrected print"
	}
	short := func(v float64) string { return strconv.FormatFloat(v, 'f', r.Decimals+2, 64) }
	return r.Pos.Errorf("%s: %s %s, ours %s, difference %s, tolerance %s",
		what, name, table.Format(against), short(*r.Ours), short(*r.Ours-against), short(r.Tolerance.Around(against)))
}
