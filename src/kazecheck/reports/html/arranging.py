"""A record's lists, grouped as the pages show them."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from kazecheck.record import Coefficient, Finding, Load, Record, Sources
from kazecheck.reports.drawing.panels import by_case, direction_order
from kazecheck.reports.wording import Wording


class Grid(NamedTuple):
    """A source's coefficients for one part: a column for each zone, a row for each direction and case."""

    zones: list[str]
    rows: dict[tuple[str, str | None], dict[str, list[Coefficient]]]


def grids(coefficients: Iterable[Coefficient]) -> list[Grid]:
    groups: dict[tuple[str, str], list[tuple[str | None, Coefficient]]] = {}
    for cell in sorted(coefficients, key=lambda cell: direction_order(cell.direction)):
        groups.setdefault((cell.part, cell.direction), []).append((cell.case, cell))
    parts: dict[str, Grid] = {}
    for (part, direction), members in groups.items():
        grid = parts.setdefault(part, Grid([], {}))
        for case, cells in by_case(members).items():
            row = grid.rows[direction, case] = {}
            for cell in cells:
                if cell.zone not in grid.zones:
                    # A zone that only a later direction has goes after that direction's previous zone.
                    grid.zones.insert(max(map(grid.zones.index, row), default=len(grid.zones)) + 1, cell.zone)
                row.setdefault(cell.zone, []).append(cell)
    return list(parts.values())


def by_walk(loads: Sequence[Load]) -> list[list[Load]]:
    """The loads in groups that take one path through the flowchart to one source, and so share a drawing."""
    groups: dict[str, list[Load]] = {}
    for load in loads:
        key = load.model_dump_json(include={"source", "sources", "tiers", "remarks"})
        groups.setdefault(key, []).append(load)
    return list(groups.values())


def by_load(record: Record, outcome: str) -> dict[str | None, list[Finding]]:
    groups: dict[str | None, list[Finding]] = {}
    for finding in record.findings:
        if finding.outcome == outcome:
            groups.setdefault(finding.load, []).append(finding)
    return groups


def by_message(findings: Iterable[Finding]) -> dict[str, list[str]]:
    """The titles of the rules that say the same thing."""
    groups: dict[str, list[str]] = {}
    for finding in findings:
        groups.setdefault(finding.message, []).append(finding.title)
    return groups


def source_name(walk: Sources, name: str, words: Wording, vocabulary: str = "source") -> str:
    """The source's name as the record has it, since the pack may be gone."""
    return next((source.name for source in walk.sources if source.id == name), None) or words.word(vocabulary, name)
