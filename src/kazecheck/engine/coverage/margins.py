"""How one declared pressure, or one effect, stands to the required one."""

from collections.abc import Mapping, Sequence
from functools import cache, partial
from math import inf
from typing import NamedTuple

from kazecheck.engine.coverage.applied import Applied
from kazecheck.engine.declared.calculation import Row
from kazecheck.engine.facts import names
from kazecheck.engine.required.loads import RequiredLoad, ZonePressure, building_of
from kazecheck.expressions import Scope, Unknown, known
from kazecheck.expressions.values import SLACK

_STOREY_SAMPLES = 16


class Margin(NamedTuple):
    """Both values are pressures: an effect is given as the uniform one that would have it."""

    ratio: float
    declared: float
    required: float
    direction: str
    zone: str | None = None
    effect: str | None = None
    case: str | None = None
    doubt: Unknown | None = None
    """Set when a shortfall here would not be certain."""
    row: Row | None = None
    """Set when it is one row's alone."""


def by_ratio(margin: Margin) -> float:
    return margin.ratio


def enough_ratio(facts: Scope) -> float:
    """The least ratio that is no shortfall."""
    return 1 - names.TOLERANCE.sure(facts) - SLACK


class Gauge:
    """Measures declared pressures against one required load."""

    def __init__(
        self, required: RequiredLoad, facts: Scope, pressures: Mapping[Applied, float], scale: float = 1.0
    ) -> None:
        """`scale` is a factor on all that is required, as shielding is."""
        self.required, self.facts, self.pressures, self.scale = required, facts, pressures, scale
        self.enough = enough_ratio(facts)
        self.nothing = names.COEFFICIENT_TOLERANCE.sure(facts) * required.q * scale * (1 + SLACK)
        """The greatest difference of pressures that is none."""
        self._needed = cache(self._needed_at)

    def ratio(self, declared: float, required: float) -> float:
        """Declared over required, each with its sign, and never under 0."""
        return pressure_ratio(declared, required, self.nothing, self.enough)

    def margin(self, wanted: ZonePressure, rows: Sequence[Applied]) -> Margin:
        """How the best of some rows stands to a required pressure."""
        required = wanted.pressure * self.scale
        values = [self.pressure_for(each, wanted) for each in rows]
        declared = (max if required > 0 else min)(values, default=0.0)
        zone = wanted.coefficient
        return Margin(
            self.ratio(declared, required), declared, required, wanted.direction, zone.zone, None, zone.case, zone.doubt
        )

    def is_left_out(self, wanted: ZonePressure, rows: Sequence[Applied]) -> bool:
        """Whether a zone's only row of a sign is taken up by a more severe pressure, so that this one has none.

        A second row may have any excess, so that raising a pressure never takes a case's own row from it.
        """
        if len({each.row for each in rows if self.pressures[each] * wanted.pressure > 0}) != 1:
            return False
        size = abs(wanted.pressure)
        return any(
            (each.direction, each.place) == (wanted.direction, wanted.place)
            and each.pressure * wanted.pressure > 0
            and not each.coefficient.optional
            and each.coefficient.doubt is None
            and (abs(each.pressure) - size) * self.scale > self.nothing
            for each in self.required.pressures
        )

    def pressure_for(self, row: Applied, wanted: ZonePressure) -> float:
        """A row's pressure as it counts for a zone. Where that grows with height, it is taken up to the zone's own."""
        pressure = self.pressures[row]
        if not wanted.coefficient.entry.by_height or not self._reaches_top(row, wanted):
            return pressure
        return self._raised(row, wanted)

    def margins_by_height(self, wanted: ZonePressure, rows: Sequence[Applied]) -> list[Margin]:
        """For each height at which rows are given, how the best of them stands to the pressure there."""
        required, margins = wanted.pressure * self.scale, []
        for height in {each.row.height for each in rows} - {None} if wanted.coefficient.entry.by_height else ():
            here = [each for each in rows if each.row.height in (height, None)]
            needed = self._needed(wanted, height)
            declared = (max if needed > 0 else min)(self.pressures[each] for each in here)
            zone = wanted.coefficient
            if needed * required > 0:
                margins.append(
                    Margin(self.ratio(declared, needed), declared, needed, wanted.direction, zone.zone, None, zone.case)
                )
        return margins

    def row_ratio(self, row: Applied, wanted: ZonePressure) -> float:
        """How one row stands to a required pressure, at the row's own height."""
        by_height = wanted.coefficient.entry.by_height
        return self.ratio(
            self.pressures[row], self._needed(wanted, row.row.height) if by_height else wanted.pressure * self.scale
        )

    def _raised(self, row: Applied, wanted: ZonePressure) -> float:
        height = row.row.height
        if height is None and known(assumed := names.PART_HEIGHT.of(self.facts)):
            height = assumed
        return self.pressures[row] + wanted.pressure * self.scale - self._needed(wanted, height)

    def _reaches_top(self, row: Applied, wanted: ZonePressure) -> bool:
        """Whether a row can stand for the top of its wall. A piece of cladding stands for itself alone."""
        height = row.row.height
        return (
            self.required.local
            or height is None
            or height + self._half_storey(wanted, height) >= self._top(wanted) - SLACK
        )

    def _needed_at(self, wanted: ZonePressure, height: float | None) -> float:
        """The pressure for a row at a height. A frame may take the mean over the storey that has it in the middle."""
        at = partial(self._pressure_at, wanted)
        if self.required.local:
            return wanted.pressure * self.scale if height is None else at(height)
        if height is None or height >= self._top(wanted):
            return at(self._top(wanted))
        half = self._half_storey(wanted, height)
        samples = (height + half * ((2 * step + 1) / _STOREY_SAMPLES - 1) for step in range(_STOREY_SAMPLES))
        return min(at(height), sum(map(at, samples)) / _STOREY_SAMPLES)

    def _pressure_at(self, wanted: ZonePressure, height: float) -> float:
        value = wanted.coefficient.at_height(height)
        return (value * self.required.factor * self.required.q if known(value) else wanted.pressure) * self.scale

    def _half_storey(self, wanted: ZonePressure, height: float) -> float:
        return max(0.0, min(height, self._top(wanted) - height, names.TALLEST_STOREY.sure(self.facts) / 2))

    def _top(self, wanted: ZonePressure) -> float:
        """The height up to which a zone reaches, and no more than the one that its coefficient is given for."""
        height = wanted.coefficient.scope["Z"]
        height = height if isinstance(height, float) else inf
        if (
            wanted.coefficient.part == "wall"
            and wanted.direction in ("across", "reverse")
            and (building := building_of(self.facts))
        ):
            return min(height, building.section[0 if wanted.direction == "across" else -1][1])
        return height


def pressure_ratio(declared: float, required: float, nothing: float, enough: float) -> float:
    """Declared over required. A difference of no more than `nothing` does not show as a shortfall."""
    if abs(required) <= nothing:
        return inf
    ratio = declared / required
    return max(0.0, ratio) if ratio >= enough or abs(required - declared) > nothing else 1.0
