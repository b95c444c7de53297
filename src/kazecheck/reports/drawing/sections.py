"""A figure for each panel: the roof's section, with its pressures or coefficients as arrows."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from kazecheck.mechanics.surfaces import Region
from kazecheck.record import Coefficient, DeclaredCoefficient, RequiredLoad
from kazecheck.reports.drawing.axonometric import Axonometric, axonometric
from kazecheck.reports.drawing.dimensions import Dimensions, chain
from kazecheck.reports.drawing.outlines import CENTRE, GROUND, UPRIGHT, Geometry, Line, Outline, Point, outline, size_of
from kazecheck.reports.drawing.panels import DOWNWIND, Panel, Zone, coefficient_panels, load_panels, telling_cases
from kazecheck.reports.drawing.plans import Plan, plans

_LONGEST, _GAP, _APART = 32.0, 2.0, 4.2
_WALLS_CUT = {"across": ("wall-x0", "wall-x1"), "reverse": ("wall-x1", "wall-x0"), "along": ("wall-y0", "wall-y1")}
"""The windward wall, then the leeward."""


class Arrow(NamedTuple):
    kind: str
    """`declared` or `required`."""
    shape: Line
    """Its outline, from the tip. A value too small for an arrow is a lozenge."""


class Figure(NamedTuple):
    panel: Panel
    outline: Outline
    arrows: list[Arrow]
    ticks: list[Line]
    """Where the zones part."""
    detached: bool
    """The zones do not follow one another downwind, so each is drawn as a piece of its own."""
    schematic: bool
    dimensions: Dimensions | None
    """The zones' lengths from the windward edge, where they are known."""
    view: Axonometric | None


class Drawing(NamedTuple):
    figures: list[Figure]
    top: float
    """Nothing is drawn above this, in any figure."""
    plans: list[Plan]
    """Where the zones lie that a section cannot show, if that is known."""
    greatest: float
    """The required pressure that takes the deepest tint."""
    in_pressures: bool
    """Whether the values are pressures, and not coefficients."""
    abridged: bool
    """Whether further cases pair the values drawn in other ways."""


def drawing(
    geometry: Geometry,
    required: Sequence[Coefficient],
    declared: Sequence[DeclaredCoefficient] = (),
    loads: Sequence[RequiredLoad] = (),
) -> Drawing:
    """All the figures of one load or one source, to one scale. They show `loads` if it has cases, else `required`."""
    winds = [wind for load in loads for wind in load.directions if wind.cases]
    found = load_panels(loads, declared) if winds else coefficient_panels(required, declared)
    zones = [zone for panel in found for zone in (*panel.zones, *panel.walls)]
    scale = _LONGEST / max([0.5, *(abs(value or 0) for zone in zones for value in (zone.required, zone.declared))])
    greatest = max([1.0, *(abs(zone.required or 0) for zone in zones)])
    figures = [_figure(panel, geometry, scale, greatest) for panel in found]
    lines = [line for each in figures for line in (*each.outline.roof, *each.outline.thin)]
    lines += [arrow.shape for each in figures for arrow in each.arrows]
    top = min([GROUND - 44, *(y for line in lines for _, y in line)]) - 3
    abridged = any(len(telling_cases(wind)) < len(wind.cases) for wind in winds)
    return Drawing(figures, top, plans(geometry, found), greatest, bool(winds), abridged)


