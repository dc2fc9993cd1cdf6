package serve_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/outputs/choices"
	"github.com/bellsat/bellsat/internal/testenv"
)

// post takes the fields of a request as JSON, but for its version and its school.
func (s site) post(path, fields string) string {
	s.Helper()
	body := fmt.Sprintf(`{"version": %d, "school": %d, %s}`, s.state().Version, s.state().School.Key, fields)
	status, text := s.request(http.MethodPost, path+"?"+s.token, strings.NewReader(body))
	if status != http.StatusOK {
		s.Fatalf("%s %s: %s", path, body, text)
	}
	return text
}

// expectSaid returns the pupils that the last step's list has afterwards.
func (s site) expectSaid(action, fields string, parts ...string) []choices.Move {
	s.Helper()
	var answer struct {
		Said   []string
		School struct{ MovedPupils []choices.Move }
	}
	must(0, json.Unmarshal([]byte(s.post("/api/"+action, fields)), &answer))
	for _, part := range parts {
		if said := strings.Join(answer.Said, " "); !strings.Contains(said, part) {
			s.Errorf("%s says %q, and not %q", action, said, part)
		}
	}
	return answer.School.MovedPupils
}

func TestASetThatOutgrowsItsRoomSaysSo(t *testing.T) {
	s := start(t, t.TempDir())
	s.load("sixth.xlsx", testenv.Workbook("Lessons\nClass|Subject|Teacher|Periods|Places|Room\n|Art|Noor|1|15|Studio",
		"Choices\nPupil|Subjects\nPupil 1|Art", "Rooms\nRoom|Kind|Capacity\nR6|Studio|22\nR7|Studio|30\nR8|Studio|30",
		"Unavailable\nWho|Days\nR7; R8|Mon", "Week\nPeriod|Days\n1|Mon"))
	s.act("move", request{Lessons: []int{0}, Times: []int{0}, Grid: -1})
	s.expectSaid("type", fmt.Sprintf(`"rows": [{"table": "Courses", "id": %q, "cells": {"Places": "26"}}]`, s.draft().View.Sections[0].ID),
		"Art no longer has R6 on Mon 1: the room holds 22, and the set has 26 places. Re-plan looks for another, and Undo takes this back.")
}

func TestDeletingASetNamesItsPupilsAndTheNewTitles(t *testing.T) {
	s := inSets(t, t.TempDir())
	draft := s.draft()
	s.act("seat", request{Grid: int(draft.View.Choosers[1].Pupil), Set: 0}) // pinned pupils are carried first
	moves := s.expectSaid("remove-rows", fmt.Sprintf(`"table": "Courses", "ids": [%q]`, draft.View.Sections[0].ID),
		"Maths 1 has lost Pupil 1, Pupil 2: the set is gone", "Maths 2 is now called Maths. Lists that were printed before are out of date.")
	if got := fmt.Sprint(moves); got != "[{Pupil 1 12A Maths Maths 1  lost the subject} {Pupil 2 12A Maths Maths 1  lost the subject}]" {
		t.Errorf("the last step has %s", got)
	}
}

func TestAMoveWithinABlockPromisesNoReplan(t *testing.T) {
	s := start(t, t.TempDir())
	s.load("sixth.xlsx", testenv.Workbook("Lessons\nClass|Subject|Teacher|Periods|Doubles|Places|Together\n|Art|Noor|2|1|5|X\n|Maths|Kim|2|1|5|X",
		"Choices\nPupil|Subjects\nPupil 1|Art; Maths", "Week\nPeriod|Days\n1|Mon\n2|Mon"))
	s.act("move", request{Lessons: []int{0}, Times: []int{0}, Grid: -1})
	pupil := int(s.draft().View.Choosers[0].Pupil)
	s.act("seat", request{Grid: pupil, Set: 0})
	if options := s.post("/ask/options", fmt.Sprint(`"grid": `, pupil)); !strings.Contains(options, "clashes with Art for 2 periods") {
		t.Errorf("the options are %s", options)
	}
	s.expectSaid("seat", fmt.Sprintf(`"grid": %d, "set": 1`, pupil), "Maths always collides with Art, since both are in the block “X”. No Re-plan can keep both")
}

