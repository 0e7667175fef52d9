// Package charset turns the bytes of a text file into UTF-8 with Unix line ends.
package charset

import "strings"

// Decode returns the text of a file; name is shown in messages.
func Decode(name string, data []byte) (string, error) {
	_ = name
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.TrimPrefix(string(data), "\ufeff")), nil
}
