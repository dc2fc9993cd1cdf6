package workbook

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// Warnings of sets and choices that can be timetabled, but were probably not meant.

// warnOfNamesakes is for one pupil who may be listed twice.
func (r *reader) warnOfNamesakes() {
	key := func(p document.Pupil) string {
		spelt := spellingOf(p.Name)
		return fmt.Sprint(cmp.Or(spelt.joined, p.Name), digits.FindAllString(p.Name, -1))
	}
	for _, alike := range collect.GroupBy(r.data.Pupils, key) {
		for i, p := range alike {
			at := slices.IndexFunc(alike[:i], func(other document.Pupil) bool { return fold(other.Name) != fold(p.Name) || chooseAlike(p, other) })
			if at < 0 {
				continue
			}
			own, first := r.firstUse[string(p.ID)], r.firstUse[string(alike[at].ID)].place()
			if fold(alike[at].Name) == fold(p.Name) {
				own.warn("%.100q is in %s too, with the same choices in another class; if that is one pupil, delete a row", p.Name, first)
			} else {
				own.warn("%.100q and %.100q, in %s, count as two pupils; if they are one, delete a row", p.Name, alike[at].Name, first)
			}
		}
	}
}

// chooseAlike asks for several subjects, since namesakes may well share one.
func chooseAlike(a, b document.Pupil) bool {
	inOrder := func(p document.Pupil) []document.SubjectID { return slices.Sorted(slices.Values(p.Subjects)) }
	return len(a.Subjects) > 1 && slices.Equal(inOrder(a), inOrder(b))
}

// warnOfStrays is for a pupil who is the only one of their year to want a subject.
func (r *reader) warnOfStrays() {
	const several = 5 // fewer show no pattern
	years, sizes := map[document.ResourceID]string{}, map[string]int{}
	for _, class := range r.data.Classes {
		years[class.ID] = cmp.Or(digits.FindString(class.Year), class.Year, digits.FindString(class.Name))
	}
	takers := map[document.SubjectID][]document.Pupil{}
	for _, p := range collect.Where(r.data.Pupils, func(p document.Pupil) bool { return years[p.Class] != "" }) {
		sizes[years[p.Class]]++
		for _, subject := range slices.Concat(p.Subjects, p.Reserves) {
			takers[subject] = append(takers[subject], p)
		}
	}
	for _, subject := range r.data.Subjects {
		byYear := collect.GroupBy(takers[subject.ID], func(p document.Pupil) string { return years[p.Class] })
		var usual []string
		for _, own := range collect.Where(byYear, func(own []document.Pupil) bool { return len(own) >= several }) {
			usual = append(usual, years[own[0].Class])
		}
		for _, own := range byYear {
			if year := years[own[0].Class]; len(own) == 1 && usual != nil && sizes[year] >= several {
				r.firstUse[string(own[0].ID)].warn("%.100s is the only pupil of year %.20s to want %.100s, which is chosen in year %.100s; check the subject and the class",
					own[0].Name, year, subject.Name, words.Series(usual))
			}
		}
	}
}

// warnOfHalfSets is for two rows that add up to a usual set, and so may be one that two teachers share.
func (r *reader) warnOfHalfSets() {
	sets := document.NewIndex(r.data).Sets
	periods := func(set *document.Set) (sum int) {
		for _, c := range set.Courses {
			sum += c.Periods
		}
		return sum
	}
	if len(sets) == 0 {
		return
	}
	commonest := slices.MaxFunc(collect.GroupBy(sets, periods), func(a, b []*document.Set) int {
		return cmp.Or(len(a)-len(b), periods(a[0])-periods(b[0]))
	})
	usual := periods(commonest[0])
	short := collect.Where(sets, func(set *document.Set) bool { return set.Courses[0].Set == "" && periods(set) < usual })
	for _, own := range collect.GroupBy(short, func(set *document.Set) document.SubjectID { return set.Subject }) {
		if len(own) < 2 || periods(own[0])+periods(own[1]) != usual {
			continue
		}
		second := slices.IndexFunc(r.data.Courses, func(c document.Course) bool { return c.ID == own[1].ID() })
		r.lessons[second].cell("Periods").warn("%.100s and %.100s count as two sets, of %d and %d periods, where most have %d; if they are one, give both rows one name under Group",
			own[0].Title, own[1].Title, periods(own[0]), periods(own[1]), usual)
	}
}
