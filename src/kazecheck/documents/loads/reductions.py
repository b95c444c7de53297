"""A reduction of a load's speed or velocity pressure: its factor, its ground and its direction."""

from collections.abc import Sequence
from dataclasses import replace

from kazecheck.documents.passages import Passage
from kazecheck.documents.readings import Reading, Readings, choose
from kazecheck.documents.statements import Rank, Statement, operands_of


def read_reduction(
    readings: Readings, steps: dict[str, list[Statement]], passages: Sequence[Passage]
) -> Statement | None:
    """The reduced speed, if any. Adds the reduction to `readings`, and leaves in `steps` the speed before it and q after."""
    factors = list(steps["reduction_factor"])
    lowered: dict[str, list[Statement]] = {}
    for name, other in (("speed", "reduced_speed"), ("velocity_pressure", "reduced_pressure")):
        stated = [each for each in (*steps[name], *steps[other]) if each.rank != Rank.SUBSTITUTED]
        whole = [each for each in stated if each.quantity == name and not _is_reduced(each)]
        for each in stated:
            if parts := _factor_and_whole(each):
                factors.append(parts[0])
                whole = [one for one in whole if one is not each] or [parts[1]]
        top = max((each.value for each in whole), default=0)
        lowered[name] = [each for each in stated if each not in whole and each.value < top * 0.995]
        if whole and name == "speed":
            steps[name] = whole
        elif lowered[name] or not whole:
            steps[name] = lowered[name] or stated or steps[name]
    factor = choose([each for each in factors if each.value < 1], Rank.SUBSTITUTED)
    if not factor and not any(lowered.values()):
        return None
    near = (
        factor.statement if factor and factor.statement else [*lowered["speed"], *lowered["velocity_pressure"]][0]
    ).passage
    named = [(passage, token) for passage in passages for token in passage.tokens if "reduction" in token.term.words]
    if lowered["speed"] or lowered["velocity_pressure"]:
        named = [each for each in named if each[1].says("shielding") != bool(lowered["speed"])]
    if not named:
        for each in steps["velocity_pressure"]:
            each.doubt = "reduction"
        return lowered["speed"][-1] if lowered["speed"] else None
    passage, token = min(named, key=lambda each: abs(each[0].number - near.number))
    kind = token.term.words["reduction"]
    readings["wind.reduction.kind"] = Reading(kind, kind, token.quote)
    if factor:
        readings["wind.reduction.factor"] = factor
    directions = [each for its in (passage, near) for each in its.tokens if "direction" in each.term.words]
    if kind == "shielding" and directions:
        direction = directions[0].term.words["direction"]
        readings["wind.reduction.direction"] = Reading(direction, direction, directions[0].quote)
    return lowered["speed"][-1] if lowered["speed"] else None


def _is_reduced(statement: Statement) -> bool:
    said = [token for token in statement.passage.tokens if token.quote.start < statement.quote.start][-12:]
    is_said = any(token.says("reduced") for token in (*statement.mention.head, *statement.beside))
    return is_said or (
        statement.mention.first
        and any(token.says("reduced") for token in said if token in statement.mention.lead)
        and "前" not in statement.passage.line.text
    )


def _factor_and_whole(statement: Statement) -> tuple[Statement, Statement] | None:
    """The two numbers of a formula such as 0.8 × 34, which reduces the very quantity that it gives."""
    numbers = sorted(
        (each for each in operands_of(statement) if each.figure[0].isdigit()), key=lambda each: float(each.figure)
    )
    if len(numbers) != 2 or any(token.kind == "power" for formula in statement.mention.formulas for token in formula):
        return None
    factor, whole = (float(each.figure) for each in numbers)
    if not 0.2 <= factor < 1 or not statement.value <= whole <= statement.value / factor * 1.05:
        return None
    unit = statement.typed.partition(" ")[2]
    return (
        replace(
            statement,
            quantity="reduction_factor",
            quote=numbers[0].quote,
            typed=numbers[0].figure,
            value=factor,
            step=0.01,
        ),
        replace(statement, quote=numbers[1].quote, typed=f"{numbers[1].figure} {unit}", value=whole),
    )
