package testenv

import (
	"fmt"
	"strings"
)

// LargeSchool is the CSV of so many classes with full weeks, and names that begin as given.
func LargeSchool(classes int, class, teacher string) []byte {
	var rows strings.Builder
	rows.WriteString("Class,Subject,Teacher,Periods,Doubles\n")
	for number := range classes {
		for subject, periods := range []int{5, 5, 4, 3, 3, 2, 2, 2, 2, 2} {
			fmt.Fprintf(&rows, "%s%d,Subject %d,%s%d-%d,%d,%d\n", class, number, subject, teacher, subject, number/(20/periods), periods, periods/5)
		}
	}
	return []byte(rows.String())
}
