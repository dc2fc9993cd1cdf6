package serve

import (
	"bytes"
	"errors"
	"io"
	"mime"
	"net/http"
	"strings"

	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/outputs/report"
	"github.com/bellsat/bellsat/internal/school/outputs/save"
)

// attach sends nothing until the file is whole, so that an error can still be told.
func attach(w http.ResponseWriter, name string, write func(io.Writer) error) error {
	var file bytes.Buffer
	if err := write(&file); err != nil {
		return err
	}
	w.Header().Set("Content-Type", "application/octet-stream")
	w.Header().Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": name}))
	_, err := file.WriteTo(w)
	return err
}

func serveTemplate(w http.ResponseWriter, r *http.Request) error {
	name := r.PathValue("name")
	return attach(w, name+".xlsx", func(to io.Writer) error { return workbook.WriteExample(to, name) })
}

func (d *Desk) serveDownload(w http.ResponseWriter, r *http.Request) error {
	d.mutex.Lock()
	name, write, err := d.download(r)
	d.mutex.Unlock()
	if err != nil {
		return err
	}
	return attach(w, name, write)
}

// schoolEndings has the downloads that hold the school itself.
var schoolEndings = map[string]string{"bellsat": ".bellsat", "data": ".xlsx", "xml": "-timetable.xml", "asc": "-asc.xml", "fet": "-timetable.fet"}

// stem is the school's name, as far as a file's may have it.
func (d *Desk) stem() string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(`<>:"/\|?*`, r) {
			return '_'
		}
		return r
	}, d.document.School.Name)
}

func (d *Desk) download(r *http.Request) (name string, write func(io.Writer) error, err error) {
	draft, kind := d.shown(), r.PathValue("kind")
	if draft == nil {
		return "", nil, errNoSchool
	}
	stem := d.stem()
	if ending, isSchool := schoolEndings[kind]; isSchool {
		shown, err := d.document.With(d.with(draft))
		name = stem + ending
		form := name
		if kind == "xml" {
			form = string(source.XHSTTForm)
		}
		// The page says beside each download what it leaves out.
		return name, func(w io.Writer) error { return save.Convert(w, shown, form, func(string) {}) }, err
	}
	laidOut, err := d.report()
	if err != nil {
		return "", nil, err
	}
	laidOut.BOM = true
	if format, isReport := report.ParseFormat(kind); isReport {
		name = stem + "-timetable." + kind
		if format == report.Lessons {
			name = stem + "-lessons.csv"
		}
		return name, func(w io.Writer) error { return laidOut.Write(w, format) }, nil
	}
	if kind != "zip" {
		return "", nil, errors.New("there is no such kind of download")
	}
	term, err := report.ParseTerm(r.FormValue("from"), r.FormValue("to"))
	return stem + "-calendars.zip", func(w io.Writer) error { return laidOut.WriteCalendars(w, term) }, err
}
