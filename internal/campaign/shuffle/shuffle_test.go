package shuffle_test

import (
	"bytes"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bellsat/bellsat/instances"
	"github.com/bellsat/bellsat/internal/campaign/shuffle"
	"github.com/bellsat/bellsat/internal/school/model/rules/rulestest"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

func must[Value any](value Value, err error) Value {
	if err != nil {
		panic(err)
	}
	return value
}

func durations(instance *xhstt.Instance) (all []int) {
	for _, event := range instance.Events {
		all = append(all, event.Duration)
	}
	return all
}

func TestATimetableOfACopyCostsTheSameWhenRestored(t *testing.T) {
	original := must(instances.Instance("college"))
	for seed := range uint64(4) {
		keepsIDs := seed%2 == 0
		shuffled := must(shuffle.New(must(xhstt.NewArchive(original)), seed, keepsIDs))
		archive := must(xhstt.Read("copy", bytes.NewReader(shuffled.Text)))
		instance := archive.Instances[0]
		if slices.Equal(durations(instance), durations(original)) {
			t.Errorf("seed %d: the events have their old order", seed)
		}
		if hasID := bytes.Contains(shuffled.Text, []byte(original.Events[0].ID)); hasID != keepsIDs {
			t.Errorf("seed %d: the copy has an old Id: %v", seed, hasID)
		}
		solution := rulestest.Timetable(instance, rand.New(rand.NewPCG(seed, 1)))
		var solved bytes.Buffer
		must(0, archive.WriteWith(&solved, instance, solution, xhstt.Credit{Group: "Bellsat"}))
		if got, want := testenv.Cost(t, original, must(shuffled.Restore(&solved, original))), testenv.Cost(t, instance, solution); got != want {
			t.Errorf("seed %d: a timetable of cost %v is restored at %v", seed, want, got)
		}
	}
}

func TestACopyCountsTheSameTypeInItsClassSizes(t *testing.T) {
	balances := 0
	for seed := range uint64(10) {
		original := testenv.ChoosingSchool(seed)
		shuffled := must(shuffle.New(must(xhstt.NewArchive(original)), seed, false))
		archive := must(xhstt.Read("copy", bytes.NewReader(shuffled.Text)))
		instance := archive.Instances[0]
		solution := rulestest.Timetable(instance, rand.New(rand.NewPCG(seed, 1)))
		var solved bytes.Buffer
		must(0, archive.WriteWith(&solved, instance, solution, xhstt.Credit{Group: "Bellsat"}))
		if got, want := testenv.Cost(t, original, must(shuffled.Restore(&solved, original))), testenv.Cost(t, instance, solution); got != want {
			t.Errorf("seed %d: a timetable of cost %v is restored at %v", seed, want, got)
		}
		if bytes.Contains(shuffled.Text, []byte("<Type>")) {
			balances++
		}
	}
	if balances == 0 {
		t.Error("no school has a balance")
	}
}
