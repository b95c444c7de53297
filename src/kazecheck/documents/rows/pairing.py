"""Rows from statements: each pressure with its coefficient, and with that coefficient's parts and height."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace
from itertools import product

from kazecheck.documents.rows.places import Places, zone_with
from kazecheck.documents.rows.row import Row, Where
from kazecheck.documents.statements import Rank, Statement, operands_of
from kazecheck.documents.vocabulary import Lexicon
from kazecheck.units import last_digit, unit


def is_product(pressure: Statement, coefficient: Statement, q: float | None) -> bool:
    """Whether the pressure's size is q times the coefficient's, to the digits printed."""
    if q is None:
        return False
    slack = pressure.step + q * coefficient.step / 2 * (coefficient.step < 0.05) + 0.003 * abs(pressure.value)
    return abs(abs(pressure.value) - abs(q * coefficient.value)) <= slack


def paired_rows(
    values: Sequence[Statement], pressures: Sequence[Statement], places: Places, q: float | None
) -> list[Row]:
    """A row for each pressure, with its coefficient if it has one, and for each coefficient that is left over."""
    factors = {each: _factor(each, q) for each in pressures}

    def fits(value: Statement, pressure: Statement) -> bool:
        factor = factors[pressure]
        return abs(factor.value) == abs(value.value) if factor else is_product(pressure, value, q)

    partner = _partners(values, pressures, places, fits)
    rows = []
    for pressure in pressures:
        value, factor = partner.get(pressure), factors[pressure]
        if (
            value
            and factor
            and not value.agrees(factor.value, factor.step)
            and not value.agrees(-factor.value, factor.step)
        ):
            value.doubt = "conflict"
        if not (value or factor or pressure.has_unit or pressure.rank == Rank.NAMED):
            continue
        if not pressure.has_unit and not (value and fits(value, pressure)):
            # Beside a pressure that has its coefficient, it is a line load or a force.
            if not value and any(each.passage is pressure.passage for each in partner):
                continue
            pressure.doubt = "unit"
        if not value and q and 0 < abs(pressure.value) < 0.01 * q:
            pressure.doubt = "unit"
        where = Where(*(one or two for one, two in zip(places[pressure], places[value or pressure], strict=True)))
        rows.append(Row(where, value or factor, pressure))
    taken = set(partner.values())
    rows += [Row(places[each], each) for each in values if each not in taken and not _is_a_step(each, taken)]
    return sorted(rows, key=lambda row: (row.first.passage.number, row.first.quote.start))


def _partners(
    values: Sequence[Statement],
    pressures: Sequence[Statement],
    places: Places,
    fits: Callable[[Statement, Statement], bool],
) -> dict[Statement, Statement]:
    """The coefficient of each pressure: from its line, its column, the arithmetic or its zone, in that order."""
    partner: dict[Statement, Statement] = {}
    order = {each: index for group in (values, pressures) for index, each in enumerate(group)}

    def pair(together: Callable[[Statement, Statement], bool]) -> None:
        taken = set(partner.values())
        free = product(
            (each for each in values if each not in taken), (each for each in pressures if each not in partner)
        )
        pairs = [
            (value, pressure)
            for value, pressure in free
            if places[value].admits(places[pressure]) and together(value, pressure)
        ]
        pairs.sort(
            key=lambda each: (
                not fits(*each),
                places[each[0]] != places[each[1]],
                each[0].value * each[1].value < 0,
                order[each[0]],
                order[each[1]],
            )
        )
        for value, pressure in pairs:
            if pressure not in partner and value not in taken:
                partner[pressure] = value
                taken.add(value)

    pair(lambda value, pressure: value.passage is pressure.passage)
    pair(lambda value, pressure: value.column is not None and value.column is pressure.column)
    pair(fits)
    pair(
        lambda value, pressure: (
            places[value].zone == places[pressure].zone and (places[value].zone is not None or len(values) == 1)
        )
    )
    return partner


def _factor(pressure: Statement, q: float | None) -> Statement | None:
    """The coefficient by which its formula multiplies q: -1.05 in W = 734 × (-1.05)."""
    numbers = operands_of(pressure)
    others = [
        each for each in numbers if not (q and any(abs(each.value * scale / q - 1) < 0.005 for scale in (1, 1000)))
    ]
    has_q = len(others) < len(numbers) or any(
        "velocity_pressure" in each.term.vague for each in (pressure.mention.formulas or [[]])[-1]
    )
    if not has_q or len(numbers) > 2 or len(others) != 1 or abs(float(figure := others[0].figure.lstrip("±"))) > 15:
        return None
    step = last_digit(figure, unit("1")) or 0.0
    return replace(
        pressure,
        quantity="coefficient",
        quote=others[0].quote,
        typed=figure,
        value=float(figure),
        step=step,
        rank=Rank.SUBSTITUTED,
    )


def _is_a_step(value: Statement, paired: Collection[Statement]) -> bool:
    """Whether its line goes on to multiply it, by Gpe or kz, into the coefficient that has the pressure."""
    headers = (
        token for column in (value.table.columns if value.table else ()) for cell in column.headers for token in cell
    )
    has_factor = any("factor" in token.term.names for token in (*headers, *value.passage.tokens))
    return has_factor and any(each.passage is value.passage and each.quote.start > value.quote.start for each in paired)


def rows_from_parts(externals: Sequence[Statement], internals: Sequence[Statement], places: Places) -> list[Row]:
    """Rows for a document that gives only the external and the internal coefficients."""
    rows = []
    for external in externals:
        own = [each for each in internals if each.passage is external.passage]
        common = [each for each in internals if places[each].zone is None]
        rows += [Row(places[external], more=[external, each]) for each in own or common]
    return rows


def add_parts(row: Row, by_quantity: Mapping[str, Sequence[Statement]], places: Places, lexicon: Lexicon) -> None:
    """Add the height, and the two parts that the coefficient is the difference of, where they stand with the row."""
    first = row.first

    def with_it(name: str) -> list[Statement]:
        near = (
            each
            for each in by_quantity[name]
            if each.passage is first.passage or (each.column and each.column is first.column)
        )
        return [each for each in near if places[each].admits(row.where)]

    sides = {side for each in by_quantity["external"] if each.passage is first.passage for side in each.label("side")}
    if row.where.zone is None and sides >= {"windward", "leeward"}:
        # A frame program adds the two walls' coefficients into one.
        row.where = row.where._replace(zone=zone_with({"wall", *sides}, lexicon))
    if row.value:
        for external, internal in product(with_it("external"), with_it("internal")):
            if (
                abs(external.value - internal.value - row.value.value) <= max(row.value.step, 0.001) * 1.01
                and row.value.step < 0.5
            ) or external.value - internal.value == row.value.value:
                row.more += [external, internal]
                break
    heights = with_it("height")
    if not heights and row.where.zone in lexicon.spec.zones_by_height:
        # The height at which kz is taken may be stated once, apart from the table.
        apart = [each for each in by_quantity["height"] if each.mention.equated and places[each].admits(row.where)]
        heights = apart if len({each.value for each in apart}) == 1 else []
    row.more += heights[:1]
