"""A pack, compiled: one code or paper, ready to evaluate."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from kazecheck.base.errors import refusal
from kazecheck.base.language import Text
from kazecheck.expressions import BOOL, PLAIN, Evaluator, Expression, Type, Value
from kazecheck.packs.fields import Field, Vocabulary
from kazecheck.packs.namespace import Formula, Namespace, Remark
from kazecheck.packs.pack_spec import InternalSpec, MethodSpec, PackSpec
from kazecheck.packs.provisions import CELL_VARIABLES, Provision, compile_provisions, whole_structure
from kazecheck.packs.tables import Table
from kazecheck.packs.validation import Checker, require_known
from kazecheck.units import read_quantity, unit

ROLE_UNITS = {"speed": "m/s", "height": "m", "floor": "m", "gust_factor": "1", "load_factor": "1", "pressure": "N/m2"}
"""The quantities that every method has under its own symbols."""
_SETTLED = {"wind.speed": ("design_speed", "reduction.factor"), "site.terrain": ("terrain",)}
"""Fields as they are typed, each with the fact that allows for reductions and for its absence."""
_HEADING_WORDS = ("shape", "enclosure", "zone", "case", "blocked-at", "lattice-member", "use", "heading")


@dataclass(eq=False)
class Method:
    spec: MethodSpec
    symbols: dict[str, str]
    """The pack's symbol for each role."""
    averaging_times: list[float]
    return_period: float | None
    level: Expression
    shielded: Formula
    """The pressure times the shielding factor, which the law allows whatever the method."""
    averaging_ratio: Expression | None
    period_ratio: Expression | None


@dataclass(eq=False)
class Internal:
    spec: InternalSpec
    when: Expression
    value: Expression


@dataclass(eq=False)
class Pack:
    spec: PackSpec
    names: Namespace
    sha256: str
    filled_by: dict[str, str] = field(default_factory=dict)
    """For each provision that a firm has filled in, the id of the firm's pack."""
    earlier: "Pack | None" = None
    """The edition that it revises."""
    tables: dict[str, Table] = field(default_factory=dict)
    method: Method | None = None
    provisions: list[Provision] = field(default_factory=list)
    internal: list[Internal] = field(default_factory=list)
    passed_over: list[Remark] = field(default_factory=list)
    test: dict[str, Value] = field(default_factory=dict)
    cell_definitions: dict[str, Evaluator] = field(default_factory=dict)
    """The formulas that must be evaluated again for each coefficient."""

    @cached_property
    def id(self) -> str:
        return self.spec.id

    def inherited_table(self, name: str) -> Table | None:
        """The earlier edition's table, where this edition leaves it as it is."""
        table, spec = self.earlier.tables.get(name) if self.earlier else None, self.spec.tables[name]
        unchanged = table and table.spec == spec and table.confidence == (spec.confidence or self.spec.confidence)
        return table if unchanged else None


def compile_pack(pack: Pack, words: Mapping[str, Vocabulary], test_block: Field, checker: Checker) -> None:
    spec, names = pack.spec, pack.names
    names.words = {name: label for each in _HEADING_WORDS for name, label in words[each].labels.items()}
    for name, table in spec.tables.items():
        with checker.at("tables", name):
            headings = {heading: label for axis in (*table.rows, *table.columns) if axis.by in words
                        for heading, label in words[axis.by].labels.items()}  # fmt: skip
            names.callees[name] = pack.tables[name] = pack.inherited_table(name) or Table(
                name, table, spec.confidence, {**names.words, **headings}, checker
            )
        if name not in pack.tables:
            names.broken.add(name)
    for name, formula in spec.formulas.items():
        with checker.at("formulas", name):
            if formula.cite is None:
                remedy = Text("cite に条項を書いてください。", "Give its clause in `cite`.")
                raise refusal("出典がありません。", "A pack's formula needs a citation.", remedy)
    names.define({"inputs": spec.inputs, "formulas": spec.formulas}, checker, spec.confidence)
    if spec.method:
        _read_as_settled(names, names.needs.get(spec.method.pressure, set()))
    pack.provisions = compile_provisions(spec.provisions, names, spec.confidence, words, checker)
    for index, internal in enumerate(spec.internal):
        with checker.at("internal", index):
            when, value = Expression(internal.when, names, BOOL), Expression(internal.value, names, PLAIN)
            pack.internal.append(Internal(internal, when, value))
    for index, remark in enumerate(spec.passed_over):
        with checker.at("passed_over", index):
            pack.passed_over.append(names.remark(remark))
    for name, typed in spec.test.items():
        with checker.at("test", name):
            require_known([name], test_block.fields)
            pack.test[test_block.fields[name].fact] = test_block.fields[name].read(typed)
    with checker.at("derives_for"):
        require_known(spec.derives_for, words["source"].labels)
    if spec.method:
        with checker.at("method"):
            pack.method = _method(spec.method, names, words)
    with checker.at("provisions"):
        _check_whole(pack)
    varying = [name for name, needs in names.needs.items() if needs & CELL_VARIABLES.keys()]
    varying += [name.partition(".")[0] for name in varying if "." in name]
    pack.cell_definitions = {name: names.definitions[name] for name in varying}


