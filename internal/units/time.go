package units

// Spans of time, in s. A year has no leap day.
const (
	Hour = 3600
	Day  = 24 * Hour
	Year = DaysPerYear * Day
)

// DaysPerYear turns a figure for one day into that for a year.
const DaysPerYear = 365
