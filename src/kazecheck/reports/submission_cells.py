"""A document's values as the cells of a workbook hold them."""

import datetime
import re
from collections.abc import Mapping

from kazecheck.base.errors import InputError
from kazecheck.base.language import Language
from kazecheck.packs.fields import Field
from kazecheck.reports.submission_outline import listed, typed
from kazecheck.units import ANGLE, is_unit, read_date, read_quantity, show_unit

Entry = str | float | datetime.date | None

_QUANTITY = re.compile(r"(-?[0-9]+(?:\.[0-9]+)?) ?([^\d\s.,/].*)?")
_EXCEL_DIGITS = 15
_UNITS = (("m", "mm"), ("N/m2", "kN/m2", "kgf/m2"), ("s", "min", "h"), ("year", "month", "day"), ("m/s", "km/h", "mph"))


def unit_text(field: Field, language: Language) -> str:
    return _unit_name(field.unit.name, language) if field.unit else ""


def _unit_name(name: str, language: Language) -> str:
    return ("度" if language == "ja" else name) if name == "deg" else show_unit(name, language)


def unit_choices(field: Field, language: Language) -> list[str]:
    names = next((each for each in _UNITS if field.spec.unit in each), ())
    return [_unit_name(name, language) for name in names]


def choices(field: Field, language: Language) -> list[str]:
    return [_choice(field, name, language) for name in field.choices.labels] if field.choices else []


def _choice(field: Field, name: str, language: Language) -> str:
    """A choice as its cell shows it. Rules go by their ids, as reports show them. So do packs in English."""
    assert field.choices is not None
    label = field.choices.labels[name].say(language)
    by_id = field.spec.choices == "rule" or (language == "en" and field.spec.choices in ("source", "method"))
    return label if not by_id and field.choices.find(label) == name else name


def is_text(field: Field) -> bool:
    """Whether Excel must be kept from turning what is typed, such as 3/10 or 1-2, into a date."""
    if field.unit:
        return field.unit.dimension == ANGLE or bool(field.spec.note and re.search(r"\d/\d", field.spec.note.en))
    return field.spec.type != "date"


def with_own_unit(field: Field, value: object, language: Language) -> tuple[Entry, str]:
    """The entry, and the text of the unit cell beside it."""
    usual = unit_text(field, language)
    if value is None or field.unit is None:
        return _plain(field, value, language), usual
    text = typed(value).strip()
    if field.unit.name == "%" and not text.endswith("%"):
        text = f"{read_quantity(text, field.unit) * 100:.15g}%"
    match = _QUANTITY.fullmatch(text)
    if not match or len(match[1]) > _EXCEL_DIGITS or (match[2] and not is_unit(match[2], field.unit)):
        return text, usual
    known = match[2] == field.unit.name or any(match[2] in each for each in _UNITS)
    return float(match[1]), _unit_name(match[2], language) if known else match[2] or usual


def under_header(field: Field, value: object, language: Language) -> Entry:
    """The entry for a column whose header gives the unit, which it states only if it has another."""
    if field.spec.many and value is not None:
        return "; ".join(typed(each) for each in listed(value) if each is not None)
    entry, unit = with_own_unit(field, value, language)
    return entry if unit == unit_text(field, language) else typed(value)


def _plain(field: Field, value: object, language: Language) -> Entry:
    if value is None:
        return None
    if isinstance(value, Mapping):
        return ", ".join(f"{symbol}={typed(each)}" for symbol, each in value.items())
    if field.ends and field.interval(value):
        return typed(value)
    if field.spec.type == "date":
        day = read_date(value)
        return day if day.year > 1900 else day.isoformat()
    try:
        read = typed(field.read(value))
    except InputError:
        return typed(value)
    return _choice(field, read, language) if field.choices and read in field.choices.labels else read
