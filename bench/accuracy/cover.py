"""Whether declared pressures cover the required ones. Rows here are `Coefficient`s whose value is a pressure.

The docs leave a little room, such as which row is a case's own. So there are two readings: a load is surely covered if
the `strict` one says so, and surely short if even the other does not.
"""

from collections import defaultdict
from itertools import pairwise, product
from typing import NamedTuple

from .design import Coefficient, Roof
from .placing import WINDS, areas, load_cases, overlap, section

TOLERANCE, COEFFICIENT_TOLERANCE = 0.005, 0.005
_PIECES = 16
_PLACED = {
    "jp-1454": "flat gable trough monopitch arc",
    "aij-2015": "flat gable trough monopitch",
    "asce-7-05": "flat gable trough monopitch",
    "as-nzs-1170.2-2011": "flat gable trough monopitch",
}


class Table(NamedTuple):
    source: str
    """Whose zones the rows name."""
    rows: list[Coefficient]


class Demand(NamedTuple):
    roof: Roof
    member: str
    q: float
    table: Table

    def reached(self, declared, required):
        slack = max(TOLERANCE * abs(required), COEFFICIENT_TOLERANCE * self.q) + 1e-9
        return abs(required) <= slack or declared * required / abs(required) >= abs(required) - slack


def covers(demand, declared, strict):
    if not strict:
        # A zone that is written under one label alone may be meant for the other cases too.
        declared = declared._replace(rows=[row._replace(case=None, internal=None) for row in declared.rows])
    if demand.table.source == declared.source and _has_own_rows(demand, demand.table.rows, declared.rows, strict):
        return True
    placed = all(_is_placed(demand.roof, each.source) for each in (demand.table, declared))
    if demand.member in ("frame", "cable") and placed:
        return _cases_are_covered(demand, declared, strict)
    if demand.member == "membrane" and placed and not strict and _cases_are_covered(demand, declared, strict):
        return True
    return all(_named_zone_is_covered(demand, row, declared, strict) for row in demand.table.rows)


def _is_placed(roof, source):
    return roof.shape in _PLACED.get(source, "").split() and not _is_partly_placed(roof, source)


def _is_partly_placed(roof, source):
    """Whether some of its zones have a place and others none, so that one direction's rows may bound another's."""
    cantilevered = source == "as-nzs-1170.2-2011" and roof.more.get("grandstand") and roof.slope < 7
    return cantilevered or "bays" in roof.more


def _tie(row):
    return None if row.case in ("max", "min") else row.case, row.internal


def _has_own_rows(demand, required, declared, strict):
    """Strictly, no row serves twice. The severest requirement chooses first, and takes the mildest row that will do."""
    left = sorted(declared, key=lambda row: abs(row.value))
    for cell in sorted(required, key=lambda row: -abs(row.value)):
        own = [
            row
            for row in left
            if (row.zone, row.direction or cell.direction) == (cell.zone, cell.direction)
            and _tie(row) in ((None, None), _tie(cell), (None, cell.internal), (_tie(cell)[0], None))
            and demand.reached(row.value, cell.value)
        ]
        if not own and (strict or not demand.reached(0, cell.value)):
            return False
        if strict:
            left.remove(own[0])
    return True


def _named_zone_is_covered(demand, cell, declared, strict):
    if demand.reached(0, cell.value):
        return not strict or demand.member not in ("frame", "cable")
    alike = [row for row in declared.rows if row.value * cell.value > 0]
    own = [row for row in alike if row.zone in (cell.zone, "all")]
    if demand.member in ("frame", "cable"):
        by_name = demand.table.source == declared.source and not _is_partly_placed(demand.roof, declared.source)
        candidates = own if by_name else alike
        return not strict and any(demand.reached(row.value, cell.value) for row in candidates)
    if demand.table.source != declared.source:
        reaching = [demand.reached(row.value, cell.value) for row in alike]
        return bool(alike) and all(reaching) if strict else any(reaching) or _is_outweighed(demand, cell, declared)
    if strict:
        own = [row for row in own if row.direction in (None, cell.direction)]
        counts = [sum(row.zone == cell.zone for row in table.rows) for table in (declared, demand.table)]
        if not own and counts[0] >= counts[1]:
            return False  # Its row is there, with the wrong sign.
    # Where a zone has no row of its own, the worst zone's stands for it.
    if any(demand.reached(row.value, cell.value) for row in own or alike):
        return True
    return not (alike if strict else own) and _is_outweighed(demand, cell, declared)


def _is_outweighed(demand, cell, declared):
    """Roofing and fixings may leave out a downward pressure that is smaller than their suction."""
    return demand.member in ("roofing", "fixing") and 0 < cell.value < -min(row.value for row in declared.rows)


