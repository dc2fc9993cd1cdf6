package edition

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"

	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
)

// Edition is a school, and what its data compiles to.
type Edition struct {
	School   *document.School
	Compiled *compile.Compiled
	// File names the school's own file, if it was read from one. Its drafts are then work, and not just timetables.
	File string
}

// Report says what a new edition does to a school. Its keys are those of update --json.
type Report struct {
	Outcome                // of the current draft
	OtherDrafts []Outcome  `json:"other_drafts"`
	Renamed     []Renaming `json:"renamed"`
	Retimed     []string   `json:"retimed"`
	// SmallRooms has a sentence for each set that now has more places than a room which it may use.
	SmallRooms  []string `json:"small_rooms,omitempty"`
	Current     string   `json:"current"` // the draft that is so afterwards
	WishesGone  []string `json:"wishes_gone"`
	DraftsAdded []string `json:"drafts_added"` // timetables that came with the edition
	// IsAlike is set unless it looks like another school.
	IsAlike bool `json:"alike"`
}

// Update returns a school with the data of a new edition. It keeps the school's name, its drafts, and the Id of all that still exists.
func Update(earlier, later Edition) (Edition, Report, error) {
	data := later.School.Data
	next := Edition{School: &document.School{ID: earlier.School.ID, Name: earlier.School.Name, Data: data}, Compiled: later.Compiled}
	next.School.Term = cmp.Or(later.School.Term, earlier.School.Term)
	if longer := withDaysOf(earlier.Compiled, data); longer != nil {
		next.School.Data = longer
		next.Compiled = compile.School(next.School)
	}
	m := Match(earlier.Compiled, next.Compiled)
	report := Report{Renamed: m.Renamed, Retimed: m.Retimed, IsAlike: m.IsAlike(), OtherDrafts: []Outcome{}, WishesGone: []string{}, DraftsAdded: []string{}}
	report.SmallRooms = m.smallRooms()
	if data.Source == nil {
		kept, wishesGone := m.keptIDs(earlier.School.Data, next.School.Data)
		next.School.Data, report.WishesGone = next.School.Succeeding(earlier.School.Data, kept), wishesGone
		next.School.ASc = cmp.Or(data.ASc, earlier.School.ASc)
		if later.School.ID != earlier.School.ID {
			keepDetails(earlier.School.Data, next.School.Data)
		}
		next.Compiled = compile.School(next.School)
		m.after = next.Compiled // only its Ids differ
	}
	if err := m.carryAll(earlier, next.School, &report); err != nil {
		return Edition{}, Report{}, err
	}
	err := addOwnDrafts(&next, later, &report)
	report.Current = next.School.CurrentDraft().Name
	return next, report, err
}

// withDaysOf keeps a guessed week from being shorter than the one before, which would only lose lessons. It returns nil if there is no need.
func withDaysOf(earlier *compile.Compiled, later *document.Data) *document.Data {
	longest := 0
	for _, day := range earlier.View.Days {
		longest = max(longest, len(day.Times))
	}
	if !later.Cycle.IsGuessed || earlier.IsForeign() || longest <= len(later.Cycle.Bells) || longest*len(later.Cycle.Days) > document.MostTimes {
		return nil
	}
	longer := later.Clone()
	longer.LengthenDays(longest)
	return longer
}

func (m *Matching) carryAll(earlier Edition, next *document.School, report *Report) error {
	current, drafts := earlier.School.CurrentDraft(), earlier.School.Drafts
	if drafts == nil {
		drafts = []document.Draft{current}
	}
	for _, stored := range drafts {
		draft, err := editing.Load(earlier.Compiled, stored)
		if err != nil {
			return fmt.Errorf("the draft %q: %w", stored.Name, err)
		}
		carried, outcome, err := m.Carry(draft)
		if err != nil {
			return fmt.Errorf("the draft %q: %w", stored.Name, err)
		}
		outcome.Draft = stored.Name
		if stored.ID == current.ID {
			report.Outcome = outcome
		} else {
			report.OtherDrafts = append(report.OtherDrafts, outcome)
		}
		if stored.ID != "" {
			next.Drafts = append(next.Drafts, carried.Stored(stored))
		}
	}
	next.Current = current.ID
	return nil
}

// addOwnDrafts adds the timetables that came with an edition, unless the school has them already.
// The edition's becomes the current one if it is from a school's own file, or if the school has none.
func addOwnDrafts(next *Edition, later Edition, report *Report) error {
	if later.School.Drafts == nil {
		return nil
	}
	m, current := Match(later.Compiled, next.Compiled), next.School.Current
	givesWay := later.File != "" || report.Kept == 0
	for _, stored := range later.School.Drafts {
		draft, err := editing.Load(later.Compiled, stored)
		if err == nil {
			draft, _, err = m.Carry(draft)
		}
		if err != nil {
			return fmt.Errorf("the draft %q: %w", stored.Name, err)
		}
		added := draft.Stored(document.Draft{Name: stored.Name})
		if draft.IsBlank() && draft.Absences == nil && !draft.HasPupilPins() {
			continue
		}
		if id := addDraft(next, added, later.File, report); givesWay && stored.ID == later.School.CurrentDraft().ID {
			current = id
		}
	}
	next.School.Current = current
	return nil
}

// addDraft returns the Id of the draft that has it.
func addDraft(next *Edition, added document.Draft, file string, report *Report) document.DraftID {
	drafts := append([]document.Draft{next.School.CurrentDraft()}, next.School.Drafts...)
	if at := slices.IndexFunc(drafts, func(own document.Draft) bool { return own.Includes(&added) && (file == "" || added.Includes(&own)) }); at >= 0 {
		return drafts[at].ID
	}
	if file != "" && slices.ContainsFunc(next.School.Drafts, func(own document.Draft) bool { return own.Name == added.Name }) {
		added.Name += " from " + words.OneLine(filepath.Base(file))
	}
	current := next.School.Current
	next.School = next.School.WithDraft(added)
	id := next.School.Current
	report.DraftsAdded = append(report.DraftsAdded, next.School.CurrentDraft().Name)
	next.School.Current = current
	return id
}
