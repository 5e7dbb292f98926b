//go:build !go1.27

package main

import (
	"bytes"
	"encoding/xml"
	"io"
	"reflect"
	"strings"

	burntsushi "github.com/BurntSushi/toml"
	goccy "github.com/goccy/go-yaml"
	pelletier "github.com/pelletier/go-toml/v2"
	"go.mongodb.org/mongo-driver/v2/bson"
	yaml4 "go.yaml.in/yaml/v4"
	yaml3 "gopkg.in/yaml.v3"
	sigs "sigs.k8s.io/yaml"
)

func init() {
	probes["yaml-v3"] = encoder(yaml3.Marshal, yaml3.Unmarshal, yaml3.Unmarshal)
	probes["yaml-v4"] = encoder(yaml4.Marshal, yaml4.Unmarshal, yaml3.Unmarshal)
	probes["goccy-yaml"] = encoder(goccy.Marshal, goccy.Unmarshal, yaml3.Unmarshal)
	probes["sigs-yaml"] = encoder(sigs.Marshal, func(data []byte, v any) error { return sigs.Unmarshal(data, v) }, yaml3.Unmarshal)
	probes["burntsushi-toml"] = encoder(burntsushi.Marshal, burntsushi.Unmarshal, burntsushi.Unmarshal)
	probes["pelletier-toml"] = encoder(pelletier.Marshal, pelletier.Unmarshal, pelletier.Unmarshal)
	probes["bson"] = encoder(bson.Marshal, bson.Unmarshal, unmarshalBSON)
	probes["xml"] = probeXML

	scalarKinds[reflect.TypeFor[bson.DateTime]()] = "time"
	scalarKinds[reflect.TypeFor[bson.Binary]()] = "bytes"
	scalarKinds[reflect.TypeFor[bson.ObjectID]()] = "id"
}

func unmarshalBSON(data []byte, tree any) error {
	decoder := bson.NewDecoder(bson.NewDocumentReader(bytes.NewReader(data)))
	decoder.DefaultDocumentM()
	return decoder.Decode(tree)
}

// The paths of the elements and attributes ("@id") under the root element.
func probeXML(t reflect.Type) ([]string, error) {
	value, _ := filled(t)
	clearXMLNames(reflect.ValueOf(value))
	data, err := xml.Marshal(value)
	if err != nil {
		return nil, err
	}
	var names, open []string
	record := func(steps ...string) {
		if path := append(open[1:len(open):len(open)], steps...); len(path) > 0 {
			names = append(names, strings.Join(path, "."))
		}
	}
	for decoder := xml.NewDecoder(bytes.NewReader(data)); ; {
		token, err := decoder.Token()
		if err == io.EOF {
			return names, nil
		} else if err != nil {
			return nil, err
		}
		switch token := token.(type) {
		case xml.StartElement:
			open = append(open, token.Name.Local)
			record()
			for _, attribute := range token.Attr {
				if attribute.Name.Local != "xmlns" && attribute.Name.Space != "xmlns" {
					record("@" + attribute.Name.Local)
				}
			}
		case xml.EndElement:
			open = open[:len(open)-1]
		}
	}
}

// The value of an XMLName field would name its element, and the question is what the type does.
func clearXMLNames(v reflect.Value) {
	switch v.Kind() {
	case reflect.Pointer:
		clearXMLNames(v.Elem())
	case reflect.Slice, reflect.Array:
		for _, element := range v.Seq2() {
			clearXMLNames(element)
		}
	case reflect.Struct:
		if v.Type() == reflect.TypeFor[xml.Name]() && v.CanSet() {
			v.SetZero()
		}
		for i := range v.NumField() {
			clearXMLNames(v.Field(i))
		}
	}
}
