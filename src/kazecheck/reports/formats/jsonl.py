"""Records as JSON Lines."""

import json
from collections.abc import Sequence
from typing import TYPE_CHECKING

from pydantic_core import to_json

from kazecheck.base.errors import Problem
from kazecheck.base.language import Language
from kazecheck.record import FORMAT, Record
from kazecheck.reports.formats.base import Format

if TYPE_CHECKING:
    from kazecheck.analysis.replay import Reopened


def problem_entries(problems: Sequence[Problem], language: Language) -> list[dict[str, object]]:
    return [
        {
            "message": problem.message.say(language),
            "remedy": problem.remedy.say(language) if problem.remedy else None,
            "location": {**problem.place._asdict(), "field": problem.field},
        }
        for problem in problems
    ]


class Output(Format):
    """A record to a line. A file that could not be read has an entry in its place, with the verdict `unreadable`."""

    indent: int | None = None
    end = b"\n"

    def record(self, record: Record) -> bytes:
        return to_json(record, indent=self.indent) + self.end

    def stored(self, record: "Reopened") -> bytes:
        return to_json(record.as_stored, indent=self.indent) + self.end

    def unreadable(self, file: str, problems: Sequence[Problem]) -> list[bytes]:
        entries = problem_entries(problems, self.words.language)
        entry = {"format": FORMAT, "verdict": "unreadable", "file": file, "problems": entries}
        return [json.dumps(entry, ensure_ascii=False, indent=self.indent).encode(errors="replace") + self.end]
