package workbook

import (
	"hash/fnv"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

var palette = strings.Fields("#8ab6f9 #f9b48a #9be0a8 #d3a9f5 #e8d28b #8fdde0 #f5a3c7 #c4c9a0 #f79d9d #b5bdc9 #b8b1f7 #c5e58c #fcd0a8 #a4d4f4")

// colourSubjects gives each one that lacks it a colour by its name, and the next free one if that is taken.
func (r *reader) colourSubjects() {
	uses := make([]int, len(palette))
	for _, subject := range r.data.Subjects {
		if at := slices.Index(palette, subject.Colour); at >= 0 {
			uses[at]++
		}
	}
	for i, subject := range r.data.Subjects {
		if subject.Colour != "" {
			continue
		}
		hash := fnv.New32a()
		_, _ = hash.Write([]byte(fold(subject.Name))) // a hash cannot fail
		at := int(hash.Sum32() % uint32(len(palette)))
		for uses[at] > slices.Min(uses) {
			at = (at + 1) % len(palette)
		}
		r.data.Subjects[i].Colour = palette[at]
		uses[at]++
	}
}

// colourApart gives a subject another colour if fewer pupils then have that one twice in their weeks.
func (r *reader) colourApart() {
	const rounds = 3
	if len(r.data.Pupils) == 0 {
		return
	}
	shared, subjects := r.sharedPupils(), r.data.Subjects
	for range rounds {
		for i, subject := range subjects {
			twice := map[string]int{}
			for _, other := range subjects {
				twice[other.Colour] += shared[[2]document.SubjectID{subject.ID, other.ID}]
			}
			best := slices.MinFunc(palette, func(a, b string) int { return twice[a] - twice[b] })
			if twice[best] < twice[subject.Colour] {
				subjects[i].Colour = best
			}
		}
	}
}

// sharedPupils counts those who have both of two subjects, with their class or by choice.
func (r *reader) sharedPupils() map[[2]document.SubjectID]int {
	ofClass := map[document.ResourceID][]document.SubjectID{}
	for _, c := range r.data.Courses {
		for _, class := range c.Classes {
			ofClass[class] = collect.AppendNew(ofClass[class], c.Subject)
		}
	}
	shared := map[[2]document.SubjectID]int{}
	for _, p := range r.data.Pupils {
		own := slices.Concat(ofClass[p.Class], p.Subjects, p.Reserves)
		for _, a := range own {
			for _, b := range own {
				if a != b {
					shared[[2]document.SubjectID{a, b}]++
				}
			}
		}
	}
	return shared
}
