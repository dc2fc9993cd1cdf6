package report

import (
	"slices"

	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/internal/school/outputs/choices"
	"github.com/bellsat/bellsat/xhstt"
)

// pageChoices is as web/timetable/types.ts declares it.
type pageChoices struct {
	Sets    []pageSet    `json:"sets"`
	Outcome *pageOutcome `json:"outcome,omitempty"` // a hand-out has none, nor has a blank timetable
	// Blocks has those of the pupils' grids, each once, since a lesson looks the same to all its pupils.
	Blocks []pageBlock `json:"blocks"`
}

type pageSet struct {
	Index    view.SectionIndex     `json:"index"`
	ID       document.CourseID     `json:"id"`
	Title    string                `json:"title"`
	Subject  string                `json:"subject"`
	Places   int                   `json:"places"`
	Pupils   []xhstt.ResourceIndex `json:"pupils,omitempty"`
	Meets    []meetIndex           `json:"meets,omitempty"`
	Teachers []string              `json:"teachers,omitempty"`
	Rooms    []string              `json:"rooms,omitempty"`
	Times    []string              `json:"times,omitempty"`
	Reserves []xhstt.ResourceIndex `json:"reserves,omitempty"`
	Clashes  []pageClash           `json:"clashes,omitempty"`
	Crowding string                `json:"crowding,omitempty"`
}

// pageClash is a pupil of a set who has another lesson during one of its own.
type pageClash struct {
	Grid xhstt.ResourceIndex `json:"grid"`
	Text string              `json:"text"` // to follow the set's title
}

func (r *Report) clashesIn(list choices.List) (clashes []pageClash) {
	for _, pupil := range list.Pupils {
		if r.IsHandOut || len(r.grids[pupil].clashes()) == 0 {
			continue
		}
		if text := r.sets.ClashOf(pupil, list.Index); text != "" {
			clashes = append(clashes, pageClash{pupil, text})
		}
	}
	return clashes
}

type pageOutcome struct {
	Choices    int                 `json:"choices"`
	Met        int                 `json:"met"`
	Reserves   int                 `json:"reserves"`
	Left       int                 `json:"left"`
	Unmet      []pageMiss          `json:"unmet"`
	Collisions []choices.Collision `json:"collisions"`
}

type pageMiss struct {
	choices.Miss
	Grid   xhstt.ResourceIndex `json:"grid"`
	Option int                 `json:"option"`
}

// addChoices takes data that has its grids and meets.
func (r *Report) addChoices(data *pageData) {
	if r.sets == nil {
		return
	}
	data.Choices = &pageChoices{Sets: []pageSet{}, Blocks: []pageBlock{}}
	for _, l := range r.sets.Lists() {
		data.Choices.Sets = append(data.Choices.Sets, pageSet{
			l.Index, l.ID, l.Title, l.Subject, l.Places, l.Pupils, r.meetsOfSet(l.Index), l.Teachers, l.Rooms, l.Times, l.Reserves, r.clashesIn(l), l.Crowding,
		})
	}
	r.addPupilsBlocks(data)
	if r.IsHandOut || data.Timed == 0 {
		return
	}
	o := r.sets.Outcome()
	data.Choices.Outcome = &pageOutcome{o.Choices, o.Met, o.Reserves, o.Left, []pageMiss{}, o.Collisions}
	for _, miss := range o.Unmet {
		data.Choices.Outcome.Unmet = append(data.Choices.Outcome.Unmet, pageMiss{miss, miss.Resource, miss.Option})
	}
}

func (r *Report) addPupilsBlocks(data *pageData) {
	positions := map[block]int{}
	for index := range r.grids {
		g, drawn := &r.grids[index], &data.Grids[index]
		if !r.view.IsPupil(g.resource) {
			continue
		}
		drawn.Class = r.classOf(g.resource)
		for _, b := range g.blocks {
			if _, isKnown := positions[b]; !isKnown {
				positions[b], data.Choices.Blocks = len(positions), append(data.Choices.Blocks, r.pageBlock(g, b))
			}
			drawn.Shared = append(drawn.Shared, positions[b])
			hasClash := func(t xhstt.TimeIndex) bool { return r.markAt(g, t)&clash != 0 }
			if slices.ContainsFunc(view.TimesOf(r.meets[b.meet]), hasClash) {
				data.Meets[b.meet].Clashing++
			}
		}
	}
}
