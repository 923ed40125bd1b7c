package study

import (
	"fmt"
	"math"
	"slices"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/register"
	"example.com/tunnelrisk/internal/tunnel"
	"example.com/tunnelrisk/internal/units"
)

const (
	maxRailTubes, maxTrainTypes, maxServices = 8, 8, 200

	// trackSpeed stands in for the speed limit of a rail tube, on which no figure depends.
	trackSpeed = 50
)

var railTubeKeys = []string{
	"from", "to", "direction", "gradient", "section", "friction", "portal_loss", "exits", "emergency_lighting", "detection",
	"ventilation", "wind", "water_spray", "fire_places",
}

var (
	inTrainLength     = required("length", "Length of the train", "200 m").between(units.Length, "10 m", "2000 m")
	inTrainSpeed      = required("speed", "Mean speed of the train in the tunnel", "160 km/h").between(units.Velocity, "10 km/h", "400 km/h")
	inTrainPassengers = assumed("passengers", "Mean number of passengers on the train", "0", leftOut).between(units.Count, "0", "3000")
	inTrainStaff      = assumed("staff", "Staff on the train, with its driver", "1", leftOut).between(units.Number, "0", "100")
	inTrainDoors      = assumed("doors", "Doors of the train that open on the walkway", "1", leftOut).between(units.Count, "1", "100")
	inFullPassengers  = required("passengers", "Passengers on a full train", "500").between(units.Count, "1", "3000")
	inFullShare       = required("share", "Share of the trains that are full", "0.1 %").between(units.Share, "0 %", "99 %")
	inCargoShare      = required("", "Share of the trains with this cargo", "").between(units.Share, "0 %", "100 %")
	trainCountRange   = units.MustRange(units.Count, "0", "1000")
	headwayRange      = units.MustRange(units.Time, "1 min", "1440 min")

	inSeparateGoods   = assumed("separate_dangerous_goods", "No dangerous goods in a tube together with a passenger train", "false", leftOut)
	inExplosivesAlone = assumed("explosives_alone", "Explosives only with no other train in the tunnel", "false", leftOut)
	inLimitExplosives = assumed("limit_explosives", "At most 1000 kg of explosives in a wagon", "false", leftOut)
)

// readRailway returns nil if there is none, or if a fault leaves its tubes or trains open.
func readRailway(f field, roadTubes []*tunnel.Tube) *register.Railway {
	if f.absent() {
		return nil
	}
	o, r := f.object("tubes", "trains", "timetable", "restrictions"), &register.Railway{}
	var tubeNames []string
	for _, member := range o.required("tubes", "{ east: ... }").namedEntries("rail tube", maxRailTubes) {
		name := member.label
		if slices.ContainsFunc(roadTubes, func(t *tunnel.Tube) bool { return t.Name == name }) {
			f.r.fault(member.keyAt, fmt.Sprintf("a road tube has the name %q too", name), "give the rail tube another name")
		}
		member.label = "rail tube " + name
		r.Tubes, tubeNames = append(r.Tubes, readRailTube(name, member.object(railTubeKeys...))), append(tubeNames, name)
	}
	for _, member := range o.required("trains", "{ passenger: ... }").namedEntries("train", maxTrainTypes) {
		r.Trains = append(r.Trains, readTrainType(member))
	}
	for _, member := range o.required("timetable", "{ hourly: ... }").namedEntries("service", maxServices) {
		if member.absent() {
			member.note("Trains of the timetable", "none")
		} else {
			r.Timetable = append(r.Timetable, readService(member, r.TrainNames(), tubeNames)...)
		}
	}
	restrictions := o.optional("restrictions").objectOrNone(inSeparateGoods.key, inExplosivesAlone.key, inLimitExplosives.key)
	r.Restrictions = register.Restrictions{
		Separate: restrictions.setting(inSeparateGoods).flag(),
		Alone:    restrictions.setting(inExplosivesAlone).flag(),
		Limit:    restrictions.setting(inLimitExplosives).flag(),
	}
	if r.Tubes == nil || r.Trains == nil {
		return nil
	}
	return r
}

func readRailTube(name string, o object) *tunnel.Tube {
	tube := readPortals(o)
	t := &tunnel.Tube{
		Name: name, From: tube.from, To: tube.to, Falling: readDirection(o.setting(inDirection), false),
		SpeedLimit: tunnel.Uniform[float64](tube.to, trackSpeed), Radius: tunnel.Uniform(tube.to, math.Inf(1)),
		Gradient: o.setting(inGradient).numberProfile(tube), Section: o.setting(inSection).sectionProfile(tube),
		Friction: o.setting(inFriction).numberProfile(tube),
	}
	loss := o.optional("portal_loss").object("in", "out")
	t.InflowLoss, t.OutflowLoss = loss.setting(inInflowLoss).number(), loss.setting(inOutflowLoss).number()
	o.required(inExits.key, "{ max_spacing: 300 m }")
	t.Exits = readExits(o.setting(inExits), tube)
	t.EmergencyLighting = o.setting(inLighting).flag()
	t.DetectionTime = o.required("detection", "{ time: 60 s }").object("time").setting(inDetection).number()
	t.WaterSpray = readWaterSpray(o.setting(inWaterSpray))
	t.Ventilation = readVentilation(o.setting(inVentilation), tube)
	t.Wind = readWind(o.setting(inWind))
	t.FirePlaces = readFirePlaces(o.setting(inFirePlaces), tube)
	return t
}

