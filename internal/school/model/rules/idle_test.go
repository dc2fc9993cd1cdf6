package rules_test

import (
	"testing"

	"github.com/bellsat/bellsat/xhstt"
)

// A has two gaps of 1 on Monday, and one of 2 on Tuesday.
func TestWhatIdleTimesCost(t *testing.T) {
	week := weeks{"x.x.x x..xx ..... .xx..", usual[1], usual[2]}
	for keys, want := range map[string]int64{
		``: 4, `allowed=3`: 1, `allowed_per_day=1`: 2, `count="gaps"`: 3, `count="gaps";allowed_per_day=1`: 1, `count="gaps";allowed=3`: 0,
		`times=["Mon1","Mon3","Mon4","Mon5"]`: 1,
	} {
		if got := shareOf(t, week, `[[idle]];resources="A";weight=10;`+keys).Cost; got != (xhstt.Cost{Soft: 10 * want}) {
			t.Errorf("%s: cost %v, want %d", keys, got, 10*want)
		}
	}
}
