// Package use has one mistake in each function, for use.mjs.
package use

import (
	"encoding/json"
	"encoding/xml"
)

type Crate struct {
	Weight int `json:"weight" xml:"weight"`
}

func byValue(b []byte, c Crate) error { return json.Unmarshal(b, c) }

func mapByValue(b []byte, m map[string]int) error { return json.Unmarshal(b, m) }

func sliceByValue(d *json.Decoder, all []Crate) error { return d.Decode(all) }

func xmlByValue(b []byte, c Crate) error { return xml.Unmarshal(b, c) }

func byValueInInterface(b []byte, c Crate) error {
	var target any = c
	return json.Unmarshal(b, target)
}

func dependencyByValue(b []byte, n xml.Name) error { return json.Unmarshal(b, n) }

type sealed struct{ weight int }

func writeSealed(s sealed) ([]byte, error) { return json.Marshal(s) }

func readSealed(b []byte, s *struct{ weight int }) error { return xml.Unmarshal(b, s) }

type Hoist struct {
	Load int `json:"load"`
	Stop func()
}

type Dock struct {
	Bell chan int
}

type Yard struct {
	Dock Dock `json:"dock"`
}

func writeFunc(h Hoist) ([]byte, error) { return json.Marshal(h) }

func writeNestedChan(y Yard) ([]byte, error) { return json.Marshal(y) }

func writeChan(c chan Crate) ([]byte, error) { return json.Marshal(c) }

func writeStructKey(m map[Crate]int) ([]byte, error) { return json.Marshal(m) }

func writeMap(m map[string]int) ([]byte, error) { return xml.Marshal(m) }
