"""The section of each shape of roof, in the units of a figure, with the wind blowing from the left."""

import math
from collections.abc import Mapping
from itertools import pairwise
from typing import NamedTuple

from kazecheck.mechanics.surfaces import building

Point = tuple[float, float]
Line = list[Point]
Geometry = Mapping[str, float | str]

CENTRE, GROUND = 104.0, 112.0
_WIDTH, _MOST_RISE, _MOST_EAVE = 136.0, 52.0, 26.0
_CURVE = [step / 40 for step in range(41)]
UPRIGHT = ("lattice", "net", "fence", "sign", "cylinder")

# Sketches of the shapes that have no known section, in fractions of the span and of the rise.
_PROFILES: dict[str, Line] = {
    "hip": [(0, 0), (0.5, 1), (1, 0)],
    "open-ridge": [(0, 0), (0.5, 1), (1, 0)],
    "sawtooth": [(0, 0), (0, 1), (1 / 3, 0), (1 / 3, 1), (2 / 3, 0), (2 / 3, 1), (1, 0)],
    "monitor": [(0, 0), (0.36, 0.5), (0.36, 0.8), (0.5, 1), (0.64, 0.8), (0.64, 0.5), (1, 0)],
    "semi-monitor": [(0, 0), (0.45, 0.55), (0.45, 1), (1, 0)],
    "horn": [(x, (1 - abs(2 * x - 1)) ** 2.2) for x in _CURVE],
    # The section parallel to a side is straight; the near and far edges cross it.
    "hypar": [(0, 0.5), (1, 0.5)],
}
FIXED_BY_DIMENSIONS = ("flat", "monopitch", "gable", "trough", "arc", "dome")
_ALIKE_ALL_ROUND = ("dome", "horn", "hypar")


class Outline(NamedTuple):
    surface: Line
    """The loaded face, from the windward edge."""
    roof: list[Line]
    thin: list[Line]
    solid: list[Line]
    """Closed and shaded: a building's body, or what blocks the space beneath a free roof."""
    true_to_shape: bool

    def at(self, share: float) -> tuple[Point, Point]:
        """The point above this fraction of the plan, and the outward normal there."""
        (left, top), (right, bottom) = self.surface[0], self.surface[-1]
        if left == right:
            return (left, top + (bottom - top) * share), (-1.0, 0.0)
        x = left + (right - left) * min(max(share, 0.0), 1.0)
        faces = [(a, b) for a, b in pairwise(self.surface) if a[0] < b[0] and a[0] - 1e-6 <= x <= b[0] + 1e-6]
        (x0, y0), (x1, y1) = faces[0]
        angle = sum(math.atan2(b[1] - a[1], b[0] - a[0]) for a, b in faces) / len(faces)
        return (x, y0 + (y1 - y0) * (x - x0) / (x1 - x0)), (math.sin(angle), -math.cos(angle))


def outline(geometry: Geometry, direction: str) -> Outline:
    """The roof's section.

    The rise is to scale. Columns are cut short, so that a high roof leaves room for its arrows.
    """
    shape = str(geometry.get("shape", "other"))
    if shape in UPRIGHT:
        return _upright(shape)
    lengthwise = direction == "along" and shape not in _ALIKE_ALL_ROUND
    depth, rise, eave = (
        size_of(geometry, name) for name in ("length" if lengthwise else "span", "rise", "eave_height")
    )
    measured = bool(depth) and (rise is not None or shape == "flat")
    pitch = rise / depth if depth and rise is not None else 0.0 if shape == "flat" else 0.15
    if shape not in FIXED_BY_DIMENSIONS:
        pitch = max(pitch, 0.1)
    width = max(min(_WIDTH, _MOST_RISE / pitch), 48.0) if pitch else _WIDTH
    height = min(pitch * width, _MOST_RISE)
    free = geometry.get("enclosure") == "free"
    lift = _MOST_EAVE if eave is None or not depth else min(_MOST_EAVE, max(eave / depth * width, 12.0 if eave else 0))

    def placed(line: Line) -> Line:
        turned = [(1 - x, y) for x, y in reversed(line)] if direction == "reverse" else line
        return [(CENTRE + (x - 0.5) * width, GROUND - lift - y * height) for x, y in turned]

    surface = placed([(0, 1), (1, 1)] if lengthwise else profile(shape, height / width))
    roof, thin = [surface], [placed([(0, 0), (1, 0)])] if lengthwise and height else []
    if shape == "hypar":
        thin = [placed([(0, 1), (1, 0)]), placed([(0, 0), (1, 1)]), placed([(0, 0), (0, 1)]), placed([(1, 0), (1, 1)])]
    elif shape == "open-ridge" and not lengthwise:
        roof = [placed([(0, 0), (0.46, 0.92)]), placed([(0.54, 0.92), (1, 0)])]
    left, right = surface[0], surface[-1]
    thin += [[end, (end[0], GROUND)] for end in (left, right)]
    solid = _blockage(geometry, direction, left[0], right[0], lift) if free else [[*surface, *_base(left[0], right[0])]]
    true = measured and shape in FIXED_BY_DIMENSIONS and pitch * width <= _MOST_RISE + 1e-6 and direction != "oblique"
    return Outline(surface, roof, thin, solid, true)


def size_of(geometry: Geometry, name: str) -> float | None:
    value = geometry.get(name)
    return float(value) if isinstance(value, int | float) and 0 <= value < math.inf else None


def profile(shape: str, pitch: float) -> Line:
    """The section in fractions of the span and of the rise. One above a half circle is a half circle, stretched."""
    rise = min(max(pitch, 1e-3), 0.5)
    known = building("arc" if shape == "dome" else shape, 1.0, 1.0, 0.0, rise)
    return [(x, z / rise) for x, z in known.section] if known else _PROFILES.get(shape, [(0, 0), (1, 0)])


def _base(left: float, right: float) -> Line:
    return [(right, GROUND), (left, GROUND)]


def _blockage(geometry: Geometry, direction: str, left: float, right: float, lift: float) -> list[Line]:
    share = size_of(geometry, "blockage")
    if not share:
        return []
    side, room = geometry.get("blocked_at"), (right - left) / 4
    start = left + 1.5 * room
    if side in ("low-eave", "high-eave") and direction in ("across", "reverse"):
        start = left if (side == "high-eave") == (direction == "across") else right - room
    top = GROUND - lift * min(share, 1.0)
    return [[(start, top), (start + room, top), *_base(start, start + room)]]


def _upright(shape: str) -> Outline:
    left, right, top = CENTRE - 10, CENTRE + (14 if shape in ("lattice", "cylinder") else -6), GROUND - 72
    body = [(left, top), (right, top), *_base(left, right)]
    web = [(right if step % 2 else left, top + 12 * step) for step in range(7)]
    thin, solid = ([web], []) if shape in ("lattice", "net") else ([], [body])
    return Outline([(left, top), (left, GROUND)], [[*body, body[0]]], thin, solid, False)
