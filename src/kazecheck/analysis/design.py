"""The loads that a building must be designed for, from its site and its structure alone."""

from collections.abc import Iterator

from kazecheck.analysis.design_load import design_load
from kazecheck.analysis.design_premises import load_on, settled_site
from kazecheck.base.errors import refusal
from kazecheck.base.version import VERSION
from kazecheck.engine.coverage.basis import recommended_basis
from kazecheck.engine.declared.load import DeclaredLoad
from kazecheck.engine.facts import names, traces
from kazecheck.engine.facts.context import Context
from kazecheck.engine.flowchart.recording import advice_on_sources, papers, reasons
from kazecheck.engine.required.loads import ANY, RequiredLoad
from kazecheck.engine.required.sources import further_loads, is_binding, left_out, load_from
from kazecheck.engine.review import general_findings, structure_steps
from kazecheck.expressions import Unknown, known, lacking, unknown_among
from kazecheck.packs.namespace import Step
from kazecheck.record import FORMAT, Speed, SpeedPart
from kazecheck.record.design import Design, DesignLoad, Missing
from kazecheck.record.seal import sha256_of

_BLOCKS = ("project", "site", "structure")
_REFERENCE_DIGITS = 8


def design(given: Context, source: str | None = None, spacing: float | None = None) -> Design:
    """Each member's loads, by `source` where that is admissible and else by the recommended one."""
    site = settled_site(given)
    context, root = site.context, given.submission.root
    reduced = [load_on(site, member) for member in _members(context)]
    if source is not None:
        _require_admissible(source, [load for load, _ in reduced])
    found = [each for load, _ in reduced for each in _of_member(load, source, spacing)]
    loads = [each for each in found if isinstance(each, DesignLoad)]
    # A field that is merely left out matters here only if a load needs it.
    faults = [each for each in general_findings(context) if each.outcome == "fail" and not each.missing]
    notes = [context.sentences(filter(None, (each.message, each.remedy))) for each in faults if each.severity != "note"]
    notes += [note for load, _ in reduced for note in _shortfalls(load, loads)]
    notes += [*site.notes, *(note for _, its_notes in reduced for note in its_notes)]
    document = {name: block for name, block in given.submission.document.items() if name in _BLOCKS}
    area = context.area
    return Design(
        format=FORMAT,
        version=VERSION,
        language=context.language,
        date=context.options.date,
        name=names.PROJECT_NAME.written(root.values),
        reference=sha256_of([document, [(each.source, each.wind) for each in loads], context.library.hashes])[
            :_REFERENCE_DIGITS
        ],
        geometry=context.geometry(),
        place=Speed(
            name=area.name,
            min=area.least,
            max=area.greatest,
            parts=[SpeedPart(name=part.name, v0=part.v0) for part in area.parts],
        )
        if known(area)
        else None,
        speed=site.speed,
        terrain=site.terrain,
        spacing=spacing,
        loads=loads,
        missing=[each for each in found if isinstance(each, Missing)],
        faulty=any(each.severity == "error" for each in faults),
        notes=list(dict.fromkeys(notes)),
        assumptions=_assumptions(context),
        inputs=traces.inputs(root, given),
        steps=structure_steps(context),
        document=document,
    )


def _assumptions(context: Context) -> list[str]:
    """The defaults that were used, less those for the fields of a load, which the designer is not asked for."""
    of_loads = {name for name in context.library.fields if name.partition(".")[0] not in _BLOCKS}
    steps = (each for each in traces.working([context.structure.trace]) if isinstance(each, Step))
    return traces.assumptions([step for step in steps if step.formula.name not in of_loads], context)


def _members(context: Context) -> list[str]:
    facts, members = context.structure, ["frame"]
    if names.HAS_ROOF.sure(facts):
        members += ["membrane", "fixing"] if names.IS_MEMBRANE.sure(facts) else ["roofing"]
    return [*members, *(["curtain-wall"] if names.HAS_CURTAIN_WALL.sure(facts) else [])]


def _require_admissible(source: str, loads: list[DeclaredLoad]) -> None:
    candidates = [each for load in loads for each in load.walk.candidates.values()]
    own = [each for each in candidates if each.pack.id == source]
    if any(each.status in ("admissible", "undetermined") for each in own):
        return
    context = loads[0].context
    name, why = context.word("source", source), context.sentences(reasons(own[0])) if own else ""
    raise refusal(
        f"「{name}」からは、この建築物の風力係数を得られません。{why}",
        f"{name} gives no coefficients for this structure. {why}".strip(),
        advice_on_sources(each.pack.id for each in candidates if each.status == "admissible"),
    )


