// Reads paths from standard input, and prints the functions and types that go/parser finds in each.
package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"strings"
)

// A scope's offsets count bytes. Body is where a function's opening brace ends, or 0.
type scope struct {
	Kind, Name       string
	Start, End, Body int
}

func main() {
	out := json.NewEncoder(os.Stdout)
	for paths := bufio.NewScanner(os.Stdin); paths.Scan(); {
		if err := out.Encode(scopesOf(paths.Text())); err != nil {
			panic(err)
		}
	}
}

// scopesOf gives nil for a file that is not valid Go.
func scopesOf(path string) []scope {
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, path, nil, parser.SkipObjectResolution)
	if err != nil {
		return nil
	}
	scopes := []scope{}
	offset := files.File(file.Pos()).Offset
	add := func(kind, name string, node ast.Node, body *ast.BlockStmt) {
		found := scope{kind, name, offset(node.Pos()), offset(node.End()), 0}
		if body != nil {
			found.Body = offset(body.Lbrace) + 1
		}
		scopes = append(scopes, found)
	}
	ast.Inspect(file, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.FuncLit:
			add("literal", "", node, node.Body)
		case *ast.TypeSpec:
			add("type", node.Name.Name, node, nil)
		case *ast.FuncDecl:
			add("function", nameOf(node), node, node.Body)
		}
		return true
	})
	return scopes
}

func nameOf(decl *ast.FuncDecl) string {
	if decl.Recv.NumFields() == 0 {
		return decl.Name.Name
	}
	receiver := strings.NewReplacer("(", "", ")", "").Replace(types.ExprString(decl.Recv.List[0].Type))
	if strings.HasPrefix(receiver, "*") {
		receiver = fmt.Sprintf("(%s)", receiver)
	}
	return receiver + "." + decl.Name.Name
}
