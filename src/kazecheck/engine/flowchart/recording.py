"""The walk through the flowchart, written for the record: statuses, reasons and coefficients."""

from collections.abc import Collection, Iterable
from functools import lru_cache
from typing import Literal

from kazecheck import record
from kazecheck.base.language import Language, Text
from kazecheck.engine.facts import names, traces
from kazecheck.engine.facts.context import Context
from kazecheck.engine.flowchart.walk import Candidate, Subject, Walk
from kazecheck.expressions import Scope, unknown_among
from kazecheck.packs.library import Library
from kazecheck.packs.namespace import Condition, Remark


def recorded_walk(walk: Walk, listed: Collection[str] | None = None) -> record.Sources:
    """The walk as a record holds it. `listed` names the sources whose coefficients are wanted, if not all."""
    context, route = walk.context, walk.route
    flowchart, language = context.library.flowchart, context.language
    unsettled = [walk.candidates[name] for name in route.unsettled]
    unknown = unknown_among(candidate.undecided() for candidate in unsettled)
    remarks = []
    if unknown is not None:
        sources = context.listing(candidate.pack.spec.name.say(language) for candidate in unsettled)
        remarks.append(context.sentences([context.phrase("unsettled", sources=sources), context.explain(unknown)]))
    for preference, when in zip(flowchart.preferences, context.library.preferences, strict=True):
        if preference.source in route.recommended and when.evaluate(walk.facts) is True:
            remarks.append(
                context.phrase("cited", text=preference.says.say(language), cite=preference.cite.say(language))
            )
    last = route.tier is None or route.tier >= flowchart.published_tests_tier
    without_numbers = last and all(route.statuses[name] != "admissible" for name in route.recommended)
    if without_numbers and not unsettled:
        remarks.append(flowchart.last_resort.say(language))
    open_tiers = frozenset(candidate.pack.spec.tier for candidate in unsettled)
    return record.Sources(
        member=names.MEMBER.sure(walk.facts),
        recommended=route.recommended,
        sources=[recorded_source(each, listed is None or name in listed) for name, each in walk.candidates.items()],
        tiers=_tiers(context.library, language, route.tier, open_tiers),
        remarks=remarks,
        missing=[] if unknown is None else list(unknown.missing),
        papers=papers(context, walk.facts) if without_numbers else [],
    )


@lru_cache(maxsize=64)
def _tiers(library: Library, language: Language, chosen: int | None, open_tiers: frozenset[int]) -> list[record.Tier]:
    def result(number: int) -> Literal["passed-over", "unsettled", "chosen", "not-reached"]:
        if chosen is None or number < chosen:
            return "unsettled" if number in open_tiers else "passed-over"
        return "chosen" if number == chosen else "not-reached"

    return [
        record.Tier(
            number=number, label=tier.label.say(language), question=tier.question.say(language), result=result(number)
        )
        for number, tier in library.flowchart.tiers.items()
    ]


def papers(context: Context, facts: Scope) -> list[record.Paper]:
    """The published tests of the shape, those of its enclosure first."""
    tags = {names.SHAPE.sure(facts), *([names.GRANDSTAND.name] if names.GRANDSTAND.sure(facts) else [])}
    found = [paper for paper in context.library.bibliography if not tags.isdisjoint(paper.shapes)]
    found.sort(key=lambda paper: names.ENCLOSURE.sure(facts) not in paper.enclosures)
    return [record.Paper(**{name: getattr(paper, name) for name in record.Paper.model_fields}) for paper in found]


def recorded_source(candidate: Candidate, with_coefficients: bool = True) -> record.Source:
    """One source's status, with the conditions that gave it."""
    context, pack, scope = candidate.context, candidate.pack, candidate.scope
    usable = candidate.status not in ("not-applicable", "undetermined")
    holding = candidate.holding() if usable else []
    coefficients = [each.recorded() for each in candidate.usual_coefficients] if with_coefficients else []
    unknown = candidate.undecided() if candidate.status == "undetermined" else None
    missing = (name for each in coefficients for name in each.missing) if unknown is None else unknown.missing
    return record.Source(
        id=pack.id,
        name=pack.spec.name.say(context.language),
        tier=pack.spec.tier,
        status=candidate.status,
        reasons=reasons(candidate),
        missing=list(dict.fromkeys(missing)),
        warnings=warnings(candidate) if usable else [],
        notes=remarks_that_hold((remark for provision in holding for remark in provision.notes), scope, context),
        uncovered=candidate.uncovered,
        provisions=_provisions(candidate),
        coefficients=coefficients,
    )


