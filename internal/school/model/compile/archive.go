package compile

import (
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/school/model/standard"
	"github.com/bellsat/bellsat/xhstt"
)

// Archive returns a school with data of its own in plain XHSTT, or with choices in modular XHSTT. It names the wishes that this lacks, or has only roughly.
func (c *Compiled) Archive() (in *xhstt.Instance, unsaid []string) {
	k := newCompiler(c.school, c.absences)
	k.purpose = forArchive
	in = k.compile().Instance
	isBeyond := func(rule xhstt.Constraint) bool {
		return rule.Kind > xhstt.LimitWorkload && rule.Kind != xhstt.StudentChoice && rule.Kind != xhstt.BalanceClassSize
	}
	for _, rule := range collect.Where(c.Instance.Constraints, isBeyond) {
		name := rule.Name
		if _, isRough := rule.Definition.(gapsBesideLunch); isRough {
			name += " in the periods that may be lunch"
		}
		if !slices.Contains(unsaid, name) {
			unsaid = append(unsaid, name)
		}
	}
	in.Constraints = slices.DeleteFunc(in.Constraints, isBeyond)
	for i := range in.EventGroups {
		in.EventGroups[i].Events = sorted.Distinct(in.EventGroups[i].Events)
	}
	return standard.Of(in), unsaid
}

// ForFirstMaps returns the instance whose fingerprint a workbook's variable maps and runs have, if they are from before
// it had general wishes beyond five. Its events are the same. It is nil for a school in another format.
func (c *Compiled) ForFirstMaps() *xhstt.Instance {
	if c.IsForeign() {
		return nil
	}
	k := newCompiler(c.school, c.absences)
	k.purpose = forFirstMaps
	return k.compile().Instance
}
