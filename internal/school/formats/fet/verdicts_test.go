package fet_test

import (
	"crypto/sha256"
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/fet"
	"github.com/bellsat/bellsat/internal/school/formats/fet/fettest"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

// FET 7.12's verdicts on timetables of random schools are kept, since few machines have it. To ask it again, of all types or of some:
//
//	FET_CL=/path/to/fet-cl go test -run 'TestAskFET/Teacher' -ask

var asks = flag.Bool("ask", false, "have FET_CL judge the timetables in "+verdictsFile+" again")

const (
	verdictsFile = "testdata/verdicts.tsv"
	rejected     = "rejected"
)

// verdict is a line of that file.
type verdict struct {
	name      string // of a type
	seed      uint64
	digest    string // of the school
	timetable string // each activity's start, and the position of its room among the resources
	total     string // or rejected
}

func digestOf(text string) string { return fmt.Sprintf("%.3x", sha256.Sum256([]byte(text))) }

func keptVerdicts(t *testing.T) (all []verdict) {
	content, err := os.ReadFile(verdictsFile)
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(content)) {
		var v verdict
		if _, err := fmt.Sscan(line, &v.name, &v.seed, &v.digest, &v.timetable, &v.total); err != nil {
			t.Fatal(line, err)
		}
		all = append(all, v)
	}
	return all
}

// A timetable is written in two digits of base 36 for each activity.
func timetableText(in *xhstt.Instance, solution *xhstt.Solution) string {
	text := make([]byte, 0, 2*len(in.Events))
	for _, meet := range solution.Meets {
		room := xhstt.NoResource
		if role := in.Events[meet.Event].RoleNamed("Room"); role >= 0 {
			room = meet.Resources[role]
		}
		text = strconv.AppendInt(strconv.AppendInt(text, int64(meet.Start), 36), int64(room+1), 36)
	}
	return string(text)
}

func timetableOf(file *fet.File, text string) *xhstt.Solution {
	solution, _ := file.Timetable(file.Instance)
	for e := range solution.Meets {
		start, _ := strconv.ParseInt(text[2*e:2*e+1], 36, 32)
		room, _ := strconv.ParseInt(text[2*e+1:2*e+2], 36, 32)
		solution.Meets[e].Start = xhstt.TimeIndex(start)
		if role := file.Instance.Events[e].RoleNamed("Room"); role >= 0 {
			solution.Meets[e].Resources[role] = xhstt.ResourceIndex(room - 1)
		}
	}
	return solution
}

// disagreement is empty if we say what FET does.
func disagreement(t *testing.T, file *fet.File, v verdict) string {
	cost := testenv.Cost(t, file.Instance, timetableOf(file, v.timetable))
	ours, _ := fet.Conflicts(file.Instance, cost.Soft)
	theirs, _ := strconv.ParseFloat(v.total, 64)
	isTotalFaulty := v.name == "ActivitiesMaxHourlySpan" // see docs/fet.md
	if (cost.Hard > 0) != (v.total == rejected) || cost.Hard == 0 && !isTotalFaulty && math.Abs(ours-theirs) > 0.01 {
		return fmt.Sprintf("%+v: we have hard cost %d and a total of %v", v, cost.Hard, ours)
	}
	return ""
}

func TestEveryTypeIsJudgedAsFETJudgesIt(t *testing.T) {
	isAccepted, isBroken := map[string]bool{}, map[string]bool{}
	for _, v := range keptVerdicts(t) {
		text := fettest.OfType(v.name, v.seed)
		if digestOf(text) != v.digest {
			t.Fatalf("the school of %+v is no longer the one that FET judged", v)
		}
		if said := disagreement(t, fettest.Read(t, text), v); said != "" {
			t.Error(said)
		}
		isAccepted[v.name] = isAccepted[v.name] || v.total != rejected
		isFixed := strings.HasSuffix(v.name, "PreferredRoom") || strings.HasSuffix(v.name, "HomeRoom") // at 100%, no timetable of ours can have another
		isBroken[v.name] = isBroken[v.name] || v.total == rejected || isFixed && v.total != "0"
	}
	for _, name := range fettest.Types() {
		if !isAccepted[name] || !isBroken[name] {
			t.Errorf("%s: a timetable is accepted: %v; one is rejected: %v", name, isAccepted[name], isBroken[name])
		}
	}
	if len(fettest.Types()) != 357 {
		t.Errorf("%d types", len(fettest.Types()))
	}
}

