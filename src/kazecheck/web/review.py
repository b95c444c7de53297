"""The page's review of dropped files. The browser keeps them, and sends one again for each thing asked of it.

An entry is one of the submissions or records in a file, by its number from 0.
"""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel

from kazecheck.analysis.replay import Reopened
from kazecheck.api import audit
from kazecheck.api.reviewer import Reviewer, Upload
from kazecheck.api.stored import Stored, looks_like_records, parse_records
from kazecheck.api.template import template, written
from kazecheck.base.errors import InputError, Place, refusal
from kazecheck.base.language import Text
from kazecheck.base.resources import CASES
from kazecheck.record import Record
from kazecheck.reports.audit_text import (
    change_headings,
    diff_headings,
    difference_values,
    standing,
    telling_differences,
)
from kazecheck.reports.formats import Format, Piece, format_named
from kazecheck.reports.html import environment, records_html
from kazecheck.reports.wording import Wording
from kazecheck.submission.reading import SUFFIXES, read_data
from kazecheck.web.desk import TEMPLATES, body_of, render

T = TypeVar("T")


@cache
def cases() -> dict[str, Upload]:
    paths = sorted(CASES.iterdir(), key=lambda path: path.stem)
    return {path.name: Upload(path.name, path.read_bytes()) for path in paths if path.suffix in SUFFIXES}


class Examples(BaseModel):
    heading: Text
    cases: dict[str, Text]
    """A title for each file."""


@cache
def examples() -> list[Examples]:
    groups = yaml.safe_load(Path(__file__).with_name("examples.yaml").read_bytes())
    return [Examples(**group) for group in groups]


def entries(reviewer: Reviewer, file: Upload) -> list[dict[str, Any]]:
    """What the list shows of each. A record shows its verdict only if it holds."""
    words = reviewer.wording
    if not looks_like_records(file.data):
        return [
            _entry(words, each.name, each.verdict, words.word("verdict", each.verdict))
            | {"document": each.submission.origin is not None}
            for each in _all(reviewer, file)
        ]
    found = []
    for result in audit.verify(reviewer, file):
        status = words.say("記録: ", "record: ") + standing(result, words).status
        kind = "record" if result.holds else "fail" if result.status == "altered" else "warning"
        found.append(_entry(words, result.name, kind, status) | {"usable": result.status != "altered"})
    return found


def _entry(words: Wording, name: str | None, kind: str, text: str) -> dict[str, Any]:
    return {"name": name or "", "badge": render(words, "findings.html", "badge", kind, text), "usable": True}


def report(reviewer: Reviewer, file: Upload, entry: int) -> str:
    words, verified = reviewer.wording, ""
    if looks_like_records(file.data):
        (result,) = audit.verify(reviewer, _stored(file, entry))
        rows = [(each.path, *difference_values(each)) for each in telling_differences(result)]
        verified = render(
            words, "audit.html", "verification", result, standing(result, words), rows, change_headings(words)
        )
        if result.status == "altered":
            return verified
    return verified + body_of(records_html([_one(reviewer, file, entry)], words))


def difference(reviewer: Reviewer, old: tuple[Upload, int], new: tuple[Upload, int]) -> str:
    found = audit.diff(reviewer, _one(reviewer, *old), _one(reviewer, *new))
    words = reviewer.wording
    return render(words, "audit.html", "difference", found, old[0].name, new[0].name, diff_headings(words))


def difference_page(reviewer: Reviewer, old: tuple[Upload, int], new: tuple[Upload, int]) -> bytes:
    page = environment(reviewer.wording, TEMPLATES).get_template("difference_page.html")
    return page.render(difference=difference(reviewer, old, new)).encode(errors="replace")


def blank_workbook(reviewer: Reviewer) -> bytes:
    return written(reviewer, template(reviewer, {})[0], "xlsx")


def download(reviewer: Reviewer, files: Sequence[Upload], entry: int | None, name: str) -> bytes:
    """What `check --format NAME` writes, for one entry or for all the files, the unreadable ones among them."""
    output = format_named(name)(reviewer.wording, Format.Style())

    def piece(record: Record) -> Piece:
        return output.stored(record) if isinstance(record, Reopened) else output.record(record)

    def pieces_of(file: Upload) -> list[Piece]:
        if entry is not None:
            return [piece(_one(reviewer, file, entry))]
        try:
            return [piece(record) for record in _all(reviewer, file)]
        except InputError as error:
            return output.unreadable(file.name, error.at(Place(file.name)))

    pieces = output.join(each for file in files for each in pieces_of(file))
    return b"".join(each.encode(errors="replace") if isinstance(each, str) else each for each in pieces)


def document(reviewer: Reviewer, file: Upload, entry: int | None) -> dict[str, Any]:
    """A submission's document for the form, so it may be half filled in."""
    if looks_like_records(file.data):
        documents = [record.submission.document for record in audit.reopen(reviewer, file)]
    else:
        documents = [each.document for each in read_data(file.data, file.name, reviewer.library, draft=True)]
    if entry is None and (count := len(documents)) > 1:
        remedy = Text(
            "「審査」で開き、1 件を選んで「設計画面で編集」を押してください。",
            "Open it under Review, choose one, and press 'Edit in the form'.",
        )
        message = f"{count} 件の計算書が入っています。", f"This file holds {count} submissions."
        raise refusal(*message, remedy, Place(file.name))
    return _picked(documents, entry or 0, file)


def _all(reviewer: Reviewer, file: Upload) -> Sequence[Record]:
    return audit.reopen(reviewer, file, translate=True) if looks_like_records(file.data) else reviewer.check_all(file)


def _one(reviewer: Reviewer, file: Upload, entry: int) -> Record:
    if looks_like_records(file.data):
        return audit.reopen(reviewer, _stored(file, entry), translate=True)[0]
    return reviewer.review(_picked(reviewer.read_all(file), entry, file))


def _stored(file: Upload, entry: int) -> Stored:
    return _picked(parse_records(file.data, file.name), entry, file)


def _picked(items: Sequence[T], entry: int, file: Upload) -> T:
    if entry >= len(items):
        remedy = Text("ファイルを開き直してください。", "Open the file again.")
        raise refusal(f"{entry + 1} 件目はありません。", f"There is no entry {entry + 1}.", remedy, Place(file.name))
    return items[entry]
