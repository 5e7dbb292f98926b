package shop

import "time"

// Order mixes three syntaxes: json's options, gorm's settings and the validator's rules.
type Order struct {
	ID        uint      `json:"id"               gorm:"primaryKey;autoIncrement"`
	Number    string    `json:"number"           gorm:"size:12;uniqueIndex"      validate:"required,len=12"`
	Status    string    `json:"status"           gorm:"default:open;index"       validate:"oneof=open paid"`
	Cents     int64     `json:"cents,string"     gorm:"column:total;not null"    validate:"gte=0"`
	Note      string    `json:"note,omitempty"   gorm:"type:text"                validate:"max=500"`
	ShippedAt time.Time `json:"shipped,omitzero" gorm:"column:shipped_at"`
}
