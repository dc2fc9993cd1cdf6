package rules_test

import (
	"testing"

	"github.com/bellsat/bellsat/xhstt"
)

// A has 4, 3, 0 and 1 lessons on the days.
func TestWhatAWindowCosts(t *testing.T) {
	week := weeks{"xxx.x x..xx ..... .x...", usual[1], usual[2]}
	for keys, want := range map[string]int64{
		`size=3;max_busy=2`: 1, `size=3;max_busy=1`: 5, `size=9;max_busy=3`: 1, `size=5;min_busy=1`: 1,
		`over="days";size=2;max_busy=1`: 1, `over="days";size=3;max_busy=1`: 2, `over="days";size=4;min_busy=4`: 1,
		`over="days";size=2;count="periods";max_busy=2`: 6, `over="days";times="Last";size=2;max_busy=1`: 1,
		`over=["Mon5","Tue1","Tue2"];size=2;max_busy=1`: 1,
	} {
		if got := shareOf(t, week, `[[window]];resources="A";weight=10;`+keys).Cost; got != (xhstt.Cost{Soft: 10 * want}) {
			t.Errorf("%s: cost %v, want %d", keys, got, 10*want)
		}
	}
}
