package chart

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func TestTicksAreRound(t *testing.T) {
	for want, axis := range map[string]Axis{
		"0 0.2 0.4 0.6 0.8 1":    {Max: 1},
		"0 1":                    {Scale: Whole},
		"40 60 80 100 120 140":   {Scale: Whole, Min: 41, Max: 135},
		"0.2 0.5 1 2 5 10":       {Scale: Log, Min: 0.3, Max: 10},
		"0.01 0.1 1 10 100":      {Scale: Log, Min: 0.02, Max: 60},
		"0 1 10 100 1000 10000":  {Scale: LogFromZero, Max: 1500},
		"5 10 20 50 100 200 500": {Scale: LogFromZero, Min: 5, Max: 300},
	} {
		var texts []string
		for _, tick := range axis.ticks() {
			texts = append(texts, tickText(tick))
		}
		if got := strings.Join(texts, " "); got != want {
			t.Errorf("%+v has %s, want %s", axis, got, want)
		}
	}
}

func TestAnyAxisTakesInItsValuesWithFewTicks(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 5000 {
		low := math.Pow(10, 14*random.Float64()-2)
		axis := Axis{Scale: Scale(random.IntN(4)), Min: low, Max: low * math.Pow(10, float64(random.IntN(3))*3*random.Float64())}
		ticks := axis.ticks()
		isWide := ticks[0] <= axis.Min*(1+1e-6) && ticks[len(ticks)-1] >= axis.Max*(1-1e-6)
		if len(ticks) < 2 || len(ticks) > 10 || !slices.IsSorted(ticks) || !isWide {
			t.Fatalf("%+v has %v", axis, ticks)
		}
	}
}

func TestLinesDifferWithoutColour(t *testing.T) {
	seen := map[[2]int]bool{}
	for s := range len(dashes) * len(markers) {
		seen[[2]int{s % len(dashes), s % len(markers)}] = true
	}
	if len(seen) != len(dashes)*len(markers) {
		t.Errorf("only %d styles differ", len(seen))
	}
}

func TestALongTraceIsThinnedButKeepsItsEnds(t *testing.T) {
	var line []Point
	for n := range 100_000 {
		line = append(line, Point{float64(n), float64(n)})
	}
	axis := Axis{Max: 100_000}.between(0, 100)
	placed := place(line, axis, axis)
	if len(placed) > 202 || placed[0] != (Point{}) || placed[len(placed)-1].Y != axis.at(99_999) {
		t.Errorf("%d points, from %v to %v", len(placed), placed[0], placed[len(placed)-1])
	}
}

func TestAStepsMarkersNeverHideItsLastValue(t *testing.T) {
	steep := []Point{{300, 200}, {302, 150}, {303, 90}}
	if got := markedPoints(steep, true, 0); !slices.Equal(got, steep[2:]) {
		t.Errorf("a steep line is marked at %v", got)
	}
	long := []Point{{10, 200}, {239, 150}, {245, 90}}
	if got, want := markedPoints(long, true, 0), []Point{{10, 200}, {80, 200}, {160, 200}, {245, 90}}; !slices.Equal(got, want) {
		t.Errorf("a long line is marked at %v, want %v", got, want)
	}
}

func TestFewLinesHaveAColourEach(t *testing.T) {
	if got, want := inOwnColours([]int{2, 10, 3, 5}), []int{2, 11, 4, 5}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
