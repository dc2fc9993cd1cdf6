package xhstt_test

import (
	"bytes"
	"errors"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

// sample has its solution's meets on lines 33 and 34. Thérèse is idle once,
// and the lesson's second meet has no room.
const sample = `<HighSchoolTimetableArchive Id="all">
<Instances><Instance Id="school">
<Times>
<TimeGroups><Day Id="Mon"><Name>Monday</Name></Day></TimeGroups>
<Time Id="t1"><Day Reference="Mon"/></Time>
<Time Id="t2"><Day Reference="Mon"/></Time>
<Time Id="t3"><Day Reference="Mon"/></Time>
</Times>
<Resources>
<ResourceTypes><ResourceType Id="Teacher"/><ResourceType Id="Room"/></ResourceTypes>
<Resource Id="T"><Name>Thérèse &amp; co</Name><ResourceType Reference="Teacher"/></Resource>
<Resource Id="R"><ResourceType Reference="Room"/></Resource>
</Resources>
<Events>
<Event Id="lesson"><!-- a comment -->
<Duration>2</Duration>
<Resources><Resource Reference="T"><Role>Teacher</Role></Resource>
<Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource></Resources>
</Event>
</Events>
<Constraints>
<AssignResourceConstraint Id="rooms">
<Required>true</Required><Weight>2</Weight><CostFunction>Linear</CostFunction>
<AppliesTo><Events><Event Reference="lesson"/></Events></AppliesTo><Role>Room</Role>
</AssignResourceConstraint>
<LimitIdleTimesConstraint Id="idle">
<Required>false</Required><Weight>3</Weight><CostFunction>SquareSum</CostFunction>
<AppliesTo><Resources><Resource Reference="T"/></Resources></AppliesTo>
<TimeGroups><TimeGroup Reference="Mon"/></TimeGroups><Minimum>0</Minimum><Maximum>0</Maximum>
</LimitIdleTimesConstraint>
</Constraints></Instance></Instances>
<SolutionGroups><SolutionGroup Id="Bellsat"><Solution Reference="school"><Events>
<Event Reference="lesson"><Duration>1</Duration><Time Reference="t1"/><Resources><Resource Reference="R"><Role>Room</Role></Resource></Resources></Event>
<Event Reference="lesson"><Duration>1</Duration><Time Reference="t3"/></Event>
</Events></Solution></SolutionGroup></SolutionGroups>
</HighSchoolTimetableArchive>
`

var sampleCost = xhstt.Cost{Hard: 2, Soft: 3}

func load(t *testing.T, text string) (*xhstt.Archive, *xhstt.Instance, *xhstt.Solution) {
	t.Helper()
	archive, err := xhstt.Read("s.xml", strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	instance, solution, err := archive.Solutions[0].Load(archive.Instances...)
	if err != nil {
		t.Fatal(err)
	}
	return archive, instance, solution
}

func edited(t *testing.T, old, replacement string) string {
	t.Helper()
	if !strings.Contains(sample, old) {
		t.Fatalf("the sample has no %q", old)
	}
	return strings.Replace(sample, old, replacement, 1)
}

func TestFaultsNameFileLineAndCause(t *testing.T) {
	for _, test := range []struct{ old, replacement, want string }{
		{sample, "", `s.xml:1: the file is empty`},
		{sample, "a,b\n1,2\n", `s.xml:1: the file is not XML`},
		{sample, "\n<html/>", `s.xml:2: not an XHSTT archive: it starts with <html>`},
		{sample, sample[:200], `s.xml:6: the file is cut short`},
		{sample, sample + "<more/>", `s.xml:37: a second element follows`},
		{"</Times>", "</Time>", `s.xml:8: malformed XML`},
		{"Thérèse", "Th\xe9r\xe8se", `s.xml:11: the text is not UTF-8`},
		{`Id="t3"`, `Id="t2"`, `s.xml:7: duplicate time Id "t2"`},
		{`Id="idle"`, `Id="rooms"`, `s.xml:26: duplicate constraint Id "rooms"`},
		{`<Time Id="t2">`, `<Time>`, `s.xml:6: <Time> has no Id attribute`},
		{`<Resource Reference="T"><Role>`, `<Resource Reference="U"><Role>`, `s.xml:17: unknown resource "U"`},
		{`<TimeGroup Reference="Mon"/>`, `<TimeGroup Reference="Tue"/>`, `s.xml:29: unknown time group "Tue"`},
		{`<ResourceType Reference="Teacher"/>`, `<ResourceType Reference="X"/>`, `s.xml:11: unknown resource type "X"`},
		{"<Duration>2<", "<Duration>two<", `s.xml:16: <Duration> must be a whole number from 1 to 10000, not "two"`},
		{"<Duration>2<", "<Duration>0<", `s.xml:16: <Duration> must be a whole number`},
		{"<Weight>2<", "<Weight>2.5<", `s.xml:23: <Weight> must be a whole number`},
		{"<Duration>2</Duration>", "", `s.xml:15: <Event> has no <Duration>`},
		{"<Duration>2</Duration>", "<Duration>2</Duration><Duration>3</Duration>", `s.xml:16: <Event> has more than one <Duration>`},
		{"<Duration>2</Duration>", "<Duration>2</Duration><Worklod>1</Worklod>", `s.xml:16: unexpected element <Worklod> in <Event>`},
		{"<Duration>2</Duration>", `<Duration>2</Duration><Time Reference="t3"/>`, `s.xml:15: event "lesson" is preassigned a time that makes it run past`},
		{"<Role>Teacher<", "<Role>Room<", `s.xml:18: event "lesson" has the role "Room" twice`},
		{"<Minimum>0<", "<Minimum>1<", `s.xml:26: <LimitIdleTimesConstraint> has a minimum of 1 above its maximum of 0`},
		{">true<", ">yes<", `s.xml:23: <Required> must be true or false, not "yes"`},
		{">Linear<", ">Cubic<", `s.xml:23: unknown cost function "Cubic"`},
		{"<Constraints>", "<Constraints><LunchConstraint/>", `s.xml:21: unknown constraint type <LunchConstraint>`},
	} {
		_, err := xhstt.Read("s.xml", strings.NewReader(edited(t, test.old, test.replacement)))
		if !errors.As(err, new(*xhstt.Error)) || !strings.HasPrefix(err.Error(), test.want) {
			t.Errorf("got %v, want %s", err, test.want)
		}
	}
}

func TestInvalidSolutionsNameTheirLine(t *testing.T) {
	for _, test := range []struct{ old, replacement, want string }{
		{`Reference="school"`, `Reference="other"`, `s.xml:32: unknown instance "other"`},
		{`Reference="t3"`, `Reference="t4"`, `s.xml:34: unknown time "t4"`},
		{`<Duration>1</Duration><Time Reference="t1"/>`, ``, `s.xml:33: the meets of event "lesson" last 3 in all`},
		{`<Duration>1</Duration><Time Reference="t3"/>`, `<Time Reference="t3"/>`, `s.xml:34: a meet of event "lesson" runs past the last time`},
		{`"R"><Role>Room`, `"T"><Role>Room`, `s.xml:33: role "Room" of event "lesson" needs a resource of type "Room"`},
		{`"R"><Role>Room`, `"R"><Role>Teacher`, `s.xml:33: role "Teacher" of event "lesson" is preassigned "T"`},
		{`"R"><Role>Room`, `"R"><Role>Lab`, `s.xml:33: event "lesson" has no role "Lab"`},
		{`<Duration>2</Duration>`, `<Duration>2</Duration><Time Reference="t1"/>`, `s.xml:34: event "lesson" is preassigned the time "t1"`},
	} {
		archive, err := xhstt.Read("s.xml", strings.NewReader(edited(t, test.old, test.replacement)))
		if err != nil {
			t.Fatal(err)
		}
		if _, _, err := archive.Solutions[0].Load(archive.Instances...); err == nil || !strings.HasPrefix(err.Error(), test.want) {
			t.Errorf("got %v, want %s", err, test.want)
		}
	}
}

func TestEncodingsAndSpellingsReadAlike(t *testing.T) {
	latin, _ := charmap.ISO8859_1.NewEncoder().String(`<?xml version="1.0" encoding="ISO-8859-1"?>` + sample)
	wide, _ := unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewEncoder().String(`<?xml version="1.0" encoding="UTF-16"?>` + sample)
	for name, text := range map[string]string{
		"plain": sample, "marked": "\ufeff" + sample, "Latin-1": latin, "UTF-16": wide,
		"CRLF":    strings.ReplaceAll(sample, "\n", "\r\n"),
		"spelled": strings.NewReplacer(">true<", "> True <", ">SquareSum<", ">quadratic<", ">3<", "><!-- c --> 3 <").Replace(sample),
	} {
		_, instance, solution := load(t, text)
		if cost := testenv.Cost(t, instance, solution); cost != sampleCost || instance.Resources[0].Name != "Thérèse & co" {
			t.Errorf("%s: cost %v, name %q", name, cost, instance.Resources[0].Name)
		}
	}
}

func TestWritingKeepsTheInstanceAndAddsAReport(t *testing.T) {
	archive, instance, solution := load(t, sample)
	var written bytes.Buffer
	if err := archive.Only(instance).WriteWith(&written, instance, solution, xhstt.Credit{Group: "new"}); err != nil {
		t.Fatal(err)
	}
	if given := sample[strings.Index(sample, "<Instance "):strings.Index(sample, "</Instances>")]; !strings.Contains(written.String(), given) {
		t.Errorf("the instance changed:\n%s", &written)
	}
	again, _, reread := load(t, written.String())
	if len(again.Solutions) != 1 || !reflect.DeepEqual(reread, solution) {
		t.Errorf("the solution changed:\n%s", &written)
	}
	const report = `</Events><Report><InfeasibilityValue>2</InfeasibilityValue><ObjectiveValue>3</ObjectiveValue>` +
		`<Resources><Resource Reference="T"><Constraint Reference="idle"><Cost>3</Cost></Constraint></Resource></Resources>` +
		`<Events><Event Reference="lesson"><Constraint Reference="rooms"><Cost>2</Cost></Constraint></Event></Events></Report>`
	if !strings.Contains(regexp.MustCompile(`>\s+<`).ReplaceAllString(written.String(), "><"), report) {
		t.Errorf("the report is wrong:\n%s", &written)
	}
}

func TestWritingAWholeArchiveKeepsItsSolutions(t *testing.T) {
	archive, instance, _ := load(t, sample)
	var written bytes.Buffer
	if err := archive.WriteWith(&written, instance, &xhstt.Solution{}, xhstt.Credit{Group: "Bellsat"}); err != nil {
		t.Fatal(err)
	}
	again, instance, first := load(t, written.String())
	if len(again.Solutions) != 2 || again.Solutions[1].Group != "Bellsat_2" || testenv.Cost(t, instance, first) != sampleCost {
		t.Errorf("got:\n%s", &written)
	}
}

func TestACostTooLargeIsAnError(t *testing.T) {
	huge := strings.NewReplacer("<Weight>3<", "<Weight>1000000<", "<Minimum>0</Minimum><Maximum>0<", "<Minimum>1000000</Minimum><Maximum>1000000<",
		`<Resource Reference="T"/>`, strings.Repeat(`<Resource Reference="T"/>`, 10)).Replace(sample)
	_, instance, solution := load(t, huge)
	if evaluation, err := instance.Evaluate(solution); err == nil {
		t.Errorf("got cost %v", evaluation.Cost)
	}
}
