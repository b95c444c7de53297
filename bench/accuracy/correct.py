"""Random designs with nothing wrong in them."""

import random
from dataclasses import replace
from math import ceil, sqrt

from .calculation import EXACT, converted, height_correction, lawful_pressure, takes_peaks, work_out
from .design import CLADDING_MEMBERS, FRAME_MEMBERS, Coefficient, Design, Load, Reduction
from .places import draw_site
from .pressure import AVERAGING_TIME
from .printed import notices
from .required import least_period, temporary_factor
from .roofs import draw_habits, draw_roof
from .sources import OWN_TEST, PROVISIONS, UNSHIPPED_TIER, covering, first_tier, listing_notice

JUSTIFIED = {"justification": "Its tests are nearer to this roof, as the attached study shows."}
OWN_METHODS = {"aij-2015", "as-nzs-1170.2-2011", "asce-7-05", "bs-6399-2-1997", "nv-65"}

_TESTED_SHAPES = ["horn", "other", "hypar", "dome", "arc", "semi-monitor", "gable"]
_RIDGED_UP_TO_30 = ("as-nzs-1170.2-2011", "bs-6399-2-1997")
_SUBJECTS = [
    # The Notices list every ridged roof that AS/NZS and BS have, so those tables come only as a mistake.
    *(each for each in PROVISIONS if each.source not in _RIDGED_UP_TO_30 or each.shapes not in ("gable", "trough")),
    *PROVISIONS[:2] * 2,
    *PROVISIONS[4:7],
    *[OWN_TEST] * 3,
    "paper",
    "similar",
]
"""Taken in turn, so that a small sample meets every provision. The Notices come more often, as they do in practice."""


def correct_design(number, seed):
    rng = random.Random(f"{seed}/{number}")
    subject = _SUBJECTS[number % len(_SUBJECTS)]
    while True:
        habits, site = draw_habits(rng), draw_site(rng)
        if subject == "similar":
            roof, load = _low_monopitch(rng, habits)
        else:
            roof, load = _tested(rng, subject, habits) if isinstance(subject, str) else _listed(rng, subject, habits)
        if load is not None and roof.top <= 60:
            break
    terrain = site.terrain(roof.top)
    if terrain == "III" and rng.random() < 0.2:
        terrain = "II"
    design = _in_the_sites_flow(Design(site, roof, terrain, habits, (load,)))
    design = with_method(design, _method(rng, design, load), rng)
    return _with_cladding(rng, _with_reduction(rng, design))


def _member(rng, cladding):
    return rng.choice(CLADDING_MEMBERS if cladding else ["frame", *FRAME_MEMBERS])


def _made_up(rng, cladding):
    size, zones = (3, ["general", "perimeter"]) if cladding else (1, ["windward", "leeward"])
    return tuple(
        Coefficient(None if cladding else "across", case, zone, round(sign * size * rng.uniform(0.9, 1.5), 2))
        for case, sign in (("A", 1), ("B", -1))
        for zone in zones
    )


def _listed(rng, provision, habits):
    roof = draw_roof(rng, rng.choice(provision.shapes.split()), rng.choice(provision.enclosures.split()), habits)
    if not provision.covers(roof) or listing_notice(roof, provision.cladding) not in (None, provision.source):
        return roof, None
    cladding, walled = provision.cladding, roof.enclosure != "free"
    member = _member(rng, cladding)
    if cladding and walled and roof.top > 13 and rng.random() < 0.5:
        member = "curtain-wall"
    return roof, Load(
        "main",
        member,
        provision.source,
        "",
        0,
        area=rng.choice([None, 1, 4, 25]) if cladding else None,
        measured=() if provision.coefficients else _made_up(rng, cladding),
        whole_roof=member == "membrane" and roof.enclosure == "free" and roof.rise > 0 and rng.random() < 0.2,
        walls=member == "frame" and walled and rng.random() < 0.5,
        more=JUSTIFIED if provision.tier > first_tier(roof, cladding) else {},
    )


def _low_monopitch(rng, habits):
    roof = draw_roof(rng, "monopitch", "free", habits)
    load = Load("main", "frame", "jp-1454", "", 0, more={"similar_to": "gable", **JUSTIFIED})
    clear = roof.blockage <= 0.5 and not roof.more.get("grandstand")
    return roof, load if roof.slope <= 10 and clear else None


def _tested(rng, source, habits):
    roof, cladding = (
        draw_roof(rng, rng.choice(_TESTED_SHAPES), rng.choice(["free", "closed"]), habits),
        rng.random() < 0.4,
    )
    test = {
        "facility": "A wind-engineering laboratory",
        "flow": "boundary-layer",
        "alpha": rng.choice([0.15, 0.2, 0.21, 0.27]),
        "scale": rng.choice(["1/100", "1/200", "1/50"]),
        "reference_height": rng.choice(["mean", "eave", "top", "top"]),
    }
    if source == "paper":
        test |= {"purpose": "free-roof" if roof.enclosure == "free" else "building", "span": f"{roof.span} m"}
    if cladding or rng.random() < 0.2:
        test |= {"level": "peak", "peak_time": "0.1 s"}
    at_test_height = test["reference_height"] != "mean" and rng.random() < 0.5
    if test["reference_height"] != "mean" and not at_test_height:
        test["correction"] = round(height_correction(roof, test), habits.step_decimals)
    if source == "paper" and listing_notice(roof, cladding):
        return roof, None
    passes_over = source == "paper" and (first_tier(roof, cladding) < UNSHIPPED_TIER or roof.shape == "hypar")
    return roof, Load(
        "main",
        _member(rng, cladding),
        source,
        "",
        0,
        area=rng.choice([1, 4]) if cladding else None,
        test=test,
        at_test_height=at_test_height,
        measured=_made_up(rng, cladding),
        more=JUSTIFIED if passes_over else {},
    )


