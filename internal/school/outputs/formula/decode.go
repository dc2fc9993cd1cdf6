package formula

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/bellsat/bellsat/constraints"
	"github.com/bellsat/bellsat/internal/base/files"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/maxsat"
	"github.com/bellsat/bellsat/xhstt"
)

// Decode turns the last model in a solver's output into a timetable, by a formula's
// map. It refuses a model of another formula, or one that breaks a hard clause.
func Decode(ctx context.Context, school source.School, instance *xhstt.Instance, mapPath, modelPath string, warn func(warning string)) (*xhstt.Solution, error) {
	encoding, err := source.Parse(mapPath, func(name string, content io.Reader) (*constraints.Encoding, error) {
		return readMap(name, content, school, instance, warn)
	})
	if err != nil {
		return nil, err
	}
	model, err := ReadModel(modelPath, encoding.Size.Variables)
	if err != nil {
		return nil, err
	}
	solution := encoding.Decode(model.Holds)
	err = encoding.Check(ctx, model.Holds)
	if errors.Is(err, constraints.ErrRulesAbsent) {
		warn(fmt.Sprint(err, ", so the model is not checked against its clauses; for that, give the --rules and --start of encode"))
		return solution, nil
	}
	if errors.Is(err, constraints.ErrFormulaChanged) {
		warn(fmt.Sprint(err, ", so only the timetable is checked"))
		err = checkTimetable(instance, solution, encoding.Options.Relax)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", files.Name(modelPath), err)
	}
	return solution, nil
}

// readMap takes a workbook's map from before it had all the general wishes too.
func readMap(name string, content io.Reader, school source.School, instance *xhstt.Instance, warn func(string)) (*constraints.Encoding, error) {
	first := source.ForFirstMaps(school)
	if first == nil {
		return constraints.ReadMap(name, content, instance)
	}
	var read bytes.Buffer
	encoding, err := constraints.ReadMap(name, io.TeeReader(content, &read), instance)
	if err == nil {
		return encoding, nil
	}
	if encoding, firstErr := constraints.ReadMap(name, io.MultiReader(&read, content), first); firstErr == nil {
		warn("the formula was made without some wishes that every workbook has, and the cost here includes them")
		return encoding, nil
	}
	return nil, err
}

// ReadModel returns the last one in a solver's output, for a formula with so many variables.
func ReadModel(path string, variables int) (maxsat.Model, error) {
	answer, err := source.Parse(path, func(name string, content io.Reader) (maxsat.Answer, error) {
		buffered := bufio.NewReader(content)
		if _, err := buffered.Peek(1); errors.Is(err, io.EOF) {
			return maxsat.Answer{}, fmt.Errorf("%s:1: the file is empty", name)
		} else if err != nil {
			return maxsat.Answer{}, fmt.Errorf("%s: %w", name, err)
		}
		return maxsat.ReadAnswer(name, buffered, variables)
	})
	if err != nil {
		return nil, err
	}
	if len(answer.Models) == 0 {
		return nil, fmt.Errorf(`%s holds no model: it has no "v" line, and its status is %s`, files.Name(path), answer.Claim)
	}
	return answer.Models[len(answer.Models)-1], nil
}

func checkTimetable(instance *xhstt.Instance, solution *xhstt.Solution, relaxed bool) error {
	evaluation, err := instance.Evaluate(solution)
	if err == nil && evaluation.Cost.Hard > 0 && !relaxed {
		return errors.New("the model breaks a hard constraint")
	}
	return err
}
