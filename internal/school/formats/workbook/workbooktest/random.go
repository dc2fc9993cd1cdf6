// Package workbooktest makes small random workbooks that use every column and every kind of wish.
package workbooktest

import (
	"fmt"
	"iter"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/testenv"
)

type drawing struct {
	*rand.Rand
	hasTwoWeeks bool
}

// pick takes alternatives with commas between them.
func (d drawing) pick(alternatives string) string {
	all := strings.Split(alternatives, ",")
	return all[d.IntN(len(all))]
}

// Schools yields so many with their seeds. Each has a wish of the next kind, and a few others. In every fourth, pupils choose.
func Schools(tb testing.TB, count uint64) iter.Seq2[uint64, *document.School] {
	return func(yield func(uint64, *document.School) bool) {
		for seed := range count {
			d := drawing{rand.New(rand.NewPCG(seed, 28)), seed%3 != 0}
			sheets := []string{
				d.lessons(), "Week\nPeriod|Days|Week\n1|Mon-Wed|" + d.inTwoWeeks("A; B") + "\n2|Mon-Wed\n3|Mon-Wed\nBreak|Mon-Wed\n4|Mon-Tue",
				"Rooms\nRoom|Kind|Site|At once\nL1|Lab|North\nL2|Lab|" + d.pick("North,North,South") + "\nHall||" + d.pick("North,South") + "|2",
				"Unavailable\nWho|Days|Periods\n" + d.pick("Ash,7A,Hall") + "|Mon|2", "Limits\nWho|Most days|Importance\nBirch|2|low", d.wishes(seed),
			}
			if seed%4 == 3 {
				sheets = d.withChoices(sheets)
			}
			school, _, err := workbook.Read(fmt.Sprint("random-", seed), strings.NewReader(testenv.Workbook(sheets...)))
			if err != nil {
				tb.Fatalf("%v, in\n%s", err, strings.Join(sheets, "\n\n"))
			}
			if !yield(seed, school) {
				return
			}
		}
	}
}

func (d drawing) inTwoWeeks(alternatives string) string {
	if !d.hasTwoWeeks {
		return ""
	}
	return d.pick(alternatives)
}

func (d drawing) lessons() string {
	text := "Lessons\nClass|Subject|Teacher|Teacher choice|Periods|Blocks|Week|Room|Group|Together|Places\n7A|Maths|Ash||2\n7B|Art|Birch||2|||Lab\n7B|Sport||Ash; Cedar|1|||Hall"
	for range 2 + d.IntN(3) {
		periods := d.pick("1||,2||,2|2|,3|3|,3|2|")
		if d.hasTwoWeeks && d.IntN(2) == 0 {
			periods = d.pick("1||A,2||B,0.5||,1.5||,1|2|any")
		}
		text += "\n" + strings.Join([]string{
			d.pick("7A,7A,7B,7A; 7B"), d.pick("Maths,Art,Sport"), d.pick("Ash|,Birch|,Cedar|,|Birch; Cedar,-|"), periods,
			d.pick(",Lab,L1,L2 or L1 or Hall,Hall"), d.pick(",,Sex: Boys,Sex: Girls,Set: 1,Set: 2"), d.pick(",,,x"),
		}, "|")
	}
	return text
}

func (d drawing) wishes(seed uint64) string {
	text, forms := "Wishes\nWish|Importance|Who|Subject|Other|Days|Periods|Number", document.Forms[2:len(document.Forms)-2] // the first two have sheets of their own, and the last two need sets
	for _, position := range []int{int(seed/3) % len(forms), d.IntN(len(forms)), d.IntN(len(forms))} {
		form := forms[position]
		cell := func(part document.Part, alternatives string) string {
			isTimed := part == document.PeriodsPart && (form.Kind == document.NotAt || form.Kind == document.OnlyAt)
			if form.Needs&part != 0 || isTimed || form.Takes&part != 0 && d.IntN(2) == 0 {
				return d.pick(alternatives)
			}
			return ""
		}
		text += "\n" + strings.Join([]string{
			string(form.Kind), d.pick("low,medium,high,7,must"), cell(document.WhoPart, "7A,7B; Ash,All teachers,All classes,Birch; Cedar,Cedar,Hall"),
			cell(document.SubjectPart, "Maths,Art; Sport"), cell(document.OtherPart, "Sport,Maths; Art"), cell(document.DaysPart, "Mon,Tue-Wed"),
			cell(document.PeriodsPart, "2-3,2-4,1; 4"), cell(document.NumberPart, "1,2"),
		}, "|")
	}
	return text
}
