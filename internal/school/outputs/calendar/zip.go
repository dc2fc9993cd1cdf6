package calendar

import (
	"archive/zip"
	"cmp"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/bellsat/bellsat/internal/base/collect"
)

// WriteAll writes a zip file with a calendar for each one who has a lesson in the term, in a folder for each kind.
func (c *Calendars) WriteAll(w io.Writer) error {
	owners := collect.Where(c.owners, c.hasEvents)
	if owners == nil {
		return errors.New("no lesson falls in the term")
	}
	defer c.outlastSequence()
	archive, taken := zip.NewWriter(w), map[string]bool{}
	for _, owner := range owners {
		name := fileName(owner.Kind) + "/" + fileName(owner.Name)
		for taken[strings.ToUpper(name)] {
			name += "_"
		}
		taken[strings.ToUpper(name)] = true
		file, err := archive.CreateHeader(&zip.FileHeader{Name: name + ".ics", Method: zip.Deflate, Modified: c.made})
		if err == nil {
			err = c.write(file, owner)
		}
		if err != nil {
			return err
		}
	}
	return archive.Close()
}

var (
	unsafeInName = regexp.MustCompile(`[^\pL\pM\p{Nd}-]`)
	deviceName   = regexp.MustCompile(`(?i)^(con|prn|aux|nul|com\d|lpt\d)$`) // which Windows keeps for itself
)

// fileName keeps what every system allows, so that no name can lead out of the folder.
func fileName(name string) string {
	safe := fmt.Sprintf("%.60s", unsafeInName.ReplaceAllString(norm.NFC.String(cmp.Or(name, "_")), "_"))
	return deviceName.ReplaceAllString(safe, "${1}_")
}
