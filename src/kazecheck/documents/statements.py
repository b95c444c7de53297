"""What each stated number is a value of, from the words before it, above it and over its chapter."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from enum import IntEnum
from itertools import dropwhile, pairwise
from typing import NamedTuple

from kazecheck.base.errors import InputError
from kazecheck.documents.mentions import ROW_SETS, Mention, mentions_in
from kazecheck.documents.passages import Passage
from kazecheck.documents.placed import GAP, Quote
from kazecheck.documents.tables import Column, Table, tables_in
from kazecheck.documents.tokens import Labels, Token, cells_of, labels_of, outside_brackets
from kazecheck.documents.vocabulary import Lexicon, Term
from kazecheck.submission.origin import Doubt
from kazecheck.units import is_unit, last_digit, read_quantity, unit

NUMERALS = ("I", "II", "III", "IV", "V")
_KANJI = re.compile("[ァ-ヺー一-鿿]")


class Rank(IntEnum):
    """How plainly a number is said to be what it is taken for."""

    HINTED = 0
    """By a letter that follows a name we do not know, or under a condition."""
    SUBSTITUTED = 1
    """By standing in a formula where its symbol stood."""
    VAGUE = 2
    NAMED = 3


@dataclass(eq=False, slots=True)
class Statement:
    quantity: str
    quote: Quote
    typed: str
    """As a submission would write it, to the digits printed."""
    value: float
    step: float
    """The size of its last digit."""
    rank: Rank
    mention: Mention
    labels: Labels = field(default_factory=dict)
    """From its own line, row and column."""
    peak: bool = False
    has_unit: bool = True
    table: Table | None = None
    column: Column | None = None
    beside: list[Token] = field(default_factory=list)
    """The tokens of its row's labels and its column's headers."""
    doubt: Doubt | None = None

    @property
    def passage(self) -> Passage:
        return self.mention.passage

    @property
    def context(self) -> list[Token]:
        """The tokens of its row, its column, its passage and its headings, the nearest first."""
        headings = (token for each in reversed(self.passage.headings) for token in each.tokens)
        return [*self.beside, *self.passage.tokens, *headings]

    def label(self, name: str) -> frozenset[str]:
        return self.labels.get(name) or self.passage.labels.get(name, frozenset())

    def agrees(self, value: float, step: float = 0.0) -> bool:
        """Whether the coarser of the two could be the other, rounded either way."""
        coarser = max(self.step, step)
        near = abs(self.value - value) < 0.999 * coarser and abs(self.value - value) <= 0.012 * abs(value)
        return abs(self.value - value) < 1e-9 or (near and self.step != step)


class _Units(NamedTuple):
    """Where a number that has no unit may find one."""

    own: Sequence[Token] = ()
    """Its line or its header, whose unit binds it."""
    around: Sequence[Token] = ()
    """Its table's corner and captions, whose units count only if they fit."""


class _Meaning(NamedTuple):
    quantity: str
    rank: Rank


def statements_in(passages: Sequence[Passage], lexicon: Lexicon) -> list[Statement]:
    mentions = {passage: mentions_in(passage) for passage in passages}
    tables = {row: table for table in tables_in(passages, mentions) for row in table.rows}
    reader = _Reader(lexicon)
    found: list[Statement] = []
    for passage in passages:
        if passage.number and mentions[passage] and not mentions[before := passages[passage.number - 1]]:
            _take_head_from_above(mentions[passage], before, lexicon)
        is_form = all(each.first and _has_head(each) for each in mentions[passage])
        for mention in mentions[passage]:
            stated = reader.read(mention, tables.get(passage), is_form)
            found += stated
            reader.last = stated[-1] if stated else None
            found += reader.substituted(mention, stated)
    return found


