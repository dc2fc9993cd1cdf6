package workbook

import (
	"archive/zip"
	"bytes"
	"fmt"
	"regexp"
	"strings"
)

const saveAsXLSX = "open it in a spreadsheet, and save it as .xlsx"

var (
	compoundFile   = []byte("\xd0\xcf\x11\xe0")
	xmlSpreadsheet = regexp.MustCompile(`(?s)^\x{FEFF}?\s*<.*?(urn:schemas-microsoft-com:office:(spreadsheet|excel)|<office:document\s)`)
)

// IsOtherSpreadsheet reports whether a file begins like a spreadsheet in a form that is not read.
func IsOtherSpreadsheet(head []byte) bool {
	return bytes.HasPrefix(head, compoundFile) || xmlSpreadsheet.Match(head[:min(len(head), 4096)])
}

func refuseOtherSpreadsheet(name string, content []byte) error {
	if bytes.HasPrefix(content, compoundFile) {
		return fmt.Errorf("%s:1: this is an Excel or Word file in the old format (.xls or .doc), or one with a password; %s without a password", name, saveAsXLSX)
	}
	return fmt.Errorf("%s:1: this is a spreadsheet that was saved as XML or as a web page; %s", name, saveAsXLSX)
}

// zipKinds tells zip files apart by a file that only they have.
var zipKinds = map[string]string{
	"META-INF/manifest.xml": "an OpenDocument file, such as LibreOffice's .ods; " + saveAsXLSX,
	"xl/workbook.bin":       "a workbook in Excel's binary format .xlsb; " + saveAsXLSX,
	"Index/Document.iwa":    "a file of Apple's Numbers; export it from there to Excel, as .xlsx",
	"word/document.xml":     "a Word document; copy its table into a spreadsheet, and save that as .xlsx",
}

// refuseZip is for one that cannot be opened as a workbook.
func refuseZip(name string, content []byte) error {
	if archive, err := zip.NewReader(bytes.NewReader(content), int64(len(content))); err == nil {
		for _, file := range archive.File {
			if kind, isKnown := zipKinds[file.Name]; isKnown {
				return fmt.Errorf("%s:1: this is %s", name, kind)
			}
		}
	}
	return fmt.Errorf("%s:1: this is a zip file, but not a workbook in the form .xlsx of at most %d MiB once unpacked; save it again as .xlsx", name, maxUnpackedBytes>>20)
}

// Untis's exports have no header. Those of lessons and of a timetable begin with a lesson's number.
var (
	untisLessons   = regexp.MustCompile(`^\d+([;,\t][\d.]*){3}([;,\t]("[^"]*"|[^;,\t"]*)){20,}$`)
	untisTimetable = regexp.MustCompile(`^\d+([;,\t]("[^"]*")?){4}([;,\t]\d+){2}[;,\t]`)
)

func refuseUntis(name, text string) error {
	first, _, _ := strings.Cut(strings.TrimSpace(text), "\n")
	switch {
	case untisLessons.MatchString(first):
		return UnclearError{fmt.Errorf("%s:1: this is Untis's export of lessons, GPU002.TXT, which has no header; open it in a spreadsheet, "+
			"add a first row with Periods over column B, Class over E, Teacher over F and Subject over G, and save it as .xlsx", name)}
	case untisTimetable.MatchString(first):
		return fmt.Errorf("%s:1: this is Untis's export of a timetable, GPU001.TXT; export the lessons (GPU002.TXT) instead, and open that file here to learn how to go on", name)
	}
	return nil
}
