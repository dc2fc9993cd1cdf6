package results

import (
	"fmt"
	"io"
	"math"
	"slices"

	"github.com/bellsat/bellsat/internal/campaign/chart"
	"github.com/bellsat/bellsat/xhstt"
)

// earliest is where a logarithmic axis of time begins at the soonest. Before it, a process has hardly started.
const earliest = 0.01

const (
	outsideNote = "An outside solver's timetable and claim count from when it ends, and a proof from when Bellsat has confirmed it."
	bandNote    = "The grey band is the best known cost, or else the best run's. A line begins once its hard cost is that low."
)

// plot is what both figures are drawn from.
type plot struct {
	fields   []*field
	settings []Setting
	ends     map[Setting]float64 // how long each had, or took if that is more
}

func newPlot(title string, runs []*Run) (plot, chart.Chart) {
	p := plot{ends: map[Setting]float64{}}
	var seeds seeding
	runs = seeds.evenRuns(runs, func(Setting) Setting { return Setting{} })
	p.fields, p.settings = intoFields(runs)
	for _, run := range runs {
		p.ends[run.Setting] = max(p.ends[run.Setting], run.Setting.Seconds, run.Seconds)
	}
	legend, shared := titlesOf(p.settings)
	note := count(len(p.fields), "instance") + ", " + seeds.median()
	if shared != "" {
		note += "; " + shared
	}
	notes := append([]string{note + "."}, seeds.warnings()...)
	if hasOutside(p.settings) {
		notes = append(notes, outsideNote, "It is stopped when ours would be, and chooses its own threads.")
	}
	notes = slices.Concat(notes, goalNotes(p.settings), editionNotes(intoSeries(runs)))
	return p, chart.Chart{Title: title, Notes: notes, Legend: legend, Styles: stylesOf(p.settings, runs)}
}

// stylesOf keeps each setting's own, unless runs from elsewhere have taken it.
func stylesOf(settings []Setting, runs []*Run) (styles []int) {
	for _, setting := range settings {
		style := runs[slices.IndexFunc(runs, func(run *Run) bool { return run.Setting == setting })].style
		for slices.Contains(styles, style) {
			style++
		}
		styles = append(styles, style)
	}
	return styles
}

// WriteAnytime draws, as SVG, a line for each setting: its mean score over time, and then each instance's cost.
func WriteAnytime(w io.Writer, runs []*Run) error {
	p, figure := newPlot("Cost over time", runs)
	figure.Notes = append(figure.Notes, bandNote)
	figure.Panels = []chart.Panel{p.scorePanel()}
	var all [][]chart.Point
	for _, f := range p.fields {
		panel := p.costPanel(f)
		figure.Panels, all = append(figure.Panels, panel), append(all, panel.Lines...)
	}
	seconds := timeAxis(all, func(at chart.Point) float64 { return at.X })
	for i := range figure.Panels {
		figure.Panels[i].X = seconds
	}
	return figure.Write(w)
}

func timeAxis(lines [][]chart.Point, seconds func(chart.Point) float64) chart.Axis {
	axis := chart.Axis{Label: "seconds", Scale: chart.Log, Min: never, Max: earliest}
	for _, point := range slices.Concat(lines...) {
		axis.Min, axis.Max = min(axis.Min, seconds(point)), max(axis.Max, seconds(point))
	}
	// A run that overshoots its limit a little should not get the axis a further tick.
	const overshoot = 1.1
	axis.Max /= overshoot
	axis.Min = max(min(axis.Min, axis.Max), earliest)
	return axis
}

// courseOf leaves out the steps whose hard cost is above the target's, since their soft costs say nothing.
func (f *field) courseOf(setting Setting) course {
	if f.target == nil {
		return nil
	}
	return slices.DeleteFunc(f.series[setting].medianCourse(), func(s step) bool { return s.cost.Hard > f.target.Hard })
}

// heldUntil draws a line on to the end of its setting's time.
func heldUntil(end float64, line []chart.Point) []chart.Point {
	if len(line) == 0 {
		return nil
	}
	return append(line, chart.Point{X: end, Y: line[len(line)-1].Y})
}

