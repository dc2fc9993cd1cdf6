package xhstt_test

import (
	"encoding/csv"
	"os"
	"strconv"
	"testing"

	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

func TestEveryPublishedCost(t *testing.T) {
	file, err := os.Open(testenv.Data(t, "costs.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = file.Close() })
	table := csv.NewReader(file)
	table.Comma = '\t'
	rows, err := table.ReadAll()
	if err != nil || len(rows) < 2 {
		t.Fatalf("costs.tsv has %d rows: %v", len(rows), err)
	}
	var archive *xhstt.Archive
	loaded := ""
	for _, row := range rows[1:] {
		if row[0] != loaded {
			archive, loaded = testenv.Archive(t, testenv.Data(t, row[0])), row[0]
		}
		position, _ := strconv.Atoi(row[3])
		stored := archive.Solutions[position]
		if stored.Instance != row[1] || stored.Group != row[2] {
			t.Errorf("%v: read instance %q and group %q", row, stored.Instance, stored.Group)
		}
		instance, solution, err := stored.Load(archive.Instances...)
		if err != nil {
			t.Fatal(err)
		}
		if got := testenv.Cost(t, instance, solution).String(); got != row[4]+"/"+row[5] {
			t.Errorf("%v: cost %s", row, got)
		}
	}
}

func BenchmarkReadLargestArchive(b *testing.B) {
	path := testenv.Data(b, "xhstt2014", "NL-KP-03.xml.gz")
	for b.Loop() {
		testenv.Archive(b, path)
	}
}
