"""Building the library from rules/, codes/ and a firm's own folders."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from graphlib import CycleError, TopologicalSorter
from operator import itemgetter
from pathlib import Path
from typing import get_args

from kazecheck.base import resources
from kazecheck.base.documents import Map, locate
from kazecheck.base.errors import InputError, Place, Problem, raise_any, refusal
from kazecheck.base.files import read_bytes
from kazecheck.base.language import Text
from kazecheck.expressions import BOOL, Evaluator, Expression, Scope, Value, lacking
from kazecheck.packs.agreement import check_agreement, check_vocabularies
from kazecheck.packs.editions import revised
from kazecheck.packs.fields import Field, Vocabulary
from kazecheck.packs.folders import Folder, digest, fill, pack_folders, read_folder
from kazecheck.packs.library import Library
from kazecheck.packs.namespace import Formula, Namespace, Step
from kazecheck.packs.pack import Pack, compile_pack
from kazecheck.packs.pack_spec import FillSpec, PackSpec
from kazecheck.packs.provisions import CELL_VARIABLES
from kazecheck.packs.routines import ROUTINES
from kazecheck.packs.rule_spec import (
    FactsSpec,
    FieldSpec,
    FieldsSpec,
    FlowchartSpec,
    ReviewSpec,
    RuleSpec,
    SlipsSpec,
    WordsSpec,
)
from kazecheck.packs.rules import Rule, compile_range, compile_rule, compile_slip
from kazecheck.packs.shared import Level, Shared
from kazecheck.packs.validation import Checker, parse_mapping, require_known, validate
from kazecheck.units import read_quantity, unit

_LOAD_BLOCK = "loads"
DOCUMENT_WORDS = "documents.yaml"
"""Among our rules or a firm's. It is no rule, and is parsed only when a designer's own document is read."""


def load_library(shared: Shared, pack_roots: Sequence[Path] = (), rule_roots: Sequence[Path] = ()) -> Library:
    """The shipped packs and rules, with the packs under `pack_roots` and the rule files under `rule_roots`."""
    root = resources.RULES
    files = {path: read_bytes(path) for path in sorted(root.rglob("*")) if path.suffix in (".yaml", ".csv")}
    top = set(root.glob("*.yaml")) - {root / DOCUMENT_WORDS}
    documents = {path.stem: parse_mapping(data, path) for path, data in files.items() if path in top}
    library = _vocabulary_and_facts(shared, documents)
    library.hashes["rules"] = digest((path.relative_to(root).as_posix(), data) for path, data in files.items())
    fills = _read_packs(library, [folder for each in (resources.CODES, *pack_roots) for folder in pack_folders(each)])
    _compile_packs(library, fills)
    _review_facts(library, documents)
    check_agreement(library, documents)
    shipped = [parse_mapping(data, path) for path, data in files.items() if path.parent != root]
    _load_rules(library, shipped + _firm_rules(library, rule_roots), documents["slips"])
    return library


def _vocabulary_and_facts(shared: Shared, documents: Mapping[str, Map]) -> Library:
    wording = validate(WordsSpec, documents["words"])
    words = {name: Vocabulary(each, wording.affixes.get(name)) for name, each in wording.words.items()}
    blocks = validate(FieldsSpec, documents["fields"]).fields
    submission = Field("submission", FieldSpec(ja="計算書", en="submission", fields=blocks), words)
    facts = validate(FactsSpec, documents["facts"])
    check_vocabularies(shared, documents["words"])

    def namespace(level: Level, parent: Namespace | None) -> Namespace:
        names = Namespace(parent, shared.types(level, words))
        names.definitions.update(shared.definitions(level))
        return names

    structure = namespace("structure", None)
    structure.callees.update(ROUTINES)
    load = Namespace(structure)
    review = namespace("review", load)
    for block in submission.fields.values():
        for each in block.walk():
            if not each.fields:
                names = load if block.name == _LOAD_BLOCK else structure
                names.types[each.fact], names.definitions[each.fact] = each.type, _when_absent(each)
                for end in each.ends:
                    names.types[end.fact], names.definitions[end.fact] = end.type, itemgetter(each.fact)
                if block.name == "structure" and each.name not in facts.structure:
                    names.types[each.name], names.definitions[each.name] = each.type, itemgetter(each.fact)
    checker = Checker(documents["facts"])
    structure.define({"structure": facts.structure}, checker)
    load.define({"load": facts.load}, checker)
    structure.reserved.update(facts.geometry, ("terrain", "design_speed", "load_class"))
    library = Library(
        shared,
        words,
        submission,
        {each.fact: each for field in submission.walk() for each in (field, *field.ends)},
        facts,
        validate(FlowchartSpec, documents["flowchart"]),
        validate(ReviewSpec, documents["review"]),
        structure,
        load,
        review,
        namespace("coverage", review),
        namespace("submission", structure),
        Namespace(review),
    )
    for section in ("hand_rounding", "round_figures"):
        for name, steps in getattr(facts, section).items():
            with checker.at(section, name):
                getattr(library, section)[unit(name).dimension] = [read_quantity(step, unit(name)) for step in steps]
    checker.finish()
    return library


def _when_absent(field: Field) -> Evaluator:
    """A field that was left out is unknown, unless it has a default."""
    value: Value = (
        {} if field.spec.type == "factors" else lacking(field.fact) if field.default is None else field.default
    )
    if field.spec.assumes is None:
        return lambda scope: value
    formula = Formula(field.fact, field.type, None, field.label, None, None, field.spec.assumes)

    def assume(scope: Scope) -> Value:
        if scope.trace is not None:
            scope.trace[formula] = Step(formula, scope, value)
        return value

    return assume


def _read_packs(library: Library, paths: Iterable[Path]) -> list[tuple[FillSpec, Folder]]:
    """Returns those that only fill in another's tables."""
    problems: list[Problem] = []
    fills: list[tuple[FillSpec, Folder]] = []
    for path in {path.resolve(): path for path in paths}.values():
        try:
            folder = read_folder(path)
            name = str(folder.document.get("id"))
            if name in library.hashes or name in library.words["source"].labels:
                raise _taken(name, folder.document.places.get("id", folder.document.place))
            library.hashes[name] = folder.sha256
            if path.resolve().parent != resources.CODES:
                library.added.add(name)
            if "fills" in folder.document:
                fills.append((validate(FillSpec, folder.document), folder))
            else:
                library.folders[name] = folder
        except InputError as error:
            problems += error.problems
    raise_any(problems)
    return fills