def _take_head_from_above(mentions: Sequence[Mention], above: Passage, lexicon: Lexicon) -> None:
    """A line that is only a number, or a sum, gives what the line above it names."""
    first, names = mentions[0], {name for token in above.tokens for name in token.term.names}
    is_bare = len(mentions) == 1 and not first.head and all(token.kind not in ("text", "word") for token in first.lead)
    is_label = (
        len(names) == 1 and len(above.line.text) < 30 and lexicon.quantities[min(names)].of in ("load", "structure")
    )
    if is_bare and is_label and above.line.page == first.passage.line.page and len(cells_of(above.tokens)) < 3:
        first.head = [token for token in above.tokens if token.term.names]
        if not first.numbers[0].unit and (units := [token.unit for token in above.tokens if token.kind == "unit"]):
            first.numbers[0].unit = units[0]


class _Reader:
    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon, self.quantities = lexicon, lexicon.quantities
        self.last: Statement | None = None

    def read(self, mention: Mention, table: Table | None, is_form: bool) -> list[Statement]:
        """`is_form` if each number of the line has a label of its own before it, so that no header names it."""
        column = table.column(mention) if table else None
        if mention.aside:
            return self._aside(mention)
        headers = column.headers if column else []
        above = [token for cell in headers for token in cell] or (table.label_over(mention) if table else [])
        beside = [token for cell in table.beside[mention.passage] for token in cell] if table else []
        own = [token for token in beside if token.quote.line is mention.passage.line]
        labels = _row_labels(above) | _row_labels([token for token in beside if token not in own]) | mention.labels
        for name in _row_labels(above).keys() & {"case", "direction", "member"}:
            labels[name] = _row_labels(above)[name]
        for subject, units in self._subjects(mention, table, headers, beside, is_form):
            if found := self._stated(mention, subject, units, bool(above)):
                for each in found:
                    each.peak = each.peak or any(token.says("peak") for token in (*above, *mention.lead))
                return [
                    replace(each, labels=labels | each.labels, table=table, column=column, beside=beside + above)
                    for each in found
                ]
        return []

    def _aside(self, mention: Mention) -> list[Statement]:
        """A pressure's coefficient, if a caption says that they are given so. Anything else only repeats its number."""
        captions = [token for each in mention.passage.headings[-2:] for token in each.tokens]
        is_announced = any("coefficient" in token.term.names for token in captions) and not mention.numbers[0].unit
        last = self.last
        if not (is_announced and last and last.quantity == "pressure" and last.passage is mention.passage):
            return []
        found = self._typed(mention, mention.numbers[0], _Meaning("coefficient", Rank.VAGUE), _Units())
        return [replace(found, labels=last.labels, table=last.table, beside=last.beside)] if found else []

    def _subjects(
        self, mention: Mention, table: Table | None, headers: Sequence[list[Token]], beside: list[Token], is_form: bool
    ) -> Iterator[tuple[list[Token], _Units]]:
        """The tokens that may name the number, the likeliest first, each with those among which to look for its unit."""
        above = [token for cell in headers for token in cell]
        captions = [each.tokens for each in reversed(mention.passage.headings) if each.tokens][:3]
        around = [*(table.corner if table else ()), *(token for each in captions for token in each)]
        has_head = _has_head(mention)
        if not is_form and (named := self._named_by(headers, mention.passage.topic)):
            yield named, _Units(above, around)
            if not has_head:
                return
        if mention.head and self._follows_head(mention, above):
            start = mention.head[0].quote.start
            units = [token for token in mention.passage.tokens if token.kind == "unit" and token.quote.start > start]
            before = [
                token
                for token in units
                if token.quote.start < mention.numbers[0].quote.start and (token in mention.lead or not mention.first)
            ]
            following = (
                [
                    token
                    for token in (*_unit_column(mention), *units)
                    if token.quote.start > mention.numbers[0].quote.start
                ]
                if not mention.equated
                else []
            )
            yield (
                mention.head,
                _Units(
                    [*reversed(before), *above], [*following[:1], *(around if mention.alone or mention.equated else ())]
                ),
            )
        if (
            has_head
            or (
                mention.equated
                and (not mention.numbers[0].unit or any(token.kind == "symbol" for token in mention.head))
            )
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
                token
                for token in tokens
                if any(self.quantities[each].of == "row" for each in (*token.term.names, *token.term.vague))
            ]
            if subject:
                yield subject, _Units([*mention.lead, *above], [*tokens, *around])
                return

    def _named_by(self, headers: Sequence[list[Token]], topic: str | None) -> list[Token]:
        """The subject of the lowest header that has one, with what those above it add to the same."""
        found: list[Token] = []
        wrapped = "".join(token.text for cell in reversed(headers[:2]) for token in cell)
        if (
            len(headers) > 1
            and (whole := self.lexicon.longest(wrapped, 0))
            and whole[1].names
            and whole[0] > sum(len(each.text) for each in headers[1])
        ):
            found.append(replace(headers[1][0], kind="word", term=whole[1], peak=whole[1].peak))
        for cell in headers:
            has_length = any(token.unit in ("m", "mm") for token in cell)
            labels = {"part"} if has_length or topic != "wind" else {"part", "direction"}
            subject = [token for token in _subject_of(cell) if not token.term.words.keys() & labels]
            mine, theirs = (
                {name for token in each for name in (*token.term.names, *token.term.vague)} for each in (subject, found)
            )
            if mine and (mine & theirs or not theirs):
                found += subject
        return found

    def _follows_head(self, mention: Mention, above: Sequence[Token]) -> bool:
        number = mention.numbers[-1]
        if not mention.first:
            is_row = any(
                self.quantities[name].of == "row"
                for each in mention.head
                for name in (*each.term.names, *each.term.vague)
            )
            has_own_words = any(token.kind == "text" and len(token.text) > 2 for token in mention.lead)
            is_labelled = labels_of([*above, *mention.lead]).keys() & set(ROW_SETS) or any(
                each.text in NUMERALS for each in above
            )
            return not has_own_words and bool(is_labelled or (is_row and (above or not number.unit)))
        if mention.equated or mention.alone or mention.concluded:
            return True
        return _is_adjacent(mention) or (bool(number.unit) and any(token.term.names for token in mention.head))

    def _stated(self, mention: Mention, subject: list[Token], units: _Units, in_column: bool) -> list[Statement]:
        numbers = mention.numbers
        if len(numbers) > 1:
            return self._listed(mention, subject, units)
        # Of a value in two units, the one in ours is the calculation's own.
        last = numbers[0]
        same = [each for each in (*mention.earlier, last) if each.unit and not re.match("[kK]g|t", each.unit)]
        number = same[-1] if same and re.match("[kK]g|t", last.unit) else last
        if not number.unit and mention.earlier and mention.earlier[-1].unit:
            number = replace(number, unit=mention.earlier[-1].unit)
        for each in (number, *reversed(mention.earlier)):
            if found := self._best(mention, each, subject, units, in_column):
                is_rounding = [
                    abs(float(one.figure.lstrip("±")) - float(each.figure.lstrip("±")))
                    <= 0.2 * abs(float(each.figure.lstrip("±")))
                    for one in mention.earlier
                    if one.unit == each.unit
                ]
                if not all(is_rounding):
                    found.doubt = "conflict"
                if each.figure.startswith("±"):
                    return [found, replace(found, typed="-" + found.typed, value=-found.value)]
                return [found]
            if not any(token.unit for token in mention.earlier):
                break
        return []

    def _listed(self, mention: Mention, subject: list[Token], units: _Units) -> list[Statement]:
        last = mention.numbers[-1]
        numbers = [each if each.unit else replace(each, unit=last.unit) for each in mention.numbers]
        quote = mention.numbers[0].quote._replace(end=last.quote.end)
        meanings = self._meanings(subject, mention, False)
        is_ratio = len(numbers) == 2 and "/" in quote.text and not last.unit
        if is_ratio and (slope := next((each for each in meanings if each.quantity == "slope"), None)):
            with suppress(InputError):
                typed = "/".join(each.figure for each in numbers)
                return [Statement("slope", quote, typed, read_quantity(typed, unit("deg")), 0.002, slope.rank, mention)]
        pool = (
            [*mention.lead, *(each for each in subject if each not in mention.lead)]
            if subject is mention.head
            else subject
        )
        for kind in ("word", "symbol"):
            parts = [each for each in pool if each.kind == kind and (each.term.names or each.term.vague)]
            parts = [
                each
                for each in parts
                if not any(self.quantities[name].parts for name in (*each.term.names, *each.term.vague))
            ]
            if len(parts) == len(numbers) and len({id(each.term) for each in parts}) > 1:
                found = (
                    self._best(mention, number, [part], units, False)
                    for number, part in zip(numbers, parts, strict=True)
                )
                return list(filter(None, found))
        for meaning in meanings:
            spec = self.quantities[meaning.quantity]
            if spec.parts and len(numbers) >= len(spec.parts):
                sides = [
                    self._typed(mention, number, _Meaning(part, Rank.VAGUE), units)
                    for number, part in zip(numbers, spec.parts, strict=False)
                ]
                listed = list(filter(None, sides))
                # Which side is the span is only a custom: the shorter, and first.
                return [replace(each, doubt="order" if listed[0].value > listed[-1].value else None) for each in listed]
            if spec.of == "row" and "×" not in quote.text:
                return list(filter(None, (self._best(mention, number, subject, units, False) for number in numbers)))
        return []

    def _best(
        self, mention: Mention, number: Token, subject: list[Token], units: _Units, in_column: bool
    ) -> Statement | None:
        meanings = self._meanings(subject, mention, in_column)
        if meanings and self.quantities[meanings[0].quantity].of == "nothing":
            return None
        found = [
            each
            for meaning in meanings
            if (each := self._typed(mention, number, meaning, units)) and not self.quantities[each.quantity].parts
        ]
        best = next((each for each in found if each.has_unit), found[0] if found else None)
        if best:
            best.peak = any(token.peak for token in subject)
        return best

    def _meanings(self, subject: Sequence[Token], mention: Mention, in_column: bool) -> list[_Meaning]:
        """What the tokens can name here, the likeliest first."""
        if formula := self._formula(subject):
            subject = [replace(subject[0], kind="symbol", term=formula)]
            subject[0].peak = formula.peak
        elif any(token.kind == "operator" for token in subject):
            subject = [token for token in subject if token.kind == "word"]
        scores: dict[str, tuple[float, Rank]] = {}
        symbols = [token for token in subject if token.kind == "symbol" and token.text not in NUMERALS[:4]]
        words = _from_last_label([token for token in subject if token.kind == "word"], self.lexicon)
        for order, token in enumerate([*words, *symbols[-1:]]):
            is_symbol = token.kind == "symbol"
            is_part = _is_part_of_a_name(token, mention)
            for name in (*token.term.names, *token.term.vague):
                is_named = name in token.term.names
                if self.quantities[name].of == "text" or not self._belongs(name, is_named, mention):
                    continue
                if (
                    not is_named
                    and "part" in token.term.words
                    and not mention.numbers[0].unit
                    and len(mention.numbers) == 1
                ):
                    continue
                rank = Rank.NAMED if is_named else Rank.VAGUE
                if not is_named and self.quantities[name].of == "load" and mention.passage.topic != "wind":
                    rank = Rank.HINTED
                if is_part and not (is_named and (is_symbol or self.quantities[name].of != "structure")):
                    if not is_symbol:
                        continue
                    rank = Rank.HINTED
                score = (4 + is_symbol if is_named else 2 - is_symbol) + order / 100
                score += 0.5 * ((self.quantities[name].of == "row") == in_column and not is_named)
                earlier = scores.get(name, (0.0, rank))
                scores[name] = max(score, earlier[0]) + 0.7 * bool(earlier[0]), max(rank, earlier[1])
        return [_Meaning(name, rank) for name, (_, rank) in sorted(scores.items(), key=lambda item: -item[1][0])]

    def _formula(self, subject: Sequence[Token]) -> Term | None:
        text = "".join(token.text for token in subject if token.kind in ("symbol", "operator"))
        return (
            self.lexicon.terms.get(re.sub("[\u0302\u0304]", "", text).replace("・", "×").replace("Ĉ", "C"))
            if len(subject) > 2 and not text.isalnum()
            else None
        )

    def _belongs(self, name: str, is_named: bool, mention: Mention) -> bool:
        """Whether the quantity can be meant in this chapter and on this line."""
        of, topic = self.quantities[name].of, mention.passage.topic
        foreign = labels_of(mention.lead).get("topic", frozenset()) - {"wind", "outline"}
        if of == "structure":
            return is_named or (topic not in ("other-load", "member") and not foreign)
        topics = ("wind", "outline", None) if of == "load" else ("wind",)
        return is_named or (topic in topics and "other-load" not in foreign)

    def _typed(self, mention: Mention, number: Token, meaning: _Meaning, units: _Units) -> Statement | None:
        """The number as a value of the quantity, if its unit and its size allow that."""
        spec = self.quantities[meaning.quantity]
        expected, figure = unit(spec.units[0]), number.figure.lstrip("±")
        fitting = (
            token for token in units.around if token.unit and token.kind == "unit" and is_unit(token.unit, expected)
        )
        nearby = (token.unit for token in (*units.own, *fitting) if token.kind == "unit")
        given = number.unit or next(nearby, "")
        if number.quote.line.scanned and re.fullmatch("k?N/m", given) and spec.units[0] == "N/m2":
            return self._without_unit(mention, number, meaning, [given + "2"])
        if given == "階" and spec.units == ("1",) and spec.of == "structure":
            given = "1"
        if not given:
            found = self._without_unit(mention, number, meaning, spec.units)
            return found and replace(found, has_unit=spec.units[0] == "1")
        return self._in_unit(mention, number, meaning, figure, given)

    def _without_unit(
        self, mention: Mention, number: Token, meaning: _Meaning, units: Sequence[str]
    ) -> Statement | None:
        found = (self._in_unit(mention, number, meaning, number.figure.lstrip("±"), each) for each in units)
        first = next(filter(None, found), None)
        return first and replace(first, has_unit=False)

    def _in_unit(self, mention: Mention, number: Token, meaning: _Meaning, figure: str, given: str) -> Statement | None:
        spec = self.quantities[meaning.quantity]
        expected = unit(spec.units[0])
        typed = figure if given == "1" else f"{figure} {given}"
        try:
            value = read_quantity(typed, expected)
        except InputError:
            return None
        if not spec.within[0] <= value / expected.factor <= spec.within[1]:
            return None
        is_conditional = (
            any(token.says("condition") and token.text.startswith("の") for token in mention.lead) and spec.of == "load"
        )
        is_remote = not (mention.equated or mention.alone or mention.concluded or _is_adjacent(mention))
        is_remote = is_remote or (spec.of == "structure" and _is_past_a_label(mention))
        rank = Rank.HINTED if is_conditional or is_remote else meaning.rank
        return Statement(
            meaning.quantity, number.quote, typed, value, last_digit(typed, expected) or 0.0, rank, mention
        )

    def substituted(self, mention: Mention, stated: Sequence[Statement]) -> Iterator[Statement]:
        """The numbers that stand where symbols stood: 2.5 in E = Er² × Gf = 0.691² × 2.5."""
        if not stated or not mention.formulas:
            return
        formulas = [_operands(each) for each in mention.formulas]
        symbolic = next((each for each in formulas if any(token.kind == "symbol" for token in each)), None)
        numeric = next((each for each in formulas if each and all(token.kind == "number" for token in each)), None)
        if not symbolic or not numeric or len(symbolic) != len(numeric):
            return
        if any(
            one.kind == "number" and one.figure != other.figure for one, other in zip(symbolic, numeric, strict=True)
        ):
            return
        for symbol, number in zip(symbolic, numeric, strict=True):
            for name in (*symbol.term.names, *symbol.term.vague)[:1]:
                if self.quantities[name].of == "load" and (
                    found := self._typed(mention, number, _Meaning(name, Rank.SUBSTITUTED), _Units())
                ):
                    yield replace(
                        found, rank=Rank.SUBSTITUTED, peak=symbol.peak or stated[0].peak, labels=stated[0].labels
                    )


