package xhstt

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/beevik/etree"
)

// Credit describes a solution group that is being written.
type Credit struct {
	Group       string // its Id, to which a number is added if that is taken
	Contributor string
	Date        string
	Description string
}

// WriteWith writes the archive, as it was read, in UTF-8, with one more
// solution group that holds the solution and its Report.
func (a *Archive) WriteWith(w io.Writer, in *Instance, solution *Solution, credit Credit) error {
	return in.writeInto(w, a.copyRoot(), solution, credit, a.doc.notes()...)
}

// WriteSolution writes an archive that holds the solution and its Report, but
// not the instance.
func (in *Instance) WriteSolution(w io.Writer, solution *Solution, credit Credit) error {
	root := etree.NewElement(rootTag)
	root.CreateText("\n")
	return in.writeInto(w, root, solution, credit)
}

func (in *Instance) writeInto(w io.Writer, root *etree.Element, solution *Solution, credit Credit, notes ...etree.Token) error {
	in = in.Standard() // a Report knows nothing of a school's own rules
	evaluation, err := in.Evaluate(solution)
	if err != nil {
		return err
	}
	groups := root.SelectElement("SolutionGroups")
	if groups == nil {
		root.CreateText("\t")
		groups = root.CreateElement("SolutionGroups")
		root.CreateText("\n")
	}
	group := etree.NewElement("SolutionGroup")
	group.CreateAttr("Id", unusedID(groups, credit.Group))
	metadata := group.CreateElement("MetaData")
	metadata.CreateElement("Contributor").SetText(credit.Contributor)
	metadata.CreateElement("Date").SetText(credit.Date)
	metadata.CreateElement("Description").SetText(credit.Description)
	stored := reference(group, "Solution", in.ID)
	in.writeMeets(stored.CreateElement("Events"), solution)
	in.writeReport(stored.CreateElement("Report"), evaluation)

	groups.CreateText("\n\t\t")
	groups.AddChild(group)
	groups.CreateText("\n\t")
	group.IndentWithSettings(&etree.IndentSettings{UseTabs: true})

	out := bufio.NewWriter(w)
	fmt.Fprintln(out, `<?xml version="1.0" encoding="UTF-8"?>`)
	for _, token := range slices.Concat(notes, []etree.Token{root}) {
		// The canonical forms escape line ends and tabs, which a reader would alter.
		token.WriteTo(out, &etree.WriteSettings{CanonicalText: true, CanonicalAttrVal: true})
		fmt.Fprintln(out)
	}
	return out.Flush()
}

// notes returns the comments and instructions outside the root, such as a copyright notice.
func (d *document) notes() []etree.Token {
	var notes []etree.Token
	for _, token := range d.root.Parent().Child {
		instruction, isInstruction := token.(*etree.ProcInst)
		if _, isComment := token.(*etree.Comment); isComment || isInstruction && instruction.Target != "xml" {
			notes = append(notes, token)
		}
	}
	return notes
}

func (a *Archive) copyRoot() *etree.Element {
	if !a.partial {
		return a.doc.root.Copy()
	}
	root := etree.NewElement(a.doc.root.FullTag())
	for _, attr := range a.doc.root.Attr {
		root.CreateAttr(attr.FullKey(), attr.Value)
	}
	root.CreateText("\n\t")
	if metadata := a.doc.root.SelectElement("MetaData"); metadata != nil {
		root.AddChild(metadata.Copy())
		root.CreateText("\n\t")
	}
	instances := root.CreateElement("Instances")
	for _, in := range a.Instances {
		instances.CreateText("\n\t\t")
		instances.AddChild(in.source.Copy())
	}
	instances.CreateText("\n\t")
	root.CreateText("\n")
	return root
}

func unusedID(groups *etree.Element, wanted string) string {
	taken := map[string]bool{}
	for _, group := range groups.ChildElements() {
		taken[strings.TrimSpace(group.SelectAttrValue("Id", ""))] = true
	}
	id := wanted
	for n := 2; taken[id]; n++ {
		id = fmt.Sprintf("%s_%d", wanted, n)
	}
	return id
}

func reference(parent *etree.Element, tag, id string) *etree.Element {
	el := parent.CreateElement(tag)
	el.CreateAttr("Reference", id)
	return el
}

func writeNumber(parent *etree.Element, tag string, value int64) {
	parent.CreateElement(tag).SetText(strconv.FormatInt(value, 10))
}

func (in *Instance) writeMeets(list *etree.Element, solution *Solution) {
	meets := slices.Clone(solution.Meets)
	slices.SortStableFunc(meets, func(a, b Meet) int {
		return cmp.Or(cmp.Compare(a.Event, b.Event), cmp.Compare(a.Start, b.Start))
	})
	for _, meet := range meets {
		event := &in.Events[meet.Event]
		el := reference(list, "Event", event.ID)
		writeNumber(el, "Duration", int64(meet.Duration))
		if meet.Start != NoTime {
			reference(el, "Time", in.Times[meet.Start].ID)
		}
		var resources *etree.Element
		for role, resource := range meet.Resources {
			if resource == NoResource || event.Roles[role].Resource != NoResource {
				continue
			}
			if resources == nil {
				resources = el.CreateElement("Resources")
			}
			reference(resources, "Resource", in.Resources[resource].ID).CreateElement("Role").SetText(event.Roles[role].Name)
		}
	}
}

func (in *Instance) writeReport(report *etree.Element, evaluation *Evaluation) {
	writeNumber(report, "InfeasibilityValue", evaluation.Cost.Hard)
	writeNumber(report, "ObjectiveValue", evaluation.Cost.Soft)
	byTag := map[string]map[string][]Violation{"Resource": {}, "Event": {}, "EventGroup": {}}
	for _, violation := range evaluation.Violations {
		tag, id := in.subject(violation)
		byTag[tag][id] = append(byTag[tag][id], violation)
	}
	for _, tag := range []string{"Resource", "Event", "EventGroup"} {
		if len(byTag[tag]) == 0 {
			continue
		}
		list := report.CreateElement(tag + "s")
		for _, id := range slices.Sorted(maps.Keys(byTag[tag])) {
			subject := reference(list, tag, id)
			for _, violation := range byTag[tag][id] {
				writeNumber(reference(subject, "Constraint", in.Constraints[violation.Constraint].ID), "Cost", violation.Cost)
			}
		}
	}
}

// subject says under what a Report lists a violation. The format has no place
// for event pairs, so a pair goes under its first event.
func (in *Instance) subject(v Violation) (tag, id string) {
	switch c := &in.Constraints[v.Constraint]; {
	case len(c.Resources) > 0:
		return "Resource", in.Resources[c.Resources[v.Point]].ID
	case len(c.EventGroups) > 0:
		return "EventGroup", in.EventGroups[c.EventGroups[v.Point]].ID
	case len(c.EventPairs) > 0:
		return "Event", in.Events[c.EventPairs[v.Point].First].ID
	default:
		return "Event", in.Events[c.Events[v.Point]].ID
	}
}
