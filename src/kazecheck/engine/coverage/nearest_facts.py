"""The facts that hold coefficients which cannot be looked up against those of the nearest source that can."""

from collections.abc import Callable, Iterator
from statistics import fmean
from typing import NamedTuple

from kazecheck.engine.coverage.ranges import Coverage
from kazecheck.engine.declared.load import DeclaredLoad
from kazecheck.engine.facts import names
from kazecheck.engine.flowchart.walk import Walk, walk
from kazecheck.engine.required.loads import RequiredLoad
from kazecheck.engine.required.sources import load_from
from kazecheck.expressions import ABSENT, Number, Unknown, known
from kazecheck.packs.shared import Provided

FACTS = Provided[Coverage]("coverage")
Size = Callable[[float], float]


class Nearest(NamedTuple):
    source: str
    shape: str
    zones: list[list[float]]
    """The pressures that each zone takes, over the load's directions and all cases."""


def _walks(load: DeclaredLoad) -> Iterator[Walk]:
    yield load.walk
    flowchart = load.context.library.flowchart
    shape = flowchart.plainest_roof if names.HAS_ROOF.sure(load.facts) else flowchart.plainest_screen
    yield walk(load.context, load.facts.having({names.SHAPE.name: shape, names.SLOPE.name: 0.0}))


def _nearest(load: DeclaredLoad) -> Nearest | None:
    """The flowchart's first shipped source that has numbers for the shape, or else for the plainest one."""
    part, winds = names.PART.sure(load.facts), {row.direction for row in load.calculation.rows}
    for its_walk in _walks(load):
        for name, candidate in its_walk.candidates.items():
            is_held = candidate.status == "admissible" and not load.context.library.added_to(candidate.pack)
            required = load_from(candidate, load.scope) if is_held else None
            pressures = required.pressures if isinstance(required, RequiredLoad) else ()
            of_part = [each for each in pressures if each.coefficient.part == part]
            zones: dict[str, list[float]] = {}
            for each in [each for each in of_part if each.direction in winds] or of_part:
                zones.setdefault(each.coefficient.zone, []).append(each.pressure)
            if zones:
                return Nearest(name, candidate.subject.shape, list(zones.values()))
    return None


def _named(read: Callable[[Nearest], str]) -> Callable[[Coverage], str | Unknown]:
    return lambda coverage: read(nearest) if (nearest := _nearest(coverage.load)) else ABSENT


def _typical(size: Size) -> Callable[[Coverage], Number]:
    # The mean over the zones, since a test need not part the roof where the source has its local peaks.
    def typical(coverage: Coverage) -> Number:
        nearest = _nearest(coverage.load)
        return fmean(max(map(size, zone)) for zone in nearest.zones) if nearest else ABSENT

    return typical


def _measured(load: DeclaredLoad) -> list[float]:
    """A load's pressures on the law's q, so that a wrong q is not blamed on the coefficients too."""
    q = names.STATUTORY_PRESSURE.of(load.scope) * names.COEFFICIENT_CORRECTION.of(load.scope)
    pressures = (load.pressure_of(row) if row.value is None else q * row.value for row in load.calculation.rows)
    return [each for each in pressures if known(each)]


def _member_suction(coverage: Coverage) -> Number:
    pressures = (each for load in coverage.main.member.loads for each in _measured(load))
    return max(map(_suction, pressures), default=ABSENT)


def _suction(pressure: float) -> float:
    return max(0.0, -pressure)


FACTS.choice(
    "nearest.source",
    "source",
    "The first shipped source that has numbers for the shape, or else for the plainest one.",
    _named(lambda nearest: nearest.source),
)
FACTS.choice("nearest.shape", "shape", "The shape that they are for.", _named(lambda nearest: nearest.shape))
FACTS.number("nearest.pressure", "N/m2", "The mean over its zones of each one's greatest pressure.", _typical(abs))
FACTS.number("nearest.suction", "N/m2", "The mean over its zones of each one's greatest suction.", _typical(_suction))
FACTS.number(
    "measured.pressure",
    "N/m2",
    "The size of the load's greatest pressure, on the law's q.",
    lambda coverage: max(map(abs, _measured(coverage.load)), default=ABSENT),
)
FACTS.number("measured.suction", "N/m2", "The greatest suction among all the loads of its member.", _member_suction)
