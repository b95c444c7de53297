"""A number as a value of a given quantity: its unit, its range, and how plainly it is tied to its label."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from kazecheck.base.errors import InputError
from kazecheck.documents.mentions import Mention
from kazecheck.documents.statements.meanings import Meaning
from kazecheck.documents.statements.statement import Rank, Statement
from kazecheck.documents.tokens import KANJI, Token, cells_of, outside_brackets
from kazecheck.documents.vocabulary import Lexicon
from kazecheck.units import is_unit, last_digit, read_quantity, unit


class UnitPlaces(NamedTuple):
    """Where a number that has no unit may find one."""

    own: Sequence[Token] = ()
    """Its line or its header, whose unit binds it."""
    around: Sequence[Token] = ()
    """Its table's corner and captions, whose units count only if they fit."""


def as_value(
    mention: Mention, number: Token, meaning: Meaning, units: UnitPlaces, lexicon: Lexicon
) -> Statement | None:
    """The number as a value of the quantity, if its unit and its size allow that."""
    spec = lexicon.quantities[meaning.quantity]
    expected, figure = unit(spec.units[0]), number.figure.lstrip("±")
    fitting = (token for token in units.around if token.unit and token.kind == "unit" and is_unit(token.unit, expected))
    nearby = (token.unit for token in (*units.own, *fitting) if token.kind == "unit")
    given = number.unit or next(nearby, "")
    if number.quote.line.scanned and re.fullmatch("k?N/m", given) and spec.units[0] == "N/m2":
        return _without_unit(mention, number, meaning, [given + "2"], lexicon)
    if given == "階" and spec.units == ("1",) and spec.of == "structure":
        given = "1"
    if not given:
        found = _without_unit(mention, number, meaning, spec.units, lexicon)
        return found and replace(found, has_unit=spec.units[0] == "1")
    return _in_unit(mention, number, meaning, figure, given, lexicon)


def _without_unit(
    mention: Mention, number: Token, meaning: Meaning, units: Sequence[str], lexicon: Lexicon
) -> Statement | None:
    """The number in the first of the units that puts it within range."""
    found = (_in_unit(mention, number, meaning, number.figure.lstrip("±"), each, lexicon) for each in units)
    first = next(filter(None, found), None)
    return first and replace(first, has_unit=False)


def _in_unit(
    mention: Mention, number: Token, meaning: Meaning, figure: str, given: str, lexicon: Lexicon
) -> Statement | None:
    """The number in the given unit, if that is a unit of the quantity and puts it within range."""
    spec = lexicon.quantities[meaning.quantity]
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
    is_remote = not (mention.equated or mention.alone or mention.concluded or mention.is_next_to_head)
    is_remote = is_remote or (spec.of == "structure" and _is_past_a_label(mention))
    rank = Rank.HINTED if is_conditional or is_remote else meaning.rank
    return Statement(meaning.quantity, number.quote, typed, value, last_digit(typed, expected) or 0.0, rank, mention)


def _is_past_a_label(mention: Mention) -> bool:
    """Whether the cell before the number may be its own label, and one that we do not know: 軒高 | - | 基礎幅 | 0.6."""
    cells = cells_of(mention.lead)
    if not (mention.head and mention.alone and cells) or mention.equated:
        return False
    is_own = any(token in mention.head or token.kind == "unit" for token in outside_brackets(cells[-1]))
    is_worded = any(
        token.kind in ("text", "word") and KANJI.search(token.text) for token in outside_brackets(cells[-1])
    )
    is_described = mention.first and mention.head[-1].kind == "symbol"
    return is_worded and not is_own and not is_described
