// Reads {Config, Rows: [[field, name], ...]} and prints the name that tagliatelle wants for each
// row, under the key k.
package main

import (
	"encoding/json"
	"go/ast"
	"go/token"
	"log"
	"os"
	"regexp"
	"strconv"

	"github.com/ldez/tagliatelle"
	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/passes/inspect"
	"golang.org/x/tools/go/ast/inspector"
)

var wanted = regexp.MustCompile(`want '(.*)'$`)

func want(config tagliatelle.Config, field, name string) string {
	fields := &ast.FieldList{List: []*ast.Field{{
		Names: []*ast.Ident{ast.NewIdent(field)},
		Type:  ast.NewIdent("int"),
		Tag:   &ast.BasicLit{Kind: token.STRING, Value: "`k:" + strconv.Quote(name) + "`"},
	}}}
	spec := &ast.TypeSpec{Name: ast.NewIdent("T"), Type: &ast.StructType{Fields: fields}}
	file := &ast.File{Name: ast.NewIdent("p"), Decls: []ast.Decl{&ast.GenDecl{Specs: []ast.Spec{spec}}}}
	_, err := tagliatelle.New(config).Run(&analysis.Pass{
		ResultOf: map[*analysis.Analyzer]any{inspect.Analyzer: inspector.New([]*ast.File{file})},
		Report:   func(d analysis.Diagnostic) { name = wanted.FindStringSubmatch(d.Message)[1] },
	})
	check(err)
	return name
}

func main() {
	var job struct {
		Config tagliatelle.Config
		Rows   [][2]string
	}
	check(json.NewDecoder(os.Stdin).Decode(&job))
	var names []string
	for _, row := range job.Rows {
		names = append(names, want(job.Config, row[0], row[1]))
	}
	check(json.NewEncoder(os.Stdout).Encode(names))
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
