package editions

import (
	"bytes"
	"net/url"
	"path"
	"slices"
	"strings"

	"golang.org/x/net/html"
)

// piece is a tag, a text or a comment of a page, exactly as it is written.
type piece struct {
	raw  string
	kind html.TokenType
	tag  string
}

// markup is a finished page. It is changed piece by piece, so that all else stays as it was released, byte for byte.
type markup []piece

func parseMarkup(page []byte) markup {
	var m markup
	z := html.NewTokenizer(bytes.NewReader(page))
	for kind := z.Next(); kind != html.ErrorToken; kind = z.Next() {
		p := piece{raw: string(z.Raw()), kind: kind}
		if kind == html.StartTagToken || kind == html.EndTagToken || kind == html.SelfClosingTagToken {
			name, _ := z.TagName()
			p.tag = string(name)
		}
		m = append(m, p)
	}
	return m
}

func (m markup) bytes() []byte {
	var b bytes.Buffer
	for _, p := range m {
		b.WriteString(p.raw)
	}
	return b.Bytes()
}

func (p piece) opens(tag string) bool { return p.tag == tag && p.kind != html.EndTagToken }

func (p piece) token() html.Token {
	z := html.NewTokenizer(strings.NewReader(p.raw))
	z.Next()
	return z.Token()
}

func (p piece) attribute(key string) string {
	for _, a := range p.token().Attr {
		if a.Key == key {
			return a.Val
		}
	}
	return ""
}

func (p *piece) setAttribute(key, value string) {
	t := p.token()
	if i := slices.IndexFunc(t.Attr, func(a html.Attribute) bool { return a.Key == key }); i >= 0 && t.Attr[i].Val != value {
		t.Attr[i].Val = value
		p.raw = t.String()
	}
}

// eachLink lets change rewrite the address of every link.
func (m markup) eachLink(change func(address string) string) {
	for i, p := range m {
		if p.opens("a") {
			m[i].setAttribute("href", change(p.attribute("href")))
		}
	}
}

// within returns the path that a link on the page at from leads to, unless it leads off the site or stays on the page.
func within(from, address string) (to string, link *url.URL, ok bool) {
	u, err := url.Parse(address)
	if err != nil || u.Scheme != "" || u.Host != "" || u.Path == "" || path.IsAbs(u.Path) {
		return "", nil, false
	}
	to = path.Join(path.Dir(from), u.Path)
	return to, u, !strings.HasPrefix(to, "../")
}

// addToHead puts elements at the end of the head.
func (m markup) addToHead(elements string) {
	if i := slices.IndexFunc(m, func(p piece) bool { return p.tag == "head" && p.kind == html.EndTagToken }); i >= 0 {
		m[i].raw = elements + m[i].raw
	}
}

// addToTop puts elements at the start of the body, but after any link that skips to the content.
func (m markup) addToTop(elements string) {
	at := slices.IndexFunc(m, func(p piece) bool { return p.opens("body") })
	if at < 0 {
		return
	}
	rest := m[at+1:]
	first := slices.IndexFunc(rest, func(p piece) bool { return p.tag != "" })
	if first >= 0 && rest[first].opens("a") && rest[first].attribute("class") == "skip" {
		at += 1 + slices.IndexFunc(rest, func(p piece) bool { return p.tag == "a" && p.kind == html.EndTagToken })
	}
	m[at].raw += elements
}

// addToCover puts elements above the foot of a book's cover, or at the top of a book that has none.
func (m markup) addToCover(elements string) {
	i := slices.IndexFunc(m, func(p piece) bool { return p.opens("p") && p.attribute("class") == "cover-foot" })
	if i < 0 {
		m.addToTop(elements)
		return
	}
	m[i].raw = elements + m[i].raw
}
