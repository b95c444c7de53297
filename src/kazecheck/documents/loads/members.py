"""The member that each statement is for, by which the statements are parted into loads."""

from collections.abc import Sequence

from kazecheck.documents.passages import Passage
from kazecheck.documents.readings import Reading
from kazecheck.documents.statements import Rank, Statement

_FRAMES = (None, "frame", "cable")


def member_of(statement: Statement) -> str | None:
    """The member that its labels or its headings name, if they name one."""
    for members in (statement.labels.get("member", frozenset()), statement.passage.labels.get("member", frozenset())):
        specific = members - {"cladding"} or members
        if len(specific) == 1:
            return min(specific)
        if members and not members & set(_FRAMES):
            return "cladding"
    return None


def is_of_peaks(statement: Statement) -> bool:
    """Whether it is of a mean pressure and peak coefficients, by its symbol or by its zone."""
    return statement.peak or bool(statement.label("area") & {"general", "perimeter", "corner", "ridge-end"})


def by_member(statements: Sequence[Statement], peak_method: str) -> dict[str | None, list[Statement]]:
    """The statements of each member. Those that name none are under None."""
    groups: dict[str | None, list[Statement]] = {}
    pressures = [each for each in statements if each.quantity == "velocity_pressure" and each.rank > Rank.SUBSTITUTED]
    has_both = any(each.peak for each in pressures) and any(
        not any(one.peak and one.value == each.value for one in pressures) for each in pressures
    )
    named = [member for each in statements if (member := member_of(each)) not in _FRAMES]
    for statement in statements:
        member = member_of(statement)
        if (
            member in _FRAMES
            and has_both
            and (is_of_peaks(statement) or (member is None and statement.label("source") == {peak_method}))
        ):
            member = named[0] if named else "cladding"
        groups.setdefault(member, []).append(statement)
    return groups


def is_a_load(group: Sequence[Statement], groups: dict[str | None, list[Statement]]) -> bool:
    """Whether it has a q or rows of its own. A member's design that quotes a pressure is none."""
    others = [each for its in groups.values() if its is not group for each in its]

    def is_new(statement: Statement) -> bool:
        return not any(
            each.quantity == statement.quantity and abs(each.value) == abs(statement.value)
            for each in others
            if each.passage.number < statement.passage.number
        )

    stated = [
        each
        for each in group
        if each.quantity in ("velocity_pressure", "coefficient", "pressure", "external")
        and each.rank > Rank.SUBSTITUTED
    ]
    return any(is_new(each) or each.label("side") or each.label("area") for each in stated)


def member_reading(
    member: str | None, group: Sequence[Statement], is_peak: bool, passages: Sequence[Passage]
) -> Reading | None:
    """The load's member, with the word that names it; None for a frame's load that names none."""
    if member is None and not is_peak:
        return None
    near = [token for each in group for token in each.context]
    everywhere = [token for passage in passages for token in passage.tokens]
    named = [
        token
        for token in (*near, *everywhere)
        if token.term.words.get("member") not in _FRAMES or token.says(member or "")
    ]
    kinds = {token.term.words["member"] for token in named} - {"cladding"}
    member = member or (min(kinds) if len(kinds) == 1 else "cladding")
    token = next((each for each in named if each.says(member)), None)
    quote = token.quote if token else next((each for each in group if is_of_peaks(each)), group[0]).quote
    return Reading(member, member, quote)
