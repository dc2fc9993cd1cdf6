package main

import (
	"fmt"
	"io"
	"sync/atomic"
	"time"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/files"
	"github.com/bellsat/bellsat/xhstt"
)

const (
	refreshInterval = 200 * time.Millisecond
	firstSaveAfter  = 2 * time.Second
	saveInterval    = 5 * time.Second
)

// saver writes timetables to the output, if there is one.
type saver struct {
	output   *files.Output
	archive  *xhstt.Archive
	instance *xhstt.Instance
	credit   xhstt.Credit
	saved    *xhstt.Solution
}

func newSaver(output *files.Output, archive *xhstt.Archive, instance *xhstt.Instance, options hybrid.Options) *saver {
	return &saver{output: output, archive: archive, instance: instance, credit: xhstt.Credit{
		Group:       "Bellsat",
		Contributor: "Bellsat",
		Date:        processStart.Format(time.DateOnly),
		Description: fmt.Sprintf("bellsat solve --mode %s --seed %d", options.Mode, options.Seed),
	}}
}

func (s *saver) save(result hybrid.Result) error {
	if s.output == nil || s.saved == result.Solution {
		return nil
	}
	err := s.output.Write(func(w io.Writer) error { return s.archive.WriteWith(w, s.instance, result.Solution, s.credit) })
	if err == nil {
		s.saved = result.Solution
	}
	return err
}

// watcher shows and saves the latest result on a goroutine of its own, so
// that the search never waits for a terminal or a disk.
type watcher struct {
	latest         atomic.Pointer[hybrid.Result]
	stopping, done chan struct{}
}

func watch(display display, saver *saver) *watcher {
	w := &watcher{stopping: make(chan struct{}), done: make(chan struct{})}
	go func() {
		defer close(w.done)
		defer display.clear()
		refresh := time.NewTicker(refreshInterval)
		defer refresh.Stop()
		saveAt := time.Now().Add(firstSaveAfter)
		for {
			select {
			case <-w.stopping:
				return
			case <-refresh.C:
			}
			result := w.latest.Load()
			if result == nil {
				continue
			}
			display.show(result.Evaluation.Cost)
			if time.Now().After(saveAt) && saver.output != nil && !saver.output.IsStream() {
				saveAt = time.Now().Add(saveInterval)
				if err := saver.save(*result); err != nil {
					display.warn(err)
				}
			}
		}
	}()
	return w
}

func (w *watcher) note(result hybrid.Result) {
	w.latest.Store(&result)
}

func (w *watcher) stop() {
	close(w.stopping)
	<-w.done
}
