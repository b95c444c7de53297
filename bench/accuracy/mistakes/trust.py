"""Claims that a review must not take on trust: facts that contradict, conditions not met, odd data, parts left out."""

from dataclasses import replace

from ..calculation import takes_peaks, work_out
from ..correct import is_tent_warehouse, with_load
from ..design import Reduction
from ..printed import notices
from ..required import least_period, temporary_factor
from .kinds import Planted, is_plain_notice, mistake, slipped, slipped_in_q

_OPEN_SIDES = ["one-side", "both-sides", "片面開放", "両面開放"]
_STRIP = {
    "form": "flat",
    "span": "0.6 m",
    "stiffness": "2000 kN/m",
    "material": "fabric",
    "strength": "2000 N/cm",
    "folded": False,
    "joint_width": "40 mm",
}
"""Strong enough for any pressure drawn. Notice 666 allows it 50 kN/m, and at most 60 mm under half the pressure."""


def _with_structure(design, **fields):
    return replace(design, roof=replace(design.roof, more=design.roof.more | fields))


def _with_project(design, **fields):
    project = {name: value for name, value in (design.project | fields).items() if value is not None}
    return replace(design, project=project)


@mistake("declared-facts", unlawful=True)
def closed_with_an_open_side(design, load, rng):
    if design.roof.enclosure == "closed" and design.roof.rise and load.source != "jp-livestock-2007":
        return _with_structure(design, openings=rng.choice(_OPEN_SIDES))


@mistake("declared-facts", unlawful=True)
def free_roof_with_walls(design, _load, rng):
    if design.roof.enclosure == "free" and design.roof.rise:
        return _with_structure(design, openings=rng.choice(_OPEN_SIDES))


@mistake("membrane-tension", unlawful=True)
def own_tension_over_its_limit(design, load, rng):
    if load.member == "membrane":
        return with_load(design, strip=_STRIP | {"tension": f"{rng.randint(52, 120)} kN/m"})


@mistake("membrane-deflection", unlawful=True)
def own_deflection_over_its_limit(design, load, rng):
    """Beyond it even if the figure is that under the full pressure."""
    if load.member == "membrane":
        return with_load(design, strip=_STRIP | {"deflection": f"{rng.randint(125, 200)} mm"})


def _as_tent(design, load, **project):
    """With the tent warehouse's reduction, which holds but for `project`."""
    if is_plain_notice(load) and not load.cladding and is_tent_warehouse(design.roof):
        factor = round(max(notices.TENT_FACTOR, notices.TENT_LEAST_SPEED / design.site.speed) + 0.005, 2)
        design = with_load(design, speed=design.site.speed, reduction=Reduction("tent-warehouse", factor))
    elif not load.reduction or load.reduction.kind != "tent-warehouse":
        return None
    return _with_project(design, **{"use": "warehouse", "storeys": 1} | project)


@mistake("reduction", unlawful=True)
def tent_that_is_no_warehouse(design, load, rng):
    return _as_tent(design, load, **rng.choice([{"use": "体育館"}, {"use": "gymnasium"}, {"storeys": 2}]))


@mistake("reduction", unlawful=True, outcome="undetermined")
def tent_conditions_unshown(design, load, rng):
    return _as_tent(design, load, **{rng.choice(["use", "storeys"]): None})


def _as_shed(design, load, rng, low=True, **project):
    """With a livestock shed's reduction, which holds if it is `low`, but for `project`."""
    roof, use = design.roof, rng.choice(list(notices.LIVESTOCK))
    shaped = roof.shape in ("gable", "monopitch", "open-ridge") and load.member in ("frame", "cable")
    if is_plain_notice(load) and shaped and low == (roof.top <= 13 and roof.eave <= 9):
        design = _with_project(_with_structure(design, membrane=False), **{"use": use, "storeys": 1} | project)
        return with_load(design, reduction=Reduction("livestock", notices.LIVESTOCK[use]))


@mistake("reduction", unlawful=True)
def membrane_denied_for_a_shed(design, load, rng):
    return _as_shed(design, load, rng, construction=rng.choice(["骨組膜構造", "膜構造", "framed membrane"]))


@mistake("reduction", unlawful=True)
def shed_too_high(design, load, rng):
    if design.roof.top > 13.2 or design.roof.eave > 9.2:
        return _as_shed(design, load, rng, low=False, certified_shed=False)


@mistake("reduction", unlawful=True, outcome="undetermined")
def shed_conditions_unshown(design, load, rng):
    return _as_shed(design, load, rng, **{rng.choice(["use", "storeys"]): None})


def _as_temporary(design, load, group="A", spread=1.12, **project):
    """With the reduction that follows from its class and from U500 / U0, which is `spread`."""
    if is_plain_notice(load):
        fields = {"temporary_class": group, "service_life": "5 year", "temporary_basis": "act-85-6"}
        speeds = {"u0": f"{design.site.speed} m/s", "u500": f"{design.site.speed * spread:.1f} m/s"}
        design = replace(_with_project(design, **fields | project), site_more=speeds)
        years = least_period(design.project)
        factor = min(0.99, round(temporary_factor(design, years), 3))
        return with_load(design, return_period=years, reduction=Reduction("temporary", factor))


