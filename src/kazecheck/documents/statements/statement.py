"""A number that is taken for a value of one quantity, with all that labels it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import IntEnum

from kazecheck.documents.mentions import Mention
from kazecheck.documents.passages import Passage
from kazecheck.documents.placed import Quote
from kazecheck.documents.tables import Column, Table
from kazecheck.documents.tokens import Labels, Token
from kazecheck.submission.origin import Doubt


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


def operands(formula: Sequence[Token]) -> list[Token]:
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
            return [token for token in operands(formula) if token.kind == "number"] if is_product else []
    return []
