"""The loads that a document calculates: one for each kind of member, with its steps from speed to pressure."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from kazecheck.documents.arithmetic import borne_out
from kazecheck.documents.passages import Passage
from kazecheck.documents.readings import Reading, Readings, choose
from kazecheck.documents.rows import RowReader
from kazecheck.documents.sources import SourceReader
from kazecheck.documents.statements import NUMERALS, Rank, Statement, operands_of
from kazecheck.documents.tokens import labels_of
from kazecheck.documents.vocabulary import Lexicon

_FRAMES = (None, "frame", "cable")
_OF_ONE_LEVEL = ("velocity_pressure", "reduced_pressure", "gust_factor", "E")
"""What a load of peak coefficients does not share with a frame's."""


@dataclass(eq=False, slots=True)
class Load:
    readings: Readings = field(default_factory=dict)
    rows: list[Readings] = field(default_factory=list)
    chosen: dict[str, Statement] = field(default_factory=dict)
    """The statement taken for each step."""


def read_loads(
    statements: Sequence[Statement],
    passages: Sequence[Passage],
    general: Readings,
    sources: SourceReader,
    lexicon: Lexicon,
) -> list[Load]:
    terrain = general["site.terrain"].value if "site.terrain" in general else None
    own = [each for each in statements if lexicon.quantities[each.quantity].of == "row"]
    own += _without_references([each for each in statements if lexicon.quantities[each.quantity].of == "load"], terrain)
    own.sort(key=lambda each: each.passage.number)
    if not any(each.quantity == "reference_height" and each.rank > Rank.SUBSTITUTED for each in own):
        # Many call H the building's height, as the Notice's tables do.
        heights = (each for each in statements if each.quantity == "top_height" and each.passage.topic == "wind")
        own += [
            replace(each, quantity="reference_height", rank=Rank.VAGUE)
            for each in heights
            if any(token.text == "H" for token in each.mention.head)
        ]
    groups = _by_member(own, lexicon.spec.methods["peak"])
    reader = _LoadReader(passages, general, sources, lexicon, own)
    loads = [reader.read(member, group) for member, group in groups.items() if _is_a_load(group, groups)]
    with_rows = [load for load in loads if load.rows]
    pressures = {load.chosen["velocity_pressure"] for load in with_rows if "velocity_pressure" in load.chosen}
    return [
        load
        for load in loads
        if load.rows or ("velocity_pressure" in load.chosen and load.chosen["velocity_pressure"] not in pressures)
    ]


def _without_references(statements: Sequence[Statement], terrain: object) -> Iterator[Statement]:
    """Without the entries of tables that list a step for every terrain, town or height, but for the one picked."""
    listed: dict[tuple[object, ...], list[Statement]] = {}
    for each in statements:
        listed.setdefault(
            (each.table, each.quantity, each.labels.get("member"))
            if each.table and not each.mention.equated
            else (each,),
            [],
        ).append(each)
    for entries in listed.values():
        numerals = [next((token.text for token in each.beside if token.text in NUMERALS), None) for each in entries]
        distinct = len({each.value for each in entries})
        if distinct < 3 and (distinct < 2 or not (any(numerals) or len(entries) > 3)):
            yield from entries
            continue
        picked = [each for each, numeral in zip(entries, numerals, strict=True) if numeral and numeral == terrain]
        picked = picked or [
            each for each in entries if any(token.says("chosen") for token in (*each.beside, *each.passage.tokens))
        ]
        # One terrain has a gust factor for low buildings and another for tall ones.
        is_one = len({each.value for each in picked}) == 1
        yield from (each if is_one else replace(each, rank=Rank.HINTED) for each in picked)


def _member(statement: Statement) -> str | None:
    for members in (statement.labels.get("member", frozenset()), statement.passage.labels.get("member", frozenset())):
        specific = members - {"cladding"} or members
        if len(specific) == 1:
            return min(specific)
        if members and not members & set(_FRAMES):
            return "cladding"
    return None


def _is_peak(statement: Statement) -> bool:
    return statement.peak or bool(statement.label("area") & {"general", "perimeter", "corner", "ridge-end"})


def _by_member(statements: Sequence[Statement], peak_method: str) -> dict[str | None, list[Statement]]:
    groups: dict[str | None, list[Statement]] = {}
    pressures = [each for each in statements if each.quantity == "velocity_pressure" and each.rank > Rank.SUBSTITUTED]
    has_both = any(each.peak for each in pressures) and any(
        not any(one.peak and one.value == each.value for one in pressures) for each in pressures
    )
    named = [member for each in statements if (member := _member(each)) not in _FRAMES]
    for statement in statements:
        member = _member(statement)
        if (
            member in _FRAMES
            and has_both
            and (_is_peak(statement) or (member is None and statement.label("source") == {peak_method}))
        ):
            member = named[0] if named else "cladding"
        groups.setdefault(member, []).append(statement)
    return groups


