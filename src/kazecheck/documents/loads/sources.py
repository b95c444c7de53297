"""The source that a document cites for a load's coefficients, in the edition that it names."""

import re
from collections.abc import Callable, Iterator, Sequence

from kazecheck.documents.editions import Edition, edition_cited, editions_of, name_of_edition
from kazecheck.documents.passages import Passage, passages_of
from kazecheck.documents.placed import Line
from kazecheck.documents.readings import Reading
from kazecheck.documents.statements import Statement
from kazecheck.documents.tokens import Token
from kazecheck.documents.vocabulary import Lexicon, pattern_of
from kazecheck.packs.library import Library
from kazecheck.packs.pack import Pack

PagesMatching = Callable[[re.Pattern[str]], Sequence[Line]]
"""Gives the lines of the pages that were not chosen for reading, and in which a pattern is found."""


class SourceReader:
    def __init__(
        self, passages: Sequence[Passage], other_pages: PagesMatching, lexicon: Lexicon, library: Library
    ) -> None:
        self.passages, self.other_pages, self.lexicon, self.packs = passages, other_pages, lexicon, library.packs
        self.citations = _citations(passages)

    def read(self, statements: Sequence[Statement], is_peak: bool) -> Reading | None:
        """A source cited for the load's coefficients; or else the one of its method, if that is cited at all."""
        methods = self.lexicon.spec.methods
        values = [each for each in statements if each.quantity in ("coefficient", "external")]
        member = values[0].passage.labels.get("member") if values else None
        near = [token for each in values for token in each.context if token in self.citations]
        near += [
            token
            for token, passage in self.citations.items()
            if passage.labels.get("member") == member
            and any("coefficient" in each.term.names for each in passage.tokens)
        ]
        if other := next((token for token in near if _code(token) not in methods.values()), None):
            reading = self._with_edition(other, near)
            if any(_code(each) != _code(other) for each in near):
                reading.doubt = "conflict"
            return reading
        usual = next(
            (token for token in self.citations if _code(token) == methods["peak" if is_peak else "gust"]), None
        )
        if not near and not (usual and is_peak) and (other := next(self._cited_apart(member), None)):
            reading = self._with_edition(other, [other])
            reading.doubted("conflict" if usual else "inferred", usual.quote if usual else None)
            return reading
        return Reading(_code(usual), _code(usual), usual.quote) if usual else None

    def _cited_apart(self, member: frozenset[str] | None) -> Iterator[Token]:
        """The codes that are cited away from the coefficients, and that a report would not name unless it used them."""
        for token, passage in self.citations.items():
            is_for_this_load = passage.labels.get("member") in (None, member) and _may_be_of_wind(passage)
            if is_for_this_load and self._editions(token) and _code(token) not in self.lexicon.spec.listed_by_custom:
                yield token

    def _with_edition(self, token: Token, near: Sequence[Token]) -> Reading:
        """The reading of a citation. If none of those `near` gives the edition, the rest of the document may."""
        code, editions = _code(token), self._editions(token)
        if not editions:
            return Reading(code, code, token.quote)
        spellings = pattern_of(self.lexicon.spec.words["source"][code])
        cited = (
            self._editions_cited(code, {each: self.citations[each] for each in near})
            or self._editions_cited(code, self.citations)
            or self._editions_cited(code, _citations(passages_of(self.other_pages(spellings), self.lexicon)))
        )
        if not cited:
            return Reading(code, code, token.quote, "inferred" if len(editions) > 1 else None)
        name = name_of_edition(editions, cited[0].year)
        reading = Reading(name, name, cited[0].quote)
        for rival in cited:
            if name_of_edition(editions, rival.year) != name:
                reading.doubted("conflict", rival.quote)
        return reading

    def _editions(self, token: Token) -> list[Pack]:
        pack = self.packs.get(_code(token))
        return editions_of(pack, self.packs.values()) if pack else []

    def _editions_cited(self, code: str, citations: dict[Token, Passage]) -> list[Edition]:
        """Those that citations of the code give, the wind chapter's first."""
        title, found = pattern_of(self.lexicon.spec.title_words), []
        own = [each for each in citations.items() if _code(each[0]) == code]
        for token, passage in sorted(own, key=lambda each: each[1].topic != "wind"):
            line, start, end = token.quote
            name = self.lexicon.longest(line.text, start)
            later = (each for each in passage.tokens if each.quote.start >= end and "source" in each.term.words)
            limit = next((each.quote.start for each in later), len(line.text))
            quote = token.quote._replace(end=name[0] if name else end)
            found.append(edition_cited(quote, limit, title, among_values=passage.topic == "wind"))
        return list(filter(None, found))


def _citations(passages: Sequence[Passage]) -> dict[Token, Passage]:
    return {token: passage for passage in passages for token in passage.tokens if "source" in token.term.words}


def _code(citation: Token) -> str:
    return citation.term.words["source"]


def _may_be_of_wind(passage: Passage) -> bool:
    topics = {passage.topic, *(token.term.words.get("topic") for token in passage.tokens)}
    return any(token.term.says_wind for token in passage.tokens) or not topics & {"other-load", "member"}
