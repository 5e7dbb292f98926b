package shop

// Signup refers to its own fields. Hover over a rule, or go to the definition of Password in a tag.
type Signup struct {
	Email    string   `json:"email" validate:"required,email"`
	Password string   `json:"password" validate:"required,min=12"`
	Confirm  string   `json:"confirm" validate:"eqfield=Password"`
	Topics   []string `json:"topics,omitempty" validate:"max=5,dive,alpha|numeric"`
}

// Discount is checked by expressions.
type Discount struct {
	Code     string `vd:"len($)>=4 && regexp('^[A-Z0-9]+$'); msg:'use capitals and digits'"`
	MinCents int    `vd:"$>=0"`
	MaxCents int    `vd:"$>(MinCents)$"`
}
