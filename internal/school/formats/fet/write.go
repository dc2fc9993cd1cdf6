package fet

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

// WriteWith writes the file as it was read, with a lock for each start and each room of a timetable that it lacks one for.
func (f *File) WriteWith(w io.Writer, solution *xhstt.Solution) error {
	meets, err := f.Instance.MeetsByEvent(solution)
	if err != nil {
		return err
	}
	type place struct {
		event xhstt.EventIndex
		start xhstt.TimeIndex
		room  xhstt.ResourceIndex
		reals string
	}
	held := map[place]bool{}
	for _, l := range f.locks {
		held[place{l.event, l.start, l.room, fmt.Sprint(l.reals)}] = true
	}
	var times, rooms strings.Builder
	for e := range xhstt.EventIndex(len(meets)) {
		meet := meets[e][0]
		// FET cannot cut an activity, so one that is cut, at a hard cost, stays free.
		if len(meets[e]) == 1 && meet.Start != xhstt.NoTime && !held[place{e, meet.Start, xhstt.NoResource, "[]"}] {
			f.lockTime(&times, meet)
		}
		room, reals := f.roomsOf(meet)
		if room != xhstt.NoResource && !held[place{e, xhstt.NoTime, room, fmt.Sprint(sorted.Distinct(reals))}] {
			f.lockRoom(&rooms, meet, room, reals)
		}
	}
	text := addTo(addTo(f.Text(), "Time_Constraints_List", times.String()), "Space_Constraints_List", rooms.String())
	_, err = w.Write(text)
	return err
}

// Text returns the file as it was read, in UTF-8.
func (f *File) Text() []byte { return f.doc.InUTF8() }

func (f *File) roomsOf(meet xhstt.Meet) (room xhstt.ResourceIndex, reals []xhstt.ResourceIndex) {
	event := &f.Instance.Events[meet.Event]
	role := event.RoleNamed(roomRole)
	if role < 0 || meet.Resources[role] == xhstt.NoResource {
		return xhstt.NoResource, nil
	}
	for set := range f.school.roomOf(meet.Resources[role]).sets {
		own := event.RoleNamed(realRole(set))
		if own < 0 || meet.Resources[own] == xhstt.NoResource {
			return meet.Resources[role], nil
		}
		reals = append(reals, meet.Resources[own])
	}
	return meet.Resources[role], reals
}

func (f *File) lockTime(out *strings.Builder, meet xhstt.Meet) {
	s, prefix := f.school, f.timeFieldPrefix()
	hours := len(s.hours.list)
	f.writeLock(out, "ConstraintActivityPreferredStartingTime", meet, prefix+"Day", s.days.list[int(meet.Start)/hours], prefix+"Hour", s.hours.list[int(meet.Start)%hours])
}

// timeFieldPrefix follows the file's own locks, or else its version. Later versions read the earlier names too.
func (f *File) timeFieldPrefix() string {
	for _, l := range f.locks {
		if l.start != xhstt.NoTime {
			return strings.TrimSuffix(l.all("Day", "Preferred_Day")[0].Tag, "Day")
		}
	}
	if f.school.version >= 7 {
		return ""
	}
	return "Preferred_"
}

func (f *File) lockRoom(out *strings.Builder, meet xhstt.Meet, room xhstt.ResourceIndex, reals []xhstt.ResourceIndex) {
	name := func(r xhstt.ResourceIndex) string { return f.school.roomNames.list[r-f.school.roomResource(0)] }
	fields := []string{"Room", name(room)}
	if reals != nil {
		fields = append(fields, "Number_of_Real_Rooms", strconv.Itoa(len(reals)))
	}
	for _, r := range reals {
		fields = append(fields, "Real_Room", name(r))
	}
	f.writeLock(out, "ConstraintActivityPreferredRoom", meet, fields...)
}

// writeLock takes further fields as tags and texts in turn.
func (f *File) writeLock(out *strings.Builder, tag string, meet xhstt.Meet, fields ...string) {
	first := []string{"Weight_Percentage", "100", "Activity_Id", strconv.Itoa(f.school.activities[meet.Event].id)}
	fmt.Fprintf(out, "<%s>\n", tag)
	for field := range slices.Chunk(slices.Concat(first, fields, []string{"Permanently_Locked", "false", "Active", "true", "Comments", ""}), 2) {
		fmt.Fprintf(out, "\t<%s>", field[0])
		_ = xml.EscapeText(out, []byte(field[1])) // a builder takes any write
		fmt.Fprintf(out, "</%s>\n", field[0])
	}
	fmt.Fprintf(out, "</%s>\n", tag)
}

// addTo puts text at the end of one of the root's lists, which may be empty or absent.
func addTo(file []byte, list, added string) []byte {
	if added == "" {
		return file
	}
	decoder := xml.NewDecoder(bytes.NewReader(file))
	decoder.Strict, decoder.CharsetReader = false, func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	from, to := 0, 0
	for depth, searching := 0, true; searching; {
		from = int(decoder.InputOffset())
		token, err := decoder.RawToken()
		to = from
		if _, opens := token.(xml.StartElement); opens {
			depth++
		}
		end, closes := token.(xml.EndElement)
		depth -= primitive.OneIf(closes)
		switch {
		case err != nil || closes && depth == 0:
			added, searching = fmt.Sprintf("<%s>\n%s</%[1]s>\n", list, added), false
		case closes && depth == 1 && end.Name.Local == list && int(decoder.InputOffset()) == from: // written as <list/>
			from, added, searching = from-len("/>"), fmt.Sprintf(">\n%s</%s>", added, list), false
		case closes && depth == 1 && end.Name.Local == list:
			searching = false
		}
	}
	if bytes.Contains(file, []byte("\r\n")) {
		added = strings.ReplaceAll(added, "\n", "\r\n")
	}
	return slices.Concat(file[:from], []byte(added), file[to:])
}
