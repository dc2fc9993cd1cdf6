package editing

import (
	"slices"

	"github.com/bellsat/bellsat/internal/core/recost"
	"github.com/bellsat/bellsat/xhstt"
)

// unitIndex indexes occupancy.units.
type unitIndex int32

// unit is lessons that move as one.
type unit struct {
	lessons []LessonIndex // the earliest first
	meets   []xhstt.Meet  // as the draft has them
	isHeld  bool
	// These are worked out when it first moves.
	starts []xhstt.TimeIndex // of its first lesson, that nothing bars
	seats  []seat
	lines  [][]lineIndex // by lesson: those that it has wherever it goes
}

// seat is a role that each move fills anew.
type seat struct {
	lesson, role int
	candidates   []xhstt.ResourceIndex // its own first
}

// lineIndex stands for someone who must not be in two lessons at once: a resource, or the pupils of some events.
type lineIndex int32

const noLine lineIndex = -1

// occupancy knows who is where.
type occupancy struct {
	*board
	units  []unit
	unitOf []unitIndex // by lesson

	lineOf  []lineIndex   // by resource
	linesOf [][]lineIndex // by event
	booked  [][]unitIndex // by line, and then by time
}

func newOccupancy(b *board) *occupancy {
	o := &occupancy{board: b, lineOf: slices.Repeat([]lineIndex{noLine}, len(b.ofUser)), linesOf: make([][]lineIndex, len(b.Instance.Events))}
	var lines lineIndex
	for i := range b.costs.Points {
		p := &b.costs.Points[i]
		if p.Kind != xhstt.AvoidClashes || !p.Required {
			continue
		}
		for _, r := range p.OnResources {
			o.lineOf[r] = lines
		}
		for _, e := range p.OnEvents {
			o.linesOf[e] = append(o.linesOf[e], lines)
		}
		lines++
	}
	o.booked = make([][]unitIndex, int(lines)*len(b.Instance.Times))
	o.unitOf = slices.Repeat([]unitIndex{-1}, len(b.Lessons))
	for i := range LessonIndex(len(b.Lessons)) {
		if o.unitOf[i] < 0 {
			o.addUnit(i)
		}
	}
	return o
}

func (o *occupancy) addUnit(lesson LessonIndex) {
	index, u := unitIndex(len(o.units)), unit{lessons: []LessonIndex{lesson}}
	o.unitOf[lesson] = index
	for next := 0; next < len(u.lessons); next++ {
		for _, other := range o.companions(u.lessons[next]) {
			if o.unitOf[other] < 0 {
				o.unitOf[other], u.lessons = index, append(u.lessons, other)
			}
		}
	}
	slices.SortStableFunc(u.lessons, func(a, b LessonIndex) int { return int(o.Lessons[a].Start - o.Lessons[b].Start) })
	for _, i := range u.lessons {
		u.meets, u.isHeld = append(u.meets, o.Lessons[i].Meet), u.isHeld || o.isHeld(i)
	}
	o.units = append(o.units, u)
	o.book(index, u.meets, true)
}

// during returns who has a line in each period of a lesson.
func (o *occupancy) during(line lineIndex, start xhstt.TimeIndex, length int) [][]unitIndex {
	if line == noLine || start == xhstt.NoTime {
		return nil
	}
	first := int(line)*len(o.Instance.Times) + int(start)
	return o.booked[first : first+length]
}

// book enters a unit's meets, or strikes them out.
func (o *occupancy) book(u unitIndex, meets []xhstt.Meet, isEntered bool) {
	enter := func(line lineIndex, meet xhstt.Meet) {
		cells := o.during(line, meet.Start, meet.Duration)
		for t, holders := range cells {
			if isEntered {
				cells[t] = append(holders, u)
			} else {
				at := slices.Index(holders, u)
				cells[t] = slices.Delete(holders, at, at+1)
			}
		}
	}
	for _, meet := range meets {
		for _, line := range o.linesOf[meet.Event] {
			enter(line, meet)
		}
		for _, r := range meet.Resources {
			if r != xhstt.NoResource {
				enter(o.lineOf[r], meet)
			}
		}
	}
}

// at returns a unit's meets, if its first starts at some time. They share their resources with the draft's.
func (u *unit) at(start xhstt.TimeIndex) []xhstt.Meet {
	meets := slices.Clone(u.meets)
	for i := range meets {
		meets[i].Start += start - u.meets[0].Start
	}
	return meets
}

func (o *occupancy) prepare(u *unit) {
	for i, meet := range u.meets {
		lines := slices.Clone(o.linesOf[meet.Event])
		for role, r := range meet.Resources {
			switch {
			case r == xhstt.NoResource && o.IsSeat(meet.Event, role):
			case r == xhstt.NoResource:
				u.seats = append(u.seats, seat{i, role, o.candidates(meet.Event, role)})
			case o.isOpenRole(meet.Event, role):
				others := slices.DeleteFunc(o.candidates(meet.Event, role), func(other xhstt.ResourceIndex) bool { return other == r })
				u.seats = append(u.seats, seat{i, role, slices.Insert(others, 0, r)})
			default:
				lines = append(lines, o.lineOf[r])
			}
		}
		u.lines = append(u.lines, lines)
	}
	u.seats = slices.DeleteFunc(u.seats, func(s seat) bool { return len(s.candidates) == 0 })
	slices.SortStableFunc(u.seats, func(a, b seat) int { return len(a.candidates) - len(b.candidates) })
	isBarred := func(meet xhstt.Meet) bool { return !o.View.FitsInDay(meet.Start, meet.Duration) || o.bar(meet) != nil }
	for start := range xhstt.TimeIndex(len(o.Instance.Times)) {
		if start == u.meets[0].Start || !slices.ContainsFunc(u.at(start), isBarred) {
			u.starts = append(u.starts, start)
		}
	}
}

