"""The statements of a document: each stated number, taken for the likeliest quantity that it can be a value of."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from kazecheck.base.errors import InputError
from kazecheck.documents.mentions import ROW_SETS, Mention, mentions_in
from kazecheck.documents.passages import Passage
from kazecheck.documents.statements.meanings import Meaning, meanings_of
from kazecheck.documents.statements.statement import Rank, Statement, operands
from kazecheck.documents.statements.subjects import subjects_of, take_head_from_above
from kazecheck.documents.statements.values import UnitPlaces, as_value
from kazecheck.documents.tables import Table, tables_in
from kazecheck.documents.tokens import Labels, Token, labels_of
from kazecheck.documents.vocabulary import Lexicon
from kazecheck.units import read_quantity, unit


def statements_in(passages: Sequence[Passage], lexicon: Lexicon) -> list[Statement]:
    mentions = {passage: mentions_in(passage) for passage in passages}
    tables = {row: table for table in tables_in(passages, mentions) for row in table.rows}
    reader = _Reader(lexicon)
    found: list[Statement] = []
    for passage in passages:
        if passage.number and mentions[passage] and not mentions[before := passages[passage.number - 1]]:
            take_head_from_above(mentions[passage], before, lexicon)
        is_form = all(each.first and each.has_head for each in mentions[passage])
        for mention in mentions[passage]:
            stated = reader.read(mention, tables.get(passage), is_form)
            found += stated
            reader.last = stated[-1] if stated else None
            found += reader.substituted(mention, stated)
    return found


class _Reader:
    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon, self.quantities = lexicon, lexicon.quantities
        self.last: Statement | None = None

    def read(self, mention: Mention, table: Table | None, is_form: bool) -> list[Statement]:
        """The statements of one mention. `is_form` if each number of its line has a label of its own, so needs no header."""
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
        for subject, units in subjects_of(mention, table, headers, beside, is_form, self.lexicon):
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
        found = as_value(mention, mention.numbers[0], Meaning("coefficient", Rank.VAGUE), UnitPlaces(), self.lexicon)
        return [replace(found, labels=last.labels, table=last.table, beside=last.beside)] if found else []

    def _stated(self, mention: Mention, subject: list[Token], units: UnitPlaces, in_column: bool) -> list[Statement]:
        """The statements that the mention makes as a value of the subject: none, one, both signs of a ±, or a list."""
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
                    abs(one.value - each.value) <= 0.2 * abs(each.value)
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

    def _listed(self, mention: Mention, subject: list[Token], units: UnitPlaces) -> list[Statement]:
        """The statements of several numbers under one subject: a slope as 3/10, the sides of a plan, or a run of values."""
        last = mention.numbers[-1]
        numbers = [each if each.unit else replace(each, unit=last.unit) for each in mention.numbers]
        quote = mention.numbers[0].quote._replace(end=last.quote.end)
        meanings = meanings_of(subject, mention, False, self.lexicon)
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
            parts = [each for each in pool if each.kind == kind and each.term.quantities]
            parts = [each for each in parts if not any(self.quantities[name].parts for name in each.term.quantities)]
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
                    as_value(mention, number, Meaning(part, Rank.VAGUE), units, self.lexicon)
                    for number, part in zip(numbers, spec.parts, strict=False)
                ]
                listed = list(filter(None, sides))
                # Which side is the span is only a custom: the shorter, and first.
                return [replace(each, doubt="order" if listed[0].value > listed[-1].value else None) for each in listed]
            if spec.of == "row" and "×" not in quote.text:
                return list(filter(None, (self._best(mention, number, subject, units, False) for number in numbers)))
        return []

    def _best(
        self, mention: Mention, number: Token, subject: list[Token], units: UnitPlaces, in_column: bool
    ) -> Statement | None:
        """The number as the likeliest quantity that the subject can mean, preferring one whose unit it has."""
        meanings = meanings_of(subject, mention, in_column, self.lexicon)
        if meanings and self.quantities[meanings[0].quantity].of == "nothing":
            return None
        found = [
            each
            for meaning in meanings
            if (each := as_value(mention, number, meaning, units, self.lexicon))
            and not self.quantities[each.quantity].parts
        ]
        best = next((each for each in found if each.has_unit), found[0] if found else None)
        if best:
            best.peak = any(token.peak for token in subject)
        return best

    def substituted(self, mention: Mention, stated: Sequence[Statement]) -> Iterator[Statement]:
        """The numbers that stand where symbols stood: 2.5 in E = Er² × Gf = 0.691² × 2.5."""
        if not stated or not mention.formulas:
            return
        formulas = [operands(each) for each in mention.formulas]
        symbolic = next((each for each in formulas if any(token.kind == "symbol" for token in each)), None)
        numeric = next((each for each in formulas if each and all(token.kind == "number" for token in each)), None)
        if not symbolic or not numeric or len(symbolic) != len(numeric):
            return
        if any(
            one.kind == "number" and one.figure != other.figure for one, other in zip(symbolic, numeric, strict=True)
        ):
            return
        for symbol, number in zip(symbolic, numeric, strict=True):
            for name in symbol.term.quantities[:1]:
                if self.quantities[name].of == "load" and (
                    found := as_value(mention, number, Meaning(name, Rank.SUBSTITUTED), UnitPlaces(), self.lexicon)
                ):
                    yield replace(
                        found, rank=Rank.SUBSTITUTED, peak=symbol.peak or stated[0].peak, labels=stated[0].labels
                    )


def _row_labels(tokens: Sequence[Token]) -> Labels:
    return {name: choices for name, choices in labels_of(tokens).items() if name in ROW_SETS}
