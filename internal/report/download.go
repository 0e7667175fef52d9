package report

import (
	"bytes"

	"lexis/internal/exhibit"
	"lexis/internal/jsvm"
	"lexis/internal/workbook"
)

// File is a download, which is made when it is asked for.
type File struct {
	Path string // in the built site
	Data func() ([]byte, error)
}

// Workbook returns the name of the report's XLSX file, or "" if it has no exhibits.
func (r *Report) Workbook() string {
	if len(r.Exhibits) == 0 {
		return ""
	}
	return r.ID + ".xlsx"
}

// downloadNames lists the downloads that the report has if all its data are at hand.
func (r *Report) downloadNames() []string {
	var names []string
	for _, e := range r.Exhibits {
		names = append(names, e.ID+".csv")
		if e.Kind == exhibit.Figure {
			names = append(names, e.ID+".svg")
		}
	}
	if name := r.Workbook(); name != "" {
		names = append(names, name)
	}
	return names
}

// Downloads returns each exhibit's CSV, each figure's SVG, and the workbook. They can be made concurrently.
func (r *Report) Downloads(js *jsvm.Pool) []File {
	var list []File
	for _, e := range r.Exhibits {
		if e.HasData() {
			list = append(list, File{r.beside(e.ID + ".csv"), func() ([]byte, error) {
				var out bytes.Buffer
				err := e.Table.WriteCSV(&out)
				return out.Bytes(), err
			}})
		}
		if e.Chart != nil {
			list = append(list, File{r.beside(e.ID + ".svg"), func() ([]byte, error) {
				svg, err := e.Standalone(js)
				return []byte(svg), err
			}})
		}
	}
	if name := r.Workbook(); name != "" {
		list = append(list, File{r.beside(name), r.workbook})
	}
	return list
}

func (r *Report) workbook() ([]byte, error) {
	sheets := make([]workbook.Sheet, len(r.Exhibits))
	for i, e := range r.Exhibits {
		sheets[i] = e.Sheet(r.noteText(e))
	}
	data, err := workbook.Write(r.Title, sheets)
	return data, r.Pos.Wrap(err)
}
