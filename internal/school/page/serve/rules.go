package serve

import (
	"errors"
	"fmt"

	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/model/rules"
	"github.com/bellsat/bellsat/internal/school/page/store"
	"github.com/bellsat/bellsat/xhstt"
)

const rulesEnding source.Form = ".toml"

// ruling is a school's rules, ready for its present data.
type ruling struct {
	file   *rules.File
	locked *xhstt.Solution // nil without a timetable
}

// over returns a draft under the rules, of which there may be none. If they do not fit it, the page says so, and it stays as it is.
func (r *ruling) over(draft *editing.Draft) *editing.Draft {
	if r == nil || draft.Instance != draft.Instance.Standard() {
		return draft
	}
	if ruled, err := draft.UnderRulesOf(r.file, r.locked); err == nil {
		return ruled
	}
	return draft
}

// rulingFor has warnings of rules that do nothing.
func rulingFor(stored *store.Rules, draft *editing.Draft) (r *ruling, warnings []string, err error) {
	r = &ruling{}
	if r.file, err = source.RulesIn(stored.File, stored.Content, func(warning string) { warnings = append(warnings, warning) }); err != nil {
		return nil, nil, err
	}
	if locked, err := editing.Load(draft.Compiled, stored.Locked); err == nil && !locked.IsBlank() {
		r.locked = locked.Solution()
	}
	_, idle, err := r.file.Apply(draft.Instance.Standard(), r.locked)
	if errors.Is(err, rules.ErrNoStart) {
		err = fmt.Errorf("%w that fits the school; open the rules again once there is one, or pin lessons instead", err)
	}
	if err != nil {
		return nil, nil, err
	}
	return r, append(warnings, idle...), nil
}

// UseRules puts the open school under a rules file, or else the one that is about to be opened. They stay with its saved work.
func (d *Desk) UseRules(name string, content []byte) error {
	if _, err := source.RulesIn(name, content, func(string) {}); err != nil {
		return err
	}
	d.stop()
	d.mutex.Lock()
	defer d.mutex.Unlock()
	given := &store.Rules{File: name, Content: content}
	if d.draft == nil || d.offer != nil || d.question != nil {
		d.waitingRules = given
		d.notices = append(d.notices, fmt.Sprintf("The school that you open next will be under the rules in %s.", name))
		d.version++
		return nil
	}
	return d.setRules(given)
}

// setRules refuses rules that do not fit. Their locks keep the timetable as it is now.
func (d *Desk) setRules(given *store.Rules) error {
	draft, err := d.document.Draft()
	if err == nil && given != nil {
		given.Locked = d.document.School.CurrentDraft()
		_, _, err = rulingFor(given, draft)
	}
	if err != nil {
		return err
	}
	d.work.SetRules(given)
	d.forgetWhy()
	d.search = nil
	d.show(d.document, draft)
	d.save()
	return nil
}

// useWaitingRules comes once a school has been opened.
func (d *Desk) useWaitingRules() error {
	given := d.waitingRules
	if d.waitingRules = nil; given == nil {
		return nil
	}
	if err := d.setRules(given); err != nil {
		return fmt.Errorf("the school is open, but not under the rules: %w", err)
	}
	return nil
}

type rulesState struct {
	File     string   `json:"file"`
	Failure  string   `json:"failure,omitempty"` // why they are not in force
	Warnings []string `json:"warnings,omitempty"`
}

// rule returns a draft of the school in view under its rules.
func (d *Desk) rule(draft *editing.Draft) *editing.Draft {
	switch stored := d.work.Rules; {
	case stored == nil:
		d.rules, d.rulesState = nil, nil
	case draft.Instance == draft.Instance.Standard(): // or else it comes from one that is under them
		var err error
		d.rulesState = &rulesState{File: stored.File}
		if d.rules, d.rulesState.Warnings, err = rulingFor(stored, draft); err != nil {
			d.rulesState.Failure = err.Error()
		}
	}
	return d.rules.over(draft)
}
