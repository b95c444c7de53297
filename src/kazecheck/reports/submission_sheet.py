"""The look of one sheet of the checklist: its rows, drop-downs and page."""

import datetime
import math
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from copy import copy
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.utils.indexed_list import IndexedList
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.properties import PageSetupProperties

from kazecheck.packs.fields import Field
from kazecheck.reports.submission_cells import Entry, choices, is_text, unit_choices
from kazecheck.reports.terminal import width
from kazecheck.reports.wording import Wording
from kazecheck.submission.labels import CAPTIONS, HEADING

_WIDTHS = (29, 17, 14, 10, 10, 10, 10, 10)
_LABEL, _VALUE, _UNIT, _NOTE, _LAST = 1, 2, 3, 4, len(_WIDTHS)
_PAGE_HEIGHT = 860
"""Points of rows that an A4 page holds at the scale at which the columns fit, with some to spare."""
_ROW_HEIGHT, _TALLEST = 17, 409
_MOST_SHRUNK = 1.2
_INK, _MUTED, _BAND, _PALE, _ENTRY = "1F2933", "66717E", "1F3A5F", "E9EEF4", "FFFBE6"
_LINE = Side(style="thin", color="B8C2CC")
_BOX = Border(left=_LINE, right=_LINE, top=_LINE, bottom=_LINE)
_ESCAPED = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


class Lists:
    """The drop-downs' choices, on a hidden sheet: written into a rule, a list holds 255 characters at most."""

    def __init__(self, book: Workbook, words: Wording) -> None:
        self.book = book
        # Column widths are counted in the default font's digits, so it must be one that every system has.
        normal = Font(name="Arial", size=10)
        book._fonts = IndexedList([normal])  # type: ignore[attr-defined]
        book._named_styles["Normal"].font = normal  # type: ignore[attr-defined]
        self.sheet = book.create_sheet(words.say("選択肢", "Choices"))
        self.sheet.sheet_state = "hidden"
        self._names: dict[tuple[str, ...], str] = {}
        self._rows = 0

    def name(self, items: Sequence[str]) -> str:
        key = tuple(items)
        if key not in self._names:
            self._names[key] = name = f"choices_{len(self._names) + 1}"
            first = self._rows + 1
            for item in items:
                self._rows += 1
                # Each row is a remark, so that no reader takes a choice for a label.
                self.sheet.cell(self._rows, 1, f"# {name}")
                self.sheet.cell(self._rows, 2, item).data_type = "s"
            cells = f"{quote_sheetname(self.sheet.title)}!$B${first}:$B${self._rows}"
            self.book.defined_names[name] = DefinedName(name, attr_text=cells)
        return self._names[key]


