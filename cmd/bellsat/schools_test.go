package main

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/testenv"
)

func TestSchoolsOfRealSizeGoFromWorkbookToTheirOwnFile(t *testing.T) {
	for _, name := range []string{"gymnasium", "comprehensive"} {
		own := filepath.Join(t.TempDir(), name+".bellsat")
		var printed strings.Builder
		for _, args := range [][]string{
			{"solve", filepath.Join(testenv.Data(t), "..", "schools", name+".xlsx"), "--steps", "5e6", "--threads", "1", "-q", "-o", own},
			{"eval", own},
		} {
			printed.Reset()
			cmd := rootCommand()
			cmd.SetArgs(args)
			cmd.SetOut(&printed)
			cmd.SetErr(&printed)
			if err := cmd.Execute(); err != nil || !strings.Contains(printed.String(), "hard 0") {
				t.Fatalf("%q: %v: %s", args, err, &printed)
			}
		}
	}
}
