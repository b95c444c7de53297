"""A pack cannot go wrong in silence, and its author has what is needed to write one."""

import json
from pathlib import Path

import pytest
import yaml
from support import ROOT, changed, check, errors, finding, reviewer, run, warnings, write_yaml

import kazecheck
from kazecheck.expressions import Expression
from kazecheck.packs.glossary import glossary

# The skeleton's method at H = 10 m in terrain III, for Osaka's 34 m/s.
Q = 0.6 * 0.7 * 2.5 * 34**2
ROWS = {"windward": (0.65, -1.1), "leeward": (-0.85, -0.55)}


def horn(times=1.0, **changes):
    rows = [
        {"zone": zone, "case": case, "value": round(value * times, 4)}
        for zone, both in ROWS.items()
        for case, value in zip("AB", both, strict=True)
    ]
    document = {
        "project": {"name": "Horn", "date": "2026-04-01"},
        "site": {"location": "大阪府大阪市", "terrain": "III"},
        "structure": {"shape": "horn", "enclosure": "free", "span": "10 m", "eave_height": "8.5 m", "rise": "3 m"},
        "loads": [{"name": "a", "wind": {"method": "ours", "speed": "34 m/s"}, "source": "ours", "coefficients": rows}],
    }
    return changed(document, {name.replace("__", "."): value for name, value in changes.items()})


@pytest.fixture
def pack(tmp_path):
    """Gives the folder of the skeleton, with the dotted keys of its pack.yaml changed."""
    folder = tmp_path / "ours"
    assert run("pack", "new", folder, "--method").exit_code == 0

    def edited(changes=None):
        manifest = folder / "pack.yaml"
        write_yaml(manifest, changed(yaml.load(manifest.read_text("utf-8"), yaml.BaseLoader), changes or {}))
        return folder

    return edited


@pytest.mark.parametrize("language", ["ja", "en"])
@pytest.mark.parametrize("flags", [[], ["--method"]])
def test_the_skeleton_works_as_it_is_written(tmp_path, language, flags):
    folder = tmp_path / "自社 packs" / "2024"
    assert f'pack test "{folder}"' in run("pack", "new", folder, *flags, language=language).stdout
    result = run("pack", "test", folder, "--format", "json")
    (found,) = json.loads(result.stdout)
    assert (result.exit_code, found["id"], found["covered"]) == (0, "2024", True)
    assert run("pack", "check", folder).stdout == "2024: well formed\n"


@pytest.mark.parametrize("name", ["Our Code", "jp-1454", "paper", "ours"])
def test_a_skeleton_takes_no_bad_or_taken_name_and_overwrites_nothing(pack, name):
    folder = pack({"title": "Mine"})
    assert run("pack", "new", folder.with_name(name)).exit_code == 2
    assert [path.name for path in folder.parent.iterdir()] == ["ours"]
    assert "Mine" in (folder / "pack.yaml").read_text("utf-8")


def test_an_added_pack_is_taken_on_trust_and_is_no_weakening(pack):
    record = check(horn(), packs=[pack()])
    assert (record.verdict, record.weakened) == ("pass", [])
    assert record.loads[0].values["q"] == pytest.approx(Q)
    assert any("added pack ours" in text for text in record.scope.on_trust)


def test_an_added_pack_that_only_sets_the_required_load_is_named_too(pack):
    record = check(horn(loads__0__source="jp-1454", loads__0__wind__method="jp-1454"), packs=[pack()])
    assert any("added pack ours" in text for text in record.scope.on_trust)


def test_a_method_that_reads_the_typed_speed_and_terrain_gets_the_settled_ones(pack):
    folder = pack({"formulas.V.is": "wind.speed", "tables.exposure.rows.by": "site.terrain"})
    reduced = horn(loads__0__wind__reduction={"kind": "tent-warehouse", "factor": "0.9"})
    assert check(reduced, packs=[folder]).loads[0].values["q"] == pytest.approx(0.81 * Q)
    bare = horn(site={"location": "大阪府大阪市", "shore_distance": "5 km"}, loads__0__wind__speed=None)
    assert check(bare, packs=[folder]).loads[0].values["q"] == pytest.approx(Q)
    assert kazecheck.compare(bare, packs=[folder]).codes[0].own.q == pytest.approx(Q)
    assert run("pack", "test", folder).exit_code == 0


def test_a_method_that_reduces_the_typed_speed_itself_is_not_reduced_twice(pack):
    folder = pack({"formulas.V.is": "wind.speed * first(reduction.factor, 1)"})
    reduced = horn(loads__0__wind__reduction={"kind": "tent-warehouse", "factor": "0.9"})
    assert check(reduced, packs=[folder]).loads[0].values["q"] == pytest.approx(0.81 * Q)
    assert "does not follow from design_speed" in run("pack", "check", folder).stdout


