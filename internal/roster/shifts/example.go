package shifts

import _ "embed" // for the example

// Example is an invented shop's demand, in CSV.
//
//go:embed shop.csv
var Example string
