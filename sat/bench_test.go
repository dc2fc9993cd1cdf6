package sat

import (
	"testing"

	"github.com/bellsat/bellsat/internal/testenv"
)

// families are solved four at a time, as the time for one formula is mostly luck.
var families = []struct {
	name string
	make func(seed uint64) formula
}{
	{"pigeonhole", func(uint64) formula { return pigeonhole(8) }},
	{"random3SAT", func(seed uint64) formula { return random3SAT(seed, 230) }},
	{"tightTimetable", func(seed uint64) formula { return timetable(seed, 10, 5, 0.3) }},
	{"looseTimetable", func(seed uint64) formula { return timetable(seed, 20, 7, 0.5) }},
	{"quasigroup", func(seed uint64) formula { return quasigroup(seed, 35, 0.4) }},
}

const familySize = 4

func BenchmarkSolve(b *testing.B) {
	for _, family := range families {
		b.Run(family.name, func(b *testing.B) {
			var formulas []formula
			for seed := range uint64(familySize) {
				formulas = append(formulas, family.make(seed))
			}
			var conflicts int64
			for b.Loop() {
				conflicts = 0
				for seed, f := range formulas {
					solver := f.load(uint64(seed))
					solver.Solve(b.Context())
					conflicts += solver.Stats().Conflicts
				}
			}
			b.ReportMetric(float64(conflicts), "conflicts/op")
		})
	}
}

func BenchmarkCadical(b *testing.B) {
	cadical := testenv.Program(b, "cadical")
	for _, family := range families {
		b.Run(family.name, func(b *testing.B) {
			var texts [][]byte
			for seed := range uint64(familySize) {
				f := family.make(seed)
				texts = append(texts, f.dimacs())
			}
			for b.Loop() {
				for _, text := range texts {
					runCadical(b, cadical, text)
				}
			}
		})
	}
}

func BenchmarkLoad(b *testing.B) {
	f := timetable(1, 40, 7, 1)
	b.ReportAllocs()
	for b.Loop() {
		f.load(1)
	}
	b.ReportMetric(float64(len(f.clauses)), "clauses/op")
}

func BenchmarkShortLivedSolver(b *testing.B) {
	f := timetable(1, 4, 4, 0.3)
	b.ReportAllocs()
	for b.Loop() {
		f.load(1).Solve(b.Context())
	}
	b.ReportMetric(float64(len(f.clauses)), "clauses/op")
}
