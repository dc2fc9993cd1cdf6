package main

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"strconv"
	"syscall"
	"time"
)

// Beyond this many threads, memory would run out before any good came of it.
const maxThreads = 1024

func checkThreads(threads int) error {
	if threads < 1 || threads > maxThreads {
		return usageError("--threads must be from 1 to %d", maxThreads)
	}
	return nil
}

// untilSignal returns a context that ends on SIGINT or SIGTERM. A second signal
// ends the process at once. The first is caught for the rest of the process, so
// that one during the last save lets it finish.
func untilSignal(parent context.Context) context.Context {
	ctx, stopListening := signal.NotifyContext(parent, os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stopListening)
	return ctx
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