def _has_head(mention: Mention) -> bool:
    return any(token.term.names or (token.kind == "symbol" and token.term.vague) for token in mention.head)


def _is_adjacent(mention: Mention) -> bool:
    """Whether no words that we do not know part the number from its head, but for a remark in brackets."""
    start = mention.lead.index(mention.head[-1]) + 1 if mention.head and mention.head[-1] in mention.lead else 0
    return all(token.kind != "text" or len(token.text) < 2 for token in outside_brackets(mention.lead[start:]))


def _unit_column(mention: Mention) -> list[Token]:
    """The unit in a cell of its own after a run of numbers, which is of them all: q | 1.08 | 0.44 | kN/m2."""
    for token in dropwhile(lambda each: each.quote.start < mention.numbers[-1].quote.end, mention.passage.tokens):
        if token.kind not in ("number", "gap"):
            break
        if token.unit:
            return [replace(token, kind="unit")] if GAP in token.text else []
    return []


def _from_last_label(words: list[Token], lexicon: Lexicon) -> list[Token]:
    """Without the labels of earlier cells that were left blank: 階数 | - | 軒高 | 3.0."""
    for index, (before, word) in reversed(list(enumerate(pairwise(words), 1))):
        is_apart = (
            before.quote.line is word.quote.line and GAP in word.quote.line.text[before.quote.end : word.quote.start]
        )
        if is_apart and any(lexicon.quantities[name].of == "structure" for name in word.term.names):
            return words[index:]
    return words


