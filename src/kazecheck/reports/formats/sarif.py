"""Records as a SARIF log."""

import json
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote

from kazecheck.base.errors import Problem
from kazecheck.base.version import VERSION
from kazecheck.record import Record
from kazecheck.reports.explanation import explanation_text, rule_explanation
from kazecheck.reports.formats.base import Format
from kazecheck.reports.formats.gates import (
    INCOMPLETE,
    UNREADABLE,
    WEAKENED,
    Alert,
    alerts,
    scope_text,
    unreadable_alerts,
)

_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_RESULTS = "\0results"


class _Piece(NamedTuple):
    results: list[bytes]
    artifact: dict[str, Any] | None = None


class Output(Format):
    """SARIF 2.1.0."""

    gate = True

    def record(self, record: Record) -> _Piece:
        # The verdict and what it stands on describe the file, and are no result that a gate should count.
        artifact = {
            "location": {"uri": _uri(record.submission.file)},
            "description": {"text": scope_text(record, self.words)},
        }
        return _Piece([_result(alert) for alert in alerts(record, self.words)], artifact)

    def unreadable(self, file: str, problems: Sequence[Problem]) -> list[_Piece]:
        return [_Piece([_result(alert) for alert in unreadable_alerts(file, problems, self.words)])]

    def join(self, pieces: Iterable[_Piece]) -> Iterator[bytes]:
        driver = {"name": "kazecheck", "version": VERSION, "rules": self._rules()}
        run = {"tool": {"driver": driver}, "language": self.words.say("ja-JP", "en-US"), "results": _RESULTS}
        head, tail = _json({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}).rsplit(_json(_RESULTS), 1)
        yield head + b"["
        artifacts: dict[bytes, None] = {}
        separator = b"\n"
        for piece in pieces:
            artifacts |= {_json(piece.artifact): None} if piece.artifact else {}
            for result in piece.results:
                yield separator + result
                separator = b",\n"
        yield b'\n], "artifacts": [' + b",\n".join(artifacts) + b"]" + tail + b"\n"

    def _rules(self) -> list[dict[str, Any]]:
        say, rules = self.words.say, []
        for rule in self.words.library.rules.values():
            found = rule_explanation(rule, self.words)
            rules.append(_rule(rule.id, rule.severity, found.title, found.about, explanation_text(found)))
        others = (
            (UNREADABLE, "error", say("計算書を読み取れません。", "The file cannot be read as a submission.")),
            (
                INCOMPLETE,
                "error",
                say("荷重または風力係数の記載がありません。", "A load or its coefficients are missing."),
            ),
            (WEAKENED, "note", say("設定により審査を緩めています。", "A setting makes the review less strict.")),
        )
        return rules + [_rule(name, level, text, text, text) for name, level, text in others]


def _rule(name: str, level: str, title: str, reason: str, help_text: str) -> dict[str, Any]:
    return {
        "id": name,
        "shortDescription": {"text": title},
        "fullDescription": {"text": reason},
        "help": {"text": help_text},
        "defaultConfiguration": {"level": level},
    }


def _uri(file: str | None) -> str:
    path = Path(file or ".")
    return path.as_uri() if path.is_absolute() else quote(path.as_posix() if file else "", errors="replace")


def _result(alert: Alert) -> bytes:
    # Code scanning wants a line even for a workbook, whose cell is in the message.
    physical = {
        "artifactLocation": {"uri": _uri(alert.location.file)},
        "region": {"startLine": alert.location.line or 1},
    }
    # Braces are placeholders and square brackets are links in a SARIF message.
    text = alert.text.replace("{", "{{").replace("}", "}}").replace("](", "] (")
    result: dict[str, Any] = {
        "ruleId": alert.rule,
        # Code scanning pays no heed to a suppression, and would keep a waived error open.
        "level": "note" if alert.state == "waived" else alert.severity,
        "message": {"text": text},
        "locations": [{"physicalLocation": physical}],
        "properties": {"outcome": alert.state},
    }
    if finding := alert.finding:
        result["properties"] |= finding.model_dump(include={"load", "cause", "declared", "required"})
        if finding.waiver:
            justification = f"{finding.waiver.reason} ({finding.waiver.by})"
            result["suppressions"] = [{"kind": "inSource", "status": "accepted", "justification": justification}]
    return _json(result)


def _json(value: object) -> bytes:
    return json.dumps(value, ensure_ascii=False).encode(errors="replace")
