package hybrid_test

import (
	"path/filepath"
	"testing"
	"time"

	"github.com/bellsat/bellsat/hybrid"
)

// BenchmarkProfile is the work that cmd/bellsat/default.pgo is a profile of.
func BenchmarkProfile(b *testing.B) {
	schools := []string{
		"example:town", "example:gymnasium", "example:comprehensive",
		"xhstt2014/AU-BG-98", "xhstt2014/BR-SN-00", "xhstt2014/DK-FG-12", "xhstt2014/ES-SS-08", "xhstt2014/NL-KP-03", "xhstt2014/UK-SP-06",
		"FET-5-mornings-afternoons/Morocco-old-format/5/Sample-Morocco-2018.fet",
	}
	for _, name := range schools {
		b.Run(filepath.Base(name), func(b *testing.B) {
			school := openSchool(b, name)
			for b.Loop() {
				if _, err := hybrid.Solve(b.Context(), school, hybrid.Options{Time: 2 * time.Second, Threads: 2}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
