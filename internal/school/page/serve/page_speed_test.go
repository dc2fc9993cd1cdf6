package serve_test

import (
	"fmt"
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/bellsat/bellsat/internal/testenv"
)

// BenchmarkPage times, within the browser, from an input event to the frame that shows its result.
func BenchmarkPage(b *testing.B) {
	s := start(b, b.TempDir())
	s.load("large.csv", string(testenv.LargeSchool(100, "C", "T")))
	s.act("solve", request{Seconds: 5})
	for s.state().School.Search != nil {
		time.Sleep(time.Second)
	}
	p := s.inBrowser()
	p.Find(".figures")
	times := map[string][]float64{}
	measure := func(name, event, shown string, cause func()) {
		p.Value(fmt.Sprintf(`void (window.took = new Promise(done => addEventListener(%q, e => {
			const look = () => requestAnimationFrame(() => (%s) ? setTimeout(() => done(performance.now() - e.timeStamp)) : look());
			look();
		}, {capture: true, once: true})))`, event, shown))
		cause()
		times[name] = append(times[name], must(strconv.ParseFloat(p.Value("window.took"), 64)))
	}
	view := func(name, link, shown string) {
		p.Find(link)
		measure(name, "click", fmt.Sprintf("document.querySelector(%q)", shown), func() { p.Click(link) })
	}
	for b.Loop() {
		view("whole-school", "nav a @Whole school", ".board .block")
		view("overview", "nav a @Overview", ".figures")
		view("week", "nav.long a", ".week .block")
		from := p.Middle(".week .block")
		p.Press(from)
		from.X += 10
		measure("colours", "pointermove", "document.querySelector('.target')", func() { p.DragTo(from) })
		p.Release(from)
		view("courses", "#to-data", ".line")
		p.Click(cellOf(1, 2))
		measure("keystroke", "keydown", "document.querySelector('.cursor:not(.resting)')", func() { p.Type("X") })
		measure("enter", "keydown", "document.querySelector('.cursor.resting')", func() { p.Type("\r") })
		p.settle()
		p.Click("#undo")
		p.settle()
		time.Sleep(time.Second)
		view("list", "#to-timetable", ".week .block")
	}
	for name, all := range times {
		slices.Sort(all)
		b.ReportMetric(all[len(all)/2], name+"-ms")
		b.ReportMetric(all[len(all)-1], name+"-worst-ms")
	}
}
