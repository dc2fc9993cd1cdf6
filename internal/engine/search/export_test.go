package search

// Walk serves the tests on workbooks, whose reader imports this package.
var Walk = checkWalk
