"""The facts of a load's source that the engine provides."""

from collections.abc import Iterable

from kazecheck.engine.declared.load import DeclaredLoad
from kazecheck.engine.facts import names, traces
from kazecheck.engine.flowchart.recording import cautions, reasons
from kazecheck.engine.required.loads import ANY
from kazecheck.engine.required.sources import first_with, is_binding
from kazecheck.expressions import ABSENT, Logical, Number, Unknown, lacking, unknown_among
from kazecheck.packs.shared import Provided

FACTS = Provided[DeclaredLoad]("review")
_NO_SOURCE = lacking(names.SOURCE.name)


def _listed(load: DeclaredLoad, parts: Iterable[str]) -> str | Unknown:
    """A list of names, or no value if it is empty, so that rules can test it with `given`."""
    return load.context.listing(dict.fromkeys(parts)) or ABSENT


def _source_names(load: DeclaredLoad, sources: Iterable[str]) -> str | Unknown:
    return _listed(load, (load.context.word("source", name) for name in sources))


def source_status(load: DeclaredLoad) -> str | Unknown:
    """The status of the source as the designer used it."""
    if load.candidate is None:
        return "no-data" if load.calculation.source_id else _NO_SOURCE
    undecided = load.candidate.undecided() if load.candidate.status == "undetermined" else None
    return load.candidate.status if undecided is None else undecided


def _tier(load: DeclaredLoad) -> Number:
    source = load.calculation.source
    if load.calculation.source_id is None:
        return _NO_SOURCE
    return float(source.spec.tier or 0 if source else load.context.library.flowchart.published_tests_tier)


def _cautioned(load: DeclaredLoad) -> Logical:
    if (candidate := load.candidate) is None:
        return False
    results = [each.when.holds(candidate.scope) for provision in candidate.holding() for each in provision.cautions]
    unknown = unknown_among(results)
    return True if any(result is True for result in results) else False if unknown is None else unknown


def _fills_in(load: DeclaredLoad) -> bool:
    """Whether the load is only for directions that the recommended sources lack, and from the next source that has them."""
    walk, directions = load.walk_as_taken, {row.direction or ANY for row in load.calculation.rows}
    lacked = all(directions <= set(walk.candidates[name].uncovered) for name in walk.route.recommended)
    due = ([each.pack for each in first_with(walk, direction)] for direction in directions)
    return bool(directions) and lacked and all(load.calculation.source in packs for packs in due)


def passes_over(load: DeclaredLoad) -> Logical:
    """Whether the flowchart stops before it comes to the load's source."""
    tier, walk = _tier(load), load.walk_as_taken
    if isinstance(tier, Unknown):
        return tier
    if walk.is_dedicated(load.calculation.source_id or ""):
        return False
    stop = None if _fills_in(load) else walk.route.tier
    if stop is not None and (stop < tier or (stop == tier and source_status(load) == "discouraged")):
        return True
    earlier = (walk.candidates[name] for name in walk.route.unsettled)
    unknown = unknown_among(each.undecided() for each in earlier if (each.pack.spec.tier or 0) < tier)
    return False if unknown is None else unknown


def _unconfirmed(load: DeclaredLoad) -> str | Unknown:
    load.method.correct_values()  # so that the method has left its trace
    used = [each.provision for each in load.matching.coefficients if each in load.matching.claimed]
    cites = [provision.spec.cite for provision in used if provision.confidence == "unconfirmed"]
    source_trace = load.candidate.scope.trace if used and load.candidate else None
    cites += traces.unconfirmed(traces.working([load.method.correct_scope.trace, source_trace]))
    return _listed(load, (cite.say(load.context.language) for cite in cites))


def _internal_narrower(load: DeclaredLoad) -> bool:
    source, other_source = load.calculation.source, load.calculation.internal_source
    if source is None or other_source is None:
        return False
    own, other = load.internal_pressures(source), load.internal_pressures(other_source)
    return not other or min(other) > min(own) or max(other) < max(own)


def _least_pressure(load: DeclaredLoad) -> Number:
    if (candidate := load.candidate) is None:
        return ABSENT
    limits = (each.least_pressure for each in candidate.holding() if each.least_pressure)
    return next((limit.number(candidate.scope) for limit in limits), ABSENT)


FACTS.flag(
    "source.shipped",
    "Whether the source is a pack.",
    lambda load: load.calculation.source is not None,
    ("収録済みの出典", "source is a pack"),
)
FACTS.flag(
    "source.added",
    "Whether its numbers come from a firm's own pack.",
    lambda load: bool(load.calculation.source and load.context.library.added_to(load.calculation.source)),
)
FACTS.choice(
    "source.status",
    "status",
    "Whether it applies, as the designer used it.",
    source_status,
    ("出典の判定", "status of source"),
)
FACTS.text(
    "source.reasons",
    "Why it has that status.",
    lambda load: load.context.sentences(reasons(load.candidate)) if load.candidate else ABSENT,
)
FACTS.flag(
    "source.covers_shape",
    "Whether it has numbers for the real shape, whichever is borrowed.",
    lambda load: load.walk.route.statuses.get(load.calculation.source_id or "") == "admissible",
    ("実際の形状の規定あり", "the source lists the real shape"),
)
FACTS.number("source.tier", "1", "Its place in the flowchart.", _tier, ("出典の順位", "tier of source"))
FACTS.choice(
    "source.level",
    "table-level",
    "Whether its coefficients hold the gust.",
    lambda load: load.source_level,
    ("風力係数の種別", "level of table"),
)
FACTS.choice(
    "source.load_class",
    "load-class",
    "The class of load whose table was used.",
    lambda load: load.calculation.load_class,
    ("用いた荷重", "class of load used"),
)
FACTS.number("source.least_pressure", "N/m2", "The least size that it allows a pressure.", _least_pressure)
FACTS.flag("source.cautioned", "Whether one of its cautions holds.", _cautioned, ("注意事項あり", "has a caution"))
FACTS.text(
    "source.cautions",
    "The cautions that hold.",
    lambda load: load.context.sentences(cautions(load.candidate)) if load.candidate else ABSENT,
)
FACTS.text(
    "walk.recommended",
    "The sources that the flowchart recommends for the class of load that was used.",
    lambda load: _source_names(load, load.walk_as_taken.route.recommended),
)
FACTS.text(
    "walk.needed",
    "The sources recommended for the class of load that the member needs.",
    lambda load: _source_names(load, load.walk.route.recommended),
)
FACTS.flag(
    "walk.passes_over",
    "Whether an earlier source applies.",
    passes_over,
    ("上位の出典あり", "an earlier source applies"),
)
FACTS.flag(
    "walk.binding",
    "Whether the law itself lists the shape.",
    lambda load: is_binding(load.walk),
    ("告示に形状の規定あり", "the Notices list the shape"),
)
FACTS.text("data.unconfirmed", "The unconfirmed tables and formulas that the load rests on.", _unconfirmed)
FACTS.choice(
    "internal.source",
    "source",
    "Another source whose internal pressures were used.",
    lambda load: load.calculation.internal_source.id if load.calculation.internal_source else ABSENT,
    ("内圧係数の出典", "source of internal pressure"),
)
FACTS.flag(
    "internal.narrower",
    "Whether the other source's internal pressures fall short of the source's own.",
    _internal_narrower,
)
