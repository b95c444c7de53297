"""What every format becomes: lines of text in which each character knows where it stands."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

GAP = "\t"
"""Stands in a line's text between two cells, or for a space as wide as a letter."""
POWER = "^"
"""Stands before what is raised."""
JAPANESE = re.compile("[ぁ-ヿ一-鿿]")
"""A kana or a kanji."""

Box = tuple[float, float, float, float]
"""Left, bottom, right and top: a PDF's own points, or a picture's pixels from its lower left corner."""

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
# Normalizing alone would fuse a power or a circled number with its neighbour, and leave the radicals that some fonts
# give in place of kanji.
_PLAIN = (
    {digit: f"{POWER}{number}" for number, digit in enumerate(_RAISED)}
    | {chr(ord("①") + number): f"({number + 1})" for number in range(20)}
    | dict.fromkeys("−‐‑‒–—―﹣\x02\ufffe", "-")
    | dict.fromkeys("✕✖⨯*＊∗", "×")
    | dict.fromkeys("·∙⋅•", "・")
    | dict.fromkeys("′’´ʼ", "'")
    | dict.fromkeys("˚º゜", "°")
    | dict.fromkeys("¯‾￣", "\u0304")
    | dict.fromkeys("|｜│┃║¦\u3000", GAP)
    | dict.fromkeys("\u200b\ufeff\u00ad\u2061\u2062\r", "")
    | dict(
        zip(
            "⻑⻄⻘⻲⻯⻩⻫⻭⻨⻤⺠⻝⻣戶≤≥⩽⩾≈∕⁄〜ˆﾞﾟ",
            "長西青亀竜黄斉歯麦鬼民食骨戸≦≧≦≧≒//~\u0302\u3099\u309a",
            strict=True,
        )
    )
)
_RULING = re.compile("[\u2500-\u257f]")


class Spot(NamedTuple):
    """Where a character stands. `left` and `right` are along its line, in any unit that the page keeps to."""

    left: float
    right: float
    box: Box | None = None
    cell: str | None = None


@dataclass(eq=False, slots=True)
class Line:
    page: int
    """From 1. In a workbook, the number of the sheet."""
    level: float
    """How far down the page it stands."""
    size: float = 1.0
    """Of its letters, in the unit of `level`."""
    sheet: str | None = None
    scanned: bool = False
    """Whether its characters were recognized from a picture, and so may be wrong."""
    heading: int | None = None
    """Its depth in the outline, where the format says that it is a heading."""
    text: str = ""
    spots: list[Spot] = field(default_factory=list)

    def add(self, text: str, spot: Spot) -> None:
        """Append text that stands in one spot, in its plain form."""
        for character in "".join(map(plain, text)):
            last = self.text[-1:]
            if character in " \t" and last in ("", " ", GAP):
                if character == GAP and last:
                    self.text = self.text[:-1] + GAP
            elif character in "\u3099\u309a":
                self.text = self.text[:-1] + unicodedata.normalize("NFC", last + character)[: len(last)]
            elif not (character == POWER and last == POWER):
                self.text += character
                self.spots.append(spot)


class Quote(NamedTuple):
    """A stretch of a line."""

    line: Line
    start: int
    end: int

    @property
    def text(self) -> str:
        return self.line.text[self.start : self.end]

    @property
    def left(self) -> float:
        return self.line.spots[self.start].left

    @property
    def right(self) -> float:
        return self.line.spots[self.end - 1].right

    @property
    def cell(self) -> str | None:
        return self.line.spots[self.start].cell

    @property
    def box(self) -> Box | None:
        return enclosing(spot.box for spot in self.line.spots[self.start : self.end])


def enclosing(boxes: Iterable[Box | None]) -> Box | None:
    sides: Sequence[Sequence[float]] = list(zip(*filter(None, boxes), strict=True))
    return (min(sides[0]), min(sides[1]), max(sides[2]), max(sides[3])) if sides else None


@lru_cache(maxsize=8192)
def plain(character: str) -> str:
    """The one spelling of a character that the extractor knows: `V` for `Ｖ`, `^2` for `²`, `III` for `Ⅲ`."""
    if character in _PLAIN:
        return _PLAIN[character]
    if _RULING.match(character):
        return GAP
    if character != GAP and unicodedata.category(character) in ("Cc", "Cs"):
        return " "
    return unicodedata.normalize("NFKC", character)


def plain_text(text: str) -> str:
    return unicodedata.normalize("NFC", "".join(map(plain, text)))
