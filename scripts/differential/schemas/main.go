// Asks the real encoders what they write for random values, and the real validator what it accepts.
package main

import (
	"encoding/json"
	"fmt"
	"math/rand"
	"os"
	"reflect"
	"time"
	"unsafe"

	"github.com/go-playground/validator/v10"
	"gopkg.in/yaml.v3"
)

// The generated file sets this to a pointer to each struct.
var cases []any

type question struct {
	Seed   int64
	Values int
	// By struct. One with no documents is filled at random.
	Documents map[string][]string
}

type answer struct {
	JSON  string `json:"json,omitempty"`
	YAML  string `json:"yaml,omitempty"`
	Read  string `json:"read,omitempty"`
	Valid *bool  `json:"valid,omitempty"`
	// Whether the value passes once it is written and read again.
	ValidAgain *bool `json:"validAgain,omitempty"`
}

// fill leaves about a third of all values zero, and some collections empty.
func fill(v reflect.Value, random *rand.Rand) {
	if v.Kind() != reflect.Struct && random.Intn(3) == 0 {
		return
	}
	// Unexported embedded structs must be filled too.
	v = reflect.NewAt(v.Type(), unsafe.Pointer(v.UnsafeAddr())).Elem()
	switch {
	case v.Type() == reflect.TypeFor[time.Time]():
		v.Set(reflect.ValueOf(time.Unix(random.Int63n(2e9), random.Int63n(2)*5e8).UTC()))
	case v.Type() == reflect.TypeFor[json.Number]():
		v.SetString("1.5")
	case v.CanInt():
		v.SetInt(random.Int63n(4e12) - 2e12)
	case v.CanUint():
		v.SetUint(uint64(random.Intn(256)))
	case v.CanFloat():
		v.SetFloat(float64(random.Intn(9)-4) / 2)
	case v.Kind() == reflect.Bool:
		v.SetBool(true)
	case v.Kind() == reflect.String:
		v.SetString([]string{"a", "é \"b\"", "12"}[random.Intn(3)])
	case v.Kind() == reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		fill(v.Elem(), random)
	case v.Kind() == reflect.Slice || v.Kind() == reflect.Array:
		if v.Kind() == reflect.Slice {
			v.Set(reflect.MakeSlice(v.Type(), random.Intn(3), 2))
		}
		for i := range v.Len() {
			fill(v.Index(i), random)
		}
	case v.Kind() == reflect.Map:
		v.Set(reflect.MakeMap(v.Type()))
		for range random.Intn(3) {
			key, element := reflect.New(v.Type().Key()).Elem(), reflect.New(v.Type().Elem()).Elem()
			fill(key, random)
			fill(element, random)
			v.SetMapIndex(key, element)
		}
	case v.Kind() == reflect.Struct:
		for i := range v.NumField() {
			fill(v.Field(i), random)
		}
	}
}

// written is empty where the encoder fails.
func written(marshal func(any) ([]byte, error), value any) (text string) {
	defer func() { _ = recover() }()
	bytes, _ := marshal(value)
	return string(bytes)
}

var validate = validator.New()

func judge(t reflect.Type, document string) (value any, valid *bool) {
	value = reflect.New(t).Interface()
	if err := json.Unmarshal([]byte(document), value); err != nil {
		panic(fmt.Sprint(t, document, err))
	}
	passes := validate.Struct(value) == nil
	return value, &passes
}

func main() {
	var asked question
	if err := json.NewDecoder(os.Stdin).Decode(&asked); err != nil {
		panic(err)
	}
	random := rand.New(rand.NewSource(asked.Seed))
	answers := map[string][]answer{}
	for _, each := range cases {
		t := reflect.TypeOf(each).Elem()
		documents, hasRules := asked.Documents[t.Name()]
		for _, document := range documents {
			value, valid := judge(t, document)
			text := written(json.Marshal, value)
			_, again := judge(t, text)
			answers[t.Name()] = append(answers[t.Name()], answer{text, "", document, valid, again})
		}
		for i := 0; i < asked.Values && !hasRules; i++ {
			value := reflect.New(t)
			// The first stays zero.
			if i > 0 {
				fill(value.Elem(), random)
			}
			answers[t.Name()] = append(answers[t.Name()], answer{
				JSON: written(json.Marshal, value.Interface()),
				YAML: written(yaml.Marshal, value.Interface()),
			})
		}
	}
	if err := json.NewEncoder(os.Stdout).Encode(answers); err != nil {
		panic(err)
	}
}
