// Reads each JSON text into its pasted type, writes it back, and reports where the data differs.
package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/big"
	"os"
	"strings"
)

type testCase struct {
	text  string
	value any
}

// The generated files add to it.
var cases []testCase

func main() {
	differences := 0
	for _, c := range cases {
		if err := roundTrip(c); err != nil {
			differences++
			fmt.Printf("%T: %v\n  from %s\n", c.value, err, c.text)
		}
	}
	fmt.Printf("  same data after Unmarshal and Marshal: %d of %d\n", len(cases)-differences, len(cases))
	if differences > 0 {
		os.Exit(1)
	}
}

func roundTrip(c testCase) error {
	if err := json.Unmarshal([]byte(c.text), c.value); err != nil {
		return err
	}
	written, err := json.Marshal(c.value)
	if err == nil && !same(decode([]byte(c.text)), decode(written)) {
		return fmt.Errorf("wrote %s", written)
	}
	return err
}

func decode(text []byte) (value any) {
	decoder := json.NewDecoder(bytes.NewReader(text))
	decoder.UseNumber()
	if err := decoder.Decode(&value); err != nil {
		panic(err)
	}
	return value
}

func same(before, after any) bool {
	switch a := before.(type) {
	case map[string]any:
		b, ok := after.(map[string]any)
		for key := range a {
			item, found := b[key]
			ok = ok && found && same(a[key], item)
		}
		return ok && len(a) == len(b)
	case []any:
		b, ok := after.([]any)
		ok = ok && len(a) == len(b)
		for i := range a {
			ok = ok && same(a[i], b[i])
		}
		return ok
	case json.Number:
		b, ok := after.(json.Number)
		return ok && sameNumber(a, b)
	}
	return before == after
}

// Numbers must be exactly equal, but a fraction of up to 17 digits need only be the same float64.
func sameNumber(a, b json.Number) bool {
	x, _ := new(big.Rat).SetString(a.String())
	y, _ := new(big.Rat).SetString(b.String())
	if digits := strings.TrimLeft(strings.Replace(a.String(), ".", "", 1), "-0"); !x.IsInt() && len(digits) <= 17 {
		near, _ := x.Float64()
		other, _ := y.Float64()
		return near == other
	}
	return x.Cmp(y) == 0
}
