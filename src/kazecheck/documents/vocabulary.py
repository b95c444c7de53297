"""The words by which documents are read: rules/documents.yaml, and a firm's additions to it."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from kazecheck.base import resources
from kazecheck.base.documents import Map, Seq
from kazecheck.base.errors import refusal
from kazecheck.base.files import read_bytes
from kazecheck.base.language import Text
from kazecheck.documents.placed import JAPANESE, plain_text
from kazecheck.packs.loading import DOCUMENT_WORDS
from kazecheck.packs.spec import FormatNumber, Scalar, Spec, Words
from kazecheck.packs.validation import Checker, parse_mapping, require_known, validate

SYMBOL = re.compile(r"[A-Za-zΑ-ω][A-Za-z0-9γ]*'?")


class QuantitySpec(Spec):
    of: Literal["load", "row", "structure", "text", "nothing"]
    field: str | None = None
    units: tuple[Scalar, ...] = ("1",)
    within: tuple[float, float] = (0, 0)
    parts: tuple[str, ...] = ()
    names: tuple[Scalar, ...] = ()
    peak: tuple[Scalar, ...] = ()
    vague: tuple[Scalar, ...] = ()


class ZoneSpec(Spec):
    zone: str
    has: frozenset[str]


class ProductSpec(Spec):
    gives: str
    times: float = 1
    powers: dict[str, Scalar]


class MethodSpec(Spec):
    name: Words
    signs: tuple[Scalar, ...]


class VocabularySpec(Spec):
    format: FormatNumber
    quantities: dict[str, QuantitySpec]
    words: dict[str, dict[str, tuple[Scalar, ...]]]
    title_words: tuple[Scalar, ...]
    listed_by_custom: tuple[str, ...]
    zones: tuple[ZoneSpec, ...]
    zones_by_height: tuple[str, ...]
    products: tuple[ProductSpec, ...]
    methods: dict[str, str]
    terrain_table: dict[str, str]
    other_methods: dict[str, MethodSpec]


@dataclass(eq=False, slots=True)
class Term:
    """All that one spelling can mean."""

    names: list[str] = field(default_factory=list)
    vague: list[str] = field(default_factory=list)
    peak: bool = False
    words: dict[str, str] = field(default_factory=dict)
    """Its choice in each set that has it."""

    @property
    def quantities(self) -> tuple[str, ...]:
        """Those that it names, and then those that it may mean."""
        return (*self.names, *self.vague)

    @property
    def says_wind(self) -> bool:
        return self.words.get("topic") == "wind"


class Lexicon:
    def __init__(self, spec: VocabularySpec) -> None:
        self.spec, self.quantities = spec, spec.quantities
        self.terms: dict[str, Term] = {}
        for name, quantity in spec.quantities.items():
            for term in self._terms((*quantity.names, *quantity.peak)):
                term.names.append(name)
            for term in self._terms(quantity.vague):
                term.vague.append(name)
            for term in self._terms(quantity.peak):
                term.peak = True
        for name, choices in spec.words.items():
            for choice, spellings in choices.items():
                for term in self._terms(spellings):
                    term.words[name] = choice
        self._patterns = [(re.compile(each[1:-1]), term) for each, term in self.terms.items() if _is_pattern(each)]
        self._any_pattern = re.compile("|".join(f"(?:{pattern.pattern})" for pattern, _ in self._patterns))
        self._by_letter: dict[str, list[str]] = {}
        for spelling in sorted(self.terms, key=len, reverse=True):
            if JAPANESE.search(spelling) or " " in spelling or not SYMBOL.match(spelling):
                self._by_letter.setdefault("" if _is_pattern(spelling) else spelling[0], []).append(spelling)

    def longest(self, text: str, start: int) -> tuple[int, Term] | None:
        """The end and the meaning of the longest spelling that starts here. Symbols are looked up whole instead."""
        found = None
        if spellings := self._by_letter.get(text[start]):
            ahead = "".join(text[start : start + 80].split())
            for spelling in spellings:
                if ahead.startswith(letters := spelling.replace(" ", "")):
                    end = start
                    for letter in letters:
                        end = text.index(letter, end) + 1
                    found = end, self.terms[spelling]
                    break
        if self._any_pattern.match(text, start):
            for pattern, term in self._patterns:
                if (match := pattern.match(text, start)) and match.end() > (found[0] if found else start):
                    found = match.end(), term
        return found

    def _terms(self, spellings: Iterable[str]) -> Iterator[Term]:
        for spelling in filter(str.strip, spellings):
            yield self.terms.setdefault(spelling if _is_pattern(spelling) else plain_text(spelling).strip(), Term())


def pattern_of(spellings: Iterable[str]) -> re.Pattern[str]:
    """A pattern that finds any of the spellings."""
    return re.compile(
        "|".join(f"(?:{each[1:-1]})" if _is_pattern(each) else re.escape(plain_text(each)) for each in spellings)
    )


def firm_files(roots: Sequence[Path]) -> list[Path]:
    return [
        path
        for root in roots
        for path in ([root] if root.name == DOCUMENT_WORDS else sorted(root.rglob(DOCUMENT_WORDS)))
    ]


def load_lexicon(added: Sequence[Path] = ()) -> Lexicon:
    ours = resources.RULES / DOCUMENT_WORDS
    document = parse_mapping(read_bytes(ours), ours)
    for path in added:
        theirs = parse_mapping(read_bytes(path), path)
        checker = Checker(theirs)
        for section in ("quantities", "words"):
            for name in theirs[section] if isinstance(theirs.get(section), Map) else ():
                with checker.at(section, name):
                    require_known([name], document[section])
        checker.finish()
        _check_patterns(theirs)
        _merge(document, theirs)
    return Lexicon(validate(VocabularySpec, document))


def _merge(ours: Map, theirs: Map) -> None:
    """Their items go first in each list, so that a zone of theirs is tried before ours."""
    for key, value in theirs.items():
        if isinstance(value, Map) and isinstance(ours.get(key), Map):
            _merge(ours[key], value)
        elif isinstance(value, Seq) and isinstance(ours.get(key), Seq):
            ours[key][:0], ours[key].places[:0] = value, value.places
        else:
            ours.put(key, value, theirs.places[key])


def _check_patterns(node: object) -> None:
    if isinstance(node, Map):
        for each in node.values():
            _check_patterns(each)
    elif isinstance(node, Seq):
        for each, place in zip(node, node.places, strict=True):
            _check_patterns(each)
            try:
                if isinstance(each, str):
                    pattern_of([each, each])
            except re.error as error:
                remedy = Text(
                    "正規表現を直すか、前後の / を除いてください。", "Mend it, or take away the slashes around it."
                )
                message = f"正規表現として読めません（{error.msg}）。", f"This is not a pattern: {error.msg}."
                raise refusal(*message, remedy, place) from None


def _is_pattern(spelling: str) -> bool:
    return len(spelling) > 2 and spelling[0] == spelling[-1] == "/"
