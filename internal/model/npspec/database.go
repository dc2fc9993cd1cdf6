package npspec

import (
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/bellsat/bellsat/internal/base/nearest"
	"github.com/bellsat/bellsat/internal/model/syntax"
)

// reader builds a program.
type reader struct {
	Program
	at          syntax.Place // for a limit that is passed
	warn        func(string)
	constants   map[string]value
	symbolNamed map[string]value
	predicates  map[string]*predicate // by name in lower case
	all         []*predicate
	atoms       int64
	// undefined holds the definitions that are not worked out yet, by name.
	undefined map[string]*definition
}

// Read reads a specification, which is the first file. A further file's definitions
// override the first's. Each setting is the text of one definition, which overrides any other.
func Read(files, settings []syntax.File, warn func(string)) (_ *Program, err error) {
	r := &reader{warn: warn, constants: map[string]value{}, symbolNamed: map[string]value{}, predicates: map[string]*predicate{}, undefined: map[string]*definition{}}
	defer syntax.Catch(&err, &r.at)
	r.at = syntax.Place{Filename: files[0].Name, Line: 1, Column: 1}
	r.fail = r.newPredicate(r.at, "fail", 0)
	names, clauses := r.gather(files, settings)
	if len(clauses) == 0 {
		syntax.Fail(r.at, "there is no SPECIFICATION; the model comes first, and its data after it")
	}
	for _, name := range names {
		r.define(name)
	}
	r.specify(clauses)
	r.stratify()
	return &r.Program, nil
}

// keyOf is the name under which a definition overrides another: a relation's has no letter case.
func keyOf(d *definition) string {
	if isSet(d.Value.Expr) {
		return strings.ToLower(d.Name) + "()"
	}
	return d.Name
}

func isSet(e *syntax.Expr) bool { return e.Kind == syntax.List || e.Is("..") || e.Is("><") }

func (r *reader) gather(files, settings []syntax.File) (names []string, clauses []*clause) {
	rank, mentioned := map[string]int{}, map[string]bool{}
	var mention func(e *syntax.Expr)
	mention = func(e *syntax.Expr) {
		if e.Word != "" && e.Kind != syntax.Operation {
			mentioned[e.Word], mentioned[strings.ToLower(e.Word)+"()"] = true, true
		}
		for _, arg := range e.Args {
			mention(arg)
		}
	}
	for i, file := range slices.Concat(files, settings) {
		parsed, level := syntax.Parse(parser(), file), min(i, 1)+1
		if i >= len(files) {
			level = 3
		}
		for _, c := range parsed.Specification {
			for _, e := range append([]*expression{c.Head}, c.Body...) {
				mention(e.Expr)
			}
		}
		for _, d := range parsed.Database {
			switch key := keyOf(d); {
			case rank[key] == level:
				syntax.Fail(d.Pos, "%s is defined already, at %s", d.Name, syntax.Where(r.undefined[key].Pos))
			case level == 3 && rank[key] == 0 && !mentioned[key]:
				syntax.Fail(d.Pos, "the model has no data named %s%s", d.Name, nearest.Hint(d.Name, r.definedNames()))
			case rank[key] == 0:
				names = append(names, key)
			}
			rank[keyOf(d)], r.undefined[keyOf(d)] = level, d
			mention(d.Value.Expr)
		}
		clauses = append(clauses, parsed.Specification...)
	}
	return names, clauses
}

func (r *reader) definedNames() (names []string) {
	for _, d := range r.undefined {
		names = append(names, d.Name)
	}
	return slices.Sorted(slices.Values(append(names, slices.Collect(maps.Keys(r.constants))...)))
}

// define works a definition out when it is first needed, so that their order does not matter.
func (r *reader) define(key string) {
	d := r.undefined[key]
	if d == nil {
		return
	}
	delete(r.undefined, key)
	if r.at = d.Pos; !isSet(d.Value.Expr) {
		r.constants[d.Name] = r.constant(d.Value.Expr)
		return
	}
	facts, arity := r.set(d.Value.Expr), -1
	if len(facts) > 0 {
		arity = len(facts[0])
	}
	r.newPredicate(d.Pos, d.Name, arity).facts = facts
}

func (r *reader) newPredicate(at syntax.Place, name string, arity int) *predicate {
	switch earlier := r.predicates[strings.ToLower(name)]; {
	case earlier != nil && earlier == r.fail:
		syntax.Fail(at, "fail can only be the head of a rule")
	case earlier != nil:
		syntax.Fail(at, "%s is defined already, at %s", name, syntax.Where(earlier.at))
	case len(r.all) == mostPredicates || arity > mostArity:
		syntax.Fail(at, "there may be %d predicates at most, of up to %d arguments", mostPredicates, mostArity)
	}
	p := &predicate{name: name, at: at, arity: arity}
	r.predicates[strings.ToLower(name)], r.all = p, append(r.all, p)
	return p
}

