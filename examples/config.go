package shop

import "time"

// Config is read from the environment. Add Tags gives the last two fields names like the others'.
type Config struct {
	ListenAddr   string        `env:"LISTEN_ADDR" envDefault:":8080" description:"Host and port, as net.Listen takes them"`
	DatabaseURL  string        `env:"DATABASE_URL,required" description:"Where orders, customers and stock are kept"`
	ReadTimeout  time.Duration `env:"READ_TIMEOUT" envDefault:"5s"`
	MaxIdleConns int
	TLSCertFile  string
}
