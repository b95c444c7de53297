"""Which quantities some words and symbols can mean, in their chapter and on their line."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from kazecheck.documents.mentions import Mention
from kazecheck.documents.placed import GAP
from kazecheck.documents.statements.statement import Rank
from kazecheck.documents.tokens import KANJI, NUMERALS, Token, labels_of
from kazecheck.documents.vocabulary import Lexicon, Term


class Meaning(NamedTuple):
    quantity: str
    rank: Rank


def meanings_of(subject: Sequence[Token], mention: Mention, in_column: bool, lexicon: Lexicon) -> list[Meaning]:
    """What the tokens can name here, the likeliest first."""
    if formula := _formula_term(subject, lexicon):
        subject = [replace(subject[0], kind="symbol", term=formula)]
        subject[0].peak = formula.peak
    elif any(token.kind == "operator" for token in subject):
        subject = [token for token in subject if token.kind == "word"]
    scores: dict[str, tuple[float, Rank]] = {}
    symbols = [token for token in subject if token.kind == "symbol" and token.text not in NUMERALS[:4]]
    words = _from_last_label([token for token in subject if token.kind == "word"], lexicon)
    for order, token in enumerate([*words, *symbols[-1:]]):
        is_symbol = token.kind == "symbol"
        is_part = _is_part_of_a_name(token, mention)
        for name in token.term.quantities:
            is_named = name in token.term.names
            if lexicon.quantities[name].of == "text" or not _can_be_meant(name, is_named, mention, lexicon):
                continue
            if (
                not is_named
                and "part" in token.term.words
                and not mention.numbers[0].unit
                and len(mention.numbers) == 1
            ):
                continue
            rank = Rank.NAMED if is_named else Rank.VAGUE
            if not is_named and lexicon.quantities[name].of == "load" and mention.passage.topic != "wind":
                rank = Rank.HINTED
            if is_part and not (is_named and (is_symbol or lexicon.quantities[name].of != "structure")):
                if not is_symbol:
                    continue
                rank = Rank.HINTED
            score = (4 + is_symbol if is_named else 2 - is_symbol) + order / 100
            score += 0.5 * ((lexicon.quantities[name].of == "row") == in_column and not is_named)
            earlier = scores.get(name, (0.0, rank))
            scores[name] = max(score, earlier[0]) + 0.7 * bool(earlier[0]), max(rank, earlier[1])
    return [Meaning(name, rank) for name, (_, rank) in sorted(scores.items(), key=lambda item: -item[1][0])]


def _formula_term(subject: Sequence[Token], lexicon: Lexicon) -> Term | None:
    """The meaning of a formula that stands for a quantity, as q×Cf does."""
    text = "".join(token.text for token in subject if token.kind in ("symbol", "operator"))
    return (
        lexicon.terms.get(re.sub("[\u0302\u0304]", "", text).replace("・", "×").replace("Ĉ", "C"))
        if len(subject) > 2 and not text.isalnum()
        else None
    )


def _can_be_meant(name: str, is_named: bool, mention: Mention, lexicon: Lexicon) -> bool:
    """Whether the quantity can be meant in this chapter and on this line."""
    of, topic = lexicon.quantities[name].of, mention.passage.topic
    foreign = labels_of(mention.lead).get("topic", frozenset()) - {"wind", "outline"}
    if of == "structure":
        return is_named or (topic not in ("other-load", "member") and not foreign)
    topics = ("wind", "outline", None) if of == "load" else ("wind",)
    return is_named or (topic in topics and "other-load" not in foreign)


def _from_last_label(words: list[Token], lexicon: Lexicon) -> list[Token]:
    """The words without the labels of earlier cells that were left blank: 階数 | - | 軒高 | 3.0."""
    for index, (before, word) in reversed(list(enumerate(pairwise(words), 1))):
        is_apart = (
            before.quote.line is word.quote.line and GAP in word.quote.line.text[before.quote.end : word.quote.start]
        )
        if is_apart and any(lexicon.quantities[name].of == "structure" for name in word.term.names):
            return words[index:]
    return words


def _is_part_of_a_name(token: Token, mention: Mention) -> bool:
    """Whether words that we do not know make another thing of it: 母屋スパン, 柱の長さ, 垂直積雪量 H."""
    tokens = mention.passage.tokens
    if token not in tokens:
        return False
    index = tokens.index(token)
    if token.kind == "symbol":
        before = [each for each in tokens[max(index - 2, 0) : index] if each.kind != "gap"]
        return bool(before) and before[-1].kind == "text" and bool(KANJI.match(before[-1].text[-1]))
    before = [each for each in tokens[max(index - 2, 0) : index] if not (each.text == "の" and not token.term.names)]
    if before and tokens[index - 1].quote.end == token.quote.start:
        last = before[-1]
        if (
            (last.kind == "text" and KANJI.match(last.text[-1]))
            or last.term.words.get("topic") == "member"
            or "other" in last.term.names
        ):
            return True
    after = tokens[index + 1] if index + 1 < len(tokens) else None
    return bool(
        after
        and after.quote.start == token.quote.end
        and ((after.kind == "text" and KANJI.match(after.text)) or "other" in after.term.names)
    )
