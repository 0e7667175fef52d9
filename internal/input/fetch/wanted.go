// Package fetch downloads the observed files that a site gives addresses for. Nothing else in Lexis asks another host.
package fetch

import (
	"net/url"
	"slices"
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
	"lexis/internal/input/files"
)

// File is an observed file with its address.
type File struct {
	Name string // in the data folder
	URL  string
	At   fault.Pos // of the address
}

// Wanted returns the files of all queries in the documents that have both `data` and `url`, by name.
func Wanted(documents ...*config.Node) ([]File, error) {
	var all []File
	var faults fault.List
	visit := func(n *config.Node) {
		if n.Get("data").Is(config.Scalar) && n.Get("url").Is(config.Scalar) {
			own, err := filesOf(n)
			faults.Add(n.Get("url").Wrap(err))
			all = append(all, own...)
		}
	}
	for _, n := range documents {
		n.Walk(visit)
	}
	slices.SortStableFunc(all, func(a, b File) int { return strings.Compare(a.Name, b.Name) })
	for i := 1; i < len(all); i++ {
		if a, b := all[i-1], all[i]; a.Name == b.Name && a.URL != b.URL {
			faults.Add(b.At.Errorf("%s has another address in %s, line %d", b.Name, a.At.File, a.At.Line).
				Hintf("give both the same, or give one file another name"))
		}
	}
	return slices.CompactFunc(all, func(a, b File) bool { return a.Name == b.Name }), faults.Err()
}

// filesOf returns the file of a query, or one for each label under its `each`.
func filesOf(n *config.Node) ([]File, error) {
	placeholder, labels := "", []string{""}
	if each := n.Get("each").Entries(); len(each) == 1 {
		placeholder, labels = "{"+each[0].Key+"}", nil
		for _, label := range each[0].Value.Each() {
			labels = append(labels, label.String())
		}
		if !strings.Contains(n.Get("url").Text, placeholder) {
			return nil, fault.Errorf("every file would come from the same address").
				Hintf("write %s in it, as in `data`", placeholder)
		}
	}
	var all []File
	for _, label := range labels {
		name, address := n.Get("data").Text, n.Get("url").Text
		if placeholder != "" {
			name, address = strings.ReplaceAll(name, placeholder, label), strings.ReplaceAll(address, placeholder, url.PathEscape(label))
		}
		name, err := files.Join(".", name)
		if err != nil {
			return nil, err
		}
		if strings.Contains("/"+name, "/.") {
			return nil, fault.Errorf("%s is hidden, and hidden files are not downloaded", name).
				Hintf("give `data` another name")
		}
		if err := checkAddress(address); err != nil {
			return nil, err
		}
		all = append(all, File{name, address, n.Get("url").Pos})
	}
	return all, nil
}

func checkAddress(address string) error {
	switch u, err := url.Parse(address); {
	case err != nil || u.Scheme != "https" && u.Scheme != "http" || u.Host == "":
		return fault.Errorf("%q is not an address on the web", address).
			Hintf("write it in full, starting with https://")
	case u.User != nil:
		return fault.Errorf("this address holds a login, which anyone who gets the site's sources could read").
			Hintf("download the file yourself, and remove `url`")
	}
	return nil
}
