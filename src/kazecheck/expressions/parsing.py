"""Text to checked nodes. Python's parser supplies the grammar; whatever is not handled here is refused."""

import ast
import datetime
import keyword
import math
import re
from collections.abc import Callable, Collection, Sequence
from functools import lru_cache
from typing import Any

from kazecheck.base.errors import InputError, refusal
from kazecheck.base.language import Text
from kazecheck.base.spelling import excerpt, suggest
from kazecheck.expressions.functions import BUILTINS, SPECIAL_FORMS
from kazecheck.expressions.nodes import Call, Comparison, Constant, Function, Node, Operation, Variable
from kazecheck.expressions.types import ANY, BOOL, PLAIN, TEXT, Callee, Names, Type, number
from kazecheck.expressions.values import ABSENT, lacking
from kazecheck.units import NUMBER, Dimension, show_number, show_unit, unit

MOST_CHARACTERS = 1000
MOST_DEPTH = 30

_NAME = re.compile(r"[A-Za-z_][A-Za-z0-9_.]{0,80}")
_UNIT = re.compile(r"\[(?<=\d\[)([^\[\]\"'\\]+)\]")
_LETTER_AFTER_DIGIT = re.compile(r"\d(?:\.?[a-df-z]|e[a-z])", re.IGNORECASE)
_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_RELATIONS = {ast.Eq: "==", ast.NotEq: "!=", ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">="}
_CONSTANTS = {
    "true": Constant(BOOL, True),
    "false": Constant(BOOL, False),
    "none": Constant(ANY, ABSENT),
    "pi": Constant(PLAIN, math.pi, "π"),
}
_GRAMMAR = Text(
    "使えるのは、数値、単位付きの数値 10[m]、変数、四則演算と **、比較、and・or・not、「a if 条件 else b」、関数、表です。",
    "Use numbers, quantities such as 10[m], names, + - * / **, comparisons, and, or, not, 'a if c else b', "
    "functions and tables.",
)


def parse(text: str, names: Names, choices: Collection[str] = ()) -> Node:
    """The checked form of `text`. Where it gives one of `choices`, that needs no quotes."""

    def is_choice(word: str) -> bool:
        return word in choices and ((its := names.variable(word)) is None or its.kind != "text")

    if is_choice(text.strip()):
        return Constant(TEXT, text.strip())
    tree = _syntax_tree(text)
    return _Parser(names).node(_quoted(tree, is_choice) if choices else tree)


def _quoted(tree: ast.expr, is_choice: Callable[[str], bool]) -> ast.expr:
    """`tree`, with each choice that stands as a result made a text."""
    match tree:
        case ast.IfExp():
            return ast.IfExp(tree.test, _quoted(tree.body, is_choice), _quoted(tree.orelse, is_choice))
        case ast.Call(func=ast.Name(id="first")):
            return ast.Call(tree.func, [_quoted(each, is_choice) for each in tree.args], tree.keywords)
    # Python reads quasi-static as a difference.
    word = ast.unparse(tree).replace(" ", "")
    return ast.Constant(word) if is_choice(word) else tree


