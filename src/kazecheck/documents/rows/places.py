"""The zone, the direction and the case of each statement, from its labels."""

from collections.abc import Mapping, Sequence

from kazecheck.documents.rows.row import SIGNS, Row, Where
from kazecheck.documents.statements import Statement
from kazecheck.documents.vocabulary import Lexicon

ZONE_SETS = ("part", "side", "reach", "area")

Places = Mapping[Statement, Where]


def places_of(statements: Sequence[Statement], axes: Mapping[str, str], lexicon: Lexicon) -> Places:
    """Where each statement acts. `axes` has the direction of each axis that the document ties to one."""
    has_edges = any(each.peak or each.label("area") for each in statements) and not any(
        "windward" in each.label("side") for each in statements
    )
    return {each: _where(each, has_edges, axes, lexicon) for each in statements}


def _where(statement: Statement, has_edges: bool, axes: Mapping[str, str], lexicon: Lexicon) -> Where:
    """Its place. `has_edges` if the load's zones are a middle and its edges, as cladding's are, and not along the wind."""
    own, inherited = statement.labels, statement.passage.labels
    has = {choice for name in ZONE_SETS for choice in own.get(name, ())}
    # A heading gives what the row leaves unsaid: 風上 under 壁面.
    for name in ZONE_SETS if not has - {"near", "far"} else ZONE_SETS[:1]:
        if name not in own and len(choices := inherited.get(name, frozenset())) == 1:
            has |= choices
    if "area" not in own and "centre" in has and has_edges:
        has.add("general")
    if statement.label("member") == {"curtain-wall"}:
        has.add("wall")
    zones = lexicon.spec.zones
    named = [each for each in own.get("area", ()) if not any(each in zone.has for zone in zones)]
    zone = named[0] if len(named) == 1 else zone_with(has, lexicon)
    directions = own.get("direction") or {axes.get(each) for each in own.get("axis", ())} - {None}
    directions = directions or inherited.get("direction") or {axes.get(each) for each in inherited.get("axis", ())}
    directions = set() if "any" in directions else directions
    cases = statement.label("case")
    is_one_case = len({SIGNS[each] for each in cases}) == 1
    return Where(next(iter(directions)) if len(directions) == 1 else None, zone, max(cases) if is_one_case else None)


def zone_with(words: set[str], lexicon: Lexicon) -> str | None:
    """The first zone of the vocabulary whose words are all among these."""
    return next((each.zone for each in lexicon.spec.zones if each.has <= words), None)


def give_main_direction(rows: Sequence[Row]) -> None:
    """Put rows that name no direction under the wind across, if others give the same zones again for the wind along."""
    unnamed = [
        row
        for row in rows
        if row.where.direction is None and not row.first.label("direction") and not row.first.label("axis")
    ]
    along = {row.where.zone for row in rows if row.where.direction == "along"}
    if {row.where.direction for row in rows} == {None, "along"} and any(row.where.zone in along for row in unnamed):
        for row in unnamed:
            if not (row.where.zone or "").startswith("wall"):
                row.where = row.where._replace(direction="across")
