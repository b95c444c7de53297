"""One case on the whole building, seen from above a corner, with each zone tinted by its pressure.

In black and white the depth of the tint still gives the size, and hatching marks a positive pressure.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from statistics import fmean
from typing import NamedTuple

from kazecheck.mechanics import surfaces
from kazecheck.mechanics.surfaces import WHOLE, Building, Region
from kazecheck.reports.drawing.dimensions import LETTER_HEIGHT, LETTER_WIDTH, WIND_VECTORS, Label, wind_arrow
from kazecheck.reports.drawing.outlines import Geometry, Line, Point, size_of
from kazecheck.reports.drawing.panels import Zone

WIDTH = 200.0
_WIDEST, _TALLEST, _MARGIN = 164.0, 128.0, 5.0
_AZIMUTH, _ELEVATION = math.radians(40), math.radians(36)
_SUCTION, _PRESSURE, _FAINTEST = (58, 128, 200), (226, 96, 70), 0.1
_HATCH_SPACING = 4.5


class Patch(NamedTuple):
    outline: Line
    colour: str
    hatching: list[Line]
    short: bool = False


class Axonometric(NamedTuple):
    behind: list[Line]
    """A free roof's columns, and its plan on the ground."""
    patches: list[Patch]
    labels: list[Label]
    wind: Line
    """An arrow; empty where the wind has no one direction."""
    height: float


def colour(pressure: float, greatest: float) -> str:
    """Blue for suction and red for pressure, from nearly white at zero to full at `greatest`."""
    depth = _FAINTEST + (1 - _FAINTEST) * min(abs(pressure) / greatest, 1.0) if pressure else 0.0
    return "#" + "".join(f"{round(255 + (full - 255) * depth):02x}" for full in (_SUCTION, _PRESSURE)[pressure > 0])


def axonometric(geometry: Geometry, direction: str, zones: Sequence[Zone], greatest: float) -> Axonometric | None:
    """The view, or None if the building's faces are not known. Only the zones that have a place are tinted."""
    span, length, eave, rise = (size_of(geometry, name) for name in ("span", "length", "eave_height", "rise"))
    shape = str(geometry.get("shape"))
    body = surfaces.building(shape, span, length, eave, rise or 0.0) if span and length and eave is not None else None
    if body is None or (rise is None and shape != "flat"):
        return None
    # From its high eave a monopitch would be seen edge on.
    camera, free = _Camera(body, mirrored=shape == "monopitch"), geometry.get("enclosure") == "free"
    bare = [line for region in WHOLE.values() if region.surface == "roof" or not free for line in camera.seen(region)]
    patches, shown = [Patch(line, "#ffffff", []) for line in bare], []
    for zone in zones:
        if zone.regions and zone.required is not None:
            lines = [line for region in zone.regions for line in camera.seen(region)]
            tint = colour(zone.required, greatest)
            patches += [Patch(line, tint, _hatching(line) if zone.required > 0 else [], zone.short) for line in lines]
            shown.append((zone, lines))
    if direction not in WIND_VECTORS:
        # Narrow zones of cladding often share a value, and one figure serves them all.
        shown = list({(zone.required, zone.short): (zone, lines) for zone, lines in reversed(shown)}.values())
    behind = camera.supports() if free else []
    return Axonometric(behind, patches, list(_labels(shown)), camera.wind(direction), camera.height)


