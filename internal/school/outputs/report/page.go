package report

import (
	"cmp"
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
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/results"
	"github.com/bellsat/bellsat/xhstt"
)

// The page holds the timetable as data, and its script draws only what is looked at.
//
// The bundle is built from web/report.
//
//go:embed page
var pageFiles embed.FS

// pageData is what the script draws, as web/timetable/types.ts declares it.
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
	PeriodNames  []string           `json:"periodNames,omitempty"` // by time
	Breaks       map[int]string     `json:"breaks,omitempty"`      // by the row that they follow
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
	Week  string            `json:"week,omitempty"`
	Bare  string            `json:"bare"` // its name within that week
	Times []xhstt.TimeIndex `json:"times"`
	Rows  []int             `json:"rows"` // of those times
}

type pageMeet struct {
	Name     string          `json:"name"`
	Duration int             `json:"duration"`
	Fill     string          `json:"fill"`
	Ink      string          `json:"ink"`
	Start    xhstt.TimeIndex `json:"start"`
	// These are for where there is little space.
	Subject  string `json:"subject"`
	Classes  string `json:"classes,omitempty"`
	Teachers string `json:"teachers,omitempty"`
	Rooms    string `json:"rooms,omitempty"`
}

type pageSection struct {
	Name  string                `json:"name"`
	Kind  document.ResourceKind `json:"kind"`
	Grids []gridIndex           `json:"grids"`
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
	style, script := bundled("report.css"), bundled("report.js")
	// Should a name ever become markup, the browser still loads and runs nothing else.
	policy := fmt.Sprintf("default-src 'none'; img-src data:; style-src %s; script-src %s", digest(style), digest(script))
	return page.Execute(w, struct {
		Policy string
		Style  template.CSS
		Script template.JS
		Data   pageData
	}{policy, template.CSS(style), template.JS(script), r.pageData()})
}

// JSON returns what the page's script draws. Its meets are by event, and then by start.
func (r *Report) JSON() (json.RawMessage, error) { return json.Marshal(r.pageData()) }

// bundled has the line ends that a browser digests, whatever the checkout's are.
func bundled(name string) string {
	content, _ := pageFiles.ReadFile("page/" + name) // embedded
	return strings.ReplaceAll(string(content), "\r\n", "\n")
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
		drawn := pageDay{Name: d.Heading, Week: d.Week, Bare: d.Name, Times: d.Times}
		for _, time := range d.Times {
			drawn.Rows = append(drawn.Rows, r.placeOf(time).row)
		}
		data.Days = append(data.Days, drawn)
	}
	data.Breaks = map[int]string{}
	for _, time := range r.view.Times {
		data.PeriodNames = append(data.PeriodNames, time.Period)
		if time.Break != "" {
			data.Breaks[time.Row] = time.Break
		}
	}
	for _, meet := range r.meets {
		data.Meets = append(data.Meets, r.pageMeet(meet))
	}
	for index := range r.grids {
		data.Grids = append(data.Grids, r.pageGrid(&r.grids[index]))
	}
	for _, s := range r.sections() {
		data.Sections = append(data.Sections, pageSection{s.name, r.kindOf(s), s.grids})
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

func (r *Report) pageMeet(meet xhstt.Meet) pageMeet {
	l := r.view.Lesson(meet)
	var teachers []string
	for _, who := range meet.Resources {
		if who != xhstt.NoResource && r.view.Resources[who].Kind == document.TeacherKind {
			teachers = append(teachers, cmp.Or(r.view.Resources[who].Short, r.view.Resources[who].Name))
		}
	}
	subject := cmp.Or(l.Short, l.Subject, l.Title)
	if l.IsFrame() {
		subject = cmp.Or(l.TitleInGrid, l.Title)
	}
	return pageMeet{
		Name: r.eventName(meet.Event), Duration: meet.Duration, Fill: l.Colour.String(), Ink: l.Colour.Ink().String(), Start: meet.Start,
		Subject: subject, Classes: strings.Join(l.ClassNames, ", "), Teachers: strings.Join(teachers, ", "), Rooms: strings.Join(l.Rooms, ", "),
	}
}

// kindOf is empty for a section of no known kind.
func (r *Report) kindOf(s section) document.ResourceKind {
	if first := r.grids[s.grids[0]].resource; first != xhstt.NoResource {
		return r.view.Resources[first].Kind
	}
	return ""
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
