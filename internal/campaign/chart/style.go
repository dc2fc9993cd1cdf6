package chart

import (
	"fmt"
	"slices"
)

// Lines differ in colour, dashes and marker at once, so that they can be told apart in grey and by the colour-blind.
// The lists' lengths share no factor, so a style is long in coming again. Dark and light colours take turns.
var (
	colours = []string{"#000000", "#e69f00", "#0060a8", "#d98cb3", "#7a1f00", "#56b4e9", "#00805c", "#6a3d9a"}
	dashes  = []string{"none", "7 3", "2 3", "10 3 2 3", "4 4", "13 4", "7 3 2 3 2 3"}
	// Each is a path from the point that it marks.
	markers = []string{
		"m-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0 -7 0",
		"m-3.2 -3.2h6.4v6.4h-6.4z",
		"m0 -4.5l4.2 7.5h-8.4z",
		"m0 -4.6l4.6 4.6l-4.6 4.6l-4.6 -4.6z",
		"m0 4.5l4.2 -7.5h-8.4z",
	}
)

// style is the number of a line's look.
type style int

func (s style) colour() string { return colours[int(s)%len(colours)] }

// inOwnColours moves a style on if an earlier one has its colour, as long as there are colours for all.
func inOwnColours(wanted []int) (styles []int) {
	if len(wanted) > len(colours) {
		return wanted
	}
	for _, own := range wanted {
		for slices.ContainsFunc(styles, func(other int) bool { return style(other).colour() == style(own).colour() }) {
			own++
		}
		styles = append(styles, own)
	}
	return styles
}

func (c *canvas) stroke(s style, path string) {
	c.add(`<path d="%s" fill="none" stroke="%s" stroke-width="1.8" stroke-dasharray="%s"/>`, path, s.colour(), dashes[int(s)%len(dashes)])
}

// mark draws hollow markers once the shapes have run out.
func (c *canvas) mark(s style, at Point) {
	fill := s.colour()
	if int(s)/len(markers)%2 == 1 {
		fill = "#ffffff"
	}
	path := fmt.Sprintf("M%.1f %.1f%s", at.X, at.Y, markers[int(s)%len(markers)])
	c.add(`<path d="%s" fill="%s" stroke="%s" stroke-width="1.2"/>`, path, fill, s.colour())
}
