"""From a document's lines to a draft submission, with the reading behind each of its values."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from kazecheck.base import limits
from kazecheck.base.documents import over_limit
from kazecheck.base.errors import InputError, Place
from kazecheck.base.language import Text
from kazecheck.documents import refusals
from kazecheck.documents.loads import Load, read_loads
from kazecheck.documents.loads.sources import PagesMatching, SourceReader
from kazecheck.documents.particulars import Particulars
from kazecheck.documents.passages import Passage, passages_of
from kazecheck.documents.placed import Line
from kazecheck.documents.proportions import doubt_contradictions
from kazecheck.documents.readings import Readings, choose
from kazecheck.documents.scan_doubts import doubt_scanned
from kazecheck.documents.statements import Rank, Statement, statements_in
from kazecheck.documents.vocabulary import Lexicon, pattern_of
from kazecheck.packs.library import Library
from kazecheck.submission.model import FORMAT

_WANTED = (
    "site.location",
    "site.terrain",
    "structure.shape",
    "structure.enclosure",
    "structure.span",
    "structure.length",
    "structure.eave_height",
)
_WANTED_OF_A_LOAD = ("wind.speed", "wind.velocity_pressure")
_HEIGHTS = ("structure.slope", "structure.rise", "structure.top_height")


@dataclass(slots=True)
class Draft:
    readings: Readings
    """By the field's whole path: `loads.0.coefficients.2.value`."""
    missing: list[str]
    """The paths of what a review usually needs, and the document does not state."""

    @property
    def submission(self) -> dict[str, Any]:
        return {"format": FORMAT} | nested({path: reading.typed for path, reading in self.readings.items()})


def nested(values: Mapping[str, object]) -> dict[str, Any]:
    """The blocks and lists that values make, from paths such as `loads.0.wind.speed`."""
    root: dict[str, Any] = {}
    for path, value in values.items():
        *steps, last = path.split(".")
        node = root
        for step in steps:
            node = node.setdefault(step, {})
        node[last] = value

    def listed(node: Any) -> Any:
        if not isinstance(node, dict):
            return node
        if node and all(map(str.isdecimal, node)):
            return [listed(node[key]) for key in sorted(node, key=int)]
        return {key: listed(each) for key, each in node.items()}

    return {key: listed(each) for key, each in root.items()}


def draft_from(
    lines: Sequence[Line],
    lexicon: Lexicon,
    library: Library,
    place: Place,
    other_pages: PagesMatching = lambda pattern: (),
) -> Draft | None:
    """The draft; None if the lines hold no wind calculation. One by another method is refused."""
    passages = passages_of(lines, lexicon)
    statements = statements_in(passages, lexicon)
    _refuse_other_methods(passages, statements, lexicon, place)
    if sum(lexicon.quantities[each.quantity].of == "row" for each in statements) > limits.DOCUMENT_ROWS:
        raise over_limit(Text("風力係数と風圧力の数", "coefficients and pressures"), limits.DOCUMENT_ROWS, place)
    general = Particulars(passages, lexicon, library).read() | _dimensions(statements, lexicon)
    loads = read_loads(statements, passages, general, SourceReader(passages, other_pages, lexicon, library), lexicon)
    if not any(
        "wind.velocity_pressure" in load.readings or any("pressure" in row for row in load.rows) for load in loads
    ):
        return None
    _tidy_heights(general, loads)
    doubt_contradictions(general)
    doubt_scanned(general, loads, passages, lexicon, library)
    readings = dict(sorted(_admissible(general, "", library), key=lambda item: library.field_order.get(item[0], 0)))
    missing = [path for path in _WANTED if path not in readings]
    if not readings.keys() & set(_HEIGHTS) and not (
        "structure.shape" in readings and readings["structure.shape"].value == "flat"
    ):
        missing.append(_HEIGHTS[-1])
    for number, load in enumerate(loads):
        own = dict(
            sorted(
                _admissible(load.readings, "load.", library),
                key=lambda item: item[0] == "source" or -(item[0] == "member"),
            )
        )
        for index, row in enumerate(load.rows):
            own |= {f"coefficients.{index}.{name}": each for name, each in row.items()}
        readings |= {f"loads.{number}.{path}": each for path, each in own.items()}
        missing += [f"loads.{number}.{path}" for path in _WANTED_OF_A_LOAD if path not in own]
        missing += [] if load.rows else [f"loads.{number}.coefficients"]
    return Draft(readings, missing)


def _dimensions(statements: Sequence[Statement], lexicon: Lexicon) -> Readings:
    found = {}
    for name, spec in lexicon.quantities.items():
        own = [each for each in statements if each.quantity == name and not _is_an_option(each, statements)]
        # The chapters on snow and earthquakes have heights and slopes of their own.
        own = [each for each in own if each.passage.topic not in ("other-load", "member")] or own
        outside = [each for each in own if each.passage.topic != "wind"]
        if name == "top_height" and outside:
            own = [each for each in own if each in outside or not any(token.text == "H" for token in each.mention.head)]
        if outside and all(each.rank < Rank.NAMED for each in own):
            own = outside
        if spec.of == "structure" and spec.field and (reading := choose(own, Rank.NAMED)):
            found[spec.field] = reading
    return found


def _is_an_option(statement: Statement, statements: Sequence[Statement]) -> bool:
    """Whether it labels a row of a table of coefficients, as a slope does, and so is not the structure's."""
    return statement.quantity == "slope" and any(
        each.passage is statement.passage and each.quantity == "coefficient" for each in statements
    )


def _tidy_heights(general: Readings, loads: Sequence[Load]) -> None:
    """A building's height that is given only as the H of the formulas may as well be the mean height."""
    top, eave = general.get("structure.top_height"), general.get("structure.eave_height")
    if (
        top
        and any(each.quote == top.quote for load in loads for each in load.readings.values())
        and not (eave and eave.value == top.value)
    ):
        del general["structure.top_height"]


def _admissible(readings: Readings, prefix: str, library: Library) -> Iterator[tuple[str, Any]]:
    """Those that their fields can hold, and any source: an edition that we lack must be refused, not dropped."""
    for path, reading in readings.items():
        field = (
            library.fields.get(path)
            or library.fields.get(prefix + path)
            or library.fields.get(path.removeprefix("wind."))
        )
        with suppress(InputError):
            if field and path != "source":
                field.read(reading.typed)
            yield path, reading


def _refuse_other_methods(
    passages: Sequence[Passage], statements: Sequence[Statement], lexicon: Lexicon, place: Place
) -> None:
    stated = {each.quantity for each in statements if each.rank > Rank.HINTED}
    cites_ours = any(
        token.says(each) for passage in passages for token in passage.tokens for each in lexicon.spec.methods.values()
    )
    if "speed" in stated and (cites_ours or stated & {"Er", "gust_factor"}):
        return
    if any(passage.topic == "wind" for passage in passages):
        for method in lexicon.spec.other_methods.values():
            signs = pattern_of(method.signs)
            if shown := next((each for each in passages if signs.search(each.line.text)), None):
                raise refusals.other_method(place, method.name, shown.line.page)
