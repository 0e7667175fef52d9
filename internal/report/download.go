package report

import (
	"bytes"

	"lexis/internal/output/workbook"
	"lexis/internal/report/exhibit"
	"lexis/internal/report/jsvm"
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

// downloadNames lists the names of the report's downloads.
func (r *Report) downloadNames() []string {
	var names []string
	for _, e := range r.written {
		names = append(names, e.ID+".csv", e.MetadataName())
		if e.Kind == exhibit.Figure {
			names = append(names, e.ID+".svg")
		}
	}
	if name := r.Workbook(); name != "" {
		names = append(names, name)
	}
	return names
}

// Downloads returns each exhibit's CSV with its metadata, each figure's SVG, and the workbook. They can be made
// concurrently. An exhibit without data has them too, so that no link to one breaks when a data file is absent.
func (r *Report) Downloads(js *jsvm.Pool) []File {
	var list []File
	for _, e := range r.written {
		list = append(list, File{r.beside(e.ID + ".csv"), func() ([]byte, error) {
			var out bytes.Buffer
			err := e.WriteCSV(&out)
			return out.Bytes(), err
		}})
		list = append(list, File{
			r.beside(e.MetadataName()), func() ([]byte, error) { return e.Metadata(r.noteText(e)) },
		})
		if e.Kind == exhibit.Figure {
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
