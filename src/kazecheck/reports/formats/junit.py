"""Records as a JUnit XML report."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from kazecheck.base.errors import Problem
from kazecheck.record import Record
from kazecheck.reports.formats.base import Format
from kazecheck.reports.formats.gates import Alert, alerts, unreadable_alerts
from kazecheck.reports.terminal import printable


class Output(Format):
    """A suite for each submission and a case for each finding. Only what keeps the verdict from passing fails."""

    gate = True

    def record(self, record: Record) -> Element:
        name = ": ".join(filter(None, (record.submission.file, record.name)))
        suite = Element("testsuite", name=_text(name))
        properties = SubElement(suite, "properties")
        scope = [(name, _text("\n".join(texts))) for name, texts in record.scope or ()]
        for key, value in (("verdict", record.verdict), ("sha256", record.submission.sha256), *scope):
            SubElement(properties, "property", name=key, value=value)
        for alert in alerts(record, self.words):
            case = _case(suite, alert.rule, alert.finding.load if alert.finding else None)
            if alert.state == "waived":
                _child(case, "skipped", alert)
            elif alert.severity == "error":
                _child(case, "failure", alert).set("type", alert.state)
            else:
                SubElement(case, "system-out").text = _text(f"{alert.severity}: {alert.text}")
        for finding in record.findings:
            if finding.outcome == "pass":
                _case(suite, finding.rule, finding.load)
            elif finding.outcome == "not-applicable":
                SubElement(_case(suite, finding.rule, finding.load), "skipped", message=_text(finding.message))
        return suite

    def unreadable(self, file: str, problems: Sequence[Problem]) -> list[Element]:
        suite = Element("testsuite", name=_text(file))
        for alert in unreadable_alerts(file, problems, self.words):
            _child(_case(suite, alert.rule, None), "error", alert)
        return [suite]

    def join(self, pieces: Iterable[Element]) -> Iterator[bytes]:
        yield b'<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="kazecheck">\n'
        suites: Counter[str] = Counter()
        for suite in pieces:
            _name_uniquely(suite, suites)
            cases: Counter[str] = Counter()
            for case in suite.iter("testcase"):
                case.set("classname", suite.attrib["name"])
                _name_uniquely(case, cases)
            yield _written(suite)
        yield b"</testsuites>\n"


def _case(suite: Element, rule: str, load: str | None) -> Element:
    return SubElement(suite, "testcase", name=_text(f"{rule} [{load}]" if load else rule))


def _name_uniquely(element: Element, taken: Counter[str]) -> None:
    """GitLab keeps only the last of the cases that share a name, so that a pass could hide a failure."""
    name = unique = element.attrib["name"]
    while unique in taken:
        taken[name] += 1
        unique = f"{name} ({taken[name]})"
    taken[unique] = 1
    element.set("name", unique)


def _child(case: Element, tag: str, alert: Alert) -> Element:
    case.set("file", _text(alert.path))
    if alert.location.line:
        case.set("line", str(alert.location.line))
    child = SubElement(case, tag, message=_text(alert.text).partition("\n")[0])
    child.text = _text(alert.text)
    return child


def _written(suite: Element) -> bytes:
    suite.set("tests", str(len(suite.findall("testcase"))))
    for name, tag in (("failures", "failure"), ("errors", "error"), ("skipped", "skipped")):
        suite.set(name, str(len(suite.findall(f"testcase/{tag}"))))
    indent(suite)
    return tostring(suite, encoding="unicode").encode() + b"\n"


def _text(text: str) -> str:
    """The text, fit for XML, which cannot hold control characters, even escaped."""
    return "\n".join(map(printable, text.split("\n")))
