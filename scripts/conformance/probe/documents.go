package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"reflect"
	"strings"
	"time"
)

// A document is what an encoder wrote: the kind of value at each path, such as "parts.[].name".
type document map[string]string

// encoder probes a library that can write a value and read the result back as maps and slices.
// Its names read "path:kind", with "?" if a zero value leaves it out and "~" if one makes it null.
// It is a failure if the library does not read back what it wrote.
func encoder(marshal func(any) ([]byte, error), read, unmarshal func([]byte, any) error) probe {
	write := func(value any) (document, error) {
		data, err := marshal(value)
		if err != nil {
			return nil, err
		}
		var tree any
		if err := unmarshal(data, &tree); err != nil {
			return nil, fmt.Errorf("it cannot read what it wrote: %w", err)
		}
		found := document{}
		found.add("", tree)
		return found, nil
	}
	return func(t reflect.Type) ([]string, error) {
		value, fields := filled(t)
		full, err := write(value)
		if err != nil {
			return nil, err
		}
		data, _ := marshal(value)
		fresh := prepared(t)
		if err := read(data, fresh); err != nil {
			return nil, fmt.Errorf("reading: %w", err)
		}
		// goccy's inlined map takes every name, so that a second document has them twice and tells nothing.
		if again, err := write(fresh); err == nil && !maps.Equal(again, full) {
			return nil, errors.New("it does not read all that it wrote")
		}
		optional, nullable := map[string]bool{}, map[string]bool{}
		for field := range fields {
			value, _ := filledExcept(t, field)
			sparse := writeSparse(write, value)
			for path := range full {
				kind, present := sparse[path]
				optional[path] = optional[path] || !present && sparse[parentOf(path)] == "object"
				nullable[path] = nullable[path] || kind == "null"
			}
		}
		var names []string
		for path, kind := range full {
			if path == "" && kind == "object" {
				continue
			}
			name := strings.TrimPrefix(path, ".") + ":" + kind
			if optional[path] && !strings.HasSuffix(path, "*") {
				name += "?"
			}
			if nullable[path] {
				name += "~"
			}
			names = append(names, name)
		}
		return names, nil
	}
}

// A failure that only a zero value causes is the value's fault and not the type's, so it gives nil.
func writeSparse(write func(any) (document, error), value any) (sparse document) {
	defer func() { _ = recover() }()
	sparse, _ = write(value)
	return sparse
}

func parentOf(path string) string {
	return path[:max(0, strings.LastIndex(path, "."))]
}

func (d document) add(path string, node any) {
	v := reflect.ValueOf(node)
	switch {
	case v.Kind() == reflect.Map:
		d[path] = "object"
		for key, child := range v.Seq2() {
			d.add(path+"."+keyName(key.Interface()), child.Interface())
		}
	case v.Kind() == reflect.Slice && v.Type().Elem().Kind() != reflect.Uint8:
		d[path] = "list"
		if v.Len() > 0 {
			d.add(path+".[]", v.Index(0).Interface())
		}
	default:
		d[path] = scalarKind(node)
	}
}

func keyName(key any) string {
	name := fmt.Sprint(key)
	if strings.HasPrefix(name, stringKey) || name == fmt.Sprint(integerKey) || name == fmt.Sprint(floatKey) {
		return "*"
	}
	return name
}

// Kinds of a library's own scalar types.
var scalarKinds = map[reflect.Type]string{reflect.TypeFor[time.Time](): "time"}

func scalarKind(node any) string {
	if node == nil {
		return "null"
	}
	v := reflect.ValueOf(node)
	if kind, ok := scalarKinds[v.Type()]; ok {
		return kind
	}
	switch {
	case v.Kind() == reflect.Bool:
		return "bool"
	case v.CanInt(), v.CanUint(), v.CanFloat() && v.Float() == float64(int64(v.Float())):
		return "integer"
	case v.CanFloat():
		return "float"
	case v.Kind() == reflect.String:
		if _, err := time.Parse(time.RFC3339, v.String()); err == nil {
			return "time"
		}
		return "string"
	}
	return v.Type().String()
}

func init() {
	probes["json"] = encoder(json.Marshal, json.Unmarshal, json.Unmarshal)
}
