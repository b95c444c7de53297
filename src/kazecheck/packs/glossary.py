"""Every name that a pack or a rule may use, with its meaning and its type."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from kazecheck.base.language import Text
from kazecheck.expressions import Callee, Type
from kazecheck.expressions.functions import BUILTINS, SPECIAL_FORMS
from kazecheck.packs.fields import Field
from kazecheck.packs.library import Library
from kazecheck.packs.namespace import Namespace
from kazecheck.packs.provisions import CELL_FACTS

GROUPS = {
    "function": Text("関数（パック・規則）", "Functions: for packs and rules"),
    "structure": Text("建築物と敷地（パック・規則）", "The project, site and structure: for packs and rules"),
    "load": Text("荷重（パック、for: load の規則）", "One load: for packs, and rules with `for: load`"),
    "cell": Text("個々の係数（パックの coefficients）", "One coefficient: for a pack's `coefficients`"),
    "review": Text("荷重の審査（for: load の規則）", "A load's review: for rules with `for: load`"),
    "coverage": Text("荷重の充足（for: load の規則）", "Its coverage: for rules with `for: load`"),
    "rule": Text("比較する値（required のある規則）", "What is compared: for rules that give `required`"),
    "step": Text("速度圧の各計算（each: step）", "One step towards q: for rules with `each: step`"),
    "coefficient": Text("係数の各行（each: coefficient）", "One row: for rules with `each: coefficient`"),
    "omission": Text("欠けている係数（each: omission）", "One row that is left out: for rules with `each: omission`"),
    "submission": Text("計算書全体（for: submission の規則）", "All the loads: for rules with `for: submission`"),
    "absence": Text("欠けている荷重（each: absence）", "One part that is left out: for rules with `each: absence`"),
    "waiver": Text("個別確認（for: waiver の規則）", "One waiver: for rules with `for: waiver`"),
    "used": Text(
        "パックの式と表（for: load の規則）", "Formulas and tables of shipped packs: for rules with `for: load`"
    ),
}
"""Where names have a value, and who may read them."""
FOR_PACKS = ("function", "structure", "load", "cell")
FOR_RULES = tuple(group for group in GROUPS if group != "cell")
_GROUP_OF_BLOCK = {"loads": "load", "coefficients": "coefficient", "waivers": "waiver"}
_COMPARED = {"declared": "The value of the rule's own `declared`.", "required": "The value of its `required`."}


class Name(NamedTuple):
    group: str
    name: str
    type: Type | None
    """None for a function, whose type follows its arguments'."""
    meaning: Text
    parameters: tuple[str, ...] | None = None
    """Those of a function, a routine or a table."""


def glossary(library: Library) -> list[Name]:
    """Each name once, in the order of `GROUPS`."""
    functions = {name: each.meaning for name, each in BUILTINS.items()} | SPECIAL_FORMS
    found = [
        *(Name("function", name, None, _english(meaning), ("...",)) for name, meaning in functions.items()),
        *_callees("function", library.structure_names.callees),
        *_fields(library.submission, "structure", library),
        *_facts(library),
        *(Name("cell", fact.name, fact.type({}), _english(fact.meaning)) for fact in CELL_FACTS),
        *(Name("rule", name, None, _english(meaning)) for name, meaning in _COMPARED.items()),
        *(each for alias, pack in library.facts.uses.items() for each in _used(alias, library.packs[pack].names)),
    ]
    return sorted(found, key=lambda each: list(GROUPS).index(each.group))


def _english(meaning: str, label: Text | None = None) -> Text:
    """A meaning that is written in English alone, after its Japanese label if it has one."""
    return Text(f"{label.ja}。{meaning}" if label else meaning, meaning)


def _fields(block: Field, group: str, library: Library) -> Iterator[Name]:
    for field in block.fields.values():
        if field.fields:
            yield from _fields(field, _GROUP_OF_BLOCK.get(field.name, group), library)
        elif block is not library.submission and field.spec.type != "factors":
            is_short = block.name == "structure" and field.name not in library.facts.structure
            for each in (field, *field.ends):
                note = each.spec.note or Text("", "")
                meaning = Text(f"記入項目「{each.label.ja}」。{note.ja}", f"Field: {each.label.en}. {note.en}".strip())
                yield Name(group, field.name if is_short and each is field else each.fact, each.type, meaning)


def _facts(library: Library) -> Iterator[Name]:
    shared = library.shared
    meanings = {fact.name: fact.meaning for each in shared.read for fact in each.facts}
    namespaces = {
        "structure": library.structure_names,
        "load": library.load_names,
        "review": library.review_names,
        "coverage": library.coverage_names,
    }
    for level, names in namespaces.items():
        for name, spec in getattr(library.facts, level).items():
            meaning = spec.means or meanings.get(name) or (spec.label.en if spec.label else "")
            yield Name(level, name, names.types[name], _english(meaning, spec.label))
    for each in shared.provided:
        for fact in each.facts:
            yield Name(each.level, fact.name, fact.type(library.words), _english(fact.meaning, fact.label))


def _callees(group: str, callees: Mapping[str, Callee], prefix: str = "") -> Iterator[Name]:
    for name, callee in callees.items():
        yield Name(group, prefix + name, None, callee.label, tuple(callee.parameters))


def _used(alias: str, names: Namespace) -> Iterator[Name]:
    for name, formula in names.formulas.items():
        written = f"= {formula.expression.text}" if formula.expression else ""
        yield Name("used", f"{alias}.{name}", formula.type, formula.label or _english(written))
    yield from _callees("used", names.callees, f"{alias}.")
