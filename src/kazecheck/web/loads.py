"""The design loads of what is typed in the form, the codes side by side, and the files that follow from them."""

from typing import Any

from kazecheck.api import design as outputs
from kazecheck.api.reviewer import Reviewer
from kazecheck.base.errors import InputError
from kazecheck.record.comparison import Comparison
from kazecheck.record.design import Design
from kazecheck.reports import design_tables
from kazecheck.reports.design_submission import filled_submission
from kazecheck.reports.html import comparison_html, design_html
from kazecheck.web.desk import body_of, render
from kazecheck.web.draft import Draft, Typed, as_typed


def designed(
    reviewer: Reviewer, document: dict[str, Any], source: str | None, spacing: str | None = None
) -> tuple[Design, str | None]:
    """The design, and why `source` was not followed: it may have been chosen for another shape."""
    try:
        return reviewer.design(document, source, spacing), None
    except InputError as error:
        if source is None:
            raise
        return reviewer.design(document, None, spacing), error.problems[0].message.say(reviewer.settings.language)


def compared(reviewer: Reviewer, design: Design) -> Comparison:
    """The frame's sources, on the terrain and the speed that the design took, and with no reduction."""
    document = filled_submission(design, reviewer.wording)
    wind = {} if design.speed is None else {"speed": f"{design.speed:g} m/s"}
    return reviewer.compare(document | {"loads": [{"member": "frame", "wind": wind}]})


def loads_html(
    reviewer: Reviewer, design: Design, source: str | None, refused: str | None, asked: dict[str, str]
) -> str:
    """The panel of design loads. `asked` has the label of each field that the design waits for, by its path."""
    return render(reviewer.wording, "loads.html", "loads", design, design_tables, source, refused, asked)


def comparison_panel(reviewer: Reviewer, design: Design) -> str:
    used = [load.source for load in design.loads if load.member == "frame" and not load.further]
    return render(reviewer.wording, "loads.html", "comparison", compared(reviewer, design), used)


def status_html(reviewer: Reviewer, design: Design, errors: int) -> str:
    return render(reviewer.wording, "loads.html", "status", design, design_tables, errors)


def _of_form(reviewer: Reviewer, typed: Typed, source: str | None, spacing: str | None = None) -> Design:
    """The design of the whole form: a field that cannot be read is refused, and not left out as it is in the panel."""
    return designed(reviewer, Draft(typed, reviewer.library).document, source, spacing)[0]


def adopted(reviewer: Reviewer, typed: Typed, source: str | None) -> Typed:
    """The form with the design's loads in place of its own, and the terrain that they rest on."""
    filled = as_typed(filled_submission(_of_form(reviewer, typed, source), reviewer.wording), reviewer.wording)
    return typed | {"site": typed["site"] | {"terrain": filled["site"]["terrain"]}, "loads": filled["loads"]}


def sheet(reviewer: Reviewer, typed: Typed, source: str | None, spacing: str | None) -> str:
    """The calculation sheet that is downloaded, without the head that the page has already."""
    return body_of(design_html(_of_form(reviewer, typed, source, spacing), reviewer.wording))


def output(reviewer: Reviewer, typed: Typed, source: str | None, spacing: str | None, form: outputs.Form) -> bytes:
    return outputs.written(reviewer, _of_form(reviewer, typed, source, spacing), form)


def comparison_page(reviewer: Reviewer, typed: Typed) -> bytes:
    comparison = compared(reviewer, _of_form(reviewer, typed, None))
    return comparison_html(comparison, reviewer.wording).encode(errors="replace")
