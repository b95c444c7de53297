"""Mistakes in the choice of a source, and in the use of wind-tunnel data."""

from dataclasses import replace

from ..calculation import EXACT, height_correction, provision_of, takes_peaks, work_out
from ..correct import JUSTIFIED, with_load, with_method
from ..cover import TOLERANCE
from ..design import CLADDING_MEMBERS
from ..printed import notices
from ..sources import PROVISIONS, covering, first_tier, listing_notice
from .kinds import mistake, slipped

_NO_REASONS = ["-", "－", "なし", "特になし。", "n/a", "N/A", "...", "xxx", "同上", "TBD", "？"]


def _is_alone(design, load):
    """Whether its source can be changed without leaving another load of the member, or a misread roof, behind."""
    plain = not (load.reduction or load.whole_roof or load.slips.roof)
    return plain and load.member != "curtain-wall" and load.test is None


def _from(design, provision, rng, **more):
    design = with_load(design, source=provision.source, measured=(), walls=False, more=more)
    return with_method(design, "jp-1458" if provision.peak else "jp-1454", rng)


def _later(design, load):
    tier = first_tier(design.roof, load.cladding)
    usable = covering(design.roof, load.cladding) if _is_alone(design, load) else []
    return [each for each in usable if each.tier > tier and each.coefficients]


@mistake("source-applicability")
def outside_the_tables(design, load, rng):
    """The last row is taken for a roof beyond it."""
    roof = design.roof
    usable = {each.source for each in covering(roof, load.cladding)}
    beyond = [
        each
        for each in PROVISIONS
        if each.cladding == load.cladding and each.coefficients and each.treats(roof) and each.source not in usable
    ]
    if beyond and _is_alone(design, load):
        return _from(design, rng.choice(beyond), rng)


@mistake("source-order")
def later_source_unjustified(design, load, rng):
    later = _later(design, load)
    if later and not listing_notice(design.roof, load.cladding):
        return _from(design, rng.choice(later), rng)


@mistake("source-order")
def empty_justification(design, load, rng):
    if design := later_source_unjustified(design, load, rng):
        return with_load(design, more={"justification": rng.choice(_NO_REASONS)})


@mistake("source-order")
def notice_passed_over(design, load, rng):
    """No justification lowers the Notice's loads, but a greater speed may reach them."""
    later = _later(design, load)
    if later and listing_notice(design.roof, load.cladding):
        design = _from(design, rng.choice(later), rng, **JUSTIFIED)
        return with_load(design, speed=round(design.loads[0].speed * rng.choice([1, 1, 1.5, 2])))


def _as_gable(design, load, rng):
    roof = design.roof
    if roof.enclosure == "free" and not load.cladding and _is_alone(design, load):
        gable = replace(roof, shape="gable")
        if gable.slope <= 30:
            design = with_load(design, source="jp-1454", measured=(), more={"similar_to": "gable", **JUSTIFIED})
            return with_method(slipped(design, roof=gable), "jp-1454", rng)


@mistake("similar-shape")
def curved_roof_as_gable(design, load, rng):
    if design.roof.shape in ("arc", "hypar", "dome"):
        return _as_gable(design, load, rng)


@mistake("similar-shape")
def steep_or_blocked_as_gable(design, load, rng):
    roof = design.roof
    if roof.shape == "monopitch" and "slope" in roof.more and (roof.slope > 10 or roof.blockage > 0.5):
        return _as_gable(design, load, rng)


@mistake("similar-shape")
def similar_shape_unjustified(design, load, rng):
    # Beside a shielded load stands an unshielded one, which would keep its justification.
    if "similar_to" in load.more and not load.direction:
        reason = rng.choice([{}, {"justification": rng.choice(_NO_REASONS)}])
        return with_load(design, more={"similar_to": load.more["similar_to"], **reason})


@mistake("mixed-sources")
def notice_inside_aij_dome(design, load, _rng):
    if load.source == "aij-2015" and design.roof.shape == "dome":
        design = slipped(design, internal=notices.INTERNAL["closed"])
        return design if "parts" in design.habits.writes else with_load(design, more={"internal_source": "jp-1454"})


@mistake("member-load-class")
def frame_load_on_cladding(design, load, rng):
    if load.source == "jp-1454" and _is_alone(design, load) and not load.walls and len(design.loads) == 1:
        return with_load(design, member=rng.choice(CLADDING_MEMBERS))


@mistake("member-load-class")
def cladding_load_on_frame(design, load, _rng):
    if load.source == "jp-1458" and _is_alone(design, load) and provision_of(design, load).peak:
        return with_load(design, member="frame", area=None)


def _with_test(design, load, **changes):
    return with_load(design, test={name: value for name, value in (load.test | changes).items() if value is not None})


@mistake("test-method")
def cfd(design, load, _rng):
    if load.test:
        return with_load(design, source="cfd")


@mistake("test-reference-height")
def height_not_corrected(design, load, _rng):
    """Where q is the same at both heights, as under Zb, this is one of the two right ways."""
    if load.test and "correction" in load.test:
        at_mean, at_test = (work_out(design, each, EXACT).q for each in (load, replace(load, at_test_height=True)))
        if abs(at_test / at_mean - 1) > TOLERANCE:
            return _with_test(design, load, correction=None)


@mistake("test-reference-height", "inverted-correction")
def correction_inverted(design, load, _rng):
    if load.test and "correction" in load.test:
        inverse = round(1 / height_correction(design.roof, load.test), design.habits.step_decimals)
        return _with_test(design, load, correction=inverse)


@mistake("test-purpose", unlawful=True)
def test_of_another_kind(design, load, _rng):
    if load.source == "paper":
        return _with_test(design, load, purpose="building" if design.roof.enclosure == "free" else "free-roof")


@mistake("test-peak-time", unlawful=True)
def peaks_averaged_too_long(design, load, rng):
    """8 l / U is under 2 s for the panels and speeds drawn."""
    if load.test and load.cladding and takes_peaks(design, load):
        return _with_test(design, load, peak_time=rng.choice(["3 s", "4 s", "16 s"]))
