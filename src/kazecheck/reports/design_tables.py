"""A design arranged for reading: members that share a load together, and a table of zones by cases for each wind."""

from collections import Counter
from typing import NamedTuple

from kazecheck.record.design import Design, DesignCase, DesignLoad, DesignRow, Missing
from kazecheck.reports.wording import Wording

_MOST_CASES = 4
"""In one table, so that it fits the width of a page."""


class Shared(NamedTuple):
    """A load, and the members that have the same one."""

    name: str
    load: DesignLoad


class Line(NamedTuple):
    zone: DesignRow
    """Any one of the zone's rows."""
    cells: list[DesignRow | None]


class Table(NamedTuple):
    direction: str
    cases: list[DesignCase]
    lines: list[Line]
    abridged: bool
    """Whether further cases, which only pair these pressures in other ways, are left out."""

    @property
    def has_internal(self) -> bool:
        return any(cell and cell.internal is not None for line in self.lines for cell in line.cells)

    @property
    def has_extents(self) -> bool:
        return any(line.zone.extent for line in self.lines)

    def internals(self, column: int) -> list[float]:
        """The internal coefficients of one case."""
        cells = (line.cells[column] for line in self.lines)
        return list(dict.fromkeys(cell.internal for cell in cells if cell and cell.internal is not None))


def shared_loads(design: Design, words: Wording) -> list[Shared]:
    """Each different load once, named for its members."""
    groups: dict[object, list[DesignLoad]] = {}
    for load in design.loads:
        pressures = tuple((row.direction, row.case, row.zone, row.pressure) for row in load.rows)
        groups.setdefault((load.source, load.q, pressures), []).append(load)
    return [Shared(load_name(loads[0], words, [each.member for each in loads]), loads[0]) for loads in groups.values()]


def load_name(load: DesignLoad, words: Wording, members: list[str] | None = None) -> str:
    """The name of its member or members, with the directions of a further source."""
    name = _members(members or [load.member], words)
    directions = words.listing([words.word("direction", each.direction) for each in load.required.directions])
    return words.say(f"{name}／{directions}の風", f"{name}, wind {directions}") if load.further else name


def _members(members: list[str], words: Wording) -> str:
    *first, last = names = [words.word("member", each) for each in members]
    return words.say("・".join(names), f"{', '.join(first)} and {last}" if first else last)


def tables(load: DesignLoad) -> list[Table]:
    found = []
    marked_or_lined = any(row.unconfirmed or row.line_load is not None for row in load.rows)
    crowded = any(row.tapers_to is not None or (row.internal is not None and marked_or_lined) for row in load.rows)
    most = _MOST_CASES // 2 if crowded else _MOST_CASES
    for direction in dict.fromkeys(case.direction for case in load.cases):
        cases = [case for case in load.cases if case.direction == direction]
        shown = cases if len(cases) <= _MOST_CASES else _bounding(cases)
        for start in range(0, len(shown), most):
            columns = shown[start : start + most]
            found.append(Table(direction, columns, _lines(load, columns), len(shown) < len(cases)))
    return found


def _bounding(cases: list[DesignCase]) -> list[DesignCase]:
    """The cases whose zones all take one label, if those hold every pressure."""
    plain = [case for case in cases if "," not in (case.case or "")]
    whole = {row for case in plain for row in case.rows} == {row for case in cases for row in case.rows}
    return plain if whole else cases


def _lines(load: DesignLoad, cases: list[DesignCase]) -> list[Line]:
    lines: dict[tuple[str, int], Line] = {}
    for column, case in enumerate(cases):
        # One name may stand for two places, as on each side of a ridge.
        seen = Counter[str]()
        for row in acting(load, case):
            seen[row.zone] += 1
            lines.setdefault((row.zone, seen[row.zone]), Line(row, [None] * len(cases))).cells[column] = row
    return sorted(lines.values(), key=lambda line: line.zone.part != "roof")


def acting(load: DesignLoad, case: DesignCase) -> list[DesignRow]:
    """The rows of a case, less those of zones that the building does not have."""
    return [load.rows[position] for position in case.rows if load.rows[position].has_room]


def case_name(label: str | None, words: Wording) -> str:
    """A case as a heading. One whose zones take different labels names each in turn."""
    name = words.say("・", ", ").join(words.case(each) for each in (label or "").split(", "))
    return words.say(f"ケース {name}", f"case {name}") if label and len(label) < 3 else name


