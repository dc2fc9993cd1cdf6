package source

import (
	"path/filepath"
	"strings"

	"github.com/bellsat/bellsat/internal/base/usage"
	"github.com/bellsat/bellsat/internal/school/formats/schoolfile"
)

// Form is a kind of file that holds a school, by the ending of its name.
type Form string

// The forms.
const (
	OwnForm      Form = schoolfile.Ending
	ArchiveForm  Form = ".xml"
	FETForm      Form = ".fet"
	WorkbookForm Form = ".xlsx"
	// XHSTTForm is an archive even for a school from aSc, whose own XML goes by the usual ending.
	XHSTTForm Form = ".xhstt"

	aScForm Form = "aSc"
)

// FormOf returns a name's ending in lower case, without that of its compression. It need not be a form.
func FormOf(path string) Form {
	return Form(filepath.Ext(strings.TrimSuffix(strings.TrimSuffix(strings.ToLower(path), ".gz"), ".xz")))
}

func errNotFET(path string) error {
	return usage.Errorf("only a FET file can be written as %s; end the name in %s, or for an archive in %s; bellsat convert makes a FET file of a workbook", path, OwnForm, ArchiveForm)
}

// inOwnForm returns a FET file, or an archive of one instance, for writing as a school's own file.
func inOwnForm(school School) (*ownSchool, error) {
	instance, err := school.Instance("")
	if err != nil {
		return nil, err
	}
	d, err := school.Document(instance)
	if err != nil {
		return nil, err
	}
	return newOwnSchool(instance.ID, d, nil)
}
