package xhstt_test

import (
	"bytes"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

// FuzzRead wants a text to be refused by name, or to keep its costs when it is written and read again.
func FuzzRead(f *testing.F) {
	f.Add(sample, false)
	f.Add("<!-- note --><?style x?>"+declared("ISO-8859-1")+"<!-- \xe9 -->", true)
	f.Add(strings.Replace(sample, "<Constraints>", `<Constraints><OrderEventsConstraint Id="o"><Required>true</Required><Weight>1</Weight>
<CostFunction>Step</CostFunction><AppliesTo><EventPairs><EventPair><FirstEvent Reference="lesson"/><SecondEvent Reference="lesson"/>
</EventPair></EventPairs></AppliesTo></OrderEventsConstraint>`, 1), true)
	f.Fuzz(func(t *testing.T, text string, ignoreUnknown bool) {
		options := xhstt.ReadOptions{IgnoreUnknown: ignoreUnknown}
		archive, err := options.Read("s.xml", strings.NewReader(text))
		if err != nil {
			if !strings.HasPrefix(err.Error(), "s.xml:") {
				t.Fatalf("the error has no place: %v", err)
			}
			return
		}
		for _, stored := range archive.Solutions {
			instance, solution, err := stored.Load(archive.Instances...)
			if err != nil {
				continue
			}
			var written bytes.Buffer
			if archive.WriteWith(&written, instance, solution, xhstt.Credit{Group: "new"}) != nil {
				continue // its cost is too large
			}
			again, err := options.Read("again.xml", &written)
			if err != nil {
				t.Fatal(err)
			}
			reread, kept, err := again.Solutions[len(again.Solutions)-1].Load(again.Instances...)
			if err != nil || testenv.Cost(t, reread, kept) != testenv.Cost(t, instance, solution) {
				t.Fatalf("writing changed the solution: %v", err)
			}
		}
	})
}
