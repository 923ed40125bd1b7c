package register

import "example.com/tunnelrisk/internal/tunnel"

// Railway is the rail tubes with their trains.
type Railway struct {
	// Each of Tubes has one track, and no road traffic.
	Tubes        []*tunnel.Tube
	Trains       []Train
	Timetable    []Service
	Restrictions Restrictions
}

// Train is a type of train.
type Train struct {
	Name          string
	Length, Speed float64
	// Passengers is the mean number. A share FullShare of the trains has Full of them.
	Passengers, Full, FullShare float64
	// Staff includes the driver.
	Staff float64
	// Doors counts those on one side, which lie evenly along the train.
	Doors int
	// Cargo holds the share of the trains with each of Cargoes.
	Cargo [4]float64
}

// The cargoes, in the order of Cargoes. BulkExplosives is more than 1000 kg in a wagon.
const (
	Ordinary = iota
	Dangerous
	Explosives
	BulkExplosives
)

// Usual returns the passengers of a train that is not full.
func (t *Train) Usual() float64 { return (t.Passengers - t.FullShare*t.Full) / (1 - t.FullShare) }

// Service is Count trains a day of one type through one tube, both given by their index.
type Service struct {
	Name        string
	Train, Tube int
	// First is the time of day at which the first enters, and Every that from one to the next.
	First, Every float64
	Count        int
	// It runs in the years from From to Until. 0 leaves an end open.
	From, Until int
}

// RunsIn reports whether a service runs in a year.
func (s *Service) RunsIn(year int) bool { return year >= s.From && (s.Until == 0 || year <= s.Until) }

// Restrictions holds those on dangerous goods.
type Restrictions struct {
	// Separate keeps dangerous goods out of a tube with a passenger train.
	Separate bool
	// Alone lets explosives pass only with no other train in the tunnel.
	Alone bool
	// Limit allows at most 1000 kg of explosives in a wagon.
	Limit bool
}

// TrainNames returns those of the types of train.
func (r *Railway) TrainNames() []string {
	if r == nil {
		return nil
	}
	names := make([]string, len(r.Trains))
	for i, t := range r.Trains {
		names[i] = t.Name
	}
	return names
}

// Daily returns the trains of a type that pass a tube in a day of a year.
func (r *Railway) Daily(year, tube, train int) float64 {
	count := 0
	for _, s := range r.Timetable {
		if s.Tube == tube && s.Train == train && s.RunsIn(year) {
			count += s.Count
		}
	}
	return float64(count)
}

// Cargo returns the share of a type's trains with each cargo, under the restrictions.
func (r *Railway) Cargo(train int) [4]float64 {
	shares := r.Trains[train].Cargo
	if r.Restrictions.Limit {
		shares[Explosives], shares[BulkExplosives] = shares[Explosives]+shares[BulkExplosives], 0
	}
	return shares
}

// Excludes reports whether a train with a cargo keeps a type of train out of its own tube, or out of the others.
func (r *Railway) Excludes(cargo, train int, ownTube bool) bool {
	return r.Restrictions.Alone && cargo >= Explosives ||
		r.Restrictions.Separate && cargo != Ordinary && ownTube && r.Trains[train].Passengers > 0
}
