package search

import (
	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/internal/core/primitive"
)

// Pupils who choose are many, and each has few sets. So their weeks are not kept as rows
// are, but are put together from a bit mask for each set whenever they are needed.

type (
	// setIndex names some lessons that pupils attend as a whole: a section under its own
	// index, or a bundle that some attend in any case.
	setIndex int32
	// pupilIndex names a resource that has a choice of sections.
	pupilIndex int32
	// choiceIndex names one variable of a pupil's, which takes one of some sets or none.
	choiceIndex int32
	// optionIndex is a position among a choice's options.
	optionIndex int32
)

const (
	noOption optionIndex = -1
	noChoice choiceIndex = -1
	noPoint  pointIndex  = -1
)

// choosing is the part of a model that is about them.
type choosing struct {
	sets     []set
	pupils   []pupil
	choices  []choice
	balances []balance
	cohorts  [][]setIndex // the sets that pupils connect
	offered  []pieceIndex // those of sections, whose time may change
	heaviest float64      // the soft cost of the dearest choice to miss, and at least 1
}

type set struct {
	bundles   []presolve.BundleIndex // once for each use
	isSection bool
	room      int
	sure      []pupilIndex // who attend in any case
	cohort    int
	vacancies []cost       // by how many are seated
	points    []pointIndex // those that its size bears on
}

type pupil struct {
	row        rowIndex   // has the rules on the week, and their point
	point      pointIndex // of the rules on choices
	first, end choiceIndex
	sure       []setIndex
	absent     timeSet
	totals     []total
	constant   cost
	hasRules   bool // on the week
	hasLimits  bool // required ones, beyond absences
}

type choice struct {
	pupil   pupilIndex
	options []option
	without cost // of taking none, by the rules that look at this choice alone
	// missed is that, over its cheapest option. It is 0 for a reserve. Lost adds what the pupil's totals may then cost.
	missed, lost cost
}

type option struct {
	set  setIndex
	cost cost
}

// total is a rule on several of a pupil's choices.
type total struct {
	rule  *primitive.Choice
	sure  int     // the groups that are attended in any case
	gains [][]int // the further ones, by the pupil's choice and its option
}

// balance is a rule on the size of the first of some groups.
type balance struct {
	rule   *primitive.Balance
	groups []audience
}

// audience is a group's size: so many, and the pupils of some sets.
type audience struct {
	sure int
	sets []setIndex
}

func (c *choice) costOf(taken optionIndex) cost {
	if taken == noOption {
		return c.without
	}
	return c.options[taken].cost
}

// costOf takes what the pupil has for each choice.
func (t *total) costOf(taken []optionIndex) cost {
	attended := t.sure
	for position, o := range taken {
		if o != noOption {
			attended += t.gains[position][o]
		}
	}
	return price(&t.rule.Price, t.rule.Limits.Deviation(attended))
}

// HasChoices reports whether the search has pupils to put into sets.
func (m *Model) HasChoices() bool {
	return m.choosing != nil
}
