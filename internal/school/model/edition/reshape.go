package edition

import (
	"slices"

	"github.com/bellsat/bellsat/xhstt"
)

// reshape fits a course's lessons, which are in order of time, to the lengths that it has now.
// Pinned ones choose first, so they are the last to go. Among the others the latest go first.
func (c *carrier) reshape(e xhstt.EventIndex, lessons []carried) (kept, dropped []carried) {
	if c.hasSameShape(e) {
		return lessons, nil
	}
	is, periods := &c.after.View.Courses[c.events[e]], c.after.Instance.Events[c.events[e]].Duration
	s := &shape{carrier: c, free: slices.Clone(is.Lengths), isSingle: len(is.Lengths) == 1}
	for _, held := range []bool{true, false} {
		group := slices.DeleteFunc(slices.Clone(lessons), func(l carried) bool { return l.isHeld != held })
		if is.IsCutFreely {
			group, periods = s.takeWithin(group, periods)
		} else {
			group = s.takeAll(group)
		}
		dropped = append(dropped, group...)
	}
	return s.kept, dropped
}

func (c *carrier) hasSameShape(e xhstt.EventIndex) bool {
	was, is := &c.before.View.Courses[e], &c.after.View.Courses[c.events[e]]
	isAsLong := c.after.Instance.Events[c.events[e]].Duration == c.before.Instance.Events[e].Duration
	return isAsLong && (is.IsCutFreely || slices.Equal(was.Lengths, is.Lengths))
}

// shape hands out a course's lengths. Each of its steps returns the lessons that it could not take.
type shape struct {
	*carrier
	free     []int // the longest first
	isSingle bool  // the course is one lesson
	kept     []carried
}

func (s *shape) claim(length int) bool {
	at := slices.Index(s.free, length)
	if at >= 0 {
		s.free = slices.Delete(s.free, at, at+1)
	}
	return at >= 0
}

func (s *shape) keep(l carried, start xhstt.TimeIndex, length int) {
	l.start, l.length = start, length
	s.kept = append(s.kept, l)
}

// takeWithin is for a course that may be cut in any way. It shortens the lesson that passes its periods.
func (s *shape) takeWithin(lessons []carried, periods int) (left []carried, periodsLeft int) {
	for _, l := range lessons {
		if length := min(l.length, periods); length > 0 {
			s.keep(l, l.start, length)
			periods -= length
		} else {
			left = append(left, l)
		}
	}
	return left, periods
}

func (s *shape) takeAll(lessons []carried) (left []carried) {
	left = s.takeExact(lessons, 2)
	left = s.takeJoined(left)
	left = s.takeExact(left, 1)
	left = s.takeSplit(left)
	return s.takeLonger(left)
}

func (s *shape) takeExact(lessons []carried, shortest int) (left []carried) {
	for _, l := range lessons {
		if l.length >= shortest && s.claim(l.length) {
			s.keep(l, l.start, l.length)
		} else {
			left = append(left, l)
		}
	}
	return left
}

// takeJoined makes one lesson of two that follow each other.
func (s *shape) takeJoined(lessons []carried) (left []carried) {
	for i := 0; i < len(lessons); i++ {
		l := lessons[i]
		if i+1 < len(lessons) && int(l.start)+l.length == int(lessons[i+1].start) {
			if length := l.length + lessons[i+1].length; s.after.View.IsOneRun(l.start, length) && s.claim(length) {
				s.keep(l, l.start, length)
				i++
				continue
			}
		}
		left = append(left, l)
	}
	return left
}

// takeSplit cuts a lesson into the shorter ones that are free.
func (s *shape) takeSplit(lessons []carried) (left []carried) {
	for _, l := range lessons {
		used := 0
		for _, length := range slices.Clone(s.free) {
			if used+length <= l.length && s.claim(length) {
				s.keep(l, l.start+xhstt.TimeIndex(used), length)
				used += length
			}
		}
		if used == 0 {
			left = append(left, l)
		}
	}
	return left
}

// takeLonger lets a lesson grow, though it may then meet another, if it is pinned or is all of its course.
func (s *shape) takeLonger(lessons []carried) (left []carried) {
	for _, l := range lessons {
		if start, fits := s.roomToGrow(l); fits && (l.isHeld || s.isSingle) {
			length := slices.Min(s.free)
			s.claim(length)
			s.keep(l, start, length)
		} else {
			left = append(left, l)
		}
	}
	return left
}

// roomToGrow returns the latest start from which the shortest free length covers a lesson, and no other of its course.
func (s *shape) roomToGrow(l carried) (start xhstt.TimeIndex, fits bool) {
	if len(s.free) == 0 {
		return 0, false
	}
	length := slices.Min(s.free)
	for start = l.start; start >= 0 && int(start)+length >= int(l.start)+l.length; start-- {
		meets := func(other carried) bool {
			return int(other.start) < int(start)+length && int(start) < int(other.start)+other.length
		}
		if s.after.View.IsOneRun(start, length) && !slices.ContainsFunc(s.kept, meets) {
			return start, true
		}
	}
	return 0, false
}
