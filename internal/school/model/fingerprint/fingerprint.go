// Package fingerprint tells whether two instances pose the same problem.
package fingerprint

import (
	"bufio"
	"crypto/sha256"
	"fmt"
	"io"
	"slices"

	"github.com/bellsat/bellsat/xhstt"
)

// Of identifies an instance by all that its costs depend on, but not by its
// names or its layout in a file. Stored maps and runs hold it, so what goes into
// it must never change within a version of those formats.
func Of(in *xhstt.Instance) string {
	hash := sha256.New()
	w := bufio.NewWriter(hash)
	for _, time := range in.Times {
		fmt.Fprintf(w, "t%q", time.ID)
	}
	for _, group := range in.TimeGroups {
		fmt.Fprintf(w, "g%d%d", group.Kind, group.Times)
	}
	for _, resource := range in.Resources {
		fmt.Fprintf(w, "r%q%d", resource.ID, resource.Type)
	}
	for _, event := range in.Events {
		fmt.Fprintf(w, "e%q%d %d", event.ID, event.Duration, event.Time)
		for _, role := range event.Roles {
			fmt.Fprintf(w, "%q%d %d %d", role.Name, role.Type, role.Resource, role.Workload)
		}
	}
	for _, group := range in.EventGroups {
		fmt.Fprintf(w, "G%d", group.Events)
	}
	for _, c := range in.Constraints {
		fmt.Fprintf(w, "c%q%d %t%d %d%d%d%d%q", c.ID, c.Kind, c.Required, c.Weight, c.Function, c.Events, c.EventGroups, c.Resources, c.Role)
		fmt.Fprintf(w, "%d%d%d%d", c.Preferred, c.Times, c.Duration, c.TimeGroups)
		for _, pair := range c.EventPairs {
			fmt.Fprintf(w, "p%d %d %d %d", pair.First, pair.Second, pair.Separation.Min, pair.Separation.Max)
		}
		for _, limits := range append([]xhstt.Range{c.Durations, c.Limits}, c.GroupLimits...) {
			fmt.Fprintf(w, "l%d %d", limits.Min, limits.Max)
		}
		if len(c.Sections) > 0 || c.CountsNobody {
			fmt.Fprintf(w, "m%d%d%t", c.Sections, c.CountedTypes, c.CountsNobody)
		}
		writeRule(w, &c)
	}
	_ = w.Flush() // a hash takes any write
	return fmt.Sprintf("%x", hash.Sum(nil)[:16])
}

// writeRule adds what only a school's own rules have.
func writeRule(w io.Writer, c *xhstt.Constraint) {
	if c.Definition != nil {
		fmt.Fprintf(w, "d%q%v", c.Type(), c.Definition)
	}
	if s := c.Sequence; s != nil {
		fmt.Fprintf(w, "s%d%d", s.Numberings, s.Groups)
		for _, limits := range []xhstt.Range{s.Consecutive, s.Between, s.Total, s.PerGroup} {
			fmt.Fprintf(w, "l%d %d", limits.Min, limits.Max)
		}
	}
	if lock := c.Lock; lock != nil {
		fmt.Fprintf(w, "k%d%d", lock.Times, lock.Resources)
		for _, meet := range slices.Concat(lock.Meets...) {
			fmt.Fprintf(w, "m%d %d %d%d", meet.Event, meet.Start, meet.Duration, meet.Resources)
		}
	}
	for _, comparison := range c.Comparisons {
		fmt.Fprintf(w, "C%d %d", comparison.Measure, comparison.Limit)
		for _, side := range comparison.Sides {
			fmt.Fprint(w, "S")
			for _, point := range side.Points {
				fmt.Fprintf(w, "%q%d", point.Constraint.ID, point.Position)
			}
		}
	}
}
