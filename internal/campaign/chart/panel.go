package chart

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

const centred = `text-anchor="middle"`

func (c *canvas) panel(p Panel, corner Point) {
	left, right := corner.X+78, corner.X+panelWidth-12
	top, bottom := corner.Y+32, corner.Y+panelHeight-50
	middle := Point{(left + right) / 2, (top + bottom) / 2}
	c.text(Point{middle.X, top - 10}, centred+` font-weight="bold"`, shortened(p.Title, right-left+20))
	if slices.ContainsFunc(p.Lines, func(line []Point) bool { return len(line) > 0 }) {
		x, y := p.X.between(left, right), p.Y.between(bottom, top)
		c.grid(x, y)
		c.text(Point{middle.X, bottom + 37}, centred, p.X.Label)
		c.text(Point{}, fmt.Sprintf(`%s transform="translate(%.1f %.1f) rotate(-90)"`, centred, corner.X+24, middle.Y), p.Y.Label)
		c.lines(p, x, y)
		return
	}
	c.frame(left, top, right, bottom)
	c.text(middle, centred+` fill="#555555"`, p.Empty)
}

func (c *canvas) frame(left, top, right, bottom float64) {
	c.add(`<path d="M%.1f %.1fH%.1fV%.1fH%.1fz" fill="none" stroke="#888888"/>`, left, top, right, bottom, left)
}

func (c *canvas) grid(x, y ruler) {
	var path strings.Builder
	for _, tick := range x.ticks {
		fmt.Fprintf(&path, "M%.1f %.1fV%.1f", x.at(tick), y.from, y.to)
		c.text(Point{x.at(tick), y.from + 18}, centred+` font-size="12"`, tickText(tick))
	}
	for _, tick := range y.ticks {
		fmt.Fprintf(&path, "M%.1f %.1fH%.1f", x.from, y.at(tick), x.to)
		c.text(Point{x.from - 7, y.at(tick) + 4}, `text-anchor="end" font-size="12"`, tickText(tick))
	}
	c.add(`<path d="%s" stroke="#e8e8e8"/>`, path.String())
	c.frame(x.from, y.to, x.to, y.from)
}

func (c *canvas) lines(p Panel, x, y ruler) {
	if p.Level != nil {
		c.add(`<path d="M%.1f %.1fH%.1f" stroke="#d0d0d0" stroke-width="5"/>`, x.from, y.at(*p.Level), x.to)
	}
	for i, line := range p.Lines {
		if len(line) == 0 {
			continue
		}
		placed := place(line, x, y)
		if !p.IsStepped {
			dodge(placed, i, len(p.Lines))
		}
		c.stroke(c.style(i), pathThrough(placed, p.IsStepped))
		for _, at := range markedPoints(placed, p.IsStepped, float64(i)/float64(len(p.Lines))) {
			c.mark(c.style(i), at)
		}
	}
}

// dodge moves one of so many lines a few pixels aside, so that markers which coincide all show.
func dodge(placed []Point, line, lines int) {
	const widest, gap = 12, 3
	for n := range placed {
		placed[n].X += (float64(line) - float64(lines-1)/2) * min(gap, widest/float64(lines))
	}
}

// place keeps, after the first point, only the last of those within half a pixel, since a trace may have thousands.
func place(line []Point, x, y ruler) []Point {
	var placed []Point
	for _, point := range line {
		at := Point{x.at(point.X), y.at(point.Y)}
		if last := len(placed) - 1; last > 0 && math.Floor(2*at.X) == math.Floor(2*placed[last].X) {
			placed = placed[:last]
		}
		placed = append(placed, at)
	}
	return placed
}

func pathThrough(points []Point, isStepped bool) string {
	format := "L%.1f %.1f"
	if isStepped {
		format = "H%.1fV%.1f"
	}
	var path strings.Builder
	fmt.Fprintf(&path, "M%.1f %.1f", points[0].X, points[0].Y)
	for _, point := range points[1:] {
		fmt.Fprintf(&path, format, point.X, point.Y)
	}
	return path.String()
}

// markedPoints spaces the markers out. Along steps, each line has a shift of its own, from 0 to 1, so that lines which coincide all show.
// The last step is always marked, and the first is not if it is so near that it could be taken for the last.
func markedPoints(points []Point, isStepped bool, shift float64) []Point {
	const leastGap, stepGap = 8, 80
	marked := []Point{points[0]}
	if !isStepped {
		for _, point := range points {
			if point.X-marked[len(marked)-1].X >= leastGap {
				marked = append(marked, point)
			}
		}
		return marked
	}
	last := points[len(points)-1]
	if last.X-points[0].X < stepGap {
		return []Point{last}
	}
	for i, point := range points[1:] {
		before := points[i]
		for n := math.Ceil(before.X/stepGap - shift); (n+shift)*stepGap < point.X; n++ {
			marked = append(marked, Point{(n + shift) * stepGap, before.Y})
		}
	}
	marked = slices.DeleteFunc(marked, func(at Point) bool { return last.X-at.X < 2*leastGap })
	return append(marked, last)
}
