"""The facts of one step of a load's pressure, and of one of its rows, for the rules that run over each."""

from typing import NamedTuple, get_args

from kazecheck.base.language import Text
from kazecheck.engine.declared.calculation import Row
from kazecheck.engine.declared.load import DeclaredLoad
from kazecheck.engine.declared.matching import Match, Pairing
from kazecheck.engine.declared.row_facts import net_coefficient
from kazecheck.engine.declared.source_facts import source_status
from kazecheck.expressions import PLAIN, Number, Type, Unknown, show_value, symbol
from kazecheck.packs.namespace import FACTORS
from kazecheck.packs.shared import Provided
from kazecheck.submission.factors import ROLE_FIELDS


class LoadStep(NamedTuple):
    load: DeclaredLoad
    symbol: str

    @property
    def type(self) -> Type:
        return self.load.method.pack.names.formulas[self.symbol].type

    @property
    def field(self) -> str:
        """The field in which it is written."""
        roles = (role for role, name in self.load.method.symbols.items() if name == self.symbol and role in ROLE_FIELDS)
        return next((ROLE_FIELDS[role] for role in roles), f"{FACTORS}.{self.symbol}")

    def cite(self) -> Text | None:
        return self.load.method.pack.names.formulas[self.symbol].cite

    def shown(self, value: Number) -> str:
        return show_value(value, self.type, self.load.context.language)


class LoadRow(NamedTuple):
    load: DeclaredLoad
    row: Row

    @property
    def pairing(self) -> Pairing:
        return self.load.matching.decisive(self.row)

    def cite(self) -> Text | None:
        return self.pairing.coefficient.provision.spec.cite if self.pairing.coefficient else None


def _row_name(item: LoadRow) -> str:
    context, row, paired = item.load.context, item.row, item.pairing.coefficient
    direction = row.written_direction or (paired.direction if paired else "any")
    words = [context.word("direction", direction)] if direction != "any" else []
    words.append(context.word("zone", row.zone))
    if row.case:
        words.append(context.phrase("case", case=context.case_name(row.case)))
    return context.phrase("separator").join(words)


def _required(item: LoadRow) -> Number:
    status = source_status(item.load) if item.pairing.kind == "no-data" else None
    return status if isinstance(status, Unknown) else item.pairing.required


def _candidates(item: LoadRow) -> str:
    context, coefficients = item.load.context, item.load.matching.coefficients
    if item.pairing.kind != "no-zone":
        return context.listing(show_value(value, PLAIN, context.language) for value in item.pairing.candidates)
    facing = [each for each in coefficients if item.row.direction in (None, each.direction)]
    return context.listing(dict.fromkeys(each.zone for each in facing or coefficients))


def _needs_height(item: LoadRow) -> bool:
    paired = item.pairing.coefficient
    return paired is not None and paired.entry.by_height and item.row.height is None


STEP = Provided[LoadStep]("step")
STEP.text("step.symbol", "The method's symbol for it.", lambda step: symbol(step.symbol))
STEP.flag(
    "step.is_input",
    "Whether it is the designer's to choose, above a least value.",
    lambda step: step.load.method.pack.names.formulas[step.symbol].is_input,
)
STEP.flag(
    "step.is_gust_factor",
    "Whether it is the gust factor.",
    lambda step: step.load.method.symbols.get("gust_factor") == step.symbol,
)
STEP.flag(
    "step.is_pressure", "Whether it is q itself.", lambda step: step.load.method.symbols["pressure"] == step.symbol
)
STEP.number("step.declared", "1", "Its written value, in SI.", lambda step: step.load.method.declared(step.symbol))
STEP.number(
    "step.required",
    "1",
    "What it should be, from the written values before it.",
    lambda step: step.load.method.required(step.symbol),
)
STEP.text(
    "step.declared_text",
    "Its written value, with its unit.",
    lambda step: step.shown(step.load.method.declared(step.symbol)),
)
STEP.text(
    "step.required_text",
    "What it should be, with its unit.",
    lambda step: step.shown(step.load.method.required(step.symbol)),
)
STEP.number(
    "step.effect",
    "1",
    "The factor by which the difference changes q.",
    lambda step: step.load.method.effect(step.symbol),
)

ROW = Provided[LoadRow]("coefficient")
ROW.text("coefficient.name", "The row's direction, zone and case, in words.", _row_name)
ROW.number(
    "coefficient.net",
    "1",
    "Its net coefficient.",
    lambda item: net_coefficient(*item),
)
ROW.flag(
    "coefficient.written",
    "Whether its coefficient is written, and not merely its pressure.",
    lambda item: item.row.has_coefficient,
)
ROW.number("coefficient.required", "1", "The source's value for it.", _required)
ROW.choice(
    "coefficient.match", get_args(Match), "How it pairs with the source's values.", lambda item: item.pairing.kind
)
ROW.text("coefficient.candidates", "The values or zones that it could be meant for.", _candidates)
ROW.flag("coefficient.needs_height", "Whether its value depends on a height that it does not give.", _needs_height)
