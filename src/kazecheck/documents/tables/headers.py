"""The headers above each column, however they span, wrap or carry on from an earlier page."""

from collections.abc import Sequence
from itertools import pairwise

from kazecheck.documents.mentions import ROW_SETS, Mention
from kazecheck.documents.passages import Passage
from kazecheck.documents.spanning import columns_spanned
from kazecheck.documents.tables.table import ANGLES, MOST_COLUMNS, Column, Table, Words, is_row
from kazecheck.documents.tokens import Token, cells_of, extent_of, labels_of


def read_header(table: Table, above: Sequence[Passage], mentions: dict[Passage, list[Mention]]) -> None:
    """Give the columns their headers, and the table its corner, from the lines above it."""
    if not table.columns:
        cells = cells_of(above[-1].tokens) if above and not mentions[above[-1]] else []
        labelled = [cell for cell in cells if labels_of(cell).keys() & set(ROW_SETS)]
        if len(labelled) > 1 and all(len(mentions[row]) >= len(labelled) for row in table.rows):
            table.over = labelled
        return
    first = table.rows[0]
    # Words have columns too, whose headers must not be taken for a number's.
    worded: list[Column] = []
    for cell in (cell for row in table.rows[:8] for cell in cells_of(row.tokens)):
        extent = extent_of(cell)
        if all(extent.overlap(each.extent) <= 0 for each in (*table.columns, *worded)):
            worded.append(Column(extent))
    columns = sorted([*table.columns, *worded], key=lambda column: column.extent)
    for passage in reversed(above):
        cells = _header_cells(passage.tokens)[: 2 * MOST_COLUMNS]
        is_headed = any(column.headers for column in table.columns)
        if (
            passage.is_heading
            or passage.line.page != first.line.page
            or is_row(passage, mentions[passage])
            or passage.line.text.endswith("。")
            or passage.tokens[0].says("caption")
            or any(each.numbers[-1].unit not in ("", *ANGLES) for each in mentions[passage])
        ):
            break
        if len(cells) == 1 and (
            extent_of(cells[0]).left < table.columns[0].extent.left - 3 * passage.line.size
            or (worded and extent_of(cells[0]).left <= columns[0].extent.left)
        ):
            if is_headed and extent_of(cells[0]).right > table.columns[0].extent.left:
                break
            table.corner += cells[0]
            continue
        for cell, span in zip(cells, _spans(cells, columns, worded, passage), strict=True):
            for column in (columns[index] for index in span):
                column.headers.append(cell)
            if all(columns[index] in worded for index in span):
                table.corner += cell


def _spans(
    cells: Sequence[Words], columns: Sequence[Column], worded: Sequence[Column], passage: Passage
) -> list[range]:
    """The columns that each of a line's cells stands over."""
    extents = [extent_of(cell) for cell in cells]
    may_span = [
        {
            index
            for index, column in enumerate(columns)
            if column.headers and column not in worded and not _clash(cell, column.headers)
        }
        for cell in cells
    ]
    below = ["".join(token.text for cell in column.headers for token in cell) for column in columns]
    if passage.line.spots[0].box:
        spans = columns_spanned(extents, [column.extent for column in columns], may_span, below)
    else:
        covered = [
            [index for index, column in enumerate(columns) if column.extent.overlap(each) > 0] for each in extents
        ]
        spans = [range(each[0], each[-1] + 1) if each else range(0) for each in covered]
        if not all(spans):
            spans = columns_spanned(extents, [column.extent for column in columns], may_span, below)
    # A header that is neither centred nor merged stands over the first of its columns, whose own headers then repeat.
    starts = [max(range(len(columns)), key=lambda index: each.overlap(columns[index].extent)) for each in extents]
    carried = []
    for start, end, allowed in zip(starts, [*starts[1:], len(columns)], may_span, strict=True):
        stop = start + 1
        while stop < end and stop in allowed and below[stop] != below[start] and below.count(below[stop]) > 1:
            stop += 1
        carried.append(range(start, stop))
    repeated = [index for index, text in enumerate(below) if text and below.count(text) > 1]
    left_out = [sum(all(index not in span for span in each) for index in repeated) for each in (spans, carried)]
    return carried if left_out[1] < left_out[0] else spans


def _clash(cell: Words, headers: Sequence[Words]) -> bool:
    """Whether a header cannot stand above these, since they say another thing of the same kind."""
    tokens = [token for each in headers for token in each]
    if labels_of(cell).keys() & labels_of(tokens).keys() & {"direction", "side", "case", "area"}:
        return True
    mine, theirs = ({name for token in each for name in token.term.names} for each in (cell, tokens))
    is_general = mine <= {"coefficient", "pressure"} and cell[0].kind == "word"
    return (
        bool(mine and theirs)
        and not mine & theirs
        and not (is_general and theirs <= {"external", "internal", "factor"})
    )


def _header_cells(tokens: Sequence[Token]) -> list[Words]:
    """The cells, parted also where no more than a space stands between two headers."""
    cells: list[Words] = []
    for cell in cells_of(tokens):
        cells.append([cell[0]])
        for before, token in pairwise(cell):
            is_spaced = before.quote.end < token.quote.start and before.kind in ("word", "symbol", "close", "text")
            has_symbol = token.kind == "symbol" and any(each.kind == "symbol" for each in cells[-1])
            repeats = token.kind in ("word", "symbol") and (has_symbol or _clash([token], [cells[-1]]))
            if is_spaced and repeats and all(each.kind != "equals" for each in cells[-1]):
                cells.append([])
            cells[-1].append(token)
    return cells


def is_known(header: Words) -> bool:
    """Whether a header has a unit, or a word or symbol that we know."""
    return any(
        token.kind == "unit" or token.term.names or token.term.vague or token.term.words.keys() - {"grammar"}
        for token in header
    )


def carry_on(table: Table, last: Table) -> None:
    """Give a table the headers of the one just before it, if their columns line up."""
    if (
        table.rows[0].number - last.rows[-1].number > 3
        or len(table.columns) < 2
        or len(table.columns) > len(last.columns)
    ):
        return
    matches = [max(last.columns, key=lambda each: each.extent.overlap(column.extent)) for column in table.columns]
    if all(match.extent.overlap(column.extent) > 0 for match, column in zip(matches, table.columns, strict=True)):
        table.corner = last.corner
        for match, column in zip(matches, table.columns, strict=True):
            column.headers = match.headers
