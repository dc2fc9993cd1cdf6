package search

// policy says how a walk presses on violations.
type policy struct {
	rise, fall float64 // in a round, of a violated point's penalty and of any other's
	spread     float64 // the most that a point's penalty can be over the base
	// Pressure is what a point has over the others, so one that can rise no further
	// may make them fall, at this share of its rise.
	yielding   float64
	softWeight float64 // 1, or 0 to ignore soft costs

	// A meet without a time breaks no other rule, so the rest of a tight timetable closes
	// up without it. Its penalty is higher by so many times the usual one.
	unplacedExtra float64
	byWidth       bool    // a penalty grows with the width of its point's meets
	guideSlope    float64 // the least energy of a lesson on a day that should be emptied, over its point's penalty
	highestBase   float64 // of a steered base, over the geometric mean of the temperature and the first one
	// Where violations must wander until they meet, penalties only disturb them.
	// So the rise may be that of a lone one, and fall with the square of their number.
	waitsForFew bool
}

// strict weighs hard costs as the instance does, and far above soft ones.
var strict = policy{softWeight: 1}

// gentle lets penalties rise slowly, since changing ones are noise to the soft cost. With
// a drive above 1, violations move on sooner, and none weighs so much that it wrecks the rest.
func (m *Model) gentle(drive float64) policy {
	t := &m.Penalties
	return policy{
		rise: t.Rise * drive, fall: t.Fall * drive, spread: t.Spread / drive, yielding: t.Yielding * drive, softWeight: 1,
		unplacedExtra: t.Unplaced, byWidth: true, guideSlope: t.Guide, highestBase: m.Steering.HighestBase / drive,
	}
}

// pressing puts hard cost first.
func (m *Model) pressing(softWeight float64) policy {
	t := &m.Mending
	return policy{rise: t.Rise, fall: t.Fall, spread: t.Spread, softWeight: softWeight, unplacedExtra: t.Unplaced, guideSlope: t.Guide}
}
