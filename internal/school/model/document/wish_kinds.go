package document

import (
	"cmp"
	"fmt"
	"slices"
)

// WishKind says what a wish asks, in a workbook's words.
type WishKind string

// The kinds of wish, which docs/wishes.md describes.
const (
	Unavailable WishKind = "Unavailable" // Who is free When
	Fixed       WishKind = "Fixed"       // a lesson of Course starts at each time of When

	MostPerDay   WishKind = "Most per day"
	LeastPerDay  WishKind = "Least per day"
	MostPerWeek  WishKind = "Most per week"
	LeastPerWeek WishKind = "Least per week"
	MostDays     WishKind = "Most days"
	MostGaps     WishKind = "Most gaps"

	NoClassGaps    WishKind = "No gaps for classes"
	Spread         WishKind = "Subjects spread over the week"
	EarlyStarts    WishKind = "Classes start with the first period"
	EvenDays       WishKind = "Even days for classes"
	FewTeacherGaps WishKind = "Few gaps for teachers"
	DaysApart      WishKind = "Days apart"
	SameEachWeek   WishKind = "Same each week"
	SameRoom       WishKind = "Same room"
	PreferredRoom  WishKind = "Preferred room"
	Travel         WishKind = "Travel"

	NotAt          WishKind = "Not at"
	OnlyAt         WishKind = "Only at"
	Lunch          WishKind = "Lunch"
	MostInARow     WishKind = "Most in a row"
	NotRightAfter  WishKind = "Not right after"
	NotSameDay     WishKind = "Not same day"
	FreeHalfDays   WishKind = "Free half-days"
	FewRoomChanges WishKind = "Few room changes"
	FreeForCover   WishKind = "Free for cover"
	FairGaps       WishKind = "Fair gaps"

	ChoicesMet WishKind = "Choices met"
	EvenSets   WishKind = "Even sets"
)

// Part is a set of the things that a wish can say, beside its importance.
type Part uint8

// The parts.
const (
	WhoPart Part = 1 << iota
	SubjectPart
	OtherPart
	DaysPart // and weeks
	PeriodsPart
	NumberPart

	whenParts = DaysPart | PeriodsPart
	about     = WhoPart | SubjectPart
)

// Form is what the wishes of one kind say.
type Form struct {
	Kind         WishKind
	Takes, Needs Part
	Usual        Importance // where none is given
	IsGeneral    bool       // a school has it without asking
	LeastNumber  int        // from 1, it is also the number where none is given or needed
}

// Forms has every kind, in the order in which constraints are made.
var Forms = []Form{
	{Kind: Fixed, Takes: whenParts, Usual: Must},
	{Kind: Unavailable, Takes: WhoPart | whenParts, Needs: WhoPart, Usual: Must},
	{Kind: MostPerDay, Takes: about | whenParts | NumberPart, Needs: NumberPart, Usual: High},
	{Kind: LeastPerDay, Takes: about | whenParts | NumberPart, Needs: NumberPart, Usual: High},
	{Kind: MostPerWeek, Takes: about | whenParts | NumberPart, Needs: NumberPart, Usual: High},
	{Kind: LeastPerWeek, Takes: about | whenParts | NumberPart, Needs: NumberPart, Usual: High},
	{Kind: MostDays, Takes: about | whenParts | NumberPart, Needs: NumberPart, Usual: High},
	{Kind: MostGaps, Takes: WhoPart | DaysPart | NumberPart, Needs: NumberPart, Usual: High},
	{Kind: NoClassGaps, Takes: WhoPart | DaysPart, Usual: High, IsGeneral: true},
	{Kind: Spread, Takes: about, Usual: Medium, IsGeneral: true},
	{Kind: EarlyStarts, Takes: WhoPart, Usual: Medium, IsGeneral: true},
	{Kind: EvenDays, Takes: WhoPart, Usual: Low, IsGeneral: true},
	{Kind: FewTeacherGaps, Takes: WhoPart | DaysPart, Usual: Low, IsGeneral: true},
	{Kind: DaysApart, Takes: about | NumberPart, Usual: Low, IsGeneral: true},
	{Kind: SameEachWeek, Takes: about, Usual: Low, IsGeneral: true},
	{Kind: SameRoom, Takes: about, Usual: Low, IsGeneral: true},
	{Kind: PreferredRoom, Takes: about, Usual: Low, IsGeneral: true},
	{Kind: Travel, Takes: WhoPart, Usual: Must, IsGeneral: true},
	{Kind: NotAt, Takes: about | whenParts, Usual: High},
	{Kind: OnlyAt, Takes: about | whenParts, Usual: High},
	{Kind: Lunch, Takes: WhoPart | whenParts | NumberPart, Needs: PeriodsPart, Usual: High, LeastNumber: 1},
	{Kind: MostInARow, Takes: about | whenParts | NumberPart, Needs: NumberPart, Usual: High, LeastNumber: 1},
	{Kind: NotRightAfter, Takes: about | OtherPart | whenParts, Needs: OtherPart, Usual: High},
	{Kind: NotSameDay, Takes: about | OtherPart | DaysPart, Needs: SubjectPart | OtherPart, Usual: High},
	{Kind: FreeHalfDays, Takes: WhoPart | whenParts | NumberPart, Usual: High, LeastNumber: 1},
	{Kind: FewRoomChanges, Takes: WhoPart | whenParts, Usual: Low},
	{Kind: FreeForCover, Takes: WhoPart | whenParts | NumberPart, Usual: High, LeastNumber: 1},
	{Kind: FairGaps, Takes: WhoPart | DaysPart, Usual: Medium},
	{Kind: ChoicesMet, Takes: about, Usual: MostImportance, IsGeneral: true},
	{Kind: EvenSets, Takes: SubjectPart | NumberPart, Usual: Medium, IsGeneral: true, LeastNumber: 1},
}

