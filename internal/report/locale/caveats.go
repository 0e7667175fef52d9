package locale

// Caveats returns a table's caveats as they are shown. A model words its own with English().T, which marks them for
// the language files; those that the language does not know stay as they are.
func (l *Locale) Caveats(caveats []string) []string {
	shown := make([]string, len(caveats))
	for i, caveat := range caveats {
		shown[i] = l.T(caveat)
	}
	return shown
}
