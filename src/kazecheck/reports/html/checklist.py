"""The manual's checklist, filled in from a record."""

from collections.abc import Iterable
from typing import NamedTuple

from kazecheck.record import Input, Load, Record, Step
from kazecheck.reports.drawing.outlines import Geometry
from kazecheck.reports.html.working import telling
from kazecheck.reports.wording import Wording

# What the checklist asks for even when it is not declared. Anything else that is declared follows.
_OUTLINE = (
    "project.name",
    "project.construction",
    "site.location",
    "structure.shape",
    "structure.enclosure",
    "structure.top_height",
    "structure.eave_height",
    "structure.mean_height",
    "structure.span",
    "structure.length",
    "project.building_area",
    "project.floor_area",
    "structure.openings",
)
_PRESSURE = ("site.terrain", "wind.speed", "wind.reference_height", "wind.velocity_pressure")
_TEST = ("test.facility", "test.flow", "test.scale", "test.reference_height", "test.peak_time")


class Item(NamedTuple):
    label: str
    text: str | None
    """None if the submission leaves it blank and nothing gives it."""
    declared: bool


class Checklist:
    def __init__(self, words: Wording) -> None:
        self.words = words

    def outline(self, record: Record) -> list[Item]:
        geometry = record.geometry
        computed = {
            f"structure.{name}": self.words.number(value, "m")
            for name in ("top_height", "eave_height", "mean_height")
            if isinstance(value := geometry.get(name), float)
        }
        idle = ["structure.openings"] if geometry.get("enclosure") == "free" else []
        idle += ["structure.length"] if geometry.get("shape") in ("dome", "cylinder") else []
        return self._items([fact for fact in _OUTLINE if fact not in idle], record.inputs, computed)

    def dimensions(self, geometry: Geometry) -> list[Item]:
        """The building's dimensions, for a page that has the geometry but not the inputs."""
        items = []
        for name, value in geometry.items():
            if field := self.words.library.fields.get(f"structure.{name}"):
                spec, words = field.spec, self.words
                if not isinstance(value, str):
                    value = words.number(value, spec.unit or "1")
                elif spec.choices:
                    value = words.word(spec.choices, value)
                items.append(Item(field.label.say(words.language), value, False))
        return items

    def pressure(self, record: Record, load: Load) -> list[Item]:
        inputs = [each for each in record.inputs if each.fact == "site.terrain"]
        inputs += [each for each in load.inputs if each.fact.startswith(("wind.", "reduction."))]
        return self._items(_PRESSURE, inputs, {})

    def symbols(self, load: Load) -> list[Step]:
        """The steps that give the method's own quantities."""
        values = set(load.values.values())
        return [step for step in telling(load.steps) if step.value in values and step.printed != step.label]

    def coefficients(self, load: Load) -> list[Item]:
        elsewhere = ("wind.", "reduction.", "load.name", "load.member")
        inputs = [each for each in load.inputs if not each.fact.startswith(elsewhere)]
        tested = load.source in ("wind-tunnel", "paper")
        return self._items(["load.source", *(_TEST if tested else ())], inputs, {})

    def _items(self, asked: Iterable[str], inputs: Iterable[Input], computed: dict[str, str]) -> list[Item]:
        given = {each.fact: Item(each.label, each.text, True) for each in inputs}
        items = [given.pop(fact, Item(self._label(fact), computed.get(fact), False)) for fact in asked]
        return [*items, *given.values()]

    def _label(self, fact: str) -> str:
        if fact == "structure.mean_height":
            return self.words.say("屋根平均高さ H", "mean roof height H")
        field = self.words.library.fields.get(fact)
        return field.label.say(self.words.language) if field else fact
