package main

// Both sides read these declarations: Go compiles them, and the engine parses them.

type Sample struct {
	Int     int
	Byte    uint8
	Float   float64
	Small   float32
	Text    string
	Flag    bool
	Level   Level
	IntPtr  *int
	TextPtr *string
	Ints    []int
	Texts   []string
	Pair    [2]int
	Grid    [][]float64
	Ptrs    []*int
	Counts  map[string]int
	Names   map[int]string
	Any     any
	Point   Point
	Next    *Point
	Points  []Point
}

type Level int16

type Point struct {
	X     int
	Label string
}

type Order struct {
	Base
	Email  string  `vd:"email($)"`
	Count  *int    `vd:"$>0 && $<=(Limit)$; msg:sprintf('%v is over %v',$,(Limit)$)"`
	Limit  int     `vd:"twice:$*2"`
	Note   *string `vd:"$"`
	Home   Address
	Work   *Address
	Spare  *Address `vd:"?"`
	Hidden Address  `vd:"-"`
	Same   bool     `vd:"$==((Home.City)$==(Work.City)$) || (Hidden.City)$"`
	Items  []Item   `vd:"len($)<3"`
	Refs   []*Item
	Maybe  []*Item `vd:"?"`
	ByName map[string]Item
	Shelf  [][]Item
}

type Base struct {
	ID int `vd:"$!=0"`
}

type Address struct {
	City string `vd:"regexp('^[A-Z]'); msg:'bad city '+$"`
	Geo  struct {
		Lat float64 `vd:"$>=-90 && $<=90"`
	}
}

type Item struct {
	Price float64 `vd:"$>0"`
}

var orderSelectors = []string{
	"Base.ID", "ID", "Email", "Count", "Count@", "Count@msg", "Limit", "Limit@twice", "Note", "Same",
	"Home.City@msg", "Home.Geo.Lat", "Work.City", "Work.Geo.Lat", "Spare.City", "Spare.Geo.Lat", "Hidden.City",
}
