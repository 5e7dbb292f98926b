//go:build !go1.27

package main

import (
	"maps"
	"math/rand/v2"
	"reflect"
	"regexp"
	"slices"
	"strings"
)

// A reader is a library that fills a struct from named texts: a query string, or the environment.
type reader struct {
	// The names worth trying, in the order of the fields.
	candidates func(reflect.Type) ([]candidate, error)
	read       func(input map[string]string, target any) error
}

type candidate struct {
	name string
	// Nobody asked for this name, so it is no failure if the field takes no text.
	incidental bool
}

// Every type that a library can read takes one of these.
var texts = []string{
	"7", "true", "false", "7s", "2024-01-02T03:04:05Z", "2024-01-02", "7:7", "7,7", "192.0.2.1",
	`{"anykey":"text"}`, "Nw==",
}

var missingInput = regexp.MustCompile(`required|should not be empty`)

// onlyMissing tells whether all that went wrong is that a required name has no text.
func onlyMissing(err error) bool {
	return err != nil && !slices.ContainsFunc(strings.Split(err.Error(), "; "), func(part string) bool {
		return !missingInput.MatchString(part) || strings.Contains(part, "not supported") || strings.Contains(part, "unknown")
	})
}

// probe gives the names whose text reaches the struct, with "!" after a required one.
func (r reader) probe(t reflect.Type) (names []string, _ error) {
	candidates, err := r.candidates(t)
	if err != nil {
		return nil, err
	}
	complete, err := r.completeInput(t, candidates)
	// A missing name hides a bad text for a later one, so the order may be what failed.
	for round := 0; err != nil && round < 20; round++ {
		shuffled := slices.Clone(candidates)
		rand.New(rand.NewPCG(uint64(round), 0)).Shuffle(len(shuffled), reflect.Swapper(shuffled))
		if input, again := r.completeInput(t, shuffled); again == nil {
			complete, err = input, nil
		}
	}
	if err != nil {
		return nil, err
	}
	if _, err := r.result(t, complete); err != nil {
		return nil, err
	}
	for _, name := range slices.Sorted(maps.Keys(complete)) {
		input := maps.Clone(complete)
		delete(input, name)
		without, err := r.result(t, input)
		if onlyMissing(err) {
			names = append(names, name+"!")
			continue
		} else if err != nil {
			return nil, err
		}
		if slices.ContainsFunc(texts, func(text string) bool {
			input[name] = text
			with, err := r.result(t, input)
			return err == nil && !reflect.DeepEqual(with, without)
		}) {
			names = append(names, name)
		}
	}
	return names, nil
}

// completeInput finds a text for each name in turn.
func (r reader) completeInput(t reflect.Type, candidates []candidate) (map[string]string, error) {
	input := map[string]string{}
	for _, candidate := range candidates {
		var err error
		accepted := slices.ContainsFunc(texts, func(text string) bool {
			input[candidate.name] = text
			_, err = r.result(t, input)
			return err == nil || onlyMissing(err)
		})
		if accepted {
			continue
		}
		delete(input, candidate.name)
		if !candidate.incidental {
			return nil, err
		}
	}
	return input, nil
}

func (r reader) result(t reflect.Type, input map[string]string) (any, error) {
	target := reflect.New(t).Interface()
	return target, r.read(input, target)
}
