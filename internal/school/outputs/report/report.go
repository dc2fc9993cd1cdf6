// Package report shows a timetable to people: as a web page, a workbook, a CSV
// file, or a grid in a terminal. Names from the archive stay text in all of them.
package report

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/core/seats"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/rules"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/internal/school/outputs/choices"
	"github.com/bellsat/bellsat/results"
	"github.com/bellsat/bellsat/xhstt"
)

// Report is a timetable laid out for reading.
type Report struct {
	// Caption says where the timetable comes from.
	Caption string
	// Run, if set, is the search that made it.
	Run *Run
	// BOM starts CSV with a byte-order mark, without which Excel does not take it for UTF-8.
	BOM bool
	// IsHandOut leaves out the costs, the violations, and when anyone would like to be free.
	IsHandOut bool
	// Week chooses one for a format that holds no more, and Days says when those are whose names do not.
	Week string
	Days []document.DayPlace

	instance *xhstt.Instance
	cost     xhstt.Cost // by the archive alone
	ruled    *ruledCost // if the school has rules of its own
	view     *view.School
	meets    []xhstt.Meet
	meetsOf  [][]meetIndex // by event
	grids    []grid        // by resource, then by set, and then one for any meets that have none
	broken   []brokenRule  // the archive's and then the rules', each with the hard ones first, by falling cost

	// These are nil unless the school has choices.
	sets     *choices.Timetable
	seats    seats.Types
	choosers map[xhstt.ResourceIndex]*view.Chooser
}

// Run is what a search knows beyond its timetable.
type Run struct {
	Status     string
	LowerBound int64
	Trace      []results.Progress
}

// meetIndex indexes Report.meets.
type meetIndex int32

// brokenRule is a constraint that costs something.
type brokenRule struct {
	*xhstt.Constraint
	title    string // its name, with its Id if another broken one has that name
	cost     int64
	findings []finding
	own      bool // it costs that under the school's own rules
}

// ruledCost is the rules' share of a timetable's cost under them, and the whole of that.
type ruledCost struct {
	share, total xhstt.Cost
}

// New costs a timetable with the reference evaluator, and lays it out. The cost
// of a school's own rules stays apart from the standard one.
func New(shown *view.School, instance *xhstt.Instance, solution *xhstt.Solution) (*Report, error) {
	r, whole, err := layOut(shown, instance, solution)
	if err != nil {
		return nil, err
	}
	standard, share, err := rules.Split(instance, solution, whole)
	if err != nil {
		return nil, err
	}
	r.cost, r.broken = standard.Cost, r.explainAll(instance.Standard(), standard, false)
	if share != nil {
		r.ruled, r.broken = &ruledCost{share.Cost, whole.Cost}, append(r.broken, r.explainAll(instance, share, true)...)
	}
	r.titleBroken()
	return r, nil
}

// total is the cost under any rules.
func (r *Report) total() xhstt.Cost {
	if r.ruled != nil {
		return r.ruled.total
	}
	return r.cost
}

func (r *Report) titleBroken() {
	var labels []xhstt.Label
	positions := map[xhstt.Label]int{} // one that the rules change is there twice
	for _, rule := range r.broken {
		if _, known := positions[rule.Label]; !known {
			positions[rule.Label], labels = len(labels), append(labels, rule.Label)
		}
	}
	titles := view.DistinctNames(labels)
	for i := range r.broken {
		rule := &r.broken[i]
		rule.title = titles[positions[rule.Label]]
		if _, isCompiled := r.view.Origins[rule.ID]; isCompiled {
			rule.title = rule.Name
		}
		rule.title = cmp.Or(r.choicesTitle(rule.Constraint), rule.title)
	}
}

// Breaches returns a sentence for each hard violation of a timetable, with its cost.
func Breaches(shown *view.School, instance *xhstt.Instance, solution *xhstt.Solution) ([]string, error) {
	r, evaluation, err := layOut(shown, instance, solution)
	if err != nil {
		return nil, err
	}
	evaluation.Violations = slices.DeleteFunc(evaluation.Violations, func(v xhstt.Violation) bool { return !instance.Constraints[v.Constraint].Required })
	r.broken = r.explainAll(instance, evaluation, false)
	return r.Violations(), nil
}

func layOut(shown *view.School, instance *xhstt.Instance, solution *xhstt.Solution) (*Report, *xhstt.Evaluation, error) {
	evaluation, err := instance.Evaluate(solution)
	if err != nil {
		return nil, nil, err
	}
	byEvent, err := instance.MeetsByEvent(solution)
	if err != nil {
		return nil, nil, err
	}
	r := &Report{instance: instance, view: shown, meetsOf: make([][]meetIndex, len(byEvent))}
	for event, meets := range byEvent {
		slices.SortStableFunc(meets, func(a, b xhstt.Meet) int { return cmp.Compare(a.Start, b.Start) })
		for _, meet := range meets {
			r.meetsOf[event], r.meets = append(r.meetsOf[event], meetIndex(len(r.meets))), append(r.meets, meet)
		}
	}
	r.readChoices(byEvent)
	r.layOutGrids()
	return r, evaluation, nil
}

