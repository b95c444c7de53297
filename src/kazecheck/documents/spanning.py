"""Which rows or columns of a table a label stands for, where the table's rules cannot be seen."""

from collections.abc import Collection, Sequence
from functools import cache
from typing import NamedTuple


class Extent(NamedTuple):
    left: float
    right: float

    @property
    def middle(self) -> float:
        return (self.left + self.right) / 2

    def overlap(self, other: "Extent") -> float:
        """The width that the two share, which is negative where they are apart."""
        return min(self.right, other.right) - max(self.left, other.left)


def rows_spanned(labels: Sequence[float], rows: Sequence[float], reach: float) -> list[range]:
    """The rows of each label, all given by their levels. A label stands on the first of its rows or amid them."""
    starts = [next((index for index, row in enumerate(rows) if row > label - reach), len(rows)) for label in labels]
    downward = [range(start, end) for start, end in zip(starts, [*starts[1:], len(rows)], strict=True)]
    are_level = all(
        start < len(rows) and abs(rows[start] - label) < reach for start, label in zip(starts, labels, strict=True)
    )
    if are_level and starts[0] == 0:
        return downward
    centred, start = [], 0
    for label in labels:
        ends = [end for end in range(start, len(rows)) if abs((rows[start] + rows[end]) / 2 - label) < reach]
        if not ends:
            break
        centred.append(range(start, ends[-1] + 1))
        start = ends[-1] + 1
    if len(centred) == len(labels) and start == len(rows):
        return centred
    if are_level:
        return downward
    nearest = [min(range(len(labels)), key=lambda index: abs(labels[index] - row)) for row in rows]
    return [
        range(nearest.index(index), nearest.index(index) + nearest.count(index)) if index in nearest else range(0)
        for index in range(len(labels))
    ]


def columns_spanned(
    cells: Sequence[Extent], columns: Sequence[Extent], may_span: Sequence[Collection[int]], below: Sequence[str]
) -> list[range]:
    """The columns of each cell of a header, which is centred over them.

    `may_span` has the columns that each may share. `below` has their lower headers, which differ within a span.
    """

    def choices(index: int) -> list[tuple[float, range]]:
        cell = cells[index]
        nearest = max(range(len(columns)), key=lambda number: cell.overlap(columns[number]))
        pitch = min(
            (abs(each.middle - columns[nearest].middle) for each in columns if each is not columns[nearest]),
            default=2 * (cell.right - cell.left),
        )
        found = [(0.0, range(0))]
        for number in range(max(nearest - 1, 0), min(nearest + 2, len(columns))):
            if (overlap := cell.overlap(columns[number])) > -0.6 * pitch:
                found.append((1 + 0.4 * min(overlap / max(pitch, 1e-6), 0.2), range(number, number + 1)))
        for first in range(max(nearest - 8, 0), nearest + 1):
            for last in range(max(first + 1, nearest), min(first + 16, len(columns))):
                off = abs((columns[first].middle + columns[last].middle) / 2 - cell.middle) / max(pitch, 1e-6)
                if (
                    off < 0.45
                    and len(set(below[first : last + 1])) > last - first
                    and all(number in may_span[index] for number in range(first, last + 1))
                ):
                    # The root favours spans of equal width, as headers mostly have.
                    found.append(((last - first + 1) ** 0.9 - off, range(first, last + 1)))
        return found

    options = [choices(index) for index in range(len(cells))]

    @cache
    def best(index: int, free: int) -> tuple[float, tuple[range, ...]]:
        if index == len(cells):
            return 0.0, ()
        ways = (
            (score, span, best(index + 1, span.stop if span else free))
            for score, span in options[index]
            if not span or span.start >= free
        )
        return max(((score + rest[0], (span, *rest[1])) for score, span, rest in ways), key=lambda way: way[0])

    return list(best(0, 0)[1])
