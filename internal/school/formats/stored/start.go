package stored

import (
	"cmp"
	"fmt"

	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/edition"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/internal/school/outputs/report"
	"github.com/bellsat/bellsat/xhstt"
)

// Start returns the timetable in use in a file, as far as it still fits a school's
// instance, which may be a later edition. The name stands for the file in errors.
func Start(name string, holder, school source.School, instance *xhstt.Instance, warn func(warning string)) (*xhstt.Solution, error) {
	isFromWorkbook := goesByContent(school, instance)
	if len(holder.Instances()) > 0 && (isFromWorkbook || source.DraftOf(holder) != nil) {
		return startByContent(name, holder, school, instance, warn)
	}
	candidates := inUse(holder, instance, warn)
	if all := holder.Timetables(); candidates == nil && all != nil && len(For(all[0].Instance, all)) == len(all) && isFromWorkbook {
		candidates = all // timetables alone, of a workbook that has been renamed
	}
	start, misfits := bestAdapted(instance, candidates, warn)
	if start == nil {
		return nil, errNoStart(name, instance)
	}
	warnOfSome(misfits, warn)
	return start, nil
}

// goesByContent reports whether an instance's Ids may be no more than a file's name, other names, and the order of rows.
func goesByContent(school source.School, instance *xhstt.Instance) bool {
	return source.DraftOf(school) != nil || instance.MetaData.Description == compile.Description
}

func compiled(school source.School, instance *xhstt.Instance) *compile.Compiled {
	if draft := source.DraftOf(school); draft != nil {
		return draft.Compiled
	}
	return compile.Foreign(instance, school.View(instance))
}

// Comparable returns the first of two editions' instances with Ids that mean what those of the second do.
func Comparable(schools [2]source.School, instances [2]*xhstt.Instance) *xhstt.Instance {
	if instances[0] == nil || instances[1] == nil || !goesByContent(schools[0], instances[0]) && !goesByContent(schools[1], instances[1]) {
		return cmp.Or(instances[0], instances[1])
	}
	return edition.Match(compiled(schools[0], instances[0]), compiled(schools[1], instances[1])).Relabelled()
}

func errNoStart(name string, instance *xhstt.Instance) error {
	return fmt.Errorf("%s holds no valid solution for instance %q", name, instance.ID)
}

func startByContent(name string, holder, school source.School, instance *xhstt.Instance, warn func(string)) (*xhstt.Solution, error) {
	own, err := holder.Instance(instance.ID)
	isSameID := err == nil
	if !isSameID {
		if own, err = holder.Instance(""); err != nil {
			return nil, errNoStart(name, instance)
		}
	}
	earlier, err := holder.Document(own)
	if err != nil {
		return nil, err
	}
	draft, err := earlier.Draft()
	if err != nil {
		return nil, err
	}
	matching := edition.Match(earlier.Compiled, compiled(school, instance))
	if draft.IsBlank() || !isSameID && !matching.IsAlike() {
		return nil, errNoStart(name, instance)
	}
	carried, outcome, err := matching.Carry(draft)
	if err != nil {
		return nil, err
	}
	if holder != school && (draft.HasPins() || draft.Absences != nil) {
		warn(fmt.Sprintf("the pins and absences of %s do not hold here; bellsat update takes a new edition and keeps them", name))
	}
	var changes []string
	for _, renaming := range matching.Renamed {
		changes = append(changes, name+": "+renaming.String())
	}
	for _, lost := range outcome.LostLessons {
		changes = append(changes, name+": a lesson is lost: "+lost.String())
	}
	for _, changed := range outcome.Changed {
		changes = append(changes, name+": "+changed)
	}
	warnOfSome(changes, warn)
	return carried.Solution(), nil
}

// inUse returns the best valid timetable by the instance that is stored with it.
// If an edit has left none valid, it returns all.
func inUse(school source.School, instance *xhstt.Instance, warn func(string)) []source.Timetable {
	candidates := For(instance.ID, school.Timetables())
	if len(candidates) == 0 {
		return nil
	}
	if own, err := school.Instance(instance.ID); err == nil {
		instance = own
	}
	if !anyValid(instance, candidates) {
		return candidates
	}
	_, best := bestValid(instance, candidates, warn)
	return []source.Timetable{best}
}

// WarnOfBreaches says where a start no longer keeps the hard constraints.
func WarnOfBreaches(shown *view.School, instance *xhstt.Instance, start *xhstt.Solution, warn func(warning string)) error {
	breaches, err := report.Breaches(shown, instance, start)
	for i, breach := range breaches {
		breaches[i] = "in the start, " + breach
	}
	warnOfSome(breaches, warn)
	return err
}

func warnOfSome(warnings []string, warn func(string)) {
	const most = 40
	for _, warning := range warnings[:min(len(warnings), most)] {
		warn(warning)
	}
	if len(warnings) > most {
		warn(fmt.Sprintf("and %d more of the kind; afterwards, bellsat diff lists every change", len(warnings)-most))
	}
}
