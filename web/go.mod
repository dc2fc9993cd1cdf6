module github.com/bellsat/bellsat/web

// This keeps the Go tools out of node_modules, and the pages' sources out of what go install fetches.

go 1.26.0
