package shifts

import (
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"github.com/bellsat/bellsat/internal/base/faults"
	"github.com/bellsat/bellsat/internal/base/plaintext"
)

// Every later release must read each version of the format.
const rulesVersion = 1

// length is a number of periods, or of pauses. It is checked while it is decoded, so that an error has its line.
type length struct {
	value int
	given bool
}

func (l *length) UnmarshalText(text []byte) error {
	value, err := strconv.Atoi(string(text))
	if err != nil || value < 0 || value > maxPeriods {
		return fmt.Errorf("%.40s must be a whole number from 0 to %d", text, maxPeriods)
	}
	*l = length{value, true}
	return nil
}

func (l length) or(absent int) int {
	if l.given {
		return l.value
	}
	return absent
}

type rulesFile struct {
	Version  length `toml:"version"`
	MinBlock length `toml:"min_block"`
	MaxBlock length `toml:"max_block"`
	Break    length `toml:"break"`
	Lunch    length `toml:"lunch"`
	Shifts   []struct {
		MinWork length `toml:"min_work"`
		MaxWork length `toml:"max_work"`
		Breaks  length `toml:"breaks"`
		Lunches length `toml:"lunches"`
	} `toml:"shift"`
}

var ruleKeys = []string{"version", "min_block", "max_block", "break", "lunch", "shift", "min_work", "max_work", "breaks", "lunches"}

// ReadRules puts the shop under the rules in a TOML file. What that leaves out stays as it is by default.
func (s *Shop) ReadRules(name string, input io.Reader) error {
	const mostKinds, mostPauses = 8, 6
	text, _, err := plaintext.ReadAll(name, input, 1<<20)
	if err != nil {
		return err
	}
	found := faults.List{File: name}
	file, ok := decodeRules(text, &found)
	if !ok {
		return found.Err()
	}
	r := defaultRules()
	r = Rules{file.MinBlock.or(r.minBlock), file.MaxBlock.or(r.maxBlock), file.Break.or(r.breakLength), file.Lunch.or(r.lunchLength), r.kinds}
	check := func(holds bool, key string, nth int, cause string) {
		if !holds {
			found.Add(lineOf(text, key, nth), "%s", cause)
		}
	}
	check(file.Version.or(rulesVersion) == rulesVersion, "version", 0, fmt.Sprint("this Bellsat reads version ", rulesVersion, " of the format"))
	check(r.minBlock >= 1, "min_block", 0, "min_block must be at least 1")
	check(r.minBlock <= r.maxBlock, "max_block", 0, "max_block is below min_block")
	check(r.breakLength >= 1, "break", 0, "a break must last a period at least")
	check(r.lunchLength >= 1, "lunch", 0, "a lunch must last a period at least")
	check(len(file.Shifts) <= mostKinds, "[[shift", mostKinds, fmt.Sprint("there are more than the limit of ", mostKinds, " kinds of shift"))
	if file.Shifts != nil {
		r.kinds = nil
	}
	for i, given := range file.Shifts {
		k := kind{given.MinWork.value, given.MaxWork.value, given.Breaks.value, given.Lunches.value}
		check(k.minWork >= 1 && k.minWork <= k.maxWork, "[[shift", i, "a shift needs min_work of at least 1, and max_work of no less")
		check(k.breaks+k.lunches <= mostPauses, "[[shift", i, fmt.Sprint("a shift may have ", mostPauses, " pauses at most"))
		r.kinds = append(r.kinds, k)
	}
	if err = found.Err(); err == nil {
		s.rules = r
	}
	return err
}

func decodeRules(text string, found *faults.List) (file rulesFile, ok bool) {
	err := toml.NewDecoder(strings.NewReader(text)).DisallowUnknownFields().Decode(&file)
	var unknown *toml.StrictMissingError
	var wrong *toml.DecodeError
	switch {
	case errors.As(err, &unknown):
		for _, missing := range unknown.Errors {
			line, _ := missing.Position()
			found.Unknown(line, "key", strings.Join(missing.Key()[max(len(missing.Key())-1, 0):], ""), ruleKeys)
		}
	case errors.As(err, &wrong):
		line, _ := wrong.Position()
		found.Add(line, "%s", strings.TrimPrefix(wrong.Error(), "toml: "))
	case err != nil:
		found.Add(1, "%s", strings.TrimPrefix(err.Error(), "toml: "))
	}
	return file, err == nil
}

// lineOf finds the line that is the nth to begin with a key, counting from 0.
func lineOf(text, key string, nth int) int {
	for i, line := range strings.Split(text, "\n") {
		if strings.HasPrefix(strings.ReplaceAll(strings.TrimSpace(line), " ", ""), key) {
			if nth == 0 {
				return i + 1
			}
			nth--
		}
	}
	return 1
}
