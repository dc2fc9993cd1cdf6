package main

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/bellsat/bellsat/internal/base/usage"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/internal/school/outputs/calendar"
)

// termFlags stand in for what a school says of its term.
type termFlags struct {
	from, to, zone, firstWeek, rotatesFrom string
	holidays, weekdays                     []string
	pausesWeeks                            bool
}

var termFlagNames = []string{"from", "to", "zone", "first-week", "holidays", "weekdays", "pause-weeks", "rotate-from"}

func (f *termFlags) addTerm(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.from, "from", "", "for calendars: the term's first `DAY`, as in 2027-01-04")
	cmd.Flags().StringVar(&f.to, "to", "", "for calendars: its last `DAY`")
	cmd.Flags().StringSliceVar(&f.holidays, "holidays", nil, "for calendars: `DAYS` without lessons, as in 2027-02-15..2027-02-19,2027-03-26")
	cmd.Flags().StringVar(&f.zone, "zone", "", "for calendars: the time `ZONE`, as in Europe/Berlin")
	cmd.Flags().StringVar(&f.firstWeek, "first-week", "", "for calendars: the `WEEK` of the cycle that the term begins in (default the first)")
	cmd.Flags().BoolVar(&f.pausesWeeks, "pause-weeks", false, "for calendars: a week that is all holiday takes no turn in the cycle")
	cmd.Flags().StringVar(&f.rotatesFrom, "rotate-from", "", "for calendars: the days take turns from Monday to Friday, and the term begins with this `DAY`")
	cmd.Flags().StringSliceVar(&f.weekdays, "weekdays", nil, "for calendars: the `WEEKDAYS` of the school's days in order, as in Mon,Tue,Thu,Fri;\nMon:2 is in the second week")
}

func hasTermFlags(cmd *cobra.Command) bool {
	return slices.ContainsFunc(termFlagNames, cmd.Flags().Changed)
}

// over returns a school's term, which may be nil, with what the flags say in its place.
func (f *termFlags) over(cmd *cobra.Command, stored *document.Term, shown *view.School) (*document.Term, error) {
	term := *cmp.Or(stored, &document.Term{})
	term.First, term.Last = cmp.Or(document.Date(f.from), term.First), cmp.Or(document.Date(f.to), term.Last)
	term.Zone, term.FirstWeek = cmp.Or(f.zone, term.Zone), cmp.Or(f.firstWeek, term.FirstWeek)
	if cmd.Flags().Changed("pause-weeks") {
		term.PausesWeeks = f.pausesWeeks
	}
	if cmd.Flags().Changed("holidays") {
		term.Holidays = nil
	}
	for _, days := range f.holidays {
		first, last, _ := strings.Cut(strings.ReplaceAll(days, " ", ""), "..")
		term.Holidays = append(term.Holidays, document.Dates{First: document.Date(first), Last: document.Date(cmp.Or(last, first))})
	}
	if term.First == "" || term.Last == "" {
		return nil, usage.Errorf("a calendar needs the term's first and last day, written as in 2027-01-31; give them with --from and --to")
	}
	var err error
	if f.rotatesFrom != "" {
		term.RotatesFrom, term.Days = f.rotatesFrom, nil
	}
	if f.weekdays != nil {
		term.RotatesFrom = f.rotatesFrom
		if term.Days, err = f.places(shown); err != nil {
			return nil, err
		}
	}
	if stored != nil && stored.First != term.First {
		if err := f.checkTurn(&term, shown); err != nil {
			return nil, err
		}
	}
	if _, err = calendar.New(shown, nil, &term); errors.As(err, new(calendar.UnclearError)) {
		return nil, usage.Errorf("%w; give their weekdays in that order, as in --weekdays Mon,Tue,Wed,Thu,Fri, or --rotate-from if they take turns", err)
	} else if err != nil {
		return nil, usage.Errorf("%w", err)
	}
	return &term, nil
}

// checkTurn is for a term with another first day than the stored one. That day's turn in the cycle does not carry over.
func (f *termFlags) checkTurn(term *document.Term, shown *view.School) error {
	const moved = "--from moves the first day of the school's term, so say with %s which %s of the cycle %s is"
	switch {
	case term.RotatesFrom != "" && f.rotatesFrom == "":
		return usage.Errorf(moved, "--rotate-from", "day", term.First)
	case term.RotatesFrom == "" && f.firstWeek == "" && len(calendar.CycleOf(shown, term.Days).Weeks) > 1:
		return usage.Errorf(moved, "--first-week", "week", "that of "+term.First)
	default:
		return nil
	}
}

func (f *termFlags) places(shown *view.School) ([]document.DayPlace, error) {
	cycle := calendar.CycleOf(shown, nil)
	if len(f.weekdays) != len(cycle.Days) {
		return nil, usage.Errorf("--weekdays has %d, but the school has %d days: %.600s", len(f.weekdays), len(cycle.Days), cycle.Names())
	}
	var names []string
	for i, given := range f.weekdays {
		name, week, hasWeek := strings.Cut(given, ":")
		number, err := strconv.Atoi(week)
		if hasWeek && (err != nil || number < 1 || cycle.HasNamedWeeks) {
			return nil, usage.Errorf("in --weekdays, a number from 1 may follow a colon only where the school's weeks have no names, not as in %q", given)
		}
		names, cycle.Days[i].Week = append(names, name), number
	}
	for i, weekday := range view.WeekdaysOf(names) {
		begins := func(day document.Weekday) bool {
			return len(names[i]) > 2 && strings.HasPrefix(document.Fold(string(day)), document.Fold(names[i]))
		}
		if at := slices.IndexFunc(document.Weekdays, begins); at >= 0 {
			weekday = document.Weekdays[at]
		}
		if cycle.Days[i].Weekday = weekday; weekday == "" {
			return nil, usage.Errorf("--weekdays takes days such as Monday,Tuesday,Thursday, and %q is not one", names[i])
		}
	}
	return cycle.Days, nil
}