// evicting adds those who have a line during a lesson to a list of at most so many. It fails if they cannot all move.
func (s *chainSearch) evicting(evict []unitIndex, spare int, line lineIndex, start xhstt.TimeIndex, length int) (all []unitIndex, isPossible bool) {
	for _, holders := range s.during(line, start, length) {
		for _, other := range holders {
			switch {
			case s.units[other].isHeld:
				return nil, false
			case slices.Contains(evict, other):
			case len(evict) == spare:
				s.wasCut = true
				return nil, false
			default:
				evict = append(evict, other)
			}
		}
	}
	return evict, true
}

// placements returns those of a lifted unit that evict at most so many others.
func (s *chainSearch) placements(index unitIndex, spare int) (found []placement) {
	const effortOfOne = 8
	u := &s.units[index]
	if u.lines == nil {
		s.prepare(u)
		s.hasRooms = s.hasRooms || len(u.seats) > 0
	}
	starts := u.starts
	if index == s.first {
		starts = []xhstt.TimeIndex{s.start}
	}
	s.effort -= len(starts)
	var buffer [longestChain]unitIndex
	for _, start := range starts {
		evict, isPossible := buffer[:0], true
		for i := 0; isPossible && i < len(u.meets); i++ {
			for j := 0; isPossible && j < len(u.lines[i]); j++ {
				evict, isPossible = s.evicting(evict, spare, u.lines[i][j], start+u.meets[i].Start-u.meets[0].Start, u.meets[i].Duration)
			}
		}
		if isPossible {
			s.effort -= effortOfOne * len(u.meets)
			found = s.seated(found, placement{index, u.at(start), slices.Clone(evict)}, 0, spare)
		}
	}
	return found
}

// seated adds the ways to fill a placement's seats, from some seat on. It takes the first room that is free, and tries all only if none is.
func (s *chainSearch) seated(found []placement, p placement, next, spare int) []placement {
	const mostEvicting = 6
	u := &s.units[p.unit]
	if next == len(u.seats) {
		if p.unit != s.first && slices.EqualFunc(p.meets, u.meets, isSame) {
			return found
		}
		return append(found, p)
	}
	seat, meet := u.seats[next], p.meets[u.seats[next].lesson]
	var ways []placement
	for _, r := range seat.candidates {
		s.effort--
		evict, isPossible := s.evicting(slices.Clip(p.evict), spare, s.lineOf[r], meet.Start, meet.Duration)
		isFree := len(evict) == len(p.evict)
		if !isPossible || !isFree && len(ways) >= mostEvicting || p.hasSeated(u.seats[:next], meet, r) || !s.isAvailable(r, meet) {
			continue
		}
		way := p.with(seat, r, evict)
		if isFree && !s.triesEveryRoom && (p.unit == s.first || meet.Start != u.meets[seat.lesson].Start || r != meet.Resources[seat.role] || len(u.seats) > 1) {
			return s.seated(found, way, next+1, spare)
		}
		ways = append(ways, way)
	}
	if len(u.seats) > 2 { // a block of options has too many ways to try them all
		slices.SortStableFunc(ways, func(a, b placement) int { return len(a.evict) - len(b.evict) })
		ways = ways[:min(len(ways), 1)]
	}
	for _, way := range ways {
		found = s.seated(found, way, next+1, spare)
	}
	return found
}

// hasSeated reports whether one of some seats has a resource during a meet.
func (p placement) hasSeated(seats []seat, meet xhstt.Meet, r xhstt.ResourceIndex) bool {
	return slices.ContainsFunc(seats, func(s seat) bool {
		return p.meets[s.lesson].Resources[s.role] == r && overlap(p.meets[s.lesson], meet)
	})
}

func (p placement) with(s seat, r xhstt.ResourceIndex, evict []unitIndex) placement {
	p.evict = evict
	if p.meets[s.lesson].Resources[s.role] != r {
		p.meets = slices.Clone(p.meets)
		p.meets[s.lesson].Resources = slices.Clone(p.meets[s.lesson].Resources)
		p.meets[s.lesson].Resources[s.role] = r
	}
	return p
}

// movableIn returns the units that a point is about, and that have a time which they may leave.
func (o *occupancy) movableIn(p *recost.Point) (units []unitIndex) {
	add := func(i LessonIndex) {
		if u := o.unitOf[i]; !o.units[u].isHeld && o.Lessons[i].Start != xhstt.NoTime && !slices.Contains(units, u) {
			units = append(units, u)
		}
	}
	for _, e := range p.OnEvents {
		first, end := o.lessonsOf(e)
		for i := first; i < end; i++ {
			add(i)
		}
	}
	for _, r := range p.OnResources {
		for _, i := range o.ofUser[r] {
			add(i)
		}
	}
	return units
}
