"""A load's rows as readings, with the doubts about their labels."""

from collections.abc import Iterable, Mapping, Sequence

from kazecheck.documents.placed import Quote
from kazecheck.documents.readings import Reading, Readings
from kazecheck.documents.rows.options import in_use
from kazecheck.documents.rows.pairing import add_parts, paired_rows, rows_from_parts
from kazecheck.documents.rows.places import ZONE_SETS, give_main_direction, places_of
from kazecheck.documents.rows.repeats import contradicts, in_one_unit, without_repeats
from kazecheck.documents.rows.row import Row
from kazecheck.documents.rows.signs import give_signs, keep_printed_signs
from kazecheck.documents.statements import Statement
from kazecheck.documents.tokens import Token
from kazecheck.documents.vocabulary import Lexicon

_QUANTITIES = ("coefficient", "pressure", "external", "internal", "height")


def read_rows(
    statements: Sequence[Statement], q: float | None, structure: Readings, axes: Mapping[str, str], lexicon: Lexicon
) -> list[Readings]:
    """The readings of each row that one load's statements make, in the document's order."""
    places = places_of(statements, axes, lexicon)
    by_quantity = {name: [each for each in statements if each.quantity == name] for name in _QUANTITIES}
    # A mean coefficient is only a step toward a peak one.
    coefficients = [each for each in by_quantity["coefficient"] if each.peak] or by_quantity["coefficient"]
    values = in_use(coefficients, places, structure)
    pressures = in_one_unit(in_use(by_quantity["pressure"], places, structure))
    if values or pressures:
        rows = paired_rows(values, pressures, places, q)
    else:
        rows = rows_from_parts(in_use(by_quantity["external"], places, structure), by_quantity["internal"], places)
    for row in rows:
        add_parts(row, by_quantity, places, lexicon)
    rows = without_repeats(rows)
    keep_printed_signs(rows)
    give_signs(rows)
    give_main_direction(rows)
    return [_readings(row, rows, lexicon) for row in rows]


def _readings(row: Row, rows: Sequence[Row], lexicon: Lexicon) -> Readings:
    numbers = [each for each in (row.value, row.pressure, *row.more) if each]
    readings = {str(lexicon.quantities[each.quantity].field): Reading.of(each) for each in numbers}
    main = [readings[name] for name in ("value", "pressure") if name in readings]
    if rival := next((each for each in rows if contradicts(row, each)), None):
        for reading in main:
            reading.doubted("conflict", rival.first.quote)
    labels: Readings = {}
    for name, sets in (("direction", ("direction", "axis")), ("zone", ZONE_SETS), ("case", ("case",))):
        if choice := getattr(row.where, name):
            labels[name] = Reading(choice, choice, _label_quote(numbers, sets))
    alike = [each for each in rows if each.first.value * row.first.value >= 0]
    if row.where.zone is None and (
        any(each.where.zone for each in alike)
        or len(alike) > 2
        or (any(each.where.zone for each in rows) and not row.where.case)
    ):
        # A row with no zone would hold for all of them.
        unknown = [
            token
            for token in row.first.beside
            if token.quote.line is row.first.passage.line
            and token.kind in ("text", "symbol")
            and not token.term.names
            and not token.term.vague
        ]
        if unknown:
            labels["zone"] = Reading(unknown[0].text, unknown[0].text, unknown[0].quote, "zone")
        for reading in main:
            reading.doubted("zone")
    if row.where.direction is None and len(row.first.label("axis")) == 1 and not row.first.label("direction"):
        for reading in main:
            reading.doubted("direction")
    return labels | readings


def _label_quote(numbers: Sequence[Statement], sets: Iterable[str]) -> Quote:
    """The word that gives the row a label of one of the sets; or else its first number."""
    for statement in numbers:
        before: list[Token] = [token for token in statement.passage.tokens if token.quote.start < statement.quote.start]
        headings = [token for each in reversed(statement.passage.headings) for token in each.tokens]
        for token in (*statement.beside, *reversed(before), *statement.passage.tokens, *headings):
            if any(token.term.words.get(name) in statement.label(name) for name in sets):
                return token.quote
    return numbers[0].quote
