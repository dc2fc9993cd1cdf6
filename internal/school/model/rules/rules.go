// Package rules reads a school's own rules from TOML, and puts an instance under
// them. The result is an instance like any other, so every search obeys them.
package rules

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"

	"github.com/pelletier/go-toml/v2/unstable"

	"github.com/bellsat/bellsat/xhstt"
)

// version is that of the format. A file that states none has version 1.
const version = 1

// maxWeight leaves room for a few levels of priority, and keeps sums far from overflow.
const maxWeight = 1_000_000_000

// tableKind is what a [[table]] of some name may hold.
type tableKind struct {
	keys []string
	// For a table that makes a constraint: its type, and what fills it in.
	kind xhstt.Kind
	read func(*applier, table, *xhstt.Constraint)
	// compares is set if it looks at other constraints, which must be read first.
	compares bool
}

// ruleKeys are those that every table has which makes a constraint.
func ruleKeys(own ...string) []string {
	return append(own, "resources", "except", "id", "name", "required", "weight")
}

var tableKinds = map[string]tableKind{
	"sequence": {keys: ruleKeys(append([]string{"over", "times"}, sequenceLimits...)...), kind: xhstt.SequenceRule, read: (*applier).sequence},
	"window":   {keys: ruleKeys("over", "times", "size", "count", "min_busy", "max_busy"), kind: xhstt.Defined, read: (*applier).window},
	"idle":     {keys: ruleKeys("times", "count", "allowed", "allowed_per_day"), kind: xhstt.Defined, read: (*applier).idle},
	"lock":     {keys: ruleKeys("events", "days", "times_only"), kind: xhstt.LockRule, read: (*applier).lock},
	"fair":     {keys: ruleKeys("constraints", "among", "measure", "spread"), kind: xhstt.FairRule, read: (*applier).fair, compares: true},
	"at_least": {keys: ruleKeys("constraints", "percent"), kind: xhstt.AtLeastRule, read: (*applier).atLeast, compares: true},
	"depend":   {keys: ruleKeys("if_violated", "then"), kind: xhstt.DependRule, read: (*applier).depend, compares: true},
	"priority": {keys: []string{"same", "order", "factor", "levels"}},
	"change":   {keys: []string{"constraints", "required", "weight"}},
}

// File is a rules file whose tables and keys are all known. Its values are
// checked when it is applied.
type File struct {
	name   string
	tables []field
}

// Read parses a rules file. The name stands for it in errors, each of which has its line.
func Read(name string, input io.Reader) (*File, error) {
	fields, err := parse(name, input)
	if err != nil {
		return nil, err
	}
	file, top := &File{name: name}, table{&faults{file: name}, field{value: value{line: 1, fields: fields}}}
	if stated := top.number("version", 1, xhstt.Unlimited, version); stated > version {
		return nil, fault{name, top.lineOf("version"), fmt.Sprintf("the rules have version %d, and this release reads up to version %d", stated, version)}
	}
	for _, f := range fields {
		switch _, known := tableKinds[f.key]; {
		case f.key == "version":
		case !known:
			top.unknown(f.line, "table or key", f.key, append(slices.Sorted(maps.Keys(tableKinds)), "version"))
		case f.kind != unstable.Array || slices.ContainsFunc(f.items, func(item value) bool { return item.kind != unstable.InlineTable }):
			top.fail(f.line, "start each such rule with [[%s]], in double brackets", f.key)
		default:
			file.add(top.faults, f)
		}
	}
	if err := top.err(); err != nil {
		return nil, err
	}
	return file, nil
}

func (f *File) add(found *faults, list field) {
	keys := tableKinds[list.key].keys
	for _, item := range list.items {
		f.tables = append(f.tables, field{list.key, item})
		for _, given := range item.fields {
			if !slices.Contains(keys, given.key) {
				found.unknown(given.line, "key of [["+list.key+"]]", given.key, keys)
			}
		}
	}
}

// ErrNoStart means that a file has locks, and there is no timetable for them to keep.
var ErrNoStart = errors.New("[[lock]] needs an earlier timetable")

// applier builds the constraints of an instance under a file's rules.
type applier struct {
	*faults
	directory
	instance *xhstt.Instance
	start    [][]xhstt.Meet // by event
	tables   []table
	all      []xhstt.Constraint // the archive's, then one for each of own
	own      []table
	fixed    map[xhstt.ConstraintIndex]int // the line that gives a weight, which priorities must leave
	compares map[xhstt.ConstraintIndex]bool
	warnings faults
}