def _compile_packs(library: Library, fills: list[tuple[FillSpec, Folder]]) -> None:
    problems: list[Problem] = []
    families = _complete_editions(library.folders)
    filled: dict[str, dict[str, str]] = {name: {} for name in library.folders}
    for spec, folder in fills:
        checker = Checker(folder.document)
        with checker.at("fills"):
            require_known([spec.fills], library.folders)
            filled[spec.fills] |= dict.fromkeys(fill(library.folders[spec.fills], folder), spec.id)
        checker.finish()
    specs = {}
    for name, folder in library.folders.items():
        try:
            specs[name] = validate(PackSpec, folder.document)
        except InputError as error:
            problems += error.problems
    raise_any(problems)
    for name in library.added & specs.keys():
        # In the law's own tier, a firm's lower numbers would be taken in place of the law's.
        if specs[name].tier == library.flowchart.binding_tier:
            specs[name] = specs[name].model_copy(update={"tier": library.flowchart.binding_tier + 1})
    order = sorted(specs, key=lambda name: (specs[name].tier or 99, name))
    for each in (specs[name] for name in order):
        for vocabulary, member in (("source", each.tier is not None), ("method", each.method is not None)):
            if member:
                library.words[vocabulary].add(each.id, each.name, each.aliases, families[each.id])
    uses = {name: [*spec.uses.values(), *filter(None, [spec.revises])] for name, spec in specs.items()}
    for name in _in_order(uses, lambda name: locate(library.folders[name].document, ["uses"])):
        _add_pack(library, specs[name], filled[name])
    library.packs = {name: library.packs[name] for name in order}
    library.sources = [pack for pack in library.packs.values() if pack.spec.tier is not None]


def _complete_editions(folders: Mapping[str, Folder]) -> dict[str, str]:
    """Returns the first edition of each pack, having given every later one all that it inherits."""
    earlier = {name: str(each.document["revises"]) for name, each in folders.items() if each.document.get("revises")}
    families = {name: name for name in folders}
    needs = {name: [other] for name, other in earlier.items()}
    for name in _in_order(needs, lambda name: folders[name].document.places["revises"]):
        checker = Checker(folders[name].document)
        with checker.at("revises"):
            require_known([earlier[name]], folders)
        checker.finish()
        folders[name].document = revised(folders[earlier[name]].document, folders[name].document)
        families[name] = families[earlier[name]]
    return families


def _in_order(needs: Mapping[str, Iterable[str]], places: Callable[[str], Place]) -> list[str]:
    try:
        return [name for name in TopologicalSorter(needs).static_order() if name in needs]
    except CycleError as error:
        chain = " → ".join(error.args[1])
        remedy = Text("どちらかの参照をなくしてください。", "Remove one of the references.")
        raise refusal(
            f"参照が循環しています: {chain}", f"These form a cycle: {chain}.", remedy, places(error.args[1][0])
        ) from None


