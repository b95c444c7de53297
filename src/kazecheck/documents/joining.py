"""Lines as their writer meant them: formulas and sentences whole, with no rules, page numbers or running heads."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from kazecheck.documents.headings import NUMBERED
from kazecheck.documents.placed import GAP, Line

_RULE = re.compile(r"\s*|[-+=_~.・×#:\s]{4,}")
"""A line that is only drawn. One of box-drawing characters has no text at all."""
_CARRIES_ON = re.compile(r"[=≒→⇒×÷]|[+/・]\s*[\d(]")
_MARGIN_LINES, _SHORTEST_WRAPPED, _LONGEST_PASSAGE = 2, 28, 1500


def whole_lines(lines: Sequence[Line]) -> list[Line]:
    return list(_joined(_without_margins([line for line in lines if not _RULE.fullmatch(line.text)])))


def _without_margins(lines: Sequence[Line]) -> Iterator[Line]:
    """The lines, without page numbers, and the running heads that later pages repeat."""
    seen: set[tuple[str, int]] = set()
    for _, group in groupby(lines, lambda line: line.page):
        page = list(group)
        for index, line in enumerate(page):
            if line.spots[0].box and not _MARGIN_LINES <= index < len(page) - _MARGIN_LINES:
                key = re.sub(r"(?<![\d.])\d+(?![\d.])|\s", "", line.text), round(line.level / 20)
                is_content = "=" in line.text or line.text.count(GAP) > 2 or re.search(r"\d\.\d", line.text)
                if (key in seen and not is_content) or re.fullmatch(
                    r"[-\s]*(?:P\.?|p\.|Page)?\s*\d+(?: ?/ ?\d+)?[-\s]*", line.text
                ):
                    continue
                seen.add(key)
            yield line


def _joined(lines: Iterator[Line]) -> Iterator[Line]:
    whole, last = None, ""
    for line in lines:
        between = (
            _joint(last, line) if whole and whole.page == line.page and len(whole.text) < _LONGEST_PASSAGE else None
        )
        if whole and between is not None:
            whole = replace(
                whole,
                text=whole.text + between + line.text,
                spots=whole.spots + line.spots[: len(between)] + line.spots,
            )
        else:
            if whole:
                yield whole
            whole = line
        last = line.text.rstrip()
    if whole:
        yield whole


def _joint(last: str, line: Line) -> str | None:
    """What joins a line to the one before it; None if it starts afresh."""
    if re.match(r"[=-]{3}", line.text) or re.search(r"[=×-]{3}$", last):
        return None
    if (_CARRIES_ON.match(line.text) and not line.text.startswith("××")) or (
        "=" in last and last.endswith(tuple("=≒×÷+"))
    ):
        return " "
    is_prose = len(last) >= _SHORTEST_WRAPPED and GAP not in last.strip()[4:] and len(re.findall("[ぁ-ん]", last)) > 3
    is_wrapped = is_prose and line.spots[0].box and not last.endswith(("。", ".", ":")) and GAP not in line.text.strip()
    is_next_item = NUMBERED.match(line.text) and "。" not in line.text and not re.search("[ぁ-ん]、", line.text)
    if (
        is_wrapped
        and not is_next_item
        and re.search("[ぁ-ん。]", line.text)
        and ("、" in last or "。" in last + line.text)
    ):
        return " " if last[-1].isascii() and line.text[0].isascii() else ""
    return None
