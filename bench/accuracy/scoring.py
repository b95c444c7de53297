"""Reviews the submissions, and counts how the findings stand to what was planted."""

import datetime
from collections import Counter
from dataclasses import dataclass, field
from itertools import chain

import kazecheck

from .cautions import due_warnings
from .correct import correct_design
from .effects import COVERED, DOUBTFUL, SHORT, SLIGHT
from .mistakes import OPPOSED, SEVERAL
from .samples import correct_submissions, planted_mistakes, planted_together

LEAST_DIAGNOSED, MOST_WARNED = 0.95, 0.10
TOGETHER = (SEVERAL, OPPOSED)
_ACCEPTED = ("pass", "conditional")


@dataclass
class Score:
    correct: Counter = field(default_factory=Counter)
    """By verdict."""
    recommended: int = 0
    """Right submissions that follow the recommended source, and of which the manual asks for no warning."""
    warnings: Counter = field(default_factory=Counter)
    """Those of them that have one other than `load-scope`, by rule; under "" those that have any."""
    cautioned: Counter = field(default_factory=Counter)
    """The others that follow it, by whether they get every warning that is due."""
    mistaken: Counter = field(default_factory=Counter)
    """By kind and by effect, `passed`, `alarm` or the effect with ` found`."""
    misses: list[tuple[int, str, str]] = field(default_factory=list)
    """The submission's number, the kind of mistake and what the review said."""

    def add(self, other):
        self.correct.update(other.correct)
        self.recommended += other.recommended
        self.warnings.update(other.warnings)
        self.cautioned.update(other.cautioned)
        self.mistaken.update(other.mistaken)
        self.misses += other.misses

    def total(self, column, together=False):
        """The sum of a column over the single mistakes, or over the submissions with several."""
        return sum(n for (kind, its), n in self.mistaken.items() if its == column and (kind in TOGETHER) == together)

    def warned(self):
        return self.warnings[""] / max(1, self.recommended)

    def warned_of_all(self):
        """The same share, with those counted in of which the manual asks for a warning."""
        return (self.warnings[""] + self.cautioned[True]) / max(1, self.recommended + self.cautioned.total())

    def diagnosed(self, effect=SHORT):
        return self.total(f"{effect} found") / max(1, self.total(effect))

    def targets(self):
        quiet = f"A warning on at most {MOST_WARNED:.0%} of those that follow the recommended source within its limits"
        return self.verdict_targets() | {quiet: self.warned() <= MOST_WARNED}

    def verdict_targets(self):
        return {
            "No error on a correct submission": not self.correct["fail"] and not self.correct["refused"],
            "Every warning that the manual calls for": not self.cautioned[False],
            "No pass for a mistake that leaves the load short": not self.total("passed"),
            "No error for a mistake that leaves it covered": not self.total("alarm"),
            f"One error, with the right rule and cause, in {LEAST_DIAGNOSED:.0%}": self.diagnosed() >= LEAST_DIAGNOSED,
            "No pass for several mistakes that leave it short": not self.total("passed", together=True),
        }


def review(document, complete=False):
    """The verdict and the findings at fault, as (outcome, severity, rule, cause)."""
    try:
        record = kazecheck.check(document, lang="en", complete=complete, date=datetime.date(2026, 6, 1))
    except kazecheck.InputError as error:
        return "refused", [("refused", "error", str(error), None)]
    faults = [each for each in record.findings if each.outcome in ("fail", "undetermined") or _is_note(each)]
    return record.verdict, [(each.outcome, each.severity, each.rule, each.cause) for each in faults]


def _is_note(finding):
    return (finding.outcome, finding.severity) == ("pass", "note")


def _failed(faults, *severities):
    return [
        (rule, cause)
        for outcome, severity, rule, cause in faults
        if outcome != "undetermined" and severity in severities
    ]


def _is_the_one(finding, mistake):
    rule, cause = finding
    return rule == mistake.rule and mistake.cause in (None, cause)


def _said(verdict, faults, severities):
    words = [verdict]
    for outcome, severity, rule, cause in faults:
        if severity in severities:
            words.append(f"{severity if outcome == 'fail' else outcome}[{rule}]" + (f"({cause})" if cause else ""))
    return " ".join(words)


def score_correct(number, document, due=frozenset()):
    score, (verdict, faults) = Score(), review(document)
    score.correct[verdict] += 1
    # The generator gives a justification exactly where it departs from the flowchart.
    if not any("justification" in load for load in document["loads"]):
        warned = {rule for _, severity, rule, _ in faults if severity == "warning"} - {"load-scope"}
        if due:
            score.cautioned[due <= warned] += 1
            score.misses += [(number, "correct", f"no warning[{rule}]") for rule in sorted(due - warned)]
        else:
            score.recommended += 1
            score.warnings.update(warned | {""} if warned else ())
    if verdict not in _ACCEPTED:
        score.misses.append((number, "correct", _said(verdict, faults, ["error"])))
    return score


def _is_named(mistake, faults):
    errors = _failed(faults, "error")
    if mistake.effect == DOUBTFUL:
        return any(_is_the_one(each, mistake) for each in _failed(faults, "error", "warning"))
    if mistake.outcome == "undetermined":
        asked = {rule for outcome, severity, rule, _ in faults if (outcome, severity) == ("undetermined", "error")}
        return not errors and mistake.rule in asked
    if mistake.effect == SHORT:
        return len(errors) == 1 and _is_the_one(errors[0], mistake)
    return not errors and any(_is_the_one(each, mistake) for each in _failed(faults, "warning", "note"))


def score_mistaken(mistake):
    score, (verdict, faults) = Score(), review(mistake.submission, mistake.complete)
    named, accepted, effect = _is_named(mistake, faults), verdict in _ACCEPTED, mistake.effect
    # A waiver alone makes a verdict conditional, so a doubt has also to be named.
    passed = accepted if effect == SHORT else effect == DOUBTFUL and accepted and (verdict == "pass" or not named)
    alarm = effect == COVERED and not accepted
    columns = {
        effect: True,
        f"{effect} found": named,
        "passed": passed,
        "alarm": alarm,
        "refused": verdict == "refused",
    }
    score.mistaken.update((mistake.kind, column) for column, holds in columns.items() if holds)
    if passed or alarm or verdict == "refused" or (mistake.rule and not named and effect != SLIGHT):
        said = _said(verdict, faults, ["error"] if _failed(faults, "error") else ["error", "warning"])
        parts = f" ({', '.join(mistake.parts)})" if mistake.parts else ""
        score.misses.append((mistake.number, mistake.kind, f"{effect}{parts}: {said}"))
    return score


def run(count, seed, each=None, mapper=map):
    """`mapper` is `map`, or that of a pool of processes."""
    due = [due_warnings(correct_design(number, seed)) for number in range(count)]
    correct = mapper(score_correct, range(count), correct_submissions(count, seed), due)
    mistaken = mapper(score_mistaken, planted_mistakes(count, seed, each))
    together = mapper(score_mistaken, planted_together(count, seed))
    total = Score()
    for score in chain(correct, mistaken, together):
        total.add(score)
    return total
