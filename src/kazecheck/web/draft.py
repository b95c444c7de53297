"""Between what is typed in the form and a submission. A path is a field's place in the form: `loads[1].wind.speed`."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any, cast

from kazecheck.api.reviewer import Reviewer
from kazecheck.base.errors import InputError, Problem, refusal
from kazecheck.base.language import Text
from kazecheck.expressions import same
from kazecheck.packs.fields import Field
from kazecheck.packs.library import Library
from kazecheck.record import Record
from kazecheck.reports.submission_outline import listed, typed
from kazecheck.reports.wording import Wording
from kazecheck.submission.entries import entry
from kazecheck.submission.grid import Cell

Typed = dict[str, Any]
"""A submission's blocks and lists, with the text of each box in place of its value."""

MOST_ITEMS = 1000
"""Loads and rows in one form."""
_LAST_STEP = re.compile(r"(?:(?:^|\.)[^.\[]*|\[[^\[]*)$")


def joined(path: str, name: str) -> str:
    return f"{path}.{name}" if path else name


def ancestry(path: str) -> Iterator[str]:
    """The path, then each block or list that holds it."""
    while path:
        yield path
        path = _LAST_STEP.sub("", path, count=1)


def is_filled(value: Any) -> bool:
    if isinstance(value, Mapping | list):
        return any(map(is_filled, value.values() if isinstance(value, Mapping) else value))
    return bool(value and value.strip())


def declares_loads(form: Typed) -> bool:
    """Whether a load has anything to review. Its name, member, area and reduction only describe what to design."""
    return any(
        is_filled(
            load | {"name": "", "member": "", "area": "", "wind": load["wind"] | {"reduction": "", "return_period": ""}}
        )
        for load in form["loads"]
    )


def shaped(given: Any, library: Library) -> Typed:
    """Whatever a browser has kept, perhaps from another version, with every field in its place."""
    items = 0

    def shape(field: Field, value: Any) -> Any:
        nonlocal items
        if not field.fields:
            return value if isinstance(value, str) else ""
        if not field.spec.many:
            return block(field, value)
        values = value if isinstance(value, list) else []
        items += len(values)
        if items > MOST_ITEMS:
            raise refusal(
                f"荷重と行の数が、この画面の上限の {MOST_ITEMS} を超えています。",
                f"The form takes no more than {MOST_ITEMS} loads and rows.",
                Text("Excel で編集し、「審査」で開いてください。", "Edit the file itself, and open it under Review."),
            )
        return [block(field, each) for each in values]

    def block(field: Field, value: Any) -> Typed:
        values = value if isinstance(value, Mapping) else {}
        return {name: shape(inner, values.get(name)) for name, inner in field.fields.items() if name != "format"}

    return block(library.submission, given)


def as_typed(document: Mapping[str, Any], words: Wording) -> Typed:
    """A submission that has been read, as the form would hold it."""

    def convert(field: Field, value: Any) -> Any:
        if field.fields:
            blocks = [{name: convert(field.fields[name], each) for name, each in one.items()} for one in listed(value)]
            return blocks if field.spec.many else blocks[0]
        if isinstance(value, Mapping):
            return ", ".join(f"{symbol}={typed(each)}" for symbol, each in value.items())
        return "; ".join(box_text(field, each, words) for each in listed(value) if each not in (None, ""))

    return shaped(convert(words.library.submission, document), words.library)


def box_text(field: Field, value: object, words: Wording) -> str:
    """A list box holds a choice's id. A number goes without the unit that stands beside its box."""
    text = typed(value)
    if field.choices and (name := field.choices.find(text)):
        label = field.choices.labels[name].say(words.language)
        return label if field.spec.open and field.choices.find(label) == name else name
    if field.choices and field.choices is words.library.words["case"] and "/" in text:
        return words.case(text)
    if field.unit and not (field.ends and field.interval(value)):
        meant = cast("float", field.read(value))
        for candidate in (text.removesuffix(field.unit.name).strip(), text):
            with suppress(InputError):
                if isinstance(again := _value(field, candidate), str) and same(cast("float", field.read(again)), meant):
                    return candidate
        return f"{meant / field.unit.factor:.15g}"
    return text


def _value(field: Field, text: str) -> Any:
    """A box's value, read as a workbook's cell is, with the unit beside it for a header."""
    unit = field.unit.name if field.unit and field.unit.name != "1" else ""
    return entry(field, Cell(text.strip(), 0), unit) if text.strip() else None


class Draft:
    """The form as a document. Blank rows and whatever is in `left_out` are not in it, so the two number differently."""

    def __init__(self, form: Typed, library: Library, left_out: frozenset[str] = frozenset()) -> None:
        self.left_out = left_out
        self.paths: dict[str, str] = {}
        """The form's path for each of the document's."""
        self.document = self._block(library.submission, form, "", "")

    def path_of(self, field: str | None) -> str:
        return next((self.paths[each] for each in ancestry(field or "") if each in self.paths), "")

    def _block(self, block: Field, form: Typed, in_form: str, in_document: str) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for name, held in form.items():
            field, path, key = block.fields[name], joined(in_form, name), joined(in_document, name)
            self.paths[key] = path
            if path in self.left_out:
                continue
            if not field.fields:
                value = _value(field, held)
            elif field.spec.many:
                value = self._items(field, held, path, key)
            else:
                value = self._block(field, held, path, key)
            if value not in (None, {}, []) or (field.fields and field.spec.required):
                found[name] = value
        return found

    def _items(self, field: Field, forms: list[Typed], in_form: str, in_document: str) -> list[Any]:
        items: list[Any] = []
        for index, form in enumerate(forms):
            path, key = f"{in_form}[{index}]", f"{in_document}[{len(items)}]"
            if path not in self.left_out and (item := self._block(field, form, path, key)):
                self.paths[key] = path
                items.append(item)
        return items


def reviewed(reviewer: Reviewer, form: Typed) -> tuple[Draft, Record | None, dict[str, list[Problem]]]:
    """The review of as much as can be read, and by path the faults of the rest.

    With any fault the record is not that of the form, and its verdict must not be shown.
    """
    faults: dict[str, list[Problem]] = {}
    left_out: frozenset[str] = frozenset()
    while True:
        draft = Draft(form, reviewer.library, left_out)
        try:
            return draft, reviewer.check(draft.document), faults
        except InputError as error:
            found = [(draft.path_of(problem.field), problem) for problem in error.problems]
        # A block that lacks a field only because that was left out has no fault of its own.
        explained = {"", *(each for path in left_out for each in ancestry(path))} if left_out else set()
        for path, problem in found:
            if path not in explained:
                faults.setdefault(path, []).append(problem)
        more = {path for path, _ in found} - left_out
        if not more or "" in more:
            return draft, None, faults
        left_out |= more
