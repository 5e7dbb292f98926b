package shop

import "time"

// Receipt has a preview: hover over "struct".
type Receipt struct {
	Stamps
	No    int64  `json:"no,string" example:"42"`
	Note  string `json:"note,omitempty"`
	Lines []Line `json:"lines"`
	Token string `json:"-"`
}

type Line struct {
	SKU   string `json:"sku" example:"A-7"`
	Count int    `json:"count" default:"1"`
}

type Stamps struct {
	Sent time.Time `json:"sent"`
}
