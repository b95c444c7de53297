"""The load decides: kinds of calculation whose verdict follows from arithmetic done here, by hand."""

import pytest
from support import case, changed, check, errors, finding, reviewer, rules_with, warnings, write_yaml

# Osaka, terrain III, H up to 5 m: q = 0.6 × (1.7 × (5 / 450)^0.2)² × 2.5 × 34².
MEAN_Q = 0.6 * (1.7 * (5 / 450) ** 0.2) ** 2 * 34**2
Q = 2.5 * MEAN_Q
TABLE_6 = {"windward": (0.6, -1.0), "leeward": (0.2, -0.8)}


def row(direction, zone, value, **more):
    return {"direction": direction, "zone": zone, "value": value, **more}


def table_6(times=1.0, directions=("across", "along")):
    return [
        row(d, zone, round(value * times, 4)) for d in directions for zone, both in TABLE_6.items() for value in both
    ]


def canopy(rows=None, **changes):
    structure = {"shape": "gable", "enclosure": "free", "span": "8 m", "length": "20 m", "eave_height": "3 m"}
    document = {
        "project": {"name": "Canopy", "date": "2026-04-01"},
        "site": {"location": "大阪府大阪市", "terrain": "III"},
        "structure": structure | {"slope": "8 deg", "blockage": "0 %"},
        "loads": [{"name": "a", "wind": {"speed": "34 m/s"}, "source": "jp-1454", "coefficients": rows or table_6()}],
    }
    return changed(document, {name.replace("__", "."): value for name, value in changes.items()})


def hall(walls, height="20 m"):
    roof = [
        row(None, zone, value)
        for zone, both in {"windward": (-1.0, -0.8), "leeward": (-0.5, -0.3)}.items()
        for value in both
    ]
    structure = {"shape": "flat", "enclosure": "closed", "span": "30 m", "length": "30 m", "eave_height": height}
    return canopy([*roof, *walls], structure=structure, site__shore_distance="5 km")


def fixings(rows):
    return canopy(rows, loads__0__member="fixing", loads__0__source="jp-1458")


def undetermined(record):
    return rules_with(record, "undetermined", "error")


def test_a_low_q_that_larger_coefficients_make_up_for_is_a_warning():
    record = check(canopy(table_6(1.3), loads__0__wind__velocity_pressure=f"{0.8 * Q:.1f} N/m2"))
    assert (record.verdict, warnings(record)) == ("pass", ["velocity-pressure"])
    assert record.loads[0].ratio == pytest.approx(1.04, abs=1e-3)


def test_the_same_q_with_the_tables_values_is_an_error_of_that_step():
    record = check(canopy(loads__0__wind__velocity_pressure=f"{0.8 * Q:.1f} N/m2"))
    assert errors(record) == ["velocity-pressure"]
    assert record.loads[0].ratio == pytest.approx(0.8, abs=1e-3)


@pytest.mark.parametrize(("times", "warned"), [(1.4, []), (1.7, ["velocity-pressure"])])
def test_an_excess_is_a_note_until_it_is_more_than_half(times, warned):
    assert warnings(check(canopy(loads__0__wind__velocity_pressure=f"{times * Q:.1f} N/m2"))) == warned


@pytest.mark.parametrize(("q", "result"), [("0.7 kN/m2", ("fail", "warning")), ("0.73 kN/m2", ("pass", "note"))])
def test_a_shortfall_by_rounding_is_a_note_up_to_two_percent(q, result):
    # At 32 m/s q is 733.8 N/m², which loses 4.6% to one decimal of kN/m², and 0.52% to two.
    record = check(canopy(site__location="茨城県水戸市", loads__0__wind={"speed": "32 m/s", "velocity_pressure": q}))
    found = finding(record, "load-coverage")
    assert (record.verdict, found.outcome, found.severity) == ("pass", *result)


def test_the_same_number_with_more_digits_is_not_rounding():
    assert errors(check(canopy(loads__0__wind__velocity_pressure="800.0 N/m2"))) == ["velocity-pressure"]


