"""The templates, bound to a language. jinja2 is imported only when a page is rendered."""

import base64
import hashlib
from collections.abc import Callable
from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from kazecheck.reports.drawing import charts
from kazecheck.reports.drawing.arrangement import arrangement
from kazecheck.reports.drawing.axonometric import colour
from kazecheck.reports.drawing.outlines import GROUND
from kazecheck.reports.drawing.sections import drawing, points
from kazecheck.reports.html import arranging, numbers, working
from kazecheck.reports.html.checklist import Checklist
from kazecheck.reports.terminal import printable
from kazecheck.reports.wording import Wording, by_weight

if TYPE_CHECKING:
    from jinja2 import Environment

TEMPLATES = Path(__file__).resolve().parents[1] / "templates"


@cache
def stylesheet() -> str:
    """All the styles of every macro, to inline or to serve as a file. No template has a style attribute."""
    return (TEMPLATES / "report.css").read_text(encoding="utf-8")


@lru_cache(maxsize=4)
def environment(words: Wording, more_templates: Path | None = None) -> "Environment":
    """The templates, in one language. Templates in `more_templates` may import the macros of these."""
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    jinja = Environment(
        loader=FileSystemLoader([folder for folder in (more_templates, TEMPLATES) if folder]),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_printable,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    digest = base64.b64encode(hashlib.sha256(stylesheet().encode()).digest()).decode()
    jinja.globals.update(
        words=words,
        t=words.say,
        word=words.word,
        checklist=Checklist(words),
        by_weight=by_weight,
        arranging=arranging,
        working=working,
        charts=charts,
        drawing=drawing,
        arrangement=arrangement,
        colour=colour,
        GROUND=GROUND,
        stylesheet=stylesheet(),
        stylesheet_hash=f"sha256-{digest}",
    )
    jinja.filters.update(
        points=points, coefficient=numbers.coefficient, pressure=numbers.pressure, minus=numbers.with_minus
    )
    return jinja


def macro(words: Wording, template: str, name: str) -> Callable[..., str]:
    """One part of a page: `macro(words, "flowchart.html", "flowchart")(walk)`."""
    found: Callable[..., str] = getattr(environment(words).get_template(template).module, name)
    return found


def _printable(value: Any) -> Any:
    """The value, safe to print.

    Escaping leaves in the characters that reorder a line or that no file can hold. Markup is already safe.
    """
    return printable(value) if type(value) is str else value
