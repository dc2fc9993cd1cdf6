package fet

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// AnyCapacity is what FET gives a room whose capacity is not known.
const AnyCapacity = 30_000

func (m *importer) importRooms() {
	siteNames := namer{}
	var sites []string
	for _, given := range m.buildings.list {
		sites = append(sites, m.rename(siteNames, given, given, "Site"))
	}
	for index, source := range m.rooms {
		if source.sets != nil {
			continue
		}
		given := m.roomNames.list[index]
		made := document.Room{ID: document.NewID[document.ResourceID](m.data, "room"), Name: m.rename(m.roomNamer, given, given, "Room")}
		if source.capacity < AnyCapacity {
			made.Capacity = &source.capacity
		}
		if source.building != none {
			made.Site = sites[source.building]
		}
		m.roomIDs[m.roomResource(index)] = made.ID
		m.data.Rooms = append(m.data.Rooms, made)
	}
	m.data.RoomsAreListed = m.data.Rooms != nil
	for e := range m.activities {
		m.drafts[e].Pupils = min(m.activities[e].size, document.MostPupils)
		m.importNeeds(&m.drafts[e], m.wishes[e])
	}
}

// importNeeds gives a room only to an activity that must have one, since a course cannot go without at a cost.
func (m *importer) importNeeds(c *document.Course, wishes []roomWish) {
	required := collect.Where(wishes, func(w roomWish) bool { return w.isHard() && !w.isHome })
	soft := collect.Where(wishes, func(w roomWish) bool { return !w.isHard() && !w.isHome })
	home := collect.Where(wishes, func(w roomWish) bool { return w.isHome })
	allowed := common(required)
	if required == nil {
		allowed = common(home)
		for _, wish := range soft {
			allowed = sorted.Distinct(append(allowed, wish.rooms...))
		}
	}
	isVirtual := func(r xhstt.ResourceIndex) bool { return m.roomOf(r).sets != nil }
	switch {
	case wishes == nil:
	case !slices.ContainsFunc(wishes, roomWish.isHard):
		m.losses.Add(LeftOut, "the rooms of activities that may go without, at a weight below 100%", 1)
	case len(allowed) == 0:
		m.losses.Add(LeftOut, "the rooms of activities that no room suits", 1)
	case len(allowed) == 1 && isVirtual(allowed[0]):
		c.Pupils = 0 // they are spread over the real rooms
		for _, set := range m.roomOf(allowed[0]).sets {
			if len(set) > 0 {
				c.Rooms = append(c.Rooms, document.NeedOf(m.choiceOf(set, c)))
			}
		}
	case slices.ContainsFunc(allowed, isVirtual):
		m.losses.Add(LeftOut, "the rooms of activities that choose among virtual ones", 1)
	default:
		choices := []document.RoomChoice{m.choiceOf(allowed, c)}
		if best := sharedBy(common(soft), allowed); best != nil && len(best) < len(allowed) {
			choices = slices.Insert(choices, 0, m.choiceOf(best, c))
			m.losses.Add(Changed, "weights of activities' preferred rooms, which count as low", 1)
		}
		c.Rooms = []document.RoomNeed{document.NeedOf(choices...)}
	}
}

// choiceOf makes a kind of several rooms, since a list would prefer its first.
func (m *importer) choiceOf(rooms []xhstt.ResourceIndex, c *document.Course) document.RoomChoice {
	if len(rooms) == 1 {
		return document.RoomChoice{Room: m.roomIDs[rooms[0]]}
	}
	key := fmt.Sprint(rooms, len(c.Rooms)) // a workbook takes a kind only once for a course
	if m.kinds[key] == "" {
		m.kinds[key] = m.roomNamer.name(fmt.Sprint("Room set ", len(m.kinds)+1), "")
		for _, r := range rooms {
			at := slices.IndexFunc(m.data.Rooms, func(made document.Room) bool { return made.ID == m.roomIDs[r] })
			m.data.Rooms[at].Kinds = append(m.data.Rooms[at].Kinds, m.kinds[key])
		}
	}
	return document.RoomChoice{Kind: m.kinds[key]}
}
