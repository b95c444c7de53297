"""Records as text for a terminal."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from kazecheck.base.errors import Problem
from kazecheck.record import Record
from kazecheck.reports.formats.base import Format
from kazecheck.reports.terminal import Page
from kazecheck.reports.text import record_text

if TYPE_CHECKING:
    from kazecheck.analysis.replay import Reopened


class Output(Format):
    def record(self, record: Record) -> str:
        return record_text(record, self.words, *self.style) + "\n"

    def stored(self, record: "Reopened") -> str:
        from kazecheck.reports.audit_text import standing_lines

        page = Page(self.style.colour)
        first, *answers = standing_lines(record, self.words)
        page.line((first, "bold"))
        page.each(answers)
        return f"{page.text()}\n{self.record(record)}"

    def unreadable(self, file: str, problems: Sequence[Problem]) -> list[str]:
        page = Page(self.style.colour)
        first = problems[0]._replace(remedy=None).say(self.words.language)
        page.line(
            f"{file}: ", (self.words.say("読み取り不可", "UNREADABLE"), "error"), "  ", first.removeprefix(f"{file}: ")
        )
        return [page.text() + "\n"]
