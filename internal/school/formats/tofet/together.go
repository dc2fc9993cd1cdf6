package tofet

import (
	"cmp"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/formats/fet"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// cluster is a lesson, and those of other courses that run within it.
type cluster struct {
	lessons []*lesson // the host first
	fixed   *cell
}

func (x *exporter) gatherClusters() {
	type key struct {
		parallel document.CourseID
		week     document.WeekID
	}
	for _, lessons := range collect.GroupBy(x.lessons, func(l *lesson) key { return key{l.course.Together, l.week} }) {
		if lessons[0].course.Together != "" {
			x.gatherParallel(lessons)
			continue
		}
		for _, l := range lessons {
			x.host(l)
		}
	}
	for _, p := range x.Parallels {
		courses := collect.Where(x.Courses, func(c document.Course) bool { return c.Together == p.ID })
		if slices.ContainsFunc(courses, func(c document.Course) bool { return !slices.Equal(x.WeeksOf(&c), x.WeeksOf(&courses[0])) }) {
			x.losses.Add(fet.LeftOut, "the shared slots of Together in different weeks", 1)
		}
	}
}

func (x *exporter) host(l *lesson) *cluster {
	l.cluster = &cluster{lessons: []*lesson{l}}
	x.clusters = append(x.clusters, l.cluster)
	return l.cluster
}

// gatherParallel takes the lessons of one week. Each joins one of a longer course, as the draft has it if it can.
func (x *exporter) gatherParallel(lessons []*lesson) {
	courses := collect.GroupBy(lessons, func(l *lesson) *document.Course { return l.course })
	slices.SortStableFunc(courses, func(a, b []*lesson) int { return cmp.Or(periodsOf(b)-periodsOf(a), len(a)-len(b)) })
	var clusters []*cluster
	for position, own := range courses {
		slices.SortStableFunc(own, func(a, b *lesson) int { return b.length - a.length })
		for _, l := range own {
			if l.cluster = x.clusterFor(l, clusters); l.cluster != nil {
				l.cluster.lessons = append(l.cluster.lessons, l)
				continue
			}
			clusters = append(clusters, x.host(l))
			if position > 0 {
				x.losses.Add(fet.LeftOut, "Together, for lessons that can start with no longer one", 1)
			}
		}
	}
}

func (x *exporter) clusterFor(l *lesson, clusters []*cluster) *cluster {
	var free *cluster
	for _, c := range clusters {
		host := c.lessons[0]
		if host.placed != nil && l.placed != nil {
			if x.runsWithin(l, host) {
				return c
			}
			continue
		}
		clashes := slices.ContainsFunc(c.lessons, func(other *lesson) bool { return other.course == l.course || overlap(other.teachers, l.teachers) })
		if !clashes && host.length >= l.length && (free == nil || host.length < free.lessons[0].length) {
			free = c
		}
	}
	return free
}

func (x *exporter) runsWithin(l, host *lesson) bool {
	own, outer := x.cellAt[l.placed.Time], x.cellAt[host.placed.Time]
	return own.day == outer.day && own.hour < outer.hour+host.length && outer.hour < own.hour+l.length
}

// addLinks gives the lessons of a cluster one start, and keeps each lesson in its week.
func (x *exporter) addLinks() {
	for _, c := range x.clusters {
		host := c.lessons[0]
		linked := collect.Where(c.lessons, func(l *lesson) bool {
			return l.placed == nil || host.placed == nil || l.placed.Time == host.placed.Time
		})
		x.losses.Add(fet.LeftOut, "Together, for lessons that can start with no longer one", len(c.lessons)-len(linked))
		if len(linked) > 1 {
			x.time = append(x.time, constraint("ActivitiesSameStartingTime", fet.MustPercent, activityIDs(linked)...))
		}
	}
	if len(x.Cycle.Weeks) == 1 {
		return
	}
	for _, lessons := range collect.GroupBy(x.lessons, func(l *lesson) document.WeekID { return l.week }) {
		week := lessons[0].week
		x.confine(lessons, "Week "+document.Name(x.Index, week), fet.MustPercent, x.cells(document.When{Weeks: []document.WeekID{week}}))
	}
}

// addLocks writes the draft's times. Only a pin is permanent.
func (x *exporter) addLocks() {
	for _, l := range x.lessons {
		if l.placed != nil && !l.isFixed {
			x.lock(l, x.cellAt[l.placed.Time], fet.MustPercent, l.placed.IsPinned)
		}
	}
}

func (x *exporter) lock(l *lesson, start cell, percent int, isPermanent bool) {
	x.time = append(x.time, constraint("ActivityPreferredStartingTime", percent,
		field("Activity_Id", l.id), field("Preferred_Day", x.dayNames[start.day]), field("Preferred_Hour", x.hourNames[start.hour]),
		field("Permanently_Locked", isPermanent),
	))
}
