package main

import (
	"errors"
	"math"
	"strconv"
	"time"

	"github.com/bellsat/bellsat/internal/base/usage"
)

// Beyond this many threads, memory would run out before any good came of it.
const maxThreads = 1024

func checkThreads(threads int) error {
	if threads < 1 || threads > maxThreads {
		return usage.Errorf("--threads must be from 1 to %d", maxThreads)
	}
	return nil
}

// parseSteps takes a whole number in any of its spellings, such as 100000, 100_000 and 1e5.
func parseSteps(text string) (int64, error) {
	if steps, err := strconv.ParseInt(text, 10, 64); err == nil {
		return steps, nil
	}
	if steps, err := strconv.ParseInt(text, 0, 64); err == nil {
		return steps, nil
	}
	number, err := strconv.ParseFloat(text, 64)
	if err != nil || number != math.Trunc(number) || math.Abs(number) >= math.MaxInt64 {
		return 0, errors.New("give a whole number below 9e18, such as 100000 or 1e5")
	}
	return int64(number), nil
}

// timeLimit is a flag for a duration, where a bare number is seconds.
type timeLimit time.Duration

func (t *timeLimit) String() string {
	if *t == 0 {
		return ""
	}
	return time.Duration(*t).String()
}

func (t *timeLimit) Type() string { return "duration" }

func (t *timeLimit) Set(text string) error {
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		text += "s"
	}
	limit, err := time.ParseDuration(text)
	if err != nil || limit <= 0 {
		return errors.New("give a positive time such as 90, 30s or 5m")
	}
	*t = timeLimit(limit)
	return nil
}
