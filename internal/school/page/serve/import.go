package serve

import (
	"crypto/sha256"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/formats/workfile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/page/store"
)

// Saved work of the first format has a file for each school, and one for what a new edition took from it.
const workEnding, backupEnding = ".work.json", ".work.json.before"

func digestOf(content []byte) string { return fmt.Sprintf("%x", sha256.Sum256(content)) }

// importWork adds each such file in a folder to the store, once, and leaves it as it is. It names those that it cannot read.
func importWork(saved *store.Store, folder string) (notices []string, err error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return nil, err
	}
	var found []fs.FileInfo
	for _, entry := range entries {
		if info, err := entry.Info(); err == nil && (strings.HasSuffix(entry.Name(), workEnding) || strings.HasSuffix(entry.Name(), backupEnding)) {
			found = append(found, info)
		}
	}
	slices.SortStableFunc(found, func(a, b fs.FileInfo) int { return a.ModTime().Compare(b.ModTime()) }) // so the latest ends up open
	for _, info := range found {
		if err := importFile(saved, filepath.Join(folder, info.Name()), info); err != nil {
			notices = append(notices, fmt.Sprint("Some earlier work cannot be opened, and stays in its file: ", err))
		}
	}
	return notices, nil
}

func importFile(saved *store.Store, path string, info fs.FileInfo) error {
	content, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	if has, err := saved.HasImported(digestOf(content)); has || err != nil {
		return err
	}
	file, err := workfile.Read(path, content)
	if err != nil {
		return err
	}
	opened, warnings, err := source.OpenWork(path, content)
	if err != nil {
		return err
	}
	school, isBackup := *opened.School, strings.HasSuffix(path, backupEnding)
	edition := &store.Edition{File: file.Name, Digest: digestOf(file.Content), Warnings: warnings}
	if isBackup {
		school.Name, edition.Digest = school.Name+" (backup)", ""
	}
	if school.Name, err = unusedName(saved, school.Name, 0); err != nil {
		return err
	}
	work, err := saved.Add(&school, store.Step{What: "Open " + file.Name, When: info.ModTime(), Edition: edition}, digestOf(content))
	if err != nil || isBackup {
		return err
	}
	return saved.SetLast(work.Key)
}

// unusedName tells a school from all other saved ones but one.
func unusedName(saved *store.Store, wanted string, except store.Key) (string, error) {
	entries, err := saved.Schools()
	var taken []string
	for _, entry := range entries {
		if entry.Key != except && !entry.IsRemoved {
			taken = append(taken, entry.Name)
		}
	}
	return document.UnusedName(wanted, taken), err
}
