package compile

import (
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/rules"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// essential stands as the wish behind what every timetable needs.
var essential = &document.Wish{Importance: document.Must}

// add makes a constraint, and any further parts of it for resources that it treats differently.
// It leaves out one that is switched off, or applies to nothing.
func (k *compiler) add(name string, wish *document.Wish, parts ...xhstt.Constraint) {
	parts = slices.DeleteFunc(parts, func(c xhstt.Constraint) bool { return c.Points() == 0 })
	var whole xhstt.Label
	for i := 0; wish.Importance != document.Off && i < len(parts); i++ {
		c := parts[i]
		if i == 0 {
			whole = k.constraintIDs.label(name)
			c.Label = whole
		} else {
			c.Label = xhstt.Label{ID: k.constraintIDs.label(rules.PartID(whole.ID, i+1)).ID, Name: name}
		}
		c.Required, c.Weight = wish.Importance == document.Must, max(int(wish.Importance), 1)
		k.in.Constraints = append(k.in.Constraints, c)
		k.view.Origins[c.ID] = view.Origin{Wish: wish.ID, Kind: wish.Kind, Cell: wish.Cell}
	}
}

// gathered holds constraints that several lessons share, in the order in which they came.
type gathered struct {
	keys  []string
	byKey map[string]*xhstt.Constraint
}

func (g *gathered) has(key string) bool { return g.byKey[key] != nil }

// get returns the constraint with a key, whose part before any | is its name.
func (g *gathered) get(key string, c xhstt.Constraint) *xhstt.Constraint {
	if g.byKey == nil {
		g.byKey = map[string]*xhstt.Constraint{}
	}
	if g.byKey[key] == nil {
		g.byKey[key], g.keys = &c, append(g.keys, key)
	}
	return g.byKey[key]
}

func (k *compiler) addAll(g *gathered, wish *document.Wish) {
	for _, key := range g.keys {
		name, _, _ := strings.Cut(key, "|")
		k.add(name, wish, *g.byKey[key])
	}
}

func (g *gathered) all() []xhstt.Constraint {
	var constraints []xhstt.Constraint
	for _, key := range g.keys {
		constraints = append(constraints, *g.byKey[key])
	}
	return constraints
}
