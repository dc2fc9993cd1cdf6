package search

import (
	"testing"

	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

func TestEstimatesAreExactForKempeChainsOfSinglePeriods(t *testing.T) {
	s := Compile(testenv.Archive(t, testenv.Data(t, "xhstt2014", "DK-FG-12.xml.gz")).Instances[0]).NewSearch(1)
	if err := s.Cool(t.Context(), Budget{Steps: 600_000}, Melted); err != nil {
		t.Fatal(err)
	}
	s.resetPenalties(s.gentle(1))
	s.penalties.base = 1e3
	s.adaptPenalties(1)
	s.guideSlope = 0
	compared := 0
	for range 20_000 {
		p, to := pick(&s.random, s.movable), xhstt.TimeIndex(s.random.below(s.times))
		c, from := chain{most: 2}, s.current.places[p]
		s.aim(&c, from, from.start, to)
		s.move.limit = unlimited
		if from.timed() && to != from.start && s.launch(&c, p) && s.evaluate() && s.move.hardEnergy == 0 && s.move.sureEnergy == 0 && !sharesASpread(s) {
			estimate := float32(0)
			for _, q := range s.move.edited {
				b, at, start := &s.brief.pieces[q], s.current.places[q], s.move.next.places[q].start
				estimate += s.spreadEstimate(b, at.start, start) + s.weekEstimate(b, at, start)
			}
			compared++
			if float64(estimate) != s.energy() {
				t.Fatalf("estimated %v for a move of %v", estimate, s.energy())
			}
		}
		s.discard()
	}
	if compared < 100 {
		t.Errorf("only %d chains were compared", compared)
	}
}

func sharesASpread(s *Search) bool {
	seen := map[int32]bool{}
	for _, p := range s.move.edited {
		for _, use := range s.bundleOf(p).counted {
			if seen[use.spread] {
				return true
			}
			seen[use.spread] = true
		}
	}
	return false
}

func TestAnExchangeFindsTheChainsThatGain(t *testing.T) {
	s := Compile(testenv.Archive(t, testenv.Data(t, "xhstt2014", "DK-FG-12.xml.gz")).Instances[0]).NewSearch(1)
	if err := s.Mend(t.Context(), Budget{Steps: 2_000_000}); err != nil || s.total.hard > 0 {
		t.Fatal(s.total, err)
	}
	s.resetPenalties(s.gentle(1))
	s.penalties.base = 1e3
	s.adaptPenalties(1)
	s.findCostly()
	s.guideSlope, s.probe.exchangeGain = 0, 1e6
	offered, gaining := 0, 0
	for range 300 {
		a, b := xhstt.TimeIndex(s.random.below(s.times)), xhstt.TimeIndex(s.random.below(s.times))
		for _, p := range s.scoutExchange(a, b, -0.5) {
			c := s.exchangeChain(p, a, b)
			s.move.limit = unlimited
			offered++
			if s.launch(&c, p) && s.evaluate() && s.move.change.soft < 0 {
				gaining++
			}
			s.discard()
		}
	}
	if gaining < 100 || gaining < offered*9/10 {
		t.Errorf("of %d chains, only %d gain", offered, gaining)
	}
}
