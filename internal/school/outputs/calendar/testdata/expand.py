"""Prints each occurrence in the iCalendar file on standard input: its start, its end, its summary, its UID and its sequence number."""

import datetime
import sys

import icalendar
import recurring_ical_events

calendar = icalendar.Calendar.from_ical(sys.stdin.read())
described = {str(zone["TZID"]): zone.to_tz() for zone in calendar.walk("VTIMEZONE")}


def written(moment):
    if moment.tzinfo is None:
        return moment.strftime("%a %m-%d %H:%M")
    # The zone as the file describes it must agree with the one that the library knows.
    own = next(iter(described.values())).localize(moment.replace(tzinfo=None))
    known = moment.tzinfo.localize(moment.replace(tzinfo=None))
    assert own == known, (own, known)
    return known.astimezone(datetime.timezone.utc).strftime("%a %m-%d %H:%MZ")


events = recurring_ical_events.of(calendar).between((2026, 1, 1), (2029, 1, 1))
for event in sorted(events, key=lambda event: (event["DTSTART"].dt, event["SUMMARY"])):
    print(written(event["DTSTART"].dt), written(event["DTEND"].dt)[10:], event["SUMMARY"], event["UID"], event["SEQUENCE"], sep="|")
