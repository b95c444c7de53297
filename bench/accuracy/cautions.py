"""The warnings that the manual calls for where a design goes beyond what its source was made for."""

from .printed import notices

_HIGHEST = 45
_MOST_BLOCKED = 0.5
_NOTICES = ("jp-1454", "jp-1458")
_FOR_CLEAR_ROOFS = ("aij-2015", "nv-65", "yamamura-2017-dome", "yamamura-2017-arc", "uematsu-2013-hypar")
_ALPHA_REACH = 0.025
_SIZE_REACH = 2
_TESTED_SIZES = {
    # Span, mean height and length in m, where the paper gives them.
    "yamamura-2017-dome": (15, 8, None),
    "yamamura-2017-arc": (15, 8, 15),
    "uematsu-2013-hypar": (15, 8, 15),
    "ono-2007-stand": (28.4, None, None),
    "jp-livestock-2007": (24, 3.5, 40),
}


def due_warnings(design):
    """The rules that must warn of a design whose arithmetic is right. It is empty for a wholly correct one."""
    roof, loads = design.roof, design.loads
    due = {
        "height-scope": roof.top > _HIGHEST,
        "source-applicability": any(_is_too_blocked(roof, load.source) for load in loads),
        "test-scale": any(_is_of_another_size(roof, load.source) for load in loads),
        "test-terrain": any(_is_of_another_terrain(design, load) for load in loads),
    }
    return {rule for rule, holds in due.items() if holds}


def _is_too_blocked(roof, source):
    """Manual 6.4.4."""
    if source in _NOTICES:
        return roof.shape in ("flat", "gable", "trough") and roof.blockage > _MOST_BLOCKED
    return source in _FOR_CLEAR_ROOFS and roof.blockage > 0


def _is_of_another_size(roof, source):
    """Manual 7.2.3 and 7.3.3."""
    if source not in _TESTED_SIZES:
        return False
    span, height, length = _TESTED_SIZES[source]
    ratios = [roof.span / span, height and roof.height / height, length and roof.length / roof.span / (length / span)]
    return any(round(max(each, 1 / each), 9) > _SIZE_REACH for each in ratios if each)


def _is_of_another_terrain(design, load):
    """Manual 5.1.3."""
    return (
        load.source == "paper" and round(abs(load.test["alpha"] - notices.TERRAIN[design.terrain][2]), 9) > _ALPHA_REACH
    )
