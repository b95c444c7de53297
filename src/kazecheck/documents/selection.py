"""Which pages are worth reading closely. Placing a page's characters costs ten times as much as finding words in it."""

import re
import unicodedata
from collections.abc import Callable, Mapping
from typing import NamedTuple

from kazecheck.documents.vocabulary import Lexicon

_OPENING_PAGES, _MOST_OUTLINE_PAGES, _MOST_FOLLOWING = 1, 4, 4
_RESULT_PAGES = 12
"""Pages that only quote pressures are read up to this many. A report quotes them for every member."""
_SPACES = str.maketrans("⻑⻄", "長西", " \t\r\n")


class Cues(NamedTuple):
    """The quantities that a page names."""

    steps: frozenset[str]
    rows: frozenset[str]
    outline: frozenset[str]
    is_wind: bool


class Selector:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._terms = {
            spelling.replace(" ", ""): term
            for spelling, term in lexicon.terms.items()
            if len(spelling) > 1
            and spelling[0] != "/"
            and (term.names or term.says_wind or term.words.keys() & {"shape", "enclosure"})
        }
        # Symbols are left out: they are short, and turn up inside other words.
        words = (each for each in self._terms if not each.isascii() or len(each) > 6)
        self._pattern = re.compile("|".join(map(re.escape, sorted(words, key=len, reverse=True))))

    def cues(self, text: str) -> Cues:
        # Figures are most of a long report, and take longest to search through.
        letters = text.encode(errors="ignore").translate(None, b" \t\r\n0123456789.,-+=()").decode(errors="ignore")
        terms = [
            self._terms[each]
            for each in set(self._pattern.findall(unicodedata.normalize("NFKC", letters).translate(_SPACES)))
        ]
        names = {name for term in terms for name in term.names}
        kinds = {
            kind: frozenset(name for name in names if self._lexicon.quantities[name].of == kind)
            for kind in ("load", "row", "structure", "text")
        }
        outline = (
            kinds["structure"]
            | kinds["text"] - {"name", "date"}
            | {name for term in terms for name in term.words.keys() & {"shape", "enclosure"}}
        )
        return Cues(
            kinds["load"] | kinds["text"] & {"terrain"},
            kinds["row"] - {"height"},
            outline,
            any(term.says_wind for term in terms),
        )


def wind_pages(cues: Mapping[int, Cues]) -> list[int]:
    """Those that name steps of the calculation, and the first of those that only name its results."""
    core = [
        page
        for page, each in cues.items()
        if len(each.steps) > 1 or (each.steps - {"reference_height"} and each.rows) or "coefficient" in each.rows
    ]
    others = [page for page, each in cues.items() if page not in core and (each.steps or each.rows or each.is_wind)]
    others.sort(
        key=lambda page: (
            page - 1 not in core and page + 1 not in core,
            not cues[page].steps,
            not cues[page].rows,
            page,
        )
    )
    near = [page for page in others if page - 1 in core or page + 1 in core]
    return sorted(
        {*core, *(near + [page for page in others if cues[page].steps][:3] if core else others[:_RESULT_PAGES])}
    )


def _outline_pages(cues: Mapping[int, Cues]) -> list[int]:
    """The first page, and the first two to name each thing about the site and the structure."""
    pages, seen = list(cues)[:_OPENING_PAGES], dict[str, int]()
    for page, each in cues.items():
        is_new = any(seen.get(name, 0) < (2 if len(each.outline) > 2 else 1) for name in each.outline)
        if is_new and len(pages) <= 2 * _MOST_OUTLINE_PAGES:
            pages.append(page)
            seen |= {name: seen.get(name, 0) + 1 for name in each.outline}
    return pages


def selected_pages(cues: Mapping[int, Cues], wind: list[int], runs_on: Callable[[int], bool]) -> list[int]:
    """The wind pages, the outline's, and those after a wind page on which its tables run on."""
    pages = {*wind, *_outline_pages(cues)}
    for page in wind:
        for following in range(page + 1, page + 1 + _MOST_FOLLOWING):
            if following in pages or following not in cues or not runs_on(following):
                break
            pages.add(following)
    return sorted(pages)
