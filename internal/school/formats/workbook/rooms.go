package workbook

import (
	"regexp"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

func (r *reader) readRooms(rows []row) {
	r.data.RoomsAreListed = rows != nil
	for _, line := range rows {
		r.names.learn(document.RoomKind, line.cell("Kind").withLines())
	}
	for _, line := range rows {
		at := line.cell("Room")
		name, _ := r.names.unquoted(at.text)
		switch _, isKnown := r.names.ids[document.RoomKind][fold(name)]; {
		case name == "":
			at.fail("the room needs a name")
			r.hasGaps = true
		case isKnown:
			at.fail("the room %.100q is there twice", name)
		default:
			r.resource(document.RoomKind, name, at)
			room := &r.data.Rooms[len(r.data.Rooms)-1]
			room.Origin = line.origin
			r.readRoom(room, line)
			if room.Site != "" && r.firstUse["site "+fold(room.Site)].notes == nil {
				r.firstUse["site "+fold(room.Site)] = line.cell("Site")
			}
		}
	}
}

// readRoom takes all but its name.
func (r *reader) readRoom(room *document.Room, line row) {
	room.Capacity, room.AtOnce = nil, 0
	if capacity, isGiven := line.cell("Capacity").undashed().number(document.MostPupils); isGiven {
		room.Capacity = &capacity
	}
	room.Kinds, room.Site = r.namesIn(document.RoomKind, line.cell("Kind")), line.cell("Site").undashed().text
	if atOnce, isGiven := line.cell("At once").undashed().number(document.MostAtOnce); isGiven && atOnce == 0 {
		line.cell("At once").fail("a room holds 1 lesson at once or more; to close it, list it under Unavailable")
	} else if atOnce > 1 {
		room.AtOnce = atOnce
	}
}

// orWord matches a name in quotes too, so that such a word in it is passed over.
var orWord = regexp.MustCompile(`(?i)["“„][^"“”]*["”“]|\s(?:or|oder|ou|o|oppure)\s`)

// alternatives cuts an item at each "or", unless it is a listed room or kind as it stands.
func (r *reader) alternatives(item string) (parts []string) {
	if r.isLiteral || r.data.RoomsAreListed && slices.ContainsFunc(r.data.Rooms, func(room document.Room) bool { return room.Is(oneLine(item)) }) {
		return []string{item}
	}
	start := 0
	for _, at := range orWord.FindAllStringIndex(item, -1) {
		if word := item[at[0]:at[1]]; strings.TrimSpace(word) != word {
			parts, start = append(parts, item[start:at[0]]), at[1]
		}
	}
	return append(parts, item[start:])
}

func (r *reader) readRoomNeeds(c *document.Course, at cell) {
	for _, item := range r.names.items(at.withLines()) {
		parts := r.alternatives(item)
		var choices []document.RoomChoice
		for _, part := range parts {
			at.content = content{text: tidy(part), lines: part, raw: at.raw}
			choices = collect.AppendNew(choices, r.roomChoices(at)...)
		}
		switch {
		case len(parts) == 1:
			for _, choice := range choices {
				r.addNeed(c, at, document.NeedOf(choice))
			}
		case choices != nil:
			r.addNeed(c, at, document.NeedOf(choices...))
		}
	}
}

// addNeed passes over a room that is named twice.
func (r *reader) addNeed(c *document.Course, at cell, need document.RoomNeed) {
	isSame := func(a, b document.RoomChoice) bool { return a.Room == b.Room && strings.EqualFold(a.Kind, b.Kind) }
	holds := func(room document.Room) bool {
		return room.Holds(c.Pupils) && slices.ContainsFunc(need.Choices(), func(k document.RoomChoice) bool { return k.Room == room.ID || k.Kind != "" && room.Is(k.Kind) })
	}
	switch {
	case slices.ContainsFunc(c.Rooms, func(other document.RoomNeed) bool { return slices.EqualFunc(other.Choices(), need.Choices(), isSame) }):
	case !slices.ContainsFunc(r.data.Rooms, holds):
		at.fail("no room that is %.100q holds %d pupils", at.text, c.Pupils)
	default:
		c.Rooms = append(c.Rooms, need)
	}
}

// roomChoices takes a name for a room of its own unless a sheet lists the rooms.
func (r *reader) roomChoices(at cell) (choices []document.RoomChoice) {
	if !r.data.RoomsAreListed {
		rooms, _ := r.resourcesIn(document.RoomKind, at)
		for _, room := range rooms {
			choices = append(choices, document.RoomChoice{Room: room})
		}
		return choices
	}
	names, placeholder := r.namesAndPlaceholder(document.RoomKind, at)
	if placeholder != "" && !isDash(placeholder) {
		at.warn("%.40q is taken to mean that there is no room yet", placeholder)
	}
	for _, name := range names {
		var suited []*document.Room
		for i := range r.data.Rooms {
			if r.data.Rooms[i].Is(name) {
				suited = append(suited, &r.data.Rooms[i])
			}
		}
		switch {
		case suited == nil:
			at.unknown("room or kind of room", name, r.roomWords())
		case len(suited) == 1 && strings.EqualFold(suited[0].Name, name):
			choices = append(choices, document.RoomChoice{Room: suited[0].ID})
		default:
			choices = append(choices, document.RoomChoice{Kind: name})
		}
	}
	return choices
}

func (r *reader) roomWords() []string {
	var known []string
	for _, room := range r.data.Rooms {
		known = append(append(known, room.Name), room.Kinds...)
	}
	return slices.Compact(slices.Sorted(slices.Values(known)))
}
