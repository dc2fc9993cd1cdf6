package engine

import "context"

// clock counts one thread's work, in about the time that reading one arc takes. So a limit on work gives the same plan on every run.
type clock struct {
	ctx       context.Context
	work, end int64
}

func (c *clock) stopped() bool {
	return c.work >= c.end || c.ctx.Err() != nil
}
