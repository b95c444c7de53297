"""What was read from a document, for a terminal."""

from itertools import groupby

from kazecheck.record.document import DocumentReading
from kazecheck.reports.terminal import Page
from kazecheck.reports.wording import Wording
from kazecheck.submission.origin import ReadValue

_ROWS = ".coefficients."


def reading_text(reading: DocumentReading, words: Wording, colour: bool = False) -> str:
    page = Page(colour)
    page.line((reading.file, "bold"))
    for block, values in groupby(reading.values, _block):
        page.gap()
        if block.endswith(_ROWS):
            _rows(page, list(values), words)
            continue
        if block:
            page.line((f"{words.say('荷重', 'Load')} {int(block.split('.')[1]) + 1}", "bold"))
        header = words.say("項目 値 位置 原文", "field value where text").split()
        page.table(
            header,
            [[_field_label(each.field, words), _marked(each, words), place_of(each), each.text] for each in values],
            "  ",
        )
    doubtful = [each for each in reading.values if not each.sure]
    if doubtful:
        page.gap()
        page.line((words.say("? 確認が必要な値", "? Not sure"), "warning"))
        page.each(
            f"{_field_label(each.field, words)} ({each.field}): {each.why_unsure(words.language)}" for each in doubtful
        )
    if reading.missing:
        page.gap()
        page.line((words.say("記載が見つからない項目", "Not found"), "warning"))
        page.each(f"{_field_label(path, words)} ({path})" for path in reading.missing)
    if reading.unread_pages:
        page.gap()
        count = len(reading.unread_pages)
        page.line(
            words.say(
                f"画像だけの {count} ページは読んでいません。", f"Pages that are only pictures were not read: {count}."
            )
        )
    return page.text()


def doubts_as_comments(reading: DocumentReading, words: Wording) -> str:
    """The lines that open a draft in YAML: where it came from, and what to look at before it is trusted."""
    page = Page()
    page.line(words.say(f"# {reading.file} から読み取った下書きです。", f"# A draft, read from {reading.file}."))
    for each in reading.values:
        if not each.sure:
            page.line(
                words.say("# 要確認 ", "# Not sure: "),
                f"{each.field} ({place_of(each)}): {each.why_unsure(words.language)}",
            )
    page.each(reading.missing, words.say("# 記載なし ", "# Not found: "))
    return page.text()


def _rows(page: Page, values: list[ReadValue], words: Wording) -> None:
    rows = [
        {each.field.rpartition(".")[2]: each for each in row}
        for _, row in groupby(values, lambda each: each.field.rpartition(".")[0])
    ]
    columns = {
        name: each
        for name, each in words.library.fields["coefficient"].fields.items()
        if any(name in row for row in rows)
    }
    cells = []
    for row in rows:
        last = row.get("pressure") or row.get("value") or next(reversed(row.values()))
        cells.append(
            [*(_marked(row[name], words) if name in row else "" for name in columns), place_of(last), last.text]
        )
    page.table(
        [*(each.label.say(words.language) for each in columns.values()), *words.say("位置 原文", "where text").split()],
        cells,
        "  ",
    )


def _block(value: ReadValue) -> str:
    load = ".".join(value.field.split(".")[:2]) if value.field.startswith("loads.") else ""
    return load + _ROWS * (_ROWS in value.field)


def _field_label(path: str, words: Wording) -> str:
    return words.library.submission.label_at(path).say(words.language)


def shown(value: ReadValue, words: Wording) -> str:
    """The value as the submission has it, or a choice by its name."""
    choices = words.library.submission.at(value.field).choices
    label = (
        choices.labels.get(str(value.value).lower() if isinstance(value.value, bool) else str(value.value))
        if choices
        else None
    )
    return label.say(words.language) if label else value.typed


def _marked(value: ReadValue, words: Wording) -> str:
    return shown(value, words) + ("" if value.sure else " ?")


def place_of(value: ReadValue) -> str:
    return str(value.place(None))
