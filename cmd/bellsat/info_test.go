package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/outputs/describe"
	"github.com/bellsat/bellsat/xhstt"
)

func TestInfoGivesAReasonForEachFormulaThatItCannotMeasure(t *testing.T) {
	var times strings.Builder
	for n := range 400 {
		fmt.Fprintf(&times, `<Time Id="t%d"/>`, n)
	}
	path := filepath.Join(t.TempDir(), "s.xml")
	err := os.WriteFile(path, []byte(`<Instance Id="s"><Times>`+times.String()+`</Times>
		<Events><Event Id="e"><Duration>200</Duration></Event></Events>
		<Constraints><DistributeSplitEventsConstraint Id="c"><Required>false</Required><Weight>1</Weight><CostFunction>Linear</CostFunction>
		<AppliesTo><Events><Event Reference="e"/></Events></AppliesTo><Duration>2</Duration><Minimum>1</Minimum><Maximum>1</Maximum>
		</DistributeSplitEventsConstraint></Constraints></Instance>`), 0o600)
	if err != nil {
		t.Fatal(err)
	}
	school, err := source.Open(path, xhstt.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	d := describe.Instance(t.Context(), school, school.Instances()[0], nil)
	var printed strings.Builder
	if err := printDescription(&printed, d); err != nil {
		t.Fatal(err)
	}
	const usualEncodings = 9
	text := printed.String()
	if len(d.Unmeasured) != usualEncodings || strings.Contains(text, "VARIABLES") ||
		!regexp.MustCompile(`(?m)^auto +the formula is too large: .*limit`).MatchString(text) {
		t.Error(text)
	}
}