def test_a_second_calculation_of_a_member_cannot_hide_behind_the_first():
    document = canopy()
    document["loads"].append({**document["loads"][0], "name": "b", "coefficients": table_6(0.8)})
    record = check(document)
    assert [
        (each.rule, each.load) for each in record.findings if (each.outcome, each.severity) == ("fail", "error")
    ] == [("coefficient-value", "b")]


def test_cases_may_be_shared_out_among_loads():
    document = canopy([each for each in table_6() if each["value"] > 0])
    document["loads"].append(
        {**document["loads"][0], "name": "b", "coefficients": [each for each in table_6() if each["value"] < 0]}
    )
    assert check(document).verdict == "pass"


def test_one_value_for_a_frames_whole_roof_leaves_out_its_drag_however_large():
    assert errors(check(canopy([row(None, "all", 3.0), row(None, "all", -3.0)]))) == ["load-cases"]


def test_a_shielded_row_counts_for_half_against_the_opposite_wind():
    shielded = {"speed": "34 m/s", "reduction": {"kind": "shielding", "factor": 0.5, "direction": "across"}}
    document = canopy(table_6(directions=["across"]), loads__0__wind=shielded)
    document["loads"].append({**canopy(table_6(directions=["along"]))["loads"][0], "name": "b"})
    record = check(document)
    assert errors(record) == ["load-cases"]
    assert record.loads[0].ratio == pytest.approx(0.5)
    opposite = changed(document["loads"][0], {"name": "c", "wind.reduction.direction": "reverse"})
    document["loads"].append(opposite | {"coefficients": table_6(directions=["reverse"])})
    assert check(document).verdict == "pass"


def test_a_zones_own_low_value_is_not_excused_by_a_worse_zone():
    rows = [row(None, "general", 1.86), row(None, "general", -2.0), row(None, "perimeter", -4.0)]
    assert errors(check(fixings(rows))) == ["coefficient-value"]
    assert check(fixings([rows[0], rows[2]])).verdict == "pass"


def test_an_absent_downward_pressure_on_fixings_is_a_warning():
    record = check(fixings([row(None, "general", -3.0), row(None, "perimeter", -4.0)]))
    assert record.verdict == "pass"
    assert "load-cases" in warnings(record)


@pytest.mark.parametrize("value", [-3.0, -1.0])
def test_an_unknown_zone_is_said_to_be_unknown(value):
    record = check(
        fixings([row(None, "perimeter", 1.86), row(None, "真ん中あたり", value), row(None, "端のほう", -4.0)])
    )
    assert (errors(record), undetermined(record)) == ([], ["coefficient-value"])
    assert "no such zone" in finding(record, "coefficient-value").message


class TestRanges:
    # さいたま市 has 32 and 34 m/s.
    @pytest.mark.parametrize(("share", "verdict"), [(1.0, "pass"), (0.93, "undetermined"), (0.85, "fail")])
    def test_a_merged_city(self, share, verdict):
        rows = [{**each, "pressure": f"{each['value'] * share * Q:.2f} N/m2", "value": None} for each in table_6()]
        record = check(canopy(rows, site__location="埼玉県さいたま市", loads__0__wind=None))
        assert record.verdict == verdict
        if verdict == "undetermined":
            assert record.loads[0].ratio_range == pytest.approx((0.93, 0.93 * (34 / 32) ** 2), abs=1e-3)

    @pytest.mark.parametrize(("q", "verdict"), [(1180, "pass"), (1000, "undetermined"), (700, "fail")])
    def test_any_height_under_a_known_top(self, q, verdict):
        # H lies between 6 and 12 m, where q is 891 and 1163.
        structure = {"shape": "gable", "enclosure": "free", "top_height": "12 m", "slope": "8 deg", "blockage": "0 %"}
        record = check(canopy(structure=structure, loads__0__wind__velocity_pressure=f"{q} N/m2"))
        assert record.verdict == verdict
        if verdict == "undetermined":
            assert any("structure.eave_height" in each.missing for each in record.findings if each.severity == "error")

    @pytest.mark.parametrize(("times", "verdict"), [(1.35, "pass"), (1.0, "undetermined")])
    def test_terrain_ii_to_iii(self, times, verdict):
        # At H = 20.6 m, q in terrain II is 1.33 times that in III.
        assert (
            check(canopy(table_6(times), structure__eave_height="20.3 m", structure__length="60 m")).verdict == verdict
        )

    def test_no_address_is_not_asked_for_when_the_load_would_do_at_46(self):
        assert check(canopy(table_6((46 / 34) ** 2 + 0.01), site__location=None)).verdict == "pass"
        assert undetermined(check(canopy(table_6(1.5), site__location=None))) == ["basic-speed"]

    def test_no_waiver_clears_a_load_that_is_short_throughout(self):
        waivers = [
            {"rule": rule, "reason": "Checked.", "by": "A"}
            for rule in ("coefficient-value", "load-coverage", "source-applicability")
        ]
        document = case("stand-roof", {"structure.blockage": None, "waivers": waivers})
        for each in document["loads"][0]["coefficients"]:
            each["value"] = f"{float(each['value']) / 10:.3f}"
        assert check(document).verdict == "fail"


