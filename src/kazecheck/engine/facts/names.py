"""The names that YAML defines and the engine reads. Loading checks that each is there, and of this type.

A field of the submission has its meaning in rules/fields.yaml. Any other name has its formula in rules/facts.yaml.
"""

from typing import Literal

from kazecheck.packs.shared import Read

structure, load, review, coverage = READ = Read("structure"), Read("load"), Read("review"), Read("coverage")

PROJECT_NAME = structure.text("project.name")
DATE = structure.text("project.date", kind="date")
LOCATION = structure.text("site.location")
EXCLUDES = structure.text("project.excludes")
SHAPE = structure.text("shape")
ENCLOSURE = structure.text("enclosure")
GRANDSTAND = structure.flag("grandstand")
SITE_TERRAIN = structure.text("site.terrain")
SPAN = structure.number("span", "m")
LENGTH = structure.number("length", "m")
WAIVER_RULE = structure.text("waiver.rule")
WAIVER_LOAD = structure.text("waiver.load")
WAIVER_REASON = structure.text("waiver.reason")
WAIVER_BY = structure.text("waiver.by")
WAIVER_EXPIRES = structure.text("waiver.expires", kind="date")

SLOPE = structure.number("slope", "deg", "The slope of a plane roof.")
RISE = structure.number("rise", "m", "How far the top of the roof stands above its lowest point.")
EAVE_HEIGHT = structure.number("eave_height", "m", "The height of the roof's lowest point.")
TOP_HEIGHT = structure.number("top_height", "m", "The height of the roof's highest point.")
MEAN_HEIGHT = structure.number("mean_height", "m", "The reference height H.")
TERRAIN = structure.text("terrain", "The terrain category that the designer used, or else the site's.")
IS_MEMBRANE = structure.flag("is_membrane", "Whether it is a membrane structure, by any of its fields.")
HAS_ROOF = structure.flag("has_roof", "Whether the structure has a roof, and so roofing or fixings.")
WALL_CANOPY = structure.flag(
    "wall_canopy", "Whether it is a roof without walls that is fixed to another building's wall."
)
HAS_WALLS = structure.flag("has_walls", "Whether walls stand beneath that roof.")
HAS_CURTAIN_WALL = structure.flag("has_curtain_wall", "Whether the law asks for a check of their cladding.")
TOLERANCE = structure.number("tolerance", "%", "The share by which a number may differ without being wrong.")
TALLEST_STOREY = structure.number("tallest_storey", "m", "The most of a wall's height that one row can stand for.")
COEFFICIENT_TOLERANCE = structure.number(
    "coefficient_tolerance", "1", "The difference of coefficients that is no fault."
)
TRIAL_SPEED = structure.number(
    "trial_speed", "m/s", "The V0 of a trial site, at which a method's q is held against the law's."
)
TRIAL_TERRAIN = structure.text("trial_terrain", "The terrain of the trial site, where the law's gust factor is great.")
TRIAL_HEIGHT = structure.number("trial_height", "m", "The reference height at the trial site.")

LOAD_NAME = load.text("load.name")
MEMBER = load.text("load.member")
AREA = load.number("load.area", "m2")
POROSITY_FACTOR = load.number("load.porosity_factor", "1")
SOURCE = load.text("load.source")
INTERNAL_SOURCE = load.text("load.internal_source")
JUSTIFICATION = load.text("load.justification")
GUST_FACTOR_TEST = load.text("wind.gust_factor_test")
SIMILAR_TO = load.text("load.similar_to")
METHOD = load.text("wind.method")
SPEED = load.number("wind.speed", "m/s")
REFERENCE_HEIGHT = load.number("wind.reference_height", "m")
GUST_FACTOR = load.number("wind.gust_factor", "1")
VELOCITY_PRESSURE = load.number("wind.velocity_pressure", "N/m2")
RETURN_PERIOD = load.number("wind.return_period", "year")
REDUCTION = load.text("reduction.kind")
REDUCTION_FACTOR = load.number("reduction.factor", "1")
SHIELDED_DIRECTION = load.text("reduction.direction")
DECLARED_LEVEL = load.text("test.level")
STRIP_ZONE = load.text("strip.zone")
STRIP_PRESSURE = load.number("strip.pressure", "N/m2")
ROW_DIRECTION = load.text("coefficient.direction")
ROW_CASE = load.text("coefficient.case")
ROW_ZONE = load.text("coefficient.zone")
ROW_VALUE = load.number("coefficient.value", "1")
ROW_PRESSURE = load.number("coefficient.pressure", "N/m2")
ROW_HEIGHT = load.number("coefficient.height", "m")
ROW_EXTERNAL = load.number("coefficient.external", "1")
ROW_INTERNAL = load.number("coefficient.internal", "1")

LOAD_CLASS = load.text("load_class", "Whether the member takes the `frame` load or the `cladding` load.")
PART = load.text("part", "Whether the member is of the `roof` or of a `wall`.")
EITHER_PART = load.flag("either_part", "Whether the member's load may be on the other part as well.")
MAY_OMIT_PUSH = load.flag(
    "may_omit_push", "Whether cladding may leave out a downward pressure smaller than its suction."
)
CARRIES_EFFECTS = load.flag("carries_effects", "Whether the member answers to forces and moments, as a frame does.")
IS_MAIN_FRAME = load.flag("is_main_frame", "Whether the load stands for the building's frame.")
PART_HEIGHT = load.number("part_height", "m", "The height of a row that gives none, where a range sets it.")
ON_FOUR_COLUMNS = load.flag("on_four_columns", "Whether `compare` gives the load effects of this roof.")
SHIELDING = load.number("shielding", "1", "The factor on the pressure that is claimed for shielding.")
DESIGN_SPEED = load.number(
    "design_speed", "m/s", "The speed that a method starts from: the designer's, with any reduction."
)
HAS_TESTED_GUST = load.flag("has_tested_gust", "Whether the law's gust factor is replaced by a test's.")
TEST_LEVEL = load.text("test_level", "Whether a test's coefficients are `peak` or `quasi-static`.")
TEST_HEIGHT = load.number("test_height", "m", "The height that a test's coefficients are referred to.")

