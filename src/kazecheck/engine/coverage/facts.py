"""The facts that say whether a load is covered, and by how much."""

from collections.abc import Callable, Sequence

from kazecheck.engine.coverage.applied import pressures_of
from kazecheck.engine.coverage.margins import Gauge, Margin
from kazecheck.engine.coverage.ranges import Coverage
from kazecheck.engine.declared.calculation import Row
from kazecheck.engine.declared.load import DeclaredLoad
from kazecheck.engine.required.loads import ANY
from kazecheck.expressions import ABSENT, Logical, Number, Unknown, unknown_among
from kazecheck.packs.shared import Provided

LOAD = Provided[Coverage]("coverage")
SUBMISSION = Provided[Sequence[Coverage]]("submission")


def _or_absent(value: float | None) -> Number:
    return ABSENT if value is None else value


def _of_worst(read: Callable[[Margin], float]) -> Callable[[Coverage], Number]:
    return lambda coverage: read(coverage.shown.worst) if coverage.shown.worst else ABSENT


def _place(coverage: Coverage) -> str | Unknown:
    context, worst = coverage.load.context, coverage.shown.worst
    if worst is None:
        return ABSENT
    words = [context.word("direction", worst.direction)] if worst.direction != ANY else []
    words.append(context.word("effect", worst.effect) if worst.effect else context.word("zone", worst.zone or ""))
    return context.phrase("separator").join(words)


def _required_source(coverage: Coverage) -> str | Unknown:
    required = coverage.shown.group.required
    return required[0].source.id if required and coverage.load.calculation.source else ABSENT


def _leads(coverage: Coverage) -> bool:
    return bool(coverage.load.calculation.rows) and (
        coverage.shown.load is coverage.shown.group.leader or bool(coverage.gaps)
    )


def _any(results: list[Logical]) -> Logical:
    unknown = unknown_among(results)
    return True if any(each is True for each in results) else False if unknown is None else unknown


LOAD.flag(
    "load.short",
    "Whether the load falls short of the required one beyond rounding, even where the site is at its mildest.",
    lambda coverage: coverage.short,
    ("必要な荷重に不足", "the load falls short"),
)
LOAD.flag(
    "load.short_if_right",
    "Whether it still would with every step put right, so that its source or its cases are at fault.",
    lambda coverage: coverage.short_if_right,
    ("計算を正しても不足", "it falls short with its steps put right"),
)
LOAD.flag(
    "load.covered",
    "True if it is enough over the whole range of each open input, false if it never is, and else unknown.",
    lambda coverage: coverage.covered,
    ("必要な荷重を満たす", "the load is covered"),
)
LOAD.flag(
    "load.checked",
    "Whether its coefficients were held against numbers that we have.",
    lambda coverage: coverage.checked,
    ("収録した数値と照合済み", "held against our numbers"),
)
LOAD.flag(
    "load.by_judgement",
    "Whether its own source is the required one only by the designer's justification.",
    lambda coverage: any(each.judgement.group.basis.by_judgement for each in coverage.scenarios),
    ("採用理由による", "rests on the justification"),
)
LOAD.choice("load.required_source", "source", "The source whose load is required.", _required_source)
LOAD.number(
    "load.ratio",
    "1",
    "The least of declared over required.",
    lambda coverage: _or_absent(coverage.shown.ratio),
    ("設計値／必要値", "declared / required"),
)
LOAD.number(
    "load.greatest_ratio",
    "1",
    "The greatest that it can be, where the verdict turns on an open input.",
    lambda coverage: coverage.ratio_range[1] if coverage.ratio_range else ABSENT,
)
LOAD.number(
    "load.recommended_ratio",
    "1",
    "The ratio to the recommended source's load.",
    lambda coverage: _or_absent(coverage.shown.recommended[0]),
)
LOAD.flag(
    "load.covers_recommended",
    "Whether the recommended source's load is known to be covered too.",
    lambda coverage: all(each.judgement.recommended[1] for each in coverage.scenarios),
    ("推奨する出典の荷重も満たす", "it covers the recommended source too"),
)
LOAD.text("shortfall.place", "The direction, and the zone or effect, that has the least ratio.", _place)
LOAD.number("shortfall.declared", "N/m2", "The declared pressure there.", _of_worst(lambda worst: worst.declared))
LOAD.number("shortfall.required", "N/m2", "The required one.", _of_worst(lambda worst: worst.required))
LOAD.flag(
    "shortfall.by_rounding",
    "Whether the load falls short only through rounding by hand.",
    lambda coverage: coverage.shown.by_rounding,
    ("丸めによる不足", "short by rounding alone"),
)
LOAD.number(
    "pool.ratio_alone",
    "1",
    "The ratio of the cases that it writes, if they fall short and only another load of the member makes up for them.",
    lambda coverage: coverage.shown.made_up.ratio if coverage.shown.made_up else ABSENT,
    ("この荷重だけの設計値／必要値", "declared / required, by itself"),
)
LOAD.flag(
    "pool.listed",
    "Whether we hold the list of cases for the load.",
    lambda coverage: bool(coverage.shown.group.required) or coverage.short_if_right is True,
    ("荷重ケースが既知", "cases are known"),
)
LOAD.flag(
    "pool.leads",
    "Whether it reports what the member's loads leave out: the first of them, or of a direction.",
    _leads,
    ("部材の最初の荷重", "first load of its member"),
)

SUBMISSION.flag(
    "loads.short",
    "Whether any load falls short, or there is none.",
    lambda loads: _any([each.short for each in loads] or [True]),
    ("必要な荷重に不足", "a load falls short"),
)
SUBMISSION.flag(
    "loads.covered",
    "Whether there are loads, and each is covered throughout.",
    lambda loads: bool(loads) and all(each.covered is True for each in loads),
    ("必要な荷重を満たす", "the loads are covered"),
)


def _is_placed(item: tuple[Coverage, Row]) -> bool:
    judgement, row = item[0].shown, item[1]
    winds = [direction for each in judgement.group.required for direction in each.directions]
    return any(each.faces(wind) for each in judgement.group.placed[judgement.load][row] for wind in winds)


def _is_in_shortfall(item: tuple[Coverage, Row]) -> bool:
    judgement, row = item[0].shown, item[1]
    margins = judgement.margins(DeclaredLoad.pressure_of)
    short = {each.direction for each in margins.found if each.ratio < judgement.group.enough}
    places = judgement.group.placed[judgement.load][row]
    if short and places and not any(each.faces(direction) for each in places for direction in short):
        return False
    pressures = pressures_of(places, DeclaredLoad.pressure_of)
    gauges = (Gauge(required, judgement.group.facts, pressures) for required in judgement.group.required)
    ratios = [
        gauge.row_ratio(each, wanted)
        for gauge in gauges
        for wanted in gauge.required.pressures
        for each in pressures
        if each.zone is wanted.coefficient and each.faces(wanted.direction) and each.zone.entry.by_height
    ]
    return not ratios or min(ratios) < judgement.group.enough


ROW = Provided[tuple[Coverage, Row]]("coefficient")
ROW.flag("coefficient.placed", "Whether it acts on a zone and in a direction for which a load is required.", _is_placed)
ROW.flag(
    "coefficient.short",
    "False if the load falls short only in other directions, or if the row is enough for its own storey.",
    _is_in_shortfall,
    ("この風向で不足", "short in this direction"),
)