class FormSheet:
    def __init__(self, lists: Lists, name: str, title: str, advice: str, words: Wording) -> None:
        self.lists, self.words = lists, words
        self.sheet: Any = lists.book.create_sheet(name, len(lists.book.sheetnames) - 1)
        self.row, self._used, self._folded = 0, 0.0, False
        self._heading: tuple[int, float] = (0, 0.0)
        self._rules: dict[tuple[str, bool], DataValidation] = {}
        self._styles: dict[tuple[object, ...], Any] = {}
        self._set_up_page()
        self._next(30)
        self._cell(_LABEL, title, size=15, bold=True, colour=_BAND, box=False, through=_LAST)
        self.remark(advice)

    def captions(self) -> None:
        self._next()
        ends = {_NOTE: _LAST}
        for column, caption in enumerate(CAPTIONS.values(), 1):
            self._cell(
                column, caption.say(self.words.language), size=9, bold=True, fill=_PALE, through=ends.get(column)
            )

    def remark(self, text: str) -> None:
        self._next(_height(text, _LABEL, _LAST, 9))
        self._cell(_LABEL, f"※ {text}", size=9, colour=_MUTED, box=False, through=_LAST)

    @contextmanager
    def folded(self, text: str) -> Iterator[None]:
        """The rows written meanwhile are a closed group under this remark, and print only once it is opened.

        A print area would go on leaving a block out after someone had filled it in.
        """
        self.remark(text)
        self.sheet.row_dimensions[self.row].collapsed = True
        self._folded = True
        yield
        self._folded = False

    def finish(self) -> None:
        """A sheet that only just runs over is shrunk onto one page."""
        height = sum(row.height for row in self.sheet.row_dimensions.values() if not row.hidden)
        if _PAGE_HEIGHT < height <= _MOST_SHRUNK * _PAGE_HEIGHT:
            self.sheet.row_breaks.brk, self.sheet.page_setup.fitToHeight = [], 1

    def heading(self, text: str) -> None:
        self._next(7)
        self._heading = (self.row, self._used)
        self._next(21)
        self._cell(_LABEL, f"{HEADING} {text}", size=11, bold=True, colour="FFFFFF", fill=_BAND, through=_LAST)

    def field(self, field: Field, entry: Entry, unit: str, note: str, wanted: bool, required: bool) -> None:
        language = self.words.language
        label = _capital(field.label.say(language)) + (" *" if required else "")
        last = _VALUE if unit else _UNIT
        texts = ((label, _LABEL, _LABEL, 10), (str(entry or ""), _VALUE, last, 10), (note, _NOTE, _LAST, 8))
        self._next(max(_height(*each) for each in texts))
        self._cell(_LABEL, label, colour=_INK if wanted else _MUTED)
        self._entry(_VALUE, field, entry, last, _ENTRY if wanted else _PALE)
        if unit:
            cell = self._cell(_UNIT, unit, colour=_INK if wanted else _MUTED)
            self._offer(cell, unit_choices(field, language), strict=False)
        self._cell(_NOTE, note, size=8, colour=_MUTED, through=_LAST)

    def table(self, fields: Sequence[Field], labels: Sequence[str], rows: Sequence[Sequence[Entry]]) -> None:
        spans = _spans(fields)
        self._next(max(_height(label, *span, 9) for label, span in zip(labels, spans, strict=True)))
        for label, (first, last) in zip(labels, spans, strict=True):
            self._cell(first, _capital(label), size=9, bold=True, fill=_PALE, through=last, align="center")
        for row in rows:
            self._next(max(_height(str(entry or ""), *span, 10) for entry, span in zip(row, spans, strict=True)))
            for field, entry, (first, last) in zip(fields, row, spans, strict=True):
                self._entry(first, field, entry, last, _ENTRY)

    def _entry(self, column: int, field: Field, entry: Entry, through: int, fill: str) -> None:
        pattern = "@" if is_text(field) else "yyyy/m/d" if field.spec.type == "date" else "General"
        align = "right" if field.unit else "left"
        cell = self._cell(column, entry, fill=fill, through=through, align=align, pattern=pattern)
        self._offer(cell, choices(field, self.words.language), strict=not field.spec.open)

    def _offer(self, cell: Any, items: Sequence[str], strict: bool) -> None:
        """Another spelling is only warned of, since the reader knows more of them than the list shows."""
        if not items:
            return
        key = self.lists.name(items), strict
        if key not in self._rules:
            rule = DataValidation("list", formula1=key[0], allow_blank=True, showErrorMessage=strict)
            rule.errorStyle = "warning"
            rule.error = self.words.say("一覧にない値です。このまま入力しますか。", "This is not in the list. Keep it?")
            self.sheet.add_data_validation(rule)
            self._rules[key] = rule
        self._rules[key].sqref.ranges.add(CellRange(cell.coordinate))

    def _next(self, height: float = _ROW_HEIGHT) -> None:
        """A section that would straddle two pages moves to the second, if it fits there."""
        start, before = self._heading
        if not self._folded and self._used + height > _PAGE_HEIGHT:
            moves = before > _PAGE_HEIGHT / 2
            self.sheet.row_breaks.append(Break(id=start if moves else self.row))
            self._used = self._used - before if moves else 0
            self._heading = (start, 0)
        self.row += 1
        row = self.sheet.row_dimensions[self.row]
        row.height, row.hidden, row.outlineLevel = height, self._folded, int(self._folded)
        self._used += 0 if self._folded else height

    def _cell(
        self,
        column: int,
        value: Entry,
        *,
        size: int = 10,
        bold: bool = False,
        colour: str = _INK,
        fill: str | None = None,
        box: bool = True,
        through: int | None = None,
        align: str = "left",
        pattern: str = "General",
    ) -> Any:
        sheet, key = self.sheet, (size, bold, colour, fill, box, align, pattern)
        cell = sheet.cell(self.row, column)
        if key not in self._styles:
            cell.font = Font(name=self.words.say("Meiryo UI", "Arial"), size=size, bold=bold, color=colour)
            cell.alignment = Alignment(align, "center", wrap_text=True, indent=int(align != "center" and box))
            cell.number_format, cell.border = pattern, _BOX if box else Border()
            cell.fill = PatternFill("solid", fgColor=fill) if fill else PatternFill()
            self._styles[key] = copy(cell._style)
        # Styles are shared and merges declared directly: openpyxl's own ways take time that grows with the sheet.
        for each in range(column, (through or column) + 1):
            sheet.cell(self.row, each)._style = copy(self._styles[key])
        if through and through > column:
            sheet.merged_cells.ranges.add(CellRange(None, column, self.row, through, self.row))
        if isinstance(value, str) and value:
            cell.value = _ESCAPED.sub(lambda match: f"_x{ord(match[0]):04X}_", value)
            cell.data_type = "s"  # never a formula, whatever it begins with
        elif isinstance(value, float | datetime.date):
            cell.value = value
        return cell

    def _set_up_page(self) -> None:
        sheet = self.sheet
        for column, room in enumerate(_WIDTHS, 1):
            sheet.column_dimensions[get_column_letter(column)].width = room
        sheet.sheet_view.showGridLines = False
        sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        sheet.sheet_properties.outlinePr.summaryBelow = False
        sheet.sheet_format.outlineLevelRow = 1
        setup, margins = sheet.page_setup, sheet.page_margins
        setup.paperSize, setup.orientation, setup.fitToWidth, setup.fitToHeight = sheet.PAPERSIZE_A4, "portrait", 1, 0
        margins.left, margins.right, margins.top, margins.bottom, margins.footer = 0.6, 0.45, 0.5, 0.6, 0.3
        sheet.oddFooter.left.text, sheet.oddFooter.right.text = "&A", "&P / &N"


def _capital(text: str) -> str:
    return text[:1].upper() + text[1:] if text[:1].isascii() else text


def _spans(fields: Sequence[Field]) -> list[tuple[int, int]]:
    """The columns of each field of a table. Those to spare go to the last free texts."""
    sizes = [1] * len(fields)
    texts = [at for at, field in enumerate(fields) if not field.unit and not field.choices and at >= _UNIT - 1]
    for spare in range(_LAST - len(fields) if texts else 0):
        sizes[texts[spare % len(texts)]] += 1
    return [(sum(sizes[:at]) + 1, sum(sizes[: at + 1])) for at in range(len(fields))]


def _height(text: str, first: int, last: int, size: int) -> float:
    """The height of a row. Excel does not fit a row to merged cells, so the lines are counted here."""
    room = (sum(_WIDTHS[first - 1 : last]) or _WIDTHS[-1]) * 10 / size - 2
    lines = sum(math.ceil(width(line) / room) or 1 for line in text.split("\n"))
    return min(max(_ROW_HEIGHT, lines * (size + 3) + 4), _TALLEST)
