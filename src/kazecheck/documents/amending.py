"""A submission from a document's readings and a person's amendments to them."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, TypeVar

from kazecheck.base.documents import Map, Seq
from kazecheck.base.errors import InputError, Place, Problem, raise_any
from kazecheck.base.language import Text
from kazecheck.base.spelling import excerpt
from kazecheck.documents.draft import nested
from kazecheck.packs.fields import Field
from kazecheck.packs.library import Library
from kazecheck.submission.checking import check_document
from kazecheck.submission.factors import split_factors
from kazecheck.submission.model import SCHEMA_KEY, Submission
from kazecheck.submission.origin import Amendment, Origin, ReadValue

_Located = TypeVar("_Located", ReadValue, Amendment)
_ITEM = re.compile(r"(.*?)\.(\d+)(?=\.|$)")
_GIVE_IT = Text(
    "文書から読み取れませんでした。structure: {shape: 切妻, enclosure: 独立上屋} のように書いたファイルを --with で渡してください。",
    "It was not found in the document. Give it in a file with --with, as in structure: {shape: gable, enclosure: free}.",
)


def amendments_in(given: object, readings: Sequence[ReadValue], library: Library, file: str | None) -> list[Amendment]:
    """Those that part of a submission makes. Its list of a load's coefficients takes the place of the one read."""
    problems: list[Problem] = []
    found = list(_flattened(given, library.submission, "", Place(file, 1 if file else None), problems))
    raise_any(problems)
    paths = {each.field for each in found}
    lists = tuple(
        {path.partition(".coefficients.")[0] + ".coefficients." for path in paths if ".coefficients." in path}
    )
    gone = (each.field for each in readings if each.field.startswith(lists) and each.field not in paths)
    return [*found, *(Amendment(field=path, typed=None) for path in gone)]


def _flattened(
    value: object, field: Field, path: str, place: Place, problems: list[Problem], listed: bool = False
) -> Iterator[Amendment]:
    def refuse(message: Text, remedy: Text, at: Place) -> None:
        problems.append(Problem(message, remedy, at, path.rstrip(".") or None))

    if field.spec.type == "factors" and isinstance(value, str) and not listed:
        try:
            value = split_factors(value)
        except InputError as error:
            problems += error.at(place, path.rstrip("."))
            return
    if isinstance(value, Mapping) and field.spec.many and not listed:
        value = [value]
    if isinstance(value, list | tuple) and field.spec.many and not listed:
        for index, item in enumerate(value):
            at = value.places[index] if isinstance(value, Seq) else place
            yield from _flattened(item, field, f"{path}{index}.", at, problems, listed=True)
    elif isinstance(value, Mapping) and (field.fields or (field.spec.type == "factors" and not listed)):
        for key, item in value.items():
            at = value.places[key] if isinstance(value, Map) else place
            if not field.fields:
                yield from _flattened(item, field, f"{path}{key}.", at, problems, listed=True)
            elif name := field.key(str(key)):
                yield from (
                    _flattened(item, field.fields[name], f"{path}{name}.", at, problems) if name != "format" else ()
                )
            elif key != SCHEMA_KEY:
                typed = excerpt(key)
                refuse(
                    Text(f"「{typed}」という項目はここにありません。", f"Unknown key '{typed}'."),
                    field.names.advice(typed),
                    at,
                )
    elif value is None or not str(value).strip():
        return
    elif field.fields or isinstance(value, Mapping | list | tuple):
        remedy = Text("計算書と同じ項目の並びで書いてください。", "Lay it out as a submission is.")
        refuse(Text("ここには書けない形です。", "This cannot stand here."), remedy, place)
    else:
        yield Amendment(field=path[:-1], typed=str(value), file=place.file, line=place.line)


def amended(origin: Origin, amendments: Sequence[Amendment]) -> Origin:
    """The origin with the amendments that change something or settle a doubt, its lists closed up after removals."""
    read = {each.field: each for each in origin.readings}
    made = {}
    for each in amendments:
        was = read.get(each.field)
        if (was and not (was.sure and was.typed == each.typed)) or (not was and each.typed is not None):
            made[each.field] = each.model_copy(update={"was": was and was.typed})
    # A list of values takes the place of a single one: two addresses for one.
    for path in read.keys() & {each.rpartition(".")[0] for each in made}:
        made[path] = Amendment(field=path, typed=None, was=read[path].typed)
    removed = [each for each in made.values() if each.typed is None]
    given = [each for each in made.values() if each.typed is not None]
    readings = [each for each in origin.readings if each.field not in made or made[each.field].typed is not None]
    renamed = _closed_up([each.field for each in readings] + [each.field for each in given])

    def moved(items: Sequence[_Located]) -> list[_Located]:
        return [each.model_copy(update={"field": renamed[each.field]}) for each in items]

    return origin.model_copy(update={"readings": moved(readings), "amendments": [*moved(given), *removed]})


def _closed_up(paths: Sequence[str]) -> dict[str, str]:
    """Each path, with its items numbered without gaps."""
    numbers: dict[str, set[int]] = {}
    for path in paths:
        for match in _ITEM.finditer(path):
            numbers.setdefault(path[: match.end(1)], set()).add(int(match[2]))
    order = {name: sorted(each) for name, each in numbers.items()}

    def renumbered(match: re.Match[str]) -> str:
        return f"{match[1]}.{order[match.string[: match.end(1)]].index(int(match[2]))}"

    return {path: _ITEM.sub(renumbered, path) for path in paths}


def submission_from(origin: Origin, file: str, sha256: str, library: Library, draft: bool = False) -> Submission:
    values: dict[str, Any] = {each.field: each.typed for each in origin.readings}
    values |= {each.field: each.typed for each in origin.amendments if each.typed is not None}
    try:
        submission = check_document({"structure": {}} | nested(values), library, file, draft)
    except InputError as error:
        placed = (each._replace(place=origin.place(each.field or "", file)) for each in error.problems)
        raise InputError(
            *(each._replace(remedy=_GIVE_IT) if each.field == "structure" else each for each in placed)
        ) from None
    submission.sha256 = sha256
    submission.take_origin(origin)
    return submission