// nearTheEdge walks among the timetables that we accept. It returns where it ends, and a step that breaks a constraint of one type alone.
func nearTheEdge(t *testing.T, in *xhstt.Instance, name string, random *rand.Rand) (timetables []*xhstt.Solution) {
	result := solved(t, in, 30_000)
	if result.Evaluation.Cost.Hard > 0 {
		return nil
	}
	current := result.Solution
	slices.SortFunc(current.Meets, func(a, b xhstt.Meet) int { return int(a.Event - b.Event) })
	var broken *xhstt.Solution
	for range 600 {
		next := &xhstt.Solution{Meets: slices.Clone(current.Meets)}
		meet := &next.Meets[random.IntN(len(next.Meets))]
		if role := in.Events[meet.Event].OpenRoleNamed("Room"); role >= 0 && random.IntN(2) == 0 {
			rooms := in.ResourceTypes[in.Events[meet.Event].Roles[role].Type].Resources
			meet.Resources = slices.Clone(meet.Resources)
			meet.Resources[role] = append(slices.Clone(rooms), xhstt.NoResource)[random.IntN(len(rooms)+1)]
		} else {
			meet.Start = xhstt.TimeIndex(random.IntN(len(in.Times) - meet.Duration + 1))
		}
		evaluation, err := in.Evaluate(next)
		isOther := func(v xhstt.Violation) bool { return in.Constraints[v.Constraint].Gloss.Type != name }
		switch {
		case err != nil:
			t.Fatal(err)
		case evaluation.Cost.Hard == 0:
			current = next
		case !slices.ContainsFunc(evaluation.Violations, isOther):
			broken = next
		}
	}
	if broken == nil {
		return []*xhstt.Solution{current}
	}
	return []*xhstt.Solution{current, broken}
}

// askAbout goes on until there are enough timetables that break a type, and enough that FET accepts.
func askAbout(t *testing.T, name string) (verdicts []verdict) {
	const enough, mostSeeds = 3, 60
	accepted, broken := 0, 0
	isRejected := func(v verdict) bool { return v.total == rejected }
	for seed := uint64(0); seed < mostSeeds && (min(accepted, broken) < enough || !slices.ContainsFunc(verdicts, isRejected)); seed++ {
		text, path := fettest.OfType(name, seed), filepath.Join(t.TempDir(), "random.fet")
		file := fettest.Read(t, text)
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		timetables := nearTheEdge(t, file.Instance, name, rand.New(rand.NewPCG(seed, 0)))
		if len(timetables) == 1 && accepted >= enough && testenv.Cost(t, file.Instance, timetables[0]).Soft == 0 {
			continue
		}
		for i, solution := range timetables {
			said, total := judge(t, path, file, solution)
			if i == 0 && said != "accepted" && !strings.Contains(said, "FET cannot place") { // it refuses the file, whatever the timetable
				t.Errorf("seed %d: %s", seed, said)
				if strings.HasPrefix(said, "undecided") {
					return verdicts
				}
				break
			}
			v := verdict{name, seed, digestOf(text), timetableText(file.Instance, solution), rejected}
			if said == "accepted" {
				v.total = fmt.Sprintf("%.6g", total)
				accepted++
			}
			if v.total != "0" {
				broken++
			}
			if wrong := disagreement(t, file, v); wrong != "" {
				t.Error(wrong, said)
			}
			verdicts = append(verdicts, v)
		}
	}
	return verdicts
}

func TestAskFET(t *testing.T) {
	if !*asks {
		t.Skip("only with -ask")
	}
	all := keptVerdicts(t)
	var guard sync.Mutex
	t.Cleanup(func() {
		slices.SortStableFunc(all, func(a, b verdict) int { return strings.Compare(a.name, b.name) })
		var text strings.Builder
		for _, v := range all {
			fmt.Fprintf(&text, "%s\t%d\t%s\t%s\t%s\n", v.name, v.seed, v.digest, v.timetable, v.total)
		}
		if err := os.WriteFile(verdictsFile, []byte(text.String()), 0o600); err != nil {
			t.Error(err)
		}
	})
	for _, name := range fettest.Types() {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			own := askAbout(t, name)
			guard.Lock()
			defer guard.Unlock()
			all = append(slices.DeleteFunc(all, func(v verdict) bool { return v.name == name }), own...)
		})
	}
}
