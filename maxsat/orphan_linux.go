package maxsat

import "syscall"

// dieWithParent ends the solver even if this process is killed outright.
func dieWithParent(attributes *syscall.SysProcAttr) {
	attributes.Pdeathsig = syscall.SIGKILL
}
