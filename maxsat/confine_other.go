//go:build !unix

package maxsat

import (
	"os/exec"
	"strconv"
)

// confine ends a command with the processes that it started. There is no signal
// to ask it nicely, so only the models that it has printed by then count.
func confine(cmd *exec.Cmd) (killAll func()) {
	cmd.Cancel = func() error {
		return exec.Command("taskkill", "/T", "/F", "/PID", strconv.Itoa(cmd.Process.Pid)).Run()
	}
	return func() {}
}