@lru_cache(maxsize=4096)
def _syntax_tree(text: str) -> ast.expr:
    """Python's reading of `text`, which does not depend on the names and so is made once."""
    if _NAME.fullmatch(text) and not keyword.iskeyword(text):  # half of all expressions
        return ast.Name(text, ast.Load())
    source = _UNIT.sub(lambda found: f'["{found[1]}"]', " ".join(text.split()))
    try:
        # A backslash is no part of the language, and Python's parser would warn about it, or `1if`, on the console.
        run_together = _LETTER_AFTER_DIGIT.search(source) and _LETTER_AFTER_DIGIT.search(_bare(source))
        if len(text) > MOST_CHARACTERS or "\\" in text or run_together:
            raise SyntaxError
        return ast.parse(source, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise refusal(f"式「{excerpt(text)}」を読めません。", f"Cannot read '{excerpt(text)}'.", _GRAMMAR) from None


def _bare(source: str) -> str:
    """Without strings and names, which leaves the numbers and what directly follows them."""
    return re.sub(r"\"[^\"]*\"|'[^']*'|(?<![\w.])[^\W\d]\w*(?:\.[^\W\d]\w*)*", " ", source)


def expect(node: Node, wanted: Type, where: str) -> Node:
    """`node`, if it can stand where a `wanted` is needed."""
    if isinstance(node, Constant) and node.type.kind == "text":
        if wanted.kind == "date" and _is_date(str(node.value)):
            return Constant(wanted, node.value)
        if wanted.choices is not None:
            if node.value not in wanted.choices:
                value = excerpt(node.value)
                remedy = suggest(value, wanted.choices)
                raise refusal(f"「{value}」は選択肢にありません。", f"'{value}' is not one of the choices.", remedy)
            return Constant(Type("text", choices=wanted.choices), node.value)
    if not node.type.fits(wanted):
        found, needed = node.type.describe(), wanted.describe()
        raise refusal(
            f"「{excerpt(where)}」は{needed.ja}であるべきところ、{found.ja}になっています。",
            f"In '{excerpt(where)}', {needed.en} is needed, but this is {found.en}.",
            Text("数値には 10[m] のように単位を付けてください。", "Give each number its unit, as in 10[m]."),
        )
    return node


def _is_date(text: str) -> bool:
    try:
        return datetime.date.fromisoformat(text).isoformat() == text
    except ValueError:
        return False


def _dotted(inner: ast.expr, whole: ast.expr) -> str:
    """The name written as `a` or `a.b.c`."""
    tail = ""
    while isinstance(inner, ast.Attribute):
        tail, inner = f".{inner.attr}{tail}", inner.value
    if not isinstance(inner, ast.Name):
        raise _unsupported(whole)
    return inner.id + tail


def _number(tree: ast.Constant) -> float:
    if isinstance(tree.value, bool) or not isinstance(tree.value, (int, float)) or not tree.value < 1e100:
        raise _unsupported(tree)
    return float(tree.value)


@lru_cache(maxsize=512)
def _quantity(value: float, unit_name: str) -> Constant:
    """The constant written as `value[unit_name]`."""
    written_in = unit(unit_name)
    written = show_number(value, 12) + ("" if unit_name in ("deg", "%") else " ") + show_unit(unit_name)
    shown_in = written_in if unit_name in ("%", "year") else number(written_in.dimension).unit
    return Constant(Type("number", shown_in), value * written_in.factor, written)


@lru_cache(maxsize=512)
def _product(left: Dimension, operator: str, right: Dimension) -> Type:
    """The type of `left * right` or `left / right`."""
    return number(left * right if operator == "*" else left / right)


def _unsupported(tree: ast.expr) -> InputError:
    text = excerpt(ast.unparse(tree))
    return refusal(f"「{text}」は式に使えません。", f"'{text}' is not part of the language.", _GRAMMAR)


class _Parser:
    def __init__(self, names: Names) -> None:
        self.names = names
        self.depth = 0

    def node(self, tree: ast.expr) -> Node:
        self.depth += 1
        if self.depth > MOST_DEPTH:
            remedy = Text("複数の式に分けてください。", "Split it into several formulas.")
            raise refusal("式の入れ子が深すぎます。", "The expression is nested too deeply.", remedy)
        if (read := _READERS.get(type(tree))) is None:
            raise _unsupported(tree)
        node = read(self, tree)
        self.depth -= 1
        return node

    def _literal(self, tree: ast.Constant) -> Node:
        if isinstance(tree.value, str):
            return Constant(TEXT, tree.value)
        value = _number(tree)
        return Constant(PLAIN, value, show_number(value, 12))

    def _with_unit(self, tree: ast.Subscript) -> Node:
        match tree.value, tree.slice:
            case ast.Constant() as amount, ast.Constant(value=str(name)):
                return _quantity(_number(amount), name)
        raise _unsupported(tree)

    def _name(self, tree: ast.Name | ast.Attribute) -> Node:
        return self.variable(_dotted(tree, tree))

    def _unary(self, tree: ast.UnaryOp) -> Node:
        if isinstance(tree.op, ast.Not):
            return Operation(BOOL, "not", [self._typed(tree.operand, BOOL)])
        if isinstance(tree.op, ast.Invert):
            raise _unsupported(tree)
        (operand,) = self._numbers([tree.operand], tree)
        if isinstance(tree.op, ast.UAdd):
            return operand
        if isinstance(operand, Constant) and isinstance(operand.value, float):
            return Constant(operand.type, -operand.value, f"-{operand.written}".removeprefix("--"))
        return Operation(Type("number", operand.type.unit), "negate", [operand])

    def _logic(self, tree: ast.BoolOp) -> Node:
        operator = "and" if isinstance(tree.op, ast.And) else "or"
        return Operation(BOOL, operator, [self._typed(operand, BOOL) for operand in tree.values])

    def _choice(self, tree: ast.IfExp) -> Node:
        shared, branches = self._alike([tree.body, tree.orelse], tree, merge=True)
        return Operation(shared, "if", [self._typed(tree.test, BOOL), *branches])

    def variable(self, name: str) -> Node:
        if name in _CONSTANTS:
            return _CONSTANTS[name]
        if (found := self.names.variable(name)) is None:
            raise self._undefined(name)
        return Variable(found, name)

    def _undefined(self, name: str) -> InputError:
        remedy = suggest(name, [*self.names.all_names(), *BUILTINS, *_CONSTANTS])
        return refusal(f"「{excerpt(name)}」は定義されていません。", f"'{excerpt(name)}' is not defined.", remedy)

    def _typed(self, tree: ast.expr, wanted: Type) -> Node:
        return self._expect(self.node(tree), wanted, tree)

    @staticmethod
    def _expect(node: Node, wanted: Type, tree: ast.expr) -> Node:
        if node.type is wanted:
            return node
        try:
            return expect(node, wanted, "")
        except InputError:
            return expect(node, wanted, re.sub(r"\['([^']*)'\]", r"[\1]", ast.unparse(tree)))

    def _numbers(self, trees: Sequence[ast.expr], whole: ast.expr) -> list[Node]:
        nodes = [self.node(tree) for tree in trees]
        return [node if node.type.kind == "number" else self._expect(node, PLAIN, whole) for node in nodes]

    def _alike(self, trees: Sequence[ast.expr], whole: ast.expr, merge: bool = False) -> tuple[Type, list[Node]]:
        """Operands of one type. With `merge` they are alternatives, and a text may add to the others' choices."""
        nodes = [self.node(tree) for tree in trees]
        lead = min(nodes, key=lambda node: (node.type.kind == "any", isinstance(node, Constant))).type
        choices = lead.choices
        if merge and lead.kind == "text":
            choices = {}
            for node in nodes:
                if isinstance(node, Constant) and node.type.kind == "text" and isinstance(node.value, str):
                    choices.setdefault(node.value, Text(node.value, node.value))
                elif node.type.kind == "text" and node.type.choices is None:
                    choices = None
                    break
                else:
                    choices.update(node.type.choices or {})
        shared = Type(lead.kind, lead.unit, choices)
        return shared, [self._expect(node, shared, whole) for node in nodes]

    def _arithmetic(self, tree: ast.BinOp) -> Node:
        if (operator := _ARITHMETIC.get(type(tree.op))) is None:
            raise _unsupported(tree)
        left, right = self._numbers([tree.left, tree.right], tree)
        if operator in "+-":
            result = Type("number", left.type.unit)
            self._expect(right, left.type, tree)
        elif operator == "**":
            self._expect(right, PLAIN, tree)
            exponent = _fixed(right)
            if exponent is None:
                self._expect(left, PLAIN, tree)
            result = number(left.type.dimension ** (exponent or 0))
        else:
            result = _product(left.type.dimension, operator, right.type.dimension)
        return Operation(result, operator, [left, right])

    def _comparison(self, tree: ast.Compare) -> Node:
        match tree.ops, tree.comparators:
            case [ast.In() | ast.NotIn() as relation], [ast.List(elts=[_, *_] as items)]:
                _, operands = self._alike([tree.left, *items], tree)
                return Comparison(BOOL, ["in" if isinstance(relation, ast.In) else "not in"], operands)
        operators = [_RELATIONS.get(type(relation), "") for relation in tree.ops]
        if "" in operators:
            raise _unsupported(tree)
        shared, operands = self._alike([tree.left, *tree.comparators], tree)
        if shared.kind not in ("number", "date") and not set(operators) <= {"==", "!="}:
            self._expect(operands[0], PLAIN, tree)
        return Comparison(BOOL, operators, operands)

    def _call(self, tree: ast.Call) -> Node:
        name = _dotted(tree.func, tree)
        callee = self.names.callee(name)
        return self._lookup(tree, callee) if callee else self._function(tree, name)

    def _function(self, tree: ast.Call, name: str) -> Node:
        match name, tree.args, tree.keywords:
            case "given", [operand], []:
                return Function(BOOL, name, [self.node(operand)])
            case "missing", [ast.Constant(value=str(field))], []:
                return Constant(ANY, lacking(field))
            case "first", [_, _, *_], []:
                shared, operands = self._alike(tree.args, tree, merge=True)
                return Function(shared, name, operands)
            case "mentions", [text, ast.Constant(value=str()) as words], []:
                operands = [self.node(text), self.node(words)]
                self._expect(operands[0], TEXT, tree)
                return Function(BOOL, name, operands)
        if name not in BUILTINS:
            raise _unsupported(tree) if name in SPECIAL_FORMS else self._undefined(name)
        builtin = BUILTINS[name]
        if tree.keywords or not builtin.arity[0] <= len(tree.args) <= builtin.arity[1]:
            raise _unsupported(tree)
        shared, operands = self._alike(tree.args, tree)
        dimension = shared.dimension if shared.kind == "number" else NUMBER
        self._expect(operands[0], number(dimension if builtin.takes is None else builtin.takes), tree)
        if builtin.gives is not None or builtin.power != 1:
            shared = number(dimension**builtin.power if builtin.gives is None else builtin.gives)
        return Function(shared, name, operands)

    def _lookup(self, tree: ast.Call, callee: Callee) -> Node:
        parameters = callee.parameters
        written: dict[str, ast.expr] = {}
        for argument in tree.args:
            label = argument.value if isinstance(argument, ast.Constant) else None
            owners = [name for name, its in parameters.items() if its.choices and label in its.choices]
            if len(owners) != 1 or owners[0] in written:
                text = excerpt(ast.unparse(argument))
                remedy = Text("「見出し=値」の形で指定してください。", "Name its axis, as in axis=value.")
                raise refusal(f"{text} に対応する見出しが定まりません。", f"{text} is no single axis's label.", remedy)
            written[owners[0]] = argument
        for named in tree.keywords:
            if named.arg is None or named.arg not in parameters or named.arg in written:
                remedy = suggest(str(named.arg), parameters)
                raise refusal(f"引数「{named.arg}」は使えません。", f"Unexpected argument '{named.arg}'.", remedy)
            written[named.arg] = named.value
        operands = [
            self._expect(self.node(written[name]) if name in written else self.variable(name), its, tree)
            for name, its in parameters.items()
        ]
        literals = {
            name: str(node.value)
            for name, node in zip(parameters, operands, strict=True)
            if isinstance(node, Constant) and node.type.kind == "text"
        }
        return Call(callee.result(literals), callee, operands)


_READERS: dict[type[ast.expr], Callable[[_Parser, Any], Node]] = {
    ast.Constant: _Parser._literal,
    ast.Subscript: _Parser._with_unit,
    ast.Name: _Parser._name,
    ast.Attribute: _Parser._name,
    ast.UnaryOp: _Parser._unary,
    ast.BoolOp: _Parser._logic,
    ast.IfExp: _Parser._choice,
    ast.BinOp: _Parser._arithmetic,
    ast.Compare: _Parser._comparison,
    ast.Call: _Parser._call,
}
"""The whole of the language: any other syntax is refused."""


def _fixed(node: Node) -> float | None:
    """The value of an exponent written as a number or a fraction."""
    match node:
        case Constant(value=float(value)):
            return value
        case Operation(operator="/", operands=[Constant(value=float(above)), Constant(value=float(below))]) if below:
            return above / below
    return None
