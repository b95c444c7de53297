"""A small sample of the accuracy benchmark, and a test for each fault that the full one has found."""

import subprocess
import sys
from collections import Counter
from dataclasses import replace

import pytest
import yaml
from support import ROOT, case, changed, check, errors, finding, reviewer

from bench.accuracy import Mistaken, correct_submissions, mistaken_submissions, planted_mistakes, scoring
from bench.accuracy.correct import correct_design
from bench.accuracy.design import Habits
from bench.accuracy.effects import COVERED, DOUBTFUL, SHORT, effect_of
from bench.accuracy.mistakes import KINDS, OPPOSED
from bench.accuracy.mistakes.kinds import slipped
from bench.accuracy.pressure import Wind, velocity_pressure
from bench.accuracy.samples import mistakes_in

SAMPLE, SEED = 40, 1
NEVER_ERRORS = {"checklist", "surroundings", "data-confidence", "unused-waiver"}
NEVER_ERRORS |= {"test-flow", "test-terrain", "test-scale", "test-particulars"}
NO_STEP = {"load-coverage"}


@pytest.mark.parametrize(
    ("method", "speed", "inputs", "expected"),
    [
        ("jp-1454", 30, {}, 979.6),
        ("jp-1458", 30, {}, 445),
        ("as-nzs-1170.2-2011", 42, {}, 888),
        ("asce-7-05", 42, {}, 948.4),
        ("bs-6399-2-1997", 28.2, {}, 1297),
        ("nv-65", 30, {"delta": 0.75}, 550),
    ],
)
def test_the_plain_calculation_gives_the_manuals_table_a3_9(method, speed, inputs, expected):
    """ASCE's is the corrected figure."""
    wind = Wind(method, speed, 5.34, "II", inputs, shore_distance=2000)
    assert velocity_pressure(wind) == pytest.approx(expected, rel=0.001)


def test_the_generator_does_not_import_the_product():
    script = "import sys, bench.accuracy; sys.exit('kazecheck' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=False).returncode == 0


def test_a_seed_gives_the_same_submissions():
    assert list(correct_submissions(5, 3)) == list(correct_submissions(8, 3))[:5] != list(correct_submissions(5, 4))
    assert list(mistaken_submissions(2, 3)) == list(mistaken_submissions(2, 3))


# The generator writes only the manual's sources. test_editions.py covers the others, and the slips that need them.
NOT_GENERATED = {"asce-7-10", "asce-7-16", "asce-7-22", "en-1991-1-4-2005", "jis-c-8955-2017"}
NOT_PLANTED = {"mean-height-used", "v0-for-rarer-speed"}


def test_the_sample_uses_every_source_and_method():
    loads = [load for each in correct_submissions(5 * SAMPLE, SEED) for load in each["loads"]]
    packs = {name: pack for name, pack in reviewer().library.packs.items() if name not in NOT_GENERATED}
    assert {load["source"] for load in loads} >= {name for name, pack in packs.items() if pack.spec.tier}
    assert {load["wind"].get("method") for load in loads} >= {name for name, pack in packs.items() if pack.method}


def test_every_error_rule_and_slip_is_planted():
    library = reviewer().library
    special = set(yaml.safe_load((ROOT / "rules" / "review.yaml").read_text("utf-8"))["groups"]["special"]["rules"])
    assert {rule for kind in KINDS for rule in kind.rules} - special == set(
        library.rules
    ) - special - NEVER_ERRORS - NO_STEP
    assert {kind.cause for kind in KINDS} - {None} == set(library.slips) - NOT_PLANTED


def test_the_sample_meets_the_targets():
    score = scoring.run(SAMPLE, SEED, each=1)
    assert score.correct["pass"] + score.correct["conditional"] == SAMPLE
    assert score.total(SHORT) > 50
    assert score.total(SHORT, together=True) > 40
    assert score.mistaken[OPPOSED, COVERED] > 5
    assert not score.total("refused") + score.total("refused", together=True)
    assert score.cautioned.total() > 3
    assert all(score.targets().values()), score.misses


def test_opposed_slips_are_judged_by_their_product():
    design = correct_design(0, SEED)
    design = replace(design, habits=Habits(writes=frozenset({"q", "pressures"})))
    low = slipped(design, pressure_times=0.8)
    assert [effect_of(design, slipped(low, pressure_times=times)) for times in (1.1, 1.7)] == [SHORT, COVERED]


