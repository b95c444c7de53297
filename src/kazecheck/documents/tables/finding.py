"""Which runs of lines are tables, and where their columns stand."""

from collections.abc import Iterator, Sequence

from kazecheck.documents.mentions import Mention
from kazecheck.documents.passages import Passage
from kazecheck.documents.spanning import Extent
from kazecheck.documents.tables.headers import carry_on, is_known, read_header
from kazecheck.documents.tables.labels import read_labels
from kazecheck.documents.tables.table import MOST_COLUMNS, Column, Table, is_row
from kazecheck.documents.tokens import cells_of, extent_of

_HEADER_LINES, _MOST_ROWS = 5, 400


def tables_in(passages: Sequence[Passage], mentions: dict[Passage, list[Mention]]) -> Iterator[Table]:
    """Each run of lines that state numbers. One with no header of its own carries on the last, if it lines up."""
    last: Table | None = None
    index = 0
    while index < len(passages):
        end = index
        while end < min(len(passages), index + _MOST_ROWS) and _continues(passages, index, end, mentions):
            end += 1
        if end > index:
            lines = passages[index:end]
            table = Table([each for each in lines if not each.is_between])
            table.columns = _columns(
                [[each for each in mentions[row] if each.alone and not each.equated] for row in table.rows]
            )
            read_header(table, passages[max(index - _HEADER_LINES, 0) : index], mentions)
            if last and not any(is_known(cell) for column in table.columns for cell in column.headers):
                carry_on(table, last)
            read_labels(table, lines, mentions, last)
            yield table
            last = table
        index = max(end, index + 1)


def _continues(passages: Sequence[Passage], start: int, index: int, mentions: dict[Passage, list[Mention]]) -> bool:
    passage = passages[index]
    if passage.line.page != passages[start].line.page:
        return False
    if passage.is_between:
        return index > start
    if index > start and _is_worded_row(passage, mentions[passages[index - 1]]):
        return True
    # Formulas that lead in to a table are no rows of it.
    return is_row(passage, mentions[passage]) and (
        index == start or _is_worked(mentions[passage]) == _is_worked(mentions[passages[start]])
    )


def _is_worded_row(passage: Passage, above: Sequence[Mention]) -> bool:
    """Whether it has one word under each number of the row above, as a terrain has, and so heads nothing."""
    cells = cells_of(passage.tokens)
    extents = [extent_of(each.numbers) for each in above if each.alone and not each.equated]
    under = [
        cell for cell in cells[1:] if any(extent_of(cell).overlap(each) > -passage.line.size / 2 for each in extents)
    ]
    words = {"".join(token.text for token in cell) for cell in under if not cell[0].says("ditto")}
    is_named = any(token.term.names for token in cells[0])
    return is_named and len(under) == len(extents) > 1 and len(words) == 1 and not any(map(is_known, under))


def _is_worked(mentions: Sequence[Mention]) -> bool:
    """Whether no number stands bare in a cell, as in a line of formulas."""
    return not any(each.alone and not each.equated for each in mentions)


def _columns(rows: Sequence[Sequence[Mention]]) -> list[Column]:
    columns: list[Column] = []
    for row in sorted(rows, key=len, reverse=True):
        for mention in row:
            extent = extent_of(mention.numbers)
            met = [column for column in columns if column.extent.overlap(extent) > 0]
            if len(met) == 1:
                met[0].extent = Extent(min(met[0].extent.left, extent.left), max(met[0].extent.right, extent.right))
            elif not met and len(columns) < MOST_COLUMNS:
                columns.append(Column(extent))
    return sorted(columns, key=lambda column: column.extent)
