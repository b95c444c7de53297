"""Which entry the design takes from a table that lists coefficients for every shape or slope."""

from collections.abc import Sequence
from math import degrees
from typing import NamedTuple

from kazecheck.documents.readings import Readings
from kazecheck.documents.rows.places import Places
from kazecheck.documents.statements import Statement
from kazecheck.documents.tokens import cells_of, labels_of


class _Option(NamedTuple):
    """The entry of a reference table that a number belongs to."""

    shape: str | None
    slope: float | None
    is_limit: bool


def in_use(statements: Sequence[Statement], places: Places, structure: Readings) -> list[Statement]:
    """The statements, without the entries of a reference table that the design does not take."""
    options = {each: _option(each) for each in statements}
    kept = []
    for statement in statements:
        alike = [each for each in statements if places[each].admits(places[statement])]
        same = [each for each in alike if places[each] == places[statement]]
        option = options[statement]
        competes = option and any(options[each] != option and (options[each] or option.is_limit) for each in same)
        if not competes and not _is_for_reference(statement):
            kept.append(statement)
            continue
        # The document may go on to interpolate, and then states what it takes by itself.
        is_superseded = any(options[each] is None and not _is_for_reference(each) for each in alike)
        if competes and option and not is_superseded and _is_chosen(statement, option, same, structure):
            kept.append(statement)
    return kept


def _is_chosen(statement: Statement, option: _Option, rivals: Sequence[Statement], structure: Readings) -> bool:
    """Whether the entry is the one that is marked, or else the one that fits the structure."""
    shape, slope = (structure.get(f"structure.{name}") for name in ("shape", "slope"))
    shapes = {its.shape for each in rivals if (its := _option(each))}
    if option.shape and shape and shape.value in shapes and option.shape != shape.value:
        return False
    if any(map(_is_marked, rivals)):
        return _is_marked(statement)
    if option.slope is None:
        return bool(shape) and (option.shape == "gable" or (shape is not None and shape.value in shapes))
    angle = degrees(float(slope.value)) if slope else None
    return angle is not None and (abs(angle - option.slope) < 0.06 or (option.is_limit and angle < option.slope))


def _option(statement: Statement) -> _Option | None:
    tokens = [*statement.beside, *(statement.passage.tokens if statement.table else ())]
    shapes = labels_of(statement.beside).get("shape", frozenset())
    angle = next((token for token in tokens if token.kind == "number" and token.unit in ("°", "度")), None)
    if not angle and len(shapes) != 1:
        return None
    cell = next((each for each in cells_of(tokens) if angle in each), [])
    is_limit = any(token.kind == "relation" or token.text == "以下" for token in cell)
    return _Option(min(shapes) if len(shapes) == 1 else None, angle.value if angle else None, is_limit)


def _is_marked(statement: Statement) -> bool:
    return any(token.says("chosen") for token in (*statement.beside, *statement.passage.tokens))


def _is_for_reference(statement: Statement) -> bool:
    caption = next((each for each in reversed(statement.passage.headings) if each.tokens), None)
    return any(token.says("reference") for token in (*statement.beside, *(caption.tokens if caption else ())))