@pytest.mark.parametrize("part", ["walls", "cladding", "frame"])
def test_a_part_left_out_is_all_that_stops_its_submission(part):
    kinds = [each for each in KINDS if each.name == f"{part}-left-out"]
    document = next(
        each for n in range(999) for each in mistakes_in(correct_design(n, SEED), n, SEED, kinds)
    ).submission
    excluded = changed(document, {"project.excludes": [*document["project"]["excludes"], part]})
    assert [scoring.review(each, complete=True)[0] for each in (document, excluded)] == ["undetermined", "pass"]


def test_a_doubt_that_no_finding_names_has_passed():
    (right,) = correct_submissions(1, SEED)
    doubt = Mistaken(right, 0, "odd-data", "plausibility", None, DOUBTFUL, "doubtful")
    assert scoring.score_mistaken(doubt).total("passed") == 1


def test_a_warning_that_is_due_and_absent_misses_its_target():
    (right,) = correct_submissions(1, SEED)
    assert not scoring.score_correct(0, right, {"test-scale"}).targets()["Every warning that the manual calls for"]


def test_a_false_pass_or_a_false_alarm_misses_its_target():
    (right,) = correct_submissions(1, SEED)
    mistake = next(each for each in planted_mistakes(1, SEED) if each.effect == SHORT)
    assert list(scoring.score_mistaken(mistake._replace(submission=right)).verdict_targets().values()) == [
        True,
        True,
        False,
        True,
        False,
        True,
    ]
    assert scoring.score_correct(0, mistake.submission).correct == Counter(fail=1)


def canopy(changes):
    """The gable canopy of the manual's section A3.5, whose q is 978.9 N/m², with no pressures written."""
    return case("gable-canopy", {**{f"loads.0.coefficients.{row}.pressure": None for row in range(4)}, **changes})


def building(structure, rows, member="frame", source="jp-1454", wind=None, terrain="III"):
    """Each row is (zone, value). The site's V0 is 34 m/s."""
    coefficients = [{"zone": zone, "value": value} for zone, value in rows]
    load = {
        "member": member,
        "source": source,
        "wind": {"speed": "34 m/s", **(wind or {})},
        "coefficients": coefficients,
    }
    site = {"location": "大阪府大阪市", "terrain": terrain, "shore_distance": "5 km"}
    return {"format": 1, "project": {"date": "2026-04-01"}, "site": site, "structure": structure, "loads": [load]}


def dome(rise, eave, combinations):
    """A closed dome of 20 m; `combinations` are the external values of Ra to Rd."""
    structure = {"shape": "dome", "enclosure": "closed", "span": "20 m", "eave_height": eave, "rise": rise}
    rows = [
        (zone, round(value - inside, 2))
        for inside in (0, -0.4)
        for values in combinations
        for zone, value in zip(("Ra", "Rb", "Rc", "Rd"), values, strict=True)
    ]
    return building(structure, rows, source="aij-2015")


def test_a_half_may_be_rounded_to_the_even_figure():
    # 1100 × 0.15 = 165
    changes = {"loads.0.wind.velocity_pressure": "1100 N/m2", "loads.0.coefficients.2.pressure": "160 N/m2"}
    assert errors(check(canopy(changes))) == []


@pytest.mark.parametrize(("pressure", "found"), [("-19.5 psf", []), ("-19.2 psf", ["design-pressure"])])
def test_a_pressure_may_be_rounded_in_pounds(pressure, found):
    # q is 20.45 psf, and 20 psf × -0.975 = -19.5 psf.
    changes = {"loads.0.wind.velocity_pressure": "20 psf", "loads.0.coefficients.3.pressure": pressure}
    assert errors(check(canopy(changes))) == found


def test_a_small_pressure_may_be_rounded_after_a_rounded_step():
    # V0 = 30.35 m/s gives q = 1001.9 N/m². With the height as 5.3 m it is 999.7, and 0.045 q falls just under 45.
    changes = {
        "loads.0.wind": {"speed": "30.35 m/s"},
        "loads.0.coefficients.2": {"direction": "across", "zone": "leeward", "value": "0.045", "pressure": "40 N/m2"},
    }
    assert finding(check(canopy(changes)), "design-pressure").severity == "note"


def test_a_low_step_is_no_error_when_q_is_high():
    # Terrain I's figures on a site of II: Gf is lower, Er is higher by more.
    wind = {"speed": "30 m/s", "gust_factor": "2.0", "factors": {"Er": "1.157"}, "velocity_pressure": "1446 N/m2"}
    found = finding(check(canopy({"loads.0.wind": wind})), "velocity-pressure")
    assert (found.outcome, found.severity) == ("fail", "warning")