// explainAll takes the instance whose constraints an evaluation is of.
func (r *Report) explainAll(instance *xhstt.Instance, evaluation *xhstt.Evaluation, own bool) []brokenRule {
	var broken []brokenRule
	for _, violation := range evaluation.Violations {
		c := &instance.Constraints[violation.Constraint]
		at := r.ruleOf(broken, c)
		if at < 0 {
			at, broken = len(broken), append(broken, brokenRule{Constraint: c, own: own})
		}
		rule := &broken[at]
		found := r.explain(c, violation, evaluation)
		if r.sets != nil {
			r.addSubject(&found, c, violation.Point)
		}
		found.cell = r.cellOf(c, found)
		rule.cost += violation.Cost
		if c.Kind == xhstt.AvoidClashes && c.EventGroups != nil { // one clash may be several groups'
			if same := slices.IndexFunc(rule.findings, func(f finding) bool { return f.sentence == found.sentence }); same >= 0 {
				rule.findings[same].cost += found.cost
				continue
			}
		}
		rule.findings = append(rule.findings, found)
	}
	for i := range broken {
		rule := &broken[i]
		if r.sets != nil {
			rule.findings = merged(rule.findings)
		}
		slices.SortStableFunc(rule.findings, func(a, b finding) int { return cmp.Compare(b.cost, a.cost) })
	}
	slices.SortStableFunc(broken, func(a, b brokenRule) int {
		return cmp.Or(cmp.Compare(strength(a.Required), strength(b.Required)), cmp.Compare(b.cost, a.cost))
	})
	return broken
}

// ruleOf returns the position of the rule that a constraint is part of, or -1.
func (r *Report) ruleOf(broken []brokenRule, c *xhstt.Constraint) int {
	if last := len(broken) - 1; last >= 0 && r.isOneRule(broken[last].Constraint, c) {
		return last
	}
	if r.sets == nil {
		return -1
	}
	title := r.choicesTitle(c)
	return slices.IndexFunc(broken, func(rule brokenRule) bool {
		isAlike := title != "" && rule.Kind == c.Kind && rule.Required == c.Required && r.choicesTitle(rule.Constraint) == title
		return isAlike || r.isOneRule(rule.Constraint, c)
	})
}

// isOneRule reports whether two constraints are the same, or were made from one thing that a school wants.
func (r *Report) isOneRule(a, b *xhstt.Constraint) bool {
	_, isCompiled := r.view.Origins[a.ID]
	return a == b || isCompiled && a.Name == b.Name && a.Required == b.Required
}

// cellOf returns the cell with the wish that a finding breaks, or else with the course that it is about.
func (r *Report) cellOf(c *xhstt.Constraint, f finding) string {
	if origin := r.view.Origins[c.ID]; origin.Cell != "" || len(f.meets) == 0 {
		return origin.Cell
	}
	return r.view.Courses[r.meets[f.meets[0]].Event].Cell
}

// kind tells the rules' costs from the archive's.
func (b *brokenRule) kind() string {
	if b.own {
		return strength(b.Required) + " rule"
	}
	return strength(b.Required)
}

// Format is a kind of file that a report can be.
type Format string

// The formats.
const (
	HTML Format = "html"
	XLSX Format = "xlsx"
	CSV  Format = "csv"
	// Lessons is CSV too, in a school's words and with the same columns for every school.
	Lessons Format = "lessons"
	// Untis is that program's GPU001.TXT, which school portals import.
	Untis Format = "untis"
)

// ParseFormat returns the format with a name, in any letter case.
func ParseFormat(name string) (Format, bool) {
	format := Format(strings.ToLower(name))
	if format == "htm" {
		format = HTML
	}
	return format, slices.Contains([]Format{HTML, XLSX, CSV, Lessons, Untis}, format)
}

// FormatOf returns the format that a file's name ends in.
func FormatOf(path string) (Format, bool) {
	plain := strings.TrimSuffix(strings.TrimSuffix(strings.ToLower(path), ".gz"), ".xz")
	format, isKnown := ParseFormat(strings.TrimPrefix(filepath.Ext(plain), "."))
	if filepath.Base(plain) == "gpu001.txt" {
		return Untis, true
	}
	return format, isKnown && format != Lessons && format != Untis
}

// Write writes the whole report.
func (r *Report) Write(w io.Writer, format Format) error {
	switch format {
	case HTML:
		return r.writePage(w)
	case XLSX:
		return r.writeWorkbook(w)
	case CSV:
		return r.writeCSV(w, r.meetRecords())
	case Lessons:
		return r.writeCSV(w, r.lessonRecords())
	case Untis:
		return r.writeUntis(w)
	default:
		return fmt.Errorf("unknown format %q", format)
	}
}

// periods returns how many there are in all events, and how many of them have a time.
func (r *Report) periods() (timed, all int) {
	for _, meet := range r.meets {
		all += meet.Duration
		if meet.Start != xhstt.NoTime {
			timed += meet.Duration
		}
	}
	return timed, all
}
