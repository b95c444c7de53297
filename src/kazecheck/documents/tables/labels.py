"""The labels beside each row, with those that are merged over several rows or repeated by a ditto mark."""

import math
import re
from collections.abc import Sequence
from itertools import pairwise

from kazecheck.documents.mentions import ROW_SETS, Mention
from kazecheck.documents.passages import Passage
from kazecheck.documents.spanning import Extent, rows_spanned
from kazecheck.documents.tables.table import ANGLES, Table, Words
from kazecheck.documents.tokens import cells_of, extent_of, labels_of

_MISREAD_DITTO = re.compile(r"[I1l/\"'川ノリ]{1,4}")


def read_labels(
    table: Table, lines: Sequence[Passage], mentions: dict[Passage, list[Mention]], last: Table | None
) -> None:
    """Fill in what stands beside each row. `last` is the table before, which this one may carry on."""

    def label_cells(passage: Passage) -> list[Words]:
        firsts = [
            each.head[0] if each.equated and each.head else each.numbers[0]
            for each in mentions[passage]
            if not _is_label(each)
        ]
        end = firsts[0].quote.start if firsts else len(passage.line.text)
        return cells_of(token for token in passage.tokens if token.quote.start < end)

    own = {passage: label_cells(passage) for passage in lines}
    extents: list[Extent] = []
    for cells in sorted(own.values(), key=len, reverse=True):
        for extent in map(extent_of, cells):
            if all(extent.overlap(each) <= 0 for each in extents):
                extents.append(extent)
    extents.sort()
    placed: list[dict[Passage, Words]] = [{} for _ in extents]
    for passage, cells in own.items():
        for cell in cells:
            column = placed[next((index for index, each in enumerate(extents) if each.overlap(extent_of(cell)) > 0), 0)]
            above = next(reversed(column.values()), [])
            is_misread = passage.line.scanned and _MISREAD_DITTO.fullmatch("".join(token.text for token in cell))
            is_ditto = cell[0].says("ditto") or bool(is_misread and labels_of(above).keys() & set(ROW_SETS))
            above = above if is_ditto else []
            column[passage] = [*column.get(passage, ()), *_without(above, cell), *cell[is_ditto:]]
    table.beside = {row: [] for row in table.rows}
    _share(table, table.rows, placed)
    for upper, row in pairwise(table.rows):
        table.beside[row][:0] = _left_unsaid(table.beside[upper], table.beside[row])
    # A label that spans a page's end is not printed again.
    if last and table.columns and table.corner is last.corner and table.rows[0].line.page != last.rows[-1].line.page:
        for row in table.rows:
            left = extent_of(table.beside[row][0]).left if table.beside[row] else table.columns[0].extent.left
            table.beside[row][:0] = [cell for cell in last.beside[last.rows[-1]] if extent_of(cell).right < left]


def _left_unsaid(above: Sequence[Words], own: Sequence[Words]) -> list[Words]:
    """The labels of the row above that an indented label, or one that names only a case, goes on from."""
    tokens = [token for cell in own for token in cell]
    said = labels_of(tokens).keys() & set(ROW_SETS)
    if not said:
        return []
    left = min(token.quote.left for token in tokens) if said != {"case"} else math.inf
    wider = set(ROW_SETS[: min(map(ROW_SETS.index, said))])
    return [
        [token]
        for cell in above
        for token in cell
        if token.term.words.keys() & wider and not token.term.words.keys() & said and token.quote.right <= left
    ]


def _without(above: Words, cell: Words) -> Words:
    """What a ditto mark repeats: all but what its own cell says anew."""
    return [token for token in above if not token.term.words.keys() & labels_of(cell).keys() & set(ROW_SETS)]


def _is_label(mention: Mention) -> bool:
    """Whether a number is part of its row's label: an item's number, or a slope."""
    number = mention.numbers[0]
    is_item = number is mention.passage.tokens[0] and number.figure.isdigit() and len(number.figure) < 3
    return is_item or number.unit in ANGLES or not (mention.alone or mention.equated)


def _share(table: Table, rows: Sequence[Passage], columns: Sequence[dict[Passage, Words]]) -> None:
    """Give the rows the labels of the first column, and each label's rows those of the next."""
    if not columns or not rows:
        return
    reach = 0.4 * rows[0].line.size
    levels = [row.line.level for row in rows]
    labels = [
        (each.line.level, cell)
        for each, cell in columns[0].items()
        if cell and rows[0].number <= each.number <= rows[-1].number
    ]
    spans = rows_spanned([level for level, _ in labels], levels, reach) if labels else []
    _share(table, rows[: spans[0].start if spans else len(rows)], columns[1:])
    for (_, cell), span in zip(labels, spans, strict=True):
        for index in span:
            table.beside[rows[index]].append(cell)
        _share(table, rows[span.start : span.stop], columns[1:])