// Limits are the kinds that a workbook has columns for.
var Limits = []WishKind{MostPerDay, LeastPerDay, MostPerWeek, MostDays, MostGaps, LeastPerWeek}

// Form is empty for an unknown kind.
func (k WishKind) Form() Form {
	if at := slices.IndexFunc(Forms, func(f Form) bool { return f.Kind == k }); at >= 0 {
		return Forms[at]
	}
	return Form{}
}

// WishKinds lists them all.
func WishKinds() (kinds []WishKind) {
	for _, form := range Forms {
		kinds = append(kinds, form.Kind)
	}
	return kinds
}

// Parts returns those that a wish has.
func (w *Wish) Parts() (parts Part) {
	for part, has := range map[Part]bool{
		WhoPart: !w.Who.IsEmpty(), SubjectPart: len(w.Subjects) > 0, OtherPart: len(w.Others) > 0,
		DaysPart: len(w.When.Days)+len(w.When.Weeks) > 0, PeriodsPart: len(w.When.Periods) > 0, NumberPart: w.Number != 0,
	} {
		if has {
			parts |= part
		}
	}
	return parts
}

// String is the name of one part's column.
func (p Part) String() string {
	return map[Part]string{WhoPart: "Who", SubjectPart: "Subject", OtherPart: "Other", DaysPart: "Days", PeriodsPart: "Periods", NumberPart: "Number"}[p]
}

// Misfit says what is wrong with a wish of this form that has some parts, and which part that is about. It is 0 if nothing is.
func (f Form) Misfit(has Part, number int) (part Part, cause string) {
	for part = WhoPart; part <= NumberPart; part <<= 1 {
		switch {
		case has&^f.Takes&part != 0:
			return part, fmt.Sprintf("the wish %s takes nothing under %s", f.Kind, part)
		case f.Needs&^has&part != 0:
			return part, fmt.Sprintf("the wish %s needs something under %s", f.Kind, part)
		}
	}
	switch {
	case has&NumberPart != 0 && number < f.LeastNumber:
		return NumberPart, fmt.Sprintf("the wish %s needs a number from %d", f.Kind, f.LeastNumber)
	case (f.Kind == NotAt || f.Kind == OnlyAt) && has&whenParts == 0:
		return PeriodsPart, fmt.Sprintf("the wish %s needs days or periods", f.Kind)
	}
	return 0, ""
}

// breadth orders the wishes of a general kind, of which the narrowest that covers something counts for it.
func (w *Wish) breadth() int {
	named, subjects := len(w.Who.All) == 0 && len(w.Who.Named) > 0, len(w.Subjects) > 0
	return slices.Index([]bool{w.Course != "", named && subjects, named, subjects, !w.Who.IsEmpty(), true}, true)
}

// WishesInForce returns the school's wishes, and the general ones, in the order in which constraints are made.
// Among those of a general kind, the narrowest comes first, and of two alike the later.
func (d *Data) WishesInForce() []Wish {
	var wishes []Wish
	for _, form := range Forms {
		isLimit := slices.Contains(Limits, form.Kind)
		if isLimit && form.Kind != Limits[0] { // they keep the order of their cells
			continue
		}
		own := slices.DeleteFunc(slices.Clone(d.Wishes), func(w Wish) bool { return w.Kind != form.Kind && (!isLimit || !slices.Contains(Limits, w.Kind)) })
		if form.IsGeneral {
			slices.Reverse(own)
			slices.SortStableFunc(own, func(a, b Wish) int { return cmp.Compare(a.breadth(), b.breadth()) })
			own = append(own, Wish{Kind: form.Kind, Importance: form.Usual})
		}
		wishes = append(wishes, own...)
	}
	return wishes
}
