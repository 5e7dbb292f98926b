// Asks the real encoders what a change of a struct does. For each pair it prints one letter:
// L if data of the old version is lost in the new one, or either refuses the other's;
// S if both versions write the same; D otherwise.
package main

import (
	"encoding/json"
	"fmt"
	"reflect"
	"strconv"
	"time"

	"gopkg.in/yaml.v3"
)

type pair struct {
	key           string
	before, after reflect.Type
}

// The generated pairs.go sets these.
var pairs []pair

const (
	zero = iota
	usual
	extreme
)

func fill(v reflect.Value, kind, n int) {
	if kind == zero || !v.CanSet() {
		return
	}
	if v.Type() == reflect.TypeFor[time.Time]() {
		v.Set(reflect.ValueOf(time.Unix(int64(n)*86400+1, 0).UTC()))
		return
	}
	switch v.Kind() {
	case reflect.String:
		v.SetString("text " + strconv.Itoa(n))
	case reflect.Bool:
		v.SetBool(true)
	case reflect.Int, reflect.Int32, reflect.Int64:
		v.SetInt([]int64{usual: int64(n) + 1, extreme: -1 << min(v.Type().Bits()-1, 52)}[kind])
	case reflect.Uint8:
		v.SetUint([]uint64{usual: uint64(n) + 1, extreme: 255}[kind])
	case reflect.Float64:
		v.SetFloat(float64(n) + 1.5)
	case reflect.Interface:
		v.Set(reflect.ValueOf([]any{usual: "any", extreme: map[string]any{"k": []any{1.5}}}[kind]))
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		fill(v.Elem(), kind, n)
	case reflect.Slice, reflect.Array:
		if v.Kind() == reflect.Slice {
			v.Set(reflect.MakeSlice(v.Type(), kind+1, kind+1))
		}
		for i := range v.Len() {
			fill(v.Index(i), kind, n+i)
		}
	case reflect.Map:
		element := reflect.New(v.Type().Elem()).Elem()
		fill(element, kind, n)
		v.Set(reflect.MakeMap(v.Type()))
		v.SetMapIndex(reflect.ValueOf("k"), element)
	case reflect.Struct:
		for i := range v.NumField() {
			own, _ := strconv.Atoi(v.Type().Field(i).Tag.Get("n"))
			fill(v.Field(i), kind, n+own)
		}
	}
}

// Whether all that `written` holds is in `again` too. Zero values count as nothing.
func kept(written, again any) bool {
	switch written := written.(type) {
	case map[string]any:
		other, _ := again.(map[string]any)
		for name, value := range written {
			if !kept(value, other[name]) {
				return false
			}
		}
		return true
	case []any:
		other, _ := again.([]any)
		for i, value := range written {
			if i >= len(other) || !kept(value, other[i]) {
				return false
			}
		}
		return true
	}
	return written == nil || reflect.ValueOf(written).IsZero() || fmt.Sprint(written) == fmt.Sprint(again)
}

func verdict(p pair) (letter string) {
	// yaml panics at two fields of one name.
	defer func() {
		if recover() != nil {
			letter = "L"
		}
	}()
	marshal, unmarshal := json.Marshal, json.Unmarshal
	if p.key == "yaml" {
		marshal, unmarshal = yaml.Marshal, yaml.Unmarshal
	}
	write := func(value any) (data []byte, document any) {
		data, err := marshal(value)
		if err != nil || unmarshal(data, &document) != nil {
			panic(err)
		}
		return data, document
	}
	letter = "S"
	for kind := range extreme + 1 {
		before, after := reflect.New(p.before), reflect.New(p.after)
		fill(before.Elem(), kind, 0)
		fill(after.Elem(), kind, 0)
		oldData, oldDocument := write(before.Interface())
		newData, newDocument := write(after.Interface())
		read := reflect.New(p.after).Interface()
		if unmarshal(oldData, read) != nil || unmarshal(newData, reflect.New(p.before).Interface()) != nil {
			return "L"
		}
		if _, again := write(read); kind != zero && !kept(oldDocument, again) {
			return "L"
		}
		if !reflect.DeepEqual(oldDocument, newDocument) {
			letter = "D"
		}
	}
	return letter
}

func main() {
	for _, p := range pairs {
		fmt.Print(verdict(p))
	}
}
