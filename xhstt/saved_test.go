package xhstt_test

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/beevik/etree"
	"golang.org/x/text/encoding/charmap"

	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

func declared(charset string) string {
	return `<?xml version="1.0" encoding="` + charset + `"?>` + sample
}

func TestEncodingsAndSpellingsReadAlike(t *testing.T) {
	narrow := func(text string) string {
		text, _ = charmap.Windows1252.NewEncoder().String(text)
		return text
	}
	saved := testenv.Savings(declared("UTF-16"))
	saved["declared Latin-1"] = narrow(declared("ISO-8859-1"))
	saved["declared Windows-1252"] = narrow(declared("windows-1252"))
	saved["undeclared Latin-1"] = narrow(sample)
	saved["Latin-1 declared as UTF-8"] = narrow(declared("UTF-8"))
	saved["UTF-8 declared as Latin-1"] = declared("ISO-8859-1")
	saved["a default namespace"] = edited(t, `Id="all"`, `xmlns="urn:example:xhstt"`)
	saved["a namespace prefix"] = strings.Replace(regexp.MustCompile(`(</?)([A-Z])`).ReplaceAllString(sample, "${1}x:$2"), `Id="all"`, `xmlns:x="urn:example:xhstt"`, 1)
	saved["other spellings"] = strings.NewReplacer(">true<", "> True <", ">SquareSum<", ">quadratic<", ">3<", "><!-- c --> 3 <", `"t3"/>`, `" t3 "/>`).Replace(sample)
	for name, text := range saved {
		archive, instance, solution := load(t, text)
		if cost := testenv.Cost(t, instance, solution); cost != sampleCost || instance.Resources[0].Name != "Thérèse & co" {
			t.Errorf("%s: cost %v, name %q", name, cost, instance.Resources[0].Name)
		}
		if guessed := name == "undeclared Latin-1" || name == "Latin-1 declared as UTF-8"; guessed != (archive.Warnings != nil) {
			t.Errorf("%s: warnings %q", name, archive.Warnings)
		}
	}
}

func TestLinesCountAlikeHoweverTheyEnd(t *testing.T) {
	for name, text := range testenv.Savings(edited(t, ">true<", ">yes<")) {
		if _, err := xhstt.Read("s.xml", strings.NewReader(text)); err == nil || !strings.HasPrefix(err.Error(), "s.xml:23: ") {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestElementsMayComeInAnyOrder(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 20 {
		tree := etree.NewDocument()
		if err := tree.ReadFromString(sample); err != nil {
			t.Fatal(err)
		}
		for _, el := range tree.FindElements("//*") {
			random.Shuffle(len(el.Child), func(i, j int) { el.Child[i], el.Child[j] = el.Child[j], el.Child[i] })
		}
		// Only the order of the times has a meaning.
		times := tree.FindElement("//Instance/Times")
		times.ReindexChildren()
		inOrder := times.SelectElements("Time")
		slices.SortFunc(inOrder, func(a, b *etree.Element) int {
			return strings.Compare(a.SelectAttrValue("Id", ""), b.SelectAttrValue("Id", ""))
		})
		for _, time := range inOrder {
			times.AddChild(time)
		}
		text, _ := tree.WriteToString()
		if _, instance, solution := load(t, text); testenv.Cost(t, instance, solution) != sampleCost {
			t.Errorf("another cost for:\n%s", text)
		}
	}
}

func TestEveryCutIsNoticed(t *testing.T) {
	for length := 1; length < len(sample)-1; length++ {
		if _, err := xhstt.Read("s.xml", strings.NewReader(sample[:length])); err == nil || !strings.HasSuffix(err.Error(), "the file is cut short") {
			t.Errorf("cut at %d: %v", length, err)
		}
	}
}
