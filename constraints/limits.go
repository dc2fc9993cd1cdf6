package constraints

import (
	"errors"
	"fmt"
)

// Limits on a formula, ten times and more the largest real school's.
const (
	maxVariables = 1 << 26
	maxClauses   = 1 << 27
	// The periods of all the meets that one event could have. They grow with the
	// square of its duration, unless a hard rule limits the length of its meets.
	maxCandidatePeriods = 1 << 20
)

// ErrTooLarge means that an instance's formula would pass a limit on its size.
var ErrTooLarge = errors.New("the formula is too large")

func tooLarge(limit int, things string) error {
	return fmt.Errorf("%w: it has more than the limit of %d %s", ErrTooLarge, limit, things)
}

// abandoned is the panic that ends encoding from deep within a counter, since a
// sink has no way to refuse a clause. It never leaves the package.
type abandoned struct {
	cause error
}

func abandon(cause error) {
	panic(abandoned{cause})
}

// catchAbandoned is deferred by whatever starts to encode.
func catchAbandoned(err *error) {
	if thrown := recover(); thrown != nil {
		stop, ours := thrown.(abandoned)
		if !ours {
			panic(thrown)
		}
		*err = stop.cause
	}
}
