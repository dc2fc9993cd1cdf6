package report

import (
	"slices"

	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// section is the grids of one resource type, or of one tier of pupils.
type section struct {
	name  string
	kind  document.ResourceKind // empty if it is none that is known
	grids []gridIndex
}

func (r *Report) sections() []section {
	var sections []section
	add := func(name string, kind document.ResourceKind, isMember func(*grid) bool) {
		var grids []gridIndex
		for index := range r.grids {
			if isMember(&r.grids[index]) {
				grids = append(grids, gridIndex(index))
			}
		}
		if grids != nil {
			sections = append(sections, section{name, kind, view.ByName(grids, func(g gridIndex) string { return r.grids[g].name })})
		}
	}
	hasTiers := r.view.Sets != nil
	if hasTiers {
		for _, tier := range []view.Tier{view.GroupTier, view.YearTier} {
			add(string(tier), document.ClassKind, func(g *grid) bool { return g.tier == tier })
		}
	}
	for index, kind := range r.instance.ResourceTypes {
		isMember := func(g *grid) bool {
			if g.resource == xhstt.NoResource || r.view.IsPupil(g.resource) {
				return false
			}
			return int(r.instance.Resources[g.resource].Type) == index && r.view.Resources[g.resource].IsShown() && (!hasTiers || g.tier == "")
		}
		if others := slices.DeleteFunc(slices.Clone(kind.Resources), r.view.IsPupil); len(others) > 0 {
			add(r.grids[others[0]].kind, r.view.Resources[others[0]].Kind, isMember)
		}
	}
	add(pupilNoun, view.PupilKind, func(g *grid) bool { return r.view.IsPupil(g.resource) })
	add(string(view.SubgroupTier), view.PupilKind, func(g *grid) bool { return g.tier == view.SubgroupTier })
	add("Other", "", func(g *grid) bool { return g.key == "" })
	return sections
}

// GridKeys returns what tells each grid again after a change to the school. That of the lessons without resources is empty.
func (r *Report) GridKeys() (keys []document.ResourceID) {
	for i := range r.grids {
		keys = append(keys, r.grids[i].key)
	}
	return keys
}
