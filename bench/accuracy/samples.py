"""The submissions of the benchmark, each with what a review of it should find."""

import random
from collections import Counter
from typing import NamedTuple

from .correct import correct_design, with_load
from .effects import COVERED, DOUBTFUL, SHORT, SLIGHT, effect_of
from .mistakes import KINDS, OPPOSED, SEVERAL, Planted, several
from .writing import submission


class Mistaken(NamedTuple):
    submission: dict
    number: int
    """Of the right submission that it is a copy of."""
    kind: str
    rule: str | None
    """None where there are several mistakes."""
    cause: str | None
    effect: str
    """`short` of the required load or unlawful, `covered` all the same, too `slight` to call, or `doubtful`."""
    outcome: str = "fail"
    complete: bool = False
    parts: tuple[str, ...] = ()
    """The names of several mistakes."""


def mistakes_in(design, number, seed, kinds=KINDS):
    """One copy of the design for each kind of mistake that can happen in it and that shows in the submission."""
    for kind, wrong, rule, written in copies_of(design, number, seed, kinds):
        effect = effect_of(design, wrong) if kind.by_load else SHORT if kind.unlawful else DOUBTFUL
        yield Mistaken(written, number, kind.name, rule, kind.cause, effect, kind.outcome, kind.complete)


def _takes_no_reduction(right, wrong, mistake):
    """Whether the mistake is an unlawful reduction that another has undone, so that it is only named."""
    is_reduction = any(kind.name == mistake and "reduction" in kind.rules for kind in KINDS)
    return is_reduction and effect_of(with_load(right, reduction=None), wrong) == COVERED


def several_in(design, number, seed):
    """A copy of the design with two or three mistakes, and one in which they pull in opposite directions."""
    for kind in (SEVERAL, OPPOSED):
        if found := several(design, kind == OPPOSED, random.Random(f"{seed}/{number}/{kind}")):
            wrong, names, unlawful = found
            effect = SHORT if unlawful else effect_of(design, wrong)
            if unlawful and _takes_no_reduction(design, wrong, names[-1]):
                effect = SLIGHT
            yield Mistaken(submission(wrong), number, kind, None, None, effect, parts=tuple(names))


def copies_of(design, number, seed, kinds=KINDS):
    """For each of those copies its kind, its design, the rule that should find it, and its submission."""
    original = submission(design)
    for kind in kinds:
        if planted := kind.plant(design, design.loads[0], random.Random(f"{seed}/{number}/{kind.name}")):
            wrong, rule = planted if isinstance(planted, Planted) else (planted, kind.rules[0])
            if (written := submission(wrong)) != original:
                yield kind, wrong, rule, written


def correct_submissions(count, seed):
    """`count` right submissions as plain mappings. A smaller count gives the first of a larger one's."""
    for number in range(count):
        yield submission(correct_design(number, seed))


def planted_mistakes(count, seed, each=None):
    """The `Mistaken` copies of the first `count` right submissions: all, or the first `each` of every kind."""
    planted = Counter()
    for number in range(count):
        kinds = [kind for kind in KINDS if each is None or planted[kind.name] < each]
        for mistake in mistakes_in(correct_design(number, seed), number, seed, kinds):
            planted[mistake.kind] += 1
            yield mistake


def planted_together(count, seed):
    """The `Mistaken` copies, with several mistakes each, of the first `count` right submissions."""
    for number in range(count):
        yield from several_in(correct_design(number, seed), number, seed)


def mistaken_submissions(count, seed):
    """The submissions of `planted_mistakes` as plain mappings: about twenty for each of the `count`."""
    for number in range(count):
        for *_, written in copies_of(correct_design(number, seed), number, seed):
            yield written
