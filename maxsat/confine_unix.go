//go:build unix

package maxsat

import (
	"os/exec"
	"syscall"
)

// confine gives a command a process group, so that a signal reaches what it
// starts too, as a wrapper script's solver. It returns a way to kill them all.
func confine(cmd *exec.Cmd) (killAll func()) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	dieWithParent(cmd.SysProcAttr)
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGTERM) }
	return func() {
		if cmd.Process != nil {
			_ = syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) // it fails if all have ended
		}
	}
}
