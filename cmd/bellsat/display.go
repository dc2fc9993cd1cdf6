package main

import (
	"fmt"
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/base/printable"
	"github.com/bellsat/bellsat/internal/roster"
	"github.com/bellsat/bellsat/xhstt"
)

// display shows how a search is going. A failure to show it is no reason to
// stop, so its methods return no errors.
type display interface {
	show(best standing)
	warn(err error)
	clear()
}

// newDisplay draws a bar on a terminal, and prints plain lines elsewhere.
// Without a time limit the bar is a spinner.
func newDisplay(w io.Writer, limit time.Duration, quiet bool) display {
	file, isFile := w.(*os.File)
	if quiet || !isFile || !term.IsTerminal(int(file.Fd())) || os.Getenv("TERM") == "dumb" {
		return &lineDisplay{w: w, quiet: quiet}
	}
	length := int64(-1)
	if limit > 0 {
		length = max(limit.Milliseconds(), 1)
	}
	return &barDisplay{w, length, progressbar.NewOptions64(length,
		progressbar.OptionSetWriter(w),
		progressbar.OptionSetWidth(25),
		progressbar.OptionSetPredictTime(false),
		progressbar.OptionSetElapsedTime(false),
		progressbar.OptionShowDescriptionAtLineEnd(),
		progressbar.OptionSetSpinnerChangeInterval(0),
	)}
}

// standing is the best cost and the proved bound.
type standing struct {
	xhstt.Cost
	bound    int64
	decimals int // of the soft cost and the bound
}

func schoolStanding(result hybrid.Result) standing {
	return standing{Cost: result.Evaluation.Cost, bound: result.LowerBound}
}

func (s standing) number(cost int64) string { return roster.Decimal(cost, s.decimals) }

// proofWords says what is proved.
func (s standing) proofWords(status hybrid.Status) string {
	words := string(status)
	if s.bound > 0 && status != hybrid.Optimal && status != hybrid.Infeasible {
		words += ", lower bound " + s.number(s.bound)
		if gap := s.gap(); gap != nil {
			words += ", gap " + s.number(*gap)
		}
	}
	return words
}

// gap is how much less the soft cost could be. With a hard cost there is none.
func (s standing) gap() *int64 {
	if s.Hard > 0 {
		return nil
	}
	return new(s.Soft - s.bound)
}

func progressLine(best standing) string {
	line := fmt.Sprintf("%5.1f s  hard %d  soft %s", time.Since(processStart).Seconds(), best.Hard, best.number(best.Soft))
	if best.bound > 0 {
		line += "  bound " + best.number(best.bound)
		if gap := best.gap(); gap != nil {
			line += "  gap " + best.number(*gap)
		}
	}
	return line
}

type barDisplay struct {
	w      io.Writer
	length int64
	bar    *progressbar.ProgressBar
}

func (d *barDisplay) show(best standing) {
	d.bar.Describe(progressLine(best))
	elapsed := time.Since(processStart).Milliseconds()
	if d.length > 0 {
		// A full bar would stop redrawing.
		elapsed = min(elapsed, d.length-1)
	}
	_ = d.bar.Set64(elapsed)
}

func (d *barDisplay) warn(err error) {
	d.clear()
	fmt.Fprintln(d.w, "warning:", printable.Text(err.Error()))
}

func (d *barDisplay) clear() {
	_ = d.bar.Clear()
}

// lineDisplay prints a line for a better cost, once a second at most.
type lineDisplay struct {
	w     io.Writer
	quiet bool
	last  standing
	when  time.Time
}

func (d *lineDisplay) show(best standing) {
	if !d.quiet && best != d.last && time.Since(d.when) >= time.Second {
		d.last, d.when = best, time.Now()
		fmt.Fprintln(d.w, progressLine(best))
	}
}

func (d *lineDisplay) warn(err error) {
	fmt.Fprintln(d.w, "warning:", printable.Text(err.Error()))
}

func (d *lineDisplay) clear() {}
