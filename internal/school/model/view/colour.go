package view

import (
	"fmt"
	"hash/crc32"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/image/colornames"

	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// Colour is 0xRRGGBB. An archive's own spelling never reaches a style.
type Colour uint32

// pale tells apart the lessons that have no colour of their own.
var pale = []Colour{0xd6e4fb, 0xfbe3cf, 0xd5f0dc, 0xe8dcf8, 0xf6eec6, 0xd0eff1, 0xf9dbe8, 0xe3e7cf, 0xdfe3ea, 0xdcdcfa}

var hexColour = regexp.MustCompile(`^#?([[:xdigit:]]{6}|[[:xdigit:]]{3})$`)

// ParseColour takes a CSS name or hexadecimal.
func ParseColour(text string) (Colour, bool) {
	if named, known := colornames.Map[strings.ToLower(text)]; known {
		return Colour(named.R)<<16 | Colour(named.G)<<8 | Colour(named.B), true
	}
	match := hexColour.FindStringSubmatch(text)
	if match == nil {
		return 0, false
	}
	digits := match[1]
	if len(digits) == 3 {
		digits = string([]byte{digits[0], digits[0], digits[1], digits[1], digits[2], digits[2]})
	}
	value, err := strconv.ParseUint(digits, 16, 24)
	return Colour(value), err == nil
}

// PaleColour is for what has a name, but no colour of its own.
func PaleColour(name string) Colour {
	return pale[crc32.ChecksumIEEE([]byte(name))%uint32(len(pale))]
}

// PaleColourAt is for the one at some position of a list, so that neighbours differ.
func PaleColourAt(position int) Colour { return pale[position%len(pale)] }

// eventColours gives events without a colour a pale one, the same for a whole course.
func eventColours(in *xhstt.Instance) []Colour {
	colours := make([]Colour, len(in.Events))
	for e, event := range in.Events {
		colours[e] = PaleColour(words.Name(event.Label))
	}
	for g, group := range in.EventGroups {
		for i := 0; group.Course && i < len(group.Events); i++ {
			colours[group.Events[i]] = PaleColourAt(g)
		}
	}
	for e, event := range in.Events {
		if own, valid := ParseColour(event.Color); valid {
			colours[e] = own
		}
	}
	return colours
}

func (c Colour) String() string {
	return fmt.Sprintf("#%06x", uint32(c))
}

// Ink returns the colour of text that reads well on c.
func (c Colour) Ink() Colour {
	red, green, blue := c>>16, c>>8&0xff, c&0xff
	if 299*red+587*green+114*blue < 115_000 {
		return 0xffffff
	}
	return 0x17202e
}
