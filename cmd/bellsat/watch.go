package main

import (
	"sync/atomic"
	"time"

	"github.com/bellsat/bellsat/internal/school/outputs/save"
)

const refreshInterval = 200 * time.Millisecond

// watcher shows and saves the latest result on a goroutine of its own, so
// that the search never waits for a terminal or a disk.
type watcher struct {
	latest         atomic.Pointer[snapshot]
	stopping, done chan struct{}
}

// snapshot is a result, and how to save it.
type snapshot struct {
	standing
	save func() error
}

func watch(display display, autosave *save.Autosave) *watcher {
	w := &watcher{stopping: make(chan struct{}), done: make(chan struct{})}
	go func() {
		defer close(w.done)
		defer display.clear()
		refresh := time.NewTicker(refreshInterval)
		defer refresh.Stop()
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
			display.show(result.standing)
			if err := autosave.Offer(result.save); err != nil {
				display.warn(err)
			}
		}
	}()
	return w
}

func (w *watcher) note(best standing, save func() error) {
	w.latest.Store(&snapshot{best, save})
}

func (w *watcher) stop() {
	close(w.stopping)
	<-w.done
}
