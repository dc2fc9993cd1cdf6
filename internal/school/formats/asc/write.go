package asc

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/school/model/document"
)

// writtenCard is one period of a lesson, in all the weeks that have it alike.
type writtenCard struct {
	XMLName xml.Name `xml:"card"`
	Lesson  string   `xml:"lessonid,attr"`
	Rooms   string   `xml:"classroomids,attr"`
	Period  string   `xml:"period,attr"`
	Weeks   string   `xml:"weeks,attr"`
	Terms   string   `xml:"terms,attr"`
	Days    string   `xml:"days,attr"`
}

// WriteWith writes the file as it was read, with a draft of its school in place of its cards.
func (f *File) WriteWith(w io.Writer, draft document.Draft) error {
	given := f.School.ASc
	start, end, err := findCards(given)
	if err != nil {
		return err
	}
	lineEnd := "\n"
	if strings.Contains(given, "\r\n") {
		lineEnd = "\r\n"
	}
	var text bytes.Buffer
	text.WriteString(given[:start] + `<cards options="canadd,export:silent" columns="lessonid,period,days,weeks,terms,classroomids">` + lineEnd)
	for _, c := range f.cardsOf(draft) {
		element, err := xml.Marshal(c)
		if err != nil {
			return err
		}
		text.WriteString("    " + strings.TrimSuffix(string(element), "></card>") + "/>" + lineEnd)
	}
	text.WriteString("  </cards>" + given[end:])
	_, err = text.WriteTo(w)
	return err
}

// findCards returns where the section is, or else where it would be.
func findCards(text string) (start, end int64, err error) {
	decoder := xml.NewDecoder(strings.NewReader(text))
	decoder.Strict = false // entities that the file defines stay as they are
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	for depth := 0; err == nil; {
		var token xml.Token
		start = decoder.InputOffset()
		token, err = decoder.Token()
		switch element := token.(type) {
		case xml.StartElement:
			if depth++; depth == 2 && element.Name.Local == "cards" {
				err = decoder.Skip()
				return start, decoder.InputOffset(), err
			}
		case xml.EndElement:
			if depth--; depth == 0 {
				return start, start, nil
			}
		}
	}
	return 0, 0, errors.Join(errors.New("the school's aSc file is damaged"), err)
}

func mask(length, position int) string {
	return strings.Repeat("0", position) + "1" + strings.Repeat("0", length-position-1)
}

func (f *File) cardsOf(draft document.Draft) (cards []writtenCard) {
	cycle, courses := &f.School.Cycle, document.NewIndex(f.School.Data).Course
	slots, positions := cycle.SlotsOf(cycle.Weeks[0].ID, cycle.Days[0].ID), map[writtenCard]int{}
	for _, l := range draft.Lessons {
		first := slices.IndexFunc(slots, func(slot document.Slot) bool { return slot.Period == l.Period })
		if first < 0 {
			continue
		}
		room := l.Chosen["Room"]
		if needs := courses[l.Course].Rooms; needs != nil && needs[0].Otherwise == nil {
			room = needs[0].Room
		}
		week := slices.IndexFunc(cycle.Weeks, func(w document.Week) bool { return w.ID == l.Week })
		day := slices.IndexFunc(cycle.Days, func(d document.Day) bool { return d.ID == l.Day })
		for _, slot := range slots[first:min(first+l.Length, len(slots))] {
			c := writtenCard{Lesson: f.lessons[l.Course].key, Rooms: f.roomKeys[room], Period: f.periodKeys[slot.Period], Terms: f.lessons[l.Course].terms, Days: mask(len(cycle.Days), day)}
			if at, isKnown := positions[c]; isKnown && cards[at].Weeks[week] == '0' {
				cards[at].Weeks = cards[at].Weeks[:week] + "1" + cards[at].Weeks[week+1:]
			} else {
				positions[c] = len(cards)
				c.Weeks = mask(len(cycle.Weeks), week)
				cards = append(cards, c)
			}
		}
	}
	return cards
}
