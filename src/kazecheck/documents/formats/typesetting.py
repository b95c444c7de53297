"""Lines from text that is only placed on a page: by position, with powers, fractions and wrapped cells put back."""

import re
from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field
from statistics import median

from kazecheck.documents.placed import GAP, JAPANESE, POWER, Line, Spot, plain_text

# Distances are in letter heights.
_SPACE, _LOOSE, _CELL_GAP = 0.17, 0.45, 0.8
_SAME_LINE, _STACKED = 0.36, 1.12
_SMALLER = 0.9
_NUMBER = re.compile(r"[-+▲]?[\d.,]+")
_HEADING = re.compile(r"(?:§ ?\d|第.{1,2}[章節]|\d{1,2}[.-](?:\d{1,2}\.?)?(?![\d.])|\(\d\)|[■◆【])\s*[ァ-ヿ一-鿿]{2}")


@dataclass(eq=False, slots=True)
class Run:
    """Characters of one size that follow each other closely. The page's y runs downward."""

    baseline: float
    size: float
    characters: list[tuple[str, Spot]] = field(default_factory=list)

    @property
    def left(self) -> float:
        return self.characters[0][1].left

    @property
    def right(self) -> float:
        return self.characters[-1][1].right

    @property
    def text(self) -> str:
        return plain_text("".join(character for character, _ in self.characters))

    def takes(self, baseline: float, size: float, left: float, spaced: bool) -> bool:
        """Whether a character so placed is the next of this run. `spaced` if the text has a space before it."""
        # A font that stands in for a missing one has narrower letters, which leave gaps that are no spaces.
        near = -0.5 * size < left - self.right < (_SPACE if spaced else _LOOSE) * size
        return near and abs(baseline - self.baseline) < 0.08 * size and abs(size - self.size) < 0.05 * size

    def extend(self, other: "Run", between: str = "") -> None:
        self.characters += [(between, other.characters[0][1]), *other.characters]

    def overlaps(self, other: "Run") -> bool:
        return min(self.right, other.right) - max(self.left, other.left) > 0.1 * self.size


def typeset(runs: list[Run], page: int, scanned: bool = False) -> list[Line]:
    """The page's lines in reading order."""
    runs = runs if scanned else _with_scripts(runs)
    lines = []
    for column in _columns(runs):
        rows = [_cells(row) for row in _rows(column, 0.5 if scanned else _SAME_LINE)]
        for cells in filter(None, _with_stacks(rows)):
            line = Line(page, median(c.baseline for c in cells), median(c.size for c in cells), scanned=scanned)
            for before, cell in zip([None, *cells], cells, strict=False):
                if before:
                    line.add(GAP, cell.characters[0][1])
                for character, spot in cell.characters:
                    line.add(character, spot)
            lines.append(line)
    return lines


def _with_scripts(runs: list[Run]) -> list[Run]:
    """The runs, with each small run that is raised or lowered joined to the one that it follows."""
    ordered = sorted(runs, key=lambda run: run.baseline)
    baselines = [run.baseline for run in ordered]
    largest = max((run.size for run in runs), default=0.0)
    joined: set[Run] = set()
    for run in sorted(runs, key=lambda run: run.left):
        if run.size > _SMALLER * largest or len(run.characters) > 12:
            continue
        near = ordered[
            bisect_left(baselines, run.baseline - run.size) : bisect_right(baselines, run.baseline + 2 * run.size)
        ]
        bases = [base for base in near if base not in joined and _is_script(run, base)]
        if bases:
            base = min(bases, key=lambda base: abs(base.baseline - run.baseline))
            raised = base.baseline - run.baseline > 0.18 * base.size
            base.extend(run, POWER if raised else "")
            if raised:
                base.characters.append((" ", run.characters[-1][1]))
            joined.add(run)
    return [run for run in runs if run not in joined]


def _is_script(run: Run, base: Run) -> bool:
    rise = (base.baseline - run.baseline) / base.size
    follows = run.left > base.left and -0.6 < (run.left - base.right) / base.size < 0.35
    return run.size < _SMALLER * base.size and follows and -0.45 < rise < (1.1 if base.text[-1:] == ")" else 0.7)


