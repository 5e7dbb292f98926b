//go:build !go1.27

package main

import (
	"context"
	"os"
	"reflect"
	"regexp"
	"strings"

	caarlos0 "github.com/caarlos0/env/v11"
	"github.com/ilyakaznacheev/cleanenv"
	kelsey "github.com/kelseyhightower/envconfig"
	sethvargo "github.com/sethvargo/go-envconfig"
)

func init() {
	probes["caarlos0-env"] = environment(caarlos0Names, caarlos0.Parse)
	probes["cleanenv"] = environment(cleanenvNames, cleanenv.ReadEnv)
	probes["kelsey-envconfig"] = environment(kelseyNames, func(target any) error {
		return kelsey.Process("", target)
	})
	probes["sethvargo-envconfig"] = environment(sethvargoNames, func(target any) error {
		return sethvargo.Process(context.Background(), target)
	})
}

// Each library says which variables it would look at; the reader then tries whether they arrive.
func environment(list func(target any) ([]string, error), read func(target any) error) probe {
	return reader{
		candidates: func(t reflect.Type) (found []candidate, _ error) {
			names, err := list(reflect.New(t).Interface())
			for _, name := range names {
				found = append(found, candidate{name: name})
			}
			return found, err
		},
		read: func(input map[string]string, target any) error {
			os.Clearenv()
			for name, text := range input {
				// A name that the system refuses, such as one with "=", simply never arrives.
				_ = os.Setenv(name, text)
			}
			return read(target)
		},
	}.probe
}

func caarlos0Names(target any) (names []string, _ error) {
	fields, err := caarlos0.GetFieldParams(target)
	for _, field := range fields {
		names = append(names, field.Key)
	}
	return names, err
}

// Not those that it describes as the alternative to another.
var describedVariable = regexp.MustCompile(`(?m)^  (.+) \w+$`)

func cleanenvNames(target any) (names []string, _ error) {
	description, err := cleanenv.GetDescription(target, nil)
	for _, line := range strings.Split(description, "\n") {
		if match := describedVariable.FindStringSubmatch(line); match != nil && !strings.Contains(line, "\t") {
			names = append(names, match[1])
		}
	}
	return names, err
}

func kelseyNames(target any) ([]string, error) {
	var usage strings.Builder
	err := kelsey.Usagef("", target, &usage, "{{range .}}{{usage_key .}}\n{{end}}")
	return strings.FieldsFunc(usage.String(), func(r rune) bool { return r == '\n' }), err
}

// It stops at the first variable that it cannot use, so each round finds a text for one more.
func sethvargoNames(target any) ([]string, error) {
	choices := map[string]int{}
	for {
		var names []string
		lookuper := sethvargo.LookuperFunc(func(name string) (string, bool) {
			names = append(names, name)
			return texts[choices[name]], true
		})
		fresh := reflect.New(reflect.TypeOf(target).Elem()).Interface()
		err := sethvargo.ProcessWith(context.Background(), &sethvargo.Config{Target: fresh, Lookuper: lookuper})
		if err == nil || len(names) == 0 {
			return names, err
		}
		last := names[len(names)-1]
		if choices[last]++; choices[last] == len(texts) {
			return names, nil
		}
	}
}
