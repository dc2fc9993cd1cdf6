package stored

import (
	"fmt"

	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/outputs/report"
	"github.com/bellsat/bellsat/xhstt"
)

// Start returns the timetable in use in a file, as far as it still fits an
// instance that may have been edited since. The name stands for the file in errors.
func Start(name string, school source.School, instance *xhstt.Instance, warn func(warning string)) (*xhstt.Solution, error) {
	start, misfits := bestAdapted(instance, inUse(school, instance, warn), warn)
	if start == nil {
		return nil, fmt.Errorf("%s holds no valid solution for instance %q", name, instance.ID)
	}
	warnOfSome(misfits, warn)
	return start, nil
}

// inUse returns the best valid timetable by the instance that is stored with it.
// If an edit has left none valid, it returns all.
func inUse(school source.School, instance *xhstt.Instance, warn func(string)) []source.Timetable {
	candidates := For(instance.ID, school.Timetables())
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
func WarnOfBreaches(instance *xhstt.Instance, start *xhstt.Solution, warn func(warning string)) error {
	breaches, err := report.Breaches(instance, start)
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
