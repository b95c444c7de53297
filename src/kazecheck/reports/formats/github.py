"""Records as annotations of a GitHub Actions run."""

from collections.abc import Sequence

from kazecheck.base.errors import Problem
from kazecheck.record import Location, Record
from kazecheck.reports.formats.base import Format
from kazecheck.reports.formats.gates import Alert, alerts, scope_text, unreadable_alerts
from kazecheck.reports.terminal import printable

_LEVELS = {"error": "error", "warning": "warning", "note": "notice"}


class Output(Format):
    """Workflow commands, which GitHub Actions shows as annotations."""

    gate = True

    def record(self, record: Record) -> bytes:
        scope = Alert("scope", "note", "fail", scope_text(record, self.words), Location(file=record.submission.file))
        return b"".join(map(_command, [*alerts(record, self.words), scope]))

    def unreadable(self, file: str, problems: Sequence[Problem]) -> list[bytes]:
        return [_command(alert) for alert in unreadable_alerts(file, problems, self.words)]


def _command(alert: Alert) -> bytes:
    level = "notice" if alert.state == "waived" else _LEVELS[alert.severity]
    title = alert.rule if alert.state == "fail" else f"{alert.rule} ({alert.state})"
    properties = {"file": alert.path, "line": alert.location.line, "title": title}
    written = (
        f"{name}={_escaped(str(value)).replace(':', '%3A').replace(',', '%2C')}"
        for name, value in properties.items()
        if value
    )
    return f"::{level} {','.join(written)}::{_escaped(alert.text)}\n".encode()


def _escaped(text: str) -> str:
    return "%0A".join(printable(line).replace("%", "%25") for line in text.split("\n"))
