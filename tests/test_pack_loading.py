"""A firm's own pack: its tables, and what loading refuses."""

import json
import math

import pytest
from firm_pack import PACK, write
from hypothesis import given
from hypothesis import strategies as st
from support import case, check, finding, reviewer, run

import kazecheck
from kazecheck.expressions import Scope, known

SECOND = "  again: {label: B, cite: C, for: frame, shapes: horn, enclosures: free, level: quasi-static, applies: [ratio >= 0.4]}\n"


@pytest.fixture(scope="module")
def tables(tmp_path_factory):
    pack = reviewer(packs=(write(tmp_path_factory.mktemp("packs")),)).library.packs["firm"]
    return lambda name, *keys: pack.tables[name].call(keys, Scope({}, None))


def test_a_table_interpolates_on_two_axes_and_holds_an_end_only_where_told(tables):
    assert tables("roof", 0.2, 0.5) == pytest.approx(-1.2)
    assert tables("roof", 0.01, 0.0) == -1.0
    assert "Table 1" in tables("roof", 0.51, 0.0).gaps[0].en
    assert not known(tables("roof", 0.2, 1.01))


def test_each_sign_interpolates_alone(tables):
    found = [tables("signs", math.radians(10), extreme) for extreme in ("min", "max")]
    assert found == pytest.approx([-4 / 3, 0.4 / 3])


@given(st.floats(0.1, 0.5), st.floats(0, 1))
def test_no_interpolated_value_lies_outside_its_rows(tables, ratio, blockage):
    cells = [-1.0, -2.0, -0.6, -1.2] if ratio <= 0.3 else [-0.6, -1.2, 0.4, -0.4]
    assert min(cells) - 1e-9 <= tables("roof", ratio, blockage) <= max(cells) + 1e-9


SHIPPED = [table for pack in reviewer().library.packs.values() for table in pack.tables.values()]


@pytest.mark.parametrize("table", SHIPPED, ids=lambda table: table.name)
@given(data=st.data())
def test_no_value_of_a_shipped_table_lies_outside_its_rows(table, data):
    keys, neighbours = [], []
    for axis in table.axes:
        index = data.draw(st.integers(0, len(axis.headings) - 1))
        if axis.spec.between == "linear" and index:
            keys.append(data.draw(st.floats(axis.numbers[index - 1], axis.numbers[index])))
            neighbours.append({index - 1, index})
        else:
            keys.append(axis.key(index))
            neighbours.append({index})
    keys += [data.draw(st.sampled_from(["max", "min"]))] if table.spec.same_sign else []
    cells = [cell for at, cell in table.cells.items() if all(i in near for i, near in zip(at, neighbours, strict=True))]
    numbers = [each or 0.0 for cell in cells for each in (cell if isinstance(cell, tuple) else [cell])]
    numbers += [0.0] * table.spec.same_sign
    found = table.call(tuple(keys), Scope({}, None))
    assert not known(found) or min(numbers) - 1e-6 <= found <= max(numbers) + 1e-6


def test_a_new_source_needs_no_python(tmp_path):
    document = case("horn-wind-tunnel", {"waivers": None, "loads.0.test": None, "loads.0.source": "firm"})
    document["loads"][0]["coefficients"] = [{"zone": "overall", "value": "-0.43"}]
    record = check(document, packs=[write(tmp_path)])
    assert (record.verdict, record.loads[0].recommended) == ("pass", ["firm"])
    assert any("added pack firm" in text for text in record.scope.on_trust)
    write(tmp_path, PACK.replace("0.3: [-0.6", "0.3: [-0.9"))
    assert finding(check(document, packs=[tmp_path]), "coefficient-value").required == pytest.approx(-0.9 + 1.3 / 6)


def test_a_clause_number_keeps_its_last_zero(tmp_path):
    assert (
        "26.10"
        in reviewer(packs=(write(tmp_path, PACK.replace('"26.10"', "26.10")),))
        .library.packs["firm"]
        .spec.formulas["ratio"]
        .cite
    )


@pytest.mark.parametrize(
    ("old", "new", "line", "said"),
    [
        ("tier: 5", "teir: 5", 5, "tier"),
        ("tier: 5", "tier: 5\ntier: 4", 6, "tier"),
        ("format: 1", "format: 2", 1, "upgrade"),
        ("id: firm", "id: jp-1454", 2, "already in use"),
        ("2 * ratio", "ratio + span", 9, "is needed"),
        ("rise / span", "twice / 2", 9, "cycle"),
        ("rise / span", "__import__('os')", 8, "not defined"),
        ("      0.5: [0.4", "      0.2: [0.4", 11, "not sorted"),
        ("[-0.6, -1.2]", "[-0.6]", 18, "2 are needed"),
        ("[-0.6, -1.2]", "[-0.6, nan]", 18, "not a number"),
        ("shapes: horn", "shapes: hron", 33, "horn"),
        ("ratio <= 0.5", "slope <= 30", 37, "10[m]"),
        ("value: roof()", "value: rooff()", 39, "not defined"),
        ("examples:", SECOND + "examples:", 40, "can both apply"),
        ("span: 10 m", "span: 10 kg", 43, "span"),
    ],
)
def test_a_broken_pack_is_refused_by_file_and_line(tmp_path, old, new, line, said):
    result = run("pack", "check", write(tmp_path, PACK.replace(old, new)))
    assert result.exit_code == 2
    assert f"pack.yaml:{line}:" in result.stderr
    assert said in result.stderr


def test_a_stated_priority_settles_an_overlap(tmp_path):
    write(tmp_path, PACK.replace("examples:", SECOND.replace("label: B", "overrides: horn, label: B") + "examples:"))
    for rise, status in (("3 m", "admissible"), ("4.5 m", "no-data")):
        structure = {"shape": "horn", "enclosure": "free", "span": "10 m", "rise": rise, "blockage": "0 %"}
        found = kazecheck.sources({"structure": structure}, packs=[tmp_path]).sources
        assert [each.status for each in found if each.id == "firm"] == [status]


def test_a_provision_holds_only_while_it_is_in_force(tmp_path):
    write(tmp_path, PACK.replace("    applies:", "    in_force: {since: 2026-04-02}\n    applies:"))
    for day, expected in (("2026-04-01", []), ("2026-04-02", ["firm"])):
        assert (
            kazecheck.sources(case("horn-wind-tunnel", {"project.date": day}), packs=[tmp_path]).recommended == expected
        )


def test_pack_test_reports_a_wrong_example_and_what_is_not_covered(tmp_path):
    result = run("pack", "test", write(tmp_path))
    assert result.exit_code == 0
    assert "never read: signs" in result.stdout
    assert "never false: horn: ratio <= 0.5" in result.stdout
    result = run("pack", "test", "firm", "--packs", write(tmp_path, PACK.replace("overall: -1.2", "overall: -1.3")))
    assert result.exit_code == 1
    assert "pack.yaml:41" in result.stdout


def test_pack_list(tmp_path):
    listed = json.loads(run("pack", "list", "--format", "json", "--packs", write(tmp_path)).stdout)
    assert {"jp-1454": 1, "asce-7-05": 4, "firm": 5}.items() <= {each["id"]: each["tier"] for each in listed}.items()
    assert run("pack", "list", "--packs", tmp_path / "nowhere").exit_code == 2
