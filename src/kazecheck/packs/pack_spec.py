"""The YAML schema of a pack."""

from typing import Any, Literal

from pydantic import Field

from kazecheck.packs.spec import (
    ConditionSpec,
    Confidence,
    FormatNumber,
    FormulaSpec,
    Identifier,
    InForceSpec,
    InputSpec,
    Many,
    RemarkSpec,
    Scalar,
    Spec,
    Words,
)

Level = Literal["quasi-static", "peak"]
LoadClass = Literal["frame", "cladding"]
Part = Literal["roof", "wall"]
SurfaceName = Literal["roof", "walls", "windward-wall", "leeward-wall", "side-walls"]
Line = Literal["windward", "leeward", "edge", "eave", "high-eave", "end", "ridge"]


class AxisSpec(Spec):
    by: str = Field(description="The variable that selects along this axis, unless a call says otherwise.")
    unit: Scalar | None = Field(None, description="Given for an axis of numbers; absent for one of labels.")
    between: Literal["linear", "refuse"] = "refuse"
    below: Literal["hold", "refuse"] = "refuse"
    above: Literal["hold", "refuse"] = "refuse"
    values: list[Scalar] | None = Field(None, description="A column axis's headings. Rows are headed in `values`.")


class CellMisprintSpec(Spec):
    at: list[Scalar] = Field(description="The cell's headings, rows first.")
    printed: float
    cite: Words
    note: Words | None = None


class TableSpec(Spec):
    label: Words
    cite: Words
    confidence: Confidence | None = None
    unit: Scalar = "1"
    units: dict[str, Scalar] = Field({}, description="Units by column, where they differ.")
    rows: Many[AxisSpec]
    columns: Many[AxisSpec] = []
    values: dict[str, Any]
    same_sign: bool = Field(False, description="Cells hold [min, max] or one value; each sign interpolates alone.")
    blank_as_zero: Words | None = Field(None, description="The assumption under which a blank interpolates as 0.")
    note: Words | None = None
    misprints: list[CellMisprintSpec] = []


class MethodSpec(Spec):
    """How the code gets its velocity pressure. The names are those of its formulas and inputs."""

    cite: Words
    averaging_time: Many[Scalar] = Field(description="That of its basic speed, then any other that it is said to be.")
    averaging_ratio: Scalar | None = Field(
        None, description="Its speed over the 10-minute mean, for an averaging time that the manual does not convert."
    )
    return_period: Scalar | None = Field(None, description="That of its basic speed; by default the law's.")
    period_ratio: Scalar | None = Field(
        None, description="Its speed over that of the law's return period. Without it another period is not converted."
    )
    limit_state: Literal["allowable-stress", "strength"] = Field(
        "allowable-stress", description="The kind of design that its loads are for. The law's are allowable-stress."
    )
    load_factor: str | None = Field(
        None, description="The input within `pressure` that takes a strength-level load to allowable-stress level."
    )
    own_map: bool = Field(False, description="Its basic speed comes from its own map, not from the statutory one.")
    level: Scalar = Field(description="`mean` or `gust`, or an expression that gives one of them.")
    speed: str
    height: str = Field(description="Its reference height. One that is not the mean roof height goes by its label.")
    floor: str | None = Field(None, description="The height below which the pressure stays constant.")
    gust_factor: str | None = None
    pressure: str
    printed_pressure: str | None = Field(
        None, description="The step that documents print as q, before the gust factor."
    )
    disputed: Words | None = None


class CoefficientsSpec(Spec):
    """One coefficient for each pairing of direction, zone and case."""

    zone: Many[Scalar]
    case: Many[Scalar] = []
    direction: Many[str] = []
    when: Scalar | None = None
    optional: Scalar | None = Field(None, description="When a calculation may leave it out.")
    together: bool = Field(False, description="Its max goes only with the other zones' max, and min with min.")
    value: Scalar | None = Field(None, description="The net coefficient.")
    external: Scalar | None = Field(None, description="The external one; each of the pack's internal cases is taken.")
    extent: tuple[Scalar, Scalar] | None = Field(
        None, description="Where the zone begins and ends, as fractions of the roof from its windward edge."
    )
    tapers_to: Scalar | None = Field(None, description="The value at the far end of `extent`, if it varies linearly.")
    acts_at: Scalar | None = Field(None, description="Where the resultant acts, as a fraction like `extent`'s.")


class PlaceSpec(Spec):
    """A zone takes what lies within all of the distances, but for what an earlier place took."""

    zone: Scalar
    surface: SurfaceName = "roof"
    when: Scalar | None = None
    within: dict[Line, Scalar] = Field({}, description="Distances in plan from lines. With none, it takes the rest.")


