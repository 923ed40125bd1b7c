package report

import "example.com/tunnelrisk/internal/lang"

// A listTable has a row for each of some items, and grows by columns.
type listTable[T any] struct {
	*table
	language lang.Language
	items    []T
}

func newListTable[T any](l lang.Language, caption string, items []T) listTable[T] {
	return listTable[T]{&table{Caption: caption, Rows: make([]row, len(items))}, l, items}
}

// cells adds a column under the heading of a group, which may be empty.
func (t listTable[T]) cells(groupTitle, title string, k kind, of func(T) cell) {
	cells := make([]cell, len(t.items))
	for i, item := range t.items {
		cells[i] = of(item)
	}
	t.addColumn(groupTitle, column{title, k}, cells)
}

// texts adds a column of plain cells.
func (t listTable[T]) texts(groupTitle, title string, k kind, of func(T) string) {
	t.cells(groupTitle, title, k, func(item T) cell { return cell{Text: of(item)} })
}

// figures adds a column of numbers in one format.
func (t listTable[T]) figures(groupTitle, title string, of func(T) float64) {
	values := make([]float64, len(t.items))
	for i, item := range t.items {
		values[i] = of(item)
	}
	t.addColumn(groupTitle, column{title, kindNumber}, formatted(values, t.language.Column(values)))
}

func formatted(xs []float64, format func(float64) string) []cell {
	cells := make([]cell, len(xs))
	for i, x := range xs {
		cells[i].Text = format(x)
	}
	return cells
}

// pointers returns one to each item of a list.
func pointers[T any](items []T) []*T {
	all := make([]*T, len(items))
	for i := range items {
		all[i] = &items[i]
	}
	return all
}
