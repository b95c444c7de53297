"""The names that packs and rules may use, for a terminal, a program or a page."""

from collections.abc import Iterable
from itertools import groupby
from typing import NamedTuple

from kazecheck.base.spelling import fold
from kazecheck.packs.glossary import GROUPS, Name
from kazecheck.reports.terminal import Page
from kazecheck.reports.wording import Wording

_MOST_CHOICES = 20


class Entry(NamedTuple):
    group: str
    name: str
    type: str
    """`number`, `bool`, `text`, `date` or `function`; empty where it is the rule's own to choose."""
    unit: str | None
    choices: list[str]
    meaning: str

    @property
    def takes(self) -> str:
        """The unit, or else the type."""
        return self.unit if self.unit and self.unit != "1" else self.type

    @property
    def few_choices(self) -> list[str]:
        return self.choices if len(self.choices) <= _MOST_CHOICES else []


def entries(names: Iterable[Name], words: Wording, containing: str = "") -> list[Entry]:
    """Those whose name or meaning, in either language, holds some text."""
    wanted = (each for each in names if any(fold(containing) in fold(text) for text in (each.name, *each.meaning)))
    return [
        Entry(
            each.group,
            each.name if each.parameters is None else f"{each.name}({', '.join(each.parameters)})",
            each.type.kind if each.type else "" if each.parameters is None else "function",
            each.type.unit.name if each.type and each.type.unit else None,
            list(each.type.choices or ()) if each.type else [],
            each.meaning.say(words.language),
        )
        for each in wanted
    ]


def glossary_text(found: list[Entry], words: Wording, colour: bool = False) -> str:
    page = Page(colour)
    for group, its in groupby(found, key=lambda each: each.group):
        page.gap()
        page.line((GROUPS[group].say(words.language), "bold"))
        for each in its:
            page.line(
                f"  {each.name}",
                (f"  [{each.takes}]" if each.takes not in ("", "function") else "", "dim"),
                f"  {each.meaning}",
            )
            page.each([", ".join(each.few_choices)] if each.few_choices else [], "      ")
    if not found:
        page.line(words.say("該当する名前はありません。", "No name or meaning holds that text."))
    return page.text()
