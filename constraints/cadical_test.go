package constraints_test

import (
	"context"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"github.com/bellsat/bellsat/constraints"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/maxsat"
	"github.com/bellsat/bellsat/sat"
)

// BenchmarkHardFormulasBesideCadical gives both solvers the same file and a
// minute for each real school, side by side on a core each. Both times include
// reading the file.
func BenchmarkHardFormulasBesideCadical(b *testing.B) {
	cadical := testenv.Program(b, "cadical")
	for _, path := range testenv.DataFiles(b, "xhstt2014/*.gz") {
		b.Run(filepath.Base(path)[:8], func(b *testing.B) {
			file := writeCNF(b, path)
			ctx, cancel := context.WithTimeout(b.Context(), time.Minute)
			defer cancel()
			began, theirs := time.Now(), make(chan sat.Status)
			go func() {
				cmd := exec.CommandContext(ctx, cadical, "-q", "-n", file)
				_ = cmd.Run() // its exit code is its answer
				b.ReportMetric(time.Since(began).Seconds(), "cadical-s")
				theirs <- map[int]sat.Status{10: sat.Satisfiable, 20: sat.Unsatisfiable}[cmd.ProcessState.ExitCode()]
			}()
			ours := solveCNF(ctx, b, file)
			seconds := time.Since(began).Seconds()
			if other := <-theirs; ours != other && min(ours, other) != sat.Unknown {
				b.Errorf("%v, but cadical says %v", ours, other)
			}
			b.ReportMetric(seconds, "sat-s")
			b.ReportMetric(0, "ns/op")
		})
	}
}

func writeCNF(b *testing.B, archive string) string {
	var formula maxsat.Formula
	if _, err := constraints.Encode(b.Context(), testenv.Archive(b, archive).Instances[0], &formula, constraints.Options{HardOnly: true}); err != nil {
		b.Fatal(err)
	}
	file, err := os.Create(filepath.Join(b.TempDir(), "hard.cnf"))
	if err != nil {
		b.Fatal(err)
	}
	writer := maxsat.NewWriter(file, maxsat.FormatCNF, formula.Size())
	formula.CopyTo(writer)
	if err := errors.Join(writer.Flush(), file.Close()); err != nil {
		b.Fatal(err)
	}
	return file.Name()
}

func solveCNF(ctx context.Context, b *testing.B, path string) sat.Status {
	file, err := os.Open(path)
	if err != nil {
		b.Fatal(err)
	}
	formula, err := maxsat.Read(path, file)
	if err := errors.Join(err, file.Close()); err != nil {
		b.Fatal(err)
	}
	solver := &solverSink{Solver: sat.New(1)}
	formula.CopyTo(solver)
	return solver.Solve(ctx)
}
