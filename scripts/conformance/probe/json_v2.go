//go:build go1.27

package main

import (
	"encoding/json"
	jsonv2 "encoding/json/v2"
)

func init() {
	probes["json-1.27"] = probes["json"]
	probes["json-v2"] = encoder(func(v any) ([]byte, error) { return jsonv2.Marshal(v) }, json.Unmarshal)
}
