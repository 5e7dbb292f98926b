module oracle

go 1.26.8

require (
	github.com/ldez/tagliatelle v0.7.1
	golang.org/x/tools v0.28.0
)

require (
	github.com/ettle/strcase v0.2.0 // indirect
	github.com/hashicorp/go-immutable-radix/v2 v2.1.0 // indirect
	github.com/hashicorp/golang-lru/v2 v2.0.7 // indirect
)
