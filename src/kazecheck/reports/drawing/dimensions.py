"""Dimension lines and wind arrows, in the units of a figure."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from kazecheck.reports.drawing.outlines import Line, Point

LETTER_WIDTH, LETTER_HEIGHT = 4.4, 8.0
WIND_VECTORS = {"across": (1, 0), "reverse": (-1, 0), "along": (0, 1)}
"""The way that each wind blows in plan, as x across the span and y along the length."""
_TICK = 2.0


class Label(NamedTuple):
    at: Point
    """The middle of its base line."""
    text: str
    upright: bool = False
    """Whether it reads from the bottom up."""


class Dimensions(NamedTuple):
    lines: list[Line]
    labels: list[Label]

    @property
    def depth(self) -> float:
        """How far the figures reach beneath the first line."""
        return max([0.0, *(label.at[1] - self.lines[0][0][1] for label in self.labels)])


def metres(length: float) -> str:
    """A length to the centimetre, with no trailing zeros."""
    return f"{length:.2f}".rstrip("0").rstrip(".")


def chain(start: Point, end: Point, length: float, shares: Sequence[float] = (), prefix: str = "") -> Dimensions:
    """A level or upright line that stands for `length`, cut at `shares` of it, with each piece's own length.

    Figures stand above a level line and left of an upright one. One that has no room there goes to the other side.
    Of a symmetric chain of many pieces, only the first half is figured.
    """
    upright = start[0] == end[0]

    def at(share: float, aside: float = 0.0) -> Point:
        x, y = (a + (b - a) * share for a, b in zip(start, end, strict=True))
        return (x + aside, y) if upright else (x, y + aside)

    cuts = sorted({0.0, 1.0, *(round(share, 6) for share in shares)})
    drawn = abs(end[0] - start[0]) + abs(end[1] - start[1])
    labels, taken = [], list[float]()
    symmetric = len(cuts) > 4 and all(abs(low + high - 1) < 1e-5 for low, high in zip(cuts, cuts[::-1], strict=True))
    for low, high in pairwise(cuts):
        if symmetric and low >= 0.5:
            break
        text = prefix + metres((high - low) * length)
        middle, half = (low + high) / 2 * drawn, (len(text) + 1) * LETTER_WIDTH / 2
        row = next((row for row, reach in enumerate(taken) if reach <= middle - half), len(taken))
        taken[row : row + 1] = [middle + half]
        labels.append(Label(at((low + high) / 2, row * (LETTER_HEIGHT + 1) - 3 + 3 * (row > 0)), text, upright))
    return Dimensions([[start, end], *([at(cut, -_TICK), at(cut, _TICK)] for cut in cuts)], labels)


def together(parts: Sequence[Dimensions]) -> Dimensions:
    return Dimensions([line for each in parts for line in each.lines], [text for each in parts for text in each.labels])


def wind_arrow(tail: Point, tip: Point) -> Line:
    """An open arrow, as one line."""
    dx, dy = tip[0] - tail[0], tip[1] - tail[1]
    size = (dx * dx + dy * dy) ** 0.5 or 1.0
    left, right = ((tip[0] - (5 * dx + side * dy) / size, tip[1] - (5 * dy - side * dx) / size) for side in (3, -3))
    return [tail, tip, left, tip, right]
