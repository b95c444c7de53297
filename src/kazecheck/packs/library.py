"""Everything that a review needs, compiled: fields, facts, packs, the flowchart, rules and slips."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import get_args

from kazecheck.addresses import Gazetteer
from kazecheck.base.language import Language
from kazecheck.base.spelling import fold
from kazecheck.expressions import Expression
from kazecheck.packs.bibliography import Paper, read_bibliography
from kazecheck.packs.fields import Field, Vocabulary
from kazecheck.packs.folders import Folder
from kazecheck.packs.namespace import Namespace
from kazecheck.packs.pack import Pack
from kazecheck.packs.rule_spec import FactsSpec, FlowchartSpec, ReviewSpec, RuleSpec
from kazecheck.packs.rules import Range, Rule, Slip
from kazecheck.packs.shared import Shared
from kazecheck.units import Dimension


def _letters(text: str) -> str:
    return "".join(filter(str.isalpha, fold(text)))


@dataclass(eq=False)
class Library:
    shared: Shared
    words: dict[str, Vocabulary]
    submission: Field
    """The block that holds all others."""
    fields: dict[str, Field]
    """By the name under which rules read them."""
    facts: FactsSpec
    flowchart: FlowchartSpec
    review: ReviewSpec
    structure_names: Namespace
    load_names: Namespace
    review_names: Namespace
    coverage_names: Namespace
    submission_names: Namespace
    slip_names: Namespace
    hand_rounding: dict[Dimension, list[float]] = field(default_factory=dict)
    round_figures: dict[Dimension, list[float]] = field(default_factory=dict)
    packs: dict[str, Pack] = field(default_factory=dict)
    folders: dict[str, Folder] = field(default_factory=dict)
    added: set[str] = field(default_factory=set)
    """The ids of the packs that were not shipped."""
    sources: list[Pack] = field(default_factory=list)
    """The packs that have a tier, in the flowchart's order."""
    preferences: list[Expression] = field(default_factory=list)
    borrowings: list[Expression] = field(default_factory=list)
    """The condition of each of the flowchart's borrowings."""
    ranges: list[Range] = field(default_factory=list)
    rules: dict[str, Rule] = field(default_factory=dict)
    slips: dict[str, Slip] = field(default_factory=dict)
    hashes: dict[str, str] = field(default_factory=dict)
    """SHA-256 of each pack by its id, of the shipped rules as `rules`, and of a firm's rule as `rules/<id>`."""

    @cached_property
    def gazetteer(self) -> Gazetteer:
        return Gazetteer(self.folders[self.facts.basic_speeds].path)

    @cached_property
    def bibliography(self) -> list[Paper]:
        return read_bibliography()

    @cached_property
    def field_order(self) -> dict[str, int]:
        return {fact: number for number, fact in enumerate(self.fields)}

    @cached_property
    def rules_for(self) -> dict[str, list[Rule]]:
        """By what they are run for: `submission`, `load` or `waiver`."""
        kinds = get_args(RuleSpec.model_fields["scope"].annotation)
        return {kind: [rule for rule in self.rules.values() if rule.spec.scope == kind] for kind in kinds}

    def added_to(self, pack: Pack) -> list[str]:
        """The ids of the packs, itself among them, that give it numbers and were not shipped."""
        return [name for name in dict.fromkeys((pack.id, *pack.filled_by.values())) if name in self.added]

    def is_a_reason(self, text: str) -> bool:
        """Whether a text says something, unlike a dash or "none"."""
        letters = _letters(text)
        return len(set(letters)) > 1 and letters not in map(_letters, self.flowchart.empty_reasons)

    def phrase(self, name: str, language: Language, /, **values: object) -> str:
        return self.review.phrases[name].say(language).format(**values)

    def word(self, vocabulary: str, name: str, language: Language) -> str:
        label = self.words[vocabulary].labels.get(name)
        return label.say(language) if label else name

    def case_name(self, case: str | None, language: Language) -> str:
        """A case may join an external and an internal one: `max/Cpi=0`."""
        return " / ".join(self.word("case", label, language) for label in case.split("/")) if case else ""

    def field_name(self, fact: str, language: Language) -> str:
        """A field as a message names it: by its key, or in Japanese by its label, which is a key too."""
        return self.fields[fact].label.ja if language == "ja" and fact in self.fields else fact
