"""Numbers as a calculation sheet sets them."""

import re

BLANK = "—"
_HYPHEN = re.compile(r"(?<![\w)\]])-(?=\d)|(?<= )-(?= )")


def with_minus(text: str) -> str:
    """The text with true minus signs.

    A hyphen is easily lost in print, and with it the difference between suction and pressure.
    """
    return _HYPHEN.sub("−", text)


def coefficient(value: float | None) -> str:
    """The number to two decimals, or to three where the third says something."""
    return BLANK if value is None else with_minus(f"{round(value, 3) + 0.0:.3f}".removesuffix("0"))


def pressure(value: float | None) -> str:
    return BLANK if value is None else with_minus(f"{round(value, 0) + 0.0:.0f}")
