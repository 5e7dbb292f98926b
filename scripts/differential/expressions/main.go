// Runs go-tagexpr on the cases of standard input, and prints one JSON line for each.
package main

import (
	"encoding/json"
	"fmt"
	"io"
	"math"
	"os"
	"reflect"
	"slices"
	"strconv"

	tagexpr "github.com/bytedance/go-tagexpr/v2"
	"github.com/bytedance/go-tagexpr/v2/validator"
)

// A case has a Tag for a Field of Sample, or else it validates an Order.
type testCase struct{ Field, Tag, Data string }

func main() {
	in, out := json.NewDecoder(os.Stdin), json.NewEncoder(os.Stdout)
	for {
		var c testCase
		if err := in.Decode(&c); err == io.EOF {
			return
		} else {
			must(err)
		}
		must(out.Encode(answer(c)))
	}
}

func must(err error) {
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func answer(c testCase) (result map[string]any) {
	defer func() {
		if cause := recover(); cause != nil {
			result = map[string]any{"panic": fmt.Sprint(cause)}
		}
	}()
	if c.Field == "" {
		return validate(c.Data)
	}
	fields := reflect.VisibleFields(reflect.TypeFor[Sample]())
	for i := range fields {
		if fields[i].Name == c.Field {
			fields[i].Tag = reflect.StructTag("tagexpr:" + strconv.Quote(c.Tag))
		}
	}
	sample := reflect.New(reflect.StructOf(fields)).Interface()
	must(json.Unmarshal([]byte(c.Data), sample))
	expressions, err := tagexpr.New("tagexpr").Run(sample)
	if err != nil {
		return map[string]any{"error": err.Error()}
	}
	return map[string]any{"value": plain(reflect.ValueOf(expressions.Eval(c.Field)))}
}

func validate(data string) map[string]any {
	var order Order
	must(json.Unmarshal([]byte(data), &order))
	failures := []string{}
	checker := validator.New("vd").SetErrorFactory(func(path, message string) error {
		err := &validator.Error{FailPath: path, Msg: message}
		failures = append(failures, path+": "+err.Error())
		return err
	})
	_ = checker.Validate(&order, true)
	slices.Sort(failures)
	values := map[string]any{}
	expressions := checker.VM().MustRun(&order)
	for _, selector := range orderSelectors {
		values[selector] = plain(reflect.ValueOf(expressions.Eval(selector)))
	}
	return map[string]any{"failures": failures, "values": values}
}

// plain spells out what JSON lacks, and writes a nil collection as an empty one.
func plain(v reflect.Value) any {
	if !v.IsValid() {
		return nil
	}
	if err, ok := v.Interface().(error); ok {
		return map[string]any{"error": err.Error()}
	}
	switch v.Kind() {
	case reflect.Pointer, reflect.Interface:
		return plain(v.Elem())
	case reflect.Slice, reflect.Array:
		items := []any{}
		for _, item := range v.Seq2() {
			items = append(items, plain(item))
		}
		return items
	case reflect.Map:
		entries := map[string]any{}
		for key, item := range v.Seq2() {
			entries[fmt.Sprint(key)] = plain(item)
		}
		return entries
	case reflect.Struct:
		fields := map[string]any{}
		for i := range v.NumField() {
			fields[v.Type().Field(i).Name] = plain(v.Field(i))
		}
		return fields
	case reflect.Float64:
		if math.IsNaN(v.Float()) || math.IsInf(v.Float(), 0) {
			return fmt.Sprint(v.Float())
		}
	}
	return v.Interface()
}
