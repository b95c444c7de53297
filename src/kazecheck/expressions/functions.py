"""The functions of the language, with the dimensions that they take and give."""

import math
import re
import unicodedata
from collections.abc import Callable
from typing import NamedTuple

from kazecheck.expressions.values import SLACK
from kazecheck.units import ANGLE, NUMBER, Dimension


class Builtin(NamedTuple):
    meaning: str
    compute: Callable[..., float]
    arity: tuple[int, int] = (1, 1)
    """The least and the most arguments. All share one dimension."""
    takes: Dimension | None = None
    gives: Dimension | None = None
    """When None, the arguments' dimension raised to `power`."""
    power: float = 1


def round_to(value: float, step: float) -> float:
    """To a multiple of `step`, halves away from zero, as people round."""
    return math.copysign(math.floor(abs(value) / step + 0.5 + SLACK), value) * step


def mentions(text: object, words: str) -> bool:
    """Whether free text holds any of the words, which spaces part. A Latin one must begin a word: `tent` is not in `content`."""
    plain = unicodedata.normalize("NFKC", str(text)).casefold()
    return any(
        re.search(("(?<![a-z])" if word[0].isascii() else "") + re.escape(word), plain)
        for word in words.casefold().split()
    )


BUILTINS = {
    "min": Builtin("The least of its arguments.", min, (2, 20)),
    "max": Builtin("The greatest of its arguments.", max, (2, 20)),
    "abs": Builtin("The size, without the sign.", abs),
    "clamp": Builtin(
        "The first, kept between the second and the third.", lambda value, low, high: min(max(value, low), high), (3, 3)
    ),
    "round": Builtin("The first, rounded to a multiple of the second as people round.", round_to, (2, 2)),
    "ceil": Builtin(
        "The next whole number up.", lambda value: float(math.ceil(value - SLACK * abs(value))), takes=NUMBER
    ),
    "sqrt": Builtin("The square root.", math.sqrt, power=0.5),
    "exp": Builtin("The exponential.", math.exp, takes=NUMBER),
    "ln": Builtin("The natural logarithm.", math.log, takes=NUMBER),
    "sin": Builtin("The sine of an angle.", math.sin, takes=ANGLE, gives=NUMBER),
    "cos": Builtin("The cosine of an angle.", math.cos, takes=ANGLE, gives=NUMBER),
    "tan": Builtin("The tangent of an angle.", math.tan, takes=ANGLE, gives=NUMBER),
    "asin": Builtin("The angle that has this sine.", math.asin, takes=NUMBER, gives=ANGLE),
    "acos": Builtin("The angle that has this cosine.", math.acos, takes=NUMBER, gives=ANGLE),
    "atan": Builtin("The angle that has this tangent.", math.atan, takes=NUMBER, gives=ANGLE),
}
SPECIAL_FORMS = {
    "given": "Whether its argument is known.",
    "first": "The first of its arguments that is known.",
    "missing": 'An unknown that asks for a field: missing("wind.speed").',
    "mentions": 'Whether free text holds any of some words: mentions(project.use, "倉庫 warehouse").',
}
"""The meanings of the functions that the parser itself handles, since they take unknowns or text."""
