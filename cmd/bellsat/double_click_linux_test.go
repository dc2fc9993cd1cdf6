package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestStartedByAFileManagerItOpensItsPage(t *testing.T) {
	folder := t.TempDir()
	program, seen := filepath.Join(folder, "bellsat"), filepath.Join(folder, "seen")
	if said, err := exec.CommandContext(t.Context(), "go", "build", "-o", program, ".").CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, said)
	}
	// This stands for the browser. It notes its arguments and its page, and then ends the program.
	launcher := "#!/bin/sh\n{ echo \"$@\"; cat \"${1#file://}\"; } >" + seen + "\nkill $PPID\n"
	if err := os.WriteFile(filepath.Join(folder, "xdg-open"), []byte(launcher), 0o700); err != nil { //nolint:gosec // it has to run
		t.Fatal(err)
	}
	started := func() *exec.Cmd {
		cmd := exec.CommandContext(t.Context(), program)
		cmd.Env = append(os.Environ(), "DISPLAY=:9", "XDG_CONFIG_HOME="+t.TempDir(), "PATH="+folder+":"+os.Getenv("PATH"))
		return cmd
	}
	if help, err := started().Output(); err != nil || !strings.Contains(string(help), "Available Commands") {
		t.Errorf("in a pipe it gives %q, %v", help, err)
	}
	err := started().Run()
	noted, _ := os.ReadFile(seen)
	if arguments, page, _ := strings.Cut(string(noted), "\n"); err != nil || !strings.HasSuffix(arguments, "/open.html") || !strings.Contains(page, "token=") {
		t.Errorf("the browser is given %q (%v)", noted, err)
	}
}
