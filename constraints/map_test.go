package constraints_test

import (
	"bytes"
	"errors"
	"reflect"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/constraints"
	"github.com/bellsat/bellsat/instances"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/xhstt"
)

func college(t *testing.T, old, replacement string) *xhstt.Instance {
	t.Helper()
	content, err := instances.XML("college")
	if err != nil {
		t.Fatal(err)
	}
	archive, err := xhstt.Read("college", strings.NewReader(strings.Replace(string(content), old, replacement, 1)))
	if err != nil {
		t.Fatal(err)
	}
	return archive.Instances[0]
}

func TestAMapDecodesAsItsEncodingDoes(t *testing.T) {
	instance := college(t, "", "")
	encoding, _ := encode(t, instance, constraints.Options{})
	var written bytes.Buffer
	if err := encoding.WriteMap(&written); err != nil {
		t.Fatal(err)
	}
	text := written.String()
	read, err := constraints.ReadMap("m", &written, college(t, "<Name>Monday<", "<Name>Lundi<"))
	if err != nil {
		t.Fatal(err)
	}
	isTrue := func(lit sat.Lit) bool { return lit.Var()%7 == 0 != lit.Negated() }
	if !reflect.DeepEqual(read.Decode(isTrue), encoding.Decode(isTrue)) {
		t.Error("the timetables differ")
	}
	wide := testenv.Savings(text)["marked UTF-16LE, CRLF"]
	if saved, err := constraints.ReadMap("m", strings.NewReader(wide), instance); err != nil || !reflect.DeepEqual(saved.Decode(isTrue), encoding.Decode(isTrue)) {
		t.Errorf("a map in UTF-16 differs: %v", err)
	}
	if err := read.Check(t.Context(), isTrue); err == nil || !strings.Contains(err.Error(), "breaks hard clause") {
		t.Errorf("an arbitrary assignment gives %v", err)
	}

	changed, err := constraints.ReadMap("m", strings.NewReader(strings.Replace(text, `"encodings":[]`, `"encodings":["S"]`, 1)), instance)
	if err != nil || !errors.Is(changed.Check(t.Context(), isTrue), constraints.ErrFormulaChanged) {
		t.Errorf("another formula goes unnoticed: %v", err)
	}
	if _, err := constraints.ReadMap("m", strings.NewReader(text), college(t, "<Weight>2<", "<Weight>3<")); err == nil {
		t.Error("the map of an edited instance is accepted")
	}
	for broken, want := range map[string]string{
		"":      "m:1: the file is empty",
		"h 1 0": "m:1: not a variable map, as written by bellsat encode --map: this is a WCNF",
		strings.Replace(text, `"version":1`, `"version":2`, 1):     "m:1: the map has version 2",
		strings.Replace(text, `"Mon_1"`, `"Sun_1"`, 1):             `m:2: unknown time "Sun_1"`,
		strings.Replace(text, `"var":2,`, `"var":99999999,`, 1):    "m:2: the formula has only variables",
		strings.Replace(text, `"duration":1`, `"duration":100`, 1): "m:2: a meet cannot last 100",
		text[:strings.Index(text, `{"var":4,`)]:                    "m:3: the map has 2 facts but promises",
	} {
		if _, err := constraints.ReadMap("m", strings.NewReader(broken), instance); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
