package study

import (
	"slices"

	"example.com/tunnelrisk/internal/tunnel"
)

// AllTubes returns the tubes of the road, followed by those of the railway.
func (c *Case) AllTubes() []*tunnel.Tube {
	if c.Register == nil || c.Register.Railway == nil {
		return slices.Clip(c.Tubes)
	}
	return slices.Concat(c.Tubes, c.Register.Railway.Tubes)
}
