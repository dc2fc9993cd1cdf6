package workbook

import (
	"cmp"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/bellsat/bellsat/instances"
	"github.com/bellsat/bellsat/internal/base/csvtable"
	"github.com/bellsat/bellsat/internal/school/formats/workbook/sixthform"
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
	{Name: sixthForm, Description: "A sixth form of 150 pupils who choose their subjects, with sets that are all but full"},
}

// Examples lists all built-in schools, each of which [WriteExample] takes.
func Examples() []instances.Example { return append(instances.Examples(), schools...) }

// IsBuiltIn reports whether a name is that of a built-in school that is a workbook.
func IsBuiltIn(name string) bool {
	return strings.HasPrefix(name, sixthForm+"-") || slices.ContainsFunc(schools, func(school instances.Example) bool { return school.Name == name })
}

// BuiltIn reads such a school.
func BuiltIn(name string) (school *document.School, warnings []string, err error) {
	if strings.HasPrefix(name, sixthForm) {
		return generated(name)
	}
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

const sixthForm = "sixthform"

var sixthFormName = regexp.MustCompile(`^` + sixthForm + `(?:-x([1-9]\d?))?(?:-s(\d{1,9}))?$`)

// generated takes a name such as sixthform-x10-s2, which has ten times the pupils and another seed.
func generated(name string) (*document.School, []string, error) {
	const mostTimes = document.MostChoosers / sixthform.UsualPupils
	match := sixthFormName.FindStringSubmatch(name)
	var times, seed int
	if match != nil {
		times, _ = strconv.Atoi(cmp.Or(match[1], "1")) // both have matched
		seed, _ = strconv.Atoi(cmp.Or(match[2], "1"))
	}
	if times < 1 || times > mostTimes {
		return nil, nil, fmt.Errorf("there is no example %q: %s can be enlarged from -x1 to -x%d, and then given a seed, as in -s2", name, sixthForm, mostTimes)
	}
	return FromCells(name, sixthform.New(times*sixthform.UsualPupils, uint64(seed)).Sheets)
}

// FromCells reads a school from the rows of each sheet, by our names for those. It must have its lessons.
func FromCells(name string, cells map[string][][]string) (school *document.School, warnings []string, err error) {
	n, sheets := &notes{file: name}, map[string]*sheet{}
	for title, rows := range cells {
		sheets[title] = &sheet{name: title}
		for i, texts := range rows {
			if err := n.addLine(sheets[title], i+1, texts, nil); err != nil {
				return nil, nil, err
			}
		}
	}
	return n.readSchool(sheets)
}
