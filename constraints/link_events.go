package constraints

// linkEvents makes the bundles run at the same times.
func (e *encoder) linkEvents(index int) {
	point := e.problem.Links[index]
	if !point.Rule.Required {
		return
	}
	first := e.bundles[point.Bundles[0]].running
	for _, b := range point.Bundles[1:] {
		for time, running := range e.bundles[b].running {
			e.sink.AddClause(first[time].Not(), running)
			e.sink.AddClause(first[time], running.Not())
		}
	}
}