def _read_as_settled(names: Namespace, needs: set[str]) -> None:
    """Give a method the settled speed and terrain where it reads the designer's own fields, unless it reduces them itself."""
    for field_name, (fact, *applied_by_hand) in _SETTLED.items():
        if field_name in needs and needs.isdisjoint([fact, *applied_by_hand]):
            names.redirect(field_name, fact)


def _check_whole(pack: Pack) -> None:
    if pack.provisions and pack.spec.tier is None and not pack.spec.derives_for:
        remedy = Text("tier にフローチャート上の順位を書いてください。", "Give its place in the flowchart as `tier`.")
        raise refusal("tier がありません。", "A pack with provisions needs a tier.", remedy)
    for provision in pack.provisions:
        levels = {internal.level for internal in pack.spec.internal}
        if provision.spec.level not in levels and any(entry.spec.external for entry in provision.entries):
            remedy = Text(
                "internal に同じ level の内圧係数を書いてください。", "List cases of its level in `internal`."
            )
            raise refusal(
                f"{provision.id} の内圧係数がありません。", f"{provision.id} has no internal pressure.", remedy
            )


def _method(spec: MethodSpec, names: Namespace, words: Mapping[str, Vocabulary]) -> Method:
    symbols = {role: getattr(spec, role) for role in ROLE_UNITS if getattr(spec, role)}
    for role, name in symbols.items():
        whole_structure(Expression(name, names, Type("number", unit(ROLE_UNITS[role]))), names)
    require_known([*symbols.values(), *filter(None, [spec.printed_pressure])], names.formulas)
    level = whole_structure(Expression(spec.level, names, Type("text", choices=words["level"].labels)), names)
    times = [read_quantity(text, unit("s")) for text in spec.averaging_time]
    period = read_quantity(spec.return_period, unit("year")) if spec.return_period else None
    product = Expression(f"{spec.pressure} * shielding", names)
    shielding = names.variable("shielding")
    shielded = Formula(
        f"{spec.pressure}′", product.type, product, shielding.label if shielding else None, None, None, rounded=True
    )
    _check_limit_state(spec, names)
    averaging_ratio, period_ratio = (
        whole_structure(Expression(text, names, PLAIN), names) if text else None
        for text in (spec.averaging_ratio, spec.period_ratio)
    )
    return Method(spec, symbols, times, period, level, shielded, averaging_ratio, period_ratio)


def _check_limit_state(spec: MethodSpec, names: Namespace) -> None:
    """A strength-level load that was held against the law's as it stands would pass with too little."""
    factor = spec.load_factor
    if spec.limit_state == "allowable-stress" and factor is None:
        return
    if spec.limit_state != "strength" or factor not in names.needs[spec.pressure]:
        raise refusal(
            "この算定法の荷重を、許容応力度設計のレベルに換算できません。",
            "This method's load cannot be taken to allowable-stress level.",
            Text(
                "limit_state: strength とし、pressure の式に荷重係数を含め（例: q = p * ASD）、その名前を load_factor に書いてください。",
                "Give `limit_state: strength`, put the factor inside the formula of `pressure`, as in q = p * ASD, "
                "and name it in `load_factor`.",
            ),
        )
