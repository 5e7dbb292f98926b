// Package shop holds structs to try Go Struct Tags on. Start here, then see the other files.
package shop

import "time"

// Customer has its keys in any order. Click "Sort & Align Tags" above it.
type Customer struct {
	ID        int64     `json:"id" db:"id" yaml:"id"`
	FullName  string    `db:"full_name" json:"fullName" yaml:"full_name"`
	Email     string    `yaml:"email" json:"email,omitempty" db:"email"`
	AvatarURL string    `json:"avatarUrl,omitempty" yaml:"avatar_url" db:"avatar_url"`
	CreatedAt time.Time `db:"created_at" yaml:"created_at" json:"createdAt"`
}

// Address has no tags. Click "Add Tags": the names follow the style of this file.
type Address struct {
	StreetName string
	PostalCode string
	CountryID  int
	verified   bool
}

// Page has one field to go. Type a backtick after its type to see what its siblings suggest.
type Page[T any] struct {
	Items      []T `json:"items"`
	TotalCount int `json:"totalCount"`
	NextCursor string
}
