package tuning_test

import (
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/engine/tuning"
)

func TestEveryRowIsListedAndChangesTheTable(t *testing.T) {
	for _, row := range tuning.Rows() {
		if row.Help == "" || !strings.Contains(tuning.Listing(), row.Name+"="+row.Default+" ") {
			t.Errorf("%s has no help, or is not listed", row.Name)
		}
	}
	table, err := tuning.With([]string{"use.stress=off", " cooling.melted-cost = 2.5", "teams.stages=8", "teams.stages=1e1"})
	want := tuning.Defaults()
	want.Use.Stress, want.Cooling.MeltedCost, want.Teams.Stages = false, 2.5, 10
	if err != nil || table != want || table == tuning.Defaults() {
		t.Errorf("%+v, %v", table, err)
	}
}

func TestABadAssignmentSaysWhatIsWanted(t *testing.T) {
	for assignment, want := range map[string]string{
		"use.stress":        "is not NAME=VALUE",
		"use.stres=off":     `"use.stress"`,
		"use.stress=0":      "on or off",
		"cooling.curve=9":   "takes 0.3 to 2",
		"cooling.curve=NaN": "takes 0.3 to 2",
		"cooling.curve=on":  "takes 0.3 to 2",
		"teams.stages=2.5":  "whole",
	} {
		if _, err := tuning.With([]string{assignment}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", assignment, err)
		}
	}
}
