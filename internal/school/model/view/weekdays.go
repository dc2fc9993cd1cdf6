package view

import (
	"slices"

	"github.com/bellsat/bellsat/internal/base/weekdays"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// WeekdaysOf returns those that some days' names say. One is empty where its name does not.
func WeekdaysOf(names []string) (all []document.Weekday) {
	for _, day := range weekdays.Of(names) {
		if day == weekdays.Unknown {
			all = append(all, "")
		} else {
			all = append(all, document.Weekday(day.String()))
		}
	}
	return all
}

// FillWeekdays gives each day that has no weekday the one that its name says.
func (s *School) FillWeekdays() {
	if !slices.ContainsFunc(s.Days, func(d Day) bool { return d.Weekday == "" }) {
		return
	}
	var names []string
	for _, day := range s.Days {
		names = append(names, day.Name)
	}
	for i, weekday := range WeekdaysOf(names) {
		if s.Days[i].Weekday == "" {
			s.Days[i].Weekday = weekday
		}
	}
}
