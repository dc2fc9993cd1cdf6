package workbooktest

import (
	"fmt"
	"strings"
)

// withChoices adds sets to the first sheet, wishes to the last, and a sheet of pupils.
func (d drawing) withChoices(sheets []string) []string {
	set := func(subject, name, places string) string {
		periods := d.pick("1||,1||,2||,2|2|")
		if d.hasTwoWeeks && d.IntN(3) == 0 {
			periods = d.pick("1||A,1||B,0.5||,1.5||")
		}
		teacher := d.pick("Dale|,Elm|,Fir|,|Dale; Elm,|")
		return "\n" + strings.Join([]string{"", subject, teacher, periods, d.pick(",,Lab"), name, d.pick(",,,y"), places}, "|")
	}
	sheets[0] += set("Latin", "", d.pick("1,2,3")) + set("Latin", "", d.pick("2,3")) + set("Music", "", d.pick("2,9"))
	sheets[0] += set("Drama", "Red", "3") + set("Drama", d.pick("Red,Blue"), "3")
	sheets[len(sheets)-1] += d.pick(",\nChoices met|must,\nChoices met|high|7A,\nChoices met|must|P1|Latin,\nChoices met|off||Music")
	sheets[len(sheets)-1] += d.pick(",\nEven sets|high||Latin||||2,\nLunch|must|P2||||2-3,\nNot at|low|7A|Latin||Mon")
	choices := "Choices\nPupil|Class|Subjects|Reserve"
	for i := range 3 + d.IntN(4) {
		subjects := d.pick("Latin|,Latin; Drama|,Latin; Music|Drama,Drama|Music; Latin,Music; Drama; Latin|")
		choices += fmt.Sprintf("\nP%d|%s|%s", i+1, d.pick("7A,7B,7B,8C,"), subjects)
	}
	return append(sheets, choices)
}
