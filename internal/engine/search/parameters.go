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
	Pulls       PullParameters
	Stress      StressParameters
}

// CoolingParameters shape an annealing.
type CoolingParameters struct {
	// Heat multiplies every temperature. At 0, the search only descends.
	Heat float64
	// Curve makes cooling linger at the lower temperatures, if it is below 1.
	Curve float64
	// From this fraction of a cooling on, the temperature falls on to a share of the last.
	QuenchFrom, QuenchDepth float64
	// Where calibration and the cooling end, as fractions of a run's budget.
	CalibrationEnd, End float64
	// Calibration starts at so many times the heaviest soft weight.
	WidestHeat float64
	// The cooling starts where calibration had so many times its last soft cost.
	MeltedCost float64
	// It ends where this share of calibration's moves still went uphill, or in a short one, so many for each piece.
	FrozenRate, FrozenMoves float64
	// LeastRange is the least ratio of the first temperature to the last.
	LeastRange float64
}

// PenaltyParameters say how hard costs are weighed against soft ones.
type PenaltyParameters struct {
	// The violated points to steer for, at the start and at the end. A few
	// wandering violations open ways between feasible timetables.
	FirstViolations, LastViolations float64
	// Violations are stubborn if calibration keeps more than so many. The cooling then
	// starts hotter, and with a multiple of them.
	StubbornViolations, StubbornFactor float64
	// A cooling that starts with more than so many drives them on faster.
	DrivenViolations float64
	// SteeringRate is the most by which the base penalty changes in a round.
	SteeringRate float64
	// In a cooling of fewer rounds than so many, penalties rise faster, up to a factor. Steering is faster
	// too, by that and another factor, up to a rate.
	UnhurriedRounds, MostPace, SteeringHaste, FastestSteering float64
	// Nor does haste make a penalty rise by more than this share in a round.
	FastestRise float64
	// The base follows the temperature to this power.
	Following float64
	// From a fraction of a cooling on, a hard cost is tolerated if the walk has been at it for so many rounds, and for a share of all.
	ToleratedFrom, LeastDwelling, DwellingShare float64
	// Where some resource has too many lessons, so many rounds are enough, at any time.
	OverfullDwelling float64
	// Pressing ends at a fraction of the way from the last temperature to the first. Its
	// base is so many temperatures, and its penalties rise so many times faster than usual.
	PressingHeat, PressingBase, PressingPace float64
	// It is for a timetable with at most a share of the best one's soft cost, and ends by a fraction of its budget.
	PressingGain, PressingEnd float64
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

// PullParameters shape the pulls that empty days.
type PullParameters struct {
	// A lesson's energy starts at so many temperatures, rises by a share in each round, and ends at so many times the rule's weight.
	FirstSlope, Rise, Steepest float64
	// Rest is the rounds without a pull, for each failure so far.
	Rest float64
	// Chance is about how many lessons more than the lightest a chosen day may have.
	Chance float64
	// Until is the fraction of a cooling after which nothing is pulled.
	Until float64
}

// StressParameters shape the weights of the last few soft violations.
type StressParameters struct {
	// While at most so many points have a soft cost, their weights rise by a share in each round, up to a factor.
	MostPoints, Rise, Most float64
	// Those of others fall by a share, and all by another from a fraction of the cooling on.
	Fall, Release, Until float64
	// While so few have one, they rise until a later fraction.
	FewPoints, FewUntil float64
}

// FeasibilityParameters shape the searches of schools whose hard constraints are the difficulty.
type FeasibilityParameters struct {
	// The base penalty at the start of a cooling on hard cost alone and at its end, in temperatures.
	FirstBase, LastBase float64
	// Each attempt ends so many times later than the last.
	Growth float64
	// The share of an attempt that is a cooling: if the last one's pressing did better than its cooling, and if not.
	LeastCooling, MostCooling float64
	// Afresh is the share of an attempt that goes to new timetables, if the last one stayed at a hard cost of AfreshCost or less.
	Afresh     float64
	AfreshCost int64
	// So it does if the last could not lower this many violations, since the timetable's whole shape is then wrong.
	TrappedViolations float64
	// The first attempt to place a core has so many rounds.
	CoreRounds int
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
	// ClashingPercent of relocations may leave a clash in place of a meet without a time.
	ClashingPercent int
	// Scouts turns sweeps and exchanges on.
	Scouts bool
	// What a sweep expects the rest of a chain to gain, in temperatures: between two blocks, and within one.
	ChainGain, BlockGain float64
	// A chain that closes may shift so many more pieces, to make room in pools.
	PoolPieces int
	// EchoPercent of chains are repeated in other weeks, where they may shift so many more pieces.
	EchoPercent, EchoPieces int
	// The most pieces that a split or merge, and a restoring, may move.
	ReshapedPieces, RestoredPieces int
	// What an exchange expects the rest of a chain to gain, in temperatures.
	ExchangeGain float64
	// Against the work of other moves: that of screening a start and estimating a block in a sweep,
	// and of pricing a piece and following it in an exchange.
	ScreenWork, EstimateWork, ExchangeWork, LinkWork float64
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
			Heat: 1, Curve: 0.8, QuenchFrom: 0.95, QuenchDepth: 0.4, CalibrationEnd: 0.05, End: 0.99, WidestHeat: 2,
			MeltedCost: 4, FrozenRate: 5e-6, FrozenMoves: 0.007, LeastRange: 4,
		},
		Penalties: PenaltyParameters{
			FirstViolations: 2, LastViolations: 0.4, StubbornViolations: 5, StubbornFactor: 2, DrivenViolations: 7,
			SteeringRate: 0.002, UnhurriedRounds: 16000, MostPace: 4, SteeringHaste: 0.6, FastestSteering: 0.05, FastestRise: 0.035, Following: 0.7,
			ToleratedFrom: 0.1, LeastDwelling: 150, DwellingShare: 0.5, OverfullDwelling: 10,
			PressingHeat: 0.5, PressingBase: 14, PressingPace: 3, PressingGain: 0.85, PressingEnd: 0.85,
			FirstBase: 4, LowestBase: 0.4, Ceiling: 60, Headroom: 15, RiseFactor: 1, HardTrialsEnd: 0.15, HardSearchEnd: 0.6,
		},
		Feasibility: FeasibilityParameters{
			FirstBase: 3, LastBase: 8, Growth: 4, LeastCooling: 0.15, MostCooling: 0.7, TrappedViolations: 20, Afresh: 0.3, AfreshCost: 2, CoreRounds: 150, Warming: 1.0001, Chilling: 0.97, FirstHeat: 0.15, Patience: 1.5,
		},
		Moves: MoveParameters{
			FocusPerPiece: 12, StaffFocus: 100, SoftFocus: 100, DisplacedFocus: 230, SoftGain: 7, ClashingPercent: 60,
			Scouts: true, ChainGain: 1.3, BlockGain: 8, PoolPieces: 8, EchoPercent: 85, EchoPieces: 4, ReshapedPieces: 24, RestoredPieces: 16,
			ExchangeWork: 0.2, LinkWork: 0.5, ScreenWork: 0.2, ExchangeGain: 8, EstimateWork: 0.9, FlatReward: 0.03, Greed: 1.5, LeastShare: 0.02, Memory: 0.9,
			GuideSlope: 2.2, SteepestGuide: 0.3,
		},
		Teams: TeamParameters{Stages: 32, PiecesPerThread: 450, LargestTeam: 4},
		Restarts: RestartParameters{
			FewestRounds: 10, MostRounds: 120, MostHeat: 0.6, FirstPenalty: 6, LastPenalty: 60, StrictPercent: 30,
			DescentPatience: 8, DescentsPerKickSize: 4, LargestKick: 10,
			RepairRounds: 60, RepairPenalty: 3, RepairGrowth: 1.3, SettlingRounds: 4,
		},
		Pulls:    PullParameters{FirstSlope: 2, Rise: 0.008, Steepest: 1, Rest: 100, Chance: 1, Until: 0.9},
		Stress:   StressParameters{MostPoints: 32, Rise: 0.005, Most: 8, Fall: 0.0004, Release: 0.003, Until: 0.55, FewPoints: 4, FewUntil: 0.92},
		Fairness: FairnessParameters{Rise: 0.002, Fall: 0.01, Least: 0.5, Steepest: 10, PressFrom: 0.49, RaiseFrom: 0.58, Patience: 100},
	}
}
