"""The sign of a value that is printed as a size, or against its word."""

from collections.abc import Sequence
from dataclasses import replace

from kazecheck.documents.rows.row import SIGNS, Row
from kazecheck.documents.statements import Statement


def keep_printed_signs(rows: Sequence[Row]) -> None:
    """Let a sign outweigh its word in a table that prints its signs: there it is the designer's, and no bare size."""
    numbers = [(row, each) for row in rows for each in (row.value, row.pressure) if each and each.table]
    signed = {(each.table, each.quantity) for _, each in numbers if each.value < 0}
    for row, each in numbers:
        if (each.table, each.quantity) in signed and each.value * SIGNS.get(row.where.case or "", 0) < 0:
            row.where = row.where._replace(case="max" if each.value < 0 else "min")


def give_signs(rows: Sequence[Row]) -> None:
    """Put a minus on sizes, where a document prints none and says by a word, or by the coefficient, which way they act."""
    values = [row.value for row in rows if row.value]
    if all(each.value >= 0 for each in values):
        for row in rows:
            if (
                row.value
                and SIGNS.get(row.where.case or "") == -1
                and not any(each.quantity == "internal" for each in row.more)
            ):
                row.value = _negated(row.value)
    pressures = [row.pressure for row in rows if row.pressure]
    if all(each.value >= 0 for each in pressures):
        upward = [row for row in rows if (row.value.value < 0 if row.value else SIGNS.get(row.where.case or "") == -1)]
        for row in upward:
            if row.pressure:
                row.pressure = _negated(row.pressure)
                # One lone size may as well be a lost sign.
                if len(upward) == 1 and not row.where.case:
                    row.pressure.doubt = "sign"


def _negated(statement: Statement) -> Statement:
    return replace(statement, value=-statement.value, typed="-" + statement.typed) if statement.value else statement
