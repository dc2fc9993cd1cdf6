package fet

import (
	"reflect"
	"slices"

	"github.com/bellsat/bellsat/xhstt"
)

// A constraint that differs from an earlier one only in its points joins that, so that the search shares their tables.

// mergeKey narrows the search for such a one. All the fields are then compared, so that none can be forgotten.
type mergeKey struct {
	gloss       xhstt.Gloss
	kind        xhstt.Kind
	weight      int
	onResources bool
	times       listKey
	groups      listKey
	preferred   listKey
}

type listKey struct{ length, sum int }

func keyOfList[Index ~int32](list []Index) listKey {
	key := listKey{length: len(list)}
	for _, index := range list {
		key.sum += int(index)
	}
	return key
}

func keyOf(c *xhstt.Constraint) mergeKey {
	return mergeKey{c.Gloss, c.Kind, c.Weight, c.Resources != nil, keyOfList(c.Times), keyOfList(c.TimeGroups), keyOfList(c.Preferred)}
}

// parameters returns a constraint without its name and its points.
func parameters(c xhstt.Constraint) xhstt.Constraint {
	c.Label, c.Events, c.EventGroups, c.EventPairs, c.Resources = xhstt.Label{}, nil, nil, nil, nil
	if len(c.Preferred) == 0 {
		c.Preferred = nil
	}
	if len(c.Times) == 0 {
		c.Times = nil
	}
	return c
}

// merge reports whether a constraint has joined an earlier one. If not, it is noted as the instance's next.
func (t *translator) merge(c *xhstt.Constraint) bool {
	all, key := t.instance.Constraints, keyOf(c)
	at := slices.IndexFunc(t.merged[key], func(index xhstt.ConstraintIndex) bool {
		return reflect.DeepEqual(parameters(all[index]), parameters(*c))
	})
	if at < 0 {
		t.merged[key] = append(t.merged[key], xhstt.ConstraintIndex(len(all)))
		return false
	}
	same := &all[t.merged[key][at]]
	same.Events, same.EventGroups = append(same.Events, c.Events...), append(same.EventGroups, c.EventGroups...)
	same.EventPairs, same.Resources = append(same.EventPairs, c.EventPairs...), append(same.Resources, c.Resources...)
	return true
}
