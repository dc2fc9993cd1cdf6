package serve

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"mime"
	"net/http"
	"strings"

	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/outputs/calendar"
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

// handOver is the school and the timetable in view, from which every download is made.
type handOver struct {
	document *source.Document
	draft    *editing.Draft
	report   *report.Report
	hasRules bool
}

func (d *Desk) handOver() (h handOver, err error) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if h.draft, h.hasRules = d.shown(), d.rules != nil; h.draft == nil {
		return h, errNoSchool
	}
	if h.document, err = d.document.With(d.with(h.draft)); err != nil {
		return h, err
	}
	h.report, err = d.report()
	return h, err
}

// schoolEndings has the downloads that hold the school itself.
var schoolEndings = map[string]string{"bellsat": ".bellsat", "data": ".xlsx", "xml": "-timetable.xml", "asc": "-asc.xml", "fet": "-timetable.fet"}

// stem is the school's name, as far as a file's may have it.
func (h handOver) stem() string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(`<>:"/\|?*`, r) {
			return '_'
		}
		return r
	}, h.document.School.Name)
}

func (h handOver) writeSchool(w io.Writer, kind string, warn func(string)) error {
	form := h.stem() + schoolEndings[kind]
	if kind == "xml" {
		form = string(source.XHSTTForm)
	}
	return save.Convert(w, h.document, form, warn)
}

func (h handOver) calendars() (*calendar.Calendars, error) {
	if h.document.School.Term == nil {
		return nil, errors.New("calendars need the term's dates")
	}
	return h.report.Calendars(h.document.School.Term, save.IdentityOf(h.document.School, h.draft))
}

func (d *Desk) serveDownload(w http.ResponseWriter, r *http.Request) error {
	h, err := d.handOver()
	if err != nil {
		return err
	}
	kind := r.PathValue("kind")
	if ending, isSchool := schoolEndings[kind]; isSchool { // the page has said what each leaves out
		return attach(w, h.stem()+ending, func(to io.Writer) error { return h.writeSchool(to, kind, func(string) {}) })
	}
	if kind == "zip" {
		calendars, err := h.calendars()
		if err != nil {
			return err
		}
		return attach(w, h.stem()+"-calendars.zip", calendars.WriteAll)
	}
	format, isReport := report.ParseFormat(kind)
	if !isReport {
		return errors.New("there is no such kind of download")
	}
	h.report.BOM, h.report.IsHandOut, h.report.Week = format != report.Untis, r.FormValue("costs") == "", r.FormValue("week")
	name, isSpecial := map[report.Format]string{report.Lessons: h.stem() + "-lessons.csv", report.Untis: "GPU001.TXT"}[format]
	if !isSpecial {
		name = h.stem() + "-timetable." + kind
	}
	return attach(w, name, func(to io.Writer) error { return h.report.Write(to, format) })
}

// downloadsState is as web/desk/api.ts declares it.
type downloadsState struct {
	// Notes has an entry for each kind that can be made, with what it leaves out or makes up.
	Notes map[string][]string `json:"notes"`
	Cycle calendar.Cycle      `json:"cycle"`
	Term  *document.Term      `json:"term,omitempty"`
}

// downloads makes each file of the school once, to see whether that works.
func (d *Desk) downloads() (downloadsState, error) {
	h, err := d.handOver()
	if err != nil {
		return downloadsState{}, err
	}
	school := h.document.School
	s := downloadsState{Notes: map[string][]string{"bellsat": {}}, Cycle: calendar.CycleOf(h.draft.View, h.report.Days), Term: school.Term}
	for _, kind := range []string{"data", "fet", "asc", "xml"} {
		notes := []string{}
		if (kind != "asc" || school.ASc != "") && h.writeSchool(io.Discard, kind, func(note string) { notes = append(notes, note) }) == nil {
			s.Notes[kind] = notes
		}
	}
	if h.hasRules {
		for kind := range s.Notes {
			s.Notes[kind] = append(s.Notes[kind], "it does not hold the rules file, and the costs on this page count those rules")
		}
	}
	if !h.draft.HasTimes() {
		return s, nil
	}
	for _, kind := range []string{"html", "xlsx", "lessons", "untis"} {
		s.Notes[kind] = []string{}
	}
	if calendars, err := h.calendars(); err == nil {
		s.Notes["zip"] = append([]string{}, calendars.Warnings()...)
	}
	return s, nil
}

func (d *Desk) setTerm(q *request) error {
	if q.Term == nil {
		return errRequest
	}
	if _, err := calendar.New(d.draft.View, nil, q.Term); err != nil {
		return err
	}
	school := *d.document.School
	if school.Term = q.Term; school.IsSameAs(d.document.School) {
		return nil
	}
	return d.change(fmt.Sprintf("Set the term, from %s to %s", q.Term.First, q.Term.Last), &school)
}
