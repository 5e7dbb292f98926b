module expressions

go 1.24

require github.com/bytedance/go-tagexpr/v2 v2.9.11

require (
	github.com/andeya/ameda v1.5.3 // indirect
	github.com/andeya/goutil v1.0.1 // indirect
	github.com/golang/protobuf v1.5.0 // indirect
	github.com/nyaruka/phonenumbers v1.0.55 // indirect
	google.golang.org/protobuf v1.27.1 // indirect
)
