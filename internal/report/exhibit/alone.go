package exhibit

// Alone returns the view of a figure away from its report. It has no table of its data.
func (e *Exhibit) Alone(o Options) *View {
	v := e.view(o)
	if e.Chart != nil {
		v.Drawing, v.Measure = e.Chart.HTML(e.SVG), e.Subtitle
	}
	return v
}
