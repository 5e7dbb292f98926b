package shop

// Invoice compiles, but none of its tags does what it seems to say. Try the quick fixes.
type Invoice struct {
	Number   string   `json: "number"`
	Payer    string   `json:"payer",db:"payer"`
	Currency string   `josn:"currency"`
	Memo     string   `json:"memo,omitempy"`
	Secret   string   `json:"-,omitempty"`
	Net      int      `json:"amount"`
	Gross    int      `json:"amount"`
	Lines    []string `json:"lines,string"`
	Copies   int      `json:"copies" validate:"min=5,max=1"`
	Contact  string   `json:"contact" validate:"requird"`
	draft    bool     `json:"draft"`
}
