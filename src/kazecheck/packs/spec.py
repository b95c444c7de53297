"""The parts of the YAML schema that packs and rules share."""

import datetime
from typing import Annotated, Any, Literal, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, GetPydanticSchema, WithJsonSchema, model_validator
from pydantic_core import core_schema

from kazecheck.base.language import Text

FORMAT = 1
"""The newest format of packs and rules that this version reads."""

Confidence = Literal["cross-checked", "single-source", "unconfirmed"]
Item = TypeVar("Item")


def _words(value: object) -> Text:
    if isinstance(value, str):
        return Text(value, value)
    if isinstance(value, dict) and set(value) == {"ja", "en"} and all(isinstance(v, str) for v in value.values()):
        return Text(value["ja"], value["en"])
    raise ValueError("words")


_STRING = {"type": "string"}
_BILINGUAL = {"type": "object", "properties": {"ja": _STRING, "en": _STRING}, "required": ["ja", "en"]}
_SCALAR = {"type": ["string", "number", "boolean"]}

# Not PlainValidator, which also works out how to write a Text, anew for each field and in every start.
_AS_WORDS = GetPydanticSchema(lambda source, handler: core_schema.no_info_plain_validator_function(_words))

Words = Annotated[Text, _AS_WORDS, WithJsonSchema({"anyOf": [_STRING, _BILINGUAL]})]
"""`{ja: ..., en: ...}`, or one string for both languages."""
Scalar = Annotated[str, WithJsonSchema(_SCALAR)]
"""An expression, a quantity or a label: text, even where YAML would see a number."""
IDENTIFIER = r"^[a-z0-9][a-z0-9.-]*$"
Identifier = Annotated[str, Field(pattern=IDENTIFIER)]
FormatNumber = Annotated[int, Field(ge=1, le=FORMAT)]


def _listed(value: object) -> object:
    return value if isinstance(value, list) else [value]


Many = Annotated[list[Item], BeforeValidator(_listed, json_schema_input_type=Any)]
"""A list, or its only item."""


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)


class Shorthand(Spec):
    """May be written as a bare expression in place of a mapping."""

    @model_validator(mode="before")
    @classmethod
    def _expand(cls, value: object) -> object:
        return {next(iter(cls.model_fields.values())).alias: value} if isinstance(value, str) else value

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> dict[str, Any]:
        definition = handler(schema)
        handler.resolve_ref_schema(definition)["type"] = ["object", *_SCALAR["type"]]
        return dict(definition)


class FormulaSpec(Shorthand):
    text: Scalar = Field(alias="is")
    unit: Scalar | None = None
    choices: list[Scalar] | None = Field(None, description="The words that it may give, which then need no quotes.")
    label: Words | None = Field(None, description="Its name in the reports. A pack's is by default its symbol.")
    shown: bool = Field(True, description="False keeps a pack's formula that has no label out of the reports.")
    means: str | None = Field(None, description="What it is, for those who write packs and rules.")
    cite: Words | None = None
    confidence: Confidence | None = None
    assumes: Words | None = Field(None, description="Shown among the assumptions whenever the formula is used.")
    rounded: bool = Field(False, description="A step that a hand calculation writes down rounded.")


class InputSpec(Spec):
    """A number or choice that the designer may give in `factors`."""

    label: Words
    cite: Words
    confidence: Confidence | None = None
    unit: Scalar = "1"
    choices: list[Scalar] | None = None
    default: Scalar | None = Field(None, description="An expression; using it is a stated assumption.")
    least: Scalar | None = Field(None, description="The least value that the code allows.")


class ConditionSpec(Shorthand):
    text: Scalar = Field(alias="if")
    otherwise: Words | None = Field(None, description="Why it matters, said when the condition is false.")
    cite: Words | None = None
    exempts: bool = Field(False, description="Outside it the code asks for no check, so using the code is no fault.")


class RemarkSpec(Spec):
    when: Scalar = "true"
    says: Words
    cite: Words | None = None


class InForceSpec(Spec):
    since: datetime.date | None = None
    until: datetime.date | None = Field(None, description="The last day.")

    def condition(self) -> str:
        bounds = ((self.since, 'date >= "{}"'), (self.until, 'date <= "{}"'))
        return " and ".join(pattern.format(day) for day, pattern in bounds if day) or "true"
