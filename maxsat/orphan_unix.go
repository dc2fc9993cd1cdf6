//go:build unix && !linux

package maxsat

import "syscall"

// dieWithParent has nothing to set: only Linux offers a signal on the parent's death.
func dieWithParent(*syscall.SysProcAttr) {}
