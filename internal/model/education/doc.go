// Package education is the model "multistate".
package education
