"""The findings list (指摘事項一覧): a workbook to send to the designer, with a column for the reply."""

import datetime
import io
import math
import re
import zipfile
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from kazecheck.base.language import Text
from kazecheck.record import Finding, Record
from kazecheck.reports.audit_text import standing_lines
from kazecheck.reports.terminal import printable, width
from kazecheck.reports.wording import Wording, by_weight

if TYPE_CHECKING:
    from openpyxl import Workbook
    from openpyxl.worksheet.worksheet import Worksheet

TITLE = Text("指摘事項一覧", "List of findings")
_LINE_HEIGHT, _TALLEST_ROW = 13.0, 409.0
_NOT_IN_A_SHEET_NAME = re.compile(r"[\[\]:*?/\\'\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_EXCEL_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")
_EPOCH = datetime.datetime(1980, 1, 1)

Cell = str | list[str]
"""A text, or its lines."""


class Column(NamedTuple):
    ja: str
    en: str
    width: int


_FINDINGS = (
    Column("No.", "No.", 6),
    Column("区分", "Weight", 13),
    Column("項目・対象の荷重", "Rule and load", 17),
    Column("指摘の内容", "Finding", 38),
    Column("求める対応", "Remedy", 24),
    Column("根拠・該当箇所", "Basis and place", 19),
    Column("設計者の回答", "Designer's reply", 30),
    Column("確認", "Closed", 7),
)
_BOXES = ((1, 2, 3), (4, 5), (6, 7, 8))
"""Of the addressee, the receipt number and the date for reply: the label's column, then the entry's."""
_INDEX = (
    Column("No.", "No.", 6),
    Column("建築物名称", "Project", 38),
    Column("審査対象", "Submission", 40),
    Column("判定", "Verdict", 18),
    Column("内訳", "Findings", 52),
)


def findings_workbook(records: Sequence[Record], words: Wording, unreadable: Sequence[str] = ()) -> bytes:
    """A sheet for each record, numbered as in the report. Several records begin with an index."""
    from openpyxl import Workbook

    book = Workbook()
    book.remove(book.worksheets[0])
    title = words.say(*TITLE)
    if len(records) != 1 or unreadable:
        _index(_Sheet(book.create_sheet(words.say("目次", "Index")), _INDEX, words), records, title, unreadable)
    for number, record in enumerate(records, 1):
        name = title if len(records) == 1 else _sheet_name(number, record)
        _findings(_Sheet(book.create_sheet(name), _FINDINGS, words), record, title)
    book.properties.title = title
    return _saved(book)


def _sheet_name(number: int, record: Record) -> str:
    """A name that a sheet can have. Excel allows 31 UTF-16 units."""
    name = _NOT_IN_A_SHEET_NAME.sub(" ", f"{number} {printable(record.name or '')}")
    return name.encode("utf-16-le")[:62].decode("utf-16-le", errors="ignore").strip()


def _index(sheet: "_Sheet", records: Sequence[Record], title: str, unreadable: Sequence[str]) -> None:
    words = sheet.words
    sheet.banner(title, size=14)
    sheet.banner(words.disclaimer() if records else words.say("審査した計算書はありません。", "Nothing was reviewed."))
    for problem in unreadable:
        sheet.banner(words.say("読み取り不可: ", "Not read: ") + problem)
    sheet.header()
    for number, record in enumerate(records, 1):
        verdict = words.word("verdict", record.verdict)
        sheet.row([str(number), record.name or "", record.submission.file or "", verdict, record.summary])


def _findings(sheet: "_Sheet", record: Record, title: str) -> None:
    words, say = sheet.words, sheet.words.say
    sheet.banner(title, size=14)
    designer = next((each.text for each in record.inputs if each.fact == "project.designer"), "")
    addressee = designer and say(f"{designer} 様", designer)
    sheet.boxes({say("宛先", "To"): addressee, say("受付番号", "Receipt No."): "", say("回答期限", "Reply by"): ""})
    facts = {
        say("建築物名称", "Project"): record.name,
        say("審査対象", "Submission"): record.submission.file,
        say("審査日", "Reviewed on"): record.options.date,
    }
    sheet.banner(say("　　", "    ").join(f"{label}: {text}" for label, text in facts.items() if text))
    for text in standing_lines(record, words):
        sheet.banner(text)
    sheet.banner(f"{say('判定', 'Verdict')}: {words.word('verdict', record.verdict)}    {record.summary}", size=11)
    if ratios := [f"{load.name}: {line}" for load in record.loads if (line := words.ratio_line(load))]:
        sheet.banner(say("　　", "    ").join(ratios))
    for text in words.scope_lines(record):
        sheet.banner(text)
    for text in record.weakened:
        sheet.banner(say("設定: ", "Setting: ") + text)
    sheet.banner(words.disclaimer())
    sheet.header()
    findings = by_weight(record.findings)
    for number, finding in enumerate(findings, 1):
        for cells in _rows(number, finding, words):
            sheet.row(cells, least_lines=2)
    if not findings:
        sheet.banner(say("指摘事項はありません。", "There are no findings."))
    sheet.banner(f"kazecheck {record.version}    SHA-256 {record.submission.sha256}")


