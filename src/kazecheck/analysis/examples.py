"""Running a pack's own examples, and seeing what of the pack they reach."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from kazecheck.analysis.soundness import faults, level_faults
from kazecheck.base.documents import Map, locate
from kazecheck.base.errors import Place, Problem, in_order, refusal
from kazecheck.base.files import read_bytes
from kazecheck.base.language import Text
from kazecheck.engine.chaining.direct import DirectChainer
from kazecheck.engine.declared.interpretation import interpret
from kazecheck.engine.declared.load import DeclaredLoad
from kazecheck.engine.facts.context import Context
from kazecheck.engine.flowchart.walk import evaluate_standalone
from kazecheck.expressions import Expression, Scope, Value, known, show_value
from kazecheck.packs.folders import merge
from kazecheck.packs.library import Library
from kazecheck.packs.pack import Pack
from kazecheck.packs.pack_spec import ExampleSpec, ExamplesSpec
from kazecheck.packs.tables import TableReading
from kazecheck.packs.validation import Checker, parse_mapping, validate
from kazecheck.record import Options
from kazecheck.submission.checking import check_document
from kazecheck.units import NUMBER, read_quantity, unit

_UNKNOWN = "unknown"
_LAST_DIGIT = re.compile(r"\s*[-+]?\d*(?:\.(\d*))?(.*)")


@dataclass
class ExampleResult:
    name: str
    place: Place
    failures: list[str]


@dataclass
class PackResult:
    pack: str
    examples: list[ExampleResult] = field(default_factory=list)
    tables: dict[str, bool] = field(default_factory=dict)
    """Whether any example read each table."""
    conditions: dict[str, set[bool]] = field(default_factory=dict)
    """The truths that each condition was seen to take."""
    faults: list[Problem] = field(default_factory=list)
    """What is wrong with the pack itself, whatever its examples come to."""
    untested: list[Problem] = field(default_factory=list)
    """What no example tries at all."""

    @property
    def passed(self) -> bool:
        return not (self.faults or self.untested or any(example.failures for example in self.examples))

    @property
    def covered(self) -> bool:
        return all(self.tables.values()) and all(len(seen) == 2 for seen in self.conditions.values())


def run_examples(pack: Pack, library: Library, options: Options) -> PackResult:
    """Raises InputError for an example that cannot be read."""
    folder = library.folders[pack.id]
    document = Map(folder.document.place)
    for path in folder.unread:
        merge(document, parse_mapping(read_bytes(path), path))
    merge(document, folder.document, ["examples"])
    # What an edition inherits is tested by the earlier edition's examples.
    result = PackResult(pack.id, tables={name: False for name in pack.tables if not _has_same_cells(pack, name)})
    inherited = _conditions(pack.earlier) if pack.earlier else []
    result.conditions = {each: set() for each in _conditions(pack) if each not in inherited}
    checker = Checker(document)
    result.faults += faults(pack, library)
    tries_pressure = pack.method is None or _has_same_method(pack)
    for index, example in enumerate(validate(ExamplesSpec, document).examples):
        with checker.at("examples", index):
            if not (example.status or example.values or example.coefficients):
                remedy = Text(
                    "status、values、coefficients のいずれかを書いてください。", "Give status, values or coefficients."
                )
                raise refusal("この例題は何も確かめていません。", "This example checks nothing.", remedy)
            load = _load(document["examples"][index]["given"], pack, library, options)
            failures = list(_failures(example, load, pack, result))
            if load.method.pack is pack:
                result.faults += level_faults(load)
                tries_pressure |= _tries_pressure(example, load)
            name = example.name.say(options.language)
            result.examples.append(ExampleResult(name, locate(document, ("examples", index)), failures))
    checker.finish()
    result.faults = in_order(result.faults)
    result.untested = list(_untested(pack, library, result, tries_pressure))
    return result


def _has_same_method(pack: Pack) -> bool:
    """Whether an edition leaves the earlier one's formulas as they are, which that one's examples test."""
    earlier = pack.earlier.spec if pack.earlier else None
    return earlier is not None and earlier.method is not None and earlier.formulas == pack.spec.formulas


def _tries_pressure(example: ExampleSpec, load: DeclaredLoad) -> bool:
    """Whether the example expects a value of the method's q, as it is printed or with its last factors."""
    method = load.method
    read = (method.pack.names.reads(Expression(text, method.pack.names)) for text in example.values)
    return any(each & {method.symbols["pressure"], method.definition.spec.printed_pressure} for each in read)


