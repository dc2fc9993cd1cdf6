package xhstt

import (
	"fmt"
	"io"
	"strings"

	"github.com/beevik/etree"
)

const rootTag = "HighSchoolTimetableArchive"

// Archive is an XHSTT file: any number of instances and of solutions.
type Archive struct {
	Instances []*Instance
	Solutions []*StoredSolution // in file order

	doc     *document
	partial bool // made by Only, so doc holds more than the archive does
}

// Read parses an archive. The name stands for the file in errors, which are
// of type [*Error] when the content is at fault.
func Read(name string, input io.Reader) (*Archive, error) {
	raw, err := io.ReadAll(input)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	doc, err := parseDocument(name, raw)
	if err != nil {
		return nil, err
	}
	r := &reader{doc: doc}
	if doc.root.Tag != rootTag {
		r.fail(doc.root, "not an XHSTT archive: it starts with <%s>, not <%s>", doc.root.Tag, rootTag)
	}
	r.list(doc.root, "MetaData", "Instances", "SolutionGroups")

	archive := &Archive{doc: doc}
	instanceIDs := newRegistry[int32]("instance")
	for _, el := range r.items(doc.root, "Instance") {
		archive.Instances = append(archive.Instances, readInstance(r, el, instanceIDs.define(r, el).ID))
	}
	groupIDs := newRegistry[int32]("solution group")
	for _, group := range r.items(doc.root, "SolutionGroup") {
		archive.addSolutions(r, group, groupIDs.define(r, group).ID)
	}
	if r.err != nil {
		return nil, r.err
	}
	return archive, nil
}

func (a *Archive) addSolutions(r *reader, group *etree.Element, id string) {
	for _, el := range r.list(group, "MetaData", "Solution") {
		if el.Tag == "Solution" {
			a.Solutions = append(a.Solutions, &StoredSolution{
				Group: id, Instance: r.attribute(el, "Reference"), doc: a.doc, source: el,
			})
		}
	}
}

// Instance returns the instance with the given Id. An empty Id picks the only
// instance. The error lists the Ids to choose from.
func (a *Archive) Instance(id string) (*Instance, error) {
	var ids []string
	for _, instance := range a.Instances {
		if instance.ID == id || id == "" && len(a.Instances) == 1 {
			return instance, nil
		}
		ids = append(ids, fmt.Sprintf("%q", instance.ID))
	}
	switch {
	case len(ids) == 0:
		return nil, fmt.Errorf("%s holds no instance", a.doc.name)
	case id == "":
		return nil, fmt.Errorf("%s holds several instances: %s", a.doc.name, strings.Join(ids, ", "))
	default:
		return nil, fmt.Errorf("%s has no instance %q; it holds %s", a.doc.name, id, strings.Join(ids, ", "))
	}
}

// Only returns an archive with one of a's instances and no solutions.
func (a *Archive) Only(instance *Instance) *Archive {
	return &Archive{Instances: []*Instance{instance}, doc: a.doc, partial: true}
}
