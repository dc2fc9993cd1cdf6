package results

import (
	"path/filepath"
	"testing"

	"github.com/bellsat/bellsat/instances"
	"github.com/bellsat/bellsat/internal/testenv"
)

func TestRecordsBeatTheBestKnown(t *testing.T) {
	paths, err := filepath.Glob(filepath.Join("records", "*.xml"))
	if err != nil || len(paths) == 0 {
		t.Fatalf("there are no records: %v", err)
	}
	for _, path := range paths {
		archive := testenv.Archive(t, path)
		if len(archive.Instances) != 0 || len(archive.Solutions) != 1 {
			t.Fatalf("%s must hold one solution, and no instance", path)
		}
		stored := archive.Solutions[0]
		instance, solution, err := stored.Load(testenv.Archive(t, testenv.Data(t, "xhstt2014", stored.Instance+".xml.gz")).Instances...)
		if err != nil {
			t.Fatal(err)
		}
		if cost, best := testenv.Cost(t, instance, solution), *instances.PublishedFor(instance.ID).BestKnown; !cost.Less(best) {
			t.Errorf("%s costs %v, and the best known is %v", path, cost, best)
		}
	}
}
