package main

import (
	"encoding/json"
	"fmt"
	"net"
	"reflect"
	"time"
)

// A map has one key, which answers spell "*". A string key is numbered, since two maps may be inlined.
const (
	stringKey  = "anykey"
	integerKey = 77
	floatKey   = 1.5
)

// Values of the types that do not take just any content.
var samples = map[reflect.Type]any{}

func init() {
	for _, sample := range []any{
		time.Date(2024, 1, 2, 3, 4, 5, 0, time.UTC),
		json.RawMessage(`"raw"`),
		json.Number("7.5"),
		net.IPv4(192, 0, 2, 1),
	} {
		samples[reflect.TypeOf(sample)] = sample
	}
}

// filled gives a pointer to a value with nothing zero in it, and the number of struct fields inside it.
func filled(t reflect.Type) (pointer any, fields int) {
	return filledExcept(t, -1)
}

// filledExcept leaves the field with that number at its zero value.
func filledExcept(t reflect.Type, field int) (pointer any, fields int) {
	value, f := reflect.New(t), filler{except: field}
	f.fill(value.Elem(), 0)
	return value.Interface(), f.fields
}

// prepared gives a pointer to a zero value, but for the embedded pointers to unexported structs. No
// library can allocate those, so a program that reads into one does.
func prepared(t reflect.Type) any {
	value := reflect.New(t)
	for i := 0; t.Kind() == reflect.Struct && i < t.NumField(); i++ {
		field := t.Field(i)
		place := reflect.NewAt(field.Type, value.Elem().Field(i).Addr().UnsafePointer()).Elem()
		if field.Type.Kind() == reflect.Pointer && field.Anonymous && !field.IsExported() {
			place.Set(reflect.ValueOf(prepared(field.Type.Elem())))
		} else if field.Type.Kind() == reflect.Struct {
			place.Set(reflect.ValueOf(prepared(field.Type)).Elem())
		}
	}
	return value.Interface()
}

type filler struct{ except, fields int }

func (f *filler) fill(v reflect.Value, depth int) {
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
		v.SetFloat(floatKey)
	case v.CanComplex():
		v.SetComplex(1i)
	}
	switch t.Kind() {
	case reflect.Bool:
		v.SetBool(true)
	case reflect.String:
		v.SetString(fmt.Sprint(stringKey, f.fields))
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
		f.fill(v.Elem(), depth+1)
	case reflect.Slice:
		v.Set(reflect.MakeSlice(t, 1, 1))
		f.fill(v.Index(0), depth+1)
	case reflect.Array:
		for i := range v.Len() {
			f.fill(v.Index(i), depth+1)
		}
	case reflect.Map:
		key, element := reflect.New(t.Key()).Elem(), reflect.New(t.Elem()).Elem()
		(&filler{except: -1, fields: f.fields}).fill(key, depth+1)
		f.fill(element, depth+1)
		v.Set(reflect.MakeMap(t))
		v.SetMapIndex(key, element)
	case reflect.Struct:
		for i := range t.NumField() {
			f.fields++
			if f.fields-1 != f.except {
				// By way of its address, so that unexported fields can be set too.
				f.fill(reflect.NewAt(t.Field(i).Type, v.Field(i).Addr().UnsafePointer()).Elem(), depth+1)
			}
		}
	}
}