def _rows(number: int, finding: Finding, words: Wording) -> Iterator[list[Cell]]:
    """Each further point of a finding has a row of its own, to be answered apart."""
    subject = [finding.title, finding.load or ""]
    cause = words.say("推定原因: ", "Likely cause: ") + finding.cause_text if finding.cause_text else ""
    remedy = words.say("個別確認: ", "Waived: ") + words.waiver(finding.waiver) if finding.waiver else finding.remedy
    basis = [finding.cite, words.where(finding.location), finding.rule]
    yield [str(number), words.weight(finding), subject, [finding.message, cause], remedy or "", basis, "", ""]
    for point, detail in enumerate((each for each in finding.details if each.outcome != "pass"), 2):
        weight = words.detail_weight(finding, detail)
        yield [f"{number}-{point}", weight, subject, detail.message, "", words.where(detail.location), "", ""]


class _Sheet:
    """Rows of text on A4, landscape, one page wide."""

    def __init__(self, sheet: "Worksheet", columns: Sequence[Column], words: Wording) -> None:
        from openpyxl.worksheet.properties import PageSetupProperties

        self.sheet, self.columns, self.words, self.last = sheet, columns, words, 0
        for letter, column in zip("ABCDEFGH", columns, strict=False):
            sheet.column_dimensions[letter].width = column.width
        sheet.sheet_view.showGridLines = False
        setup, margins = sheet.page_setup, sheet.page_margins
        setup.paperSize, setup.orientation, setup.fitToWidth, setup.fitToHeight = 9, "landscape", 1, 0
        margins.left, margins.right, margins.top, margins.bottom, margins.footer = 0.5, 0.5, 0.8, 0.7, 0.35
        sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        if sheet.oddFooter is not None:
            sheet.oddFooter.center.text = "&P / &N"

    def banner(self, text: str, size: int = 10) -> None:
        self.last += 1
        lines = self._put(1, text, sum(column.width for column in self.columns), size=size, bold=size > 10)
        self.sheet.merge_cells(start_row=self.last, end_row=self.last, start_column=1, end_column=len(self.columns))
        self._fit(lines * size / 10)

    def boxes(self, entries: dict[str, str]) -> None:
        """A row of labelled boxes for the sender to fill in."""
        from openpyxl.styles import Alignment, Border, Side

        self.last += 1
        side, lines = Side("thin", color="666666"), 1
        for (label, text), (label_at, *room) in zip(entries.items(), _BOXES, strict=True):
            self._put(label_at, label, self.columns[label_at - 1].width, bold=True)
            self.sheet.cell(self.last, label_at).alignment = Alignment("right", "top")
            lines = max(lines, self._put(room[0], text, sum(self.columns[each - 1].width for each in room)))
            for column in room:
                self.sheet.cell(self.last, column).border = Border(side, side, side, side)
            if len(room) > 1:
                self.sheet.merge_cells(
                    start_row=self.last, end_row=self.last, start_column=room[0], end_column=room[-1]
                )
        self._fit(lines + 0.3)

    def header(self) -> None:
        self.row([self.words.say(column.ja, column.en) for column in self.columns], heading=True)
        self.sheet.print_title_rows = f"{self.last}:{self.last}"
        self.sheet.freeze_panes = f"A{self.last + 1}"

    def row(self, cells: Sequence[Cell], least_lines: int = 1, heading: bool = False) -> None:
        from openpyxl.styles import Border, PatternFill, Side

        self.last += 1
        side = Side("thin", color="666666")
        for number, (text, column) in enumerate(zip(cells, self.columns, strict=True), 1):
            least_lines = max(least_lines, self._put(number, text, column.width, bold=heading))
            cell = self.sheet.cell(self.last, number)
            cell.border = Border(side, side, side, side)
            if heading:
                cell.fill = PatternFill("solid", fgColor="E6E6E6")
        self._fit(least_lines)

    def _put(self, column: int, text: Cell, room: int, size: int = 10, bold: bool = False) -> int:
        """The lines that the text takes, once written so that it stays text even if it begins with = or is edited."""
        from openpyxl.styles import Alignment, Font

        lines = [printable(line) for line in ([text] if isinstance(text, str) else text) if line]
        cell = self.sheet.cell(self.last, column)
        if lines:
            cell.value = _EXCEL_ESCAPE.sub("_x005F_", re.sub("[\ufffe\uffff]", "\ufffd", "\n".join(lines)))
            cell.data_type = "s"
        cell.quotePrefix = bool(lines) and lines[0].startswith(("=", "+", "-", "@"))
        cell.font = Font(name=self.words.say("游ゴシック", "Calibri"), size=size, bold=bold)
        cell.alignment = Alignment(vertical="top", wrap_text=True)
        return sum(math.ceil(width(line) * size / 10 / (room - 1)) for line in lines)

    def _fit(self, lines: float) -> None:
        spacing = _LINE_HEIGHT * (1.3 if self.words.language == "ja" else 1.05)
        self.sheet.row_dimensions[self.last].height = min(_TALLEST_ROW, round(max(lines, 1) * spacing + 5))


def _saved(book: "Workbook") -> bytes:
    """The file's bytes, without the time of day that both the workbook and its archive would record."""
    from openpyxl.writer.excel import ExcelWriter

    book.properties.creator = "kazecheck"
    book.properties.created = book.properties.modified = _EPOCH
    draft, final = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(draft, "w")).save()
    with zipfile.ZipFile(draft) as source, zipfile.ZipFile(final, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            target.writestr(entry, source.read(name), zipfile.ZIP_DEFLATED)
    return final.getvalue()
