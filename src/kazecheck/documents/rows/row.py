"""A row of a load: where it acts, and the statements that give its numbers."""

from dataclasses import dataclass, field
from typing import NamedTuple

from kazecheck.documents.statements import Statement

SIGNS = {"max": 1, "push": 1, "min": -1, "suction": -1}
"""The sign that each word for a case implies."""


class Where(NamedTuple):
    direction: str | None
    zone: str | None
    case: str | None

    def admits(self, other: "Where") -> bool:
        """Whether nothing that both say tells them apart."""
        signs = (SIGNS.get(self.case or ""), SIGNS.get(other.case or ""))
        pairs = ((self.direction, other.direction), (self.zone, other.zone), signs)
        return all(one is None or two is None or one == two for one, two in pairs)


@dataclass(eq=False, slots=True)
class Row:
    where: Where
    value: Statement | None = None
    pressure: Statement | None = None
    more: list[Statement] = field(default_factory=list)
    """Its height, and its external and internal coefficients."""

    @property
    def first(self) -> Statement:
        return self.value or self.pressure or self.more[0]
