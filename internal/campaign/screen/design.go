package main

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/engine/tuning"
	"github.com/bellsat/bellsat/xhstt"
)

// run is one school under one draw of the settings.
type run struct {
	school string
	seed   uint32
	set    []string
	levels []float64 // by setting: 1 for a switch that is off, or the power of the factor
	cost   xhstt.Cost
}

// draw leaves most switches on, so that each is measured in a search much like the usual one.
func draw(school string, rows []tuning.Row, factor float64, random *rand.Rand) run {
	const offShare = 0.25
	r := run{school: school, seed: random.Uint32()}
	for _, row := range rows {
		level, value := 0.0, "on"
		if row.Kind != reflect.Bool {
			level = float64(2*random.IntN(2) - 1)
			value = scaled(row, math.Pow(factor, level))
		} else if random.Float64() < offShare {
			level, value = 1, "off"
		}
		r.levels, r.set = append(r.levels, level), append(r.set, row.Name+"="+value)
	}
	return r
}

func scaled(row tuning.Row, factor float64) string {
	usual, _ := strconv.ParseFloat(row.Default, 64) // the table has been read
	value := min(max(usual*factor, row.Least), row.Most)
	if row.Kind == reflect.Int {
		value = math.Round(value)
	}
	return fmt.Sprint(value)
}

// responses puts all schools on one scale: the logarithm of a run's cost over its school's median, with a mean of 0.
// It is cut off both ways, so that one unlucky run decides nothing. Another hard cost than the median's counts as the most.
func responses(runs []run) (ordered []run, all []float64) {
	const most, nearZero = 0.5, 10
	for _, own := range collect.GroupBy(runs, func(r run) string { return r.school }) {
		slices.SortFunc(own, func(a, b run) int {
			return cmp.Or(cmp.Compare(a.cost.Hard, b.cost.Hard), cmp.Compare(a.cost.Soft, b.cost.Soft))
		})
		median := own[len(own)/2].cost
		var values []float64
		for _, r := range own {
			value := math.Log(float64(r.cost.Soft+nearZero) / float64(median.Soft+nearZero))
			if r.cost.Hard != median.Hard {
				value = float64(r.cost.Hard - median.Hard)
			}
			values = append(values, min(max(value, -most), most))
		}
		ordered, all = append(ordered, own...), append(all, centred(values)...)
	}
	return ordered, all
}

func centred(values []float64) []float64 {
	sum := 0.0
	for _, value := range values {
		sum += value
	}
	for i := range values {
		values[i] -= sum / float64(len(values))
	}
	return values
}

func dot(a, b []float64) (sum float64) {
	for i := range a {
		sum += a[i] * b[i]
	}
	return sum
}

// effect is that of one level of a setting on the logarithm of the cost.
type effect struct {
	size, error float64
}

// effects fits by least squares. The settings are drawn independently, so a few sweeps over them settle it.
func effects(runs []run, settings int) []effect {
	const sweeps = 10
	runs, residuals := responses(runs)
	columns, fitted := make([][]float64, settings), make([]effect, settings)
	for setting := range columns {
		for _, r := range runs {
			columns[setting] = append(columns[setting], r.levels[setting])
		}
		centred(columns[setting])
	}
	for range sweeps {
		for setting, column := range columns {
			step := dot(column, residuals) / max(dot(column, column), 1)
			fitted[setting].size += step
			for i := range residuals {
				residuals[i] -= step * column[i]
			}
		}
	}
	variance := dot(residuals, residuals) / float64(max(len(runs)-settings, 1))
	for setting, column := range columns {
		fitted[setting].error = math.Sqrt(variance / dot(column, column))
	}
	return fitted
}