func readTrainType(f field) register.Train {
	t := register.Train{Name: f.label}
	f.label = "train " + t.Name
	o := f.object("length", "speed", "passengers", "full", "staff", "doors", "cargo")
	t.Length, t.Speed = o.setting(inTrainLength).number(), o.setting(inTrainSpeed).number()
	t.Passengers, t.Staff = o.setting(inTrainPassengers).number(), o.setting(inTrainStaff).number()
	if t.Passengers > 0 {
		o.required(inTrainDoors.key, "8")
	}
	t.Doors = o.setting(inTrainDoors).whole()
	if full := o.optional("full"); !full.absent() {
		inner := full.object("passengers", "share")
		t.Full, t.FullShare = inner.setting(inFullPassengers).number(), inner.setting(inFullShare).number()
		if t.Full < t.Passengers || t.Usual() < 0 {
			full.fail(fmt.Sprintf("%s of the trains with %g passengers do not fit a mean of %g", shareRange.Format(t.FullShare), t.Full, t.Passengers),
				"check the mean under passengers, which counts the full trains too")
		}
	}
	cargo := o.optional("cargo").objectOrNone(register.Cargoes[register.Dangerous:]...)
	sum := 0.0
	for i := register.Dangerous; i < len(t.Cargo); i++ {
		if share := cargo.optional(register.Cargoes[i]); !share.absent() {
			t.Cargo[i] = share.recorded(inCargoShare)
			sum += t.Cargo[i]
		}
	}
	if t.Cargo[register.Ordinary] = max(1-sum, 0); sum > 1+1e-12 {
		cargo.fail("the shares of cargo sum to "+shareRange.Format(sum), "make them sum to at most 100 %")
	}
	return t
}

// readService returns a service, or nothing after a fault or for an empty name.
func readService(f field, trains, tubes []string) []register.Service {
	s, before := register.Service{Name: f.label}, len(f.r.faults)
	f.label = "service " + s.Name
	o := f.object("train", "tube", "first", "every", "count", "from", "until")
	pick := func(key string, names []string) int {
		f := o.required(key, "NAME")
		name := f.text()
		i := slices.Index(names, name)
		switch {
		case i >= 0 || !f.is(scalarNode) || len(names) == 0:
		case name == "": // stored studies may blank a service so
			f.warn(fmt.Sprintf("the service %s is left out, as its %s is empty", s.Name, key), "give a name, or set the service to none")
		default:
			f.fail(fmt.Sprintf("the railway has no %s %q", key, name), intake.Suggest(name, names))
		}
		return i
	}
	s.Train, s.Tube, s.First = pick("train", trains), pick("tube", tubes), o.required("first", "06:30").clock()
	count := o.required("count", "16").quantity(trainCountRange)
	if s.Every = units.Day / max(count, 1); !o.optional("every").absent() {
		s.Every = o.optional("every").quantity(headwayRange)
	}
	if s.Every*(count-1) >= units.Day {
		o.fail(fmt.Sprintf("%g trains, one every %s, take more than a day", count, headwayRange.Format(s.Every)),
			"lower count or every, or leave out every to spread the trains over the day")
	}
	s.From, s.Until = readCalendarYear(o.optional("from")), readCalendarYear(o.optional("until"))
	if s.Until != 0 && s.Until < s.From {
		o.optional("until").fail(fmt.Sprintf("until: %d is before from, which is %d", s.Until, s.From), "give the first year as from and the last as until")
	}
	if len(f.r.faults) > before || s.Train < 0 || s.Tube < 0 || !known(s.First, s.Every, count) {
		return nil
	}
	s.Count = int(count)
	text := fmt.Sprintf("%d × %s in %s, first at %s, every %.4g min", s.Count, trains[s.Train], tubes[s.Tube], clockText(s.First), s.Every/60)
	if s.From != 0 {
		text += fmt.Sprint(", from ", s.From)
	}
	if s.Until != 0 {
		text += fmt.Sprint(", until ", s.Until)
	}
	f.note("Trains of the timetable", text)
	return []register.Service{s}
}

// maxDailyTrains bounds the trains of a day, in all tubes and years together.
const maxDailyTrains = 5000

// checkTimetable checks it against the years of the forecast, and warns of trains that meet on one track.
func checkTimetable(rail field, r *Register) {
	if r.Railway == nil || len(rail.r.faults) > 0 {
		return
	}
	timetable, trains := object{field: rail}.optional("timetable"), 0
	service := func(s *register.Service) field { return object{field: timetable}.optional(s.Name) }
	for _, s := range r.Railway.Timetable {
		if trains += s.Count; r.Year.Number == 0 && s.From+s.Until != 0 {
			service(&s).fail("from and until need years, and the study has no forecast", "take them out, or give the years under forecast, with \"method: ora\"")
		}
	}
	if trains > maxDailyTrains {
		timetable.fail(fmt.Sprintf("the timetable has %d trains a day, and the limit is %d", trains, maxDailyTrains), "check each count")
		return
	}
	for _, y := range r.Forecast {
		if first, second, found := r.Railway.Conflict(y.Number); found {
			service(second.Service).warn(fmt.Sprintf("the train of %s at %s runs into that of %s at %s in the tube",
				second.Service.Name, clockText(math.Mod(second.Enters, units.Day)), first.Service.Name, clockText(math.Mod(first.Enters, units.Day))),
				"move one of them; as it is, both count as in the tube together")
			return
		}
	}
}
