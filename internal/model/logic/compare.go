package logic

import (
	"cmp"
	"encoding/binary"
	"slices"

	"github.com/bellsat/bellsat/cardenc"
	"github.com/bellsat/bellsat/sat"
)

// AtMost says that x ≤ y.
func (f *Formula) AtMost(x, y Int) sat.Lit {
	margin := y.Minus(x)
	if lit, found := margin.lookUp(); found {
		return lit
	}
	key := string(binary.AppendVarint(nil, margin.constant)) + keyOf(margin.multiples)
	if _, known := f.comparisons[key]; !known {
		f.comparisons[key] = f.NewVar().Lit()
		f.define(f.comparisons[key], margin)
	}
	return f.comparisons[key]
}

// Equal says that x = y.
func (f *Formula) Equal(x, y Int) sat.Lit {
	equal := f.And(f.AtMost(x, y), f.AtMost(y, x))
	if rest := x.Minus(y).multiples; len(rest) == 1 && equal >= 0 && f.owners[rest[0].reached[1].Var()] == rest[0].part {
		f.owners[equal.Var()] = rest[0].part
	}
	return equal
}

// RequireAtMost requires x ≤ y.
func (f *Formula) RequireAtMost(x, y Int) {
	margin := y.Minus(x)
	f.require(margin)
	f.record(row{margin, false})
}

// RequireEqual requires x = y.
func (f *Formula) RequireEqual(x, y Int) {
	margin := y.Minus(x)
	f.require(margin)
	f.require(margin.Times(-1))
	f.record(row{margin, true})
}

// lookUp returns the literal that says x ≥ 0, if there is one already.
func (x Int) lookUp() (lit sat.Lit, found bool) {
	switch {
	case x.least >= 0 || x.most < 0:
		return Constant(x.least >= 0), true
	case len(x.multiples) == 1:
		m := x.multiples[0]
		if m.factor > 0 {
			below, _ := Divide(-x.constant-1, m.factor)
			return m.atLeast(below + 1), true
		}
		most, _ := Divide(x.constant, -m.factor)
		return m.atLeast(most + 1).Not(), true
	}
	return 0, false
}

func (f *Formula) require(margin Int) {
	if lit, found := margin.lookUp(); found {
		f.AddClause(lit)
		return
	}
	if slices.ContainsFunc(margin.multiples, func(m multiple) bool {
		return len(m.values) > 2 || m.raised().top() != margin.multiples[0].raised().top()
	}) {
		f.define(True, margin)
		return
	}
	base, terms := margin.Terms()
	lits := make([]sat.Lit, len(terms))
	for i, t := range terms {
		lits[i] = t.Lit
	}
	f.RequireCount(lits, int((-base-1)/int64(terms[0].Weight))+1, len(lits))
}

// define makes a literal true exactly when a number of several parts is 0 or more.
// It adds all but the widest part up in unary, or where that would take too many clauses, all in binary.
func (f *Formula) define(holds sat.Lit, x Int) {
	need := -x.floor()
	if need > x.ceiling()+1 { // counting down takes fewer literals
		f.define(holds.Not(), Number(-1).Minus(x))
		return
	}
	widest := slices.MaxFunc(x.multiples, func(a, b multiple) int { return len(a.values) - len(b.values) })
	others := slices.DeleteFunc(slices.Clone(x.multiples), func(m multiple) bool { return m == widest })
	rest, affordable := f.totalOf(others, need+1) // one more than is needed serves the other side of an equation too
	if !affordable {
		reached := f.adderOf(x).AtLeast(uint64(need))
		f.AddClause(holds.Not(), reached)
		f.AddClause(holds, reached.Not())
		return
	}
	first := widest.raised()
	if len(rest.values) < len(first.values) {
		first, rest = rest, first
	}
	for i, value := range first.values {
		f.AddClause(holds, first.reached[i].Not(), rest.atLeast(need-value).Not())
		f.AddClause(holds.Not(), first.atLeast(value+1), rest.atLeast(need-value))
	}
}

func keyOf(multiples []multiple) string {
	var key []byte
	for _, m := range multiples {
		key = binary.AppendVarint(binary.AppendVarint(key, int64(m.id)), m.factor)
	}
	return string(key)
}

func (f *Formula) adderOf(x Int) cardenc.Sum {
	key := keyOf(x.multiples)
	if _, known := f.adders[key]; !known {
		_, terms := x.Terms()
		f.adders[key] = cardenc.Encoder{Sink: f}.Sum(terms)
	}
	return f.adders[key]
}

// total is a sum in unary, in which all that passes a cap counts as the cap.
type total struct {
	unary
	cap int64
}

// mostPairs limits the pairs of values that one sum in unary adds. Each takes two clauses.
const mostPairs = 50_000

// totalOf adds up how far some multiples are above their least.
func (f *Formula) totalOf(multiples []multiple, limit int64) (_ unary, affordable bool) {
	if len(multiples) == 1 {
		return multiples[0].raised(), true
	}
	key := keyOf(multiples)
	if known := f.totals[key]; known.cap >= limit {
		return known.unary, true
	} else if known.cap > 0 {
		limit = max(limit, min(2*known.cap, Largest)) // so that rising needs do not add it up again and again
	}
	addends := make([]unary, len(multiples))
	for i, m := range multiples {
		addends[i] = m.raised()
	}
	// Addends that are alike have few different sums.
	slices.SortStableFunc(addends, func(a, b unary) int { return cmp.Compare(a.top(), b.top()) })
	pairs := 0
	fold(addends, func(a, b unary) unary {
		if pairs += len(a.values) * len(b.values); pairs > mostPairs {
			return a
		}
		return unary{values: sumsOf(a, b, limit)}
	})
	if pairs > mostPairs {
		return unary{}, false
	}
	sum := fold(addends, func(a, b unary) unary { return f.merge(a, b, limit) })
	f.totals[key] = total{sum, limit}
	return sum, true
}

func fold(addends []unary, join func(a, b unary) unary) unary {
	if len(addends) == 1 {
		return addends[0]
	}
	return join(fold(addends[:len(addends)/2], join), fold(addends[len(addends)/2:], join))
}

func sumsOf(a, b unary, limit int64) (sums []int64) {
	for _, x := range a.values {
		for _, y := range b.values {
			sums = append(sums, min(x+y, limit))
		}
	}
	slices.Sort(sums)
	return slices.Clone(slices.Compact(sums))
}

// merge is a node of a generalised totalizer, which counts both ways.
//
// See Joshi, Martins and Manquinho (CP 2015).
func (f *Formula) merge(a, b unary, limit int64) unary {
	sum := f.newUnary(sumsOf(a, b, limit))
	for i, x := range a.values {
		for j, y := range b.values {
			f.AddClause(a.reached[i].Not(), b.reached[j].Not(), sum.atLeast(min(x+y, limit)))
			if x+y >= limit {
				break
			}
			f.AddClause(a.atLeast(x+1), b.atLeast(y+1), sum.atLeast(x+y+1).Not())
		}
	}
	return sum
}
