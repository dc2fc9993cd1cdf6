package report

import (
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"html/template"
	"io"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/results"
	"github.com/bellsat/bellsat/xhstt"
)

// The page holds the timetable as data, and its script draws only what is looked at.
//
//go:embed page
var pageFiles embed.FS

// pageData is what the script draws, as page/types.d.ts declares it.
// Costs are strings, as JavaScript rounds large numbers.
type pageData struct {
	School       string             `json:"school"`
	Caption      string             `json:"caption"`
	Hard         int64              `json:"hard,string"`
	Soft         int64              `json:"soft,string"`
	Timed        int                `json:"timed"`
	Periods      int                `json:"periods"`
	Status       string             `json:"status,omitempty"`
	LowerBound   int64              `json:"lowerBound,string,omitempty"`
	Trace        []results.Progress `json:"trace,omitempty"`
	Times        []string           `json:"times,omitempty"`
	Rows         []string           `json:"rows,omitempty"`
	NamesInCells bool               `json:"namesInCells,omitempty"`
	Days         []pageDay          `json:"days,omitempty"`
	Meets        []pageMeet         `json:"meets,omitempty"`
	Grids        []pageGrid         `json:"grids"`
	Sections     []pageSection      `json:"sections"`
	Rules        []pageRule         `json:"rules,omitempty"`
	Ruled        *pageRuled         `json:"ruled,omitempty"`
}

// pageRuled is the cost under a school's own rules.
type pageRuled struct {
	Hard      int64 `json:"hard,string"`
	Soft      int64 `json:"soft,string"`
	TotalSoft int64 `json:"totalSoft,string"`
}

type pageDay struct {
	Name  string            `json:"name"`
	Times []xhstt.TimeIndex `json:"times"`
	Rows  []int             `json:"rows"` // of those times
}

type pageMeet struct {
	Name     string `json:"name"`
	Duration int    `json:"duration"`
	Fill     string `json:"fill"`
	Ink      string `json:"ink"`
}

type pageSection struct {
	Name  string      `json:"name"`
	Grids []gridIndex `json:"grids"`
}

type pageGrid struct {
	Name    string      `json:"name"`
	ID      string      `json:"id"`
	Kind    string      `json:"kind"`
	Marks   string      `json:"marks"` // a hexadecimal digit for each time
	Blocks  []pageBlock `json:"blocks,omitempty"`
	Untimed []meetIndex `json:"untimed,omitempty"`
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
	Line  string            `json:"line"`
	Cost  int64             `json:"cost,string"`
	Cell  string            `json:"cell,omitempty"`
	Grid  gridIndex         `json:"grid"`
	Meets []meetIndex       `json:"meets,omitempty"`
	Times []xhstt.TimeIndex `json:"times,omitempty"`
}

func (r *Report) writePage(w io.Writer) error {
	page, err := template.ParseFS(pageFiles, "page/page.html")
	if err != nil {
		return err
	}
	style, script := Style(), Drawing()+joined("main.js")
	// Should a name ever become markup, the browser still loads and runs nothing else.
	policy := fmt.Sprintf("default-src 'none'; img-src data:; style-src %s; script-src %s", digest(style), digest(script))
	return page.Execute(w, struct {
		Policy string
		Style  template.CSS
		Script template.JS
		Data   pageData
	}{policy, template.CSS(style), template.JS(script), r.pageData()})
}

// Style returns the page's style sheet.
func Style() string { return joined("screen.css", "print.css") }

// Drawing returns the page's scripts that draw a timetable, for other pages to build on.
func Drawing() string { return joined("data.js", "week.js", "school.js", "charts.js", "views.js") }

// JSON returns what those scripts draw. Its meets are by event, and then by start.
func (r *Report) JSON() (json.RawMessage, error) { return json.Marshal(r.pageData()) }

// joined has the line ends that a browser digests, whatever the checkout's are.
func joined(names ...string) string {
	var all []byte
	for _, name := range names {
		content, _ := pageFiles.ReadFile("page/" + name) // embedded
		all = append(all, content...)
	}
	return strings.ReplaceAll(string(all), "\r\n", "\n")
}

func digest(text string) string {
	sum := sha256.Sum256([]byte(text))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}

func (r *Report) pageData() pageData {
	data := pageData{School: r.view.Name, Caption: words.OneLine(r.Caption), Hard: r.cost.Hard, Soft: r.cost.Soft}
	data.Timed, data.Periods = r.periods()
	if r.Run != nil {
		data.Status, data.LowerBound, data.Trace = r.Run.Status, r.Run.LowerBound, r.Run.Trace
	}
	if r.ruled != nil {
		data.Ruled = &pageRuled{r.ruled.share.Hard, r.ruled.share.Soft, r.ruled.total.Soft}
	}
	data.Times, data.Rows, data.NamesInCells = r.timeTitles(), r.view.Rows, r.view.NamesInCells
	for _, d := range r.view.Days {
		drawn := pageDay{Name: d.Heading, Times: d.Times}
		for _, time := range d.Times {
			drawn.Rows = append(drawn.Rows, r.placeOf(time).row)
		}
		data.Days = append(data.Days, drawn)
	}
	for _, meet := range r.meets {
		fill := r.view.Courses[meet.Event].Colour
		data.Meets = append(data.Meets, pageMeet{r.eventName(meet.Event), meet.Duration, fill.String(), fill.Ink().String()})
	}
	for index := range r.grids {
		data.Grids = append(data.Grids, r.pageGrid(&r.grids[index]))
	}
	for _, s := range r.sections() {
		data.Sections = append(data.Sections, pageSection{s.name, s.grids})
	}
	for _, broken := range r.broken {
		rule := pageRule{Name: broken.title, Type: broken.Kind.String(), Hard: broken.Required, Own: broken.own, Cost: broken.cost}
		for _, f := range broken.findings {
			rule.Findings = append(rule.Findings, pageFinding{f.line(&broken), f.cost, f.cell, f.grid, f.meets, f.times})
		}
		data.Rules = append(data.Rules, rule)
	}
	return data
}

func (r *Report) timeTitles() (titles []string) {
	for _, time := range r.view.Times {
		titles = append(titles, time.Title)
	}
	return titles
}

func (r *Report) pageGrid(g *grid) pageGrid {
	marks := make([]byte, len(g.marks))
	for time, m := range g.marks {
		marks[time] = "0123456789abcdef"[m]
	}
	drawn := pageGrid{Name: g.name, ID: g.id, Kind: g.kind, Marks: string(marks), Untimed: r.untimed(g)}
	for _, b := range g.blocks {
		drawn.Blocks = append(drawn.Blocks, pageBlock{b.meet, r.blockName(g, b), b.day, b.row, b.length, b.lane, b.lanes - 1, r.company(b.meet, g), r.linkedCompany(b.meet, g)})
	}
	return drawn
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
