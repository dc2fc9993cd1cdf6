package maxsat_test

import (
	"context"
	"errors"
	"flag"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/bellsat/bellsat/cardenc"
	"github.com/bellsat/bellsat/maxsat"
	"github.com/bellsat/bellsat/sat"
)

// families make formulas that are nothing like a school's, so that the search is not tuned to those alone.
var families = []struct {
	name string
	make func(random *rand.Rand, size int) *maxsat.Formula
}{
	{"cover", setCover},
	{"auction", auction},
	{"cut", maximumCut},
	{"frequencies", frequencies},
}

// setCover has so many elements, and five times as many sets with a price.
func setCover(random *rand.Rand, size int) *maxsat.Formula {
	f := &maxsat.Formula{}
	for set := range sat.Var(5 * size) {
		f.AddSoft(10+random.Uint64N(20), set.Lit().Not())
	}
	for range size {
		var sets []sat.Lit
		for range 40 {
			sets = append(sets, sat.Var(random.IntN(5*size)).Lit())
		}
		f.AddClause(sets...)
	}
	return f
}

// auction has so many goods, and three times as many bids on a few of them.
func auction(random *rand.Rand, size int) *maxsat.Formula {
	f, bids := &maxsat.Formula{}, make([][]sat.Lit, size)
	for bid := range sat.Var(3 * size) {
		goods := random.Perm(size)[:2+random.IntN(5)]
		f.AddSoft(uint64(len(goods))*(50+random.Uint64N(50)), bid.Lit())
		for _, good := range goods {
			bids[good] = append(bids[good], bid.Lit())
		}
	}
	for _, rivals := range bids {
		cardenc.Encoder{Sink: f, Method: cardenc.Combinatorial}.AtMost(rivals, 1)
	}
	return f
}

// maximumCut has so many vertices, and no hard clause.
func maximumCut(random *rand.Rand, size int) *maxsat.Formula {
	f := &maxsat.Formula{}
	for range 5 * size {
		one, other, weight := sat.Var(random.IntN(size)).Lit(), sat.Var(random.IntN(size)).Lit(), 1+random.Uint64N(9)
		f.AddSoft(weight, one, other)
		f.AddSoft(weight, one.Not(), other.Not())
	}
	return f
}

// frequencies gives each of size/4 stations a channel. Near stations must differ, and should not be adjacent.
func frequencies(random *rand.Rand, size int) *maxsat.Formula {
	const channels = 10
	f, on := &maxsat.Formula{}, make([][]sat.Lit, size/4)
	for i := range len(on) * channels {
		on[i/channels] = append(on[i/channels], f.NewVar().Lit())
	}
	for station, own := range on {
		cardenc.Encoder{Sink: f}.Range(own, 1, 1)
		for range 7 {
			near, weight := on[(station+1+random.IntN(min(25, len(on)-1)))%len(on)], 1+random.Uint64N(5)
			for channel := range channels {
				f.AddClause(own[channel].Not(), near[channel].Not())
				f.AddSoft(weight, own[channel].Not(), near[(channel+1)%channels].Not())
				f.AddSoft(weight, near[channel].Not(), own[(channel+1)%channels].Not())
			}
		}
	}
	return f
}

var familyFolder = flag.String("families", "", "a folder in which BenchmarkFamilies leaves its formulas, for other solvers")

// BenchmarkFamilies reports the cost that the default search reaches in 5 s.
func BenchmarkFamilies(b *testing.B) {
	for _, family := range families {
		f := family.make(rand.New(rand.NewPCG(1, 1)), 1000)
		if *familyFolder != "" {
			writeFormula(b, f, filepath.Join(*familyFolder, family.name+".wcnf"))
		}
		b.Run(family.name, func(b *testing.B) {
			ctx, cancel := context.WithTimeout(b.Context(), 5*time.Second)
			defer cancel()
			result, _ := maxsat.Solve(ctx, f, maxsat.Options{Seed: 1})
			b.ReportMetric(float64(result.Cost), "cost")
		})
	}
}

func writeFormula(b *testing.B, f *maxsat.Formula, path string) {
	b.Helper()
	file, err := os.Create(path)
	if err != nil {
		b.Fatal(err)
	}
	writer := maxsat.NewWriter(file, maxsat.Format2022, f.Size())
	f.CopyTo(writer)
	if err := errors.Join(writer.Flush(), file.Close()); err != nil {
		b.Fatal(err)
	}
}

func TestTheAnytimeSearchBeatsLinearSearchOnEveryFamily(t *testing.T) {
	for _, family := range families {
		f := family.make(rand.New(rand.NewPCG(1, 1)), 200)
		var costs [2]uint64
		for i, algorithm := range []maxsat.Algorithm{maxsat.Anytime, maxsat.Linear} {
			result, _ := maxsat.Solve(t.Context(), f, maxsat.Options{Algorithm: algorithm, Conflicts: 4000, Progress: func(r maxsat.Result) {
				if r.HasModel() && (!f.Allows(r.Model) || f.Cost(r.Model) != r.Cost) {
					t.Errorf("%s: %s offers a wrong model", family.name, algorithm)
				}
			}})
			costs[i] = result.Cost
		}
		if costs[0] >= costs[1] {
			t.Errorf("%s: anytime reaches %d, and linear %d", family.name, costs[0], costs[1])
		}
	}
}