@pytest.mark.parametrize("level", ['"gust"', "gust"])
@pytest.mark.parametrize(
    ("changes", "declared"),
    [
        ({}, {"loads__0__wind__gust_factor": "1"}),
        ({"formulas.G.is": "1"}, {}),
        ({"formulas.G": None, "inputs.G": {"label": "G", "cite": "2", "default": "1"}}, {}),
        ({"formulas.G": None, "method.gust_factor": None, "formulas.q.is": "0.6[kg/m**3] * Kh * Kt * V**2"}, {}),
    ],
)
def test_a_mean_pressure_that_its_pack_calls_a_gust_one_fails_for_lack_of_the_gust(pack, level, changes, declared):
    record = check(horn(**declared), packs=[pack({"method.level": level, **changes})])
    assert (errors(record), finding(record, "gust-count").cause) == (["gust-count"], "gust-factor-omitted")


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"method.level": "gust", "formulas.G.is": "1"}, "of the size of the law's mean pressure"),
        ({"method.level": "mean"}, "of the size of the law's gust pressure"),
        ({"formulas.V.is": "30[m/s]"}, "does not follow from design_speed"),
        ({"formulas.q.is": "1.5[kg/m**3] * Kh * Kt * V**2"}, "does not read G"),
        ({"formulas.q.is": "0.6[kg/m**3] * Kh * G * V**2"}, "No formula reads the input Kt"),
        ({"formulas.Kh.is": "exposure() * (mean_height / 10[m]) ** 0.3"}, "does not read h"),
        ({"tier": "1"}, "the law's alone"),
    ],
)
def test_a_pack_that_loads_and_is_wrong_fails_its_check_and_its_test(pack, changes, said):
    folder = pack(changes)
    for command in ("check", "test"):
        result = run("pack", command, folder)
        assert (result.exit_code, said in result.stdout, "pack.yaml:" in result.stdout) == (1, True, True)
    assert json.loads(run("pack", "check", folder, "-f", "json").stdout)[0]["faults"][0]["remedy"]
    assert check(horn(), packs=[folder]).loads[0].source == "ours"


def test_an_added_pack_cannot_stand_beside_the_notice(pack):
    gable = {"shape": "gable", "enclosure": "free", "span": "10 m", "eave_height": "8.5 m", "rise": "2 m"}
    folder = pack({"tier": "1", "provisions.horn.shapes": "gable"})
    rows = [
        {"zone": zone, "case": case, "value": value}
        for case, both in (("A", (0.5, -0.7)), ("B", (-1.0, -0.4)))
        for zone, value in zip(ROWS, both, strict=True)
    ]
    # Table 6 gives 0.9 on the windward half at 21.8°.
    record = check(horn(structure=gable | {"blockage": "0 %"}, loads__0__coefficients=rows), packs=[folder])
    assert errors(record) == ["source-order"]


def test_adding_a_pack_that_ranks_alike_changes_no_design_unasked(pack):
    steep = {"shape": "monopitch", "enclosure": "free", "span": "10 m", "length": "10 m", "eave_height": "3 m"}
    roof = horn(structure=steep | {"slope": "40 deg", "blockage": "0 %"}, loads=None)
    changes = {"tier": "4", "confidence": "cross-checked", "provisions.horn.shapes": "monopitch"}
    changes |= {"provisions.horn.for": "cladding", "formulas.ratio.is": "0.3"}
    before, after = (kazecheck.design(roof, packs=packs, lang="en").loads[-1] for packs in ([], [pack(changes)]))
    assert (after.source, after.rows) == (before.source, before.rows)
    assert after.reasons[-1].endswith("ours.")


def test_mean_coefficients_that_a_pack_calls_peaks_are_no_plain_pass(pack):
    folder = pack({"provisions.horn.level": "peak"})
    record = check(horn(loads__0__wind={"speed": "34 m/s", "gust_factor": "1"}), packs=[folder])
    assert (record.verdict, "plausibility" in warnings(record)) == ("conditional", True)


def test_a_formula_with_no_label_is_shown_by_its_symbol_unless_it_is_hidden(pack):
    def steps(changes):
        return {step.symbol: step.value for step in check(horn(), packs=[pack(changes)]).loads[0].steps}

    assert steps({"formulas.Kh.label": None})["Kh"] == pytest.approx(0.7)
    assert "Kh" not in steps({"formulas.Kh.shown": "false"})


def test_a_pack_with_no_examples_loads_and_fails_its_test(pack):
    folder = pack()
    (folder / "examples.yaml").unlink()
    result = run("pack", "test", folder)
    assert (result.exit_code, "It has no examples." in result.stdout) == (1, True)
    assert run("pack", "check", folder).exit_code == 0


def test_a_method_whose_pressure_no_example_checks_fails_its_test(pack):
    examples = pack() / "examples.yaml"
    examples.write_text(examples.read_text("utf-8").replace(", q: 945 N/m2", ""), "utf-8")
    assert "No example checks the method's pressure." in run("pack", "test", examples.parent).stdout


