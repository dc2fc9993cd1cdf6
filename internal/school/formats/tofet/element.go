package tofet

import (
	"encoding/xml"
	"fmt"
	"io"
	"slices"
)

// element is one of the file's. It has either text or children.
type element struct {
	XMLName  xml.Name
	Version  string    `xml:"version,attr,omitempty"`
	Text     string    `xml:",chardata"`
	Children []element `xml:",any"`
}

func parent(tag string, children ...element) element {
	return element{XMLName: xml.Name{Local: tag}, Children: children}
}

func field[Value string | int | bool](tag string, value Value) element {
	return element{XMLName: xml.Name{Local: tag}, Text: fmt.Sprint(value)}
}

func fields(tag string, texts []string) (all []element) {
	for _, text := range texts {
		all = append(all, field(tag, text))
	}
	return all
}

func named(tag string, names []string) (all []element) {
	for _, name := range names {
		all = append(all, parent(tag, field("Name", name)))
	}
	return all
}

// counted puts their number before some elements, as FET needs.
func counted(tag string, items []element) []element {
	return append([]element{field(tag, len(items))}, items...)
}

func constraint(name string, percent int, own ...element) element {
	return parent("Constraint"+name, slices.Concat([]element{field("Weight_Percentage", percent)}, own, []element{field("Active", true)})...)
}

func activityIDs(lessons []*lesson) []element {
	var ids []element
	for _, l := range lessons {
		ids = append(ids, field("Activity_Id", l.id))
	}
	return counted("Number_of_Activities", ids)
}

func encode(w io.Writer, root element) error {
	root.Version = version
	text, err := xml.MarshalIndent(root, "", "\t")
	if err != nil {
		return err
	}
	_, err = fmt.Fprintf(w, "%s%s\n", xml.Header, text)
	return err
}