def _untested(pack: Pack, library: Library, result: PackResult, tries_pressure: bool) -> Iterator[Problem]:
    folder = library.folders[pack.id]
    remedy = Text(
        "examples に、原典の計算例か手計算による期待値を書いてください。",
        "Under `examples`, give values that the publication prints or that you have worked out by hand.",
    )
    # A pack that fills another in adds its examples to that one's.
    own = [Path(each.place.file or "").parent == folder.path for each in result.examples]
    if not own:
        yield Problem(Text("例題がありません。", "It has no examples."), remedy, folder.document.place)
    elif pack.filled_by and all(own):
        filling = ", ".join(dict.fromkeys(pack.filled_by.values()))
        yield Problem(Text(f"{filling} に例題がありません。", f"{filling} has no examples."), remedy)
    elif not tries_pressure:
        message = Text("速度圧を確かめる例題がありません。", "No example checks the method's pressure.")
        yield Problem(message, remedy, locate(folder.document, ["method"]))


def _conditions(pack: Pack) -> list[str]:
    return [f"{provision.id}: {each.expression.text}" for provision in pack.provisions for each in provision.conditions]


def _has_same_cells(pack: Pack, table: str) -> bool:
    earlier = pack.earlier.tables.get(table) if pack.earlier else None
    return earlier is not None and earlier.cells == pack.tables[table].cells


def _load(given: Map, pack: Pack, library: Library, options: Options) -> DeclaredLoad:
    document, load = Map(given.place), Map(given.place)
    for key, value in given.items():
        (document if key in library.submission.fields else load).put(key, value, given.places[key])
    if pack.spec.tier is not None:
        load.setdefault("source", pack.id)
    if pack.method is not None and isinstance(wind := load.get("wind") or Map(), Map):
        load["wind"] = own = Map(given.place)
        own.update({"method": pack.id, **wind})
        own.places.update(wind.places)
    load.setdefault("name", "example")
    document["loads"] = [load]
    submission = check_document(document, library, given.place.file)
    return interpret(Context(submission, library, options, DirectChainer()), submission.root.items("loads")[0])


def _failures(example: ExampleSpec, load: DeclaredLoad, pack: Pack, result: PackResult) -> Iterator[str]:
    context, language = load.context, load.context.language
    candidate = evaluate_standalone(context, pack, load.facts)
    scope = load.method.correct_scope if load.method.pack is pack else Scope(pack.names.definitions, load.facts, {})
    cells = candidate.coefficients()
    within = read_quantity(example.within, unit("%")) if example.within else 0.0
    if example.status and candidate.status != example.status:
        yield context.phrase("example", what="status", found=candidate.status, expected=example.status)
    for text, expected in example.values.items():
        expression = Expression(text, pack.names)
        if not _agrees(value := expression.evaluate(scope), expected, expression, within):
            found = show_value(value, expression.type, language, digits=6)
            yield context.phrase("example", what=text, found=found, expected=expected)
    number = Expression("1", pack.names)
    for direction, zones in example.coefficients.items():
        for zone, listed in zones.items():
            values = [cell.value for cell in cells if (cell.direction, cell.zone) == (direction, zone)]
            pairs = zip(values, listed, strict=False)
            if len(values) != len(listed) or not all(_agrees(*pair, number, within) for pair in pairs):
                found = ", ".join(show_value(value, number.type, language, digits=6) for value in values)
                yield context.phrase(
                    "example", what=f"{direction} {zone}", found=f"[{found}]", expected=f"[{', '.join(listed)}]"
                )
    checked = [scope.trace, candidate.scope.trace if example.coefficients else None]
    for entry in (entry for trace in checked for entry in (trace or {}).values()):
        if isinstance(entry, TableReading) and pack.tables.get(entry.table.name) is entry.table:
            result.tables[entry.table.name] = True
    for provision, results, _ in candidate.tested:
        for condition, holds in zip(provision.conditions, results, strict=True):
            if isinstance(holds, bool) and (key := f"{provision.id}: {condition.expression.text}") in result.conditions:
                result.conditions[key].add(holds)


def _agrees(value: Value, expected: str, expression: Expression, within: float) -> bool:
    if not known(value) or expected == _UNKNOWN:
        return not known(value) and expected == _UNKNOWN
    if not isinstance(value, float):
        return str(value).lower() == expected.lower()
    its = expression.type.unit or unit("1")
    wanted = read_quantity(expected, its)
    digits = _LAST_DIGIT.fullmatch(expected)
    places, suffix = (len(digits[1] or ""), digits[2]) if digits else (0, "")
    # A plain number is good to two decimals at least, however few are printed: 0.6 does not stand for 0.64.
    places = max(places, 2) if its.dimension == NUMBER and not suffix else places
    half = read_quantity(f"{0.5 * 10**-places:.12f}{suffix}", its)
    return bool(abs(value - wanted) <= max(half, within * abs(wanted)) * (1 + 1e-9))
