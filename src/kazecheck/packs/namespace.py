"""Named formulas and tables, compiled in whatever order they were written, and the steps that they leave."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from operator import itemgetter
from typing import NamedTuple, cast

from kazecheck.base.errors import refusal
from kazecheck.base.language import Text
from kazecheck.expressions import (
    BOOL,
    Callee,
    Evaluator,
    Expression,
    Factors,
    Scope,
    Template,
    Type,
    Value,
    lacking,
    symbol,
)
from kazecheck.packs.spec import ConditionSpec, Confidence, FormulaSpec, InputSpec, RemarkSpec
from kazecheck.packs.validation import AlreadyReported, Checker, Location
from kazecheck.units import unit

FACTORS = "wind.factors"
_MOST_CHAINED = 25


def factors_in(scope: Scope) -> Factors:
    """The values that the designer has given to a method's or a source's own symbols."""
    return cast("Factors", scope[FACTORS])


@dataclass(eq=False)
class Formula:
    name: str
    type: Type
    expression: Expression | None
    """For an input, its default."""
    label: Text | None
    cite: Text | None
    confidence: Confidence | None
    assumes: Text | None = None
    is_input: bool = False
    least: Expression | None = None
    rounded: bool = False

    def evaluate(self, scope: Scope) -> Value:
        """Its value, which is also noted in the scope's trace."""
        value: Value
        if declared := self.is_input and self.name in factors_in(scope):
            value = factors_in(scope)[self.name]
        elif self.expression is None:
            value = lacking(f"{FACTORS}.{self.name}")
        else:
            value = self.expression.evaluate(scope)
        if self.rounded and (round_step := scope.manner.round_step) is not None:
            value = round_step(self, value)
        if scope.trace is not None:
            scope.trace[self, value] = Step(self, scope, value, declared)
        return value

    def evaluator(self) -> Evaluator:
        """A formula with neither label, citation nor assumption is a mere abbreviation, and leaves no step."""
        if self.expression and not (self.label or self.cite or self.assumes):
            return self.expression.evaluate
        return self.evaluate


class Step(NamedTuple):
    formula: Formula
    scope: Scope
    value: Value
    declared: bool = False


@dataclass(eq=False)
class Condition:
    expression: Expression
    otherwise: Template | None = None
    cite: Text | None = None
    exempts: bool = False
    gives_way: bool = False
    """Made from another provision's `overrides`, and worth showing only when it bites."""


@dataclass(eq=False)
class Remark:
    when: Expression
    says: Template
    cite: Text | None


