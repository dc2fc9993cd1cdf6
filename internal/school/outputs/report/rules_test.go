package report

import (
	"slices"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/model/rules"
	"github.com/bellsat/bellsat/xhstt"
)

const ownRules = `
[[sequence]]
id = "<b>Runs</b>"
resources = "T4"
max_consecutive = 1
max_between = 1
max_total = 3
weight = 7
[[lock]]
events = "Art"
[[fair]]
resources = ["7A", "T4"]
constraints = "LimitIdleTimes"
spread = 1
weight = 1
[[at_least]]
constraints = "LimitIdleTimes"
percent = 50
weight = 4
[[depend]]
resources = "T4"
if_violated = "LimitIdleTimes"
then = "LimitWorkload"
weight = 3
[[change]]
constraints = "AssignResource"
weight = 2
`

// ruledSchool breaks a rule of every type. Art's last lesson used to be a period earlier.
func ruledSchool(t *testing.T) *Report {
	t.Helper()
	in, solution := school()
	_, earlier := school()
	earlier.Meets[3].Start--
	file, err := rules.Read("rules", strings.NewReader(ownRules))
	if err == nil {
		in, _, err = file.Apply(in, earlier)
	}
	if err != nil {
		t.Fatal(err)
	}
	return laidOut(t, func() (*xhstt.Instance, *xhstt.Solution) { return in, solution })
}

func TestTheRulesViolationsFollowTheStandardOnes(t *testing.T) {
	want := append(laidOut(t, school).Violations(),
		"Art has not stayed as it was at Tue3: hard cost 1 under the rules",
		"Teacher T4 has 2 busy periods in a row from Mon1 (at most 1 wanted), a gap of 2 periods before Tue4 (at most 1 wanted) and 4 busy periods in all (at most 3 wanted): cost 21 under the rules",
		"T4 has a cost of 6 and 7A has a cost of 0, but they should differ by at most 1: cost 5 under the rules",
		"LimitIdleTimes is violated at 1 of 1 point, but should be at no more than 0: cost 4 under the rules",
		"For T4, LimitIdleTimes is violated, so LimitWorkload must hold, but does not: cost 3 under the rules",
		"Music has no room for 1 period: cost 2 under the rules",
	)
	if got := ruledSchool(t).Violations(); !slices.Equal(got, want) {
		t.Error(strings.Join(got, "\n"))
	}
}

func TestTheWorkbookHasTheRulesCostApart(t *testing.T) {
	rows, err := opened(t, ruledSchool(t)).GetRows("Overview")
	want := [][]string{{"Hard cost", "3"}, {"Soft cost", "25"}, {"Hard cost of the rules", "1"}, {"Soft cost of the rules", "35"}}
	if err != nil || !slices.EqualFunc(rows[3:7], want, slices.Equal) {
		t.Errorf("%q, %v", rows, err)
	}
}