class TestAsWritten:
    def test_a_blank_source_is_the_one_that_the_values_fit(self):
        for document, source in ((canopy(), "jp-1454"), (case("stand-roof"), "asce-7-05")):
            record = check(changed(document, {"loads.0.source": None}))
            assert (record.verdict, record.loads[0].source) == ("pass", source)
            assert any("names no source" in each for each in record.assumptions)

    def test_a_blank_source_hides_no_low_load(self):
        assert errors(check(canopy(table_6(0.7), loads__0__source=None))) == ["coefficient-value"]

    @pytest.mark.parametrize(
        ("speed", "q", "verdict"), [(28, None, "pass"), (28, 561.8, "pass"), (27.2, 530.2, "fail"), (28, 359.6, "fail")]
    )
    def test_the_reduced_speed_typed_as_the_speed(self, speed, q, verdict):
        # 828.4 × (28 / 34)² = 561.8, and 359.6 is that reduced a second time.
        roof = {"across": {"windward": (-1.0, -0.8), "leeward": (-0.5, -0.3)}}
        roof["along"] = roof["across"]
        rows = [row(d, zone, value) for d, zones in roof.items() for zone, both in zones.items() for value in both]
        wind = {
            "speed": f"{speed} m/s",
            "velocity_pressure": q and f"{q} N/m2",
            "reduction": {"kind": "テント倉庫", "factor": 0.8},
        }
        project = {"name": "Store", "use": "warehouse", "floor_area": "160 m2", "storeys": 1}
        document = canopy(
            rows, structure__enclosure="closed", structure__blockage=None, loads__0__wind=wind, project=project
        )
        assert check(document).verdict == verdict

    @pytest.mark.parametrize("zone", ["wall-net", "wall-windward"])
    @pytest.mark.parametrize(("times", "verdict"), [(1.0, "pass"), (0.9, "fail")])
    def test_a_frame_programs_net_wall_coefficient_by_storey(self, zone, times, verdict):
        # 0.8 kz + 0.4 at the middle of each storey of 4 m, with kz = (Z / 20)^0.4 above 5 m.
        walls = [
            row(None, zone, round(times * (0.8 * (max(z, 5) / 20) ** 0.4 + 0.4), 3), height=f"{z} m")
            for z in (2, 6, 10, 14, 18)
        ]
        assert check(hall(walls)).verdict == verdict

    def test_a_low_storey_is_judged_at_its_own_height(self):
        walls = [row(None, "wall-net", value, height=f"{z} m") for z, value in ((2, 0.7), (10, 1.01), (18, 1.17))]
        assert errors(check(hall(walls))) == ["coefficient-value"]

    def test_a_size_keeps_its_plus_where_the_least_case_is_positive(self):
        # An arc on the ground: R1's negative case is 0, and Cpi = -0.2 makes it +0.2.
        structure = {
            "shape": "arc",
            "enclosure": "closed",
            "span": "20 m",
            "length": "30 m",
            "eave_height": "0 m",
            "rise": "4 m",
        }
        record = check(
            canopy([row("across", "R1", 0.2, case="負圧"), row("across", "R2", 0.8, case="負圧")], structure=structure)
        )
        assert [each.value for each in record.loads[0].declared] == [0.2, -0.8]

    @pytest.mark.parametrize(("q", "verdict"), [(829, "undetermined"), (600, "fail")])
    def test_a_sign_has_its_q_checked(self, q, verdict):
        structure = {"shape": "看板", "enclosure": "独立", "top_height": "4 m"}
        record = check(
            canopy([row(None, "全体", 1.2)], structure=structure, loads__0__wind__velocity_pressure=f"{q} N/m2")
        )
        assert record.verdict == verdict
        assert (record.loads[0].ratio is None) == (verdict == "undetermined")


