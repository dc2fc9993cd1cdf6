package rules_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/model/rules"
	"github.com/bellsat/bellsat/xhstt"
)

// weeks has a letter for each lesson of the teachers A, B and C, on four days of five periods.
type weeks [3]string

// usual has these soft costs:
//
//	   idle (weight 2)   late (3)   days (1)
//	A  3 periods         2 times    1 too many
//	B  1 period
//	C
var usual = weeks{
	"xxx.x x..xx ..... .x...",
	"x.x.. ..... xx... .....",
	"..... .xx.. ..... .....",
}

// school has one event for each teacher, of single periods, with a room to choose.
func school(w weeks) (*xhstt.Instance, *xhstt.Solution) {
	id := func(id string) xhstt.Label { return xhstt.Label{ID: id, Name: "The " + id} }
	teachers, days := []xhstt.ResourceIndex{0, 1, 2}, []xhstt.TimeGroupIndex{0, 1, 2, 3}
	in := &xhstt.Instance{
		Resources:      []xhstt.Resource{{Label: id("A")}, {Label: id("B")}, {Label: id("C")}, {Label: id("Lab"), Type: 1}, {Label: id("Hall"), Type: 1}},
		ResourceTypes:  []xhstt.ResourceType{{Label: id("Teacher"), Resources: teachers}, {Label: id("Room"), Resources: []xhstt.ResourceIndex{3, 4}}},
		ResourceGroups: []xhstt.ResourceGroup{{Label: id("Seniors"), Resources: teachers[:2]}, {Label: id("Nobody")}},
	}
	for _, name := range []string{"Mon", "Tue", "Wed", "Thu"} {
		day := xhstt.TimeGroup{Label: id(name), Kind: xhstt.Day}
		for period := range 5 {
			day.Times, in.Times = append(day.Times, xhstt.TimeIndex(len(in.Times))), append(in.Times, xhstt.Time{Label: id(fmt.Sprint(name, period+1))})
		}
		in.TimeGroups = append(in.TimeGroups, day)
	}
	last := []xhstt.TimeIndex{4, 9, 14, 19}
	in.TimeGroups = append(in.TimeGroups, xhstt.TimeGroup{Label: id("Last"), Times: last})
	solution := &xhstt.Solution{}
	for e, week := range w {
		event := xhstt.Event{Label: id("Of" + in.Resources[e].ID), Time: xhstt.NoTime, Roles: []xhstt.Role{{Resource: teachers[e]}, {Name: "room", Type: 1, Resource: xhstt.NoResource}}}
		for time, letter := range strings.ReplaceAll(week, " ", "") {
			if room := strings.IndexRune("xh", letter); room >= 0 { // h is a lesson in the hall
				event.Duration++
				solution.Meets = append(solution.Meets, xhstt.Meet{
					Event: xhstt.EventIndex(e), Duration: 1, Start: xhstt.TimeIndex(time), Resources: []xhstt.ResourceIndex{teachers[e], xhstt.ResourceIndex(3 + room)},
				})
			}
		}
		in.Events = append(in.Events, event)
	}
	in.Constraints = []xhstt.Constraint{
		{Label: id("clash"), Kind: xhstt.AvoidClashes, Required: true, Weight: 1, Resources: teachers},
		{Label: id("idle"), Kind: xhstt.LimitIdleTimes, Weight: 2, Resources: teachers, TimeGroups: days},
		{Label: id("late"), Kind: xhstt.AvoidUnavailableTimes, Weight: 3, Resources: teachers, Times: last},
		{Label: id("days"), Kind: xhstt.ClusterBusyTimes, Weight: 1, Resources: teachers, TimeGroups: days, Limits: xhstt.Range{Max: 2}},
	}
	return in, solution
}

// apply lets locks keep the usual weeks.
func apply(in *xhstt.Instance, text string) (*xhstt.Instance, []string, error) {
	_, start := school(usual)
	return applyTo(in, start, text)
}

// applyTo puts a school under a file, in which a semicolon ends a line too.
func applyTo(in *xhstt.Instance, start *xhstt.Solution, text string) (*xhstt.Instance, []string, error) {
	file, err := rules.Read("r.toml", strings.NewReader(strings.ReplaceAll(text, ";", "\n")))
	if err != nil {
		return nil, nil, err
	}
	return file.Apply(in, start)
}

// shareOf returns the rules' share of the cost of some weeks.
func shareOf(t *testing.T, w weeks, text string) *xhstt.Evaluation {
	t.Helper()
	in, solution := school(w)
	ruled, _, err := apply(in, text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	whole, err := ruled.Evaluate(solution)
	if err != nil {
		t.Fatal(err)
	}
	_, share, err := rules.Split(ruled, solution, whole)
	if err != nil {
		t.Fatal(err)
	}
	return share
}
