"""The facts of a load's velocity pressure that the engine provides.

`method.*` is as it should be for the declared speed and terrain, `own.*` follows the designer's own values, and
`statute.*` is the law's for the site.
"""

from kazecheck.base.language import Text
from kazecheck.base.spelling import fold
from kazecheck.engine.declared.calculation import WHOLE_ROOF
from kazecheck.engine.declared.load import DeclaredLoad
from kazecheck.engine.facts import names
from kazecheck.engine.required.pressure import PressureLevel, level_for, statutory_pressure
from kazecheck.expressions import ABSENT, Expression, Number, Scope, Unknown, known, lacking, same, unknown_among
from kazecheck.packs.shared import Provided

FACTS = Provided[DeclaredLoad]("review")


def _class_of_method(load: DeclaredLoad) -> str | Unknown:
    methods = load.context.library.facts.methods
    return next((load_class for load_class, name in methods.items() if name == load.method.pack.id), ABSENT)


def _statute(load: DeclaredLoad, level: PressureLevel, height: Number | None = None) -> Number:
    return statutory_pressure(load.context.library, load.scope, level, height)


def _stated(load: DeclaredLoad, ratio: Expression | None) -> Number:
    return ratio.number(Scope(load.method.pack.names.definitions, load.facts)) if ratio else ABSENT


def _period_ratio(load: DeclaredLoad) -> Number:
    """The method's speed over that of the law's return period, or why it is not known."""
    method, library = load.method.definition, load.context.library
    law = library.packs[library.facts.methods["frame"]].method
    if method.period_ratio:
        return _stated(load, method.period_ratio)
    if method.spec.own_map or not (method.return_period and law and law.return_period):
        return 1.0
    if same(method.return_period, law.return_period):
        return 1.0
    name = load.method.pack.spec.name
    gap = Text(
        f"{name.ja} の風速は V0 と再現期間が異なり、パックに換算比（period_ratio）がありません",
        f"The speed of {name.en} has another return period than V0, and its pack gives no `period_ratio`",
    )
    return Unknown(gaps=(gap,))


def _height_name(load: DeclaredLoad) -> Text | Unknown:
    pack, symbol = load.method.pack, load.method.symbols["height"]
    if names.MEAN_HEIGHT.name in pack.names.needs[symbol]:
        return load.context.library.facts.structure[names.MEAN_HEIGHT.name].label or ABSENT
    return pack.names.formulas[symbol].label or Text(symbol, symbol)


def _on_strip(load: DeclaredLoad, sign: int) -> Number:
    """The size of the designer's greatest pressure of one sign, in the strip's zone if it names one."""
    zone, written, rows = names.STRIP_ZONE.of(load.facts), names.STRIP_PRESSURE.of(load.facts), load.calculation.rows
    near = [row for row in rows if not known(zone) or fold(row.zone) in (fold(zone), WHOLE_ROOF)]
    if rows and not near:
        return lacking(names.STRIP_ZONE.name)
    pressures = [*map(load.pressure_of, near), *([written] if known(written) or not near else [])]
    unknown = unknown_among(pressures)
    return max(0.0, *(sign * pressure for pressure in pressures if known(pressure))) if unknown is None else unknown


