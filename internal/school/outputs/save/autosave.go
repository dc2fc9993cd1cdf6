package save

import "time"

const (
	firstSaveAfter = 2 * time.Second
	saveInterval   = 5 * time.Second
)

// Autosave saves a search's best result every few seconds, so that a crash loses little.
type Autosave struct {
	toFile bool
	due    time.Time
}

// NewAutosave is for a search that starts now. It saves only to a file, since a stream takes just the final result.
func NewAutosave(toFile bool) *Autosave {
	return &Autosave{toFile, time.Now().Add(firstSaveAfter)}
}

// Offer saves if it is time to.
func (a *Autosave) Offer(save func() error) error {
	if !a.toFile || time.Now().Before(a.due) {
		return nil
	}
	a.due = time.Now().Add(saveInterval)
	return save()
}

// SavesToFile reports whether the output can be written again and again.
func (s *Saver) SavesToFile() bool {
	return s.output != nil && !s.output.file.IsStream()
}
