// Package shuffle makes copies of an archive that pose the same problem in another order and under other
// names, so that a benchmark does not measure how well the search happens to suit one file.
package shuffle

import (
	"bytes"
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/beevik/etree"

	"github.com/bellsat/bellsat/xhstt"
)

// Copy is a shuffled archive.
type Copy struct {
	Text     []byte
	original map[string]string // by new Id
}

// New shuffles all that has no order of its own, which leaves the times. Unless it keeps the Ids, it
// replaces those and the names by numbers.
func New(archive *xhstt.Archive, seed uint64, keepsIDs bool) (*Copy, error) {
	var text bytes.Buffer
	if err := archive.Write(&text); err != nil {
		return nil, err
	}
	doc := etree.NewDocument()
	if err := doc.ReadFromBytes(text.Bytes()); err != nil {
		return nil, err
	}
	random := rand.New(rand.NewPCG(seed, 0))
	for _, path := range []string{"Resources", "Resources/ResourceGroups", "Events", "Events/EventGroups", "Constraints"} {
		for _, list := range doc.FindElements("/*/Instances/Instance/" + path) {
			reorder(list, random)
		}
	}
	c := &Copy{original: map[string]string{}}
	if !keepsIDs {
		c.rename(doc.Root())
	}
	var err error
	c.Text, err = doc.WriteToBytes()
	return c, err
}

// reorder shuffles those of a list's children that have Ids. The lists among them must come first.
func reorder(list *etree.Element, random *rand.Rand) {
	defined := slices.DeleteFunc(list.ChildElements(), func(el *etree.Element) bool { return el.SelectAttr("Id") == nil })
	list.Child = slices.DeleteFunc(list.Child, func(token etree.Token) bool {
		el, isElement := token.(*etree.Element)
		return !isElement || el.SelectAttr("Id") != nil
	})
	random.Shuffle(len(defined), func(i, j int) { defined[i], defined[j] = defined[j], defined[i] })
	for _, el := range defined {
		list.Child = append(list.Child, el)
	}
	list.ReindexChildren()
}

func (c *Copy) rename(root *etree.Element) {
	renamed := map[string]string{}
	replaceIDs(root, func(id string) string {
		if renamed[id] == "" {
			renamed[id] = fmt.Sprint("n", len(renamed)+1)
			c.original[renamed[id]] = id
		}
		return renamed[id]
	})
	for _, name := range root.FindElements("//Name") {
		name.SetText(name.Parent().SelectAttrValue("Id", "shuffled"))
	}
}

func replaceIDs(el *etree.Element, replace func(string) string) {
	for i, attr := range el.Attr {
		if attr.Key == "Id" || attr.Key == "Reference" {
			el.Attr[i].Value = replace(strings.TrimSpace(attr.Value))
		}
	}
	// A BalanceClassSize constraint has an Id as its text.
	if id := strings.TrimSpace(el.Text()); el.Tag == "Type" && id != "" {
		el.SetText(replace(id))
	}
	for _, child := range el.ChildElements() {
		replaceIDs(child, replace)
	}
}

// Restore reads an archive with one timetable of the copy, as a timetable of the original instance.
func (c *Copy) Restore(solved io.Reader, instance *xhstt.Instance) (*xhstt.Solution, error) {
	doc := etree.NewDocument()
	if _, err := doc.ReadFrom(solved); err != nil {
		return nil, err
	}
	replaceIDs(&doc.Element, func(id string) string {
		if original, isRenamed := c.original[id]; isRenamed {
			return original
		}
		return id
	})
	text, err := doc.WriteToBytes()
	if err != nil {
		return nil, err
	}
	archive, err := xhstt.Read("the shuffled copy", bytes.NewReader(text))
	if err != nil {
		return nil, err
	}
	if len(archive.Solutions) != 1 {
		return nil, fmt.Errorf("the shuffled copy has %d timetables, not 1", len(archive.Solutions))
	}
	_, solution, err := archive.Solutions[0].Load(instance)
	return solution, err
}
