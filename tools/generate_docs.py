"""Rewrites the generated parts of docs/ from rules/ and codes/: `python -m tools.generate_docs`.

A generated part stands between `<!-- name -->` and `<!-- /name -->`.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby
from pathlib import Path

from kazecheck.api.reviewer import Reviewer
from kazecheck.api.settings import Settings
from kazecheck.packs.fields import Field
from kazecheck.packs.glossary import GROUPS, glossary
from kazecheck.reports.explanation import misprints, rule_explanation
from kazecheck.reports.glossary_text import entries
from kazecheck.reports.wording import Wording

DOCS = Path(__file__).resolve().parents[1] / "docs"
_PART = re.compile(r"(<!-- ([a-z-]+) -->\n).*?(<!-- /\2 -->)", re.S)


def _table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "".join("| " + " | ".join(str(cell).replace("|", "\\|") for cell in line) + " |\n" for line in lines)


def _codes(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def _fields(words: Wording) -> str:
    def takes(field: Field) -> str:
        spec = field.spec
        if spec.choices == "rule":
            return "a rule's id"
        if spec.choices and field.choices:
            return _codes(field.choices.labels) + (", or other text" if spec.open else "")
        kinds = {"bool": "yes or no", "date": "a date", "factors": "symbols with values", "text": "text"}
        return {None: kinds[spec.type], "1": "a number"}.get(spec.unit, f"a quantity, such as {spec.unit}")

    def rows(block: Field, path: str) -> Iterator[list[str]]:
        for name, field in block.fields.items():
            spec = field.spec
            if field.fields:
                yield from rows(field, f"{path}{name}{'[]' * spec.many}.")
                continue
            notes = ["Required." * spec.required, spec.note.en if spec.note else ""]
            notes.append(f"If absent, {spec.default}." if spec.default and not (spec.note or spec.required) else "")
            yield [f"`{path}{name}`", field.label.ja, takes(field), " ".join(filter(None, notes))]

    return _table(["field", "Japanese", "takes", "notes"], rows(words.library.submission, ""))


def _rules(words: Wording) -> str:
    parts = []
    for group in words.library.review.groups.values():
        parts.append(f"### {group.label.en}\n")
        for name in group.rules:
            rule = words.library.rules[name]
            found = rule_explanation(rule, words)
            items = "".join(f"- {heading}: {'; '.join(lines)}\n" for heading, lines in found.sections.items())
            parts.append(f"#### `{name}`: {found.title} ({rule.spec.title.ja})\n\n{found.about}\n\n{items}")
    return "\n".join(parts)


def _slips(words: Wording) -> str:
    slips = words.library.slips.items()
    return _table(
        ["cause", "means", "explains"], ([f"`{n}`", s.spec.says.en, _codes(s.spec.explains)] for n, s in slips)
    )


def _names(words: Wording) -> str:
    parts = []
    for group, found in groupby(entries(glossary(words.library), words), key=lambda each: each.group):
        rows = ([f"`{each.name}`", _codes(each.few_choices) or each.takes, each.meaning] for each in found)
        parts.append(f"## {GROUPS[group].en}\n\n{_table(['name', 'unit or type', 'meaning'], rows)}")
    return "\n".join(parts)


def _packs(words: Wording) -> str:
    rows = (
        [pack.spec.tier or "", f"`{pack.id}`", pack.spec.title.en, pack.spec.about.en if pack.spec.about else ""]
        for pack in words.library.packs.values()
    )
    return _table(["tier", "pack", "publication", "what is held"], rows)


def _tables(words: Wording) -> str:
    rows = []
    for pack in words.library.packs.values():
        own = [table for name, table in pack.tables.items() if not pack.inherited_table(name)]
        rows += [[f"`{pack.id}`", table.label.en, table.spec.cite.en, table.confidence] for table in own]
        doubted = [each.name for each in pack.names.formulas.values() if each.confidence == "unconfirmed"]
        if doubted:
            names = "its formulas" if len(doubted) > 5 else f"formulas {', '.join(doubted)}"
            rows.append([f"`{pack.id}`", names, pack.spec.name.en, "unconfirmed"])
        rows += [
            [f"`{pack.id}`", each.spec.label.en, each.spec.cite.en, "**no-data**"]
            for each in pack.provisions
            if each.spec.coefficients is None
        ]
    return _table(["pack", "table", "citation", "confidence"], rows)


def _misprints(words: Wording) -> str:
    first_editions = (pack for pack in words.library.packs.values() if not pack.earlier)
    rows = ([f"`{pack.id}`", *row] for pack in first_editions for row in misprints(pack, words))
    return _table(["pack", "where", "printed", "right"], rows)


_WRITERS: dict[str, Callable[[Wording], str]] = {
    "fields": _fields,
    "rules": _rules,
    "slips": _slips,
    "names": _names,
    "packs": _packs,
    "tables": _tables,
    "misprints": _misprints,
}


def regenerated(text: str) -> str:
    words = Reviewer(Settings("en")).wording
    return _PART.sub(lambda part: f"{part[1]}\n{_WRITERS[part[2]](words)}\n{part[3]}", text)


if __name__ == "__main__":
    for path in DOCS.glob("*.md"):
        if (fresh := regenerated(old := path.read_text(encoding="utf-8"))) != old:
            path.write_text(fresh, encoding="utf-8", newline="\n")
