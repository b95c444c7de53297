"""The form, laid out from rules/fields.yaml, and which of its fields the structure needs."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from kazecheck.packs.fields import Field
from kazecheck.packs.library import Library
from kazecheck.reports.submission_cells import unit_text
from kazecheck.reports.submission_outline import Outline, Part
from kazecheck.reports.wording import Wording
from kazecheck.submission.labels import Route, is_table, is_usual
from kazecheck.web.desk import render
from kazecheck.web.draft import Draft, Typed, is_filled, joined

# Folded away until wanted. This is layout alone: any other field, such as a new one, is in plain view.
_SELDOM = {
    "project": "date designer excludes construction use building_area floor_area storeys "
    "service_life temporary_class temporary_basis certified_shed",
    "site": "city_planning_area designated_terrain large_neighbour on_slope u0 u500",
    "load": "similar_to justification internal_source",
    "coefficient": "height external internal",
}


class Node(NamedTuple):
    """A field, a block, a list or one item of a list, at its place in the form."""

    route: Route
    path: str
    value: Any

    @property
    def field(self) -> Field:
        return self.route[-1]

    @property
    def kind(self) -> str:
        if isinstance(self.value, list):
            # Sentences, such as a waiver's reason, need more room than a column gives.
            numeric = any(each.unit for each in self.field.fields.values())
            return "table" if is_table(self.field) and numeric else "list"
        return "block" if self.field.fields else "field"

    @property
    def filled(self) -> bool:
        return is_filled(self.value)

    @property
    def usual(self) -> bool:
        if self.field.fields:
            return is_usual(self.route)
        return self.field.name not in _SELDOM.get(self.route[-2].fact, "").split()

    @property
    def inside(self) -> list["Node"]:
        if isinstance(self.value, list):
            return [Node(self.route, f"{self.path}[{index}]", each) for index, each in enumerate(self.value)]
        return _nodes(self.route, self.field, self.path, self.value) if self.field.fields else []

    @property
    def columns(self) -> list["Node"]:
        """A table's, each with the values of all its rows."""
        values = {name: {str(i): row[name] for i, row in enumerate(self.value)} for name in self.field.fields}
        return _nodes(self.route, self.field, self.path, values)

    @property
    def groups(self) -> list[tuple[bool, list["Node"]]]:
        """A block's contents in order, its seldom used fields gathered (True) where the last of them stood."""
        inside = self.inside
        seldom = [node for node in inside if node.kind == "field" and not node.usual]
        return [
            (True, seldom) if seldom and node is seldom[-1] else (False, [node])
            for node in inside
            if not any(node is each for each in seldom[:-1])
        ]


def _nodes(route: Route, block: Field, path: str, form: Typed) -> list[Node]:
    return [Node((*route, block.fields[name]), joined(path, name), value) for name, value in form.items()]


def walk(form: Typed, library: Library) -> Iterator[Node]:
    def below(nodes: list[Node]) -> Iterator[Node]:
        for node in nodes:
            yield node
            yield from below(node.inside)

    return below(_nodes((), library.submission, "", form))


def html(form: Typed, words: Wording) -> str:
    """The form without its values, which the browser fills in: it may have newer ones by the time this arrives."""
    nodes = _nodes((), words.library.submission, "", form)
    suggested = [field for field in words.library.submission.walk() if field.choices and field.spec.open]
    return render(words, "form.html", "form", nodes, suggested, lambda field: unit_text(field, words.language))


def conditional(nodes: list[Node], draft: Draft, library: Library) -> Iterator[tuple[Node, Part]]:
    """Each field or block that has a condition, and what that comes to. A load's is judged for that load alone."""
    document = draft.document
    loads = {draft.paths[f"loads[{index}]"]: load for index, load in enumerate(document.get("loads", ()))}
    outlines = {"": Outline(document, library)}
    for node in nodes:
        if node.field.spec.relevant and not node.path.endswith("]"):
            top = node.path.partition(".")[0]
            key = top if top.startswith("loads[") else ""
            if key not in outlines:
                outlines[key] = Outline(document | {"loads": [loads.get(key, {})]}, library)
            yield node, outlines[key].part(node.route, True)