def zone_name(row: DesignRow, load: DesignLoad, words: Wording) -> str:
    """A zone's name, which says that it is the roof's if the load has walls as well."""
    name = words.word("zone", row.zone)
    if name.isascii() and len(name) < 3:
        name = words.say(f"部位 {name}" if name.isdecimal() else f"{name} 部", f"zone {name}")
    with_walls = row.part == "roof" and any(each.part != "roof" for each in load.rows)
    return words.say(f"屋根 {name}", f"roof, {name}") if with_walls else name


def where(row: DesignRow, load: DesignLoad, words: Wording) -> str:
    """The zone, and the wind if the load is for several."""
    zone, direction = zone_name(row, load, words), words.word("direction", row.direction)
    return zone if len(load.required.directions) == 1 else words.say(f"{zone}（{direction}）", f"{zone} ({direction})")


def wind_name(direction: str, words: Wording) -> str:
    name = words.word("direction", direction)
    return words.say(name, "every direction") if direction == "any" else words.say(f"{name}の風", f"wind {name}")


def extent(row: DesignRow, words: Wording) -> str:
    return words.say("～", " to ").join(f"{round(end, 2) + 0.0:g}" for end in row.extent or ()) + (
        words.say("（未確認）", " (unconfirmed)") if row.extent and row.boundary_unconfirmed else ""
    )


def missing_lines(design: Design, words: Wording) -> list[str]:
    """A sentence for each thing that has no load, with the members that lack it."""
    groups: dict[object, list[Missing]] = {}
    for each in design.missing:
        groups.setdefault((each.part, each.direction, each.message, *each.alternatives), []).append(each)
    lines = []
    for first, *others in groups.values():
        what = [_members([each.member for each in (first, *others)], words)]
        what += [words.say("壁面", "walls")] if first.part == "wall" else []
        what += [wind_name(first.direction, words)] if first.direction else []
        later = words.listing([words.word("source", name) for name in first.alternatives])
        offer = words.say(f"後順位の {later} には数値があります。", f" A later source has numbers: {later}.")
        lines.append(f"{words.say('／', ', ').join(what)}: {first.message}{offer if later else ''}")
    return lines


def papers(design: Design, words: Wording, most: int) -> list[str]:
    """The first papers to read for what no source gives, and a line that counts the rest."""
    found = list(dict.fromkeys(words.paper(paper) for each in design.missing for paper in each.papers))
    rest = len(found) - most
    more = words.say(f"ほか {rest} 件（マニュアルの参考資料）", f"and {rest} more in the manual's bibliography")
    return found if rest <= 1 else [*found[:most], more]


def conventions(design: Design, words: Wording) -> list[str]:
    """How the tables are to be read."""
    say = words.say
    texts = [
        say(
            "正は屋根の上面・壁の外面を押す向き、負は引く向きで、面に垂直に作用します。",
            "Positive presses on the upper or outer face, and negative pulls on it; both act normal to the face.",
        )
    ]
    if any(case.direction != "any" for load in design.loads for case in load.cases):
        texts.append(
            say(
                "表にない逆向きの風には、風上と風下を入れ替えて同じ値を用います。",
                "An opposite wind that is not listed takes the same values, with windward and leeward changed over.",
            )
        )
    if any(row.tapers_to is not None for load in design.loads for row in load.rows):
        texts.append(
            say(
                "「→」は、部位の風上端から風下端へ直線的に変わる値です。",
                "An arrow marks a value that varies linearly from its zone's windward side to its leeward one.",
            )
        )
    if design.spacing is not None:
        spacing = words.number(design.spacing, "m")
        texts.append(
            say(
                f"線荷重は w = W × フレーム間隔 {spacing}（kN/m）です。部位の境界にかかるフレームは、各部位の W に負担幅を乗じて合計してください。",
                f"The line load is w = W × the spacing of {spacing}, in kN/m. For a frame on a boundary, add up each zone's W times its share of that width.",
            )
        )
    return texts


def other_pairings(words: Wording) -> str:
    return words.say(
        "正と負を部位ごとに入れ替えた組合せも、すべて検討が必要です。",
        "Every other pairing of the zones' max and min is a case too.",
    )


def doubt(loads: list[DesignLoad], words: Wording) -> str:
    """The note that goes with the mark on an unconfirmed number."""
    cites = words.say("／", "; ").join(dict.fromkeys(cite for load in loads for cite in load.unconfirmed))
    return words.say(
        f"※ 原典で確認できていない数値です（{cites}）。使用前に原典と照合してください。",
        f"* Not confirmed against the original ({cites}). Check it there before use.",
    )


def mark(row: DesignRow, words: Wording) -> str:
    return words.say("※", "*") if row.unconfirmed else ""
