"""One required load, written for the designer: its rows, its cases on the building's faces, and its working."""

from collections.abc import Iterator
from typing import Any

from kazecheck.engine.coverage.ranges import coverages
from kazecheck.engine.coverage.recording import recorded_required_load, recorded_zone
from kazecheck.engine.declared.interpretation import interpret
from kazecheck.engine.declared.load import DeclaredLoad
from kazecheck.engine.facts import names, traces
from kazecheck.engine.flowchart.recording import cautions, reasons, remarks_that_hold
from kazecheck.engine.flowchart.walk import Candidate, evaluate_standalone
from kazecheck.engine.required.loads import ANY, RequiredLoad, ZonePressure, building_of
from kazecheck.engine.required.pressure import level_for, statutory_pressure
from kazecheck.expressions import Trace, Value, known
from kazecheck.mechanics.surfaces import Building, faces
from kazecheck.record import Step
from kazecheck.record.design import DesignCase, DesignLoad, DesignRow, DesignZone
from kazecheck.submission.model import Block


def design_load(load: DeclaredLoad, required: RequiredLoad, further: bool, spacing: float | None) -> DesignLoad:
    """What `required` comes to. It has at least one pressure."""
    context, walk, language = load.context, load.walk, load.context.language
    candidate = walk.candidates[required.source.id]
    provisions = list(dict.fromkeys(each.coefficient.provision for each in required.pressures))
    level = provisions[0].spec.level
    of_q: Trace = {}
    statutory_pressure(context.library, load.scope, level_for(level), trace=of_q)
    traced = evaluate_standalone(context, required.source, load.facts)
    traced.coefficients()
    q_working, working = traces.working([of_q]), traces.working([traced.scope.trace])
    doubted = traces.unconfirmed([*q_working, *working])
    winds = list(context.library.words["direction"].labels)
    ordered = sorted(required.pressures, key=lambda each: winds.index(each.direction))
    spacing = spacing if names.IS_MAIN_FRAME.sure(load.facts) else None
    rows = {each: _row(each, bool(doubted), spacing) for each in ordered}
    positions = {each: position for position, each in enumerate(ordered)}
    departs = not further and not walk.is_in_order(required.source.id)
    ratio = _ratio_to_recommended(load, required) if departs else None
    doubted += [each.spec.cite for each in provisions if each.confidence == "unconfirmed"]
    building = building_of(load.facts)
    zones = {each: list(_zones(each, row, building)) for each, row in rows.items()}
    present = [row for row in rows.values() if row.has_room] or list(rows.values())
    return DesignLoad(
        member=names.MEMBER.sure(load.facts),
        load_class=names.LOAD_CLASS.sure(load.facts),
        source=required.source.id,
        source_name=required.source.spec.name.say(language),
        further=further,
        recommended=not departs,
        recommended_ratio=ratio,
        falls_short=ratio is not None and ratio < 1 - names.TOLERANCE.sure(load.facts),
        alternatives=[
            name for name, each in walk.candidates.items() if each.status == "admissible" and each is not candidate
        ],
        reasons=_reasons(load, candidate, required, further),
        cites=list(dict.fromkeys(each.spec.cite.say(language) for each in provisions)),
        level=level,
        q=required.q,
        greatest=max(present, key=lambda row: row.pressure),
        least=min(present, key=lambda row: row.pressure),
        rows=list(rows.values()),
        cases=[
            DesignCase(
                direction=case.direction,
                case=case.label,
                rows=[positions[each] for each in case.pressures],
                zones=[zone for each in case.pressures for zone in zones[each]],
            )
            for case in sorted(required.cases, key=lambda case: winds.index(case.direction))
        ],
        required=recorded_required_load(required),
        steps=[_with_reduction(step, load) for step in traces.steps(q_working, language)],
        coefficient_steps=traces.steps(working, language),
        readings=traces.readings([*q_working, *working], language),
        warnings=cautions(candidate),
        notes=[
            *remarks_that_hold((note for each in provisions for note in each.notes), candidate.scope, context),
            *traces.assumptions(working, context),
            *_height_notes(load, required),
        ],
        unconfirmed=list(dict.fromkeys(cite.say(language) for cite in doubted)),
        wind=_wind(load, required.q, level),
        declared={
            fact.name.partition(".")[2]: value
            for fact in (names.AREA, names.POROSITY_FACTOR)
            if known(value := fact.of(load.facts))
        },
    )


def _row(pressure: ZonePressure, doubted: bool, spacing: float | None) -> DesignRow:
    recorded = pressure.coefficient.recorded()
    return DesignRow(
        direction=pressure.direction,
        case=recorded.case,
        zone=recorded.zone,
        part=recorded.part,
        external=recorded.external,
        internal=recorded.internal,
        coefficient=pressure.value,
        pressure=pressure.pressure,
        tapers_to=pressure.tapers_to,
        line_load=None if spacing is None else pressure.pressure * spacing,
        extent=_extent(pressure),
        has_room=pressure.regions != (),
        unconfirmed=doubted or pressure.coefficient.provision.confidence == "unconfirmed",
        boundary_unconfirmed=recorded_zone(pressure).confidence == "unconfirmed",
    )


