package source

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/roster/inputs"
	"github.com/bellsat/bellsat/xhstt"
)

var archiveName = regexp.MustCompile(`(?i)\.(xml|fet|xlsx|bellsat)(\.gz|\.xz)?$`)

// Within returns the inputs in a folder, or any other input itself. They are those whose names end
// as a school's file does. Wards and shops have no such endings, so without any it goes by content.
func Within(input string) ([]string, error) {
	if info, err := os.Stat(input); err != nil || !info.IsDir() {
		return []string{input}, nil
	}
	entries, err := os.ReadDir(input)
	var paths []string
	for _, entry := range entries {
		if !entry.IsDir() && !strings.HasPrefix(entry.Name(), ".") && !strings.HasPrefix(entry.Name(), "~$") {
			paths = append(paths, filepath.Join(input, entry.Name()))
		}
	}
	wanted := archiveName.MatchString
	if !slices.ContainsFunc(paths, wanted) {
		wanted = holdsRosterProblem
	}
	if paths = slices.DeleteFunc(paths, func(path string) bool { return !wanted(path) }); err == nil && len(paths) == 0 {
		err = fmt.Errorf("%s holds no file that ends in .xml, .fet, .xlsx or .bellsat, with or without .gz or .xz, and no ward or shop", input)
	}
	return paths, err
}

func holdsRosterProblem(path string) bool {
	_, err := Open(path, xhstt.ReadOptions{})
	return errors.As(err, new(*inputs.File))
}