def _shortfalls(load: DeclaredLoad, designed: list[DesignLoad]) -> Iterator[str]:
    """A sentence if the source that the designer chose for a member gives less than the recommended one."""
    context, member = load.context, names.MEMBER.sure(load.facts)
    for each in designed:
        if each.member == member and each.falls_short:
            yield context.phrase(
                "design-below-law" if is_binding(load.walk) else "design-below-recommended",
                member=context.word("member", member),
                source=each.source_name,
                recommended=context.listing(context.word("source", name) for name in load.walk.route.recommended),
                ratio=f"{each.recommended_ratio:.2f}",
            )


def _of_member(load: DeclaredLoad, source: str | None, spacing: float | None) -> Iterator[DesignLoad | Missing]:
    """The main source's load, those of later sources for the directions that it leaves out, and what none gives."""
    context = load.context
    main = _main_load(load, source)
    if not isinstance(main, RequiredLoad):
        yield _missing(load, main)
        return
    yield from _worked_out(load, main, spacing, further=False)
    if main.local:
        return
    for direction in left_out(main, context.library.facts.directions[names.SHAPE.sure(load.facts)].checked):
        if choices := further_loads(load.walk, load.scope, direction):
            yield from _worked_out(load, _preferred(load, choices), spacing, further=True)
        else:
            yield _missing(load, None, direction=direction)
    if names.IS_MAIN_FRAME.sure(load.facts) and names.HAS_WALLS.sure(load.facts) and not main.unknown:
        yield from (
            [] if any(each.coefficient.part == "wall" for each in main.pressures) else [_missing(load, None, "wall")]
        )


def _main_load(load: DeclaredLoad, source: str | None) -> RequiredLoad | Unknown | None:
    """None where we hold no numbers."""
    if not known(names.SPEED.of(load.facts)):
        area = load.context.area
        return area if isinstance(area, Unknown) else lacking(names.LOCATION.name)
    named = load.walk.candidates.get(source or "")
    if named is not None and named.status in ("admissible", "undetermined"):
        return load_from(named, load.scope) if named.status == "admissible" else named.undecided()
    basis = recommended_basis(load)
    return _preferred(load, basis.choices) if basis.choices else basis.unknown


def _preferred(load: DeclaredLoad, choices: list[RequiredLoad]) -> RequiredLoad:
    """Of sources that rank alike: the flowchart's choice, else one that is complete, shipped and best confirmed."""
    if len(choices) == 1:
        return choices[0]
    library = load.context.library
    pairs = zip(library.flowchart.preferences, library.preferences, strict=True)
    preferred = [each.source for each, when in pairs if when.evaluate(load.facts) is True]
    return min(
        choices,
        key=lambda each: (
            each.source.id not in preferred,
            bool(each.unknown),
            # Adding a pack must not change a design unasked.
            each.source.id in library.added,
            any(pressure.coefficient.provision.confidence == "unconfirmed" for pressure in each.pressures),
            any(pressure.regions is None for pressure in each.pressures),
        ),
    )


def _worked_out(
    load: DeclaredLoad, required: RequiredLoad, spacing: float | None, further: bool
) -> Iterator[DesignLoad | Missing]:
    if required.pressures:
        yield design_load(load, required, further, spacing)
    if not required.pressures and not further:
        yield _missing(load, unknown_among(required.unknown.values()))
    else:
        yield from (_missing(load, lack, direction=direction) for direction, lack in required.unknown.items())


def _missing(load: DeclaredLoad, lack: Unknown | None, part: str | None = None, direction: str = ANY) -> Missing:
    context, walk = load.context, load.walk
    whole = part is None and direction == ANY
    fields = [] if lack is None else list(lack.missing)
    if lack is not None and (lack.missing or lack.gaps):
        why = [context.explain(lack)]
    elif whole and walk.route.recommended:
        why = [
            context.phrase("design-of-source", source=context.word("source", name), text=text)
            for name in walk.route.recommended
            for text in reasons(walk.candidates[name])
        ]
    else:
        why = [context.phrase("design-no-source")]
    later = [name for name, each in walk.candidates.items() if each.status == "admissible"]
    return Missing(
        member=names.MEMBER.sure(load.facts),
        part=part,
        direction=None if direction == ANY else direction,
        message=context.sentences(why),
        fields=fields,
        alternatives=later if whole and lack is None else [],
        papers=[] if fields else papers(context, load.facts),
    )
