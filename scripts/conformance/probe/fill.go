package main

import (
	"encoding/json"
	"net"
	"reflect"
	"time"
)

// The one key of every map, which answers spell "*".
const (
	stringKey  = "anykey"
	integerKey = 77
)

// Values of the types that do not take just any content.
var samples = map[reflect.Type]any{}

func init() {
	for _, sample := range []any{
		time.Date(2024, 1, 2, 3, 4, 5, 0, time.UTC),
		json.RawMessage(`"raw"`),
		json.Number("7"),
		net.IPv4(192, 0, 2, 1),
	} {
		samples[reflect.TypeOf(sample)] = sample
	}
}

// filled gives a pointer to a value with nothing zero in it, and each struct field inside that value.
func filled(t reflect.Type) (pointer any, fields []reflect.Value) {
	value := reflect.New(t)
	fill(value.Elem(), &fields, 0)
	return value.Interface(), fields
}

func fill(v reflect.Value, fields *[]reflect.Value, depth int) {
	t := v.Type()
	if sample, ok := samples[t]; ok {
		v.Set(reflect.ValueOf(sample))
		return
	}
	if depth > 12 {
		return
	}
	switch {
	case v.CanInt():
		v.SetInt(integerKey)
	case v.CanUint():
		v.SetUint(integerKey)
	case v.CanFloat():
		v.SetFloat(1.5)
	case v.CanComplex():
		v.SetComplex(1i)
	}
	switch t.Kind() {
	case reflect.Bool:
		v.SetBool(true)
	case reflect.String:
		v.SetString(stringKey)
	case reflect.Interface:
		if t.NumMethod() == 0 {
			v.Set(reflect.ValueOf("text"))
		}
	case reflect.Chan:
		v.Set(reflect.MakeChan(t, 0))
	case reflect.Func:
		v.Set(reflect.MakeFunc(t, func([]reflect.Value) []reflect.Value { return nil }))
	case reflect.Pointer:
		v.Set(reflect.New(t.Elem()))
		fill(v.Elem(), fields, depth+1)
	case reflect.Slice:
		v.Set(reflect.MakeSlice(t, 1, 1))
		fill(v.Index(0), fields, depth+1)
	case reflect.Array:
		for i := range v.Len() {
			fill(v.Index(i), fields, depth+1)
		}
	case reflect.Map:
		fillMap(v, fields, depth)
	case reflect.Struct:
		for i := range t.NumField() {
			// By way of its address, so that unexported fields can be set too.
			field := reflect.NewAt(t.Field(i).Type, v.Field(i).Addr().UnsafePointer()).Elem()
			*fields = append(*fields, field)
			fill(field, fields, depth+1)
		}
	}
}

// A map holds a copy of its element, so the fields of that are reached only through a pointer.
func fillMap(v reflect.Value, fields *[]reflect.Value, depth int) {
	t := v.Type()
	key, element := reflect.New(t.Key()).Elem(), reflect.New(t.Elem()).Elem()
	fill(key, new([]reflect.Value), depth+1)
	fill(element, fields, depth+1)
	v.Set(reflect.MakeMap(t))
	v.SetMapIndex(key, element)
}
