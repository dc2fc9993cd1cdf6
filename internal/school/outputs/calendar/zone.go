package calendar

import (
	"time"

	ical "github.com/arran4/golang-ical"
)

const localLayout = "20060102T150405"

// addZone describes a time zone from one date to another, since a calendar that names a zone must say what it is.
func addZone(calendar *ical.Calendar, zone *time.Location, first, last time.Time) {
	described := calendar.AddTimezone(zone.String())
	const margin = 2 // days, for the zone's own offset
	from, before := first.AddDate(0, 0, -margin).In(zone), first.AddDate(0, 0, -margin).In(zone)
	for !from.IsZero() && from.Before(last.AddDate(0, 0, margin)) {
		name, _ := from.Zone()
		_, offsetBefore := before.Zone()
		var part ical.ComponentBase
		part.SetProperty(ical.ComponentPropertyDtStart, from.In(time.FixedZone("", offsetBefore)).Format(localLayout))
		part.SetProperty(ical.ComponentProperty(ical.PropertyTzoffsetfrom), before.Format("-0700"))
		part.SetProperty(ical.ComponentProperty(ical.PropertyTzoffsetto), from.Format("-0700"))
		part.SetProperty(ical.ComponentProperty(ical.PropertyTzname), name)
		if from.IsDST() {
			described.Components = append(described.Components, &ical.Daylight{ComponentBase: part})
		} else {
			described.Components = append(described.Components, &ical.Standard{ComponentBase: part})
		}
		before = from
		_, from = from.ZoneBounds()
	}
}