def _is_past_a_label(mention: Mention) -> bool:
    """Whether the cell before the number may be its own label, and one that we do not know: 軒高 | - | 基礎幅 | 0.6."""
    cells = cells_of(mention.lead)
    if not (mention.head and mention.alone and cells) or mention.equated:
        return False
    is_own = any(token in mention.head or token.kind == "unit" for token in outside_brackets(cells[-1]))
    is_worded = any(
        token.kind in ("text", "word") and _KANJI.search(token.text) for token in outside_brackets(cells[-1])
    )
    is_described = mention.first and mention.head[-1].kind == "symbol"
    return is_worded and not is_own and not is_described


def _operands(formula: Sequence[Token]) -> list[Token]:
    """The numbers and symbols, without the squares that squared paper sets in cells of their own."""
    found: list[Token] = []
    for before, token in zip([None, *formula], formula, strict=False):
        is_square = token.figure == "2" and before is not None and before.kind in ("number", "symbol")
        if token.kind in ("number", "symbol") and not is_square:
            found.append(token)
    return found


def operands_of(statement: Statement) -> list[Token]:
    """The numbers of its last formula, if that is a plain product."""
    for formula in reversed(statement.mention.formulas):
        if any(token.kind == "number" for token in formula):
            is_product = all(token.text in "×・" for token in formula if token.kind == "operator")
            return [token for token in _operands(formula) if token.kind == "number"] if is_product else []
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