def _is_a_load(group: Sequence[Statement], groups: dict[str | None, list[Statement]]) -> bool:
    """Whether it has a q or rows of its own. A member's design that quotes a pressure is none."""
    others = [each for its in groups.values() if its is not group for each in its]

    def is_new(statement: Statement) -> bool:
        return not any(
            each.quantity == statement.quantity and abs(each.value) == abs(statement.value)
            for each in others
            if each.passage.number < statement.passage.number
        )

    stated = [
        each
        for each in group
        if each.quantity in ("velocity_pressure", "coefficient", "pressure", "external")
        and each.rank > Rank.SUBSTITUTED
    ]
    return any(is_new(each) or each.label("side") or each.label("area") for each in stated)


class _LoadReader:
    def __init__(
        self,
        passages: Sequence[Passage],
        general: Readings,
        sources: SourceReader,
        lexicon: Lexicon,
        statements: Sequence[Statement],
    ) -> None:
        self.passages, self.general, self.lexicon, self.statements = passages, general, lexicon, statements
        self.sources, self.axes = sources, dict(_axes(passages))

    def read(self, member: str | None, group: Sequence[Statement]) -> Load:
        load = Load()
        is_peak = any(map(_is_peak, group))
        has_own_q = any(each.quantity == "velocity_pressure" and each.rank > Rank.SUBSTITUTED for each in group)
        steps: dict[str, list[Statement]] = {}
        for name in (name for name, spec in self.lexicon.quantities.items() if spec.of == "load"):
            own = [each for each in group if each.quantity == name]
            if not any(each.rank > Rank.SUBSTITUTED for each in own):
                own += self._shared(name, group, is_peak, has_own_q, own)
            steps[name] = own
        reduced = self._reduce(load, steps)
        self._choose_steps(load, steps, reduced)
        q = load.chosen.get("velocity_pressure")
        rows = [each for each in group if self.lexicon.quantities[each.quantity].of == "row"]
        load.rows = RowReader(self.lexicon, self.general, self.axes, q.value if q else None).read(rows)
        self._name_member(load, member, group, is_peak and "gust_factor" not in load.chosen)
        if source := self.sources.read(group, is_peak):
            load.readings["source"] = source
        return load

    def _shared(
        self, name: str, group: Sequence[Statement], is_peak: bool, has_own_q: bool, used: Sequence[Statement]
    ) -> list[Statement]:
        """The statements of a step that the load takes from the part common to all, or else from an earlier load."""
        others = [
            each
            for each in self.statements
            if each.quantity == name and each not in group and each.rank > Rank.SUBSTITUTED
        ]
        if name in _OF_ONE_LEVEL:
            others = [each for each in others if each.peak == is_peak and not (has_own_q and _member(each))]
        if name in ("reduced_speed", "reduction_factor", "reduced_pressure") and has_own_q:
            others = [each for each in others if _member(each) is None and name != "reduced_pressure"]
        if used:
            others = [
                each for each in others if name == "speed" or any(each.agrees(one.value, one.step) for one in used)
            ]
        return [each for each in others if _member(each) is None] or others

    def _choose_steps(self, load: Load, steps: dict[str, list[Statement]], reduced: Statement | None) -> None:
        floors = {each.value for each in steps["Zb"]}
        if any(each.value < min(floors, default=0) for each in steps["reference_height"]):
            # Below Zb, a document goes on with H = Zb.
            steps["reference_height"] = [each for each in steps["reference_height"] if each.value not in floors]
        # A formula may have Zb where its symbols have H.
        steps["reference_height"] = [each for each in steps["reference_height"] if each.rank != Rank.SUBSTITUTED]

        def fits(name: str) -> Callable[[Statement], bool]:
            return lambda each: (
                name
                in borne_out(
                    {**load.chosen, **({"speed": reduced} if reduced else {}), name: each}, self.lexicon.spec.products
                )
            )

        for has_others in (False, True):
            for name, statements in steps.items():
                path = self.lexicon.quantities[name].field
                reading = choose(statements, Rank.VAGUE, fits(name) if has_others else None)
                if reading and reading.statement and path and name != "reduction_factor":
                    load.chosen[name], load.readings[path] = reading.statement, reading
        confirmed = borne_out(load.chosen | ({"speed": reduced} if reduced else {}), self.lexicon.spec.products)
        for name, statement in load.chosen.items():
            reading = load.readings[str(self.lexicon.quantities[name].field)]
            if name in confirmed and reading.doubt == "label":
                reading.doubt = None
            if name == "velocity_pressure" and not statement.has_unit and name not in confirmed:
                reading.doubted("unit")
        if reduced:
            load.chosen["reduced_speed"] = reduced
        if "wind.return_period" in load.readings and "wind.reduction.kind" not in load.readings:
            del load.readings["wind.return_period"], load.chosen["return_period"]

    def _reduce(self, load: Load, steps: dict[str, list[Statement]]) -> Statement | None:
        """Read the reduction, and leave in `steps` the speed before it and the q after it. Returns the reduced speed."""
        factors = list(steps["reduction_factor"])
        lowered: dict[str, list[Statement]] = {}
        for name, other in (("speed", "reduced_speed"), ("velocity_pressure", "reduced_pressure")):
            stated = [each for each in (*steps[name], *steps[other]) if each.rank != Rank.SUBSTITUTED]
            whole = [each for each in stated if each.quantity == name and not _is_reduced(each)]
            for each in stated:
                if parts := _factor_and_whole(each):
                    factors.append(parts[0])
                    whole = [one for one in whole if one is not each] or [parts[1]]
            top = max((each.value for each in whole), default=0)
            lowered[name] = [each for each in stated if each not in whole and each.value < top * 0.995]
            if whole and name == "speed":
                steps[name] = whole
            elif lowered[name] or not whole:
                steps[name] = lowered[name] or stated or steps[name]
        factor = choose([each for each in factors if each.value < 1], Rank.SUBSTITUTED)
        if not factor and not any(lowered.values()):
            return None
        near = (
            factor.statement if factor and factor.statement else [*lowered["speed"], *lowered["velocity_pressure"]][0]
        ).passage
        named = [
            (passage, token) for passage in self.passages for token in passage.tokens if "reduction" in token.term.words
        ]
        if lowered["speed"] or lowered["velocity_pressure"]:
            named = [each for each in named if each[1].says("shielding") != bool(lowered["speed"])]
        if not named:
            for each in steps["velocity_pressure"]:
                each.doubt = "reduction"
            return lowered["speed"][-1] if lowered["speed"] else None
        passage, token = min(named, key=lambda each: abs(each[0].number - near.number))
        kind = token.term.words["reduction"]
        load.readings["wind.reduction.kind"] = Reading(kind, kind, token.quote)
        if factor:
            load.readings["wind.reduction.factor"] = factor
        directions = [each for its in (passage, near) for each in its.tokens if "direction" in each.term.words]
        if kind == "shielding" and directions:
            direction = directions[0].term.words["direction"]
            load.readings["wind.reduction.direction"] = Reading(direction, direction, directions[0].quote)
        return lowered["speed"][-1] if lowered["speed"] else None

    def _name_member(self, load: Load, member: str | None, group: Sequence[Statement], is_peak: bool) -> None:
        if member is None and not is_peak:
            return
        near = [token for each in group for token in each.context]
        everywhere = [token for passage in self.passages for token in passage.tokens]
        named = [
            token
            for token in (*near, *everywhere)
            if token.term.words.get("member") not in _FRAMES or token.says(member or "")
        ]
        kinds = {token.term.words["member"] for token in named} - {"cladding"}
        member = member or (min(kinds) if len(kinds) == 1 else "cladding")
        token = next((each for each in named if each.says(member)), None)
        quote = token.quote if token else next((each for each in group if _is_peak(each)), group[0]).quote
        load.readings["member"] = Reading(member, member, quote)


