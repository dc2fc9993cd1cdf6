package search

// policy says how a walk presses on violations.
type policy struct {
	rise, fall float64 // in a round, of a violated point's penalty and of any other's
	spread     float64 // the most that a point's penalty can be over the base
	// Pressure is what a point has over the others, so one that can rise no further
	// may make them fall, at this share of its rise.
	yielding   float64
	softWeight float64 // 1, or less to make little of soft costs, or 0 to ignore them

	// A meet without a time breaks no other rule, so the rest of a tight timetable closes
	// up without it. Its penalty is higher by so many times the usual one.
	unplacedExtra float64
	// A missed choice frees all its set's times at once, so it weighs as much as so many clashes.
	missed      float64
	byWidth     bool    // a penalty grows with the width of its point's meets
	guideSlope  float64 // the least energy of a lesson on a day that should be emptied, over its point's penalty
	highestBase float64 // of a steered base, over the geometric mean of the temperature and the first one
	// Changing penalties are noise, which shakes more violations loose than it removes if
	// there are many. So the rise may be that of a lone one, and be shared among several.
	sharesRise bool
	isCalm     bool
}

// strict weighs hard costs as the instance does, and far above soft ones.
var strict = policy{softWeight: 1}

// gentle lets penalties rise slowly, since changing ones are noise to the soft cost. With
// a drive above 1, violations move on sooner, and none weighs so much that it wrecks the rest.
func (m *Model) gentle(drive float64) policy {
	t := &m.Penalties
	return policy{
		rise: t.Rise * drive, fall: t.Fall * drive, spread: t.Spread / drive, yielding: t.Yielding * drive, softWeight: 1,
		missed: m.Choices.Missed, unplacedExtra: t.Unplaced, byWidth: true, guideSlope: t.Guide, highestBase: m.Steering.HighestBase / drive,
	}
}

// calm is for a school whose data rule out hard cost 0, and that keeps many violations beyond those that counting explains.
// Most of them are unavoidable too, and each would break dozens of other points if its penalty rose as usual.
func (m *Model) calm() policy {
	t, p := &m.Calm, m.gentle(1)
	p.rise, p.fall, p.spread, p.yielding, p.isCalm = t.Rise, t.Fall, t.Spread, 0, true
	return p
}

// mending ignores soft costs.
func (m *Model) mending() policy {
	t := &m.Mending
	return policy{rise: t.Rise, sharesRise: true, fall: t.Fall, spread: t.Spread, missed: m.Choices.Missed, unplacedExtra: t.Unplaced, byWidth: true, guideSlope: t.Guide}
}

// settling is for the pupils' lessons by themselves. Rising penalties would freeze a block around each teacher who is in the way.
func (m *Model) settling() policy {
	const slowness = 10
	p := m.mending()
	p.rise, p.missed, p.softWeight = p.rise/slowness, m.Choices.SetsMissed, m.Choices.Spreading/m.steepestSoftCost()
	return p
}

// pressing puts hard cost first, and soft cost second.
func (m *Model) pressing() policy {
	p := m.mending()
	p.softWeight, p.sharesRise, p.byWidth = 1, false, false
	p.rise, p.fall = m.Penalties.Rise*m.Penalties.Drive, m.Penalties.Fall
	return p
}
