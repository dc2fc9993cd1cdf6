package diff

import (
	"math/rand/v2"
	"reflect"
	"testing"

	"github.com/bellsat/bellsat/internal/school/model/rules/rulestest"
)

func TestTheMostAlikeMeetsArePaired(t *testing.T) {
	meet := func(time string, duration int, room string) Meet { return Meet{time, duration, []string{room}} }
	before := Timetable{[]string{"maths", "latin"}, map[string][]Meet{
		"maths": {meet("Mon1", 2, "A"), meet("Tue1", 1, "A"), meet("Wed1", 1, "A"), meet("Thu1", 1, "A")},
		"latin": {meet("Fri1", 1, "A")},
	}}
	after := Timetable{[]string{"art", "maths"}, map[string][]Meet{
		"maths": {meet("Mon1", 1, "A"), meet("Tue1", 1, "A"), meet("Wed1", 1, "B"), meet("Fri3", 2, "A")},
		"art":   {meet("", 1, "B")},
	}}
	want := Difference{Meets: 5, Moved: 2, Reassigned: 1, Added: 1, Removed: 1, Changes: []Change{
		{"maths", Reassigned, new(meet("Wed1", 1, "A")), new(meet("Wed1", 1, "B"))},
		{"maths", Moved, new(meet("Mon1", 2, "A")), new(meet("Fri3", 2, "A"))},
		{"maths", Moved, new(meet("Thu1", 1, "A")), new(meet("Mon1", 1, "A"))},
		{"latin", Removed, new(meet("Fri1", 1, "A")), nil},
		{"art", Added, nil, new(meet("", 1, "B"))},
	}}
	if got := Between(before, after); !reflect.DeepEqual(got, want) {
		t.Errorf("%+v", got)
	}
}

func TestEveryMeetIsAccountedFor(t *testing.T) {
	for seed, school := range rulestest.Schools(t, 0, 30) {
		random := rand.New(rand.NewPCG(seed, 0))
		first, second := rulestest.Timetable(school, random), rulestest.Timetable(school, random)
		before, _ := NewTimetable(school, first)
		after, _ := NewTimetable(school, second)
		if d := Between(before, after); d.Meets != len(first.Meets) || d.Meets+d.Added-d.Removed != len(second.Meets) {
			t.Errorf("seed %d: %d meets became %d, but the difference is %+v", seed, len(first.Meets), len(second.Meets), d)
		}
		random.Shuffle(len(first.Meets), func(i, j int) { first.Meets[i], first.Meets[j] = first.Meets[j], first.Meets[i] })
		if shuffled, err := NewTimetable(school, first); err != nil || len(Between(before, shuffled).Changes) > 0 {
			t.Errorf("seed %d: the order of the meets matters (%v)", seed, err)
		}
	}
}
