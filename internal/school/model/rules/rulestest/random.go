// Package rulestest puts random schools under random rules files, for the tests
// of all that must obey them.
package rulestest

import (
	"fmt"
	"iter"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/core/kinds"
	"github.com/bellsat/bellsat/internal/school/formats/fet/fettest"
	"github.com/bellsat/bellsat/internal/school/model/rules"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

// Kinds lists the kinds of rule: a table's name, and the key or measure that it has.
var Kinds = []string{
	"sequence min_consecutive", "sequence max_consecutive", "sequence min_between", "sequence max_between",
	"sequence min_total", "sequence max_total", "sequence min_per_day", "sequence max_per_day", "sequence min_per_slot", "sequence max_per_slot",
	"lock events", "lock resources", "lock days", "lock times_only",
	"fair cost", "fair count", "fair percent_cost", "fair percent_count", "fair among", "at_least", "depend", "depend resources",
	"priority same", "priority order", "priority factor", "priority levels", "change",
	"window max_busy", "window min_busy", "idle allowed", "idle allowed_per_day",
}

// Schools yields so many of [testenv.RandomSchool] with their seeds, and then so many more under
// rules. Every fourth is a random FET file instead.
func Schools(tb testing.TB, plain, ruled uint64) iter.Seq2[uint64, *xhstt.Instance] {
	return func(yield func(uint64, *xhstt.Instance) bool) {
		for seed := range plain + ruled {
			school := testenv.RandomSchool(seed)
			switch seed % 8 {
			case 3:
				school = fettest.School(tb, seed, 3+int(seed%10)).Instance
			case 7:
				school = fettest.Read(tb, fettest.Later(seed, 6+int(seed%20))).Instance
			}
			if seed >= plain {
				school = Under(tb, school, seed)
			}
			if !yield(seed, school) {
				return
			}
		}
	}
}

// Under gives a random school Ids, and puts it under a mix of rules.
func Under(tb testing.TB, school *xhstt.Instance, seed uint64) *xhstt.Instance {
	tb.Helper()
	random := rand.New(rand.NewPCG(seed, 7))
	var kinds []string
	for range 2 + random.IntN(5) {
		kinds = append(kinds, Kinds[random.IntN(len(Kinds))])
	}
	return under(tb, school, random, kinds...)
}

// under adds a rule of each kind. One that the school has no use for is drawn again, and at last left out.
func under(tb testing.TB, school *xhstt.Instance, random *rand.Rand, kinds ...string) *xhstt.Instance {
	tb.Helper()
	testenv.GiveIDs(school)
	w, start, text := &writer{Rand: random, Instance: school}, Timetable(school, random), ""
	ruled := school.With(school.Constraints)
	for _, kind := range kinds {
		for range 20 {
			w.ruled = ruled
			more := text + w.table(kind)
			file, err := rules.Read("rules", strings.NewReader(more))
			if err != nil {
				tb.Fatalf("%v in\n%s", err, more)
			}
			if next, _, err := file.Apply(school, start); err == nil {
				ruled, text = next, more
				break
			}
		}
	}
	ruled.ID += " under\n" + text // for the message of a test that fails
	return ruled
}

type writer struct {
	*rand.Rand
	*xhstt.Instance
	ruled *xhstt.Instance // by the tables so far
}

func (w *writer) table(kind string) string {
	name, variety, _ := strings.Cut(kind, " ")
	var keys []string
	switch name {
	case "sequence":
		keys = append(w.sequence(variety), w.strength())
	case "window":
		keys = append(w.slots(), w.resources(0.4), fmt.Sprint("size = ", 2+w.IntN(3)), fmt.Sprint(variety, " = ", 1+w.IntN(2)), w.oneOf("count", "slots", "periods"), w.strength())
	case "idle":
		keys = []string{w.resources(0.6), fmt.Sprint(variety, " = ", w.IntN(3)/2), w.oneOf("count", "periods", "gaps"), w.strength()}
	case "lock":
		keys = append(w.lock(variety), w.strength())
	case "priority":
		keys = w.priority(variety)
	case "change":
		keys = []string{"constraints = " + w.some("C", len(w.Constraints), 0.1), fmt.Sprint("required = ", w.IntN(3) == 0), fmt.Sprint("weight = ", w.IntN(8))}
	default:
		keys = append(w.comparison(name, variety), w.strength())
	}
	return "[[" + name + "]]\n" + strings.Join(keys, "\n") + "\n"
}

func (w *writer) strength() string {
	if w.IntN(3) == 0 {
		return "required = true"
	}
	return fmt.Sprint("weight = ", 1+w.IntN(4))
}

func list(ids []string) string {
	return `["` + strings.Join(ids, `", "`) + `"]`
}

// some lists one of n Ids, and each other one with some chance.
func (w *writer) some(prefix string, n int, chance float64) string {
	var ids []string
	for i, sure := 0, w.IntN(max(n, 1)); i < n; i++ {
		if i == sure || w.Float64() < chance {
			ids = append(ids, fmt.Sprint(prefix, i))
		}
	}
	return list(ids)
}

func (w *writer) resources(chance float64) string {
	return "resources = " + w.some("R", len(w.Resources), chance)
}

// soft lists up to n soft constraints and rules, in any order.
func (w *writer) soft(n int) string {
	var ids []string
	for _, i := range w.Perm(len(w.ruled.Constraints)) {
		if c := &w.ruled.Constraints[i]; !c.Required && !kinds.Compares(w.ruled, c) && len(ids) < n {
			ids = append(ids, c.ID)
		}
	}
	return list(ids)
}

func (w *writer) sequence(limit string) []string {
	keys := []string{w.resources(0.4)}
	for _, key := range slices.Compact([]string{limit, strings.TrimPrefix(Kinds[w.IntN(8)], "sequence ")}) {
		if strings.HasPrefix(key, "min") {
			keys = append(keys, fmt.Sprint(key, " = ", 2+w.IntN(2)))
		} else {
			keys = append(keys, fmt.Sprint(key, " = ", w.IntN(3)))
		}
		if w.IntN(2) == 0 {
			break
		}
	}
	return append(keys, w.slots()...)
}

func (w *writer) oneOf(key string, choices ...string) string {
	return fmt.Sprintf("%s = %q", key, choices[w.IntN(len(choices))])
}

// slots gives the keys "over" and "times".
func (w *writer) slots() (keys []string) {
	switch w.IntN(4) {
	case 0:
		keys = append(keys, `over = "days"`)
	case 1:
		var slots []string
		for times := w.Perm(len(w.Times)); len(times) > 1 && len(slots) < 14; times = times[1+w.IntN(2):] {
			slots = append(slots, fmt.Sprintf(`["T%d"]`, times[0]))
			if w.IntN(4) == 0 && len(times) > 2 {
				slots[len(slots)-1], times = fmt.Sprintf(`["T%d", "T%d"]`, times[0], times[1]), times[1:]
			}
		}
		keys = append(keys, "over = ["+strings.Join(slots, ", ")+"]")
	}
	if w.IntN(5) == 0 {
		keys = append(keys, "times = "+w.some("T", len(w.Times), 0.7))
	}
	return keys
}

func (w *writer) lock(variety string) (keys []string) {
	for _, key := range []string{"events = " + w.some("E", len(w.Events), 0.3), w.resources(0.1), "days = " + w.some("G", 2, 0), "times_only = true"} {
		if strings.HasPrefix(key, variety) || w.IntN(4) == 0 {
			keys = append(keys, key)
		}
	}
	return keys
}

func (w *writer) comparison(name, variety string) (keys []string) {
	switch name {
	case "at_least":
		keys = []string{"constraints = " + w.soft(1+w.IntN(3)), fmt.Sprint("percent = ", 50+w.IntN(51))}
		if w.IntN(3) == 0 {
			keys = append(keys, w.resources(0.5))
		}
	case "depend":
		keys = []string{"if_violated = " + w.soft(1+w.IntN(2)), "then = " + w.soft(1+w.IntN(2))}
		if variety != "" {
			keys = append(keys, w.resources(0.7))
		}
	case "fair":
		keys = []string{w.resources(0.5), "constraints = " + w.soft(1+w.IntN(4))}[:1+w.IntN(2)]
		if variety == "among" {
			keys, variety = []string{"among = [" + w.soft(2) + ", " + w.soft(1) + "]"}, []string{"cost", "count", "percent_cost", "percent_count"}[w.IntN(4)]
		}
		spread := w.IntN(2)
		if strings.HasPrefix(variety, "percent") {
			spread = w.IntN(60)
		}
		keys = append(keys, fmt.Sprintf("measure = %q", variety), fmt.Sprint("spread = ", spread))
	}
	return keys
}

func (w *writer) priority(variety string) []string {
	switch variety {
	case "levels":
		return []string{"levels = [" + w.soft(1) + ", " + w.soft(2) + "]"}
	case "factor":
		return []string{"order = " + w.soft(2), "factor = 3"}
	default:
		return []string{variety + " = " + w.soft(3)}
	}
}
