package report

import (
	"context"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/results"
	"github.com/bellsat/bellsat/xhstt"
)

// tab is a report open in headless Chromium.
type tab struct {
	*testing.T
	ctx context.Context
}

func startBrowser(t *testing.T) context.Context {
	options := append(slices.Clone(chromedp.DefaultExecAllocatorOptions[:]),
		chromedp.ExecPath(testenv.Program(t, "chromium")), chromedp.WSURLReadTimeout(time.Minute),
		chromedp.Flag("disable-component-update", true), chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND"),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0)) // as root, it starts no other way
	ctx, stopWaiting := context.WithTimeout(context.Background(), 3*time.Minute)
	t.Cleanup(stopWaiting)
	ctx, stopBrowser := chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(stopBrowser)
	ctx, closeTab := chromedp.NewContext(ctx)
	t.Cleanup(closeTab)
	return ctx
}

func open(ctx context.Context, t *testing.T, r *Report, width int64, hash string) tab {
	t.Helper()
	path := filepath.Join(t.TempDir(), "report.html")
	if err := os.WriteFile(path, written(t, r, HTML).Bytes(), 0o600); err != nil {
		t.Fatal(err)
	}
	page, address := tab{t, ctx}, url.URL{Scheme: "file", Path: path, Fragment: hash}
	page.do(chromedp.EmulateViewport(width, 800), chromedp.Navigate(address.String()))
	return page
}

func (page tab) do(steps ...chromedp.Action[chromedp.Void]) {
	page.Helper()
	if err := chromedp.Do(page.ctx, steps...); err != nil {
		page.Fatal(err)
	}
}

// expect waits for a script to give a value.
func (page tab) expect(script, want string) {
	page.Helper()
	for deadline := time.Now().Add(10 * time.Second); ; time.Sleep(20 * time.Millisecond) {
		got, err := chromedp.Run(page.ctx, chromedp.Evaluate[string]("String("+script+")"))
		if got == want && err == nil {
			return
		}
		if time.Now().After(deadline) {
			page.Fatalf("%s is %q, want %q (%v)", script, got, want, err)
		}
	}
}

// expectTexts waits for the visible elements that a selector finds to have some texts.
func (page tab) expectTexts(selector, want string) {
	page.Helper()
	page.expect(fmt.Sprintf("[...document.querySelectorAll(%q)].filter(e => e.checkVisibility()).map(e => e.textContent).join('|')", selector), want)
}

func (page tab) printedPages() int {
	page.Helper()
	pdf, err := chromedp.Run(page.ctx, chromedp.PrintToPDF(chromedp.PDFPreferCSSPageSize()))
	if err != nil {
		page.Fatal(err)
	}
	return len(regexp.MustCompile(`/Type /Page\b`).FindAll(pdf, -1))
}

func TestThePageInABrowser(t *testing.T) {
	const desk, phone = 1280, 360
	ctx, r := startBrowser(t), laidOut(t, school)
	r.Run = &Run{Trace: []results.Progress{{Seconds: 0.1, Hard: 9, Soft: 300}, {Seconds: 2, Hard: 3, Soft: 25}}}

	t.Run("a sentence leads to its grid", func(t *testing.T) {
		page := open(ctx, t, r, desk, "")
		page.expectTexts(".charts h2, .legend span", "Cost by constraint|Cost over time|Soft cost|Hard cost")
		page.expectTexts(".bar[href='#rule-3'], #rule-3 a", "LimitIdleTimes6|Teacher T4 has 2 idle periods on Tuesday: cost 6")
		page.do(chromedp.Click(chromedp.CSS("#rule-3 a")))
		page.expectTexts("h1, .focus", "T4|Idle|Idle")
		page.expectTexts(".block em, .slot.unavailable", "Unavailable|Clash|Clash|Unavailable")
	})
	t.Run("a double lesson is one block, in its colour", func(t *testing.T) {
		page := open(ctx, t, r, desk, "grid-0")
		page.expectTexts(".block b", "Maths|Art|Maths|Art|Music")
		page.expect("[...document.querySelectorAll('.week .block')].map(e => Math.round(e.offsetHeight / 60))", "2,1,1,1")
		page.expect("getComputedStyle(document.querySelector('.block')).backgroundColor", "rgb(0, 0, 128)")
	})
	t.Run("search ignores case and accents", func(t *testing.T) {
		page := open(ctx, t, r, desk, "")
		page.do(chromedp.SendKeys(chromedp.ID("search"), "CAFE"))
		page.expectTexts("nav section a span:first-child", "Café lab")
		page.do(chromedp.SendKeys(chromedp.ID("search"), kb.Enter))
		page.expectTexts("h1", "Café lab")
	})
	t.Run("it prints a timetable a page, and the violations", func(t *testing.T) {
		page := open(ctx, t, r, desk, "")
		all := page.printedPages()
		page.do(chromedp.SendKeys(chromedp.ID("search"), "nobody"))
		// The figures and charts fit on one page, so any more have violations.
		if overview := page.printedPages(); overview < 2 || all != overview+len(r.grids) {
			t.Errorf("the overview takes %d pages, and %d with %d grids", overview, all, len(r.grids))
		}
		for hash, want := range map[string]int{"grid-3": 1, "grid-1": 2, "school-0": 1} { // T4's violations overflow
			if got := open(ctx, t, r, desk, hash).printedPages(); got != want {
				t.Errorf("%s prints on %d pages, want %d", hash, got, want)
			}
		}
	})
	t.Run("equal clock times are level", func(t *testing.T) {
		page := open(ctx, t, preassigned(t, "late-wednesday.xml"), desk, "grid-2")
		page.expectTexts(".period", "08:00|09:00|10:00|11:00")
		page.expect("[...document.querySelectorAll('.block')].map(e => e.style.gridRowStart)", "2,4,4")
	})
	t.Run("a class sees its linked lessons", func(t *testing.T) {
		open(ctx, t, laidOut(t, setSchool), desk, "grid-0").expectTexts(".linked", "+ T4, Café lab")
	})
	t.Run("bars of one name differ", func(t *testing.T) {
		open(ctx, t, laidOut(t, namesakes), desk, "").expectTexts(".bar:is([href='#rule-3'], [href='#rule-4']) .name", "Tidy (LimitIdleTimes)|Tidy (OrderEvents)")
	})
	t.Run("the whole school has a row for each resource", func(t *testing.T) {
		page := open(ctx, t, r, desk, "")
		page.do(chromedp.Click(chromedp.CSS("nav a[href='#school-2']")))
		page.expectTexts("h1, thead tr:first-child th, tbody th", "Room|Monday|Tuesday|Café lab|Hall")
		page.expect("[...document.querySelectorAll('tbody b')].map(e => e.textContent + e.parentNode.cellIndex)", "Art8,Art2")
		page.do(chromedp.Click(chromedp.CSS("tbody a")))
		page.expectTexts("h1", "Café lab")
	})
	t.Run("names stay text, and fit a phone", func(t *testing.T) {
		for _, hash := range []string{"", "school-0", "grid-1-0"} {
			page := open(ctx, t, laidOut(t, hostileSchool), phone, hash)
			page.expectTexts("h1", words.OneLine(hostile))
			page.expect("[document.images.length, performance.getEntriesByType('resource').length, document.documentElement.scrollWidth <= innerWidth]", "0,0,true")
		}
	})
	t.Run("the rules' cost stands apart, on a phone too", func(t *testing.T) {
		page := open(ctx, t, ruledSchool(t), phone, "")
		page.expectTexts(".figures b", "3|25|1|35|22|5")
		page.expectTexts("#rule-17 h3", "<b>Runs</b>soft rule 21")
		page.expect("document.documentElement.scrollWidth <= innerWidth", "true")
	})
	t.Run("a large school draws only what is looked at", func(t *testing.T) {
		large := laidOut(t, func() (*xhstt.Instance, *xhstt.Solution) {
			instance, solution, _ := testenv.Best(t, testenv.Data(t, "xhstt2014", "DK-HG-12.xml.gz"))
			return instance, solution
		})
		open(ctx, t, large, desk, "grid-600").expect("['nav section a', '.week'].map(s => document.querySelectorAll(s).length)", "694,1")
	})
}
