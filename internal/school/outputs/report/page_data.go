package report

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/results"
	"github.com/bellsat/bellsat/xhstt"
)

// pageData is what the script draws, as web/timetable/types.ts declares it.
// Costs are strings, as JavaScript rounds large numbers.
type pageData struct {
	School       string                     `json:"school"`
	IsHandOut    bool                       `json:"isHandOut,omitempty"`
	Caption      string                     `json:"caption"`
	Hard         int64                      `json:"hard,string"`
	Soft         int64                      `json:"soft,string"`
	Timed        int                        `json:"timed"`
	Periods      int                        `json:"periods"`
	Status       string                     `json:"status,omitempty"`
	LowerBound   int64                      `json:"lowerBound,string,omitempty"`
	Trace        []results.Progress         `json:"trace,omitempty"`
	Times        []string                   `json:"times,omitempty"`
	Rows         []string                   `json:"rows,omitempty"`
	PeriodNames  []string                   `json:"periodNames,omitempty"` // by time
	Breaks       map[int]string             `json:"breaks,omitempty"`      // by the row that they follow
	Pauses       map[xhstt.TimeIndex]string `json:"pauses,omitempty"`      // the break after a time, with any clock times
	Closed       []xhstt.TimeIndex          `json:"closed,omitempty"`      // times that are breaks themselves
	NamesInCells bool                       `json:"namesInCells,omitempty"`
	Days         []pageDay                  `json:"days,omitempty"`
	Meets        []pageMeet                 `json:"meets,omitempty"`
	Grids        []pageGrid                 `json:"grids"`
	Sections     []pageSection              `json:"sections"`
	Rules        []pageRule                 `json:"rules,omitempty"`
	Ruled        *pageRuled                 `json:"ruled,omitempty"`
	Choices      *pageChoices               `json:"choices,omitempty"`
}

// pageRuled is the cost under a school's own rules.
type pageRuled struct {
	Hard      int64 `json:"hard,string"`
	Soft      int64 `json:"soft,string"`
	TotalHard int64 `json:"totalHard,string"`
	TotalSoft int64 `json:"totalSoft,string"`
}

type pageDay struct {
	Name    string            `json:"name"`
	Week    string            `json:"week,omitempty"`
	Bare    string            `json:"bare"` // its name within that week
	Opening string            `json:"opening,omitempty"`
	Times   []xhstt.TimeIndex `json:"times"`
	Rows    []int             `json:"rows"` // of those times
}

type pageMeet struct {
	Name     string                `json:"name"`
	Duration int                   `json:"duration"`
	Fill     string                `json:"fill"`
	Ink      string                `json:"ink"`
	Start    xhstt.TimeIndex       `json:"start"`
	Subject  string                `json:"subject"`
	Short    string                `json:"short,omitempty"`
	Classes  []string              `json:"classes,omitempty"`
	Groups   []string              `json:"groups,omitempty"`
	Who      []xhstt.ResourceIndex `json:"who,omitempty"` // all who attend, as grids, but for pupils who choose
	IsFrame  bool                  `json:"isFrame,omitempty"`
	Set      string                `json:"set,omitempty"`      // its title
	Clashing int                   `json:"clashing,omitempty"` // pupils who have another lesson then
}

type pageSection struct {
	Name  string                `json:"name"`
	Kind  document.ResourceKind `json:"kind"`
	Grids []gridIndex           `json:"grids"`
}

type pageGrid struct {
	Name    string                `json:"name"`
	ID      string                `json:"id"`
	Kind    string                `json:"kind"`
	Short   string                `json:"short,omitempty"`
	Is      document.ResourceKind `json:"is,omitempty"`
	IsSet   bool                  `json:"isSet,omitempty"`
	Options []meetIndex           `json:"options,omitempty"` // that it has without being booked for them
	Marks   string                `json:"marks"`             // a hexadecimal digit for each time
	Blocks  []pageBlock           `json:"blocks,omitempty"`
	Untimed []meetIndex           `json:"untimed,omitempty"`
	// A pupil has these. Shared stands for Blocks, by their positions in pageChoices.
	Class  string `json:"class,omitempty"`
	Shared []int  `json:"shared,omitempty"`
}

type pageBlock struct {
	Meet    meetIndex `json:"meet"`
	Name    string    `json:"name,omitempty"` // in place of the meet's
	Day     int       `json:"day"`
	Row     int       `json:"row"`
	Length  int       `json:"length"`
	Lane    int       `json:"lane,omitempty"`
	Beside  int       `json:"beside,omitempty"` // the other lanes
	Company []string  `json:"company,omitempty"`
	Linked  []string  `json:"linked,omitempty"`
}

type pageRule struct {
	Name     string        `json:"name"`
	Type     string        `json:"type"`
	Hard     bool          `json:"hard"`
	Own      bool          `json:"own"`
	Cost     int64         `json:"cost,string"`
	Findings []pageFinding `json:"findings"`
}

type pageFinding struct {
	Line   string            `json:"line"`
	Cost   int64             `json:"cost,string"`
	Cell   string            `json:"cell,omitempty"`
	Grid   gridIndex         `json:"grid"`
	Meets  []meetIndex       `json:"meets,omitempty"`
	Times  []xhstt.TimeIndex `json:"times,omitempty"`
	Pupils []gridIndex       `json:"pupils,omitempty"`
	Shares []share           `json:"shares,omitempty"`
}

