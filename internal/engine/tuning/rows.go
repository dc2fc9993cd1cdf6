package tuning

import (
	"fmt"
	"math"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"text/tabwriter"

	"github.com/bellsat/bellsat/internal/base/nearest"
)

// Row describes one field of a Table.
type Row struct {
	Name, Default, Help string
	Kind                reflect.Kind // Bool, Int or Float64
	Least, Most         float64
	path                []int
}

// Rows returns one for each switch and number, in the table's order.
var Rows = sync.OnceValue(func() (rows []Row) {
	for group := range reflect.TypeFor[Table]().Fields() {
		for field := range group.Type.Fields() {
			rows = append(rows, newRow(group, field))
		}
	}
	return rows
})

var wordStart = regexp.MustCompile(`\B[A-Z]`)

func newRow(group, field reflect.StructField) Row {
	row := Row{
		Name:    strings.ToLower(group.Name + "." + wordStart.ReplaceAllString(field.Name, "-$0")),
		Default: "on",
		Help:    field.Tag.Get("help"),
		Kind:    field.Type.Kind(),
		path:    slices.Concat(group.Index, field.Index),
	}
	if row.Kind != reflect.Bool {
		row.Default = field.Tag.Get("is")
		if _, err := fmt.Sscan(field.Tag.Get("in"), &row.Least, &row.Most); err != nil {
			panic(row.Name + " has no range")
		}
	}
	return row
}

// Defaults returns the table that a run has unless it is told otherwise.
var Defaults = sync.OnceValue(func() (table Table) {
	for _, row := range Rows() {
		if err := row.set(&table, row.Default); err != nil {
			panic(err)
		}
	}
	return table
})

// With returns the defaults, changed by some assignments such as "use.stress=off".
func With(assignments []string) (Table, error) {
	table := Defaults()
	for _, assignment := range assignments {
		name, value, hasValue := strings.Cut(assignment, "=")
		if !hasValue {
			return table, fmt.Errorf("%q is not NAME=VALUE", assignment)
		}
		row, err := find(strings.TrimSpace(name))
		if err != nil {
			return table, err
		}
		if err := row.set(&table, strings.TrimSpace(value)); err != nil {
			return table, err
		}
	}
	return table, nil
}

func find(name string) (Row, error) {
	var names []string
	for _, row := range Rows() {
		if row.Name == name {
			return row, nil
		}
		names = append(names, row.Name)
	}
	return Row{}, fmt.Errorf("the search has no setting %q%s", name, nearest.Hint(name, names))
}

func (r Row) set(table *Table, text string) error {
	field := reflect.ValueOf(table).Elem().FieldByIndex(r.path)
	value, err := strconv.ParseFloat(text, 64)
	isInRange := err == nil && value >= r.Least && value <= r.Most
	switch {
	case r.Kind == reflect.Bool && (text == "on" || text == "off"):
		field.SetBool(text == "on")
	case r.Kind == reflect.Float64 && isInRange:
		field.SetFloat(value)
	case r.Kind == reflect.Int && isInRange && value == math.Trunc(value):
		field.SetInt(int64(value))
	default:
		return fmt.Errorf("%s takes %s, and not %q", r.Name, r.values(), text)
	}
	return nil
}

func (r Row) values() string {
	switch r.Kind {
	case reflect.Bool:
		return "on or off"
	case reflect.Int:
		return fmt.Sprintf("%g to %g, whole", r.Least, r.Most)
	default:
		return fmt.Sprintf("%g to %g", r.Least, r.Most)
	}
}

// Listing has a line for each row.
func Listing() string {
	var text strings.Builder
	columns := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	for _, row := range Rows() {
		fmt.Fprintf(columns, "%s=%s\t%s\t%s\n", row.Name, row.Default, row.values(), row.Help)
	}
	_ = columns.Flush() // a builder never fails
	return text.String()
}
