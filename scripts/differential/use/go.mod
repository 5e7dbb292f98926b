module example.com/use

go 1.24
