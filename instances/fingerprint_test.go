package instances_test

import (
	"bytes"
	"testing"

	"github.com/bellsat/bellsat/instances"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/model/fingerprint"
	"github.com/bellsat/bellsat/xhstt"
)

// Maps and runs that earlier releases stored find their school by these.
func TestFingerprintsStayAsReleased(t *testing.T) {
	for name, want := range map[string]string{
		"village": "f08e4fced6949108c9e0913ecac521bc",
		"college": "772097b668c36c5a29783814e50a1e09",
		"town":    "b975d4ad392a62def4e5aac6de06c723",
		"town-x3": "0cc10542d8002a0bc8d053257f0b30a4",
	} {
		archive, err := source.Open(source.ExamplePrefix+name, xhstt.ReadOptions{})
		if err != nil {
			t.Fatal(err)
		}
		if got := fingerprint.Of(archive.Instances()[0]); got != want || archive.Warnings() != nil {
			t.Errorf("%s has the fingerprint %s, and the warnings %q", name, got, archive.Warnings())
		}
		text, err := instances.XML(name)
		if err != nil {
			t.Fatal(err)
		}
		read, err := xhstt.Read(name, bytes.NewReader(text))
		if err != nil {
			t.Fatal(err)
		}
		if got := fingerprint.Of(read.Instances[0]); got != want {
			t.Errorf("the XML of %s has the fingerprint %s", name, got)
		}
	}
}
