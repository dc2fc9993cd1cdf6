package search

// Parameters are all the numbers that were chosen by measurement. Where one is
// "in temperatures", it is multiplied by the temperature of the moment.
type Parameters struct {
	Cooling     CoolingParameters
	Penalties   PenaltyParameters
	Feasibility FeasibilityParameters
	Moves       MoveParameters
	Teams       TeamParameters
	Restarts    RestartParameters
	Fairness    FairnessParameters
}

// CoolingParameters shape an annealing.
type CoolingParameters struct {
	// Heat multiplies every temperature. At 0, the search only descends.
	Heat float64
	// Curve makes cooling linger at the lower temperatures, if it is below 1.
	Curve float64
	// From this fraction of a cooling on, the temperature falls on to a share of the last.
	QuenchFrom, QuenchDepth float64
	// Where each part of a run ends, as a fraction of its budget. Under the
	// persistent policy, a walk meets its least hard cost long before it is cool.
	CalibrationEnd, End, PersistentEnd float64
	// The cooling starts where calibration had so many times its last soft cost.
	MeltedCost float64
	// It ends where this share of calibration's moves still went uphill.
	FrozenRate float64
	// LeastRange is the least ratio of the first temperature to the last.
	LeastRange float64
}

// PenaltyParameters say how hard costs are weighed against soft ones.
type PenaltyParameters struct {
	// The violated points to steer for, at the start and at the end. A few
	// wandering violations open ways between feasible timetables.
	FirstViolations, LastViolations float64
	// Violations are stubborn if calibration keeps more than so many. The cooling then
	// starts with a multiple of them, and a share of the budget goes to trying policies.
	StubbornViolations, StubbornFactor, TrialShare float64
	// SteeringRate is the most by which the base penalty changes in a round.
	SteeringRate float64
	// The base's first and lowest values, in temperatures.
	FirstBase, LowestBase float64
	// Ceiling is the highest weight, over the steepest soft cost or the temperature.
	// The base stays lower by a factor of Headroom.
	Ceiling, Headroom float64
	// RiseFactor multiplies how fast a violated point's penalty rises under every policy.
	RiseFactor float64
	// Where the trials and the search on hard cost alone end, as fractions of LowerHardCost's budget.
	HardTrialsEnd, HardSearchEnd float64
}

// FeasibilityParameters shape the searches of schools whose hard constraints are the difficulty.
type FeasibilityParameters struct {
	// The base penalty at the start of a cooling on hard cost alone and at its end, in temperatures.
	FirstBase, LastBase float64
	// Each attempt ends so many times later than the last.
	Growth float64
	// The share of an attempt that is a cooling: if the last one's pressing did better than its cooling, and if not.
	LeastCooling, MostCooling float64
	// An oscillation starts at a share of the heaviest soft weight. Its temperature
	// changes by a factor after a round with violations, and by another after one without.
	FirstHeat, Warming, Chilling float64
	// It ends once it has run so many times as long as it had at its last gain.
	Patience float64
}

// MoveParameters say which moves are tried, and when one is given up.
type MoveParameters struct {
	// Out of 256 moves, so many start from a violation for each piece in one, up to the
	// policy's limit, or to StaffFocus for a change of resources, which seldom mends one.
	FocusPerPiece, StaffFocus int
	// Of the others, so many out of 256 start from a piece with a soft cost, or under locks from a displaced one.
	SoftFocus, DisplacedFocus uint16
	// A move is given up once its hard energy passes its limit by so many temperatures.
	SoftGain float64
	// SweptTimes is how many a sweep tries. At 0 there are no sweeps.
	SweptTimes int
	// What a sweep expects the rest of a chain to gain, in temperatures: between two blocks, and within one.
	ChainGain, BlockGain float64
	// A chain that closes may shift so many more pieces, to make room in pools.
	PoolPieces int
	// The most pieces that a split or merge, and a restoring, may move.
	ReshapedPieces, RestoredPieces int
	// The work of estimating a block, and of a move that a sweep builds, against that of other moves.
	EstimateWork, BuiltWork float64
	// FlatReward is what a move earns that leaves the energy as it is, against 1 for a gain.
	FlatReward float64
	// A kind of move gets work in proportion to its gain for its work, to the power of Greed,
	// but at least a share of the best one's. At each rebalancing, evidence keeps a weight of Memory.
	Greed, LeastShare, Memory float64
	// The energy of one lesson on a day that should be emptied: in temperatures, and at most in the rule's weights.
	GuideSlope, SteepestGuide float64
}