func TestALatePupilOfAnotherYearIsDoubted(t *testing.T) {
	pupils := "Choices\nPupil|Class|Subjects"
	for n := 1; n <= 5; n++ {
		pupils += fmt.Sprintf("\nP%d|12A|Y12 Art\nQ%d|13A|Y13 Art", n, n)
	}
	s := start(t, t.TempDir())
	s.load("sixth.xlsx", testenv.Workbook("Lessons\nClass|Subject|Teacher|Periods|Places\n|Y12 Art|Ash|1|9\n|Y13 Art|Ash|1|9", pupils))
	s.act("move", request{Lessons: []int{0}, Times: []int{0}, Grid: -1})
	s.expectSaid("add-pupil", `"pupil": {"name": "Q6", "class": "13A", "subjects": ["Y12 Art"]}`, "Warning: Q6 is the only pupil of year 13 to want Y12 Art")
}

func (s site) setPlaces(places int, said ...string) {
	s.Helper()
	s.expectSaid("type", fmt.Sprintf(`"rows": [{"table": "Courses", "id": %q, "cells": {"Places": "%d"}}]`, s.draft().View.Sections[0].ID, places), said...)
}

func TestASetThatOverfillsItsRoomSaysSo(t *testing.T) {
	for _, room := range []string{"R6", "Studio"} {
		s := start(t, t.TempDir())
		s.load("sixth.xlsx", testenv.Workbook("Lessons\nClass|Subject|Teacher|Periods|Places|Room\n|Art|Noor|1|2|"+room,
			"Choices\nPupil|Subjects\nP1|Art\nP2|Art\nP3|Art", "Rooms\nRoom|Kind|Capacity\nR6|Studio|2\nR7|Studio|2",
			"Unavailable\nWho|Days\nR7|Mon", "Week\nPeriod|Days\n1|Mon"))
		s.act("move", request{Lessons: []int{0}, Times: []int{0}, Grid: -1})
		s.setPlaces(4, "Art has 4 places, but R6 holds only 2")
		s.expectSaid("add-pupil", `"pupil": {"name": "P4", "subjects": ["Art"]}`)
		s.expectSaid("place", `"grid": -1`, "Art now has 4 pupils, but R6 holds only 2.")
		s.expectSaid("add-pupil", `"pupil": {"name": "P5", "subjects": ["Art"]}`, "its only set is full. Moving lessons would not help.")
	}
}

func TestASetThatIsPutInABookedRoomSaysSo(t *testing.T) {
	s := start(t, t.TempDir())
	s.load("sixth.xlsx", testenv.Workbook("Lessons\nClass|Subject|Teacher|Periods|Places|Room\n|Art|Noor|1|15|Studio\n7A|Music|Kim|1||R7",
		"Choices\nPupil|Subjects\nP1|Art", "Rooms\nRoom|Kind|Capacity\nR6|Studio|22\nR7|Studio|30", "Week\nPeriod|Days\n1|Mon"))
	s.act("move", request{Lessons: []int{1}, Times: []int{0}, Grid: -1})
	s.act("move", request{Lessons: []int{0}, Times: []int{0}, Grid: -1})
	s.setPlaces(23, "It is in R7 instead, which is then double-booked.")
}

func TestALatePupilIsPromisedAReplanOnlyWhereItMayHelp(t *testing.T) {
	for together, said := range map[string]string{"X": "Moving lessons would not help", "": "Re-plan may move lessons"} {
		s := start(t, t.TempDir())
		s.load("sixth.xlsx", testenv.Workbook(fmt.Sprintf("Lessons\nClass|Subject|Teacher|Periods|Places|Together\n|Art|Noor|1|5|%s\n|Maths|Kim|1|5|%[1]s", together),
			"Choices\nPupil|Subjects\nP1|Art\nP2|Maths", "Week\nPeriod|Days\n1|Mon\n2|Mon"))
		s.act("move", request{Lessons: []int{0}, Times: []int{0}, Grid: -1})
		if together == "" {
			s.act("move", request{Lessons: []int{1}, Times: []int{0}, Grid: -1})
		}
		s.expectSaid("add-pupil", `"pupil": {"name": "P3", "subjects": ["Art", "Maths"]}`, said)
	}
}
