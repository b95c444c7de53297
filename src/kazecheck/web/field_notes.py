"""The notes beside the form's fields: faults in what was typed, findings, and the address's wind speed."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from kazecheck.api.reviewer import Reviewer
from kazecheck.base.errors import InputError, Problem
from kazecheck.record import Finding, Record, Speed
from kazecheck.reports.submission_outline import listed
from kazecheck.reports.wording import by_weight
from kazecheck.web import form
from kazecheck.web.desk import render
from kazecheck.web.draft import Draft, Typed

ADDRESS = "site.location"


class Note(NamedTuple):
    path: str
    kind: str
    """`input` for a fault in what was typed; a severity or an outcome; `speed`; or `hint`."""
    message: str = ""
    """Without one, the field is only marked."""
    remedy: str | None = None
    finding: Finding | None = None
    awaiting: bool = False
    """It only waits for blank fields, as most findings do in a form just begun, and is folded away."""


def fault_notes(faults: dict[str, list[Problem]], reviewer: Reviewer) -> Iterator[Note]:
    """A note for each fault. Rows that all await their value say so once."""
    language, said = reviewer.settings.language, set()
    for path, problems in faults.items():
        for problem in problems:
            key = path.rpartition("[")[0] if path.endswith("]") else path, problem.message
            remedy = problem.remedy.say(language) if problem.remedy else None
            yield Note(path, "input") if key in said else Note(path, "input", problem.message.say(language), remedy)
            said.add(key)


def finding_notes(record: Record, draft: Draft, nodes: list[form.Node]) -> Iterator[Note]:
    """A note for each finding and detail. A finding that lacks inputs stands by the first of them, and marks the others."""
    loads = {load.name: draft.paths[f"loads[{index}]"] for index, load in enumerate(record.loads)}
    paths: dict[tuple[str | None, str], str] = {}
    for node in nodes:
        top = node.path.partition(".")[0]
        if node.kind == "field" and node.path.count("[") == top.startswith("loads["):
            paths[top if "[" in top else None, node.field.fact] = node.path
    said, filled = set(), {node.path for node in nodes if node.filled} - draft.left_out
    for finding in by_weight(record.findings):
        kind = finding.severity if finding.outcome == "fail" else finding.outcome
        load = loads.get(finding.load or "")
        lacking = [path for fact in finding.missing if (path := paths.get((load, fact)) or paths.get((None, fact)))]
        path = draft.path_of(finding.location.field if finding.location else None)
        if lacking and (finding.outcome == "undetermined" or path not in paths.values()):
            path = lacking[0]
        if (path, finding.rule, finding.message) not in said:
            said.add((path, finding.rule, finding.message))
            awaiting = kind in ("undetermined", "warning") and path in lacking and filled.isdisjoint(lacking)
            yield Note(path, kind, finding.message, finding.remedy, finding, awaiting)
        yield from (Note(each, "undetermined") for each in lacking if each != path)
        for detail in finding.details:
            if detail.outcome != "pass" and finding.outcome != "waived":
                at = draft.path_of(detail.location.field if detail.location else None) or path
                yield Note(at, detail.severity if detail.outcome == "fail" else detail.outcome, detail.message)


def faults_the_building(note: Note) -> bool:
    """Whether it is worth saying before any load is declared: it is about what was typed, and not about what was not."""
    return (
        note.kind in ("error", "warning")
        and not note.awaiting
        and note.path.startswith(("project.", "site", "structure"))
    )


def address_notes(reviewer: Reviewer, draft: Draft) -> tuple[list[Speed], list[Note]]:
    """Each address's speed, and the notes that show it, which need nothing else to be typed."""
    words = reviewer.wording
    speeds, notes = [], []
    for address in _addresses(draft):
        try:
            speeds.append(reviewer.speed(address))
            notes.append(Note(ADDRESS, "speed", render(words, "panel.html", "speed_line", speeds[-1])))
        except InputError as error:
            message, remedy, *_ = error.problems[0]
            notes.append(Note(ADDRESS, "hint", message.say(words.language), remedy and remedy.say(words.language)))
    return speeds, notes


def _addresses(draft: Draft) -> list[str]:
    return listed(draft.document.get("site", {}).get("location"))


def former_towns(reviewer: Reviewer, typed: Typed, draft: Draft) -> dict[str, str]:
    """For a merged city, each former town's label by what the box would hold with it."""
    towns = {}
    for address in _addresses(draft):
        with suppress(InputError):  # an unknown address; or a prefecture, whose parts are no former towns
            speed = reviewer.speed(address)
            for part in speed.parts if speed.min < speed.max else ():
                named = f"{address}（旧{part.name}）"
                if (narrowed := reviewer.speed(named)).min == narrowed.max == part.v0:
                    towns[typed["site"]["location"].replace(address, named, 1)] = f"{part.name} {part.v0:g} m/s"
    return towns


def notes_by_path(reviewer: Reviewer, notes: list[Note], towns: dict[str, str]) -> dict[str, dict[str, str]]:
    """The kind and the HTML of each field's notes."""
    grouped: dict[str, list[Note]] = {}
    for note in notes:
        grouped.setdefault(note.path, []).append(note)
    found = {
        path: {"kind": its[0].kind, "html": render(reviewer.wording, "form.html", "notes", its)}
        for path, its in grouped.items()
    }
    if towns and ADDRESS in found:
        found[ADDRESS]["html"] += render(reviewer.wording, "panel.html", "towns", towns)
    return found