def _row_labels(tokens: Sequence[Token]) -> Labels:
    return {name: choices for name, choices in labels_of(tokens).items() if name in ROW_SETS}


def _is_part_of_a_name(token: Token, mention: Mention) -> bool:
    """Whether words that we do not know make another thing of it: 母屋スパン, 柱の長さ, 垂直積雪量 H."""
    tokens = mention.passage.tokens
    if token not in tokens:
        return False
    index = tokens.index(token)
    if token.kind == "symbol":
        before = [each for each in tokens[max(index - 2, 0) : index] if each.kind != "gap"]
        return bool(before) and before[-1].kind == "text" and bool(_KANJI.match(before[-1].text[-1]))
    before = [each for each in tokens[max(index - 2, 0) : index] if not (each.text == "の" and not token.term.names)]
    if before and tokens[index - 1].quote.end == token.quote.start:
        last = before[-1]
        if (
            (last.kind == "text" and _KANJI.match(last.text[-1]))
            or last.term.words.get("topic") == "member"
            or "other" in last.term.names
        ):
            return True
    after = tokens[index + 1] if index + 1 < len(tokens) else None
    return bool(
        after
        and after.quote.start == token.quote.end
        and ((after.kind == "text" and _KANJI.match(after.text)) or "other" in after.term.names)
    )
