"""One text, checked once, that is both evaluated and displayed."""

from collections.abc import Callable
from functools import cached_property
from typing import cast

from kazecheck.base.language import Language
from kazecheck.expressions.display import Writer, in_symbols, show_value, with_numbers
from kazecheck.expressions.evaluation import evaluator
from kazecheck.expressions.nodes import Comparison, Constant, Function, Node, Operation, variables
from kazecheck.expressions.parsing import expect, parse
from kazecheck.expressions.scope import Evaluator, Scope
from kazecheck.expressions.types import Names, Type
from kazecheck.expressions.values import ABSENT, Logical, Number, Value, known


class Expression:
    def __init__(self, text: str, names: Names, wanted: Type | None = None) -> None:
        node = parse(text, names, (wanted and wanted.choices) or ())
        self.text, self.node = text, node if wanted is None else expect(node, wanted, text)
        self._symbols: dict[Language, str] = {}
        self._writers: dict[Language, Writer] = {}

    @property
    def type(self) -> Type:
        return self.node.type

    @cached_property
    def evaluate(self) -> Evaluator:
        return evaluator(self.node)

    @cached_property
    def number(self) -> Callable[[Scope], Number]:
        """`evaluate`, for an expression that was checked to be a number."""
        return cast("Callable[[Scope], Number]", self.evaluate)

    @cached_property
    def holds(self) -> Callable[[Scope], Logical]:
        """`evaluate`, for an expression that was checked to be a condition."""
        return cast("Callable[[Scope], Logical]", self.evaluate)

    @cached_property
    def variables(self) -> set[str]:
        return variables(self.node)

    def symbols(self, language: Language, scope: Scope | None = None) -> str:
        """Given a scope, an expression that chooses among alternatives is written as the one that it chose."""
        if scope is not None and (chosen := self._chosen(scope)) is not self:
            return chosen.symbols(language, scope)
        if language not in self._symbols:
            self._symbols[language] = in_symbols(self.node, language)
        return self._symbols[language]

    def _chosen(self, scope: Scope) -> "Expression":
        match self.node:
            case Operation(operator="if") if known(holds := self._operands[0].evaluate(scope)):
                return self._operands[1 if holds else 2]
            case Function(name="first"):
                return next((each for each in self._operands if known(each.evaluate(scope))), self)
        return self

    @cached_property
    def _operands(self) -> list["Expression"]:
        return [_Part(node) for node in getattr(self.node, "operands", ())]

    def substituted(self, scope: Scope, language: Language) -> str:
        if language not in self._writers:
            self._writers[language] = with_numbers(self.node, language)
        return self._writers[language](scope)

    def margin(self, scope: Scope) -> tuple[Value, list[Value]]:
        """A comparison's actual value and its limits; no value and no limits for any other expression."""
        if not self._sides:
            return ABSENT, []
        actual, *limits = [side(scope) for side in self._sides]
        return actual, limits

    def actual(self, scope: Scope, language: Language) -> str | None:
        """A comparison's actual value as text."""
        return show_value(self._sides[0](scope), self._side_nodes[0].type, language) if self._sides else None

    @cached_property
    def _side_nodes(self) -> list[Node]:
        operands = self.node.operands if isinstance(self.node, Comparison) else []
        return sorted(operands, key=lambda side: isinstance(side, Constant))

    @cached_property
    def _sides(self) -> list[Evaluator]:
        return [evaluator(side) for side in self._side_nodes]


class _Part(Expression):
    def __init__(self, node: Node) -> None:
        self.node, self._symbols, self._writers = node, {}, {}
