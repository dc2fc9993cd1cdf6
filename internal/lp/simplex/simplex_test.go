package simplex_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/lp/simplex"
	"github.com/bellsat/bellsat/internal/testenv"
)

// program is kept both in a solver and plainly, to be written out for clp.
type program struct {
	simplex.Solver
	random      *rand.Rand
	least, most []float64
	columns     []variable
}

type variable struct {
	name       simplex.Column
	cost, most float64
	entries    []simplex.Entry
}

func (p *program) addRow() {
	var members []simplex.Column
	for i := range p.columns {
		if c := &p.columns[i]; p.random.IntN(5) == 0 {
			members, c.entries = append(members, c.name), append(c.entries[:len(c.entries):len(c.entries)], simplex.Entry{Row: simplex.Row(len(p.least)), Value: 1})
		}
	}
	p.least, p.most = append(p.least, 0), append(p.most, 0)
	p.limitRow(p.AddRow(members))
}

func (p *program) limitRow(r simplex.Row) {
	p.least[r] = float64(p.random.IntN(4))
	p.most[r] = p.least[r] + float64(p.random.IntN(3)*p.random.IntN(9))
	p.Widen(p.Sum(r))
	p.Limit(p.Sum(r), p.least[r], p.most[r])
}

func (p *program) addColumn() {
	c := variable{cost: float64(p.random.IntN(20) - 3), most: 50}
	for r := range simplex.Row(len(p.least)) {
		if p.random.IntN(len(p.least)) < 4 {
			c.entries = append(c.entries, simplex.Entry{Row: r, Value: []float64{1, 1, 1, 2, -1}[p.random.IntN(5)]})
		}
	}
	c.name = p.AddColumn(c.cost, c.entries)
	p.Limit(c.name, 0, c.most)
	p.columns = append(p.columns, c)
}

func (p *program) asMPS() string {
	var rows, columns, sides, ranges, bounds strings.Builder
	for r := range p.least {
		fmt.Fprintf(&rows, " G R%d\n", r)
		fmt.Fprintf(&sides, " B R%d %g\n", r, p.least[r])
		fmt.Fprintf(&ranges, " B R%d %g\n", r, p.most[r]-p.least[r])
	}
	for i, c := range p.columns {
		fmt.Fprintf(&columns, " C%d COST %g\n", i, c.cost)
		for _, e := range c.entries {
			fmt.Fprintf(&columns, " C%d R%d %g\n", i, e.Row, e.Value)
		}
		fmt.Fprintf(&bounds, " UP B C%d %g\n", i, c.most)
	}
	return fmt.Sprintf("NAME TEST FREE\nROWS\n N COST\n%sCOLUMNS\n%sRHS\n%sRANGES\n%sBOUNDS\n%sENDATA\n", &rows, &columns, &sides, &ranges, &bounds)
}

var optimum = regexp.MustCompile(`Optimal objective (\S+)`)

func TestWarmStartsAgreeWithClp(t *testing.T) {
	clp, path := testenv.Program(t, "clp"), filepath.Join(t.TempDir(), "program.mps")
	solved, refuted := 0, 0
	for seed, rows := range []int{3, 5, 8, 20, 20, 60, 150, testenv.Scale(30, 400)} {
		p := &program{random: rand.New(rand.NewPCG(uint64(seed), 0))}
		for range rows {
			p.addRow()
		}
		for round := range 8 {
			for range 1 + rows/2 {
				p.addColumn()
			}
			p.addRow()
			p.limitRow(simplex.Row(p.random.IntN(rows)))
			c := &p.columns[p.random.IntN(len(p.columns))]
			c.most = float64(p.random.IntN(2))
			p.Limit(c.name, 0, c.most)
			status := p.Solve(100_000)
			if err := os.WriteFile(path, []byte(p.asMPS()), 0o600); err != nil {
				t.Fatal(err)
			}
			printed, err := exec.CommandContext(t.Context(), clp, path, "-solve").Output()
			if err != nil {
				t.Fatal(err)
			}
			match := optimum.FindSubmatch(printed)
			if match == nil {
				refuted++
				if status != simplex.Infeasible {
					t.Errorf("%d rows, round %d: status %d, but clp says\n%s", rows, round, status, printed)
				}
				continue
			}
			solved++
			if want, _ := strconv.ParseFloat(string(match[1]), 64); status != simplex.Optimal || math.Abs(p.Cost()-want) > 1e-3*(1+math.Abs(want)) {
				t.Errorf("%d rows, round %d: status %d at %g, but clp has %g", rows, round, status, p.Cost(), want)
			}
		}
	}
	if solved < 20 || refuted < 5 {
		t.Errorf("%d programs had an optimum, and %d no solution", solved, refuted)
	}
}
