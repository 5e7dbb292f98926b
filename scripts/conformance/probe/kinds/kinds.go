// Package kinds holds the types that the generated structs take from another package.
package kinds

import (
	"database/sql/driver"
	"fmt"
	"time"
)

type (
	Level  int
	Label  string
	Labels []string
	Scores map[string]int
	Moment = time.Time
)

// Point has no tags.
type Point struct {
	PosX int
	PosY float64
}

// Audit has a name under every key.
type Audit struct {
	Editor string `json:"edited_by" yaml:"edited_by" toml:"edited_by" xml:"edited_by" bson:"edited_by" mapstructure:"edited_by" db:"edited_by" bun:"edited_by" gorm:"column:edited_by" xorm:"'edited_by'" form:"edited_by" query:"edited_by" env:"EDITED_BY" envconfig:"EDITED_BY"`
}

type Box[T any] struct {
	Boxed T
}

// Code is written and read as text.
type Code struct{ text string }

func (c Code) MarshalText() ([]byte, error) { return []byte(c.text), nil }

func (c *Code) UnmarshalText(text []byte) error {
	c.text = string(text)
	return nil
}

func (c Code) IsZero() bool { return c.text == "" }

// Token is text too, and cannot say whether it is empty.
type Token struct{ text string }

func (t Token) MarshalText() ([]byte, error) { return []byte(t.text), nil }

func (t *Token) UnmarshalText(text []byte) error {
	t.text = string(text)
	return nil
}

// Blob writes its own JSON.
type Blob struct{ Content string }

func (Blob) MarshalJSON() ([]byte, error) { return []byte(`"blob"`), nil }

func (b *Blob) UnmarshalJSON(data []byte) error {
	b.Content = string(data)
	return nil
}

// Money is one column.
type Money struct{ Cents int64 }

func (m Money) Value() (driver.Value, error) { return m.Cents, nil }

func (m *Money) Scan(any) error { return nil }

// Colour is a number that prints as a word.
type Colour int

func (c Colour) String() string { return fmt.Sprint("colour", int(c)) }
