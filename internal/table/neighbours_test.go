package table_test

import (
	"fmt"

	"lexis/internal/table"
)

func ExampleNeighbours() {
	for _, year := range []int{1990, 2000, 2012, 2010, 2030} {
		fmt.Println(table.Neighbours([]int{2000, 2010, 2018}, year))
	}
	// Output:
	// 0 0 0
	// 0 0 0
	// 1 2 0.25
	// 1 1 0
	// 2 2 0
}