func (r *Report) pageData() pageData {
	data := pageData{School: r.view.Name, IsHandOut: r.IsHandOut}
	data.Timed, data.Periods = r.periods()
	if !r.IsHandOut {
		r.addCosts(&data)
	}
	r.addTimes(&data)
	for _, meet := range r.meets {
		data.Meets = append(data.Meets, r.pageMeet(meet))
	}
	for index := range r.grids {
		data.Grids = append(data.Grids, r.pageGrid(&r.grids[index]))
	}
	for _, s := range r.sections() {
		data.Sections = append(data.Sections, pageSection{s.name, s.kind, s.grids})
	}
	r.addChoices(&data)
	return data
}

func (r *Report) addTimes(data *pageData) {
	data.Times, data.Rows, data.NamesInCells = r.timeTitles(), r.view.Rows, r.view.NamesInCells
	for _, d := range r.view.Days {
		drawn := pageDay{Name: d.Heading, Week: d.Week, Bare: d.Name, Opening: d.Opening, Times: d.Times}
		for _, time := range d.Times {
			drawn.Rows = append(drawn.Rows, r.placeOf(time).row)
		}
		data.Days = append(data.Days, drawn)
	}
	data.Breaks, data.Pauses = map[int]string{}, map[xhstt.TimeIndex]string{}
	for t, time := range r.view.Times {
		data.PeriodNames = append(data.PeriodNames, time.Period)
		if time.Break != "" {
			data.Breaks[time.Row], data.Pauses[xhstt.TimeIndex(t)] = time.Break, breakWithClocks(time)
		}
		if time.IsBreak {
			data.Closed = append(data.Closed, xhstt.TimeIndex(t))
		}
	}
}

func breakWithClocks(time view.Time) string {
	switch {
	case time.BreakStart == "":
		return time.Break
	case time.BreakEnd == "":
		return time.Break + " " + string(time.BreakStart)
	}
	return time.Break + " " + string(time.BreakStart+"–"+time.BreakEnd)
}

func (r *Report) addCosts(data *pageData) {
	data.Caption, data.Hard, data.Soft = words.OneLine(r.Caption), r.cost.Hard, r.cost.Soft
	if r.Run != nil {
		data.Status, data.LowerBound, data.Trace = r.Run.Status, r.Run.LowerBound, r.Run.Trace
	}
	if r.ruled != nil {
		data.Ruled = &pageRuled{r.ruled.share.Hard, r.ruled.share.Soft, r.ruled.total.Hard, r.ruled.total.Soft}
	}
	for _, broken := range r.broken {
		rule := pageRule{Name: broken.title, Type: broken.Kind.String(), Hard: broken.Required, Own: broken.own, Cost: broken.cost}
		for _, f := range broken.findings {
			rule.Findings = append(rule.Findings, pageFinding{f.line(&broken), f.cost, f.cell, f.grid, f.meets, f.times, f.pupils, f.shares})
		}
		data.Rules = append(data.Rules, rule)
	}
}

func (r *Report) pageMeet(meet xhstt.Meet) pageMeet {
	l := r.view.Lesson(meet)
	drawn := pageMeet{
		Name: r.eventName(meet.Event), Duration: meet.Duration, Fill: l.Colour.String(), Ink: l.Colour.Ink().String(), Start: meet.Start,
		Subject: cmp.Or(l.Subject, l.Title), Short: l.Short, Classes: l.ClassNames, Groups: l.Groups, IsFrame: l.IsFrame(),
	}
	if l.IsFrame() {
		drawn.Subject = cmp.Or(l.TitleInGrid, l.Title)
	}
	if set := r.setOf(meet); set != view.NoSection {
		drawn.Set = r.view.Sections[set].Title
	}
	for _, who := range meet.Resources {
		if who != xhstt.NoResource && !r.view.Resources[who].IsMarker && !r.view.IsPupil(who) {
			drawn.Who = collect.AppendNew(drawn.Who, r.view.Original(who))
		}
	}
	return drawn
}

func (r *Report) timeTitles() (titles []string) {
	for _, time := range r.view.Times {
		titles = append(titles, time.Title)
	}
	return titles
}

func (r *Report) pageGrid(g *grid) pageGrid {
	marks := make([]byte, len(g.marks))
	for time := range marks {
		marks[time] = "0123456789abcdef"[r.markAt(g, xhstt.TimeIndex(time))]
	}
	drawn := pageGrid{Name: g.name, ID: g.id, Kind: g.kind, Marks: string(marks), Untimed: r.untimed(g), Options: r.options(g)}
	if g.resource != xhstt.NoResource {
		drawn.Short, drawn.Is = r.view.Resources[g.resource].Short, r.view.Resources[g.resource].Kind
	} else if g.tier != "" {
		drawn.Is, drawn.IsSet = document.ClassKind, true
	}
	if r.view.IsPupil(g.resource) {
		return drawn
	}
	for _, b := range g.blocks {
		drawn.Blocks = append(drawn.Blocks, r.pageBlock(g, b))
	}
	return drawn
}

func (r *Report) pageBlock(g *grid, b block) pageBlock {
	return pageBlock{b.meet, r.blockName(g, b), b.day, b.row, b.length, b.lane, b.lanes - 1, r.company(b.meet, g), r.linkedCompany(b.meet, g)}
}

// blockName leaves out what a block's place says: its week, and in a narrow one the grid's own class. It is empty if that is nothing.
func (r *Report) blockName(g *grid, b block) string {
	course := &r.view.Courses[r.meets[b.meet].Event]
	name := course.TitleInGrid
	if b.lanes > 1 && slices.Contains(course.Classes, g.resource) {
		name = strings.TrimPrefix(name, strings.Join(course.ClassNames, "+")+" ")
	}
	if name == course.Title {
		return ""
	}
	return name
}
