package serve_test

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/bellsat/bellsat/internal/testenv"
)

type tab struct {
	*testing.T
	ctx context.Context
}

func newTab(t *testing.T) tab {
	t.Helper()
	options := append(slices.Clone(chromedp.DefaultExecAllocatorOptions[:]),
		chromedp.ExecPath(testenv.Program(t, "chromium")), chromedp.WSURLReadTimeout(time.Minute),
		chromedp.Flag("disable-component-update", true), chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0)) // as root, it starts no other way
	ctx, stopWaiting := context.WithTimeout(context.Background(), 4*time.Minute)
	t.Cleanup(stopWaiting)
	ctx, stopBrowser := chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(stopBrowser)
	ctx, closeTab := chromedp.NewContext(ctx)
	t.Cleanup(closeTab)
	return tab{t, ctx}
}

func (page tab) do(steps ...chromedp.Action[chromedp.Void]) {
	page.Helper()
	if err := chromedp.Do(page.ctx, steps...); err != nil {
		page.Fatal(err)
	}
}

func (page tab) value(script string) string {
	page.Helper()
	got, err := chromedp.Run(page.ctx, chromedp.Evaluate[string]("String(("+script+"))"))
	if err != nil {
		return err.Error()
	}
	return got
}

// expect waits for a script to give a value.
func (page tab) expect(script, want string) {
	page.Helper()
	for deadline := time.Now().Add(20 * time.Second); page.value(script) != want; time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			page.Fatalf("%s is %q, want %q; the page says %q", script, page.value(script), want, page.value("byId('failure').textContent"))
		}
	}
}

func (page tab) await(selector string) string {
	page.Helper()
	element := fmt.Sprintf("document.querySelector(%q)", selector)
	page.expect(element+"?.checkVisibility()", "true")
	return element
}

func (page tab) click(selector string) {
	page.Helper()
	page.value(page.await(selector) + ".click()")
}

func (page tab) mouse(kind input.DispatchMouseEventType, selector string) {
	page.Helper()
	var x, y float64
	must(fmt.Sscan(page.value("(b => `${b.x + b.width / 2} ${b.y + 12}`)("+page.await(selector)+".getBoundingClientRect())"), &x, &y))
	page.do(chromedp.MouseEvent(kind, x, y, chromedp.ButtonLeft, chromedp.ClickCount(1)))
}

func (page tab) dropFile(name, content string) {
	page.value(fmt.Sprintf(`(t => { t.items.add(new File([%q], %q)); window.dispatchEvent(new DragEvent("drop", {dataTransfer: t})) })(new DataTransfer())`, content, name))
}

// photograph keeps a screenshot, if BELLSAT_SCREENSHOTS names a folder.
func (page tab) photograph(name string) {
	if folder := os.Getenv("BELLSAT_SCREENSHOTS"); folder != "" {
		must(0, os.WriteFile(filepath.Join(folder, name+".png"), must(chromedp.Run(page.ctx, chromedp.CaptureScreenshot())), 0o600))
	}
}

func (page tab) open(s site) {
	page.do(chromedp.EmulateViewport(1280, 780), chromedp.Navigate(s.root+"/?"+s.token))
}

// stopAt ends a search, once a script is true.
func (page tab) stopAt(until string) {
	page.Helper()
	page.await("#stop")
	page.expect(until, "true")
	page.value("byId('stop').click()")
	page.await("#solve")
}

// changes tests whether a period is open to the held lesson, and has no other of its course to swap with.
const changes = `(t => !t.matches(".barred") && !held.grid.blocks.some(b => b.day === +t.dataset.day && covers(b, +t.dataset.row) && data.meets[b.meet].name === data.meets[held.lesson].name))`

const lessons = "Class,Subject,Teacher,Periods\n7A,<b>Art</b>,Kim,4\n7A,Maths,Lee,6\n7B,Maths,Lee,3\n"