// TeamParameters divide the threads into teams, which race.
type TeamParameters struct {
	// Stages is how often in a cooling the worse teams go on from the better ones' timetables.
	Stages float64
	// Luck grows with the root of a school's size, and what speed gains grows with
	// the size itself. So a team gets a thread for each so many pieces, up to a limit.
	PiecesPerThread, LargestTeam int
}

// RestartParameters shape the short runs from a given timetable.
type RestartParameters struct {
	// A reheat has so many rounds, and goes at most this far from the last temperature to the first.
	FewestRounds, MostRounds, MostHeat float64
	// Its base penalty rises between these, in temperatures, but for a percentage that are strict.
	FirstPenalty, LastPenalty float64
	StrictPercent             int
	// A descent ends after so many rounds without a gain. A kick grows by a move after so many such descents, up to a limit.
	DescentPatience, DescentsPerKickSize, LargestKick int
	// A repair near a timetable has so many rounds, while its base penalty rises to so many soft costs.
	// Both grow by a factor while repairs fail. Then some strict rounds take back what changes they can.
	RepairRounds, RepairPenalty, RepairGrowth float64
	SettlingRounds                            int
}

// FairnessParameters shape the pressure that stands in for a rule of fairness.
type FairnessParameters struct {
	// The pressure's change in an unfair round, and in a fair one.
	Rise, Fall float64
	// Over the worth of a unit: the least for all sides together, and the most for one.
	Least, Steepest float64
	// The fractions of a cooling from which a soft rule presses, and from which the best-off are raised.
	PressFrom, RaiseFrom float64
	// After so many rounds of raising them in vain, a higher level is tried.
	Patience int
}

// Defaults returns the parameters that a new model has.
func Defaults() Parameters {
	return Parameters{
		Cooling: CoolingParameters{
			Heat: 1, Curve: 0.8, QuenchFrom: 0.95, QuenchDepth: 0.4, CalibrationEnd: 0.05, End: 0.99, PersistentEnd: 0.75,
			MeltedCost: 4, FrozenRate: 3e-6, LeastRange: 4,
		},
		Penalties: PenaltyParameters{
			FirstViolations: 2, LastViolations: 0.25, StubbornViolations: 1.5, StubbornFactor: 4, TrialShare: 0.14,
			SteeringRate: 0.002, FirstBase: 4, LowestBase: 0.4, Ceiling: 60, Headroom: 15, RiseFactor: 1, HardTrialsEnd: 0.15, HardSearchEnd: 0.6,
		},
		Feasibility: FeasibilityParameters{
			FirstBase: 3, LastBase: 8, Growth: 4, LeastCooling: 0.15, MostCooling: 0.7, Warming: 1.0001, Chilling: 0.97, FirstHeat: 0.15, Patience: 1.5,
		},
		Moves: MoveParameters{
			FocusPerPiece: 12, StaffFocus: 20, SoftFocus: 100, DisplacedFocus: 230, SoftGain: 7,
			SweptTimes: 32, ChainGain: 1.3, BlockGain: 8, PoolPieces: 8, ReshapedPieces: 24, RestoredPieces: 16,
			EstimateWork: 0.18, BuiltWork: 0.5, FlatReward: 0.03, Greed: 1.5, LeastShare: 0.02, Memory: 0.9,
			GuideSlope: 2.2, SteepestGuide: 0.3,
		},
		Teams: TeamParameters{Stages: 32, PiecesPerThread: 450, LargestTeam: 4},
		Restarts: RestartParameters{
			FewestRounds: 10, MostRounds: 120, MostHeat: 0.6, FirstPenalty: 6, LastPenalty: 60, StrictPercent: 30,
			DescentPatience: 8, DescentsPerKickSize: 4, LargestKick: 10,
			RepairRounds: 60, RepairPenalty: 3, RepairGrowth: 1.3, SettlingRounds: 4,
		},
		Fairness: FairnessParameters{Rise: 0.002, Fall: 0.01, Least: 0.5, Steepest: 10, PressFrom: 0.49, RaiseFrom: 0.58, Patience: 100},
	}
}
