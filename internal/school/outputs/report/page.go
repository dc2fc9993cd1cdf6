package report

import (
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"html/template"
	"io"
	"strings"
)

// The page holds the timetable as data, and its script draws only what is looked at.
//
// The bundle is built from web/report.
//
//go:embed page
var pageFiles embed.FS

func (r *Report) writePage(w io.Writer) error {
	page, err := template.ParseFS(pageFiles, "page/page.html")
	if err != nil {
		return err
	}
	style, script := bundled("report.css"), bundled("report.js")
	// Should a name ever become markup, the browser still loads and runs nothing else.
	policy := fmt.Sprintf("default-src 'none'; img-src data:; style-src %s; script-src %s", digest(style), digest(script))
	return page.Execute(w, struct {
		Policy string
		Style  template.CSS
		Script template.JS
		Data   pageData
	}{policy, template.CSS(style), template.JS(script), r.pageData()})
}

// JSON returns what the page's script draws. Its meets are by event, and then by start.
func (r *Report) JSON() (json.RawMessage, error) { return json.Marshal(r.pageData()) }

// bundled has the line ends that a browser digests, whatever the checkout's are.
func bundled(name string) string {
	content, _ := pageFiles.ReadFile("page/" + name) // embedded
	return strings.ReplaceAll(string(content), "\r\n", "\n")
}

func digest(text string) string {
	sum := sha256.Sum256([]byte(text))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}