func TestFromAFileToATimetableAndBack(t *testing.T) {
	folder, page := t.TempDir(), newTab(t)
	first := start(t, folder)
	page.open(first)
	page.await(".drop")
	page.photograph("welcome")
	page.dropFile("small.csv", lessons+"7B,Art,Kim,four\n")
	page.expect("byId('failure').textContent.includes('Lessons!D5')", "true")
	page.dropFile("small.csv", lessons)
	page.click("#solve")
	page.expect("state.school.hard + ' ' + Boolean(state.school.search)", "0 false")

	page.click(`a[href="#grid-0"]`)
	page.expect(page.await(".week")+".textContent.includes('<b>Art</b>')", "true")
	const drawn = "JSON.stringify(grids[0].blocks)"
	before := page.value(drawn)
	page.value(page.await(`[data-meet="0"]`) + ".focus()")
	page.do(chromedp.KeyEvent(kb.Enter))
	page.expect("document.activeElement.matches('.target.here')", "true")
	for _, key := range []string{kb.ArrowRight, kb.ArrowDown, kb.ArrowUp, kb.ArrowLeft, kb.ArrowLeft, kb.ArrowDown, kb.ArrowRight, kb.ArrowRight, kb.ArrowRight, kb.ArrowUp} {
		if page.value(changes+"(document.activeElement)") != "true" {
			page.do(chromedp.KeyEvent(key))
		}
	}
	page.do(chromedp.KeyEvent(kb.Enter))
	page.await("#moved")
	page.click("#undo")
	page.expect(drawn, before)
	page.click("#redo")
	page.expect("state.school.redo", "undefined")
	page.value(page.await(`[data-meet="1"]`) + ".focus()")
	page.do(chromedp.KeyEvent("p"))
	page.await(".pinned")
	moved := page.value(drawn)

	// The next server finds the work on the disk.
	first.stop()
	page.open(start(t, folder))
	page.expect("state.school?.pinned + "+drawn, "1"+moved)
	page.dropFile("small.csv", lessons+"7B,Art,Kim,2\n")
	page.click(".edition")
	page.expect("data.periods - data.timed + ' ' + "+drawn, "2 "+moved)

	// Lee has nine periods of ten, so cannot be absent for a day.
	page.click(`a[href="#grid-2"]`)
	page.click("#absence")
	page.click(".absence button")
	// The second click comes before the answer to the first.
	page.value(page.await("#save-absence") + ".click(), byId('replan').click()")
	page.stopAt("data.timed > 13")
	page.click(`nav a[href="#"]`)
	page.await(".chips a")
	page.photograph("why")
	page.click(".chips a")
	page.await(".block.focus")
}

func TestSchoolsEditionsAndHistory(t *testing.T) {
	s, page := start(t, t.TempDir()), newTab(t)
	s.load("school.csv", lessons)
	s.solve()
	page.open(s)
	page.click(`a[href="#grid-2"]`)
	page.click("#absence")
	page.click(".absence button")

	// Meanwhile another tab takes an edition in which Lee has another number, and loses a course.
	s.load("school.csv", "Class,Subject,Teacher,Periods\n7B,Maths,Lee,3\n7A,Maths,Lee,6\n")
	s.act("answer", request{Offer: s.state().Offer.ID, School: 1})
	page.value("byId('save-absence').click()")
	page.expect("byId('failure').textContent.includes('nothing was changed')", "true")
	page.expect("JSON.stringify(state.school.absences) + document.querySelector('h1').textContent", "{}Lee")
	page.click("#undo")
	page.expect("data.timed", "13")

	page.dropFile("school.csv", strings.ReplaceAll(lessons, "Kim,4", "Kay,2"))
	page.expect(page.await(".loss")+".textContent.includes('the course now has 2 periods')", "true")
	page.photograph("edition")
	page.click("#close")
	page.expect("state.offer + ' ' + data.timed", "undefined 13")
	page.dropFile("school.csv", "Class,Subject,Teacher,Periods\n1x,Sums,Noor,2\n")
	page.click("#another.primary")
	page.expect("data.school + ' ' + state.school.isBlank", "school (2) true")
	page.click("#rename")
	page.do(chromedp.KeyEvent("Infants" + kb.Enter))
	page.expect("data.school", "Infants")
	page.click("#open")
	page.await("#saved")
	page.photograph("schools")
	page.click(`[data-school="1"] .primary`)
	page.expect("data.school + ' ' + data.timed", "school 13")

	page.click("#clear")
	page.expect("data.timed", "0")
	page.click("#history")
	page.await(".steps .undone")
	page.photograph("history")
	page.click(".steps .undone button")
	page.expect("data.timed + ' ' + data.periods", "9 9")
}

func TestDraggingAndReplanningAnExample(t *testing.T) {
	page := newTab(t)
	page.open(start(t, t.TempDir()))
	page.click("#try-college")
	page.await("#solve")
	page.value("byId('seconds').selectedOptions[0].value = 4")
	page.click("#solve")
	page.await("#stop")
	page.await("#solve")
	page.expect("state.school.hard", "0")
	page.photograph("overview")
	page.click(`a[href="#grid-0"]`)
	page.value(`document.querySelector('[data-meet="' + grids[0].blocks.find(block => data.meets[block.meet].name === "7A Music").meet + '"]').id = "lesson"`)
	page.mouse(input.DispatchMouseEventTypeMousePressed, "#lesson")
	page.await(".target.here")
	const target = "#chosen"
	page.value(`[...document.querySelectorAll(".target")].filter(` + changes + `).sort((a, b) => a.matches(".breaks") - b.matches(".breaks"))[0].id = "chosen"`)
	page.mouse(input.DispatchMouseEventTypeMouseMoved, target)
	page.await(".carried")
	page.photograph("drag")
	breaks := page.value(page.await(target) + ".matches('.breaks')")
	page.mouse(input.DispatchMouseEventTypeMouseReleased, target)
	page.await(".block.moved")
	page.expect("state.school.hard > 0", breaks)
	page.click("#undo")
	page.expect("state.school.redo?.startsWith('Move 7A Music')", "true")
	page.click("#absence")
	page.value(page.await(".absence") + ".querySelectorAll('input')[1].click()")
	page.photograph("absence")
	page.click("#save-absence")
	page.expect("state.school.absences[0]", "7")
	page.click("#replan")
	page.stopAt("state.school.hard === '0'")
	page.click("#downloads")
	page.await("#download-zip")
	page.photograph("downloads")
}