def _figure(panel: Panel, geometry: Geometry, scale: float, greatest: float) -> Figure:
    count = len(panel.zones)
    spans = [zone.extent for zone in panel.zones if zone.extent]
    bounded = len(spans) == count and all(a[1] <= b[0] + 1e-6 for a, b in pairwise(spans))
    names = {zone.name for zone in panel.zones}
    whole = count == 1 and names <= {"overall", "all"}
    placed = all(zone.regions for zone in panel.zones)
    # Without boundaries, a section shows only the order of the zones: that of their names, or of the source's table.
    in_order = names <= {*DOWNWIND} or (panel.direction != "any" and panel.zones[0].required is not None)
    downwind = bounded or whole or (in_order and not placed)
    detached = panel.part != "roof" or not downwind or (geometry.get("shape") in UPRIGHT and count > 1)
    section = _pieces(count) if detached else outline(geometry, panel.direction)
    if detached or not bounded:
        spans = [(index / count, (index + 1) / count) for index in range(count)]
    arrows = [
        arrow
        for zone, (start, end) in zip(panel.zones, spans, strict=True)
        for arrow in _arrows(zone, *section.at((start + end) / 2), scale)
    ]
    arrows += [] if detached else _wall_arrows(panel, section, scale)
    edges = [] if detached else sorted({round(edge, 6) for span in spans for edge in span if 1e-6 < edge < 1 - 1e-6})
    ticks = [[_moved(*section.at(edge), -5), _moved(*section.at(edge), 5)] for edge in edges]
    exact = placed if detached else section.true_to_shape and (bounded or whole)
    depth = size_of(geometry, "length" if panel.direction == "along" else "span")
    left, right = ((end[0], GROUND + 12) for end in (section.surface[0], section.surface[-1]))
    dimensions = chain(left, right, depth, edges) if exact and depth and not detached else None
    view = axonometric(geometry, panel.direction, [*panel.zones, *panel.walls], greatest) if placed else None
    return Figure(panel, section, arrows, ticks, detached, not exact, dimensions, view)


def _wall_arrows(panel: Panel, section: Outline, scale: float) -> list[Arrow]:
    """Those on the two walls that the section cuts, each for the zone in the middle of its wall."""
    arrows = []
    ends = (section.surface[0], -1.0), (section.surface[-1], 1.0)
    for wall, ((x, y), outward) in zip(_WALLS_CUT.get(panel.direction, ()), ends, strict=False):
        middle = (zone for zone in panel.walls for region in zone.regions or () if _holds_middle(region, wall))
        if (zone := next(middle, None)) and y < GROUND:
            arrows += _arrows(zone, (x, (y + GROUND) / 2), (outward, 0.0), scale)
    return arrows


def _holds_middle(region: Region, wall: str) -> bool:
    start, end = region.y if wall.startswith("wall-x") else region.x
    return region.surface == wall and start <= 0.5 <= end


def _pieces(count: int) -> Outline:
    """An outline in separate pieces, each over its own column in the table beneath the figure."""
    left, width, level = CENTRE - 64, 160 / count, GROUND - 4
    roof = [[(left + width * (index + 0.1), level), (left + width * (index + 0.9), level)] for index in range(count)]
    return Outline([(left, level), (left + 160, level)], roof, [], [], False)


def _arrows(zone: Zone, foot: Point, normal: Point, scale: float) -> list[Arrow]:
    pair = (("declared", zone.declared), ("required", zone.required))
    values = [(kind, value) for kind, value in pair if value is not None]
    offsets = (-_APART, _APART) if len(values) == 2 else (0.0,) * len(values)
    return [
        Arrow(kind, _arrow(_moved(foot, (-normal[1], normal[0]), offset), normal, value * scale))
        for (kind, value), offset in zip(values, offsets, strict=True)
    ]


def _arrow(foot: Point, normal: Point, length: float) -> Line:
    """A positive value presses on the face; a negative one pulls away from it."""
    size = abs(length)
    if size < 0.2:
        size, half = 4.0, [(0.0, 0.0), (2.0, 2.0), (4.0, 0.0)]
    else:
        size = max(size, 3.5)
        head = min(5.0, size)
        half = [(0.0, 0.0), (head, 3.4), (head, 1.3), (size, 1.3)]
    across = (-normal[1], normal[0])
    return [
        _moved(_moved(foot, normal, _GAP + (back if length > 0 else size - back)), across, side)
        for back, side in [*half, *((back, -side) for back, side in reversed(half[1:]))]
    ]


def _moved(point: Point, direction: Point, distance: float) -> Point:
    return point[0] + direction[0] * distance, point[1] + direction[1] * distance


def points(line: Line) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in line)