// scorePanel is over the instances that every setting has, so that its lines can be compared.
func (p plot) scorePanel() chart.Panel {
	fields := slices.DeleteFunc(slices.Clone(p.fields), func(f *field) bool { return !f.hasAll(p.settings) })
	panel := chart.Panel{
		Title: "Mean score over " + count(len(fields), "instance"), IsStepped: true, Empty: "no timetable",
		Y: chart.Axis{Label: "score", Max: 1},
	}
	if len(fields) == 0 {
		panel.Title, panel.Empty = "Mean score", "no instance has every setting"
	}
	for _, setting := range p.settings {
		var courses []course
		for _, f := range fields {
			courses = append(courses, f.courseOf(setting))
		}
		var line []chart.Point
		for _, moment := range momentsOf(courses) {
			mean := 0.0
			for i, f := range fields {
				if cost := courses[i].at(moment); cost != noCost {
					mean += score(cost, *f.target) / float64(len(fields))
				}
			}
			line, panel.Y.Max = append(line, chart.Point{X: moment, Y: mean}), max(panel.Y.Max, mean)
		}
		panel.Lines = append(panel.Lines, heldUntil(p.ends[setting], line))
	}
	return panel
}

func (p plot) costPanel(f *field) chart.Panel {
	const widestLinear = 20 // the ratio of the highest cost to the lowest
	panel := chart.Panel{Title: f.name, IsStepped: true, Empty: "no timetable"}
	if f.target == nil {
		return panel
	}
	soft := func(cost xhstt.Cost) float64 { return float64(cost.Soft) / math.Pow10(f.decimals) }
	level := soft(*f.target)
	panel.Level, panel.Y = &level, chart.Axis{Label: "soft cost", Scale: chart.Whole, Min: level, Max: level}
	panel.Empty = fmt.Sprint("no timetable of hard cost ", f.target.Hard)
	if f.target.Hard > 0 {
		panel.Y.Label += fmt.Sprint(" at hard cost ", f.target.Hard, " or less")
	}
	for _, setting := range p.settings {
		var line []chart.Point
		for _, s := range f.courseOf(setting) {
			line = append(line, chart.Point{X: s.seconds, Y: soft(s.cost)})
			panel.Y.Min, panel.Y.Max = min(panel.Y.Min, soft(s.cost)), max(panel.Y.Max, soft(s.cost))
		}
		panel.Lines = append(panel.Lines, heldUntil(p.ends[setting], line))
	}
	if panel.Y.Max > widestLinear*(panel.Y.Min+1) {
		panel.Y.Scale = chart.LogFromZero
	}
	return panel
}

// WriteCactus draws, as SVG, how many instances each setting has solved within each time.
// It has a panel for each meaning of solved: hard cost 0, the best known cost, a proof, and with outside solvers a claim too.
func WriteCactus(w io.Writer, runs []*Run) error {
	p, figure := newPlot("Instances solved", runs)
	figure.Notes = append(figure.Notes, "Lower and further right is better. Without a best known cost, the best run's stands in.")
	figure.Panels = p.cactusPanels()
	var all [][]chart.Point
	for _, panel := range figure.Panels {
		all = append(all, panel.Lines...)
	}
	seconds := timeAxis(all, func(at chart.Point) float64 { return at.Y })
	for i := range figure.Panels {
		figure.Panels[i].Y = seconds
	}
	return figure.Write(w)
}

func (p plot) cactusPanels() []chart.Panel {
	panels := []chart.Panel{
		p.cactusPanel("Hard cost 0", func(_ *field, s series) float64 {
			return s.medianCourse().reaches(xhstt.Cost{Soft: math.MaxInt64})
		}),
		p.cactusPanel("Best known cost", func(f *field, s series) float64 {
			if f.target == nil {
				return never
			}
			return s.medianCourse().reaches(*f.target)
		}),
		p.cactusPanel("Proved optimal", func(_ *field, s series) float64 { return s.medianTime((*Run).proofTime) }),
	}
	if !hasOutside(p.settings) {
		return panels
	}
	return append(panels, p.cactusPanel("Proved or claimed optimal", func(f *field, s series) float64 { return s.medianTime(f.claimTime) }))
}

func (p plot) cactusPanel(title string, solvedAt func(*field, series) float64) chart.Panel {
	panel := chart.Panel{Title: title, Empty: "none", X: chart.Axis{Label: "instances", Scale: chart.Whole, Max: float64(len(p.fields))}}
	for _, setting := range p.settings {
		var times []float64
		for _, f := range p.fields {
			if s := f.series[setting]; s != nil {
				times = append(times, solvedAt(f, s))
			}
		}
		slices.Sort(times)
		var line []chart.Point
		for i, seconds := range times {
			if seconds != never {
				line = append(line, chart.Point{X: float64(i + 1), Y: seconds})
			}
		}
		panel.Lines = append(panel.Lines, line)
	}
	return panel
}
