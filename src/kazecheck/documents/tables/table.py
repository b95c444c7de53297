"""A table: its rows, and its columns of numbers with their headers."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from kazecheck.documents.mentions import Mention
from kazecheck.documents.passages import Passage
from kazecheck.documents.spanning import Extent
from kazecheck.documents.tokens import Token, extent_of

Words = list[Token]
"""The tokens of one cell."""
ANGLES = ("°", "度", "寸")
MOST_COLUMNS = 40


@dataclass(eq=False, slots=True)
class Column:
    extent: Extent
    headers: list[Words] = field(default_factory=list)
    """From the lowest up."""


@dataclass(eq=False, slots=True)
class Table:
    rows: list[Passage]
    columns: list[Column] = field(default_factory=list)
    corner: list[Token] = field(default_factory=list)
    """What its header says over no column of numbers."""
    beside: dict[Passage, list[Words]] = field(default_factory=dict)
    """The labels of each row from the left, with those that it shares with other rows."""
    over: list[Words] = field(default_factory=list)
    """The labels that head formulas set side by side, as on a drawing."""

    def label_over(self, mention: Mention) -> Words:
        middle = extent_of([*mention.head[-1:], *mention.numbers]).middle
        return min(self.over, key=lambda cell: abs(extent_of(cell).middle - middle), default=[])

    def column(self, mention: Mention) -> Column | None:
        extent = extent_of(mention.numbers)
        column = max(self.columns, key=lambda each: each.extent.overlap(extent), default=None)
        return (
            column
            if column and mention.alone and not (mention.equated and mention.head) and column.extent.overlap(extent) > 0
            else None
        )


def is_row(passage: Passage, mentions: Sequence[Mention]) -> bool:
    """Whether the passage states a number that is no part of a header, as a slope or Cpi = 0 is."""

    def is_header(mention: Mention) -> bool:
        return mention.numbers[-1].unit in ANGLES or (
            mention.equated and any("internal" in each.term.names for each in mention.head)
        )

    return not passage.is_heading and any((each.alone or each.equated) and not is_header(each) for each in mentions)