class Namespace:
    """What the expressions of one pack or rule may name: its own formulas and tables, then its parent's."""

    def __init__(self, parent: "Namespace | None" = None, provided: Mapping[str, Type] | None = None) -> None:
        self.parent = parent
        self.types: dict[str, Type] = dict(provided or {})
        self.callees: dict[str, Callee] = {}
        self.formulas: dict[str, Formula] = {}
        self.definitions: dict[str, Evaluator] = {}
        self.needs: dict[str, set[str]] = {}
        """Every name that a formula reads, directly or through other formulas of this namespace."""
        self.words: Mapping[str, Text] = {}
        """Names for the texts that formulas choose among."""
        self.broken: set[str] = set()
        self.read: set[str] = set()
        """Every name that one of its expressions reads."""
        self.reserved: set[str] = parent.reserved if parent else set()
        """The names that no formula may take."""
        self._used: dict[str, Namespace] = {}
        self._pending: dict[str, tuple[FormulaSpec | InputSpec, Checker, Location, Confidence | None]] = {}
        self._compiling: list[str] = []

    def variable(self, name: str) -> Type | None:
        self.read.add(name)
        if name in self._pending:
            self._compile(name)
        if name in self.broken:
            raise AlreadyReported
        return self.types.get(name) or (self.parent.variable(name) if self.parent else None)

    def callee(self, name: str) -> Callee | None:
        if name in self.broken:
            raise AlreadyReported
        alias, _, inner = name.partition(".")
        if alias in self._used:
            return self._used[alias].callees.get(inner)
        return self.callees.get(name) or (self.parent.callee(name) if self.parent else None)

    def all_names(self) -> Iterable[str]:
        used = [f"{alias}.{name}" for alias, other in self._used.items() for name in other.callees]
        return [*self.types, *self._pending, *self.callees, *used, *(self.parent.all_names() if self.parent else ())]

    def use(self, alias: str, other: "Namespace") -> None:
        """Make another pack's formulas and tables available as `alias.name`."""
        self._claim(alias)
        self._used[alias] = other
        self.definitions[alias] = lambda scope: cast("Value", Scope(other.definitions, scope, scope.trace))
        for inner in other.formulas:
            if (name := f"{alias}.{inner}") not in self.types:
                self.types[name], self.needs[name] = other.types[inner], other.needs[inner] - other.formulas.keys()
                self.definitions[name] = _borrowed(alias, inner)

    def define(
        self,
        sections: Mapping[str, Mapping[str, FormulaSpec] | Mapping[str, InputSpec]],
        checker: Checker,
        confidence: Confidence | None = None,
    ) -> None:
        for section, specs in sections.items():
            for name, spec in specs.items():
                with checker.at(section, name):
                    self._claim(name)
                    self._pending[name] = (spec, checker, (section, name), confidence)
        while self._pending:
            self._compile(next(iter(self._pending)))

    def redirect(self, name: str, to: str) -> None:
        """Have its formulas read `to` wherever they say `name`."""
        self.definitions[name] = itemgetter(to)
        for needs in self.needs.values():
            needs.update([to] if name in needs else ())

    def reads(self, expression: Expression) -> set[str]:
        return expression.variables.union(*(self.needs.get(name, ()) for name in expression.variables))

    def condition(self, spec: ConditionSpec) -> Condition:
        otherwise = Template(spec.otherwise, self) if spec.otherwise else None
        return Condition(Expression(spec.text, self, BOOL), otherwise, spec.cite, spec.exempts)

    def remark(self, spec: RemarkSpec) -> Remark:
        return Remark(Expression(spec.when, self, BOOL), Template(spec.says, self), spec.cite)

    def _claim(self, name: str) -> None:
        # A pack or rule may hide a fact, so that a fact which a later version adds does not break it.
        taken = name in self.types or name in self._pending or name in self._used or name in self.reserved
        if taken or not name.isidentifier():
            remedy = Text(
                "英数字と _ からなる別の名前にしてください。", "Choose another name, of letters, digits and _."
            )
            raise refusal(
                f"「{name}」は使用済みか、名前に使えません。", f"The name '{name}' is taken or invalid.", remedy
            )

    def _compile(self, name: str) -> None:
        if name in self._compiling or len(self._compiling) > _MOST_CHAINED:
            chain = " → ".join(
                [*self._compiling[self._compiling.index(name) if name in self._compiling else 0 :], name]
            )
            remedy = Text(
                "式は、使われる順に、互いを参照しないように書いてください。", "Write each before its use, with no loop."
            )
            raise refusal(f"式が循環しています: {chain}", f"The formulas form a cycle: {chain}.", remedy)
        spec, checker, path, confidence = self._pending[name]
        self._compiling.append(name)
        with checker.at(*path):
            formula = self._formula(name, spec, spec.confidence or confidence)
            self.formulas[name], self.types[name] = formula, formula.type
            self.definitions[name] = formula.evaluator()
            self.needs[name] = self.reads(formula.expression) if formula.expression else set()
        if name not in self.formulas:
            self.broken.add(name)
        self._compiling.pop()
        del self._pending[name]

    def _formula(self, name: str, spec: FormulaSpec | InputSpec, confidence: Confidence | None) -> Formula:
        if isinstance(spec, FormulaSpec):
            wanted = (
                self._words(spec.choices) if spec.choices else Type("number", unit(spec.unit)) if spec.unit else None
            )
            expression = Expression(spec.text, self, wanted)
            # A pack's formulas are shown by their symbols, as the code prints them; other facts by their labels.
            # No code prints a name such as f_B.
            its = wanted or expression.type
            label = None if confidence and its.kind == "number" and "_" not in symbol(name) else spec.label or its.label
            its = its._replace(
                label=label, choices=its.choices and {k: self.words.get(k, v) for k, v in its.choices.items()}
            )
            heading = spec.label or (Text(symbol(name), symbol(name)) if confidence and spec.shown else None)
            return Formula(name, its, expression, heading, spec.cite, confidence, spec.assumes, rounded=spec.rounded)
        its = self._words(spec.choices)._replace(label=spec.label) if spec.choices else Type("number", unit(spec.unit))
        default, least = (Expression(text, self, its) if text else None for text in (spec.default, spec.least))
        return Formula(name, its, default, spec.label, spec.cite, confidence, is_input=True, least=least)

    def _words(self, choices: Iterable[str]) -> Type:
        return Type("text", choices={choice: self.words.get(choice, Text(choice, choice)) for choice in choices})


def _borrowed(alias: str, name: str) -> Evaluator:
    """A formula of another pack, whose own scope is kept under the alias."""
    return lambda scope: cast("Scope", scope[alias])[name]