def _in_the_sites_flow(design):
    """The project's own test models the site's terrain (manual 5.1.3). A paper's flow is what it is."""
    load = design.loads[0]
    if load.source != OWN_TEST:
        return design
    test = load.test | {"alpha": notices.TERRAIN[design.terrain][2]}
    if "correction" in test:
        test["correction"] = round(height_correction(design.roof, test), design.habits.step_decimals)
    return with_load(design, test=test)


def _method(rng, design, load):
    if load.source in OWN_METHODS and rng.random() < 0.55:
        return load.source
    return "jp-1458" if load.cladding and takes_peaks(design, load) else "jp-1454"


def with_load(design, **changes):
    return replace(design, loads=(replace(design.loads[0], **changes), *design.loads[1:]))


def with_method(design, method, rng, lawful=True):
    """With `lawful`, the designer raises the speed until the method reaches the Notice's pressure."""
    load, time = design.loads[0], AVERAGING_TIME.get(method, 600)
    peaks, inputs = takes_peaks(design, load), {}
    if method == "jp-1454" and peaks:
        inputs = {"Gf": 1}
    elif method == "aij-2015":
        inputs = {"Gf": 1 if peaks else rng.choice([2.0, 2.2, 2.35, 2.5])}
    elif method == "asce-7-05":
        inputs = rng.choice([{}, {"Kd": 1.0, "G": 1.0}, {"G": 0.85, "I": 1.15}])
    elif method == "nv-65":
        inputs = rng.choice([{}, {"beta": 1.3}, {"delta": 0.9, "beta": 1.5}])
    design = with_load(
        design,
        method=method,
        speed=converted(design.site.speed + (rng.choice([2, 4]) if rng.random() < 0.05 and lawful else 0), time),
        inputs=inputs,
        averaging_time=time if "time" in design.habits.writes else None,
        return_period=100 if method == "aij-2015" else 50 if rng.random() < 0.2 else None,
    )
    if lawful and method in OWN_METHODS:
        load = design.loads[0]
        short = lawful_pressure(design, load) / work_out(design, load, EXACT).q
        design = with_load(design, speed=ceil(load.speed * sqrt(short)) if short > 1 else load.speed)
    return design


def is_tent_warehouse(roof):
    walled = roof.enclosure == "closed" and roof.shape in ("gable", "monopitch", "arc")
    return walled and roof.eave <= 5 and roof.span * roof.length <= 1000


def _with_reduction(rng, design):
    load, roof, draw = design.loads[0], design.roof, rng.random()
    if load.method not in ("jp-1454", "jp-1458") or load.speed != design.site.speed:
        return design
    if draw < 0.08:
        life = f"{rng.choice([0.5, 1, 2, 2.5, 5])} year"
        u0 = design.site.speed + rng.randint(-2, 4)
        # A ratio above Tokyo's, the lower of the two that the manual prints, would be wrong in those cities.
        speeds = {"u0": f"{u0} m/s", "u500": f"{min(u0 + rng.randint(3, 6), u0 * 42 // 37)} m/s"}
        group = rng.choice("AB")
        group = "A" if roof.more.get("grandstand") else group
        project = {"temporary_class": group, "service_life": life, "temporary_basis": "act-85-6"}
        design = replace(design, project=project, site_more=speeds)
        years = max(least_period(design.project), rng.choice([0, 10]))
        factor = round(temporary_factor(design, years), design.habits.step_decimals)
        return with_load(design, return_period=years, reduction=Reduction("temporary", factor))
    if load.cladding:
        return design
    if is_tent_warehouse(roof) and draw < 0.7:
        factor = ceil(100 * max(notices.TENT_FACTOR, notices.TENT_LEAST_SPEED / design.site.speed) - 1e-9) / 100
        return with_load(
            replace(design, project={"use": "warehouse", "storeys": 1}), reduction=Reduction("tent-warehouse", factor)
        )
    if (
        draw < 0.14
        and roof.shape in ("gable", "monopitch", "open-ridge")
        and roof.top <= 13
        and roof.eave <= 9
        and load.member != "membrane"
    ):
        use = rng.choice(list(notices.LIVESTOCK))
        design = replace(
            design, project={"use": use, "storeys": 1}, roof=replace(roof, more={**roof.more, "membrane": False})
        )
        return with_load(design, reduction=Reduction("livestock", notices.LIVESTOCK[use]))
    if draw > 0.9 and not load.whole_roof and any(c.direction == "across" for c in work_out(design, load).coefficients):
        reduction = Reduction("shielding", rng.choice([notices.LEAST_SHIELDING, 0.6, 0.75, 0.9]), "across")
        return replace(design, loads=(replace(load, name="shielded", reduction=reduction, direction="across"), load))
    return design


def _with_cladding(rng, design):
    """Some submissions go on to the fixings."""
    notice = any(each.source == "jp-1458" for each in covering(design.roof, cladding=True))
    if design.loads[0].cladding or not notice or rng.random() < 0.8:
        return design
    return replace(design, loads=(*design.loads, Load("fixings", "fixing", "jp-1458", "jp-1458", design.site.speed)))
