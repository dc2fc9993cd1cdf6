package serve

import (
	"errors"
	"html/template"
	"os"
	"path/filepath"
)

// LaunchFile is the page in a folder of work that leads to its server. A browser is started
// with that, and not with the address, since other users can read a program's arguments.
func LaunchFile(folder string) string { return filepath.Join(folder, "open.html") }

var launchPage = template.Must(template.New("").Parse(`<!DOCTYPE html>
<html lang="en"><meta charset="utf-8"><meta http-equiv="refresh" content="0; url={{.}}">
<title>Bellsat</title><p><a href="{{.}}">Open Bellsat</a></p></html>
`))

// WriteLaunchFile writes it so that only this user can read it. It is of no use once the server has ended.
func (s *Server) WriteLaunchFile(folder string) error {
	_ = os.Remove(LaunchFile(folder)) // an earlier one could have other permissions
	file, err := os.OpenFile(LaunchFile(folder), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return err
	}
	return errors.Join(launchPage.Execute(file, s.Address()), file.Close())
}
