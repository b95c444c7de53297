"""Lines for a terminal: safe to print, coloured where that is wanted, and aligned in any script."""

import re
import unicodedata
from collections.abc import Iterable, Sequence

# Control characters, and those that reorder or break a line, would let a submission's text forge a report's.
_UNSAFE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_CODES = {"bold": "1", "dim": "2", "red": "1;31", "green": "1;32", "yellow": "1;33", "magenta": "1;35", "cyan": "36"}
_COLOURS = {
    "red": ("error", "fail"),
    "yellow": ("warning", "conditional", "discouraged", "no-data"),
    "magenta": ("undetermined",),
    "green": ("pass", "admissible"),
    "cyan": ("note", "waived"),
    "dim": ("not-applicable",),
}
_STYLES = _CODES | {name: _CODES[colour] for colour, names in _COLOURS.items() for name in names}

Part = str | tuple[str, str]
"""Text, or text with a style: `bold`, `dim`, or a severity, outcome, verdict or status."""


def printable(text: str) -> str:
    return _UNSAFE.sub(lambda match: " " if match[0] in "\r\n\t" else f"\\u{ord(match[0]):04x}", text)


def shell_word(path: object) -> str:
    """A path as it is typed in a command."""
    return f'"{path}"' if " " in str(path) else str(path)


def width(text: str) -> int:
    return sum(2 if unicodedata.east_asian_width(character) in "WF" else 1 for character in text)


class Page:
    def __init__(self, colour: bool = False) -> None:
        self.colour = colour
        self.lines: list[str] = []

    def line(self, *parts: Part) -> None:
        self.lines.append("".join(map(self._styled, parts)).rstrip())

    def each(self, texts: Iterable[str], lead: str = "  ") -> None:
        for text in texts:
            self.line(lead, text)

    def gap(self) -> None:
        if self.lines and self.lines[-1]:
            self.lines.append("")

    def table(self, header: Sequence[str], rows: Sequence[Sequence[str]], indent: str = "", labels: int = 99) -> None:
        """The columns after the first `labels` hold numbers, and are set to the right."""
        cells = [[printable(cell) for cell in row] for row in (header, *rows) if row]
        widths = [max(map(width, column)) for column in zip(*cells, strict=True)]
        for number, row in enumerate(cells):
            padded = (
                cell + " " * (room - width(cell)) if index < labels else " " * (room - width(cell)) + cell
                for index, (cell, room) in enumerate(zip(row, widths, strict=True))
            )
            text = "  ".join(padded).rstrip()
            self.line(indent, (text, "bold") if header and number == 0 else text)

    def text(self) -> str:
        return "".join(line + "\n" for line in self.lines)

    def _styled(self, part: Part) -> str:
        if isinstance(part, str):
            return printable(part)
        text, style = part
        return f"\x1b[{_STYLES[style]}m{printable(text)}\x1b[0m" if self.colour and text else printable(text)