class TestFirms:
    def test_a_lowered_rule_keeps_its_shortfall(self):
        document = canopy(loads__0__wind__speed="30 m/s")
        for setting in ("warning", "off"):
            assert reviewer(severities={"basic-speed": setting}).check(document).verdict == "pass"

    def test_a_rule_over_omissions_and_its_own_names_still_work(self, tmp_path):
        rule = {
            "format": 1,
            "id": "walls",
            "title": "Walls",
            "reason": "Ours.",
            "cite": "ours",
            "for": "load",
            "each": "omission",
        }
        rule |= {"let": {"right_pressure": "omission.worst"}, "passes": "Fine."}
        rule["checks"] = [
            {"when": 'omission.kind == "wall" and omission.certain', "severity": "error", "message": "{right_pressure}"}
        ]
        write_yaml(tmp_path / "walls.yaml", rule)
        assert finding(reviewer(rules=(tmp_path,)).check(hall([])), "walls").message == "1"

    def test_a_pack_that_reads_the_member_does_not_depend_on_the_order_of_loads(self, tmp_path):
        provision = {
            "label": "Horn",
            "cite": "ours",
            "for": "frame",
            "shapes": "horn",
            "enclosures": "free",
            "level": "quasi-static",
        }
        provision |= {"applies": ['load.member == "membrane"'], "coefficients": [{"zone": "overall", "value": "-1"}]}
        pack = {"format": 1, "id": "ours", "name": "Ours", "title": "Ours", "tier": 3, "confidence": "single-source"}
        write_yaml(tmp_path / "pack.yaml", pack | {"provisions": {"horn": provision}})
        document = case("horn-wind-tunnel")
        document["loads"].append({**document["loads"][0], "name": "fabric", "member": "membrane"})
        for loads in (document["loads"], document["loads"][::-1]):
            record = reviewer(packs=(tmp_path,)).check(document | {"loads": loads})
            assert {each.member: each.recommended for each in record.loads} == {"frame": [], "membrane": ["ours"]}


def test_a_direction_that_is_short_at_every_slope_is_named_and_not_the_one_that_is_covered():
    # An open building along its ridge: Cpe of -1.0 and -0.5, less a Cpi of 0.6 or -0.4.
    rows = [
        row("along", zone, cpe - cpi) for zone, cpe in (("windward", -1.0), ("leeward", -0.5)) for cpi in (0.6, -0.4)
    ]
    shape = {"structure__shape": "sawtooth", "structure__enclosure": "open", "structure__top_height": "5 m"}
    record = check(canopy(rows, structure__slope=None, structure__blockage=None, **shape))
    assert errors(record) == ["load-cases"]
    assert "across" in finding(record, "load-cases").message


def shed(rows):
    """A closed gable at 10°: Cpe is 0 or -1.0 windward and -0.5 leeward, less a Cpi of 0 or -0.2."""
    along = [
        row("along", zone, cpe + rise) for zone, cpe in (("windward", -1.0), ("leeward", -0.5)) for rise in (0, 0.2)
    ]
    return canopy(rows + along, structure__enclosure="closed", structure__slope="10 deg", structure__blockage=None)


WINDWARD = [row("across", "windward", value) for value in (0.2, 0.0, -0.8, -1.0)]


