"""A design for a terminal: the governing pressures first, then each case."""

from kazecheck.record.design import Design, DesignRow
from kazecheck.reports import design_tables as arranged
from kazecheck.reports.terminal import Page
from kazecheck.reports.wording import Wording


def design_text(design: Design, words: Wording, colour: bool = False, brief: bool = False) -> str:
    """The design as text. `brief` leaves out the cases."""
    page, say, loads = Page(colour), words.say, arranged.shared_loads(design, words)
    speed, terrain = words.number(design.speed, "m/s"), design.terrain or "?"
    height = design.geometry.get("mean_height")
    basis = say(f"V0 = {speed}、粗度区分 {terrain}、H = ", f"V0 = {speed}, terrain {terrain}, H = ")
    name = design.name or words.word("shape", str(design.geometry["shape"]))
    page.line((f"{name}: {basis}{words.number(height if isinstance(height, float) else None, 'm')}", "bold"))
    if loads:
        _governing(page, loads, words)
    page.gap()
    page.each(design.notes, say("注: ", "note: "))
    page.each(dict.fromkeys(text for _, load in loads for text in load.warnings), say("注意: ", "caution: "))
    _missing(page, design, words)
    if loads and not brief:
        for each in loads:
            _cases(page, each, words)
        page.gap()
        page.each(arranged.conventions(design, words), "")
        page.each(design.assumptions, say("仮定: ", "assumed: "))
    return page.text().rstrip("\n") + "\n"


def _governing(page: Page, loads: list[arranged.Shared], words: Wording) -> None:
    say = words.say
    page.gap()
    page.line((say("最大の風圧力 N/m²", "Governing pressures, N/m²"), "bold"))
    rows = [
        [
            name,
            load.source_name,
            f"{load.q:.0f}",
            _pressure(load.least, words) if load.least.pressure < 0 else "-",
            _pressure(load.greatest, words) if load.greatest.pressure > 0 else "-",
        ]
        for name, load in loads
    ]
    header = [say("部材", "member"), say("出典", "source"), "q", say("負圧", "suction"), say("正圧", "pressure")]
    page.table(header, rows, "  ", labels=2)
    if doubted := [load for _, load in loads if load.unconfirmed]:
        page.line("  ", arranged.doubt(doubted, words))


def _missing(page: Page, design: Design, words: Wording) -> None:
    if design.missing:
        page.gap()
        page.line((words.say("求められなかった荷重", "Not given"), "warning"))
        page.each(arranged.missing_lines(design, words))
    if papers := arranged.papers(design, words, most=10):
        page.line(words.say("  参考になる文献:", "  Papers to read:"))
        page.each(papers, "    ")


def _cases(page: Page, shared: arranged.Shared, words: Wording) -> None:
    say, load = words.say, shared.load
    kind = words.word("level", "mean" if load.level == "peak" else "gust")
    page.gap()
    page.line((f"{shared.name}: {load.source_name}, q = {load.q:.0f} N/m² ({kind})", "bold"))
    page.each(load.reasons)
    for table in arranged.tables(load):
        with_lines = table.lines[0].zone.line_load is not None
        header = [arranged.wind_name(table.direction, words)]
        header += [say("風上端から m", "from windward, m")] if table.has_extents else []
        rows = [
            [
                arranged.zone_name(line.zone, load, words),
                *([arranged.extent(line.zone, words)] if table.has_extents else []),
                *(_cell(cell, words) for cell in line.cells),
            ]
            for line in table.lines
        ]
        units = [*[""] * len(header), *[f"Cf {'W N/m²':>7}{'  w kN/m' if with_lines else ''}"] * len(table.cases)]
        page.gap()
        page.table(
            [*header, *(arranged.case_name(each.case, words) for each in table.cases)],
            [units, *rows],
            "  ",
            len(header),
        )
        page.each([arranged.other_pairings(words)] if table.abridged else [])
    page.gap()
    page.each(load.notes)
    if load.alternatives and not load.further:
        page.line(
            "  ", say("ほかに使える出典（--source）: ", "Other sources, for --source: "), ", ".join(load.alternatives)
        )


def _pressure(row: DesignRow, words: Wording) -> str:
    far = "" if row.tapers_to is None else f"→{round(row.tapers_to)}"
    return f"{arranged.mark(row, words)}{round(row.pressure)}{far}"


def _cell(row: DesignRow | None, words: Wording) -> str:
    if row is None:
        return "-"
    line_load = "" if row.line_load is None else f" {round(row.line_load / 1000, 2) + 0.0:7.2f}"
    pressure = _pressure(row, words)
    return f"{round(row.coefficient, 2) + 0.0:.2f} {pressure:>7}{line_load}"
