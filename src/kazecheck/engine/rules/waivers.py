"""Waivers: which findings they clear, and the facts by which rules judge them."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Literal, NamedTuple

from kazecheck.engine.facts import names
from kazecheck.packs.library import Library
from kazecheck.packs.shared import Provided
from kazecheck.record import Finding, Options, Waiver
from kazecheck.submission.model import Block

OPEN = ("fail", "undetermined")


class Judged(NamedTuple):
    waiver: Waiver
    library: Library


FACTS = Provided[Judged]("waiver")
FACTS.flag("waiver.used", "Whether the waiver has cleared a finding.", lambda it: it.waiver.state == "used")
FACTS.flag("waiver.refused", "Whether it names only failed errors.", lambda it: it.waiver.state == "refused")
FACTS.flag(
    "waiver.explained", "Whether its reason says something.", lambda it: it.library.is_a_reason(it.waiver.reason)
)


def apply_waivers(
    findings: Sequence[Finding], blocks: Sequence[Block], options: Options
) -> tuple[list[Finding], list[Waiver]]:
    """The findings with the waived ones marked, and each waiver with what became of it."""
    result, waivers = list(findings), []
    positions: dict[tuple[str | None, str | None], list[int]] = defaultdict(list)
    for position, finding in enumerate(findings if blocks else ()):
        for load in {None, finding.load}:
            positions[finding.rule, load].append(position)
    for block in blocks:
        fields = (names.WAIVER_RULE, names.WAIVER_LOAD, names.WAIVER_REASON, names.WAIVER_BY, names.WAIVER_EXPIRES)
        rule, load, reason, by, expires = (field.written(block.values) for field in fields)
        named = [at for at in positions[rule, load] if result[at].outcome in OPEN]
        cleared = [at for at in named if (result[at].outcome, result[at].severity) != ("fail", "error")]
        state: Literal["used", "unused", "expired", "refused", "ignored"]
        if not options.waivers:
            state = "ignored"
        elif expires is not None and expires < options.date:
            state = "expired"
        else:
            state = "used" if cleared else "refused" if named else "unused"
        waivers.append(Waiver(rule=rule, load=load, reason=reason, by=by, expires=expires, state=state))
        for at in cleared if state == "used" else ():
            result[at] = result[at].model_copy(update={"outcome": "waived", "waiver": waivers[-1]})
    return result, waivers
