"""A submission as commented YAML, with its blank fields offered."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

import yaml

from kazecheck.packs.fields import Field
from kazecheck.reports.submission_outline import Outline, Part, listed, typed
from kazecheck.reports.terminal import width
from kazecheck.reports.wording import Wording
from kazecheck.submission.labels import Route, is_table
from kazecheck.submission.model import FORMAT
from kazecheck.units import show_unit

_PLAIN = re.compile(r"-?[\w.+(（][\w .+/%°()（）・-]*(?<! )")
_COMMENT_COLUMN, _MOST_CHOICES = 36, 20
_COMMENT = "\0"
"""Stands before a line's comment until its indentation is known."""


def submission_yaml(document: Mapping[str, Any], words: Wording) -> str:
    writer = _Writer(Outline(document, words.library), words)
    lines = [
        words.say("# 風荷重算定チェックリスト", "# Wind load checklist"),
        words.say(
            "# 数値には単位を付けます（20 m、34 m/s）。空欄は未記入として扱います。行頭が # の項目は、必要なときに # を外します。",
            "# Write numbers with their units (20 m, 34 m/s). A blank is left out. Remove a leading # to use that field.",
        ),
        f"format: {FORMAT}",
    ]
    for part in writer.outline.parts((), document):
        if part.field.name != "format":
            lines += ["", *writer.part(part)]
    return "".join(map(_aligned, lines))


def _aligned(line: str) -> str:
    text, _, comment = line.partition(_COMMENT)
    return f"{text}{' ' * max(_COMMENT_COLUMN - width(text), 2)}# {comment}\n" if comment else f"{text}\n"


class _Writer:
    def __init__(self, outline: Outline, words: Wording) -> None:
        self.outline, self.words = outline, words

    def part(self, part: Part, live: bool = True) -> list[str]:
        """The lines of a field or block. `live` is false inside a block that is commented out already."""
        field = part.field
        key = f"{field.name}:"
        if not field.fields:
            lines = [self._commented(f"{key} {_flow(part.value)}" if part.filled else key, field)]
        else:
            lines = [self._commented(key, field), *(f"  {line}" for line in self._inside(part, live and part.wanted))]
        return lines if part.wanted or not live else [f"# {line}" for line in lines]

    def _inside(self, part: Part, live: bool) -> Iterator[str]:
        if not part.field.spec.many:
            yield from self._block(part.route, part.value, live)
        elif is_table(part.field) and part.filled:
            yield from (f"# {each.name}: {self._hint(each)}" for each in part.field.fields.values())
            numbers = [name for name, each in part.field.fields.items() if each.unit]
            for item in part.value:
                if numbers and not any(name in item for name in numbers):
                    item = {**item, numbers[0]: None}
                cells = (f"{name}: {_flow(item[name])}" for name in part.field.fields if name in item)
                yield f"- {{{', '.join(cells)}}}"
        else:
            for item in listed(part.value) or [{}]:
                lines = self._block(part.route, item, live) or ["{}"]
                yield from (f"{'  ' if number else '- '}{line}" for number, line in enumerate(lines))

    def _block(self, route: Route, values: Mapping[str, Any] | None, live: bool) -> list[str]:
        parts = self.outline.parts(route, values)
        parts.sort(key=lambda part: bool(part.field.fields) and not part.wanted)
        return [line for part in parts for line in self.part(part, live)]

    def _commented(self, line: str, field: Field) -> str:
        return f"{line}{_COMMENT}{self._hint(field)}"

    def _hint(self, field: Field) -> str:
        words = self.words
        hint = field.label.say(words.language)
        if field.spec.required and not field.fields:
            hint += words.say("（必須）", " (required)")
        if field.unit and field.unit.name != "1":
            hint += f" [{show_unit(field.unit.name, words.language)}]"
        if field.choices and len(field.choices.labels) <= _MOST_CHOICES:
            names = (label.ja if words.language == "ja" else name for name, label in field.choices.labels.items())
            hint += ": " + " | ".join(names) + (" | …" if field.spec.open else "")
        if field.spec.note:
            hint += words.say("。", ". ") + field.spec.note.say(words.language)
        return " ".join(hint.split())


def _flow(value: object) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{_flow(key)}: {_flow(each)}" for key, each in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(_flow, value)) + "]"
    text = "" if value is None else typed(value)
    if not text or (_PLAIN.fullmatch(text) and text.lower() != "null"):
        return text
    return yaml.dump(text, default_style='"', allow_unicode=True, width=2**30).removesuffix("...\n").strip()
