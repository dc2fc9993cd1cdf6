package rules_test

import (
	"errors"
	"os"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/model/rules"
	"github.com/bellsat/bellsat/internal/testenv"
)

var faulty = map[string]string{
	`[[lock]];days = “Mon”`:                   `2: not valid TOML: U+201C '“' cannot stand here`,
	"[[lock]];weight\u00a0= 1":                `2: not valid TOML: U+00A0 cannot stand here`,
	`;;[[sequense]]`:                          `3: unknown table or key "sequense"; did you mean "sequence"?`,
	`[sequence];max_total=1`:                  `1: start each such rule with [[sequence]], in double brackets`,
	`version=2;[[future]]`:                    `1: the rules have version 2, and this release reads up to version 1`,
	`[[lock]];weight=1;weight=2`:              `3: not valid TOML`,
	`[[lock]];days=["Mon"`:                    `2: not valid TOML`,
	`[[lock]];version=1`:                      `2: unknown key of [[lock]] "version"`,
	`[[lock]];days.first="Mon"`:               `2: unknown key of [[lock]] "days.first"`,
	"[[lock]];name=\"caf\xe9\"":               `2: the text is not UTF-8`,
	`<HighSchoolTimetableArchive>`:            `1: this is not a rules file in TOML`,
	`[[lock]];days=[[[[[[[[[[[[1]]]]]]]]]]]]`: `2: lists and tables lie too deep`,

	`[[sequence]];resources="A";max_consecutiv=4`:                `3: unknown key of [[sequence]] "max_consecutiv"; did you mean "max_consecutive"?`,
	`[[sequence]];max_total=4;resources=[;"A",;"Senior",;]`:      `5: unknown resource or resource group "Senior"; did you mean "Seniors"?`,
	`[[sequence]];max_total=4;resources="The Lab"`:               `3: unknown resource or resource group "The Lab", which is a name and not an Id; did you mean "Lab"?`,
	`[[sequence]];max_total=4;resources="Nobody"`:                `3: resources names only groups without members`,
	`[[sequence]];max_total=4;resources=[]`:                      `3: resources has an empty list`,
	`[[sequence]];max_total=4;resources=[7]`:                     `3: resources must list Ids in quotes`,
	`[[sequence]];max_total=4;resources="A";except="Seniors"`:    `4: except leaves none of the resources`,
	`[[sequence]];max_total=4`:                                   `1: [[sequence]] needs the key "resources"`,
	`[[sequence]];resources="A"`:                                 `1: [[sequence]] needs one or more of the keys`,
	`[[sequence]];resources="A";max_total="4"`:                   `3: max_total must be a whole number from 0 to 10000, without quotes`,
	`[[sequence]];resources="A";max_total=4.5`:                   `3: max_total must be a whole number`,
	`[[sequence]];resources="A";max_total=1;min_total=2`:         `4: min_total is 2, above max_total of 1`,
	`[[sequence]];resources="A";max_total=1;over="day"`:          `4: unknown over "day"; did you mean "days"?`,
	`[[sequence]];resources="A";max_total=1;over=["Mon","Last"]`: `4: the time "Mon5" is in two slots of over`,
	`[[sequence]];resources="A";max_per_day=1;max_per_slot=1`:    `4: max_per_day and max_per_slot need a [[sequence]] each`,

	`[[lock]];days="Tues"`:                                                          `2: unknown time or time group "Tues"; did you mean "Tue`,
	`[[lock]];events="OfD"`:                                                         `2: unknown event or event group "OfD"; did you mean "Of`,
	`[[lock]];except="A"`:                                                           `1: [[lock]] needs the key "resources"`,
	`[[lock]];required="yes"`:                                                       `2: required must be true or false`,
	`[[lock]];weight=-1`:                                                            `2: weight must be a whole number from 0 to 1000000000`,
	`[[lock]];weight=0;required=true`:                                               `2: a required rule cannot have weight 0`,
	`[[lock]];id="idle"`:                                                            `2: a constraint or rule has the Id "idle" already`,
	`[[fair]];resources="Teacher"`:                                                  `1: [[fair]] needs the key "spread"`,
	`[[fair]];resources="A";spread=1`:                                               `2: fairness needs two or more resources to compare`,
	`[[fair]];resources="Room";spread=1`:                                            `1: this rule has nothing to measure`,
	`[[fair]];resources="Teacher";spread=1;constraints="idel"`:                      `4: unknown constraint or rule "idel"; did you mean "idle"?`,
	`[[fair]];resources="Teacher";spread=1;constraints="clash"`:                     `4: "clash" is required, but [[fair]] is about soft constraints`,
	`[[fair]];resources="Teacher";spread=101;measure="percent_count"`:               `3: spread must be a whole number from 0 to 100`,
	`[[fair]];among=[["idle"]];spread=1`:                                            `2: among needs two or more lists`,
	`[[at_least]];percent=50;constraints="at_least-1"`:                              `3: "at_least-1" is itself a rule on other constraints`,
	`[[depend]];if_violated="idle";then="late";resources="Lab"`:                     `4: none of these resources has a constraint of both`,
	`[[change]];constraints="idle"`:                                                 `1: [[change]] needs the key "weight" or "required"`,
	`[[change]];constraints="idle";weight=1;[[change]];constraints="idle";weight=2`: `4: "idle" is changed at line 1 already`,

	`[[priority]]`: `1: [[priority]] needs exactly one of the keys`,
	`[[priority]];same=["idle","late"];factor=2`: `3: factor goes with order`,
	`[[priority]];order=["idle","idle"]`:         `2: "idle" comes twice in this priority`,
	`[[priority]];order=["idle","late"];[[priority]];order=["days","late"];[[priority]];same=["late","idle"]`:       `5: there is a contradiction in the priorities at lines 1 and 5`,
	`[[priority]];order=["idle","late"];[[priority]];order=["late","days"];[[priority]];levels=[["days"],["idle"]]`: `5: there is a contradiction in the priorities at lines 1, 3 and 5`,
	`[[lock]];id="keep";weight=1;[[priority]];order=["keep","late"]`:                                                `4: the weight of 1 that line 3 gives to "keep" is too low for this priority`,
	`[[priority]];order=["idle","late","days"];factor=100000`:                                                       `1: for this priority, "idle" would need a weight above the limit of 1000000000`,
}

