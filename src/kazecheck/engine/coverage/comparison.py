"""Whether declared pressures cover a required load: a margin for each of its cases, or each of its zones."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cache

from kazecheck.engine.coverage.applied import Applied, declared_cases
from kazecheck.engine.coverage.effects import Envelope
from kazecheck.engine.coverage.margins import Gauge, Margin, by_ratio
from kazecheck.engine.facts import names
from kazecheck.engine.required.loads import LoadCase, ZonePressure

Selection = Callable[[ZonePressure], bool]
"""Which of the required pressures are under review."""


def own_rows(gauge: Gauge, selected: Selection) -> dict[ZonePressure, list[Applied]]:
    """The rows of each selected pressure's own zone and direction."""
    found: dict[tuple[str, str], list[Applied]] = {}
    own = {}
    for each in filter(selected, gauge.required.pressures):
        key = each.direction, each.coefficient.zone
        if key not in found:
            found[key] = [row for row in gauge.pressures if row.is_for(each)]
        own[each] = found[key]
    return own


def frame_margins(gauge: Gauge, selected: Selection) -> Iterator[Margin]:
    """For each case, the better of two ways of being covered: by its own rows, and by the effects of all of them."""
    own = own_rows(gauge, selected)
    parts = {each.coefficient.part for each in own}
    envelope = cache(lambda: Envelope(gauge, [row for row in gauge.pressures if row.part in parts]))
    groups = cache(
        lambda direction: [set(each) for each in declared_cases(row for row in gauge.pressures if row.faces(direction))]
    )
    apart = {each for each in own if each.coefficient.optional or each.coefficient.doubt is not None}
    for each, rows in own.items():
        yield from gauge.margins_by_height(each, rows)
        if each in apart and (
            each.coefficient.doubt is not None or any(gauge.pressures[row] * each.pressure > 0 for row in rows)
        ):
            yield gauge.margin(each, rows)
    written = {each: [] if gauge.is_left_out(each, rows) else rows for each, rows in own.items()}
    for direction, label, pressures in gauge.required.cases:
        if not (pressures := tuple(each for each in pressures if each in own and each not in apart)):
            continue
        by_group = (
            sorted(
                (gauge.margin(each, [row for row in written[each] if row in group]) for each in pressures), key=by_ratio
            )
            for group in groups(direction) or [set()]
        )
        # Where the worst zones tie, the next decide, so that the row shown is of the case that was meant.
        best = max(by_group, key=lambda margins: [each.ratio for each in margins])[0]
        if best.ratio < gauge.enough:
            bounded = envelope().margin(LoadCase(direction, label, pressures)) or _by_name(gauge, pressures, own)
            best = (
                bounded if bounded.ratio > best.ratio or (not best.declared and bounded.ratio == best.ratio) else best
            )
        yield best


def _by_name(gauge: Gauge, pressures: Sequence[ZonePressure], own: dict[ZonePressure, list[Applied]]) -> Margin:
    """Where boundaries are unknown, only the pressures of the named zones are compared."""
    return min((gauge.margin(each, own[each]) for each in pressures), key=by_ratio)


def zone_margins(gauge: Gauge, selected: Selection) -> Iterator[Margin]:
    """For each zone and sign. A zone with no value of its own takes the worst that is declared for any."""
    own = own_rows(gauge, selected)
    mapped = {row for rows in own.values() for row in rows}
    for each, rows in own.items():
        signed = [
            row
            for row in gauge.pressures
            if row.part == each.coefficient.part and gauge.pressures[row] * each.pressure > 0
        ]
        mine = [row for row in rows if row in signed or _is_reversed(gauge, row, each)]
        if mine:
            yield from gauge.margins_by_height(each, [row for row in mine if row in signed] or mine)
            yield gauge.margin(each, [*mine, *(row for row in signed if row.zone is None)])
        elif not each.coefficient.optional and not is_excused(gauge, each):
            foreign = [row for row in signed if row.zone and row not in mapped]
            yield gauge.margin(each, _weakest_zone(gauge, foreign) if foreign and _is_mildest(each, own) else signed)


def is_excused(gauge: Gauge, wanted: ZonePressure) -> bool:
    """Whether it is a downward pressure on cladding that is left out altogether, and smaller than the declared suction."""
    if not gauge.required.local or wanted.pressure <= 0 or wanted.coefficient.part != "roof":
        return False
    if not names.MAY_OMIT_PUSH.sure(gauge.facts):
        return False
    declared = [pressure for row, pressure in gauge.pressures.items() if row.part == "roof"]
    return bool(declared) and max(declared) <= 0 and wanted.pressure * gauge.scale <= -min(declared)


def _is_reversed(gauge: Gauge, row: Applied, wanted: ZonePressure) -> bool:
    """Whether a row is meant for this pressure, but has the other sign."""
    paired = row.load.matching.decisive(row.row).coefficient
    return paired is not None and paired.key == wanted.coefficient.key and gauge.pressures[row] * wanted.pressure < 0


def _is_mildest(wanted: ZonePressure, others: dict[ZonePressure, list[Applied]]) -> bool:
    alike = (
        each
        for each in others
        if each.pressure * wanted.pressure > 0 and each.coefficient.part == wanted.coefficient.part
    )
    return abs(wanted.pressure) <= min(abs(each.pressure) for each in alike)


def _weakest_zone(gauge: Gauge, rows: list[Applied]) -> list[Applied]:
    """The rows of another table's mildest zone: wherever that lies, it must carry at least the mildest required pressure."""
    zones: dict[str, list[Applied]] = defaultdict(list)
    for row in rows:
        zones[row.zone.zone if row.zone else ""].append(row)
    return min(zones.values(), key=lambda its_rows: max(abs(gauge.pressures[row]) for row in its_rows))
