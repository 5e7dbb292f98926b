//go:build !go1.27

package main

import (
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/go-viper/mapstructure/v2"
	"github.com/spf13/viper"
)

type mapDecoder func(input map[string]any, target any, metadata *mapstructure.Metadata) error

func init() {
	probes["mapstructure"] = mapDecoder(func(input map[string]any, target any, metadata *mapstructure.Metadata) error {
		return mapstructure.DecodeMetadata(input, target, metadata)
	}).probe
	probes["viper"] = mapDecoder(func(input map[string]any, target any, metadata *mapstructure.Metadata) error {
		config := viper.New()
		if err := config.MergeConfigMap(input); err != nil {
			return err
		}
		return config.Unmarshal(target, func(c *mapstructure.DecoderConfig) { c.Metadata = metadata })
	}).probe
}

// Every type that the decoder can fill takes one of these.
var mapValues = []any{
	7, "text", true, time.Unix(7, 0), []any{7}, []any{"text"}, []any{map[string]any{}},
	map[string]any{stringKey: 7}, map[string]any{stringKey: "text"}, map[string]any{stringKey: map[string]any{"other": 7}},
}

func (decode mapDecoder) probe(t reflect.Type) ([]string, error) {
	return decode.namesUnder(t, nil)
}

// The decoder reports the names that it missed in a map. Each is then given a value, to see it arrive.
func (decode mapDecoder) namesUnder(t reflect.Type, path []string) (names []string, _ error) {
	var metadata mapstructure.Metadata
	unrelated := inputAt(append(slices.Clone(path), "unrelated"), "text")
	if err := decode(unrelated, reflect.New(t).Interface(), &metadata); err != nil {
		return nil, err
	}
	prefix := strings.Join(append(slices.Clone(path), ""), ".")
	for _, unset := range metadata.Unset {
		name, inside := strings.CutPrefix(unset, prefix)
		// It lists unexported fields too, whose text would arrive in a map of the remaining names.
		if !inside || name == "-" || strings.HasSuffix(name, "Inside") {
			continue
		}
		child := append(slices.Clone(path), name)
		// An error only says that this field takes no map.
		nested, _ := decode.namesUnder(t, child)
		if len(nested) > 0 || decode.arrives(t, child) {
			names = append(append(names, unset), nested...)
		}
	}
	return names, nil
}

func (decode mapDecoder) arrives(t reflect.Type, path []string) bool {
	without := reflect.New(t).Interface()
	_ = decode(inputAt(append(slices.Clone(path[:len(path)-1]), "unrelated"), "text"), without, nil)
	return slices.ContainsFunc(mapValues, func(value any) bool {
		with := reflect.New(t).Interface()
		// Where two fields have the name, one may take what the other refuses.
		_ = decode(inputAt(path, value), with, nil)
		return !reflect.DeepEqual(with, without)
	})
}

func inputAt(path []string, value any) map[string]any {
	for _, step := range slices.Backward(path) {
		value = map[string]any{step: value}
	}
	return value.(map[string]any)
}
