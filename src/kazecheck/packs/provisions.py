"""A provision: the structures that a source covers, on what conditions, and with which coefficients."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain, combinations

from kazecheck.base.errors import refusal
from kazecheck.base.language import Text
from kazecheck.base.spelling import fold
from kazecheck.expressions import BOOL, PLAIN, Expression, Type, Value, may_overlap
from kazecheck.packs.fields import Vocabulary
from kazecheck.packs.namespace import Condition, Namespace, Remark
from kazecheck.packs.pack_spec import CoefficientsSpec, ProvisionSpec
from kazecheck.packs.shared import Fact
from kazecheck.packs.spec import ConditionSpec, Confidence
from kazecheck.packs.validation import Checker, Location, require_known
from kazecheck.packs.zones import Layout, compile_layout
from kazecheck.units import unit

LENGTH = Type("number", unit("m"))
CELL_FACTS: list[Fact[Value]] = [
    Fact("direction", "text", None, "The wind's direction: across, reverse, along, oblique or any."),
    Fact("zone", "text", None, "The coefficient's zone, as the provision lists it."),
    Fact("case", "text", None, "Its case, as the provision lists it."),
    Fact("Z", "number", "m", "The height of the row, or else the provision's `height`."),
]
"""What differs from one coefficient to the next."""
CELL_VARIABLES = {fact.name: fact.type({}) for fact in CELL_FACTS}


@dataclass(eq=False)
class Entry:
    spec: CoefficientsSpec
    when: Expression | None
    optional: Expression | None
    value: Expression
    extent: list[Expression]
    tapers_to: Expression | None
    acts_at: Expression | None
    names: Namespace

    @cached_property
    def by_height(self) -> bool:
        return "Z" in self.names.reads(self.value)


@dataclass(eq=False)
class Provision:
    id: str
    spec: ProvisionSpec
    confidence: Confidence
    height: Expression
    by_reading: Expression
    conditions: list[Condition] = field(default_factory=list)
    cautions: list[Remark] = field(default_factory=list)
    notes: list[Remark] = field(default_factory=list)
    entries: list[Entry] = field(default_factory=list)
    layout: Layout | None = None
    least_pressure: Expression | None = None

    @property
    def directions(self) -> list[str]:
        """Those that its coefficients are for: a firm may have filled in only some of the ones it lists."""
        listed = self.spec.directions
        return [direction for entry in self.entries for direction in entry.spec.direction or listed] or listed

    @cached_property
    def zones(self) -> set[str]:
        """Every name by which its zones are known, folded."""
        return set(
            map(
                fold,
                (*self.spec.aliases, *self.spec.nets, *(zone for entry in self.entries for zone in entry.spec.zone)),
            )
        )

    def names_of(self, zone: str) -> frozenset[str]:
        """Every name by which one of its zones is known, folded."""
        return self._names[zone]

    @cached_property
    def _names(self) -> dict[str, frozenset[str]]:
        aliases = self.spec.aliases.items()
        return {
            zone: frozenset(map(fold, (zone, *(alias for alias, zones in aliases if zone in zones))))
            for entry in self.entries
            for zone in entry.spec.zone
        }

    def covers(self, load_class: str, shape: str, enclosure: str) -> bool:
        spec = self.spec
        return shape in spec.shapes and enclosure in spec.enclosures and load_class in spec.load_class


def compile_provisions(
    specs: Mapping[str, ProvisionSpec],
    names: Namespace,
    confidence: Confidence,
    words: Mapping[str, Vocabulary],
    checker: Checker,
) -> list[Provision]:
    provisions = []
    for name, spec in specs.items():
        path = ("provisions", name)
        for key, vocabulary in (("shapes", "shape"), ("enclosures", "enclosure"), ("directions", "direction")):
            with checker.at(*path, key):
                require_known(getattr(spec, key), words[vocabulary].labels)
        with checker.at(*path, "overrides"):
            require_known(spec.overrides, specs)
        with checker.at(*path, "alternative_to"):
            _check_alternative(name, specs)
        with checker.at(*path, "height"):
            height = whole_structure(Expression(spec.height, names, LENGTH), names)
            by_reading = whole_structure(Expression(spec.by_reading, names, BOOL), names)
            provisions.append(Provision(name, spec, spec.confidence or confidence, height, by_reading))
            _compile(provisions[-1], names, checker, path)
    if not checker.problems:
        _settle_overlaps(provisions, names, checker)
    return provisions


def _check_alternative(name: str, specs: Mapping[str, ProvisionSpec]) -> None:
    spec = specs[name]
    if spec.alternative_to is None:
        return
    require_known([spec.alternative_to], [other for other, each in specs.items() if each.alternative_to is None])
    usual = specs[spec.alternative_to]
    keys = ("load_class", "part", "shapes", "enclosures", "directions")
    if spec.level == usual.level or any(getattr(spec, key) != getattr(usual, key) for key in keys):
        raise refusal(
            f"「{spec.alternative_to}」の代わりに用いることはできません。",
            f"This provision cannot stand in for '{spec.alternative_to}'.",
            Text(
                "level だけを変え、for、part、shapes、enclosures、directions はそろえてください。",
                "Give it the other `level`, and the same `for`, `part`, `shapes`, `enclosures` and `directions`.",
            ),
        )


def whole_structure(expression: Expression, names: Namespace) -> Expression:
    """`expression`, which must not depend on any one coefficient."""
    if found := sorted(names.reads(expression) & CELL_VARIABLES.keys()):
        remedy = Text(
            "coefficients の when か value に移してください。", "Move it to a coefficient's `when` or `value`."
        )
        raise refusal(f"ここでは {found[0]} を使えません。", f"{found[0]} has no value here.", remedy)
    return expression


def _compile(provision: Provision, names: Namespace, checker: Checker, path: Location) -> None:
    spec = provision.spec
    dated = [ConditionSpec.model_validate(spec.in_force.condition())] if spec.in_force else []
    for index, condition in enumerate([*spec.applies, *dated]):
        with checker.at(*path, "applies", index):
            provision.conditions.append(names.condition(condition))
            whole_structure(provision.conditions[-1].expression, names)
    for key, remarks in (("cautions", provision.cautions), ("notes", provision.notes)):
        for index, remark in enumerate(getattr(spec, key)):
            with checker.at(*path, key, index):
                remarks.append(names.remark(remark))
    for index, entry in enumerate(spec.coefficients or ()):
        with checker.at(*path, "coefficients", index):
            require_known(entry.direction, spec.directions)
            provision.entries.append(_entry(entry, names))
    with checker.at(*path, "aliases"):
        if spec.coefficients:
            require_known(
                chain(*spec.aliases.values(), *spec.nets.values()),
                [zone for entry in spec.coefficients for zone in entry.zone],
            )
    if spec.least_pressure:
        with checker.at(*path, "least_pressure"):
            least = Expression(spec.least_pressure, names, Type("number", unit("N/m2")))
            provision.least_pressure = whole_structure(least, names)
    provision.layout = compile_layout(spec, provision.confidence, names, checker, (*path, "layout"))


def _entry(spec: CoefficientsSpec, names: Namespace) -> Entry:
    if (spec.value is None) == (spec.external is None):
        remedy = Text("value か external の一方だけを書いてください。", "Give `value` or `external`, and not both.")
        raise refusal("係数の式が定まりません。", "The coefficient needs one formula.", remedy)
    value = Expression(spec.value or spec.external or "", names, PLAIN)
    when, optional = (Expression(text, names, BOOL) if text else None for text in (spec.when, spec.optional))
    extent = [Expression(text, names, PLAIN) for text in spec.extent or ()]
    tapers_to, acts_at = (Expression(text, names, PLAIN) if text else None for text in (spec.tapers_to, spec.acts_at))
    return Entry(spec, when, optional, value, extent, tapers_to, acts_at, names)


def _settle_overlaps(provisions: list[Provision], names: Namespace, checker: Checker) -> None:
    for one, other in combinations(provisions, 2):
        if one.id == other.spec.alternative_to or other.id == one.spec.alternative_to:
            continue
        with checker.at("provisions", other.id):
            if one.id in other.spec.overrides:
                _give_way(one, other, names)
            elif other.id in one.spec.overrides:
                _give_way(other, one, names)
            elif _same_subject(one.spec, other.spec) and may_overlap(
                condition.expression for condition in (*one.conditions, *other.conditions)
            ):
                raise refusal(
                    f"「{one.id}」と同時に成り立つことがあります。",
                    f"This provision and '{one.id}' can both apply.",
                    Text(
                        "条件を分けるか、overrides で優先を示してください。",
                        "Part their conditions, or use `overrides`.",
                    ),
                )


def _same_subject(one: ProvisionSpec, other: ProvisionSpec) -> bool:
    shared = all(set(getattr(one, key)) & set(getattr(other, key)) for key in ("load_class", "shapes", "enclosures"))
    directions = "any" in one.directions + other.directions or bool(set(one.directions) & set(other.directions))
    return shared and directions and (one.part, one.wall_canopy) == (other.part, other.wall_canopy)


def _give_way(loser: Provision, winner: Provision, names: Namespace) -> None:
    selectors = (("shape", "shapes"), ("enclosure", "enclosures"), ("load_class", "load_class"))
    tests = [
        f"{fact} in {getattr(winner.spec, key)}"
        for fact, key in selectors
        if not set(getattr(loser.spec, key)) <= set(getattr(winner.spec, key))
    ]
    tests += [f"({condition.expression.text})" for condition in winner.conditions]
    label = winner.spec.label
    reason = {"ja": f"「{label.ja}」が優先します。", "en": f"'{label.en}' takes priority."}
    spec = ConditionSpec.model_validate({"if": f"not ({' and '.join(tests) or 'true'})", "otherwise": reason})
    loser.conditions.append(replace(names.condition(spec), gives_way=True))
