// Package chart draws panels of lines under one legend, as SVG.
package chart

import (
	"encoding/xml"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/rivo/uniseg"

	"github.com/bellsat/bellsat/internal/base/printable"
)

// Chart is a figure. Its texts may be anyone's, and stay text.
type Chart struct {
	Title  string
	Notes  []string // below the title, a line each
	Legend []string
	// Styles numbers the look of each entry of the legend. Without it, they take the looks in order.
	Styles []int
	Panels []Panel
}

// Panel is one pair of axes.
type Panel struct {
	Title string
	X, Y  Axis
	// Lines has one for each entry of the legend, with X ascending. Any may be empty.
	Lines [][]Point
	// IsStepped holds each Y until the next point. Otherwise points are joined straight.
	IsStepped bool
	// Level, if set, is a Y to compare with.
	Level *float64
	// Empty is shown if no line has a point.
	Empty string
}

// Point is in the units of a panel's axes.
type Point struct{ X, Y float64 }

// Lengths, in pixels.
const (
	panelWidth, panelHeight = 380, 280
	panelsInRow             = 3
	margin                  = 16
	lineHeight              = 20
	letterWidth             = 7.2 // generous, since the reader's font is unknown
)

type canvas struct {
	strings.Builder
	styles []int
}

func (c *canvas) style(line int) style {
	if line < len(c.styles) {
		return style(c.styles[line])
	}
	return style(line)
}

func (c *canvas) add(format string, values ...any) { fmt.Fprintf(c, format+"\n", values...) }

func escaped(text string) string {
	var safe strings.Builder
	_ = xml.EscapeText(&safe, []byte(printable.Text(text))) // a builder takes any write
	return safe.String()
}

func (c *canvas) text(at Point, attributes, text string) {
	c.add(`<text x="%.1f" y="%.1f" %s>%s</text>`, at.X, at.Y, attributes, escaped(text))
}

func widthOf(text string) float64 {
	return letterWidth * float64(uniseg.StringWidth(printable.Text(text)))
}

// shortened takes the middle out of a text that is too wide, since names tend to differ at their ends.
func shortened(text string, width float64) string {
	letters := []rune(text)
	for kept := len(letters) / 2; kept > 0 && widthOf(text) > width; kept-- {
		text = string(letters[:kept]) + "…" + string(letters[len(letters)-kept:])
	}
	return text
}

// Write gives the same bytes for the same chart.
func (c Chart) Write(w io.Writer) error {
	across := min(max(len(c.Panels), 2), panelsInRow)
	width := float64(across*panelWidth + margin)
	body := canvas{styles: inOwnColours(c.Styles)}
	y := float64(margin + 14)
	body.text(Point{margin, y}, `font-size="17" font-weight="bold"`, c.Title)
	for _, note := range c.Notes {
		y += lineHeight
		body.text(Point{margin, y}, `fill="#444444"`, shortened(note, width*1.1))
	}
	y = body.legend(c.Legend, y+lineHeight+2, width) + lineHeight/2
	for row := range slices.Chunk(c.Panels, across) {
		for i, panel := range row {
			body.panel(panel, Point{float64(i * panelWidth), y})
		}
		y += panelHeight
	}
	_, err := fmt.Fprintf(w, `<svg xmlns="http://www.w3.org/2000/svg" width="%.0[1]f" height="%.0[2]f" viewBox="0 0 %.0[1]f %.0[2]f" `+
		`role="img" font-family="Helvetica, Arial, sans-serif" font-size="13">
<title>%[3]s</title>
<rect width="100%%" height="100%%" fill="#ffffff"/>
%[4]s</svg>
`, width, y, escaped(c.Title), body.String())
	return err
}

// legend returns the height at which its last row is.
func (c *canvas) legend(names []string, y, width float64) float64 {
	const sample, gap = 44, 18
	x := float64(margin)
	for i, name := range names {
		name = shortened(name, width-2*margin-sample-gap)
		needed := sample + widthOf(name) + gap
		if x > margin && x+needed > width {
			x, y = margin, y+lineHeight
		}
		c.stroke(c.style(i), fmt.Sprintf("M%.1f %.1fh%d", x, y, sample))
		c.mark(c.style(i), Point{x + sample/2, y})
		c.text(Point{x + sample + 5, y + 4.5}, `text-anchor="start"`, name)
		x += needed
	}
	return y
}
