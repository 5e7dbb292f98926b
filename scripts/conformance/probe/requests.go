//go:build !go1.27

package main

import (
	"net/http"
	"net/url"
	"reflect"
	"slices"
	"strings"

	"github.com/gin-gonic/gin/binding"
	"github.com/labstack/echo/v4"
)

func init() {
	gin := reader{
		// Given JSON under a struct's own name, gin no longer looks for the names inside it.
		candidates: spellings("form", func(a, b string) bool { return a == b }, isGroup),
		read: func(input map[string]string, target any) error {
			return binding.Query.Bind(requestWith(input), target)
		},
	}
	probes["gin"] = func(t reflect.Type) ([]string, error) {
		names, err := gin.probe(t)
		for _, field := range fieldsUnder(t) {
			// It looks at a struct's own name if it complains that the text there is no JSON.
			if name := field.Tag.Get("form"); err == nil && name != "" && isGroup(field) {
				if _, refusal := gin.result(t, map[string]string{name: "text"}); refusal != nil {
					names = append(names, name)
				}
			}
		}
		return names, err
	}

	server := echo.New()
	probes["echo"] = reader{
		candidates: spellings("query", strings.EqualFold, func(reflect.StructField) bool { return false }),
		read: func(input map[string]string, target any) error {
			return new(echo.DefaultBinder).BindQueryParams(server.NewContext(requestWith(input), nil), target)
		},
	}.probe
}

func requestWith(input map[string]string) *http.Request {
	// echo looks at no field when the query is empty.
	query := url.Values{"unrelated": {"7"}}
	for name, text := range input {
		query.Set(name, text)
	}
	return &http.Request{URL: &url.URL{RawQuery: query.Encode()}}
}

// Neither library lists its names, so try every way in which a field of the type might be spelled.
func spellings(key string, same func(a, b string) bool, skip func(reflect.StructField) bool) func(reflect.Type) ([]candidate, error) {
	return func(t reflect.Type) (found []candidate, _ error) {
		add := func(name string, incidental bool) {
			if name != "" && !slices.ContainsFunc(found, func(c candidate) bool { return same(c.name, name) }) {
				found = append(found, candidate{name, incidental})
			}
		}
		fields := slices.DeleteFunc(fieldsUnder(t), skip)
		for _, field := range fields {
			name, _, _ := strings.Cut(field.Tag.Get(key), ",")
			add(name, false)
			add(field.Tag.Get(key), false)
		}
		for _, field := range fields {
			add(field.Name, true)
		}
		return found, nil
	}
}

func fieldsUnder(t reflect.Type) (fields []reflect.StructField) {
	for t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	if _, opaque := samples[t]; opaque || t.Kind() != reflect.Struct {
		return nil
	}
	for field := range t.Fields() {
		fields = append(append(fields, field), fieldsUnder(field.Type)...)
	}
	return fields
}

func isGroup(field reflect.StructField) bool {
	return len(fieldsUnder(field.Type)) > 0
}