def test_gpe_read_at_a_greater_height_is_no_error():
    # At the top, 20 m: Gpe = 3.1 - 0.8 × 15 / 35 = 2.757, against 2.871 at the mean height.
    structure = {
        "shape": "gable",
        "enclosure": "closed",
        "span": "20 m",
        "length": "30 m",
        "eave_height": "10 m",
        "slope": "45 deg",
    }
    suctions = {"general": -2.5, "perimeter": -3.2, "corner": -3.2, "ridge-end": -3.2}
    rows = [*suctions.items(), *((zone, round(0.4 * 2.757 + 0.5, 3)) for zone in suctions)]
    document = building(structure, rows, "roofing", "jp-1458", {"reference_height": "20 m"})
    assert errors(check(document)) == []
    assert errors(check(changed(document, {"loads.0.wind.reference_height": "15 m"}))) == ["coefficient-value"]


def test_a_dome_read_at_a_rounded_ratio_passes():
    # f/D = 0.046 is read as 0.05, at h/D = 0.25. Unrounded, Rb less the internal -0.4 is -0.032 and not 0.
    assert check(dome("0.92 m", "5 m", [(0, -0.4, -0.4, -0.3), (-1.0, -0.4, -0.4, -0.3)])).verdict == "pass"


def test_rounding_in_two_units_does_not_excuse_a_low_q():
    # q is 713.8 N/m², and 54.6 kgf/m² when shielded. Only by way of 710 N/m² does that come to 54.
    structure = {"shape": "net", "enclosure": "free", "span": "5 m", "eave_height": "4 m"}
    wind = {
        "velocity_pressure": "54 kgf/m2",
        "reduction": {"kind": "shielding", "factor": "0.75", "direction": "across"},
    }
    document = changed(
        building(structure, [("overall", 1.4)], wind=wind, terrain="IV"), {"site.designated_terrain": "IV"}
    )
    assert "velocity-pressure" in errors(check(document))


@pytest.mark.parametrize("rise", ["2 m", "2.08 m"])
@pytest.mark.parametrize(("value", "cause"), [(-0.45, None), (0.6, "sign-reversed")])
def test_a_wrong_value_is_named_in_spite_of_its_twin_in_another_case(rise, value, cause):
    document = dome(rise, "5 m", [(0, -0.4, -0.6, -0.4), (-0.6, -0.4, -0.6, -0.4)])
    record = check(changed(document, {"loads.0.coefficients.6.value": value}))
    found = finding(record, "coefficient-value")
    assert (found.outcome, found.cause) == ("fail", cause)


def test_two_cases_may_round_to_one_value():
    # f/B = 0.297 is read as 0.3, where R1 is 0.8 in both oblique cases.
    structure = {
        "shape": "arc",
        "enclosure": "free",
        "span": "10 m",
        "length": "10 m",
        "eave_height": "4 m",
        "rise": "2.97 m",
        "blockage": "0 %",
    }
    document = building(structure, [], source="yamamura-2017-arc")
    rows = {"across": [0.8, 0.2, -0.7, 0.0, -1.0, -0.4], "oblique": [0.8, 0.8, -0.8, -0.3, -1.1, -2.1]}
    document["loads"][0]["coefficients"] = [
        {"direction": direction, "zone": f"R{index // 2 + 1}", "value": value}
        for direction, values in rows.items()
        for index, value in enumerate(values)
    ]
    assert check(document).verdict == "pass"


def test_a_table_read_with_uplift_positive_is_named():
    values = [0.675, -0.875, 0.15, -0.975, 0.6, -1.0, 0.2, -0.8]
    record = check(canopy({f"loads.0.coefficients.{row}.value": -value for row, value in enumerate(values)}))
    assert finding(record, "coefficient-value").cause == "sign-reversed"


def test_a_low_value_that_mirrors_another_case_is_not_called_a_reversed_sign():
    record = check(canopy({"loads.0.coefficients.1.value": -0.675}))
    assert (errors(record), finding(record, "coefficient-value").cause) == (["coefficient-value"], None)


def test_a_slip_in_an_unwritten_q_is_named_from_the_pressures():
    # Terrain III gives q = 662.2 N/m² at 5.34 m.
    changes = {"loads.0.wind": {"speed": "30 m/s"}, "loads.0.coefficients.3.pressure": f"{-0.975 * 662.2:.0f} N/m2"}
    assert finding(check(canopy(changes)), "design-pressure").cause == "wrong-terrain"


