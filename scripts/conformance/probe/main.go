// The probe asks real libraries what they do with generated structs, and prints the answers as JSON.
// ../go.mjs copies it, adds the structs and a file that lists them in `questions`, and builds it.
package main

import (
	"encoding/json"
	"fmt"
	"os"
	"reflect"
	"slices"
)

// A probe gives the names that one library writes, reads, binds or migrates for a struct type.
type probe func(reflect.Type) ([]string, error)

type question struct {
	library string
	structs []any
}

type answer struct {
	Names []string `json:"names"`
	// The error or the panic.
	Failure string `json:"failure,omitempty"`
	// What the library logged and went on from.
	Warning string `json:"warning,omitempty"`
}

var (
	probes    = map[string]probe{}
	questions []question
	warning   string
)

func ask(probe probe, t reflect.Type) (result answer) {
	defer func() {
		if cause := recover(); cause != nil {
			result = answer{Failure: fmt.Sprint("panic: ", cause)}
		}
	}()
	warning = ""
	names, err := probe(t)
	if err != nil {
		return answer{Failure: "error: " + err.Error()}
	}
	slices.Sort(names)
	return answer{Names: slices.Compact(names), Warning: warning}
}

func main() {
	answers := make([][]answer, len(questions))
	for i, question := range questions {
		for _, pointer := range question.structs {
			answers[i] = append(answers[i], ask(probes[question.library], reflect.TypeOf(pointer).Elem()))
		}
	}
	if err := json.NewEncoder(os.Stdout).Encode(answers); err != nil {
		panic(err)
	}
}
