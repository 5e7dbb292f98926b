//go:build go1.27

package main

import (
	"encoding/json"
	"encoding/json/jsontext"
	jsonv2 "encoding/json/v2"
	"reflect"
)

func init() {
	samples[reflect.TypeFor[jsontext.Value]()] = jsontext.Value(`"raw"`)
	probes["json-1.27"] = probes["json"]
	probes["json-v2"] = encoder(
		func(v any) ([]byte, error) { return jsonv2.Marshal(v) },
		func(data []byte, v any) error { return jsonv2.Unmarshal(data, v) },
		json.Unmarshal,
	)
}
