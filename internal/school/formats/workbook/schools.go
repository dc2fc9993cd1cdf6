package workbook

import (
	"embed"
	"errors"
	"io/fs"
	"slices"

	"github.com/bellsat/bellsat/instances"
	"github.com/bellsat/bellsat/internal/base/csvtable"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// schoolFiles has a folder for each school, with a file for each sheet.
//
//go:embed schools
var schoolFiles embed.FS

// The built-in schools that are workbooks, and use what an archive cannot say.
var schools = []instances.Example{
	{Name: "gymnasium", Description: "A German Gymnasium of 30 classes, with groups, options, a floating lunch and main subjects early"},
	{Name: "comprehensive", Description: "An English comprehensive of 30 classes over two weeks, with sets, option blocks and part-timers"},
}

// Examples lists all built-in schools, each of which [WriteExample] takes.
func Examples() []instances.Example { return append(instances.Examples(), schools...) }

// IsBuiltIn reports whether a name is that of a built-in school that is a workbook.
func IsBuiltIn(name string) bool {
	return slices.ContainsFunc(schools, func(school instances.Example) bool { return school.Name == name })
}

// BuiltIn reads such a school.
func BuiltIn(name string) (school *document.School, warnings []string, err error) {
	n, sheets := &notes{file: name}, map[string]*sheet{}
	for _, l := range layouts {
		text, err := schoolFiles.ReadFile("schools/" + name + "/" + l.name + ".csv")
		if errors.Is(err, fs.ErrNotExist) && l.name != lessonsSheet.name {
			continue
		}
		records, readErr := csvtable.Read(name, string(text), ',')
		sheets[l.name] = &sheet{name: l.name}
		for _, record := range records {
			err = errors.Join(err, n.addLine(sheets[l.name], record.Line, record.Cells, nil))
		}
		if err = errors.Join(err, readErr); err != nil {
			return nil, nil, err
		}
	}
	return n.readSchool(sheets)
}
