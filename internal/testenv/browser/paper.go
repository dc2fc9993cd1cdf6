package browser

import (
	"bytes"
	"encoding/xml"
	"os/exec"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"github.com/bellsat/bellsat/internal/testenv"
)

// Box is a part of a page, in points from its top left.
type Box struct {
	Left   float64 `xml:"xMin,attr"`
	Top    float64 `xml:"yMin,attr"`
	Right  float64 `xml:"xMax,attr"`
	Bottom float64 `xml:"yMax,attr"`
}

// Word is one that is printed.
type Word struct {
	Box
	Text string `xml:",chardata"`
}

// PrintedWords prints to PDF, and has Poppler find the words of each page.
func (t Tab) PrintedWords() (pages [][]Word) {
	t.Helper()
	poppler := exec.CommandContext(t.ctx, testenv.Program(t, "pdftotext"), "-bbox", "-", "-")
	poppler.Stdin = bytes.NewReader(t.Print())
	text, err := poppler.Output()
	var found struct {
		Pages []struct {
			Words []Word `xml:"word"`
		} `xml:"body>doc>page"`
	}
	if err == nil {
		err = xml.Unmarshal(text, &found)
	}
	if err != nil {
		t.Fatal(err)
	}
	for _, page := range found.Pages {
		pages = append(pages, page.Words)
	}
	return pages
}

// OnPaper returns what a script gives while the page is laid out for printing, so many pixels wide.
func (t Tab) OnPaper(width int64, script string) string {
	t.Helper()
	emulate := func(media string) {
		if _, err := chromedp.Call(t.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: media}); err != nil {
			t.Fatal(err)
		}
	}
	t.do(chromedp.EmulateViewport(width, 800))
	emulate("print")
	defer emulate("")
	t.Value("dispatchEvent(new Event('beforeprint'))")
	defer t.Value("dispatchEvent(new Event('afterprint'))")
	return t.Value(script)
}
