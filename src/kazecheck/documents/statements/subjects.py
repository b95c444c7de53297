"""Where a number's name may stand: in its column's header, before it, or over its table."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import dropwhile

from kazecheck.documents.mentions import ROW_SETS, Mention
from kazecheck.documents.passages import Passage
from kazecheck.documents.placed import GAP
from kazecheck.documents.statements.values import UnitPlaces
from kazecheck.documents.tables import Table
from kazecheck.documents.tokens import NUMERALS, Token, cells_of, labels_of, outside_brackets
from kazecheck.documents.vocabulary import Lexicon


def take_head_from_above(mentions: Sequence[Mention], above: Passage, lexicon: Lexicon) -> None:
    """Give a line that is only a number, or a sum, the head that the line above it names."""
    first, names = mentions[0], {name for token in above.tokens for name in token.term.names}
    is_bare = len(mentions) == 1 and not first.head and all(token.kind not in ("text", "word") for token in first.lead)
    is_label = (
        len(names) == 1 and len(above.line.text) < 30 and lexicon.quantities[min(names)].of in ("load", "structure")
    )
    if is_bare and is_label and above.line.page == first.passage.line.page and len(cells_of(above.tokens)) < 3:
        first.head = [token for token in above.tokens if token.term.names]
        if not first.numbers[0].unit and (units := [token.unit for token in above.tokens if token.kind == "unit"]):
            first.numbers[0].unit = units[0]


def subjects_of(
    mention: Mention,
    table: Table | None,
    headers: Sequence[list[Token]],
    beside: list[Token],
    is_form: bool,
    lexicon: Lexicon,
) -> Iterator[tuple[list[Token], UnitPlaces]]:
    """The tokens that may name the number, the likeliest first, each with those among which to look for its unit."""
    above = [token for cell in headers for token in cell]
    captions = [each.tokens for each in reversed(mention.passage.headings) if each.tokens][:3]
    around = [*(table.corner if table else ()), *(token for each in captions for token in each)]
    has_head = mention.has_head
    if not is_form and (named := _named_by(headers, mention.passage.topic, lexicon)):
        yield named, UnitPlaces(above, around)
        if not has_head:
            return
    if mention.head and _follows_head(mention, above, lexicon):
        start = mention.head[0].quote.start
        units = [token for token in mention.passage.tokens if token.kind == "unit" and token.quote.start > start]
        before = [
            token
            for token in units
            if token.quote.start < mention.numbers[0].quote.start and (token in mention.lead or not mention.first)
        ]
        following = (
            [token for token in (*_unit_column(mention), *units) if token.quote.start > mention.numbers[0].quote.start]
            if not mention.equated
            else []
        )
        yield (
            mention.head,
            UnitPlaces(
                [*reversed(before), *above], [*following[:1], *(around if mention.alone or mention.equated else ())]
            ),
        )
    if (
        has_head
        or (mention.equated and (not mention.numbers[0].unit or any(token.kind == "symbol" for token in mention.head)))
        or any(token.kind in ("text", "symbol") and len(token.text) > 1 for token in above)
    ):
        return
    if table and any(token.term.names for column in table.columns for cell in column.headers for token in cell):
        return
    if not (labels_of([*above, *beside]).keys() | mention.labels.keys()) & set(ROW_SETS[3:]):
        return
    # A table of one quantity names it beside its rows, in its corner or in its caption.
    for tokens in (beside, table.corner if table else [], *captions):
        subject = [
            token for token in tokens if any(lexicon.quantities[each].of == "row" for each in token.term.quantities)
        ]
        if subject:
            yield subject, UnitPlaces([*mention.lead, *above], [*tokens, *around])
            return


def _named_by(headers: Sequence[list[Token]], topic: str | None, lexicon: Lexicon) -> list[Token]:
    """The subject of the lowest header that has one, with what those above it add to the same."""
    found: list[Token] = []
    wrapped = "".join(token.text for cell in reversed(headers[:2]) for token in cell)
    if (
        len(headers) > 1
        and (whole := lexicon.longest(wrapped, 0))
        and whole[1].names
        and whole[0] > sum(len(each.text) for each in headers[1])
    ):
        found.append(replace(headers[1][0], kind="word", term=whole[1], peak=whole[1].peak))
    for cell in headers:
        has_length = any(token.unit in ("m", "mm") for token in cell)
        labels = {"part"} if has_length or topic != "wind" else {"part", "direction"}
        subject = [token for token in _subject_of(cell) if not token.term.words.keys() & labels]
        mine, theirs = ({name for token in each for name in token.term.quantities} for each in (subject, found))
        if mine and (mine & theirs or not theirs):
            found += subject
    return found


def _follows_head(mention: Mention, above: Sequence[Token], lexicon: Lexicon) -> bool:
    """Whether the number is a value of its head, and does not merely come after it."""
    number = mention.numbers[-1]
    if not mention.first:
        is_row = any(lexicon.quantities[name].of == "row" for each in mention.head for name in each.term.quantities)
        has_own_words = any(token.kind == "text" and len(token.text) > 2 for token in mention.lead)
        is_labelled = labels_of([*above, *mention.lead]).keys() & set(ROW_SETS) or any(
            each.text in NUMERALS for each in above
        )
        return not has_own_words and bool(is_labelled or (is_row and (above or not number.unit)))
    if mention.equated or mention.alone or mention.concluded:
        return True
    return mention.is_next_to_head or (bool(number.unit) and any(token.term.names for token in mention.head))


def _unit_column(mention: Mention) -> list[Token]:
    """The unit in a cell of its own after a run of numbers, which is of them all: q | 1.08 | 0.44 | kN/m2."""
    for token in dropwhile(lambda each: each.quote.start < mention.numbers[-1].quote.end, mention.passage.tokens):
        if token.kind not in ("number", "gap"):
            break
        if token.unit:
            return [replace(token, kind="unit")] if GAP in token.text else []
    return []


def _subject_of(header: Sequence[Token]) -> list[Token]:
    """What a header names: all before its equals sign. A condition such as Cpi = 0 names nothing."""
    kinds = [token.kind for token in header]
    if "equals" in kinds:
        at = kinds.index("equals")
        is_condition = kinds[at + 1 : at + 2] == ["number"] and "operator" not in kinds[at + 1 :]
        header = header[: max(at - 1, 0)] if is_condition else header[:at]
    if "relation" in kinds:
        return []
    outside = set(outside_brackets(header))
    is_formula = sum(token.kind == "symbol" for token in header) > 1
    return [
        token for token in header if token.is_subject or (token.kind == "operator" and (is_formula or token in outside))
    ]
