"""One load, written for the record."""

from kazecheck import record
from kazecheck.engine.coverage.margins import enough_ratio, pressure_ratio
from kazecheck.engine.coverage.recording import recorded_required_loads
from kazecheck.engine.declared.calculation import Row
from kazecheck.engine.declared.load import DeclaredLoad
from kazecheck.engine.facts import names, traces
from kazecheck.engine.facts.traces import optional
from kazecheck.engine.flowchart.recording import recorded_walk
from kazecheck.engine.required.pressure import level_for, statutory_pressure
from kazecheck.engine.rules.load import LoadReview
from kazecheck.expressions import Trace, known, same
from kazecheck.expressions.values import SLACK

_WRITTEN = (names.ROW_PRESSURE, names.ROW_HEIGHT, names.ROW_EXTERNAL, names.ROW_INTERNAL)


def load_traces(load: DeclaredLoad) -> list[Trace | None]:
    """The working of a load's method, its source and its review."""
    return [load.method.correct_scope.trace, load.candidate.scope.trace if load.candidate else None, load.scope.trace]


def recorded_load(review: LoadReview, sources_used: set[str | None]) -> record.Load:
    """The load's inputs, walk, working and rows. Coefficients are listed for the sources recommended or used."""
    load = review.load
    context, calculation, matching = load.context, load.calculation, load.matching
    walk = recorded_walk(load.walk, {*load.walk.route.recommended, *filter(None, sources_used)})
    values, speed = load.method.correct_values(), names.EQUIVALENT_SPEED.of(review.scope)
    judgement = review.coverage.shown
    declared = [_row(load, row) for row in calculation.rows]
    working = traces.working(load_traces(load))
    return record.Load(
        **vars(walk),
        name=calculation.name,
        method=calculation.method.id,
        source=calculation.source_id,
        values=values,
        ratio=judgement.ratio,
        ratio_range=review.coverage.ratio_range,
        recommended_ratio=judgement.recommended[0] if judgement.group.basis.by_judgement else None,
        equivalent_speed=optional(speed),
        inputs=traces.inputs(calculation.block, context),
        declared=declared,
        required=[each.recorded(matching.factor) for each in matching.coefficients if each.part in load.shown_parts],
        required_loads=recorded_required_loads(review.coverage),
        steps=traces.steps(working, context.language),
        readings=traces.readings(working, context.language),
        statutory_steps=_statutory_steps(load),
    )


def _row(load: DeclaredLoad, row: Row) -> record.DeclaredCoefficient:
    written = {fact.name.partition(".")[2]: fact.written(row.block.values) for fact in _WRITTEN}
    pressure, required = optional(load.pressure_of(row)), optional(load.required_pressure(row))
    return record.DeclaredCoefficient(
        direction=row.written_direction,
        case=row.case,
        zone=row.zone,
        value=row.value,
        required=optional(load.matching.decisive(row).required),
        pressure=pressure,
        required_pressure=required,
        short=pressure is not None and required is not None and _is_short(load, row, pressure, required),
        written={name: value for name, value in written.items() if value is not None},
        location=traces.location(row.block.place, row.block.path),
    )


def _is_short(load: DeclaredLoad, row: Row, pressure: float, required: float) -> bool:
    enough, q = enough_ratio(load.scope), optional(load.lawful_pressure(row)) or 0.0
    return pressure_ratio(pressure, required, load.matching.tolerance * q * (1 + SLACK), enough) < enough


def _statutory_steps(load: DeclaredLoad) -> list[record.Step]:
    """The working of the law's q, where it is not the method's own."""
    lawful, own = names.LAWFUL_PRESSURE.of(load.scope), load.method.correct_pressure
    if not known(lawful) or (known(own) and same(lawful, own)):
        return []
    trace: Trace = {}
    statutory_pressure(load.context.library, load.scope, level_for(load.source_level), trace=trace)
    return traces.steps(traces.working([trace]), load.context.language)
