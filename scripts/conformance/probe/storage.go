//go:build !go1.27

package main

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"fmt"
	"reflect"
	"sync"
	"time"

	"github.com/jmoiron/sqlx"
	"github.com/jmoiron/sqlx/reflectx"
	"github.com/uptrace/bun"
	"github.com/uptrace/bun/dialect/pgdialect"
	"gorm.io/gorm/logger"
	"gorm.io/gorm/schema"
	"xorm.io/xorm/caches"
	"xorm.io/xorm/dialects"
	xormnames "xorm.io/xorm/names"
	"xorm.io/xorm/tags"
)

// Each library's own schema parser gives the columns, so no database is needed.
func init() {
	probes["gorm"] = probeGorm
	probes["bun"] = probeBun
	probes["xorm"] = probeXorm
	probes["sqlx"] = probeSqlx

	logger.Default = logger.Discard
	bun.SetLogger(warningLogger{})
}

func probeGorm(t reflect.Type) ([]string, error) {
	model, err := schema.Parse(reflect.New(t).Interface(), &sync.Map{}, schema.NamingStrategy{})
	if err != nil {
		return nil, err
	}
	model.ParseIndexes()
	// An association that is given a column goes to database/sql as a value.
	value, _ := filled(t)
	for _, field := range model.FieldsByDBName {
		if _, related := model.Relationships.Relations[field.Name]; related {
			saved, _ := field.ValueOf(context.Background(), reflect.ValueOf(value))
			if _, err := driver.DefaultParameterConverter.ConvertValue(saved); err != nil {
				return nil, err
			}
		}
	}
	return model.DBNames, nil
}

type warningLogger struct{}

func (warningLogger) Printf(format string, values ...any) {
	warning = fmt.Sprintf(format, values...)
}

func probeBun(t reflect.Type) (names []string, _ error) {
	table := pgdialect.New().Tables().Get(t)
	for _, field := range table.Fields {
		names = append(names, field.Name)
	}
	for _, field := range table.FieldMap {
		if field.Tag.HasOption("scanonly") {
			names = append(names, field.Name)
		}
	}
	return names, nil
}

func probeXorm(t reflect.Type) ([]string, error) {
	mapper := xormnames.SnakeMapper{}
	parser := tags.NewParser("xorm", dialects.QueryDialect("mysql"), mapper, mapper, caches.NewManager())
	table, err := parser.Parse(reflect.New(t))
	if err != nil {
		return nil, err
	}
	return table.ColumnsSeq(), nil
}

// sqlx maps every path, also into a sql.NullString. A column can go only to the outermost one that scans.
func probeSqlx(t reflect.Type) (names []string, _ error) {
	for name, field := range reflectx.NewMapperFunc("db", sqlx.NameMapper).TypeMap(t).Names {
		usable := scans(field.Field.Type)
		for outer := field.Parent; outer.Parent != nil; outer = outer.Parent {
			usable = usable && (outer.Embedded || !scans(outer.Field.Type))
		}
		if usable {
			names = append(names, name)
		}
	}
	return names, nil
}

func scans(t reflect.Type) bool {
	t = reflectx.Deref(t)
	return t.Kind() != reflect.Struct || t == reflect.TypeFor[time.Time]() ||
		reflect.PointerTo(t).Implements(reflect.TypeFor[sql.Scanner]())
}
