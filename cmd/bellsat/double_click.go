package main

import (
	"io/fs"
	"os"
	"path/filepath"
	"runtime"

	"github.com/inconshreveable/mousetrap"
	"golang.org/x/term"
)

// isDoubleClick reports whether a file manager has started the program, and no person at a prompt or script.
// Only Windows can say so. Elsewhere it goes by how file managers do it, which is always by the program's whole path.
func isDoubleClick() bool {
	switch {
	case runtime.GOOS == "windows":
		return mousetrap.StartedByExplorer()
	case !filepath.IsAbs(os.Args[0]):
		return false
	case runtime.GOOS == "darwin": // the Finder opens a window of Terminal, in the home folder
		folder, _ := os.Getwd()
		return os.Getenv("TERM_PROGRAM") == "Apple_Terminal" && folder == os.Getenv("HOME") && term.IsTerminal(int(os.Stdout.Fd()))
	}
	// There is a desktop, but nobody to read the help: what is printed goes to the session's log, or nowhere.
	output, err := os.Stdout.Stat()
	isRead := err != nil || output.Mode()&fs.ModeNamedPipe != 0 || term.IsTerminal(int(os.Stdout.Fd())) || term.IsTerminal(int(os.Stdin.Fd()))
	return !isRead && os.Getenv("DISPLAY")+os.Getenv("WAYLAND_DISPLAY") != ""
}
