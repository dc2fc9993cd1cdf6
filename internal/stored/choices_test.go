package stored

import (
	"path/filepath"
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/formats/workbook/workbooktest"
	"github.com/bellsat/bellsat/internal/school/model/fingerprint"
	"github.com/bellsat/bellsat/xhstt"
)

func TestASchoolWithChoicesKeepsItsSetsAndItsCost(t *testing.T) {
	const want = "Maths 1: Pupil 1 (12A) Pupil 5 Pupil 1 (12B); Maths 2: Pupil 2* Pupil 4; " +
		"Art Studio: Pupil 1 (12A) Pupil 3 Pupil 1 (12B); Latin: Pupil 2 Pupil 5; Music: Pupil 3 -Pupil 4"
	own := source.DraftOf(must(source.Open(filepath.Join("testdata", "bellsat-2", "sixth.bellsat"), xhstt.ReadOptions{})))
	if got := workbooktest.Rolls(own); got != want {
		t.Errorf("the sets are %s", got)
	}
	workbook := source.DraftOf(must(source.Open(filepath.Join("testdata", "bellsat-2", "sixth.xlsx"), xhstt.ReadOptions{})))
	checkCost(t, own.Instance, own.Solution(), "0/1800")
	checkCost(t, workbook.Instance, own.Solution(), "0/1800")
	if fingerprint.Of(workbook.Instance) != fingerprint.Of(own.Instance) {
		t.Error("the workbook is another school than the file that was made from it")
	}
}