def _provisions(candidate: Candidate) -> list[record.Provision]:
    language = candidate.context.language
    return [
        record.Provision(
            label=provision.spec.label.say(language),
            cite=provision.spec.cite.say(language),
            confidence=provision.confidence,
            level=provision.spec.level,
            directions=provision.spec.directions,
            holds=held,
            conditions=[
                traces.condition(condition.expression, result, candidate.scope, language)
                for condition, result in zip(provision.conditions, results, strict=True)
                if not (condition.gives_way and result is True)
            ],
            filled_by=candidate.pack.filled_by.get(provision.id),
        )
        for (provision, results, _), held in zip(candidate.tested, candidate.holds, strict=True)
    ]


def advice_on_sources(usable: Iterable[str]) -> Text:
    """What to tell someone who has named a source that does not apply."""
    if listed := ", ".join(dict.fromkeys(usable)):
        return Text(f"使える出典は {listed} です。", f"Choose among {listed}.")
    return Text("出典を指定しないでください。", "Name no source.")


def cautions(candidate: Candidate) -> list[str]:
    """The cautions that hold, of the provisions that do."""
    remarks = (remark for provision in candidate.holding() for remark in provision.cautions)
    return remarks_that_hold(remarks, candidate.scope, candidate.context)


def warnings(candidate: Candidate) -> list[str]:
    """The cautions, and the directions that the source leaves out."""
    context = candidate.context
    directions = context.listing(context.word("direction", name) for name in candidate.uncovered)
    return [*cautions(candidate), *([context.phrase("uncovered", directions=directions)] if directions else [])]


def remarks_that_hold(remarks: Iterable[Remark], scope: Scope, context: Context) -> list[str]:
    """The text of each remark whose condition is true, once each."""
    texts = []
    for remark in remarks:
        if remark.when.evaluate(scope) is True:
            text = remark.says.say(scope, context.language)
            texts.append(
                context.phrase("cited", text=text, cite=remark.cite.say(context.language)) if remark.cite else text
            )
    return list(dict.fromkeys(texts))


def reasons(candidate: Candidate) -> list[str]:
    """Why the source has its status. There is always at least one."""
    context, scope, language = candidate.context, candidate.scope, candidate.context.language
    if not (main := [each for each in candidate.tested if each.main]):
        given = remarks_that_hold(candidate.pack.passed_over, scope, context)
        return given or [_no_provision(candidate.subject, context.library, language)]
    if candidate.status == "undetermined" and (unknown := candidate.undecided()) is not None:
        return [context.explain(unknown)]
    if candidate.status == "not-applicable":
        nearest = min(sum(result is False for result in each.results) for each in main)
        failed = [
            _unmet(condition, scope, context)
            for provision, results, _ in main
            if sum(result is False for result in results) == nearest
            for condition, result in zip(provision.conditions, results, strict=True)
            if result is False
        ]
        return list(dict.fromkeys(failed))
    texts, holding = [], candidate.holding()
    for provision in (each.provision for each in main if each.provision in holding):
        spec = provision.spec
        phrase: names.Phrase = "no-data" if spec.coefficients is None else "covers"
        texts.append(context.phrase(phrase, label=spec.label.say(language), cite=spec.cite.say(language)))
        if spec.discouraged:
            texts.append(spec.discouraged.say(language))
        if provision.id in candidate.pack.filled_by:
            texts.append(context.phrase("filled", pack=candidate.pack.filled_by[provision.id]))
    return texts


@lru_cache(maxsize=256)
def _no_provision(subject: Subject, library: Library, language: Language) -> str:
    if subject.wall_canopy:
        return library.phrase("no-wall-canopy", language)
    sets = {"shape": "shape", "enclosure": "enclosure", "load_class": "load-class", "part": "part"}
    words = {name: library.word(vocabulary, getattr(subject, name), language) for name, vocabulary in sets.items()}
    return library.phrase("no-provision", language, **words)


def _unmet(condition: Condition, scope: Scope, context: Context) -> str:
    language, expression = context.language, condition.expression
    parts = [condition.otherwise.say(scope, language)] if condition.otherwise else []
    actual = expression.actual(scope, language)
    if actual is not None or not parts:
        actual = actual or expression.substituted(scope, language)
        parts.append(context.phrase("unmet", condition=expression.symbols(language), actual=actual))
    text = context.sentences(parts)
    return context.phrase("cited", text=text, cite=condition.cite.say(language)) if condition.cite else text