def _cases_are_covered(demand, declared, strict):
    roof, required = demand.roof, demand.table
    statics = Statics(roof, required, declared)
    bounds = statics.envelope(declared, or_milder=not strict)
    for wind in WINDS:
        for case in load_cases(roof, required.rows, wind):
            for values in product(*case.values()):
                pressures = dict(zip(case, values, strict=True))
                if (
                    not strict
                    and required.source == declared.source
                    and _is_declared(demand, pressures, declared, wind)
                ):
                    continue
                effects, sizes = statics.of_case(required.source, wind, pressures)
                for key, value in effects.items():
                    slack = TOLERANCE * abs(value) + 1e-6
                    slack += 0 if strict else COEFFICIENT_TOLERANCE * demand.q * sizes[key]
                    if abs(value) - slack > bounds[key, value > 0]:
                        return False
    return True


def _is_declared(demand, pressures, declared, wind):
    return any(
        all(
            any(demand.reached(value, pressure) for value in (0, *case.get(zone, ())))
            for zone, pressure in pressures.items()
        )
        for case in load_cases(demand.roof, declared.rows, wind)
    )


class Statics:
    """The pressure at each spot, the forces and moment on each strip across the building, and the force along it."""

    def __init__(self, roof, *tables):
        self._roof, self._points = roof, section(roof, _PIECES)
        found = [
            area
            for table in tables
            for wind in WINDS
            for zone in {zone for case in load_cases(roof, table.rows, wind) for zone in case}
            for area in areas(roof, table.source, zone, wind)
        ]
        self._across, self._along = (
            [sum(pair) / 2 for pair in pairwise(sorted({0, 1, *(round(end, 9) for each in extents for end in each)}))]
            for extents in ([area.across for area in found], [area.along for area in found])
        )

    def _unit(self, source, zone, wind):
        """The effects of a unit pressure on a zone."""
        effects = defaultdict(float)
        for area in areas(self._roof, source, zone, wind):
            strips = [y for y in self._along if area.along[0] < y < area.along[1]]
            spots = [x for x in self._across if area.across[0] < x < area.across[1]]
            effects.update({(area.surface, x, y): 1.0 for x in spots for y in strips})
            if area.surface in ("front", "back"):
                effects["along"] += (1 if area.surface == "front" else -1) * (area.across[1] - area.across[0])
            for (x0, z0), (x1, z1), share in self._edges(area):
                right, down = (z1 - z0) * share, (x1 - x0) * share
                moment = right * (z0 + z1) / 2 + down * (x0 + x1 - self._roof.span) / 2
                for y, (name, value) in product(strips, (("right", right), ("down", down), ("moment", moment))):
                    effects[name, y] += value
        return effects

    def _edges(self, area):
        """The loaded pieces of the section, clockwise, each with the share of it that is loaded."""
        first, last = self._points[0], self._points[-1]
        if area.surface == "roof":
            pieces = enumerate(pairwise(self._points))
            return [(*ends, overlap((at / _PIECES, (at + 1) / _PIECES), area.across) * _PIECES) for at, ends in pieces]
        return {"left": [((first[0], 0), first, 1)], "right": [(last, (last[0], 0), 1)]}.get(area.surface, [])

    def of_case(self, source, wind, pressures):
        """The effects of one case, and what each would be if a unit pressure everywhere added to it."""
        effects, sizes = defaultdict(float), defaultdict(float)
        for zone, pressure in pressures.items():
            for key, unit in self._unit(source, zone, wind).items():
                effects[key] += pressure * unit
                sizes[key] += abs(unit)
        return effects, sizes

    def envelope(self, table, or_milder=False):
        """The greatest size of each effect over all cases, by (effect, whether it is positive).

        With `or_milder` a row also stands for any milder pressure, since raising one may never worsen a verdict.
        """
        bounds = defaultdict(float)
        for wind in WINDS:
            for case in load_cases(self._roof, table.rows, wind):
                totals = defaultdict(float)
                for zone, written in case.items():
                    values = [*written, 0.0] if or_milder else written
                    for key, unit in self._unit(table.source, zone, wind).items():
                        totals[key, True] += max(value * unit for value in values)
                        totals[key, False] += max(-value * unit for value in values)
                bounds.update({key: max(bounds[key], total) for key, total in totals.items()})
        return bounds

    def spots_are_bounded(self, required, declared):
        """Whether no spot's pressure falls short by more than the tolerance."""
        bounds = self.envelope(declared)
        spots = {key: size for key, size in self.envelope(required).items() if len(key[0]) == 3}
        return all(bounds[key] >= size * (1 - TOLERANCE) - 1 for key, size in spots.items())