// Apply returns the instance under the rules, with warnings of those that do
// nothing. Locks keep meets of start, which may be nil if there are none.
func (f *File) Apply(instance *xhstt.Instance, start *xhstt.Solution) (ruled *xhstt.Instance, warnings []string, err error) {
	a := &applier{
		faults: &faults{file: f.name}, warnings: faults{file: f.name}, directory: newDirectory(instance), instance: instance,
		all: slices.Clone(instance.Constraints), fixed: map[xhstt.ConstraintIndex]int{}, compares: map[xhstt.ConstraintIndex]bool{},
	}
	for _, source := range f.tables {
		a.tables = append(a.tables, table{a.faults, source})
	}
	if locks := a.named("lock"); start == nil && locks != nil {
		return nil, nil, fmt.Errorf("%s:%d: %w", f.name, locks[0].line, ErrNoStart)
	} else if start != nil {
		if a.start, err = instance.MeetsByEvent(start); err != nil {
			return nil, nil, err
		}
	}
	a.build()
	if a.found != nil {
		return nil, nil, a.err()
	}
	if f.tables == nil {
		a.warnings.fail(1, "the file holds no rules")
	}
	for _, warning := range a.warnings.found {
		warnings = append(warnings, warning.Error())
	}
	return instance.With(a.all), warnings, nil
}

func (a *applier) named(key string) []table {
	var tables []table
	for _, t := range a.tables {
		if t.key == key {
			tables = append(tables, t)
		}
	}
	return tables
}

// build settles which constraints are soft before comparisons choose among them,
// and the weights last, since one that outweighs a comparison needs its sides.
func (a *applier) build() {
	a.declare()
	a.change()
	priorities := a.readPriorities()
	for _, comparisons := range []bool{false, true} {
		for i, t := range a.own {
			if row := tableKinds[t.key]; row.compares == comparisons {
				row.read(a, t, &a.all[len(a.instance.Constraints)+i])
			}
		}
	}
	if a.found == nil {
		a.weigh(priorities)
	}
}

// declare gives each rule its Id and strength. It is required unless it has a weight.
func (a *applier) declare() {
	counts := map[string]int{}
	for _, t := range a.tables {
		row := tableKinds[t.key]
		if row.read == nil {
			continue
		}
		counts[t.key]++
		c := xhstt.Constraint{Kind: row.kind, Required: t.truth("required", !t.has("weight")), Weight: t.number("weight", 0, maxWeight, 1)}
		c.ID = t.text("id", fmt.Sprint(t.key, "-", counts[t.key]))
		c.Name = t.text("name", c.ID)
		index := xhstt.ConstraintIndex(len(a.all))
		if _, taken := a.constraints.members[c.ID]; taken {
			t.fail(t.lineOf("id"), "a constraint or rule has the Id %q already; give this one another id", c.ID)
		}
		if c.Required && c.Weight == 0 {
			t.fail(t.lineOf("weight"), "a required rule cannot have weight 0")
		}
		if t.has("weight") {
			a.fixed[index] = t.lineOf("weight")
		}
		a.constraints.add(c.Label, index)
		a.compares[index] = row.compares
		a.all, a.own = append(a.all, c), append(a.own, t)
	}
}

// change gives constraints of the archive another weight or strength.
func (a *applier) change() {
	changed := map[xhstt.ConstraintIndex]int{}
	for _, t := range a.named("change") {
		if t.need("constraints") && len(t.given("weight", "required")) == 0 {
			t.fail(t.line, `[[change]] needs the key "weight" or "required"`)
		}
		for _, index := range a.constraints.set(t, "constraints") {
			c := &a.all[index]
			if earlier, twice := changed[index]; twice {
				t.fail(t.line, "%q is changed at line %d already", c.ID, earlier)
			} else if a.isOwn(index) {
				t.fail(t.lineOf("constraints"), "%q is a rule of this file, so change it where it stands", c.ID)
			}
			changed[index] = t.line
			c.Required, c.Weight = t.truth("required", c.Required), t.number("weight", 0, maxWeight, max(c.Weight, 1))
			if t.has("weight") {
				a.fixed[index] = t.lineOf("weight")
			}
		}
	}
}

// isOwn reports whether a constraint comes from the rules file.
func (a *applier) isOwn(index xhstt.ConstraintIndex) bool {
	return int(index) >= len(a.instance.Constraints)
}
