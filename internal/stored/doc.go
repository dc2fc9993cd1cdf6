// Package stored has only tests. They open a file of each of Bellsat's formats
// as a release wrote it, since users keep such files.
//
// Each folder in testdata is named after a release's commit, or after the version of a format that it
// brought, and must never change. A release that changes a format adds a folder.
//
// In 430174b, that
// release's program made the files from a made-up school and the rules files:
//
//	bellsat solve school.xml --mode localsearch --steps 20000 --threads 1 -o croft.xml
//	bellsat bench croft.xml --mode localsearch --steps 20000 --threads 1 -o runs
//	bellsat encode croft.xml --map plain.map -o plain.wcnf
//	bellsat maxsat plain.wcnf > plain.model
//	bellsat decode croft.xml plain.model --map plain.map -o plain.xml.gz
//
// The files called ruled come from the last three commands too, with
// "--rules rules.toml --start croft.xml" for encode and decode.
//
// In 1d4b9f0, each .work.json is what serve saved after solving, pinning three lessons and marking an
// absence, and the .work.csv beside it is that page's download. The archive is solve's, of the workbook.
//
// In bellsat-2, the school's own file is the workbook beside it after solving, pinning one pupil in a set
// and taking another out of a subject. It is the first of version 2.
package stored
