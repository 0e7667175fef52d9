package site

import (
	"cmp"
	"maps"
	"path"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/report"
	"lexis/internal/report/locale"
)

// source is the file that a document is read from in the language of a site.
type source struct {
	name     string // the document's name in every language, as content/reports/results.md
	file     string // as content/reports/results.cs.md
	language string // that of the file
}

// sourcesIn lists the documents under dir by name. Each is read in the language of s if it has been translated, and
// otherwise in the first of the site's languages that it has. A site without `languages` has no translations.
func (s *Site) sourcesIn(dir string) []source {
	var codes []string
	if s.Config.Get("languages") != nil {
		codes = s.languageCodes()
	}
	first := s.Settings.Languages[0]
	versions := map[string]map[string]string{} // by name and language
	for _, file := range s.Folder.Tree(dir) {
		stem, isMarkdown := strings.CutSuffix(file, ".md")
		if !isMarkdown {
			continue
		}
		name, code := file, ""
		if ending := strings.TrimPrefix(path.Ext(stem), "."); slices.Contains(codes, ending) {
			name, code = strings.TrimSuffix(stem, "."+ending)+".md", ending
		}
		if versions[name] == nil {
			versions[name] = map[string]string{}
		}
		versions[name][code] = file
	}
	var all []source
	for _, name := range slices.Sorted(maps.Keys(versions)) {
		files := versions[name]
		if files[first] != "" && files[""] != "" {
			s.Workspace.Warn(fault.Pos{File: s.Folder.Shown(files[""])}.
				Errorf("this file is not published, since %s is in the same language", path.Base(files[first])).
				Hintf("keep one of them"))
		}
		files[first] = cmp.Or(files[first], files[""])
		for _, code := range slices.Concat([]string{s.Settings.Language}, s.Settings.Languages) {
			if files[code] != "" {
				all = append(all, source{name: name, file: files[code], language: code})
				break
			}
		}
	}
	return all
}

// parseSource reads a document under its name, so that links to it are the same in every language.
func (s *Site) parseSource(src source, id string) (*report.Report, error) {
	text, err := s.Folder.Text(src.file)
	return report.ParseText(s.Folder, src.name, id, s.Folder.Shown(src.file), text, err)
}

// localeOf returns the formats of the language that r is written in, so that English text keeps its decimal point.
func (s *Site) localeOf(r *report.Report) *locale.Locale {
	type key struct{ code string }
	l, _ := Once(s, key{s.written[r]}, func() (*locale.Locale, error) {
		l := s.localeIn(s.written[r])
		for _, f := range s.Features {
			if f.Labels != nil {
				l = l.WithLabels(f.Labels(s))
			}
		}
		return l, nil
	})
	return l
}

func (s *Site) localeIn(code string) *locale.Locale {
	if other, err := s.In(code); err == nil {
		return other.Locale
	}
	l, err := s.languageFile(code) // the standard bulletin falls back to English in any site
	if err != nil {
		return s.Locale
	}
	return l.WithLabels(s.Settings.Labels)
}

// bulletinLanguage returns that of the standard bulletin: the first to have its text of this language, the site's
// others and English.
func (s *Site) bulletinLanguage() string {
	for _, code := range slices.Concat([]string{s.Settings.Language}, s.Settings.Languages) {
		if text := bulletinTemplates + code + ".md"; s.holder(text).Exists(text) {
			return code
		}
	}
	return "en"
}

// standardReplaces reports whether src is a site's own bulletin in a later language alone, which leaves the other
// languages their standard one. One in the first language stands for all, so that they do not tell different things.
func (s *Site) standardReplaces(src source) bool {
	return src.name == BulletinFile && s.Settings.Bulletin.Given() &&
		src.language != s.Settings.Language && src.language != s.Settings.Languages[0]
}

// fallback returns the language of the text at a path, if that is not the language of s.
func (s *Site) fallback(path string) string {
	for r, code := range s.written {
		if r.Path == path && code != s.Settings.Language {
			return code
		}
	}
	return ""
}

// link checks the links of r, after leading those to an original's headings to the translation's.
func (s *Site) link(r *report.Report) error {
	if s.Config.Get("languages") != nil {
		r.FollowTranslations(s.index, s.Settings.Languages, s.originalOf)
	}
	return r.Link(s.index)
}

// originalOf returns the document that r translates, or nil.
func (s *Site) originalOf(r *report.Report) *report.Report {
	for original, code := range s.Languages()[0].written {
		if original.Name == r.Name && code != s.written[r] {
			return original
		}
	}
	return nil
}
