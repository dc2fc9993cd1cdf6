package schoolfile_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/google/jsonschema-go/jsonschema"

	"github.com/bellsat/bellsat/internal/school/formats/schoolfile"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/testenv"
)

func must[Value any](value Value, err error) Value {
	if err != nil {
		panic(err)
	}
	return value
}

// version1 is written as a script might, with Ids of its own. Every later release must read it.
const version1 = `{"format": "bellsat-school", "version": 1, "id": "ours", "name": "Croft",
"cycle": {"weeks": [{"id": "w"}], "days": [{"id": "mon", "name": "Monday", "weekday": "Monday"}],
  "periods": [{"id": "p1", "name": "1"}, {"id": "tea", "name": "Tea", "break": true}, {"id": "p2", "name": "2"}],
  "bells": [{"period": "p1", "start": "08:00", "end": "08:45"}, {"period": "tea"}, {"period": "p2", "start": "09:00"}]},
"classes": [{"id": "7a", "name": "7A"}], "teachers": [{"id": "kim", "name": "Zoë"}],
"rooms": [{"id": "l1", "name": "L1", "kinds": ["Lab"]}, {"id": "l2", "name": "L2", "kinds": ["Lab"]}],
"subjects": [{"id": "art", "name": "Art"}],
"courses": [{"id": "c", "subject": "art", "classes": ["7a"], "teachers": ["kim"], "periods": 2, "rooms": [{"kind": "Lab"}]}],
"wishes": [{"id": "late", "kind": "Unavailable", "importance": 3, "who": {"named": ["kim"]}, "when": {"periods": ["p1"]}}],
"drafts": [{"id": "d", "name": "Autumn",
  "lessons": [{"id": 1, "course": "c", "week": "w", "day": "mon", "period": "p1", "length": 1, "chosen": {"Room": "l2"}, "pinned": true}],
  "absences": [{"who": "kim", "times": [{"week": "w", "day": "mon", "period": "p1"}]}]}]}
`

func TestVersion1IsReadHoweverItIsSaved(t *testing.T) {
	for way, text := range testenv.Savings(version1) {
		school, err := source.OpenContent("croft", []byte(text))
		if err != nil {
			t.Fatalf("%s: %v", way, err)
		}
		d := source.DraftOf(school)
		lesson := d.View.Lesson(d.Lessons[1].Meet)
		if got := fmt.Sprint(d.Evaluation.Cost, d.Lessons[1].IsPinned, lesson.Teachers, lesson.Rooms, lesson.End); got != "3/3 true [Zoë] [L2]08:45" {
			t.Errorf("%s: %s", way, got)
		}
	}
}

func TestEachFaultHasItsLine(t *testing.T) {
	for _, c := range [][3]string{
		{`"version": 1`, `"version": 3`, "f:1: /version: the file has version 3"},
		{`"bellsat-school"`, `"other"`, "f:1: this is JSON, but no school's file"},
		{`"subjects": [`, `"subjects" [`, "f:7: the JSON is damaged"},
		{`"break": true`, `"brake": true`, `f:3: /cycle/periods/1/brake: unknown key "brake"`},
		{`"periods": 2`, `"periods": "two"`, "f:8: /courses/0/periods: this must be a whole number"},
		{`"periods": 2`, `"periods": 2, "doubles": 2`, "f:8: /courses/0/doubles: 2 is not from 0 to 1"},
		{`"classes": ["7a"]`, `"classes": ["kim"]`, `f:8: /courses/0/classes: no class has the Id "kim"`},
		{`"id": "l2"`, `"id": "l1"`, `f:6: /rooms/1/id: a room has the Id "l1" already`},
		{`"09:00"`, `"9"`, `f:4: /cycle/bells/2: "9" is no time of day`},
		{`"Unavailable"`, `"Away"`, `f:9: /wishes/0/kind: unknown kind of wish "Away"`},
		{`"importance": 3,`, ``, "f:9: /wishes/0: the wish needs its importance"},
		{`"length": 1`, `"length": 3`, "f:11: /drafts/0/lessons/0: the length must be"},
		{`{"Room": "l2"}`, `{"Room": "kim"}`, `f:11: /drafts/0/lessons/0: "kim" cannot be chosen as the Room of 7A Art`},
		{`"period": "p1"}]}]`, `"period": "tea"}]}]`, `f:12: /drafts/0/absences/0: the school has no period "tea"`},
	} {
		if _, err := source.OpenContent("f", []byte(strings.Replace(version1, c[0], c[1], 1))); !strings.HasPrefix(fmt.Sprint(err), c[2]) {
			t.Errorf("%s: %v", c[1], err)
		}
	}
}

func TestWhatIsWrittenFitsTheSchemaAndIsReadBack(t *testing.T) {
	var schema jsonschema.Schema
	must(0, json.Unmarshal(must(os.ReadFile("../../../../docs/school-file.schema.json")), &schema))
	resolved := must(schema.Resolve(nil))
	contents := [][]byte{[]byte(version1)}
	for _, name := range []string{"fortnight.work.json", "fet.work.json", "example.work.json", "fortnight.xml.gz"} {
		contents = append(contents, must(os.ReadFile("../../../stored/testdata/1d4b9f0/"+name)))
	}
	contents = append(contents, must(os.ReadFile("../../../stored/testdata/bellsat-2/sixth.bellsat")))
	written := func(content []byte) []byte {
		d, _, err := source.OpenDocument("f", content, "")
		var file bytes.Buffer
		must(0, schoolfile.Write(&file, must(d, err).School))
		return file.Bytes()
	}
	for _, content := range contents {
		first := written(content)
		var value map[string]any
		must(0, json.Unmarshal(first, &value))
		if (value["version"] == 2.0) != (value["pupils"] != nil) {
			t.Errorf("the version is %v, with the pupils %v", value["version"], value["pupils"])
		}
		if err := resolved.Validate(value); err != nil || !bytes.Equal(written(first), first) {
			t.Errorf("%v, or it is read back otherwise:\n%.500s", err, first)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add(version1)
	f.Add(strings.Replace(string(must(os.ReadFile("../../../stored/testdata/bellsat-2/sixth.bellsat"))), "{\n  ", "{", 1))
	f.Fuzz(func(t *testing.T, content string) {
		school, err := source.OpenContent("f", []byte(`{"format"`+strings.TrimPrefix(content, `{"format"`)))
		if err == nil {
			_, err = school.Standard()
		} else if strings.HasPrefix(err.Error(), "f:") {
			return
		}
		if err != nil {
			t.Error(err)
		}
	})
}
