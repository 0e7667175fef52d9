package markdown

import (
	"strings"

	"lexis/internal/fault"
	"lexis/internal/input/config"
)

// FrontMatter divides a file into the YAML between its opening lines of "---" and the Markdown after them, which
// begins at start. A file without front matter gives a null node.
func FrontMatter(text, file, dir string) (front *config.Node, body string, start fault.Pos, err error) {
	top := fault.Pos{File: file, Line: 1}
	none := &config.Node{Pos: top, Dir: dir}
	lines := strings.SplitAfter(text, "\n")
	first := 0
	for first < len(lines) && strings.TrimSpace(lines[first]) == "" {
		first++
	}
	isRule := func(i int) bool { return strings.TrimRight(lines[i], " \t\r\n") == "---" }
	if first == len(lines) || !isRule(first) {
		return none, text, top, nil
	}
	for last := first + 1; last < len(lines); last++ {
		if !isRule(last) {
			continue
		}
		front, err = config.Parse(strings.Join(lines[first+1:last], ""), fault.Pos{File: file, Line: first + 2}, dir)
		if err != nil {
			front = none
		}
		return front, strings.Join(lines[last+1:], ""), fault.Pos{File: file, Line: last + 2}, err
	}
	return none, text, top, top.Errorf("the front matter is not closed").Hintf("end it with a line of ---")
}