def test_one_suction_does_not_stand_for_a_milder_one_whose_case_loads_the_frame_more():
    # With +0.2 windward, -0.3 leeward lifts less than -0.5 does, and that is all: every effect is still bounded.
    assert check(shed([*WINDWARD, row("across", "leeward", -0.5)])).verdict == "pass"
    # Open, at 45°: Cpe is 0.4 or 0 and -0.5, and Cpi 0.6 or -0.4. Without -0.1 leeward, no case presses the roof down.
    windward = [row("across", "windward", value) for value in (0.8, 0.4, -0.2, -0.6)]
    along = [
        row("along", zone, cpe - cpi) for zone, cpe in (("windward", -1), ("leeward", -0.5)) for cpi in (0.6, -0.4)
    ]
    changes = {"structure__enclosure": "open", "structure__slope": "45 deg", "structure__eave_height": "1 m"}
    changes |= {"structure__span": "4 m", "structure__blockage": None}
    kept = [row("across", "leeward", -1.1)]
    assert errors(check(canopy([*windward, *kept, *along], **changes))) == ["load-cases"]
    for milder in (-0.1, -1.1):
        assert errors(check(canopy([*windward, *kept, row("across", "leeward", milder), *along], **changes))) == []


def closed_dome(span, eave, top, columns):
    """AIJ's four cases, each a row of zones Ra to Rd."""
    zones = ("Ra", "Rb", "Rc", "Rd")
    rows = [
        {"case": number, "zone": zone, "value": value}
        for number, values in enumerate(columns, 1)
        for zone, value in zip(zones, values, strict=True)
    ]
    structure = {"shape": "dome", "enclosure": "closed", "span": span, "eave_height": eave, "top_height": top}
    return canopy(rows, structure=structure, loads__0__source="aij-2015")


def test_a_shortfall_by_rounding_is_shown_on_the_row_of_its_own_case():
    # f/D = 0.048 is read as 0.05, which takes Rc from −0.391 to −0.4, and so from 0.009 to 0 with Cpi = −0.4.
    cases = [(0, -0.46, -0.4, -0.3), (-1.06, -0.46, -0.4, -0.3), (0.4, -0.06, 0, 0.11), (-0.66, -0.06, 0, 0.11)]
    message = finding(check(closed_dome("62 m", "19 m", "22 m", cases)), "load-coverage").message
    assert "across Rc" in message


def test_a_tiny_pressure_that_is_rounded_up_is_no_slip():
    # −0.005 × 1206 N/m² is −0.6 kgf/m².
    document = canopy([*table_6(), row("across", "leeward", -0.005, pressure="-1 kgf/m2")])
    document = changed(document, {"loads.0.wind.velocity_pressure": "123 kgf/m2"})
    assert "design-pressure" not in warnings(check(document))


@pytest.mark.parametrize(("member", "verdict"), [("fixing", "pass"), ("membrane-at-anchorage", "fail")])
def test_a_membrane_needs_its_downward_pressure_where_a_fixing_may_do_without(member, verdict):
    rows = [{"zone": "general", "value": -3.0}, {"zone": "perimeter", "value": -4.0}]
    assert check(canopy(rows, loads__0__member=member, loads__0__source="jp-1458")).verdict == verdict


def test_28_m_s_is_a_reduced_speed_only_for_a_tent_warehouse():
    # V0 is 30 m/s, so 0.9 × 28 m/s leaves (28 / 30)² of the load, and 28 is not 0.9 × 30.
    shed = canopy(
        site={"location": "栃木県宇都宮市", "terrain": "III"},
        project__use="rearing-shed",
        project__storeys=1,
        structure__membrane=False,
        loads__0__wind={"speed": "28 m/s", "reduction": {"kind": "livestock", "factor": 0.9}},
    )
    record = check(shed)
    assert (record.verdict, record.loads[0].ratio) == ("fail", pytest.approx((28 / 30) ** 2))
    assert check(changed(shed, {"loads.0.wind.speed": "27 m/s"})).verdict == "pass"
