"""The facts that say whether a load may depart from the recommended source: its justification, and its borrowed shape."""

from kazecheck.engine.declared.load import DeclaredLoad
from kazecheck.engine.facts import names
from kazecheck.expressions import ABSENT, Unknown, known
from kazecheck.packs.rule_spec import BorrowingSpec
from kazecheck.packs.shared import Provided

FACTS = Provided[DeclaredLoad]("review")


def _says_something(load: DeclaredLoad, text: str | Unknown) -> bool:
    return known(text) and load.context.library.is_a_reason(text)


def _borrowing(load: DeclaredLoad) -> BorrowingSpec | None:
    """The first of the flowchart's borrowings that is shown to fit."""
    library, shape, taken_as = load.context.library, names.SHAPE.sure(load.facts), names.SIMILAR_TO.of(load.facts)
    if not known(taken_as):
        return None
    fitting = (
        spec
        for spec, when in zip(library.flowchart.borrowings, library.borrowings, strict=True)
        if shape in spec.shapes and (not spec.taken_as or taken_as in spec.taken_as) and when.holds(load.facts) is True
    )
    return next(fitting, None)


def _reason(load: DeclaredLoad) -> str | Unknown:
    if (spec := _borrowing(load)) is None:
        return ABSENT
    language = load.context.language
    return load.context.phrase("cited", text=spec.says.say(language), cite=spec.cite.say(language))


FACTS.flag(
    "load.justified",
    "Whether it has a justification that says something.",
    lambda load: _says_something(load, names.JUSTIFICATION.of(load.facts)),
    ("採用理由あり", "a reason is given"),
)
FACTS.flag(
    "load.names_gust_test",
    "Whether the basis of its tested gust factor says something.",
    lambda load: _says_something(load, names.GUST_FACTOR_TEST.of(load.facts)),
    ("実験・実測の根拠あり", "a test is named"),
)
FACTS.flag(
    "borrowing.allowed",
    "Whether the flowchart's list is shown to let the shape be taken as the one named.",
    lambda load: (spec := _borrowing(load)) is not None and spec.allowed,
    ("準用できる組合せ", "the pair counts as similar"),
)
FACTS.text("borrowing.reason", "Why it does or does not, with the citation.", _reason)
