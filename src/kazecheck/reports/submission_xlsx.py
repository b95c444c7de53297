"""A submission as the checklist workbook: a sheet for the building, and one for each load."""

import io
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from kazecheck.reports.submission_cells import under_header, unit_text, with_own_unit
from kazecheck.reports.submission_outline import Outline, Part, listed
from kazecheck.reports.wording import Wording
from kazecheck.submission.labels import Route, is_table, is_usual
from kazecheck.submission.model import FORMAT

if TYPE_CHECKING:
    from kazecheck.reports.submission_sheet import FormSheet

_SPARE_ROWS, _LEAST_ROWS = 2, 10


def submission_workbook(document: Mapping[str, Any], words: Wording) -> bytes:
    from openpyxl import Workbook

    from kazecheck.reports.submission_sheet import FormSheet, Lists

    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.creator = "kazecheck"
    book.calculation.fullCalcOnLoad = None
    lists, outline = Lists(book, words), Outline(document, words.library)
    writer = _Writer(outline, words)
    parts = outline.parts((), {**document, "format": FORMAT})
    title = words.say("風荷重算定チェックリスト", "Wind load checklist")
    advice = words.say(
        "黄色の欄に記入します（* は必須）。灰色の欄は、この建築物では通常不要です。単位は変えられ、行の挿入や数式も使えます。",
        "Fill in the yellow cells (* is required); grey ones seldom apply here. You may change units, insert rows and"
        " use formulas.",
    )
    sheets: list[FormSheet] = []

    def new_sheet(name: str, advice: str, captions: bool = True) -> FormSheet:
        sheets.append(FormSheet(lists, name, title, advice, words))
        if captions:
            sheets[-1].captions()
        return sheets[-1]

    first = new_sheet(words.say("建築物", "Building"), advice)
    repeated = [part for part in parts if part.field.spec.many and part.field.fields and not is_table(part.field)]
    later = [part for part in parts if part not in repeated and part.field.fields and not is_usual(part.route)]
    later += writer.parts(first, [part for part in parts if part not in repeated and part not in later], postpone=True)
    writer.unused(first, [part for part in later if not part.filled])
    later = [part for part in later if part.filled]
    advice = words.say(
        "荷重を増やすには、このシートをコピーして荷重名を変えます。自分で求めた値を記入してください。空欄は計算で補います。",
        "To add a load, copy this sheet and change the load's name. Enter your own values; blank steps are computed.",
    )
    for part in repeated:
        name, sheet = part.field.label.say(words.language).capitalize().removesuffix("s"), None
        for number, item in enumerate(listed(part.value) or [{}], 1):
            if sheet is None or outline.offers_blanks:
                numbered = f"{name} {number}" if outline.offers_blanks else name
                sheet = new_sheet(numbered, advice)
            writer.section(sheet, part.route, item)
    if later:
        advice = words.say("該当する場合だけ記入します。", "Fill this in only where it applies.")
        sheet = new_sheet(words.say("その他", "Other"), advice, not all(is_table(part.field) for part in later))
        for part in later:
            writer.block(sheet, part)
    for each in sheets:
        each.finish()
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


class _Writer:
    def __init__(self, outline: Outline, words: Wording) -> None:
        self.outline, self.words = outline, words
        self._applies = True
        """False inside a block that this structure has no use for."""

    def section(self, sheet: "FormSheet", route: Route, values: Mapping[str, Any] | None) -> None:
        self._heading(sheet, route)
        rare = self.parts(sheet, self.outline.parts(route, values), postpone=route[-1].spec.many)
        if len(route) == 1:
            self.unused(sheet, rare)
        else:
            for part in rare:
                self.block(sheet, part)

    def unused(self, sheet: "FormSheet", parts: list[Part]) -> None:
        """Blank blocks that are rarely needed, folded out of sight and out of print."""
        if not parts:
            return
        words, parts = self.words, sorted(parts, key=lambda part: part.relevant is False)
        names = words.listing([part.field.label.say(words.language) for part in parts])
        advice = (
            f"該当する場合は、左端の［＋］で開いて記入します: {names}",
            f"Where they apply, open these with the + at the left: {names}",
        )
        with sheet.folded(words.say(*advice)):
            for part in parts:
                self.block(sheet, part)

    def parts(self, sheet: "FormSheet", parts: list[Part], postpone: bool = False) -> list[Part]:
        """The blocks that are put off as rarely needed, once the fields and then the other blocks are written."""
        rare = []
        for part in sorted(parts, key=lambda part: bool(part.field.fields)):
            if not part.field.fields:
                self._field(sheet, part)
            elif postpone and not part.wanted:
                rare.append(part)
            elif postpone and not part.field.spec.many:
                self._heading(sheet, part.route)
                rare += self.parts(sheet, self.outline.parts(part.route, part.value), postpone)
            else:
                self.block(sheet, part)
        return rare

    def block(self, sheet: "FormSheet", part: Part) -> None:
        if is_table(part.field):
            self._table(sheet, part)
        else:
            outer, self._applies = self._applies, self._applies and (part.filled or part.relevant is not False)
            for values in listed(part.value) or [{}]:
                self.section(sheet, part.route, values)
            self._applies = outer

    def _heading(self, sheet: "FormSheet", route: Route) -> None:
        label, note = route[-1].label.say(self.words.language), route[-1].spec.note
        sheet.heading(label[:1].upper() + label[1:])
        if note:
            sheet.remark(note.say(self.words.language))

    def _field(self, sheet: "FormSheet", part: Part) -> None:
        field, language = part.field, self.words.language
        note = field.spec.note.say(language) if field.spec.note else ""
        wanted = part.wanted and self._applies
        if len(part.route) == 1 and field.name == "format":
            note, wanted = (
                self.words.say("様式の版です。変更しないでください。", "The form's version. Leave it as it is."),
                False,
            )
        values = listed(part.value) if field.spec.many else [part.value]
        if field.spec.many and self.outline.offers_blanks:
            values += [None] * max(2 - len(values), int(field.unit is not None))
        for number, value in enumerate(values):
            entry, unit = with_own_unit(field, None if value == "" else value, language)
            more = self.words.say(
                "続きがあれば、同じ項目名の行に書きます。", "Any further one goes in a row with the same label."
            )
            sheet.field(
                field, entry, unit, more if number else note, wanted, field.spec.required and is_usual(part.route[:-1])
            )

    def _table(self, sheet: "FormSheet", part: Part) -> None:
        language, fields = self.words.language, list(part.field.fields.values())
        items = listed(part.value)
        if self.outline.offers_blanks:
            items += [{}] * max(_SPARE_ROWS, (_LEAST_ROWS if is_usual(part.route) else 4) - len(items))
        labels = [
            field.label.say(language) + (f" ({unit})" if (unit := unit_text(field, language)) else "")
            for field in fields
        ]
        self._heading(sheet, part.route)
        rows = [[under_header(field, item.get(field.name), language) for field in fields] for item in items]
        sheet.table(fields, labels, rows)
