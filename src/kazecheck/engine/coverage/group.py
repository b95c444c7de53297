"""The loads of one member that answer to one required load, and their margins against it."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from kazecheck.engine.coverage.applied import Applied, PressureOf, place_rows, pressures_of
from kazecheck.engine.coverage.basis import Basis
from kazecheck.engine.coverage.comparison import Selection, frame_margins, zone_margins
from kazecheck.engine.coverage.margins import Gauge, Margin, enough_ratio, pressure_ratio
from kazecheck.engine.declared.calculation import Row
from kazecheck.engine.declared.load import DeclaredLoad
from kazecheck.engine.facts import names
from kazecheck.engine.required.loads import ANY, RequiredLoad, ZonePressure
from kazecheck.engine.required.sources import further_loads, left_out
from kazecheck.expressions import Number, Unknown, known, lacking, unknown_among


class Margins(NamedTuple):
    found: list[Margin]
    unknown: Unknown | None = None
    """What keeps further ones from being worked out."""


class Group:
    def __init__(self, loads: list[DeclaredLoad], basis: Basis, rivals: Sequence["Group"] | None = None) -> None:
        """`rivals` are all the groups of the member, this one among them; by default it stands alone."""
        self.loads, self.basis, self._rivals = loads, basis, [self] if rivals is None else rivals
        self.leader = loads[0]
        self.facts = self.leader.scope
        shape = self.leader.calculation.shape if basis.own else names.SHAPE.sure(self.facts)
        self.directions = self.leader.context.library.facts.directions[shape]
        self.enough = enough_ratio(self.facts)
        self._margins: dict[PressureOf, Margins] = {}

    @property
    def is_own_test(self) -> bool:
        """Whether its numbers come from data that the designer gives, and not from a pack."""
        return self.basis.own and self.leader.calculation.source is None

    @cached_property
    def required(self) -> list[RequiredLoad]:
        """The source's load, and those of later sources for the directions that it leaves out."""
        if not self.basis.choices:
            return []
        main = self._best(self.basis.choices)
        if self.is_own_test:
            return [main]
        further = (
            further_loads(self.leader.walk, self.facts, each) for each in left_out(main, self.directions.checked)
        )
        return [main, *(self._best(choices) for choices in further if choices)]

    def _best(self, choices: list[RequiredLoad]) -> RequiredLoad:
        """Of sources that rank alike, the one that the rows cover best."""
        if len(choices) == 1 or not any(self.claims(each) for each in choices[0].directions):
            return choices[0]
        scores = [Group(self.loads, Basis([each], own=False)).least_ratio(each) for each in choices]
        return choices[scores.index(max(scores))]

    def least_ratio(self, only: RequiredLoad) -> float:
        """The least margin of the rows as written against one required load."""
        self.required = [only]
        return min((each.ratio for each in self.margins(DeclaredLoad.pressure_of).found), default=0.0)

    @cached_property
    def placed(self) -> dict[DeclaredLoad, dict[Row, list[Applied]]]:
        return {load: place_rows(load, self.required) for load in self.loads}

    @cached_property
    def applied(self) -> list[Applied]:
        return [each for rows in self.placed.values() for places in rows.values() for each in places]

    @cached_property
    def strays(self) -> list[tuple[DeclaredLoad, Row]]:
        """The rows that act on no zone that we know."""
        return [(load, row) for load, rows in self.placed.items() for row, places in rows.items() if not places]

    def claims(self, direction: str) -> bool:
        """Whether a row is written for a direction, or for all of them where the source has none."""
        return any(
            row.direction == direction or direction == ANY for load in self.loads for row in load.calculation.rows
        )

    @cached_property
    def touched(self) -> set[tuple[str, str]]:
        """The parts and directions for which it has rows."""
        strays = {(names.PART.sure(load.facts), row.direction or ANY) for load, row in self.strays}
        return strays | {(each.part, each.direction) for each in self.applied}

    @cached_property
    def elsewhere(self) -> set[tuple[str, str]]:
        """Those for which the member's other loads have."""
        return {key for group in self._rivals if group is not self for key in group.touched}

    def is_left_to_others(self, part: str, direction: str) -> bool:
        return not has_rows(self.touched, part, direction) and has_rows(self.elsewhere, part, direction)

    def is_reviewed(self, required: RequiredLoad, pressure: ZonePressure) -> bool:
        """Whether a required pressure is this group's to cover. What is left out as a whole is a matter of scope."""
        part, direction = pressure.coefficient.part, pressure.direction
        if direction in required.optional and not self.claims(direction):
            return False
        if len(self._rivals) > 1 and self.is_left_to_others(part, direction):
            return False
        if not has_rows(self.touched, part, ANY):
            return part == "roof" and self.is_frame
        return not self._net_only or pressure.coefficient.zone in self._net_only or part == "roof"

    @cached_property
    def is_frame(self) -> bool:
        return names.CARRIES_EFFECTS.sure(self.facts)

    @cached_property
    def _net_only(self) -> set[str]:
        """The zones of the walls, if they have nothing but a net value for the windward and leeward one."""
        walls = [each for each in self.applied if each.part == "wall"]
        return {each.zone.zone for each in walls if each.zone} if all(each.share != 1 for each in walls) else set()

    @cached_property
    def shielded(self) -> dict[str | None, list[Applied]]:
        """The rows that are reduced for shielding, by the wind that they are written for."""
        found: dict[str | None, list[Applied]] = {}
        for each in self.applied:
            if each.load.is_shielded(each.row):
                found.setdefault(each.row.written_direction, []).append(each)
        return found

    def is_sheltered(self, direction: str) -> bool:
        """Whether every wind that a direction stands for is shielded. One along the ridge always has its opposite."""
        winds = {direction, *(other for other, same in self.directions.same.items() if same == direction)}
        return direction != "along" and len(self.directions.checked) > 1 and winds <= self.shielded.keys()

    def margins(self, pressure_of: PressureOf) -> Margins:
        """How the rows stand to everything that is reviewed, with each row's pressure as `pressure_of` gives it."""
        if pressure_of not in self._margins:
            self._margins[pressure_of] = self._measure(pressure_of)
        return self._margins[pressure_of]

    def _measure(self, pressure_of: PressureOf) -> Margins:
        rows = [(load, row) for load in self.loads for row in load.calculation.rows]
        unknown = unknown_among([self.basis.unknown, *(pressure_of(load, row) for load, row in rows)])
        if not self.required or not rows or unknown is not None:
            return self._on_own_coefficients(rows, pressure_of, unknown)
        found = list(self._against_required(self.applied, pressure_of))
        if len(self._rivals) > 1 and any(each.ratio < self.enough for each in found):
            found = list(
                self._against_required([each for group in self._rivals for each in group.applied], pressure_of)
            )
        lacks = [
            lack
            for each in self.required
            for direction, lack in each.unknown.items()
            if (direction not in each.optional or self.claims(direction))
            and not self.is_left_to_others("roof", direction)
        ]
        if self.strays:
            found = [self._with_doubt(each, pressure_of) for each in found]
            if self.leader.calculation.source is None:
                found += self._on_own_coefficients(self.strays, pressure_of, None).found
        return Margins(found, unknown_among([*lacks, *self._unplaced_but_milder(pressure_of)]))

    def _against_required(self, rows: list[Applied], pressure_of: PressureOf) -> Iterator[Margin]:
        exposed = [each for each in rows if not each.load.is_shielded(each.row)]

        def in_the_open(load: DeclaredLoad, row: Row) -> Number:
            """A shielded row counts towards the other winds for no more than its lawful share."""
            pressure, most = pressure_of(load, row), load.required_pressure(row) if load.is_shielded(row) else None
            if most is None or not known(pressure):
                return pressure
            return min(pressure, most, key=abs) if known(most) else 0.0

        yield from self.compare(
            rows, in_the_open, lambda each: not (self.shielded and self.is_sheltered(each.direction))
        )
        for own in self.shielded.values():
            share = max(names.LAWFUL_SHIELDING.sure(each.load.scope) for each in own)

            def selected(pressure: ZonePressure, own: list[Applied] = own) -> bool:
                if self.is_sheltered(pressure.direction):
                    return pressure.direction == own[0].direction
                return any(each.is_for(pressure) for each in own)

            yield from self.compare([*own, *exposed], pressure_of, selected, share)

    def compare(
        self, rows: list[Applied], pressure_of: PressureOf, selected: Selection, scale: float = 1.0
    ) -> Iterator[Margin]:
        """The margins of some rows against the required pressures that are selected, and under review."""
        pressures = pressures_of(rows, pressure_of)
        measure = frame_margins if self.is_frame else zone_margins
        for required in self.required:

            def reviewed(pressure: ZonePressure, required: RequiredLoad = required) -> bool:
                return self.is_reviewed(required, pressure) and selected(pressure)

            yield from measure(Gauge(required, self.facts, pressures, scale), reviewed)

    def _with_doubt(self, margin: Margin, pressure_of: PressureOf) -> Margin:
        """The margin as uncertain, if a row whose zone we do not know might be what it lacks."""
        facing = (
            pressure_of(load, row)
            for load, row in self.strays
            if margin.direction in (row.direction or margin.direction, ANY)
        )
        might = any(
            margin.effect or (known(each) and each / margin.required >= self.enough)
            for each in facing
            if margin.required
        )
        return margin._replace(doubt=lacking(names.ROW_ZONE.name)) if might else margin

    def _unplaced_but_milder(self, pressure_of: PressureOf) -> Iterator[Unknown]:
        """A doubt for each row of an unknown zone that would fall short if it were meant for a zone that lacks its sign."""
        if self.is_frame or not self.strays:
            return
        main, pressures = self.required[0], pressures_of(self.applied, pressure_of)
        bare = [
            each
            for each in main.pressures
            if self.is_reviewed(main, each)
            and not any(row.is_for(each) and value * each.pressure > 0 for row, value in pressures.items())
        ]
        for load, row in self.strays:
            if known(pressure := pressure_of(load, row)) and any(
                0 < pressure / each.pressure < self.enough for each in bare if each.pressure
            ):
                yield lacking(names.ROW_ZONE.name)

    def _on_own_coefficients(
        self, rows: list[tuple[DeclaredLoad, Row]], pressure_of: PressureOf, unknown: Unknown | None
    ) -> Margins:
        """Where we hold no numbers: the designer's own coefficients on the law's pressure, so that q is still checked."""
        q = names.STATUTORY_PRESSURE.of(self.facts)
        pairs: list[tuple[Number, Number, Row | None]] = [
            (_or_unshielded(load, row, rows, pressure_of), load.lawful_pressure(row) * (row.value or 0.0), row)
            for load, row in rows
        ] or [(load.method.own_pressure, names.LAWFUL_PRESSURE.of(load.scope), None) for load in self.loads]
        loads = (load for group in self._rivals for load in group.loads)
        if rows and all(load.is_shielded(row) for load in loads for row in load.calculation.rows):
            pairs.append((names.LAWFUL_PRESSURE.of(self.facts), q, None))
        found = []
        for declared, required, row in pairs:
            if known(declared) and known(required) and known(q):
                nothing = names.COEFFICIENT_TOLERANCE.sure(self.facts) * q
                ratio = pressure_ratio(declared, required, nothing, self.enough)
                if row is None:
                    found.append(Margin(ratio, declared, required, ANY, effect="pressure"))
                else:
                    found.append(Margin(ratio, declared, required, row.direction or ANY, row.zone, row=row))
        return Margins(found, unknown_among([unknown, *(value for pair in pairs for value in pair[:2])]))


def _or_unshielded(
    load: DeclaredLoad, row: Row, rows: list[tuple[DeclaredLoad, Row]], pressure_of: PressureOf
) -> Number:
    """A row's pressure; for a shielded one, that of the same row without the shielding if it is greater."""
    own = pressure_of(load, row)
    if not known(own) or not load.is_shielded(row):
        return own
    twins = (
        pressure_of(its_load, other)
        for its_load, other in rows
        if (other.direction, other.zone, other.case) == (row.direction, row.zone, row.case)
        and not its_load.is_shielded(other)
    )
    return max([own, *(each for each in twins if known(each) and each * (row.value or 0.0) > 0)], key=abs)


def has_rows(touched: set[tuple[str, str]], part: str, direction: str) -> bool:
    """Whether some parts and directions take in a given one."""
    return any(each == part and (direction == ANY or wind in (direction, ANY)) for each, wind in touched)
