package fet

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/school/model/standard"
	"github.com/bellsat/bellsat/xhstt"
)

// Standard returns the school as plain XHSTT with the same costs, or an error that names what XHSTT cannot say.
func (f *File) Standard() (*xhstt.Instance, error) {
	var beyond []string
	for _, c := range f.Instance.Constraints {
		if c.Kind == xhstt.Defined && !slices.Contains(beyond, c.Type()) {
			beyond = append(beyond, c.Type())
		}
	}
	if beyond != nil {
		return nil, fmt.Errorf("%s: XHSTT cannot say this school's %s", f.doc.Name, strings.Join(beyond, ", "))
	}
	return standard.Of(f.Instance), nil
}
