package edition

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
)

// Edition is a school, and what its data compiles to.
type Edition struct {
	School   *document.School
	Compiled *compile.Compiled
}

// Report says what a new edition does to a school. Its keys are those of update --json.
type Report struct {
	Outcome                // of the current draft
	OtherDrafts []Outcome  `json:"other_drafts"`
	Renamed     []Renaming `json:"renamed"`
	WishesGone  []string   `json:"wishes_gone"`
	DraftsAdded []string   `json:"drafts_added"` // timetables that came with the edition
	// IsAlike is set unless it looks like another school.
	IsAlike bool `json:"alike"`
}

// Update returns a school with the data of a new edition. It keeps the school's name, its drafts, and the Id of all that still exists.
func Update(earlier, later Edition) (Edition, Report, error) {
	data := later.School.Data
	next := Edition{&document.School{ID: earlier.School.ID, Name: earlier.School.Name, Data: data}, later.Compiled}
	if longer := withGuessedWeekOf(earlier.School.Data, data); longer != nil {
		next.School.Data = longer
		next.Compiled = compile.School(next.School)
	}
	m := Match(earlier.Compiled, next.Compiled)
	report := Report{Renamed: m.Renamed, IsAlike: m.IsAlike(), OtherDrafts: []Outcome{}, WishesGone: []string{}, DraftsAdded: []string{}}
	if data.Source == nil {
		kept, wishesGone := m.keptIDs(earlier.School.Data, next.School.Data)
		next.School.Data, report.WishesGone = next.School.Succeeding(earlier.School.Data, kept), wishesGone
		if later.School.ID != earlier.School.ID { // a workbook says nothing of colours
			keepColours(earlier.School.Data, next.School.Data)
		}
		next.Compiled = compile.School(next.School)
		m.after = next.Compiled // only its Ids differ
	}
	if err := m.carryAll(earlier, next.School, &report); err != nil {
		return Edition{}, Report{}, err
	}
	err := addOwnDrafts(&next, later, &report)
	return next, report, err
}

// withGuessedWeekOf keeps a guessed week from shrinking, which would only lose lessons. It returns nil if there is no need.
func withGuessedWeekOf(earlier, later *document.Data) *document.Data {
	if !earlier.Cycle.IsGuessed || !later.Cycle.IsGuessed || len(earlier.Cycle.Bells) <= len(later.Cycle.Bells) {
		return nil
	}
	longer := later.Clone()
	longer.LengthenDays(len(earlier.Cycle.Bells))
	return longer
}

func keepColours(earlier, later *document.Data) {
	was := document.NewIndex(earlier).Subject
	for i, subject := range later.Subjects {
		if was[subject.ID] != nil {
			later.Subjects[i].Colour = was[subject.ID].Colour
		}
	}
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
// The school's current draft stays so, unless it is blank.
func addOwnDrafts(next *Edition, later Edition, report *Report) error {
	if later.School.Drafts == nil {
		return nil
	}
	m, current := Match(later.Compiled, next.Compiled), next.School.CurrentDraft()
	keptCurrent := current.ID
	for _, stored := range later.School.Drafts {
		draft, err := editing.Load(later.Compiled, stored)
		if err == nil {
			draft, _, err = m.Carry(draft)
		}
		if err != nil {
			return fmt.Errorf("the draft %q: %w", stored.Name, err)
		}
		added := draft.Stored(document.Draft{Name: stored.Name})
		if draft.IsBlank() || slices.ContainsFunc(next.School.Drafts, func(own document.Draft) bool { return own.Includes(&added) }) {
			continue
		}
		next.School = next.School.WithDraft(added)
		report.DraftsAdded = append(report.DraftsAdded, next.School.CurrentDraft().Name)
		if current.IsBlank() && stored.ID == later.School.CurrentDraft().ID {
			keptCurrent = next.School.Current
		}
	}
	next.School.Current = cmp.Or(keptCurrent, next.School.Current)
	return nil
}
