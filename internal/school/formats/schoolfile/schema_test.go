package schoolfile

import (
	"encoding/json"
	"flag"
	"os"
	"reflect"
	"strings"
	"testing"

	"github.com/google/jsonschema-go/jsonschema"

	"github.com/bellsat/bellsat/internal/school/model/document"
)

var update = flag.Bool("update", false, "write the schema anew")

const schemaPath = "../../../../docs/school-file.schema.json"

func oneOf[Word ~string](words ...Word) *jsonschema.Schema {
	schema := &jsonschema.Schema{Type: "string"}
	for _, word := range words {
		schema.Enum = append(schema.Enum, string(word))
	}
	return schema
}

// schema comes from the document's types, so that the two cannot drift apart.
func schema(t *testing.T) *jsonschema.Schema {
	t.Helper()
	s, err := jsonschema.For[file](&jsonschema.ForOptions{TypeSchemas: map[reflect.Type]*jsonschema.Schema{
		reflect.TypeFor[document.WishKind]():     oneOf(document.WishKinds()...),
		reflect.TypeFor[document.ResourceKind](): oneOf(document.ResourceKinds...),
		reflect.TypeFor[document.Weekday]():      oneOf(document.Weekdays...),
		reflect.TypeFor[document.Format]():       oneOf(document.FET, document.XHSTT),
		reflect.TypeFor[document.Clock]():        {Type: "string", Pattern: `^([01]\d|2[0-3]):[0-5]\d$`},
		reflect.TypeFor[document.Importance]():   {Type: "integer", Minimum: new(float64(document.Must)), Maximum: new(float64(document.MostImportance))},
		reflect.TypeFor[document.LessonID]():     {Type: "integer", Minimum: new(1.0)},
	}})
	if err != nil {
		t.Fatal(err)
	}
	s.Schema, s.Title = "https://json-schema.org/draft/2020-12/schema", "A school's file for Bellsat"
	s.Properties["format"] = oneOf(Format)
	s.Properties["version"].Minimum, s.Properties["version"].Maximum = new(1.0), new(float64(Version))
	return s
}

func TestTheSchemaIsCurrent(t *testing.T) {
	want, err := json.MarshalIndent(schema(t), "", "  ")
	if want = append(want, '\n'); err == nil && *update {
		err = os.WriteFile(schemaPath, want, 0o600)
	}
	if err != nil {
		t.Fatal(err)
	}
	if got, err := os.ReadFile(schemaPath); err != nil || strings.ReplaceAll(string(got), "\r\n", "\n") != string(want) {
		t.Errorf("%s is not current (%v); run this package's tests with -update", schemaPath, err)
	}
}