def test_shielding_on_every_direction_is_one_error():
    # 1.4 kz at 5 m of a net 20 m high
    structure = {"shape": "net", "enclosure": "free", "span": "5 m", "eave_height": "20 m"}
    wind = {"reduction": {"kind": "shielding", "factor": "0.7", "direction": "across"}}
    document = changed(building(structure, [("overall", 0.804)], wind=wind), {"loads.0.coefficients.0.height": "5 m"})
    assert errors(check(document)) == ["reduction"]


def test_a_tent_may_not_go_below_28_m_s_with_q_at_a_tests_height():
    # 0.8 × 34 = 27.2 m/s; at the top, 8 m, q = 0.6 × 0.759² × 2.5 × 27.2² = 640 N/m².
    wind = {"speed": "34 m/s", "reference_height": "8 m", "velocity_pressure": "640 N/m2"}
    changes = {
        "structure": {
            "shape": "arc",
            "enclosure": "closed",
            "span": "12 m",
            "length": "12 m",
            "eave_height": "4 m",
            "rise": "4 m",
        },
        "loads.0.wind": {**wind, "reduction": {"kind": "tent-warehouse", "factor": "0.8"}},
        "loads.0.test.reference_height": "top",
    }
    assert errors(check(case("horn-wind-tunnel", changes))) == ["reduction"]


def test_a_temporary_factor_to_two_decimals_reaches_the_laws_pressure():
    # kRw(10) / kRw(50) = 0.9036 for U500 / U0 = 36 / 33. Notice 1458 at 15°: 0.675 × 2.595, and -1.0 × 3 or 4.
    local = {"general": (1.752, -3.0), "perimeter": (1.752, -4.0)}
    changes = {
        "project": {"date": "2026-04-01", "service_life": "1 year", "temporary_class": "A"},
        "site.u0": "33 m/s",
        "site.u500": "36 m/s",
        "loads.0": {
            "member": "fixing",
            "source": "jp-1458",
            "wind": {
                "speed": "30 m/s",
                "return_period": "10 year",
                "reduction": {"kind": "temporary", "factor": "0.90"},
            },
            "coefficients": [{"zone": zone, "value": value} for zone, values in local.items() for value in values],
        },
    }
    assert errors(check(case("gable-canopy", changes))) == []


def test_v0_in_miles_an_hour_is_recognised_in_a_gust_formula():
    changes = {
        "loads.0.wind.speed": "76.1 mph",
        "loads.0.wind.averaging_time": None,
        "loads.0.wind.reference_height": None,
    }
    assert errors(check(case("stand-roof-mean-speed", changes))) == ["averaging-time"]


@pytest.mark.parametrize(("pressure", "verdict"), [("-1103 Pa", "pass"), ("-1090 Pa", "fail")])
def test_a_q_that_is_not_written_may_have_been_rounded(pressure, verdict):
    # At 10.67 m, 0.6 × 0.8043² × 2.491 × 34² = 1118 N/m². With Er as 0.80 and E as 1.59 it is 1103.
    structure = {"shape": "flat", "enclosure": "free", "span": "30 m", "length": "80 m", "eave_height": "10.67 m"}
    rows = [("windward", 0.6), ("windward", -1.0), ("leeward", 0.2), ("leeward", -0.8)]
    document = changed(building(structure, rows), {"structure.blockage": "0 %"})
    changes = {"loads.0.member": "membrane", "loads.0.coefficients.1.pressure": pressure}
    assert check(changed(document, changes)).verdict == verdict


def test_a_tests_unshielded_load_makes_up_for_a_slip_in_its_shielded_one():
    document = case("horn-wind-tunnel")
    (load,) = document["loads"]
    wind = {"speed": load["wind"]["speed"], "velocity_pressure": "100 N/m2"}
    wind["reduction"] = {"kind": "shielding", "factor": "0.7", "direction": "across"}
    rows = [{name: value for name, value in row.items() if name != "pressure"} for row in load["coefficients"]]
    shielded = load | {
        "name": "shielded",
        "wind": wind,
        "coefficients": [row for row in rows if row["direction"] == "across"],
    }
    assert errors(check(document | {"loads": [shielded, load]})) == []
    assert errors(check(document | {"loads": [shielded]})) != []
