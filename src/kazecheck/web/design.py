"""What the form shows as it is typed in: the status line, the panel, and which fields are needed."""

from typing import Any, NamedTuple

from kazecheck.api.reviewer import Reviewer
from kazecheck.api.template import Form, written
from kazecheck.engine.facts import names
from kazecheck.record import Coefficient, Load, Record, Source, Sources
from kazecheck.record.design import Design
from kazecheck.reports.drawing.outlines import outline
from kazecheck.submission.checking import check_document
from kazecheck.web import form, loads
from kazecheck.web.desk import render
from kazecheck.web.draft import Draft, Typed, ancestry, box_text, declares_loads, reviewed
from kazecheck.web.field_notes import (
    ADDRESS,
    Note,
    address_notes,
    fault_notes,
    faults_the_building,
    finding_notes,
    former_towns,
    notes_by_path,
)

_TABS = ("loads", "compare", "review")


class Showing(NamedTuple):
    """What the panel is asked for. Only the tab on show is worked out."""

    tab: str = "review"
    """`loads`, `compare` or `review`; any other is the review if the form declares a load, and else the loads."""
    load: int = 0
    """The one being edited, which the review follows."""
    source: str | None = None
    """The designer's choice for the design loads."""


def live(reviewer: Reviewer, typed: Typed, showing: Showing) -> dict[str, Any]:
    """The status line, the panel, the notes by path, and which fields to hide or unfold."""
    words = reviewer.wording
    declared = declares_loads(typed)
    tab = showing.tab if showing.tab in _TABS else "review" if declared else "loads"
    reviewing = declared or tab == "review"
    draft, record, faults = reviewed(reviewer, typed)
    nodes = list(form.walk(typed, reviewer.library))
    labels = {node.path: node.field.label.say(words.language) for node in nodes}
    # A required field that has not been reached yet is asked for in the panel, and is no fault.
    needed = [
        node
        for node in nodes
        if node.kind == "field" and all(field.spec.required for field in node.route) and not node.filled
    ]
    for node in needed:
        faults.pop(node.path.rpartition(".")[0], None)
    found = list(finding_notes(record, draft, nodes)) if record else []
    if not reviewing:
        found = [note for note in found if faults_the_building(note)]
    design, refused = (
        loads.designed(reviewer, draft.document, showing.source) if record and tab != "review" else (None, None)
    )
    awaited = _awaited(design, record) if design and record else set()
    asked = {node.path: labels[node.path] for node in nodes if node.kind == "field" and node.field.fact in awaited}
    speeds, by_address = address_notes(reviewer, draft)
    notes = [*fault_notes(faults, reviewer), *(note for note in found if note.path not in faults)]
    notes += [note for note in by_address if note.kind == "speed" or all(n.path != ADDRESS for n in notes)]
    notes += [Note(path, "undetermined") for path in asked]
    hidden, called_for, hints = _relevance(reviewer, nodes, draft, record, notes)
    reviews = {draft.paths.get(f"loads[{index}]"): load for index, load in enumerate(record.loads if record else ())}

    unread = list(dict.fromkeys(note.path for note in notes if note.kind == "input" and note.message))
    panel = render(words, "panel.html", "jumps", labels, unread, [note for note in found if note.finding])
    if record is None:
        panel += render(words, "panel.html", "start", needed, labels)
    elif design is None:
        load = reviews.get(f"loads[{showing.load}]") or next(iter(reviews.values()), None)
        walk, sketch = load or reviewer.sources(draft.document), outline(record.geometry, "across")
        panel += render(words, "panel.html", "review", record, load, walk, _source(walk), sketch, speeds, unread)
    elif tab == "compare":
        panel += loads.comparison_panel(reviewer, design)
    else:
        panel += loads.loads_html(reviewer, design, showing.source, refused, asked)
    if design and not reviewing and not faults:
        status = loads.status_html(reviewer, design, sum(note.kind == "error" for note in found))
    else:
        status = render(words, "panel.html", "status", record, faults)
    return {
        "tab": tab,
        "status": status,
        "panel": panel,
        "ready": bool(design and not faults and (design.loads or not asked)),
        "adoptable": bool(design and not faults and design.loads),
        "notes": notes_by_path(reviewer, [*notes, *hints], former_towns(reviewer, typed, draft)),
        "hidden": hidden,
        "open": called_for,
        "rows": {path: _rows(each, reviewer) for path, each in reviews.items()} if reviewing else {},
    }


def _awaited(design: Design, record: Record) -> set[str]:
    """The facts that would give a load that is missing, or let a claimed reduction be taken."""
    claims = [each for each in record.findings if each.location and ".reduction" in (each.location.field or "")]
    return {
        *(fact for each in design.missing for fact in each.fields),
        *(fact for each in claims if each.outcome == "undetermined" for fact in each.missing),
    } - {names.REDUCTION_FACTOR.name}  # the design works it out


def _relevance(
    reviewer: Reviewer, nodes: list[form.Node], draft: Draft, record: Record | None, notes: list[Note]
) -> tuple[list[str], list[str], list[Note]]:
    """The paths to hide, the blocks to unfold, and a hint for each filled field that is not needed."""
    hidden, called_for, hints = [], [], []
    noted = {each for note in notes for each in ancestry(note.path)}
    for node, part in form.conditional(nodes, draft, reviewer.library):
        relevant = part.relevant if record else None
        if record and part.called_for and node.kind == "block":
            called_for.append(node.path)
        elif relevant is False and node.filled:
            hint = (
                "この条件では使わない項目です。不要なら空欄にしてください。",
                "Not needed here. Clear it, unless you mean it.",
            )
            hints.append(Note(node.path, "hint", reviewer.wording.say(*hint)))
        elif (relevant is False or record is None) and not node.filled and node.path not in noted:
            hidden.append(node.path)
    return hidden, called_for, hints


def saved(reviewer: Reviewer, typed: Typed, kind: Form) -> bytes:
    """The form as a file. Coefficients may still be blank, but nothing typed is left out: a fault stops the saving."""
    document = Draft(typed, reviewer.library).document
    return written(reviewer, check_document(document, reviewer.library, draft=True).document, kind)


def _source(walk: Sources) -> Source | None:
    """The one that the load names; or, while it names none, the first recommended one that has numbers."""
    named = walk.source if isinstance(walk, Load) else None
    sources = [each for name in ([named] if named else walk.recommended) for each in walk.sources if each.id == name]
    return max(sources, key=lambda each: bool(each.coefficients), default=None)


def _rows(load: Load, reviewer: Reviewer) -> dict[str, Any]:
    """The source's directions, cases and zones, but never a value: those are what is reviewed."""
    source, fields = _source(load), reviewer.library.fields
    cells: list[Coefficient] = load.required or (source.coefficients if source else [])
    rows = [
        {
            name: box_text(fields[f"coefficient.{name}"], getattr(cell, name) or "", reviewer.wording)
            for name in ("direction", "case", "zone")
        }
        for cell in cells
    ]
    return {"source": source and source.id, "rows": rows}