def test_a_filling_pack_with_no_examples_fails_its_test(tmp_path):
    rows = [{"zone": zone, "case": "A", "value": -0.5} for zone in ROWS]
    numbers = {"cite": "made up", "confidence": "unconfirmed", "coefficients": rows}
    fill = {"format": 1, "id": "copy", "fills": "uematsu-2013-hypar", "name": "Copy"}
    write_yaml(tmp_path / "pack.yaml", fill | {"provisions": {"free-hypar": numbers}})
    result = run("pack", "test", tmp_path)
    assert (result.exit_code, "copy has no examples." in result.stdout) == (1, True)


def test_the_pack_of_format_1_is_still_sound():
    assert run("pack", "test", ROOT / "tests" / "fixtures" / "pack-format-1").exit_code == 0


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("open-sea", "open-sea"),
        ("0", "0"),
        ('open-sea if terrain == "I" else 0 if terrain == "II" else V', "V"),
        ('first(none, "0")', "0"),
        ("first(none, open-sea)", "open-sea"),
        ("terrain", "III"),
    ],
)
def test_a_choice_needs_no_quotes_and_only_a_text_of_the_same_name_hides_it(pack, text, expected):
    formula = {"is": text, "choices": ["open-sea", "0", "V", "III", "terrain"], "cite": "2"}
    examples = pack({"formulas.ground": formula}) / "examples.yaml"
    examples.write_text(examples.read_text("utf-8").replace("Kh: 0.7", f"ground: {expected}"), "utf-8")
    assert run("pack", "test", examples.parent).exit_code == 0


def test_a_misspelt_choice_is_refused(pack):
    result = run("pack", "check", pack({"method.level": "gusty"}))
    assert (result.exit_code, "gust" in result.stderr) == (2, True)


def test_every_name_that_an_expression_can_read_is_listed_with_a_meaning():
    library = reviewer().library
    listed = glossary(library)
    assert [each.name for each in listed if not all(each.meaning)] == []
    spelt = {each.name for each in listed} | {f"structure.{each.name}" for each in listed}
    spelt |= {name.removeprefix("combination.") for name in spelt}
    readable = {*library.coverage_names.all_names(), *library.submission_names.all_names()}
    assert readable - spelt == {"wind.factors"}


def test_every_name_that_is_listed_for_packs_can_be_read_by_one():
    names = reviewer().library.packs["nv-65"].names
    listed = json.loads(run("names", "--for", "pack", "--format", "json").stdout)
    values = [each for each in listed if each["type"] != "function" and each["name"] not in names.formulas]
    assert len(values) > 100
    assert [Expression(each["name"], names).type.kind for each in values] == [each["type"] for each in values]


def test_names_are_searched_by_meaning_in_either_language():
    assert "  blockage  [%]" in run("names", "閉塞").stdout
    assert "design_speed" in run("names", "Speed that a method", language="ja").stdout
    assert "No name" in run("names", "zzz").stdout


@pytest.mark.parametrize(
    ("name", "expected"),
    [("greatest", "0.65"), ("least", "-1.1"), ("greatest_pressure", f"{0.65 * Q:.0f}"), ("least_pressure", "-2000")],
)
def test_a_rule_reads_a_loads_greatest_and_least_values(pack, tmp_path, name, expected):
    rule = {"format": 1, "id": "extreme", "title": "T", "reason": "R", "cite": "C", "for": "load"}
    rule |= {"checks": [{"when": "false", "severity": "note", "message": "M"}], "passes": f"{{coefficients.{name}}}"}
    ours = reviewer(packs=(pack(),), rules=(write_yaml(tmp_path / "rule.yaml", rule),))
    record = ours.check(horn(loads__0__coefficients__1__pressure="-2 kN/m2"))
    assert finding(record, "extreme").message.split()[0] == expected


GABLE = ["--shape", "gable", "--enclosure", "free", "--span", "10m", "--length", "10m", "--eave-height", "4m"]


@pytest.mark.parametrize(
    ("typed", "source", "zones", "asks"),
    [
        ("荷重指針", "aij-2015", {"Ra", "Rb"}, True),
        ("jp-1454", "jp-1454", {"windward", "leeward"}, False),
        ("風洞実験", "wind-tunnel", set(), False),
    ],
)
def test_init_lays_out_the_source_that_is_asked_for(tmp_path, typed, source, zones, asks):
    path = tmp_path / "a.yaml"
    result = run("init", path, *GABLE, "--slope", "10deg", "--blockage", "0%", "--source", typed)
    (load,) = yaml.safe_load(Path(path).read_text("utf-8"))["loads"]
    assert (load["source"], {row["zone"] for row in load.get("coefficients") or ()} - {None}) == (source, zones)
    assert ("justification" in result.stdout) == asks


def test_init_takes_a_source_alone_and_refuses_one_that_does_not_apply(tmp_path):
    assert "source: asce-7-22" in run("init", "-", "--source", "ASCE 7-22").stdout
    result = run("init", tmp_path / "a.yaml", *GABLE, "--slope", "25deg", "--blockage", "0%", "--source", "aij-2015")
    assert (result.exit_code, "Choose among jp-1454" in result.stderr, list(tmp_path.iterdir())) == (2, True, [])