@mistake("reduction", unlawful=True)
def grandstand_as_class_b(design, load, _rng):
    if design.roof.more.get("grandstand"):
        return _as_temporary(design, load, group="B")


@mistake("reduction", unlawful=True)
def temporary_without_basis(design, load, _rng):
    return _as_temporary(design, load, temporary_basis="none")


@mistake("reduction", unlawful=True, outcome="undetermined")
def temporary_basis_unshown(design, load, _rng):
    return _as_temporary(design, load, temporary_basis=None)


@mistake("plausibility", unlawful=True)
def u500_impossible(design, load, rng):
    return _as_temporary(design, load, spread=rng.uniform(1.36, 1.5))


@mistake("plausibility", outcome="doubtful")
def u500_surprising(design, load, rng):
    return _as_temporary(design, load, spread=rng.uniform(1.22, 1.33))


@mistake("plausibility", outcome="doubtful")
def tests_values_a_tenth(design, load, _rng):
    if load.test:
        return with_load(design, measured=tuple(each._replace(value=each.value / 10) for each in load.measured))


@mistake("plausibility", outcome="doubtful")
def tests_uplift_left_out(design, load, _rng):
    if load.test and len(design.loads) == 1:
        return with_load(design, measured=tuple(each for each in load.measured if each.value > 0))


@mistake("plausibility", unlawful=True)
def tests_peaks_overdivided(design, load, rng):
    """No flow explains a divisor above 4.2, and no category's gust factor gives it back."""
    if load.test and not takes_peaks(design, load):
        divisor = rng.choice([4.5, 5, 6])
        measured = tuple(each._replace(value=each.value * 2.5 / divisor) for each in load.measured)
        return with_load(design, test=load.test | {"gust_factor": divisor}, measured=measured)


@mistake("tested-gust-factor", outcome="doubtful")
def tested_gust_factor_low(design, load, rng):
    if is_plain_notice(load) and load.method == "jp-1454" and not load.inputs:
        listed = work_out(design, load).steps["Gf"]
        gust = max(1.8, round(listed * rng.uniform(0.85, 0.95), 2))
        if gust < listed * 0.99:
            return with_load(design, inputs={"Gf": gust}, gust_test="Report 12 of a wind-engineering laboratory")


def _mounted(design, load, on, rng):
    """A free roof of the Notices beside a higher part of its host, with the terrain category that the host has."""
    roof = design.roof
    plane = roof.enclosure == "free" and roof.shape in ("flat", "gable", "trough")
    if plane and load.source == load.method and is_plain_notice(load) and len(design.loads) == 1 and roof.top < 30:
        host = float(rng.randint(int(roof.top) + 1, 45))
        habits = replace(design.habits, writes=design.habits.writes | {"site"})
        terrain = min(design.terrain, design.site.terrain(host), key=list(notices.TERRAIN).index)
        design = _with_structure(replace(design, habits=habits, terrain=terrain), mounted=on)
        return replace(design, roof=replace(design.roof, host=host))


@mistake("reference-height velocity-pressure design-pressure")
def mounted_at_its_own_height(design, load, rng):
    if not load.cladding and (design := _mounted(design, load, "roof", rng)):
        return Planted(design, "reference-height") if "height" in design.habits.writes else slipped_in_q(design)


@mistake("source-applicability", unlawful=True)
def free_roofs_table_on_a_wall(design, load, rng):
    if design := _mounted(design, load, "wall", rng):
        return slipped(design, height=design.roof.host)


def _alone(design, load, member, excludes):
    """This load alone, with its q written, on a roof for which the Notices give every direction."""
    roof = design.roof
    shaped = (roof.shape, roof.enclosure) in (("gable", "closed"), ("flat", "closed"), ("gable", "free"))
    if shaped and load.source == load.method and is_plain_notice(load) and load.cladding == (member != "frame"):
        habits = replace(design.habits, writes=design.habits.writes | {"q"})
        load = replace(load, member=member, whole_roof=False, walls=False)
        return _with_project(replace(design, habits=habits, loads=(load,)), excludes=excludes)


@mistake("load-scope", unlawful=True, outcome="undetermined", complete=True)
def walls_left_out(design, load, _rng):
    if design.roof.enclosure == "closed":
        return _alone(design, load, "frame", excludes=["cladding"])


@mistake("load-scope", unlawful=True, outcome="undetermined", complete=True)
def cladding_left_out(design, load, _rng):
    return _alone(design, load, "frame", excludes=["walls"])


@mistake("load-scope", unlawful=True, outcome="undetermined", complete=True)
def frame_left_out(design, load, _rng):
    return _alone(design, load, "fixing", excludes=["walls"])