def _columns(runs: list[Run]) -> list[list[Run]]:
    """The page's columns, between what spans them above and below."""
    if len(runs) < 20:
        return [runs]
    cells = [cell for row in _rows(runs, _SAME_LINE) for cell in _cells(row, 1.2)]
    left, right = min(cell.left for cell in cells), max(cell.right for cell in cells)
    starts = {
        round(cell.left / cell.size): cell
        for cell in reversed(cells)
        if 0.3 * (right - left) < cell.left - left < 0.7 * (right - left)
    }
    for _, start in sorted(starts.items()):
        # A column has a margin, on which its headings or several of its lines start.
        flush = [cell for cell in cells if abs(cell.left - start.left) < 0.6 * start.size]
        if (
            not any(_HEADING.match(cell.text) for cell in flush)
            and sum(len(cell.characters) > 15 for cell in flush) < 3
        ):
            continue
        gutter = start.left - 0.9 * start.size
        crossing = [cell.baseline for cell in cells if cell.left < gutter < cell.right]
        top = max((each for each in crossing if each < start.baseline), default=-1e9) + 0.5 * start.size
        bottom = min((each for each in crossing if each > start.baseline), default=1e9) - 0.5 * start.size
        within = [cell for cell in cells if top < cell.baseline < bottom]
        sides = [cell for cell in within if cell.left < gutter], [cell for cell in within if cell.left >= gutter]
        if len(within) > len(cells) / 2 and _is_own_column(*sides) and _is_own_column(*reversed(sides)):
            return [
                [run for run in runs if run.baseline <= top],
                [run for run in runs if top < run.baseline < bottom and run.left < gutter],
                *_columns([run for run in runs if top < run.baseline < bottom and run.left >= gutter]),
                [run for run in runs if run.baseline >= bottom],
            ]
    return [runs]


def _is_own_column(cells: list[Run], others: list[Run]) -> bool:
    """Whether one side of a gutter has headings, or formulas that keep to lines of their own. Half a table has neither."""
    if any(_HEADING.match(cell.text) for cell in cells):
        return True
    levels = sorted(each.baseline for each in others)
    alone = [
        cell
        for cell in cells
        if bisect_left(levels, cell.baseline - 0.3 * cell.size) == bisect_right(levels, cell.baseline + 0.3 * cell.size)
    ]
    return len({round(cell.baseline / cell.size) for cell in alone if re.search(r"= ?[-+]?\d", cell.text)}) > 2


def _rows(runs: list[Run], reach: float) -> list[list[Run]]:
    rows: list[list[Run]] = []
    for run in sorted(runs, key=lambda run: run.baseline):
        middle = rows[-1][len(rows[-1]) // 2] if rows else None
        if middle and run.baseline - middle.baseline < reach * min(run.size, middle.size):
            rows[-1].append(run)
        else:
            rows.append([run])
    return rows


def _cells(row: list[Run], widest: float = _CELL_GAP) -> list[Run]:
    """The row's runs, joined where no more than a space parts them."""
    cells: list[Run] = []
    last = None
    for run in sorted(row, key=lambda run: run.left):
        # Bold type is sometimes made by printing twice.
        if last and abs(run.left - last.left) < 0.15 * run.size and run.text == last.text:
            continue
        gap = (run.left - cells[-1].right) / min(run.size, cells[-1].size) if cells else widest
        if gap < widest:
            cells[-1].extend(run, " " if gap >= _SPACE or gap < -0.5 else "")
        else:
            cells.append(Run(run.baseline, run.size, list(run.characters)))
        last = run
    return cells


def _with_stacks(rows: list[list[Run]]) -> list[list[Run]]:
    """The rows, with each pair just above and below a gap moved into it: a fraction, or a wrapped cell."""
    for index, row in enumerate(rows):
        if not row:
            continue
        level, size = median(cell.baseline for cell in row), median(cell.size for cell in row)
        near = [each for each in rows[max(index - 3, 0) : index + 4] if each and each is not row]
        near = [each for each in near if abs(each[0].baseline - level) < _STACKED * size]
        above = [(cell, each) for each in near for cell in each if cell.baseline < level]
        below = [(cell, each) for each in near for cell in each if cell.baseline > level]
        is_formula = any("=" in cell.text for cell in row) and not any("=" in cell.text for cell, _ in above + below)
        has_figures = any(_NUMBER.fullmatch(cell.text) for cell, _ in above + below)
        if not is_formula and (has_figures or len(row) <= max(len(above), len(below))):
            continue
        for upper, upper_row in above:
            lowers = [(cell, each) for cell, each in below if cell.overlaps(upper) and cell in each]
            if len(lowers) != 1 or any(cell.overlaps(upper) or cell.overlaps(lowers[0][0]) for cell in row):
                continue
            upper_row.remove(upper)
            lowers[0][1].remove(lowers[0][0])
            row.append(_stack(upper, lowers[0][0], level, is_formula))
        row.sort(key=lambda cell: cell.left)
    return rows


def _stack(upper: Run, lower: Run, baseline: float, is_formula: bool) -> Run:
    left, right = min(upper.left, lower.left), max(upper.right, lower.right)
    first, last = upper.characters[0][1]._replace(left=left), lower.characters[-1][1]._replace(right=right)
    marks = ("(", ")/(", ")") if is_formula and not JAPANESE.search(upper.text + lower.text) else ("", " ", "")
    characters = [(marks[0], first), *upper.characters, (marks[1], first), *lower.characters, (marks[2], last)]
    return Run(baseline, upper.size, [(text, spot._replace(left=left, right=right)) for text, spot in characters])