FACTS.choice(
    "method.id", "method", "The pack that q is worked out by.", lambda load: load.method.pack.id, ("算定法", "method")
)
FACTS.flag(
    "method.statutory",
    "Whether the method is one of the law's own.",
    lambda load: load.method.pack.id in load.context.library.facts.methods.values(),
    ("法令の算定法", "statutory method"),
)
FACTS.choice(
    "method.for_class",
    "load-class",
    "The class of load that a statutory method is for.",
    _class_of_method,
    ("算定法の対象", "class of load that the method is for"),
)
FACTS.flag(
    "method.converts_period",
    "Whether it takes its speed to the declared return period.",
    lambda load: load.method.converts_period(),
    ("再現期間を換算", "converts the return period"),
)
FACTS.flag(
    "method.own_map",
    "Whether its speed comes from a map of its own.",
    lambda load: load.method.definition.spec.own_map,
    ("独自の風速マップ", "own speed map"),
)
FACTS.number(
    "method.averaging_time",
    "s",
    "The time over which its speed is averaged.",
    lambda load: load.method.definition.averaging_times[0],
    ("算定法の平均化時間", "method's averaging time"),
)
FACTS.number(
    "method.other_averaging_time",
    "s",
    "Another averaging time that its speed is said to have, or else its own.",
    lambda load: load.method.definition.averaging_times[-1],
)
FACTS.number(
    "method.return_period",
    "year",
    "The return period of its speed.",
    lambda load: load.method.definition.return_period or ABSENT,
    ("算定法の再現期間", "method's return period"),
)
FACTS.number(
    "method.averaging_ratio",
    "1",
    "Its speed over the 10-minute mean, if its pack states that.",
    lambda load: _stated(load, load.method.definition.averaging_ratio),
)
FACTS.number("method.period_ratio", "1", "Its speed over that of the law's return period.", _period_ratio)
FACTS.text("method.height_name", "What its reference height is called.", _height_name)
FACTS.text("method.disputed", "What is in doubt about it.", lambda load: load.method.definition.spec.disputed or ABSENT)
FACTS.number("method.speed", "m/s", "Its basic speed.", lambda load: load.method.correct_value("speed"))
FACTS.number("method.height", "m", "Its reference height.", lambda load: load.method.correct_value("height"))
FACTS.number(
    "method.floor", "m", "The height below which its q is constant.", lambda load: load.method.correct_value("floor")
)
FACTS.number("method.gust_factor", "1", "Its gust factor.", lambda load: load.method.correct_value("gust_factor"))
FACTS.flag("method.has_gust_factor", "Whether it has one.", lambda load: "gust_factor" in load.method.symbols)
FACTS.number("method.pressure", "N/m2", "Its q, with any shielding.", lambda load: load.method.correct_pressure)
FACTS.number(
    "method.pressure_at_declared_height",
    "N/m2",
    "Its q at the designer's reference height.",
    lambda load: load.method.correct_pressure_at(names.REFERENCE_HEIGHT.of(load.facts)),
)
FACTS.number(
    "method.pressure_at_test_height",
    "N/m2",
    "Its q at the height that the test is referred to.",
    lambda load: load.method.correct_pressure_at(names.TEST_HEIGHT.of(load.facts)),
)
FACTS.number(
    "own.pressure",
    "N/m2",
    "The designer's q, as written or as it follows from what is.",
    lambda load: load.method.own_pressure,
    ("設計者の速度圧", "designer's q"),
)
FACTS.choice(
    "own.level",
    "level",
    "Whether the designer's q holds the gust.",
    lambda load: load.method.own_level,
    ("速度圧の種別", "level of q"),
)
FACTS.flag(
    "own.at_test_height",
    "Whether a q with no height beside it is plainly the one at the test's height.",
    lambda load: load.method.symbols["height"] in load.calculation.implied_steps,
    ("速度圧は実験の基準高さのもの", "q is that at the test's height"),
)
FACTS.number("statute.gust_pressure", "N/m2", "The law's q with the gust factor.", lambda load: _statute(load, "gust"))
FACTS.number(
    "statute.mean_pressure",
    "N/m2",
    "The law's q without the gust factor.",
    lambda load: _statute(load, "mean"),
    ("屋根平均高さの平均速度圧", "mean q at the mean roof height"),
)
FACTS.number(
    "statute.mean_pressure_at_top",
    "N/m2",
    "The law's q without the gust factor, at the top height.",
    lambda load: _statute(load, "mean", names.TOP_HEIGHT.of(load.facts)),
    ("最高高さの平均速度圧", "mean q at the top height"),
)
FACTS.number(
    "statute.pressure_at_test_height",
    "N/m2",
    "The law's q for the load's source, at the height that the test is referred to.",
    lambda load: _statute(load, level_for(load.source_level), names.TEST_HEIGHT.of(load.facts)),
    ("実験の基準高さの速度圧", "q at the test's height"),
)
FACTS.number(
    "statute.speed",
    "m/s",
    "The speed that the law's q is worked out from.",
    lambda load: names.LAWFUL_SPEED.of(load.scope),
    ("必要な基準風速", "speed required"),
)
FACTS.number(
    "strip_push",
    "N/m2",
    "The designer's greatest pressure on the membrane strip.",
    lambda load: _on_strip(load, 1),
    ("最大の正圧", "greatest pressure"),
)
FACTS.number(
    "strip_suction",
    "N/m2",
    "The size of their greatest suction on it.",
    lambda load: _on_strip(load, -1),
    ("最大の負圧", "greatest suction"),
)
