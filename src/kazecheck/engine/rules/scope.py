"""What a verdict stands on: what was reviewed, what was not, and what was taken on trust."""

from collections.abc import Iterator, Sequence

from kazecheck.engine.coverage.ranges import Coverage
from kazecheck.engine.facts import names
from kazecheck.engine.facts.context import Context
from kazecheck.engine.required.loads import ANY
from kazecheck.engine.rules.doubts import trusted_readings
from kazecheck.engine.rules.findings import certain_messages
from kazecheck.engine.rules.running import RuleRun
from kazecheck.record import Finding, ReviewScope


def review_scope(
    context: Context, loads: Sequence[Coverage], runs: Sequence[RuleRun], findings: Sequence[Finding]
) -> ReviewScope:
    """The scope, from the loads' coverage, the checks that list themselves, and the waivers."""
    waived = (
        context.phrase("trusted-waiver", title=each.title, by=each.waiver.by, message=each.message)
        for each in findings
        if each.waiver and each.severity == "error"
    )
    on_trust = (text for run in runs for text in certain_messages(run, lambda check: check.on_trust))
    not_reviewed = (text for run in runs for text in certain_messages(run, lambda check: check.not_reviewed))
    return ReviewScope(
        reviewed=list(_reviewed(context, loads)),
        not_reviewed=list(dict.fromkeys(not_reviewed)),
        on_trust=list(
            dict.fromkeys(
                [
                    *trusted_readings(context),
                    *waived,
                    *on_trust,
                    *_added_packs(context, loads),
                    context.phrase("trusted-inputs"),
                ]
            )
        ),
    )


def _added_packs(context: Context, loads: Sequence[Coverage]) -> Iterator[str]:
    """A sentence for each pack of a firm's own that a load uses or is held against."""
    for coverage in loads:
        calculation = coverage.load.calculation
        required = (each.source for each in coverage.shown.group.required)
        for pack in filter(None, (calculation.method, calculation.source, *required)):
            yield from (context.phrase("own-pack", pack=name) for name in context.library.added_to(pack))


def _reviewed(context: Context, loads: Sequence[Coverage]) -> Iterator[str]:
    for coverage in loads:
        load, group = coverage.load, coverage.shown.group
        words = {"load": load.calculation.name, "member": context.word("member", names.MEMBER.sure(load.facts))}
        placed = [each for places in group.placed[coverage.shown.load].values() for each in places]
        if coverage.shown.checked and placed:
            winds = (
                each
                for required in group.required
                for each in required.directions
                if any(row.faces(each) for row in placed)
            )
            yield context.phrase(
                "reviewed",
                parts=context.listing(dict.fromkeys(context.word("part", each.part) for each in placed)),
                directions=context.listing(
                    context.phrase("every-direction") if each == ANY else context.word("direction", each)
                    for each in winds
                ),
                source=context.word("source", load.calculation.source_id or "")
                if group.is_own_test
                else group.required[0].source.spec.name.say(context.language),
                **words,
            )
        elif coverage.shown.worst:
            yield context.phrase("reviewed-pressure", **words)