class LayoutSpec(Spec):
    cite: Words
    confidence: Confidence | None = Field(None, description="That of the boundaries; by default the provision's.")
    note: Words | None = None
    when: Scalar | None = Field(None, description="Where this is false, the boundaries are not known.")
    places: list[PlaceSpec]


class ProvisionSpec(Spec):
    """What the source gives for one family of structures. Without `coefficients` it is `no-data`."""

    label: Words
    cite: Words
    confidence: Confidence | None = None
    load_class: Many[LoadClass] = Field(alias="for")
    part: Part = "roof"
    shapes: Many[str]
    enclosures: Many[str]
    directions: Many[str] = ["any"]
    level: Level
    wall_canopy: bool = Field(False, description="Whether it is for a canopy on a wall, which no other covers.")
    in_force: InForceSpec | None = None
    applies: list[ConditionSpec] = []
    overrides: Many[str] = Field([], description="Provisions that give way where both apply.")
    alternative_to: str | None = Field(
        None, description="The provision that it restates at the other level. A load may use it; the walk omits it."
    )
    cautions: list[RemarkSpec] = []
    notes: list[RemarkSpec] = []
    discouraged: Words | None = None
    aliases: dict[str, Many[Scalar]] = Field({}, description="Other names for its zones, or for several together.")
    nets: dict[str, tuple[Scalar, Scalar]] = Field({}, description="Names for one zone's value less another's.")
    least_pressure: Scalar | None = Field(None, description="The least size of a pressure, at allowable-stress level.")
    by_reading: Scalar = Field("false", description="When the source covers the structure only by our reading of it.")
    height: Scalar = Field("mean_height", description="Z, where a coefficient does not give its own height.")
    cases: Literal["labelled", "numbered", "unreliable"] = Field(
        "labelled",
        description="`numbered` counts external and internal pairings 1, 2, ...; `unreliable` is ignored.",
    )
    coefficients: list[CoefficientsSpec] | None = None
    layout: LayoutSpec | None = Field(None, description="Where the zones lie whose coefficients give no `extent`.")


class InternalSpec(Spec):
    case: Scalar
    value: Scalar
    when: Scalar = "true"
    level: Level = "quasi-static"


class MisprintSpec(Spec):
    cite: Words
    printed: Words
    right: Words


class PackSpec(Spec):
    format: FormatNumber
    id: Identifier
    name: Words
    title: Words
    aliases: list[Scalar] = []
    revises: Identifier | None = Field(None, description="An earlier edition, which supplies all that is not stated.")
    reserve: bool = Field(False, description="It is recommended only where no other source of its tier applies.")
    dedicated: bool = Field(
        False, description="It is the standard for what it covers, so only the law's own sources come before it."
    )
    tier: int | None = Field(None, description="Its place in the flowchart; absent for a pack that is no source.")
    confidence: Confidence = Field(description="That of every table and formula that does not state its own.")
    about: Words | None = None
    uses: dict[str, Identifier] = {}
    inputs: dict[str, InputSpec] = {}
    formulas: dict[str, FormulaSpec] = {}
    tables: dict[str, TableSpec] = {}
    method: MethodSpec | None = None
    test: dict[str, Scalar] = Field({}, description="The wind-tunnel test behind it, as in a submission's `test`.")
    internal: list[InternalSpec] = []
    provisions: dict[Identifier, ProvisionSpec] = {}
    derives_for: list[str] = Field([], description="Unshipped sources whose coefficients its provisions work out.")
    passed_over: list[RemarkSpec] = Field([], description="Reasons given when no provision covers the structure.")
    misprints: list[MisprintSpec] = []
    examples: list["ExampleSpec"] = []


class ExampleSpec(Spec):
    name: Words
    cite: Words
    given: dict[str, Any] = Field(description="A submission's project, site and structure, and one load's fields.")
    status: Literal["admissible", "no-data", "discouraged", "not-applicable", "undetermined"] | None = None
    values: dict[str, Scalar] = Field({}, description="Expressions and what they must come to, or `unknown`.")
    coefficients: dict[str, dict[str, Many[Scalar]]] = Field({}, description="By direction and zone, in case order.")
    within: Scalar | None = Field(None, description="A relative tolerance; by default, half of the last digit given.")


class FilledSpec(Spec):
    cite: Words
    confidence: Confidence
    aliases: dict[str, Many[Scalar]] = {}
    coefficients: list[CoefficientsSpec]
    layout: LayoutSpec | None = None


class FillSpec(Spec):
    """A firm's numbers for another pack's `no-data` provisions."""

    format: FormatNumber
    id: Identifier
    fills: Identifier
    name: Words
    formulas: dict[str, FormulaSpec] = {}
    tables: dict[str, TableSpec] = {}
    provisions: dict[Identifier, FilledSpec]
    examples: list[ExampleSpec] = []


class ExamplesSpec(Spec):
    """A pack's examples.yaml."""

    examples: list[ExampleSpec] = []
