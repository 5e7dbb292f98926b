//go:build !go1.27

package main

import (
	"reflect"

	"github.com/go-playground/validator/v10"
)

// A rule that rejects a value is doing its job, so only a panic counts. Some rules run only while
// another field is set or empty, so each field is also tried at zero.
func init() {
	validate := validator.New()
	probes["validator"] = func(t reflect.Type) ([]string, error) {
		_ = validate.Struct(reflect.New(t).Interface())
		value, fields := filled(t)
		_ = validate.Struct(value)
		for field := range fields {
			value, _ := filledExcept(t, field)
			_ = validate.Struct(value)
		}
		return nil, nil
	}
}
