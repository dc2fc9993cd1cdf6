package hardness

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat"
)

// Sample is an instance's features, and the cost that a search reached on it.
type Sample struct {
	Features []Feature
	Cost     float64
}

// Fit is how well a linear model, made from most samples, predicts the others.
type Fit struct {
	Trained, HeldOut int
	R2, Error        float64 // on those held out; the error is the root of the mean square
	// Effects are what one standard deviation of each feature adds to the cost, the largest first.
	Effects []Feature
}

// LeastSamples is how many a fit needs.
const LeastSamples = 12

// NewFit holds a quarter of the samples out. It is ridge regression, whose penalty is chosen by cross-validation on the rest.
func NewFit(samples []Sample) (Fit, error) {
	if len(samples) < LeastSamples {
		return Fit{}, fmt.Errorf("a fit needs runs of at least %d instances, but there are %d", LeastSamples, len(samples))
	}
	samples = slices.Clone(samples)
	rand.New(rand.NewPCG(1, 1)).Shuffle(len(samples), func(i, j int) { samples[i], samples[j] = samples[j], samples[i] })
	training, heldOut := split(samples, 4, 0)
	const folds = 5
	errorOf := func(penalty float64) (squares float64) {
		for fold := range folds {
			most, rest := split(training, folds, fold)
			squares += train(most, penalty).squaredError(rest)
		}
		return squares
	}
	m := train(training, slices.MinFunc([]float64{1e-6, 1e-4, 1e-2, 0.1, 1, 10, 100}, func(a, b float64) int { return cmp.Compare(errorOf(a), errorOf(b)) }))
	count, squares := float64(len(heldOut)), m.squaredError(heldOut)
	fit := Fit{Trained: len(training), HeldOut: len(heldOut), Error: math.Sqrt(squares / count)}
	if variance := stat.PopVariance(column(heldOut, func(s Sample) float64 { return s.Cost }), nil); variance > 0 {
		fit.R2 = 1 - squares/count/variance
	}
	for i, feature := range samples[0].Features {
		fit.Effects = append(fit.Effects, Feature{feature.Name, m.weights.AtVec(i)})
	}
	slices.SortStableFunc(fit.Effects, func(a, b Feature) int { return cmp.Compare(math.Abs(b.Value), math.Abs(a.Value)) })
	return fit, nil
}

func split(samples []Sample, folds, fold int) (most, rest []Sample) {
	for i, sample := range samples {
		if i%folds == fold {
			rest = append(rest, sample)
		} else {
			most = append(most, sample)
		}
	}
	return most, rest
}

func column(samples []Sample, value func(Sample) float64) (values []float64) {
	for _, sample := range samples {
		values = append(values, value(sample))
	}
	return values
}

// model is linear in features that are scaled to mean 0 and deviation 1.
type model struct {
	means, deviations []float64
	cost              float64
	weights           mat.VecDense
}

func train(samples []Sample, penalty float64) *model {
	m, features := &model{cost: stat.Mean(column(samples, func(s Sample) float64 { return s.Cost }), nil)}, len(samples[0].Features)
	for i := range features {
		mean, deviation := stat.PopMeanStdDev(column(samples, func(s Sample) float64 { return s.Features[i].Value }), nil)
		if deviation <= 1e-9*math.Abs(mean) {
			deviation = math.Inf(1) // it says nothing
		}
		m.means, m.deviations = append(m.means, mean), append(m.deviations, deviation)
	}
	x, y := mat.NewDense(len(samples)+features, features, nil), mat.NewVecDense(len(samples)+features, nil)
	for row, sample := range samples {
		x.SetRow(row, m.scaled(sample))
		y.SetVec(row, sample.Cost-m.cost)
	}
	for i := range features {
		x.Set(len(samples)+i, i, math.Sqrt(penalty))
	}
	_ = m.weights.SolveVec(x, y) // the penalty's rows give it full rank
	return m
}

func (m *model) scaled(sample Sample) (values []float64) {
	for i, feature := range sample.Features {
		values = append(values, (feature.Value-m.means[i])/m.deviations[i])
	}
	return values
}

func (m *model) squaredError(samples []Sample) (squares float64) {
	for _, sample := range samples {
		missed := m.cost + mat.Dot(&m.weights, mat.NewVecDense(len(m.means), m.scaled(sample))) - sample.Cost
		squares += missed * missed
	}
	return squares
}
