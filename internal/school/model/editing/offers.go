package editing

import (
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/model/strain"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// Offer is a set that a pupil might be in.
type Offer struct {
	Section view.SectionIndex
	IsOwn   bool
	HasRoom bool
	// Clashes are the pupil's lessons at its times, but for those that they would give up for it.
	Clashes []LessonIndex
	Breaks  string // the name of another requirement on the pupil that it would break, such as a time at which they must be free
}

// Fits reports whether the pupil could be in it with nothing else changed.
func (o Offer) Fits() bool { return o.HasRoom && o.Clashes == nil && o.Breaks == "" }

// Offers has one for each set of a subject that a pupil wants.
func (d *Draft) Offers(pupil xhstt.ResourceIndex, option view.Option) (offers []Offer) {
	if len(option.Sections) == 0 {
		return nil
	}
	options, _, _ := d.optionWith(pupil, option.Sections[0]) // without it, nothing else is given up
	given, _ := d.givenUpFor(pupil, options, option)
	given = slices.Concat(given, option.Sections)
	var kept []LessonIndex
	for i, l := range d.Lessons {
		if slices.Contains(l.Resources, pupil) && !slices.Contains(given, d.SectionOf(l.Event)) {
			kept = append(kept, LessonIndex(i))
		}
	}
	for _, s := range option.Sections {
		lessons := d.LessonsOfSection(s)
		offer := Offer{Section: s, IsOwn: d.Rolls[s].Has(pupil), HasRoom: d.hasRoomFor(pupil, s), Breaks: d.strainOnPupil(pupil, kept, lessons)}
		offer.Clashes = collect.Where(kept, func(own LessonIndex) bool {
			return slices.ContainsFunc(lessons, func(i LessonIndex) bool { return overlap(d.Lessons[own].Meet, d.Lessons[i].Meet) })
		})
		offers = append(offers, offer)
	}
	return offers
}

// LessonsOfSection returns all of a set's.
func (d *Draft) LessonsOfSection(s view.SectionIndex) (lessons []LessonIndex) {
	for _, e := range d.Instance.EventGroups[d.View.Sections[s].Group].Events {
		first, end := d.lessonsOf(e)
		for i := first; i < end; i++ {
			lessons = append(lessons, i)
		}
	}
	return lessons
}

// strainOnPupil returns the name of a requirement on a pupil's week that further lessons would break, or break further.
func (d *Draft) strainOnPupil(pupil xhstt.ResourceIndex, kept, added []LessonIndex) string {
	var ceilings []*xhstt.Constraint
	for i := range d.Instance.Constraints {
		if c := &d.Instance.Constraints[i]; strain.IsCeiling(c) && slices.Contains(c.Resources, pupil) {
			ceilings = append(ceilings, c)
		}
	}
	meets := func(lessons []LessonIndex) (own []xhstt.Meet) {
		for _, i := range lessons {
			own = append(own, d.Lessons[i].Meet)
		}
		return own
	}
	return strain.Of(d.Instance, ceilings, meets(kept), meets(added))
}

// Lack is a subject that a pupil chose and does not have.
type Lack struct {
	Pupil  xhstt.ResourceIndex
	Option view.Option
	// StandIn is the set of a reserve that they have in its place, or view.NoSection.
	StandIn view.SectionIndex
}

// Lacks lists them all, by pupil.
func (d *Draft) Lacks() (lacks []Lack) {
	for _, chooser := range d.View.Choosers {
		var reserves []view.SectionIndex
		for _, option := range chooser.Options {
			if own := d.SectionFor(chooser.Pupil, option); option.IsReserve && own != view.NoSection {
				reserves = append(reserves, own)
			}
		}
		for _, option := range chooser.Options {
			if option.IsReserve || d.SectionFor(chooser.Pupil, option) != view.NoSection {
				continue
			}
			lack := Lack{chooser.Pupil, option, view.NoSection}
			if len(reserves) > 0 {
				lack.StandIn, reserves = reserves[0], reserves[1:]
			}
			lacks = append(lacks, lack)
		}
	}
	return lacks
}
