"""The facts of a load's rows as a whole that the engine provides."""

from collections.abc import Callable

from kazecheck.engine.declared.calculation import Row
from kazecheck.engine.declared.load import DeclaredLoad
from kazecheck.engine.facts import names
from kazecheck.expressions import ABSENT, Logical, Number, Unknown, known, lacking, unknown_among
from kazecheck.packs.shared import Provided

FACTS = Provided[DeclaredLoad]("review")


def _row_ratio(load: DeclaredLoad) -> Number:
    def required(row: Row) -> Number:
        # A coefficient that is the source's own but for rounding is taken as it is written.
        exact, written = load.matching.decisive(row).required, row.value
        alike = row.has_coefficient and written and known(exact) and abs(exact - written) <= load.matching.tolerance
        return load.lawful_pressure(row) * written if alike and written else load.required_pressure(row)

    pairs = ((load.pressure_of(row), required(row)) for row in load.calculation.rows)
    return min((own / right for own, right in pairs if known(own) and known(right) and right), default=ABSENT)


def net_coefficient(load: DeclaredLoad, row: Row) -> Number:
    """A row's net coefficient, as written or as it follows from its pressure."""
    return lacking(names.VELOCITY_PRESSURE.name) if row.value is None else row.value


def _extreme(
    pick: Callable[[list[float]], float], value_of: Callable[[DeclaredLoad, Row], Number]
) -> Callable[[DeclaredLoad], Number]:
    """How to pick one value from a load's rows. It is unknown if any row's is, or if there is no row."""

    def extreme(load: DeclaredLoad) -> Number:
        values = [value_of(load, row) for row in load.calculation.rows] or [lacking(names.ROW_VALUE.name)]
        unknown = unknown_among(values)
        return pick([each for each in values if known(each)]) if unknown is None else unknown

    return extreme


def _beyond_shielding(load: DeclaredLoad) -> Logical:
    direction = names.SHIELDED_DIRECTION.of(load.facts)
    if isinstance(direction, Unknown):
        return direction
    return direction == "any" or any(row.written_direction != direction for row in load.calculation.rows)


FACTS.number(
    "coefficients.ratio", "1", "The least of a row's pressure over what its own source gives for it.", _row_ratio
)
FACTS.flag(
    "coefficients.lack_height",
    "Whether a row whose value depends on its height gives none.",
    lambda load: any(
        row.height is None and any(cases[0].entry.by_height for cases in load.matching.zones.find(row))
        for row in load.calculation.rows
    ),
)
FACTS.number(
    "coefficients.count",
    "1",
    "How many rows the load has.",
    lambda load: float(len(load.calculation.rows)),
    ("風力係数の数", "coefficients declared"),
)
FACTS.number(
    "coefficients.pressures",
    "1",
    "How many of them give a pressure.",
    lambda load: float(sum(row.pressure is not None for row in load.calculation.rows)),
    ("風圧力の数", "pressures declared"),
)
FACTS.number(
    "coefficients.greatest",
    "1",
    "The greatest of the load's net coefficients, with its sign.",
    _extreme(max, net_coefficient),
    ("風力係数の最大値", "greatest coefficient"),
)
FACTS.number(
    "coefficients.least",
    "1",
    "The least of the load's net coefficients: that of its strongest suction.",
    _extreme(min, net_coefficient),
    ("風力係数の最小値", "least coefficient"),
)
FACTS.number(
    "coefficients.greatest_pressure",
    "N/m2",
    "The greatest of the load's pressures, with its sign, at allowable-stress level.",
    _extreme(max, DeclaredLoad.pressure_of),
    ("風圧力の最大値", "greatest pressure"),
)
FACTS.number(
    "coefficients.least_pressure",
    "N/m2",
    "The least of the load's pressures, at allowable-stress level: its strongest suction.",
    _extreme(min, DeclaredLoad.pressure_of),
    ("風圧力の最小値", "least pressure"),
)
FACTS.flag(
    "coefficients.beyond_shielding", "Whether a row is for another direction than the shielded one.", _beyond_shielding
)
