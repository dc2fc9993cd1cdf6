package report

import (
	"cmp"
	_ "embed" // for the template
	"fmt"
	"html/template"
	"io"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/roster"
)

//go:embed page.html
var pageText string

var page = template.Must(template.New("page").Parse(pageText))

type pageData struct {
	*Report
	Cost     string
	Tables   []pageTable
	Keys     []pageKey
	Plots    []pagePlot
	Sections []pageSection
}

type pageKey struct {
	Text, Meaning, Fill string
}

// pagePlot has one unit across for each column, and one up for each worker.
type pagePlot struct {
	Name, Fill, Cover, Demand string
	Peak, Height              int
}

type pageSection struct {
	roster.RuleCost
	Title, Strength string
	Violations      []roster.Violation
}

// WritePage writes the grid, any charts of cover against demand, and the violations in sentences.
func (r *Report) WritePage(w io.Writer) error {
	data := pageData{Report: r, Cost: roster.Decimal(r.Soft, r.Decimals), Tables: r.tables()}
	for kind, k := range r.Legend {
		data.Keys = append(data.Keys, pageKey{k.Text, strings.TrimSpace(k.Meaning + " " + k.Hours), r.fill(kind)})
	}
	for i := 0; r.Bars && i < len(r.Charts); i++ {
		chart := r.Charts[i]
		peak := max(slices.Max(chart.Demand), slices.Max(chart.Cover), 1)
		data.Plots = append(data.Plots, pagePlot{r.Legend[chart.Kind].Meaning, r.fill(chart.Kind), steps(chart.Cover, peak), steps(chart.Demand, peak), peak, min(18*peak, 120)})
	}
	for _, rule := range r.ByRule() {
		others := func(v roster.Violation) bool { return v.Rule != rule.Rule }
		title := cmp.Or(r.RuleTitles[rule.Rule], rule.Rule)
		data.Sections = append(data.Sections, pageSection{rule, title, strength(rule.Required), slices.DeleteFunc(slices.Clone(r.Violations), others)})
	}
	return page.Execute(w, data)
}

// steps is the path of a staircase.
func steps(values []int, peak int) string {
	var path strings.Builder
	fmt.Fprintf(&path, "M0 %d", peak)
	for i, value := range values {
		fmt.Fprintf(&path, "V%dH%d", peak-value, i+1)
	}
	fmt.Fprintf(&path, "V%d", peak)
	return path.String()
}
