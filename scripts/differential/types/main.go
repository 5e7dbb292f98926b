// Prints what go/types knows of the type of each struct field in the packages of the current folder.
package main

import (
	"encoding/json"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"log"
	"os"

	"golang.org/x/tools/go/packages"
)

type field struct {
	File   string
	Offset int // of the type, in bytes
	Type   string
}

func main() {
	config := &packages.Config{Mode: packages.LoadAllSyntax, ParseFile: parse}
	loaded, err := packages.Load(config, os.Args[1:]...)
	if err != nil {
		log.Fatal(err)
	}
	out := json.NewEncoder(os.Stdout)
	for _, pkg := range loaded {
		for _, file := range pkg.Syntax {
			ast.Inspect(file, func(node ast.Node) bool {
				if s, ok := node.(*ast.StructType); ok {
					for _, each := range s.Fields.List {
						at := pkg.Fset.PositionFor(each.Type.Pos(), false)
						out.Encode(field{at.Filename, at.Offset, describe(pkg.TypesInfo.TypeOf(each.Type))})
					}
				}
				return true
			})
		}
	}
}

var root, _ = os.Getwd()

// Only the declarations of dependencies matter, and checking their functions would take minutes.
func parse(fset *token.FileSet, name string, src []byte) (*ast.File, error) {
	file, err := parser.ParseFile(fset, name, src, parser.SkipObjectResolution)
	if file != nil && (len(name) < len(root) || name[:len(root)] != root) {
		for _, decl := range file.Decls {
			if fn, ok := decl.(*ast.FuncDecl); ok {
				fn.Body = nil
			}
		}
	}
	return file, err
}

// The package, name and kind of each named type in t. A ? is a type that Go could not check.
func describe(t types.Type) string {
	if t == nil {
		return "?"
	}
	switch t := types.Unalias(t).(type) {
	case *types.TypeParam:
		return "parameter"
	case *types.Named:
		if t.Obj().Pkg() == nil {
			return kind(t)
		}
		return t.Obj().Pkg().Path() + "." + t.Obj().Name() + "=" + kind(t)
	case *types.Pointer:
		return "*" + describe(t.Elem())
	case *types.Slice:
		return "[]" + describe(t.Elem())
	case *types.Array:
		return "[n]" + describe(t.Elem())
	case *types.Map:
		return "map[" + describe(t.Key()) + "]" + describe(t.Elem())
	default:
		return kind(t)
	}
}

func kind(t types.Type) string {
	switch t := t.Underlying().(type) {
	case *types.Basic:
		if t.Kind() == types.Invalid {
			return "?"
		}
		return types.Typ[t.Kind()].Name()
	case *types.Pointer:
		return "pointer"
	case *types.Slice:
		return "slice"
	case *types.Array:
		return "array"
	case *types.Map:
		return "map"
	case *types.Struct:
		return "struct"
	case *types.Interface:
		return "interface"
	case *types.Signature:
		return "func"
	default:
		return "chan"
	}
}
