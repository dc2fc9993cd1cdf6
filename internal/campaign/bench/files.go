package bench

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/bellsat/bellsat/internal/base/files"
	"github.com/bellsat/bellsat/results"
)

// KeepStandardInput puts a temporary copy in place of standard input, if that is
// among a campaign's inputs, since every run reads its school afresh.
func KeepStandardInput(campaign *results.Campaign, stdin io.Reader) (remove func(), err error) {
	at := slices.Index(campaign.Inputs, files.Standard)
	if at < 0 {
		return func() {}, nil
	}
	kept, err := os.CreateTemp("", "standard-input-")
	if err != nil {
		return nil, err
	}
	remove = func() { _ = os.Remove(kept.Name()) }
	_, err = io.Copy(kept, stdin)
	if errors.Join(err, kept.Close()) != nil {
		remove()
		return nil, fmt.Errorf("cannot keep standard input in %s", kept.Name())
	}
	campaign.Inputs[at] = kept.Name()
	return remove, nil
}

// Load is like [results.Load], but a folder without runs is an error.
func Load(folder string) ([]*results.Run, error) {
	runs, err := results.Load(folder)
	if runs == nil && err == nil {
		err = fmt.Errorf("%s holds no runs", folder)
	}
	return runs, err
}