class _Camera:
    def __init__(self, body: Building, mirrored: bool) -> None:
        self.body, self.mirrored = body, mirrored
        ground = [(0.0, 0.0), (body.span, 0.0)]
        corners = [self._flat((x, y, z)) for x, z in (*body.section, *ground) for y in (0.0, body.length)]
        (left, right), (top, bottom) = ((min(axis), max(axis)) for axis in zip(*corners, strict=True))
        self.scale = min(_WIDEST / (right - left), _TALLEST / (bottom - top))
        self.origin = WIDTH / 2 - (left + right) / 2 * self.scale, 2 * _MARGIN - top * self.scale
        self.height = (bottom - top) * self.scale + 4 * _MARGIN

    def _flat(self, point: surfaces.Point) -> Point:
        x, y, z = point
        x = self.body.span - x if self.mirrored else x
        away = x * math.sin(_AZIMUTH) + y * math.cos(_AZIMUTH)
        return x * math.cos(_AZIMUTH) - y * math.sin(_AZIMUTH), -away * math.sin(_ELEVATION) - z * math.cos(_ELEVATION)

    def at(self, point: surfaces.Point) -> Point:
        across, down = self._flat(point)
        return self.origin[0] + across * self.scale, self.origin[1] + down * self.scale

    def seen(self, region: Region) -> list[Line]:
        """The outlines of a region's faces that are turned to us. The facets of a curved roof are joined."""
        faces = [[self.at(corner) for corner in face.polygon] for face in surfaces.faces(self.body, region)]
        runs = [list(run) for near, run in groupby(faces, lambda face: (_area(face) > 0) == self.mirrored) if near]
        if region.surface != "roof" or len(self.body.section) <= 3:
            return [face for run in runs for face in run]
        return [[run[0][0], *(face[1] for face in run), *(face[2] for face in run[::-1]), run[0][3]] for run in runs]

    def supports(self) -> list[Line]:
        """Lines from the roof's corners to the ground, and round the plan there."""
        (x0, z0), (x1, z1), length = self.body.section[0], self.body.section[-1], self.body.length
        corners = [(x0, 0.0, z0), (x1, 0.0, z1), (x1, length, z1), (x0, length, z0)]
        feet = [self.at((x, y, 0.0)) for x, y, _ in corners]
        edges = [[self.at((x, y, z)) for x, z in self.body.section] for y in (0.0, length)]
        return [[*feet, feet[0]], *([self.at(top), foot] for top, foot in zip(corners, feet, strict=True)), *edges]

    def wind(self, direction: str) -> Line:
        """An arrow that points at the windward side: on the ground if that side is near, else above the roof."""
        if direction not in WIND_VECTORS:
            return []
        (dx, dy), body = WIND_VECTORS[direction], self.body
        hidden = bool(dx) and (dx > 0) == self.mirrored
        height = body.section[0 if dx > 0 else -1][1] if hidden else 0.0
        x, y = body.span * (1 - dx) / 2, body.length * (1 - dy) / 2
        tail, tip = (self.at((x - dx * gap / self.scale, y - dy * gap / self.scale, height)) for gap in (30, 6))
        return wind_arrow(tail, tip)


def _area(outline: Line) -> float:
    """The signed area, which is negative for an outline that runs anticlockwise on the page."""
    return sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in pairwise([*outline, outline[0]])) / 2


def _hatching(outline: Line) -> list[Line]:
    """Upright lines that fill an outline."""
    left, right = min(x for x, _ in outline), max(x for x, _ in outline)
    lines: list[Line] = []
    for x in (
        step * _HATCH_SPACING for step in range(math.ceil(left / _HATCH_SPACING), math.ceil(right / _HATCH_SPACING))
    ):
        ends = _crossings(outline, x)
        lines += [[(x, top), (x, bottom)] for top, bottom in zip(ends[::2], ends[1::2], strict=True)]
    return lines


def _crossings(outline: Line, x: float) -> list[float]:
    edges = pairwise([*outline, outline[0]])
    return sorted(y0 + (y1 - y0) * (x - x0) / (x1 - x0) for (x0, y0), (x1, y1) in edges if (x0 <= x) != (x1 <= x))


def _labels(shown: Sequence[tuple[Zone, list[Line]]]) -> Iterator[Label]:
    """Each zone's pressure, on the largest of its faces where it covers no other figure. Small zones choose first."""
    taken: list[tuple[float, float, float]] = []
    for zone, lines in sorted(shown, key=lambda each: sum(abs(_area(line)) for line in each[1])):
        text = f"{round(zone.required or 0):+}".replace("+0", "0") + ("▼" if zone.short else "")
        half = (len(text) + 2) * LETTER_WIDTH / 2
        for x, y in (
            spot for line in sorted(lines, key=lambda line: -round(abs(_area(line)))) for spot in _spots(line)
        ):
            if all(abs(x - x0) > half + half0 or abs(y - y0) > LETTER_HEIGHT + 3 for x0, y0, half0 in taken):
                taken.append((x, y, half))
                yield Label((x, y + LETTER_HEIGHT / 3), text)
                break


def _spots(outline: Line) -> Iterator[Point]:
    """Points inside an outline, from its middle outwards."""
    left, right = min(x for x, _ in outline), max(x for x, _ in outline)
    for share in (0.5, 0.32, 0.68, 0.18, 0.82):
        if ends := _crossings(outline, x := left + (right - left) * share):
            yield x, fmean(ends[:2])
