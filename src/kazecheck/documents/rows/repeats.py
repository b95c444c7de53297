"""Values that a document states twice: in a summary, in another unit, or otherwise."""

from collections.abc import Sequence
from dataclasses import replace

from kazecheck.documents.rows.row import Row
from kazecheck.documents.statements import Rank, Statement


def without_repeats(rows: Sequence[Row]) -> list[Row]:
    """The rows, without what a summary or a member's design quotes again."""
    kept: list[Row] = []
    has_zones = any(row.where.zone for row in rows)
    for row in sorted(rows, key=lambda row: (-sum(map(bool, row.where)), not (row.value and row.pressure))):
        is_quoted = (
            has_zones
            and row.where.zone is None
            and (row.first.passage.topic != "wind" or row.first.rank < Rank.NAMED)
            and not row.first.beside
        )
        if not is_quoted and not any(_repeats(row, each) for each in kept):
            kept.append(row)
    return [row for row in rows if row in kept]


def _repeats(row: Row, kept: Row) -> bool:
    says_no_more = all(
        one in (None, two) for one, two in zip(row.where[:2], kept.where[:2], strict=True)
    ) and row.where.admits(kept.where)
    is_elsewhere = row.first.table is not kept.first.table or row.first.table is None
    if (
        not says_no_more
        or not (row.value or row.pressure)
        or not (is_elsewhere or row.first.quote.cell == kept.first.quote.cell is not None)
    ):
        return False
    signed = row.where.zone is not None and row.where.case != "suction"
    return _same(row.value, kept.value, signed) and _same(row.pressure, kept.pressure, signed)


def _same(one: Statement | None, other: Statement | None, signed: bool) -> bool:
    if one is None:
        return True
    return other is not None and (
        one.agrees(other.value, other.step) or (not signed and one.agrees(-other.value, other.step))
    )


def contradicts(row: Row, other: Row) -> bool:
    """Whether another table gives the same zone a value, and one of the two is left without its pressure."""
    if row.where != other.where or row.first.table is other.first.table or not row.where.zone:
        return False
    if row.first.passage.headings[-1:] == other.first.passage.headings[-1:] or bool(row.value and row.pressure) == bool(
        other.value and other.pressure
    ):
        return False
    return row.first.value * other.first.value > 0


def in_one_unit(pressures: Sequence[Statement]) -> list[Statement]:
    """The pressures, without those that only repeat their neighbour in another unit."""

    def converts(one: Statement, other: Statement) -> bool:
        is_beside = one.passage is other.passage or (one.column is not None and one.column is other.column)
        differs = one.typed.partition(" ")[2] != other.typed.partition(" ")[2] and one.step > other.step
        return is_beside and differs and abs(one.value - other.value) <= one.step + 0.003 * abs(one.value)

    in_old_units = [each for each in pressures if "kg" in each.typed]
    repeated = [
        one
        for one in in_old_units
        if any(converts(replace(one, step=max(one.step, other.step * 1.01)), other) for other in pressures)
    ]
    kept = [each for each in pressures if each not in repeated]
    return [one for one in kept if not any(converts(one, other) for other in kept)]
