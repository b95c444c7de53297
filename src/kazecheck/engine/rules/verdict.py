"""Strictness, the verdict, and the settings that weaken it."""

from collections import Counter
from collections.abc import Sequence
from typing import get_args

from kazecheck.engine.declared.calculation import Calculation
from kazecheck.engine.facts.context import Context
from kazecheck.engine.rules.waivers import OPEN
from kazecheck.record import Finding, Severity, Verdict


def made_strict(finding: Finding) -> Finding:
    """The finding as an error, if it is a warning."""
    is_warning = finding.severity == "warning" and finding.outcome in (*OPEN, "waived")
    return finding.model_copy(update={"severity": "error"}) if is_warning else finding


def verdict(findings: Sequence[Finding], loads: Sequence[Calculation], context: Context) -> tuple[Verdict, str]:
    """The verdict, and a sentence that accounts for it."""
    counts = Counter((finding.outcome, finding.severity) for finding in findings)
    empty = [load.name for load in loads if not load.rows]
    sentences = [
        context.phrase(
            "counts",
            errors=counts["fail", "error"],
            warnings=counts["fail", "warning"],
            undetermined=counts["undetermined", "error"] + counts["undetermined", "warning"],
            waived=sum(counts["waived", severity] for severity in get_args(Severity)),
            passed=sum(counts["pass", severity] for severity in get_args(Severity)),
        )
    ]
    if not loads or empty:
        sentences.append(
            context.phrase("no-coefficients", loads=context.listing(empty)) if loads else context.phrase("no-loads")
        )
    origin = context.submission.origin
    is_unconfirmed = origin is not None and not origin.confirmed_by
    summary = context.sentences([*sentences, context.phrase("readings-pending")] if is_unconfirmed else sentences)
    if counts["fail", "error"]:
        return "fail", summary
    if counts["undetermined", "error"] or not loads or empty:
        return "undetermined", summary
    rests_on_trust = is_unconfirmed or counts["waived", "error"] or any(each.conditional for each in findings)
    return "conditional" if rests_on_trust else "pass", summary


def weakened(context: Context) -> list[str]:
    """A sentence for each severity that the settings lower."""
    order = [*get_args(Severity), "off"]
    return [
        context.phrase("weakened", rule=name, usual=context.word("severity", usual), now=context.word("severity", now))
        for name, now in sorted(context.options.severities.items())
        if name in context.library.rules
        and order.index(now) > order.index(usual := context.library.rules[name].severity)
    ]
