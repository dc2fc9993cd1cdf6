package model

import (
	"bufio"
	"encoding/json"
	"errors"
	"io"
)

// Every later release must keep the meaning of each version of the format.
const mapFormat, mapVersion = "bellsat-model-map", 1

// WriteMap says what the variables of a formula with so many stand for, in JSON Lines.
func WriteMap(out io.Writer, p Problem, variables int) error {
	buffered := bufio.NewWriter(out)
	encoder := json.NewEncoder(buffered)
	err := encoder.Encode(struct {
		Format    string `json:"format"`
		Version   int    `json:"version"`
		Variables int    `json:"variables"`
	}{mapFormat, mapVersion, variables})
	for meaning := range p.Meanings() {
		if err == nil {
			err = encoder.Encode(meaning)
		}
	}
	return errors.Join(err, buffered.Flush())
}
