package serve

import (
	"encoding/json"
	"fmt"
	"testing"

	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

func BenchmarkLargeSchool(b *testing.B) {
	check := func(err error) {
		if err != nil {
			b.Fatal(err)
		}
	}
	d, err := NewDesk(b.TempDir())
	check(err)
	b.Cleanup(func() { check(d.Close()) })
	act := func(kind string, q request) {
		q.Version = d.version
		check(d.act(kind, &q))
	}
	check(d.Load("large.csv", testenv.LargeSchool(300, "C", "T"), ""))
	act("solve", request{Seconds: 3})
	<-d.search.ended
	turn := 0
	for _, c := range []struct {
		name string
		do   func()
	}{
		{"move", func() {
			act("move", request{Lessons: []editing.LessonIndex{10}, Times: []xhstt.TimeIndex{xhstt.TimeIndex(6 * (turn % 5))}, Grid: xhstt.NoResource})
		}},
		{"pin", func() { act("pin", request{Lessons: []editing.LessonIndex{0}, IsPinned: turn%2 == 0}) }},
		{"absence", func() { act("absence", request{Grid: 1, Times: []xhstt.TimeIndex{xhstt.TimeIndex(turn % 30)}}) }},
		{"undo", func() { act([]string{"undo", "redo"}[turn%2], request{}) }},
		{"state", func() {
			s, err := d.state()
			check(err)
			_, err = json.Marshal(s)
			check(err)
		}},
		{"edition", func() { // with every class and teacher renamed
			check(d.Load("large.csv", testenv.LargeSchool(300, fmt.Sprint("C", turn, "-"), fmt.Sprint("T", turn, "-")), ""))
			if lost := d.offer.choices[0].report.Lost; lost > 0 {
				b.Fatalf("%d lessons are lost", lost)
			}
			act("answer", request{Offer: d.offer.id, School: d.work.Key})
		}},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				turn++
				c.do()
			}
		})
	}
}
