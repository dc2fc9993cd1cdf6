package npspec

import (
	"fmt"
	"slices"
	"strings"

	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"

	"github.com/bellsat/bellsat/internal/model/syntax"
)

func (p *predicate) literals(yield func(*rule, *literal) bool) {
	for _, r := range p.rules {
		for _, l := range r.body {
			if l.predicate != nil && !yield(r, l) {
				return
			}
		}
	}
}

// stratify finds the predicates that are defined in a circle, and those that depend on a guess.
func (r *reader) stratify() {
	uses, nodes, isUsed := simple.NewDirectedGraph(), map[*predicate]simple.Node{}, map[*predicate]bool{r.fail: true}
	for i, p := range r.all {
		nodes[p] = simple.Node(i)
		uses.AddNode(nodes[p])
	}
	for _, p := range r.all {
		for _, l := range p.literals {
			if l.predicate != p {
				uses.SetEdge(simple.Edge{F: nodes[p], T: nodes[l.predicate]})
				isUsed[l.predicate] = true
			}
		}
	}
	for _, component := range topo.TarjanSCC(uses) { // each comes after those that it uses
		var together []*predicate
		for _, node := range component {
			together = append(together, r.all[node.ID()])
		}
		slices.SortFunc(together, func(a, b *predicate) int { return int(nodes[a] - nodes[b]) })
		classify(together)
	}
	for _, p := range r.all {
		checkRecursion(p)
		if !isUsed[p] && p.rules != nil {
			r.warn((&syntax.Error{At: p.at, Cause: fmt.Sprintf("no rule uses %s, so it has no effect; a constraint begins with fail", p.name)}).Error())
		}
	}
}

func classify(together []*predicate) {
	isOpen, isRecursive := false, len(together) > 1
	for _, p := range together {
		isOpen = isOpen || p.guess != nil
		for _, l := range p.literals {
			isOpen, isRecursive = isOpen || l.predicate.isOpen, isRecursive || l.predicate == p
		}
	}
	for _, p := range together {
		p.together, p.isOpen, p.isRecursive = together, isOpen, isRecursive
	}
}

// checkRecursion allows what the database alone settles, by adding tuples until none is new.
func checkRecursion(p *predicate) {
	for r, l := range p.literals {
		if l.predicate.together[0] != p.together[0] || !p.isOpen && l.test == holds {
			continue
		}
		var names []string
		for _, other := range p.together {
			names = append(names, other.name)
		}
		if l.test != holds {
			syntax.Fail(r.at, "the recursion of %s goes through NOT, which has no meaning", strings.Join(names, " and "))
		}
		syntax.Fail(r.at, "the recursion of %s depends on a guess, which the translation cannot handle; give the steps a number, as Permutation does", strings.Join(names, " and "))
	}
}
