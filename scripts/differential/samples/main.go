// Fills a value of each generated struct, and prints what the real encoders make of it.
package main

import (
	"encoding/json"
	"fmt"
	"os"
	"reflect"
	"time"
	"unsafe"

	"gopkg.in/yaml.v3"
)

// The generated files append pointers to their structs.
var cases []any

// fill sets everything, so that no field is left out for being empty.
func fill(v reflect.Value) {
	// Unexported embedded structs must be filled too.
	v = reflect.NewAt(v.Type(), unsafe.Pointer(v.UnsafeAddr())).Elem()
	switch {
	case v.Type() == reflect.TypeFor[time.Time]():
		v.Set(reflect.ValueOf(time.Unix(1e9, 0).UTC()))
	case v.Type() == reflect.TypeFor[json.Number]():
		v.SetString("1")
	case v.CanInt():
		v.SetInt(1)
	case v.CanUint():
		v.SetUint(1)
	case v.CanFloat():
		v.SetFloat(1.5)
	}
	if !v.IsZero() {
		return
	}
	switch v.Kind() {
	case reflect.Bool:
		v.SetBool(true)
	case reflect.String:
		v.SetString("key")
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		fill(v.Elem())
	case reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), 1, 1))
		fill(v.Index(0))
	case reflect.Array:
		for i := range v.Len() {
			fill(v.Index(i))
		}
	case reflect.Map:
		key, element := reflect.New(v.Type().Key()).Elem(), reflect.New(v.Type().Elem()).Elem()
		fill(key)
		fill(element)
		v.Set(reflect.MakeMap(v.Type()))
		v.SetMapIndex(key, element)
	case reflect.Struct:
		for i := range v.NumField() {
			fill(v.Field(i))
		}
	}
}

type result struct{ Text, Error string }

func try(marshal func(any) ([]byte, error), value any) (r result) {
	defer func() {
		if fault := recover(); fault != nil {
			r.Error = fmt.Sprint(fault)
		}
	}()
	text, err := marshal(value)
	if err != nil {
		return result{Error: err.Error()}
	}
	return result{Text: string(text)}
}

func main() {
	results := map[string]map[string]result{}
	for _, each := range cases {
		value := reflect.ValueOf(each).Elem()
		fill(value)
		results[value.Type().Name()] = map[string]result{
			"json": try(json.Marshal, each),
			"yaml": try(yaml.Marshal, each),
		}
	}
	if err := json.NewEncoder(os.Stdout).Encode(results); err != nil {
		panic(err)
	}
}
