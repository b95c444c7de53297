"""The tokens of a line: known words, symbols, numbers with their units, and signs."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal

from kazecheck.documents.placed import Quote
from kazecheck.documents.spanning import Extent
from kazecheck.documents.vocabulary import Term

Kind = Literal[
    "word",
    "symbol",
    "number",
    "unit",
    "equals",
    "operator",
    "power",
    "relation",
    "open",
    "close",
    "gap",
    "comma",
    "stop",
    "text",
]
Labels = dict[str, frozenset[str]]
"""The choices named, by their set."""
NUMERALS = ("I", "II", "III", "IV", "V")
KANJI = re.compile("[ァ-ヺー一-鿿]")
"""A kanji or a katakana: a letter that may be part of a longer name."""
NO_TERM = Term()


@dataclass(eq=False, slots=True)
class Token:
    kind: Kind
    quote: Quote
    term: Term = field(default_factory=lambda: NO_TERM)
    figure: str = ""
    """A number in plain digits, with its sign."""
    unit: str = ""
    peak: bool = False
    """A symbol with a bar or a hat."""

    @property
    def text(self) -> str:
        return self.quote.text

    @property
    def is_subject(self) -> bool:
        """Whether a value could be its value."""
        return self.kind == "symbol" or bool(self.term.quantities)

    @property
    def value(self) -> float:
        """A number's value, without a ± before it."""
        return float(self.figure.lstrip("±"))

    def says(self, choice: str) -> bool:
        return choice in self.term.words.values()


def labels_of(tokens: Iterable[Token]) -> Labels:
    labels: Labels = {}
    for token in tokens:
        for name, choice in token.term.words.items():
            labels[name] = labels.get(name, frozenset()) | {choice}
    return labels


def cells_of(tokens: Iterable[Token]) -> list[list[Token]]:
    cells: list[list[Token]] = [[]]
    for token in tokens:
        if token.kind == "gap":
            cells.append([])
        else:
            cells[-1].append(token)
    return [cell for cell in cells if cell]


def extent_of(tokens: Sequence[Token]) -> Extent:
    """Where the tokens stand, without a unit that stands in a cell of its own."""
    line, start, end = tokens[-1].quote
    gap = line.text.find("\t", start, end) if tokens[-1].kind == "number" else -1
    return Extent(tokens[0].quote.left, line.spots[gap - 1 if gap > start else end - 1].right)


def outside_brackets(tokens: Sequence[Token]) -> Iterator[Token]:
    depth = 0
    for token in tokens:
        depth += token.kind == "open"
        if not depth:
            yield token
        depth = max(depth - (token.kind == "close"), 0)
