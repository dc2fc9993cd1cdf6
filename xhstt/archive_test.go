package xhstt_test

import (
	"bytes"
	"errors"
	"fmt"
	"reflect"
	"regexp"
	"strings"
	"testing"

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

func numbered(format string, count int) string {
	var all strings.Builder
	for number := range count {
		fmt.Fprintf(&all, format, number)
	}
	return all.String()
}

func TestFaultsNameFileLineAndCause(t *testing.T) {
	for _, test := range []struct{ old, replacement, want string }{
		{sample, "", `s.xml:1: the file is empty`},
		{sample, "a,b\n1,2\n", `s.xml:1: the file is not XML`},
		{sample, "\n<html/>", `s.xml:1: not an XHSTT archive: this is a web page`},
		{sample, `<?xml version="1.0"?><fet version="6"/>`, `s.xml:1: not an XHSTT archive: this is a FET file`},
		{sample, "<!-- x --><EmployeeScheduleArchive/>", `s.xml:1: not an XHSTT archive: this is an XESTT archive`},
		{sample, "PK\x03\x04", `s.xml:1: not an XHSTT archive: this is a zip file`},
		{sample, "p wcnf 1 1 2\n", `s.xml:1: not an XHSTT archive: this is a WCNF or CNF formula`},
		{sample, sample[:200], `s.xml:6: the file is cut short`},
		{sample, sample + "<more/>", `s.xml:37: a second element follows`},
		{"</Times>", "</Time>", `s.xml:8: malformed XML`},
		{"Thérèse", "Thér\xe8se", `s.xml:11: the file mixes encodings`},
		{sample, sample[:strings.Index(sample, "é")+1], `s.xml:11: the file is cut short`},
		{"<Times>", "<Times>" + strings.Repeat("<a>", 40) + strings.Repeat("</a>", 40), `s.xml:3: elements are nested deeper than the limit of 32`},
		{"</Times>", numbered(`<Time Id="x%d"/>`, 1998) + "</Times>", `s.xml:8: there are more times than the limit of 2000`},
		{"<Events>", "<Events>" + numbered(`<Event Id="x%d"><Duration>1000</Duration></Event>`, 1001), `s.xml:14: there are more periods in all events than the limit`},
		{"<Duration>2<", "<Duration>99999999999999999999<", `s.xml:16: <Duration> must be a whole number`},
		{`<Event Reference="lesson"/>`, `<Event Reference="leson"/>`, `s.xml:24: unknown event "leson"; did you mean "lesson"?`},
		{`Id="t3"`, `Id="t2"`, `s.xml:7: duplicate time Id "t2"`},
		{`Id="idle"`, `Id="rooms"`, `s.xml:26: duplicate constraint Id "rooms"`},
		{`<Time Id="t2">`, `<Time>`, `s.xml:6: <Time> has no Id attribute`},
		{`<Resource Reference="T"><Role>`, `<Resource Reference="U"><Role>`, `s.xml:17: unknown resource "U"`},
		{`<TimeGroup Reference="Mon"/>`, `<TimeGroup Reference="Tue"/>`, `s.xml:29: unknown time group "Tue"`},
		{`<ResourceType Reference="Teacher"/>`, `<ResourceType Reference="X"/>`, `s.xml:11: unknown resource type "X"`},
		{"<Duration>2<", "<Duration>two<", `s.xml:16: <Duration> must be a whole number from 1 to 1000, not "two"`},
		{"<Duration>2<", "<Duration>0<", `s.xml:16: <Duration> must be a whole number`},
		{"<Weight>2<", "<Weight>2.5<", `s.xml:23: <Weight> must be a whole number`},
		{"<Duration>2</Duration>", "", `s.xml:15: <Event> has no <Duration>`},
		{"<Duration>2</Duration>", "<Duration>2</Duration><Duration>3</Duration>", `s.xml:16: <Event> has more than one <Duration>`},
		{"<Duration>2</Duration>", "<Duration>2</Duration><Worklod>1</Worklod>", `s.xml:16: unexpected element <Worklod> in <Event>; did you mean <Workload>?`},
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

func TestSeveralFaultsComeAtOnce(t *testing.T) {
	text := strings.NewReplacer(`<Day Reference="Mon"/>`, `<Day Reference="Mond"/>`, ">Linear<", ">Linaer<", "<Weight>3<", "<Weight>x<").Replace(sample)
	const want = `s.xml:5: unknown time group "Mond" (3 times in all); did you mean "Mon"?
s.xml:23: unknown cost function "Linaer"; did you mean "linear"?
s.xml:27: <Weight> must be a whole number from 0 to 1000000, not "x"`
	if _, err := xhstt.Read("s.xml", strings.NewReader(text)); err == nil || err.Error() != want {
		t.Errorf("got %v", err)
	}
	_, err := xhstt.Read("s.xml", strings.NewReader(edited(t, "<Times>", "<Times>"+numbered("<X%d/>", 25))))
	if err == nil || strings.Count(err.Error(), "\n") != 20 || !strings.HasSuffix(err.Error(), "s.xml: and 5 more") {
		t.Errorf("got %v", err)
	}
}

func TestAnExtensionIsRefusedOrIgnoredButKept(t *testing.T) {
	const extension = `<LimitTravelConstraint Id="choice"><Weight>9</Weight></LimitTravelConstraint>`
	text := edited(t, "<Constraints>", "<Constraints>"+extension)
	if _, err := xhstt.Read("s.xml", strings.NewReader(text)); !errors.Is(err, xhstt.ErrUnknownElement) {
		t.Errorf("got %v", err)
	}
	archive, err := xhstt.ReadOptions{IgnoreUnknown: true}.Read("s.xml", strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	if want := []string{"s.xml:21: ignoring the unknown constraint type <LimitTravelConstraint>"}; !reflect.DeepEqual(archive.Warnings, want) {
		t.Errorf("warnings %q", archive.Warnings)
	}
	var written bytes.Buffer
	if err := archive.WriteWith(&written, archive.Instances[0], &xhstt.Solution{}, xhstt.Credit{Group: "new"}); err != nil || !strings.Contains(written.String(), extension) {
		t.Errorf("%v in:\n%s", err, &written)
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
	const notice = "<!-- all rights reserved -->"
	archive, instance, _ := load(t, notice+sample)
	var written bytes.Buffer
	if err := archive.WriteWith(&written, instance, &xhstt.Solution{}, xhstt.Credit{Group: "Bellsat"}); err != nil {
		t.Fatal(err)
	}
	again, instance, first := load(t, written.String())
	if len(again.Solutions) != 2 || again.Solutions[1].Group != "Bellsat_2" || testenv.Cost(t, instance, first) != sampleCost || !strings.Contains(written.String(), notice) {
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