def _add_pack(library: Library, spec: PackSpec, filled_by: dict[str, str]) -> None:
    folder = library.folders[spec.id]
    checker = Checker(folder.document)
    pack = Pack(spec, Namespace(library.load_names, CELL_VARIABLES), folder.sha256, filled_by)
    pack.earlier = library.packs.get(spec.revises or "")
    _use(library, pack.names, spec.uses, checker)
    with checker.at("tier"):
        require_known([str(spec.tier)] if spec.tier is not None else [], [str(n) for n in library.flowchart.tiers])
    compile_pack(pack, library.words, library.fields["test"], checker)
    checker.finish()
    library.packs[spec.id] = pack


def _use(library: Library, names: Namespace, uses: Mapping[str, str], checker: Checker) -> None:
    for alias, pack in uses.items():
        with checker.at("uses", alias):
            require_known([pack], library.packs)
            names.use(alias, library.packs[pack].names)
    checker.finish()


def _review_facts(library: Library, documents: Mapping[str, Map]) -> None:
    checker = Checker(documents["facts"])
    _use(library, library.review_names, library.facts.uses, checker)
    library.review_names.define({"review": library.facts.review}, checker)
    library.coverage_names.define({"coverage": library.facts.coverage}, checker)
    for name, spec in library.facts.ranges.items():
        with checker.at("ranges", name):
            library.ranges.append(compile_range(spec, library.review_names))
    with checker.at("methods"):
        require_known(library.facts.methods.values(), library.words["method"].labels)
    checker.finish()
    checker = Checker(documents["flowchart"])
    for index, preference in enumerate(library.flowchart.preferences):
        with checker.at("preferences", index):
            require_known([preference.source], library.packs)
            library.preferences.append(Expression(preference.when, library.load_names, BOOL))
    for index, borrowing in enumerate(library.flowchart.borrowings):
        with checker.at("borrowings", index):
            require_known([*borrowing.shapes, *borrowing.taken_as], library.words["shape"].labels)
            library.borrowings.append(Expression(borrowing.when, library.load_names, BOOL))
    for key in ("plainest_roof", "plainest_screen"):
        with checker.at(key):
            require_known([getattr(library.flowchart, key)], library.words["shape"].labels)
    checker.finish()


def _firm_rules(library: Library, roots: Sequence[Path]) -> list[Map]:
    documents = []
    for root in roots:
        paths = sorted(path for path in root.rglob("*") if path.suffix in (".yaml", ".yml")) or [root]
        for path in paths:
            data = read_bytes(path)
            if path.name == DOCUMENT_WORDS:
                continue
            documents.append(parse_mapping(data, path))
            library.hashes[f"rules/{documents[-1].get('id')}"] = digest([("rule", data)])
    return documents


def _load_rules(library: Library, documents: list[Map], slips_document: Map) -> None:
    specs: dict[str, tuple[RuleSpec, Map]] = {}
    for document in documents:
        spec = validate(RuleSpec, document)
        if spec.id in specs:
            raise _taken(spec.id, document.places["id"])
        specs[spec.id] = spec, document
    slips = validate(SlipsSpec, slips_document)
    groups = {name: group for group, each in library.review.groups.items() for name in each.rules}
    provided = {level: library.shared.types(level, library.words) for level in get_args(Level)}
    for name in {**groups, **specs}:
        spec, document = specs[name]
        checker = Checker(document)
        parent = {"load": library.coverage_names, "submission": library.submission_names}.get(
            spec.scope, library.structure_names
        )
        own = provided["waiver"] if spec.scope == "waiver" else provided["rule"] if spec.required else {}
        rule = Rule(spec, Namespace(parent, own), group=groups.get(name))
        rule.names.definitions.update(library.shared.definitions("rule") if spec.required else {})
        _use(library, rule.names, spec.uses, checker)
        compile_rule(rule, provided[spec.each] if spec.each else {}, checker)
        with checker.at("covered_by"):
            require_known(spec.covered_by, specs)
        with checker.at("checks"):
            require_known(filter(None, (check.cause for check in spec.checks)), slips.slips)
        checker.finish()
        library.rules[name] = rule
        library.words["rule"].add(name, spec.title, [])
    _in_order(
        {name: spec.covered_by for name, (spec, _) in specs.items()}, lambda name: specs[name][1].places["covered_by"]
    )
    checker = Checker(slips_document)
    _use(library, library.slip_names, slips.uses, checker)
    for name, slip in slips.slips.items():
        with checker.at("slips", name):
            require_known(slip.explains, specs)
            library.slips[name] = compile_slip(name, slip, library.slip_names)
    checker.finish()


def _taken(name: str, place: Place) -> InputError:
    remedy = Text(
        "別の id にしてください。no-data の表を補うパックは fills で対象を示します。",
        "Choose another id. A pack that supplies another's no-data tables names it in `fills`.",
    )
    return refusal(f"id「{name}」は使用済みです。", f"The id '{name}' is already in use.", remedy, place)