def _is_reduced(statement: Statement) -> bool:
    said = [token for token in statement.passage.tokens if token.quote.start < statement.quote.start][-12:]
    is_said = any(token.says("reduced") for token in (*statement.mention.head, *statement.beside))
    return is_said or (
        statement.mention.first
        and any(token.says("reduced") for token in said if token in statement.mention.lead)
        and "前" not in statement.passage.line.text
    )


def _factor_and_whole(statement: Statement) -> tuple[Statement, Statement] | None:
    """The two numbers of a formula such as 0.8 × 34, which reduces the very quantity that it gives."""
    numbers = sorted(
        (each for each in operands_of(statement) if each.figure[0].isdigit()), key=lambda each: float(each.figure)
    )
    if len(numbers) != 2 or any(token.kind == "power" for formula in statement.mention.formulas for token in formula):
        return None
    factor, whole = (float(each.figure) for each in numbers)
    if not 0.2 <= factor < 1 or not statement.value <= whole <= statement.value / factor * 1.05:
        return None
    unit = statement.typed.partition(" ")[2]
    return (
        replace(
            statement,
            quantity="reduction_factor",
            quote=numbers[0].quote,
            typed=numbers[0].figure,
            value=factor,
            step=0.01,
        ),
        replace(statement, quote=numbers[1].quote, typed=f"{numbers[1].figure} {unit}", value=whole),
    )


def _axes(passages: Sequence[Passage]) -> Iterator[tuple[str, str]]:
    """Each axis that the document ties to a direction: X 方向（張り間方向）."""
    for passage in passages:
        words = [token for token in passage.tokens if token.term.words.keys() & {"axis", "direction"}]
        for pair in zip(words[::2], words[1::2], strict=False):
            labels = labels_of(pair)
            if labels.keys() >= {"axis", "direction"} and pair[1].quote.start - pair[0].quote.end < 6:
                yield min(labels["axis"]), min(labels["direction"])