SPEED_USED = review.number("speed_used", "m/s", "The designer's speed, with their reduction.")
METHOD_RATIO = review.number("method_ratio", "1", "The method's speed over the 10-minute mean.")
SITE_SPEED = review.number("site_speed", "m/s", "The site's V0: within its range, the nearest to the designer's.")
LAWFUL_SPEED = review.number("lawful_speed", "m/s", "The site's speed, with the reductions whose conditions hold.")
LAWFUL_TERRAIN = review.text("lawful_terrain", "The declared category, or the site's if that is more exposed.")
STATUTORY_PRESSURE = review.number("statutory_pressure", "N/m2", "The law's q that pairs with the load's source.")
LAWFUL_PRESSURE = review.number(
    "lawful_pressure", "N/m2", "The law's q for the load's source, with the shielding allowed."
)
LAWFUL_SHIELDING = review.number("lawful_shielding", "1", "The factor for the shielding that the law allows.")
LAWFUL_POROSITY = review.number("lawful_porosity", "1", "The factor for a mesh, if it is claimed and allowed.")
RIGHT_PRESSURE = review.number("right_pressure", "N/m2", "The method's q as it should be, at the height chosen.")
ROUNDED_FACTORS = review.number("rounded_factors", "1", "The share of the load that its rounded reductions leave.")
MAY_DEPART = review.flag("may_depart", "Whether the designer has justified a later source or a borrowed shape.")
UNREDUCED_SPEED = review.number("unreduced_speed", "m/s", "The V0 that the typed speed would be a reduction of.")
PLAINLY_REDUCED = review.flag("plainly_reduced", "Whether the typed speed can be nothing else.")
LEAST_SPEED_FACTOR = review.number("least_speed_factor", "1", "The least that the claimed reduction may take.")
DESIGN_REDUCTION = review.number("design_reduction", "1", "The factor on the speed that `design` takes for a claim.")
DESIGN_POROSITY = review.number("design_porosity", "1", "The factor on a mesh's coefficients that `design` takes.")
OPEN_REDUCTION = review.number("open_reduction", "1", "A factor on the speed that the building could claim.")
COMPARED_SPEED = review.number("compared_speed", "m/s", "The 10-minute mean from which `compare` starts.")
COMPARED_OWN_SPEED = review.number(
    "compared_own_speed", "m/s", "The speed from which `compare` starts a method with its own map."
)
SHIELDED_BY_ROW = review.flag("shielded_by_row", "Whether q is written in full, and each pressure then shielded.")
UNCORRECTED_TEST = review.flag("uncorrected_test", "Whether a test at another height is used with no correction.")
COEFFICIENT_FACTOR = review.number("coefficient_factor", "1", "What the designer multiplied the source's values by.")
COEFFICIENT_CORRECTION = review.number(
    "coefficient_correction", "1", "The factor that puts `coefficient_factor` right."
)
ROUNDING_REACH = review.number("rounding_reach", "%", "The most that rounding by hand can move a number.")
COEFFICIENT_ROUNDING_REACH = review.number(
    "coefficient_rounding_reach", "1", "The most that rounding can move a small coefficient."
)
ROUNDING_MATCH = review.number("rounding_match", "%", "How nearly a way of rounding must give a number to explain it.")

EQUIVALENT_SPEED = coverage.number("equivalent_speed", "m/s", "The V0 at which the declared load would just suffice.")

Phrase = Literal[
    "case",
    "cited",
    "counts",
    "covered",
    "covers",
    "default",
    "design-alike",
    "design-below-law",
    "design-below-recommended",
    "design-departs",
    "design-first-tier",
    "design-further",
    "design-height",
    "design-later-tier",
    "design-may-reduce",
    "design-mesh",
    "design-no-address",
    "design-no-mesh",
    "design-no-source",
    "design-not-reduced",
    "design-of-source",
    "design-reduced",
    "design-reduced-less",
    "design-speed",
    "design-terrain",
    "design-terrain-raised",
    "every-direction",
    "example",
    "filled",
    "gap",
    "missing",
    "no-coefficients",
    "no-data",
    "no-effects",
    "no-loads",
    "no-provision",
    "no-wall-canopy",
    "not-applicable",
    "not-given",
    "off",
    "own-pack",
    "pages-unread",
    "readings-amended",
    "readings-confirmed",
    "readings-more",
    "readings-pending",
    "readings-unconfirmed",
    "readings-unsure",
    "rests-on-height",
    "rests-on-reading",
    "rests-on-scan",
    "amendment-added",
    "amendment-changed",
    "amendment-removed",
    "confirm-readings",
    "printed-pressure",
    "reviewed",
    "reviewed-pressure",
    "trusted-inputs",
    "trusted-waiver",
    "separator",
    "source-assumed",
    "speed-reduced",
    "strength-level",
    "unconfirmed",
    "uncovered",
    "undetermined",
    "unmet",
    "unsettled",
    "weakened",
]
"""The engine's own sentences, in rules/review.yaml."""
Words = Literal[
    "case",
    "direction",
    "effect",
    "enclosure",
    "load-class",
    "member",
    "part",
    "reduction",
    "rule",
    "severity",
    "shape",
    "source",
    "zone",
]
"""The sets in rules/words.yaml from which the engine names things."""
