"""A submission to fill in, and any submission written in another form."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any, Literal

from kazecheck.api.reviewer import Reviewer
from kazecheck.base.errors import InputError, Place, Problem, raise_any, refusal
from kazecheck.base.language import Text
from kazecheck.engine.flowchart.recording import advice_on_sources
from kazecheck.record import Source, Sources
from kazecheck.reports.submission_xlsx import submission_workbook
from kazecheck.reports.submission_yaml import submission_yaml
from kazecheck.submission.model import FORMAT
from kazecheck.submission.reading import read_file

Form = Literal["xlsx", "yaml"]
_MEMBER = "load.member"


def document_of(reviewer: Reviewer, given: Mapping[str, Any]) -> dict[str, Any]:
    """The `given` facts (`structure.span`) in their blocks. Raises InputError for each that cannot be read."""
    document: dict[str, Any] = {"format": FORMAT}
    problems: list[Problem] = []
    for fact, value in given.items():
        block, _, name = fact.partition(".")
        try:
            for each in value if isinstance(value, list) else [value]:
                reviewer.library.fields[fact].read(each)
        except InputError as error:
            problems += error.at(Place(), fact)
        document.setdefault(block, {})[name] = value
    with reviewer.speaking():
        raise_any(problems)
    return document


def template(reviewer: Reviewer, given: Mapping[str, Any]) -> tuple[dict[str, Any], Sources | None]:
    """A document with the `given` facts (`structure.span`), and the walk by which its source was chosen.

    The directions, zones and cases of the source, by default the recommended one, are laid out, but never a value.
    """
    library = reviewer.library
    document = document_of(reviewer, given)
    load = document.pop("load", {})
    if "source" in load:
        load["source"] = library.fields["load.source"].read(load["source"])
    required = [name for name, field in library.fields["structure"].fields.items() if field.spec.required]
    walk = None
    if all(name in document.get("structure", {}) for name in required):
        walk = reviewer.sources(document, load.setdefault("member", library.fields[_MEMBER].default))
        with reviewer.speaking():
            load |= _laid_out(_source(walk, load.get("source")))
    if load:
        member = reviewer.wording.word("member", reviewer.member(load.get("member", library.fields[_MEMBER].default)))
        document["loads"] = [{"name": member, **load}]
    return document, walk


def _source(walk: Sources, chosen: str | None) -> Source | None:
    """The chosen source, or else the recommended one that has numbers. None for one that is no pack, such as a test."""
    sources = [
        source for name in ([chosen] if chosen else walk.recommended) for source in walk.sources if source.id == name
    ]
    source = max(sources, key=lambda each: bool(each.coefficients), default=None)
    if source and source.status == "not-applicable":
        why = " ".join(source.reasons)
        raise refusal(
            f"「{source.name}」は、この構造物に適用できません。{why}",
            f"{source.name} does not apply to this structure. {why}",
            advice_on_sources(each.id for each in walk.sources if each.status in ("admissible", "no-data")),
        )
    return source


def _laid_out(source: Source | None) -> dict[str, Any]:
    if source is None:
        return {}
    rows = [
        {"direction": each.direction, **({"case": each.case} if each.case else {}), "zone": each.zone, "value": None}
        for each in source.coefficients
    ]
    return {"source": source.id, "coefficients": rows}


def existing(reviewer: Reviewer, path: Path) -> dict[str, Any]:
    """The document of a file's only submission, which may be half filled in."""
    with reviewer.speaking():
        first, *others = read_file(path, reviewer.library, draft=True)
        if others:
            count = len(others) + 1
            remedy = Text("1 件だけのファイルを指定してください。", "Give a file that holds just one.")
            message = f"{count} 件の計算書が入っています。", f"This file holds {count} submissions."
            raise refusal(*message, remedy, Place(str(path)))
    return first.document


def written(reviewer: Reviewer, document: Mapping[str, Any], form: Form) -> bytes:
    if form == "xlsx":
        return submission_workbook(document, reviewer.wording)
    return submission_yaml(document, reviewer.wording).encode(errors="replace")
