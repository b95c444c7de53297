"""Each load with its steps from speed to pressure, whether it states them itself or shares them."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from kazecheck.documents.arithmetic import borne_out
from kazecheck.documents.loads.members import by_member, is_a_load, is_of_peaks, member_of, member_reading
from kazecheck.documents.loads.reductions import read_reduction
from kazecheck.documents.loads.sources import SourceReader
from kazecheck.documents.passages import Passage
from kazecheck.documents.readings import Readings, choose
from kazecheck.documents.rows import read_rows
from kazecheck.documents.statements import Rank, Statement
from kazecheck.documents.tokens import NUMERALS, labels_of
from kazecheck.documents.vocabulary import Lexicon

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
    groups = by_member(own, lexicon.spec.methods["peak"])
    reader = _LoadReader(passages, general, sources, lexicon, own)
    loads = [reader.read(member, group) for member, group in groups.items() if is_a_load(group, groups)]
    with_rows = [load for load in loads if load.rows]
    pressures = {load.chosen["velocity_pressure"] for load in with_rows if "velocity_pressure" in load.chosen}
    return [
        load
        for load in loads
        if load.rows or ("velocity_pressure" in load.chosen and load.chosen["velocity_pressure"] not in pressures)
    ]


def _without_references(statements: Sequence[Statement], terrain: object) -> Iterator[Statement]:
    """The statements, less the entries not picked from a table that lists a step for every terrain, town or height."""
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
        is_peak = any(map(is_of_peaks, group))
        has_own_q = any(each.quantity == "velocity_pressure" and each.rank > Rank.SUBSTITUTED for each in group)
        steps: dict[str, list[Statement]] = {}
        for name in (name for name, spec in self.lexicon.quantities.items() if spec.of == "load"):
            own = [each for each in group if each.quantity == name]
            if not any(each.rank > Rank.SUBSTITUTED for each in own):
                own += self._shared(name, group, is_peak, has_own_q, own)
            steps[name] = own
        reduced = read_reduction(load.readings, steps, self.passages)
        self._choose_steps(load, steps, reduced)
        q = load.chosen.get("velocity_pressure")
        rows = [each for each in group if self.lexicon.quantities[each.quantity].of == "row"]
        load.rows = read_rows(rows, q.value if q else None, self.general, self.axes, self.lexicon)
        if named := member_reading(member, group, is_peak and "gust_factor" not in load.chosen, self.passages):
            load.readings["member"] = named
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
            others = [each for each in others if each.peak == is_peak and not (has_own_q and member_of(each))]
        if name in ("reduced_speed", "reduction_factor", "reduced_pressure") and has_own_q:
            others = [each for each in others if member_of(each) is None and name != "reduced_pressure"]
        if used:
            others = [
                each for each in others if name == "speed" or any(each.agrees(one.value, one.step) for one in used)
            ]
        return [each for each in others if member_of(each) is None] or others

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


def _axes(passages: Sequence[Passage]) -> Iterator[tuple[str, str]]:
    """Each axis that the document ties to a direction: X 方向（張り間方向）."""
    for passage in passages:
        words = [token for token in passage.tokens if token.term.words.keys() & {"axis", "direction"}]
        for pair in zip(words[::2], words[1::2], strict=False):
            labels = labels_of(pair)
            if labels.keys() >= {"axis", "direction"} and pair[1].quote.start - pair[0].quote.end < 6:
                yield min(labels["axis"]), min(labels["direction"])