def _extent(pressure: ZonePressure) -> tuple[float, float] | None:
    strips = {region.facing(pressure.direction) for region in pressure.regions or ()}
    depths = {depth for depth, _ in strips}
    size = (names.LENGTH if pressure.direction == "along" else names.SPAN).of(pressure.coefficient.scope)
    full_width = all(width[1] - width[0] in (0, 1) for _, width in strips)
    if pressure.direction == ANY or len(depths) != 1 or not full_width or not known(size):
        return None
    start, end = depths.pop()
    return (start * size, end * size) if start < end else None


def _zones(pressure: ZonePressure, row: DesignRow, building: Building | None) -> Iterator[DesignZone]:
    shared = row.model_dump(include=set(DesignZone.model_fields))
    if building is not None and pressure.regions is not None:
        for face in (face for region in pressure.regions for face in faces(building, region)):
            yield DesignZone(surface=face.surface, polygon=list(face.polygon), **shared)
    elif row.has_room:
        yield DesignZone(surface=row.part, polygon=None, **shared)


def _ratio_to_recommended(load: DeclaredLoad, required: RequiredLoad) -> float | None:
    """What a review would find for these rows, were they submitted with no justification."""
    block = load.calculation.block
    rows: list[dict[str, Value]] = [
        {
            names.ROW_DIRECTION.name: each.direction,
            names.ROW_ZONE.name: each.coefficient.zone,
            names.ROW_VALUE.name: each.value,
            names.ROW_PRESSURE.name: each.pressure,
            **({names.ROW_CASE.name: each.coefficient.case} if each.coefficient.case else {}),
        }
        for each in required.pressures
    ]
    submitted = Block(
        block.place,
        "",
        block.values | {names.SOURCE.name: required.source.id},
        lists={"coefficients": [Block(block.place, "", row) for row in rows]},
    )
    judgement = coverages([interpret(load.context, submitted)])[0].main
    return None if judgement.group.basis.own else judgement.ratio


def _with_reduction(step: Step, load: DeclaredLoad) -> Step:
    """The step, with its arithmetic if it is that of a reduced speed."""
    factor, speed = names.REDUCTION_FACTOR.of(load.facts), names.SPEED.sure(load.facts)
    if step.symbol != load.method.symbols["speed"] or not known(factor):
        return step
    return step.model_copy(update={"formula": None, "substituted": f"{factor:.4g} × {speed:g} m/s"})


def _height_notes(load: DeclaredLoad, required: RequiredLoad) -> list[str]:
    heights = {each.coefficient.scope["Z"] for each in required.pressures if each.coefficient.entry.by_height}
    return [load.context.phrase("design-height", height=height) for height in heights if isinstance(height, float)]


def _reasons(load: DeclaredLoad, candidate: Candidate, required: RequiredLoad, further: bool) -> list[str]:
    context, walk, language = load.context, load.walk, load.context.language
    name, flowchart = candidate.pack.spec.name.say(language), context.library.flowchart
    if further:
        directions = context.listing(context.word("direction", each) for each in required.directions)
        return [context.phrase("design-further", directions=directions, source=name)]
    if not walk.is_in_order(candidate.pack.id):
        first = context.listing(context.word("source", each) for each in walk.route.recommended or walk.route.unsettled)
        return [context.phrase("design-departs", source=name, recommended=first), *reasons(candidate)]
    passed = [tier.label.say(language) for number, tier in flowchart.tiers.items() if number < (walk.route.tier or 0)]
    values = {"source": name, "tiers": context.listing(passed), "cite": flowchart.cite.say(language)}
    why = [context.phrase("design-later-tier" if passed else "design-first-tier", **values), *reasons(candidate)]
    alike = context.listing(
        context.word("source", each) for each in walk.route.recommended if each != candidate.pack.id
    )
    return [*why, context.phrase("design-alike", sources=alike)] if alike else why


def _wind(load: DeclaredLoad, q: float, level: str) -> dict[str, Any]:
    """The method is the law's for the level of the coefficients, which is not always the member's usual one."""
    methods, values = load.context.library.facts.methods, load.calculation.block.values
    as_cladding = level_for(level) == "mean" and names.LOAD_CLASS.of(load.facts) == "cladding"
    wind: dict[str, Any] = {
        "method": methods["cladding" if as_cladding else "frame"],
        "speed": values[names.SPEED.name],
    }
    if names.RETURN_PERIOD.name in values:
        wind["return_period"] = values[names.RETURN_PERIOD.name]
    wind["reference_height"] = names.MEAN_HEIGHT.of(load.facts)
    if level_for(level) == "mean" and not as_cladding:
        wind["gust_factor"] = 1.0
    wind["velocity_pressure"] = q
    if names.REDUCTION.name in values:
        wind["reduction"] = {"kind": values[names.REDUCTION.name], "factor": values[names.REDUCTION_FACTOR.name]}
    return wind
