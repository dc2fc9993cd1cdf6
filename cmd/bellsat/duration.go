package main

import (
	"errors"
	"strconv"
	"time"
)

// timeLimit is a flag for a duration, where a bare number is seconds.
type timeLimit time.Duration

func (t *timeLimit) String() string { return time.Duration(*t).String() }
func (t *timeLimit) Type() string   { return "duration" }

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