func (r *reader) predicateNamed(e *syntax.Expr) *predicate {
	r.define(strings.ToLower(e.Word) + "()")
	p := r.predicates[strings.ToLower(e.Word)]
	if p == nil {
		var known []string
		for _, p := range r.all {
			known = append(known, p.name)
		}
		refuseAggregate(e)
		syntax.Fail(e.At, "unknown relation %.100q%s", e.Word, nearest.Hint(e.Word, known))
	}
	return p
}

func refuseAggregate(e *syntax.Expr) {
	if slices.Contains([]string{"SUM", "COUNT", "MIN", "MAX"}, strings.ToUpper(e.Word)) {
		syntax.Fail(e.At, "the aggregate %s is not supported; WSimply has Sum, Count, Min and Max", e.Word)
	}
}

func isVariable(name string) bool {
	first, _ := utf8.DecodeRuneInString(name)
	return first == '_' || unicode.IsUpper(first)
}

func (r *reader) symbol(text string) value {
	if _, known := r.symbolNamed[text]; !known {
		r.symbolNamed[text], r.symbols = firstSymbol+value(len(r.symbols)), append(r.symbols, text)
	}
	return r.symbolNamed[text]
}

func (r *reader) constantNamed(name string) (v value, found bool) {
	r.define(name)
	v, found = r.constants[name]
	return v, found
}

func (r *reader) constant(e *syntax.Expr) value {
	if e.Kind == syntax.Number {
		return value(e.Number)
	}
	t := (&scope{reader: r}).term(e)
	r.at = e.At
	v, exists := t.in(nil)
	if !exists {
		syntax.Fail(e.At, "this has no value: it divides by 0, has a negative power, or calculates with a symbol")
	}
	return v
}

func (r *reader) number(e *syntax.Expr) value {
	v := r.constant(e)
	if v >= firstSymbol {
		syntax.Fail(e.At, "a number was expected, but %.100q is a symbol%s", r.symbols[v-firstSymbol], nearest.Hint(r.symbols[v-firstSymbol], r.definedNames()))
	}
	return v
}

// reserve refuses too many atoms before they are made.
func (r *reader) reserve(at syntax.Place, count, times int64) {
	if r.atoms += min(count, mostAtoms+1) * min(times, mostAtoms+1); r.atoms > mostAtoms {
		syntax.Fail(at, "the grounding would pass the limit of %d atoms", mostAtoms)
	}
}

// set returns tuples of one length, each once.
func (r *reader) set(e *syntax.Expr) (tuples []tuple) {
	switch {
	case e.Kind == syntax.Name:
		p := r.predicateNamed(e)
		if p.guess != nil || p == r.fail {
			syntax.Fail(e.At, "%s is not in the database, so it cannot be a domain", e.Word)
		}
		return p.facts
	case e.Is(".."):
		least, most := r.number(e.Args[0]), r.number(e.Args[1])
		r.reserve(e.At, max(int64(most-least)+1, 0), 1)
		for v := least; v <= most; v++ {
			tuples = append(tuples, tuple{v})
		}
	case e.Is("><"):
		left, right := r.set(e.Args[0]), r.set(e.Args[1])
		r.reserve(e.At, int64(len(left)), int64(len(right)))
		for _, a := range left {
			for _, b := range right {
				tuples = append(tuples, slices.Concat(a, b))
			}
		}
	case e.Kind == syntax.List:
		tuples = r.listed(e.Args)
	default:
		syntax.Fail(e.At, "a set was expected, such as {1..5}, {a, b} or the name of a relation")
	}
	if len(tuples) > 0 && len(tuples[0]) >= mostArity {
		syntax.Fail(e.At, "a tuple must have fewer than %d values", mostArity)
	}
	return tuples
}

func (r *reader) listed(items []*syntax.Expr) (tuples []tuple) {
	seen := map[string]bool{}
	for _, item := range items {
		found := []tuple{nil}
		switch {
		case item.Is(".."):
			found = r.set(item)
		case item.Kind == syntax.Tuple:
			for _, arg := range item.Args {
				found[0] = append(found[0], r.constant(arg))
			}
		default:
			found[0] = tuple{r.constant(item)}
		}
		for _, t := range found {
			if len(tuples) > 0 && len(t) != len(tuples[0]) {
				syntax.Fail(item.At, "this has %d values, but the set's first tuple has %d", len(t), len(tuples[0]))
			}
			if key := t.key(); !seen[key] {
				seen[key], tuples = true, append(tuples, t)
			}
		}
	}
	return tuples
}