func TestAFaultHasItsLineAndItsCause(t *testing.T) {
	in, _ := school(usual)
	for text, want := range faulty {
		if _, _, err := apply(in, text); err == nil || !strings.HasPrefix(err.Error(), "r.toml:"+want) || strings.Contains(err.Error(), "\n") {
			t.Errorf("%s\ngives %v\n want %s", text, err, want)
		}
	}
}

func TestALockNeedsAStart(t *testing.T) {
	in, _ := school(usual)
	if _, _, err := applyTo(in, nil, `;[[lock]]`); !errors.Is(err, rules.ErrNoStart) || !strings.HasPrefix(err.Error(), "r.toml:2:") {
		t.Error(err)
	}
}

func TestWhatDoesNothingGetsAWarning(t *testing.T) {
	in, _ := school(usual)
	for text, want := range map[string]string{
		`# to do`:                            "r.toml:1: the file holds no rules",
		`;[[lock]];resources="C";days="Mon"`: "r.toml:2: the earlier timetable has no meet that this lock keeps",
	} {
		if _, warnings, err := apply(in, text); err != nil || len(warnings) != 1 || warnings[0] != want {
			t.Errorf("%s: warnings %q, error %v", text, warnings, err)
		}
	}
}

// Every later release must read this file, and give it these costs.
func version1(tb testing.TB) string {
	tb.Helper()
	text, err := os.ReadFile("testdata/version1.toml")
	if err != nil {
		tb.Fatal(err)
	}
	return string(text)
}

func TestVersion1KeepsItsMeaning(t *testing.T) {
	moved := weeks{usual[0], usual[1], "..... ..xx. ..... ....."}
	for _, text := range []string{version1(t), "version = 1\n" + version1(t)} {
		if got := shareOf(t, moved, text).Cost.String(); got != "6/642" {
			t.Errorf("cost %s", got)
		}
	}
}

func TestAnyEditorMaySaveAFile(t *testing.T) {
	in, start := school(usual)
	want, _, _ := apply(in, version1(t))
	for way, saved := range testenv.Savings(version1(t)) {
		file, err := rules.Read("r.toml", strings.NewReader(saved))
		if err != nil {
			t.Fatalf("%s: %v", way, err)
		}
		if got, _, err := file.Apply(in, start); err != nil || !reflect.DeepEqual(got.Constraints, want.Constraints) {
			t.Errorf("%s: other rules, or the error %v", way, err)
		}
	}
}

func FuzzAFileIsAppliedOrRefusedAtALine(f *testing.F) {
	f.Add(version1(f))
	for text := range faulty {
		f.Add(text)
	}
	located := regexp.MustCompile(`^r\.toml:[1-9]\d*: `)
	in, solution := school(usual)
	f.Fuzz(func(t *testing.T, text string) {
		ruled, _, err := apply(in, text)
		if err == nil {
			_, err = ruled.Evaluate(solution)
		}
		if err != nil && !located.MatchString(err.Error()) {
			t.Error(err)
		}
	})
}
