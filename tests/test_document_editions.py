"""The edition of a code that a document cites is the one that is reviewed, or is refused by name."""

import pytest
from document_support import OUTLINE, PRESSURE, TABLE, pdf_of, typed
from firm_pack import write
from support import run
from test_document_layouts import FOUR, doubts, rows, values

import kazecheck

SOURCE = "loads.0.source"


def citing(citation):
    return f"{PRESSURE}    風力係数は {citation} による。{TABLE}"


def saved(tmp_path, *pages):
    (tmp_path / "a.pdf").write_bytes(pdf_of(*pages))
    return tmp_path / "a.pdf"


@pytest.mark.parametrize(
    ("citation", "pack"),
    [
        ("ASCE 7-05", "asce-7-05"),
        ("ASCE 7-10", "asce-7-10"),
        ("ASCE/SEI 7-16", "asce-7-16"),
        ("ASCE7-22", "asce-7-22"),
        ("ＡＳＣＥ ７－２２", "asce-7-22"),
        ("ASCE 7 (2016)", "asce-7-16"),
        ("ASCE 7-2010", "asce-7-10"),
        ("EN 1991-1-4", "en-1991-1-4-2005"),
        ("BS EN 1991-1-4:2005+A1:2010", "en-1991-1-4-2005"),
        ("Eurocode 1", "en-1991-1-4-2005"),
        ("JIS C 8955", "jis-c-8955-2017"),
        ("JIS C8955:2017", "jis-c-8955-2017"),
        ("AS/NZS 1170.2:2011", "as-nzs-1170.2-2011"),
        ("AS/NZS 1170.2:2002", "as-nzs-1170.2-2011"),
        ("BS 6399-2:1997", "bs-6399-2-1997"),
        ("N.V.65", "nv-65"),
        ("「建築物荷重指針・同解説（2015）」", "aij-2015"),
        ("荷重指針（平成27年版）", "aij-2015"),
        # These years are no edition's.
        ("荷重指針及び鋼構造設計規準（2005）", "aij-2015"),
        ("鋼構造設計規準（2005年版）、荷重指針", "aij-2015"),
        ("荷重指針 2010 N/m2", "aij-2015"),
        ("告示第1454号（2020年改正）", "jp-1454"),
        ("風洞実験（2019）", "wind-tunnel"),
    ],
)
def test_an_edition_that_is_held_gets_its_pack(citation, pack):
    draft = typed(OUTLINE, citing(citation))
    assert (values(draft)[SOURCE], doubts(draft).get(SOURCE)) == (pack, None)
    assert rows(draft, "zone", "value", "pressure")[-4:] == FOUR


@pytest.mark.parametrize(
    ("citation", "named", "held"),
    [
        ("AS/NZS 1170.2:2021", "AS/NZS 1170.2:2021", "AS/NZS 1170.2:2011"),
        ("AS/NZS 1170.2 (2021)", "AS/NZS 1170.2:2021", "AS/NZS 1170.2:2011"),
        ("AS/NZS 2021", "AS/NZS 1170.2:2021", "AS/NZS 1170.2:2011"),
        ("AS/NZS 1170.2 Wind actions, 2021", "AS/NZS 1170.2:2021", "AS/NZS 1170.2:2011"),
        ("AS 1170.2-1989", "AS/NZS 1170.2:1989", "AS/NZS 1170.2:2011"),
        ("ASCE 7-02", "ASCE 7-02", "ASCE 7-05, ASCE 7-10, ASCE 7-16, ASCE 7-22"),
        ("ASCE/SEI 7-98", "ASCE 7-98", "ASCE 7-05, "),
        ("EN 1991-1-4:2024", "EN 1991-1-4:2024", "EN 1991-1-4:2005"),
        ("BS 6399: Part 2: 1995", "BS 6399-2:1995", "BS 6399-2:1997"),
        ("JIS C 8955：2011", "JIS C 8955:2011", "JIS C 8955:2017"),
        ("「建築物荷重指針・同解説」（日本建築学会、2004）", "荷重指針 2004", "AIJ 2015"),
        ("2004年版 建築物荷重指針", "荷重指針 2004", "AIJ 2015"),
        ("荷重指針（平成16年版）", "荷重指針 2004", "AIJ 2015"),
        ("畜舎設計規準（1997）", "畜舎告示・解説 1997", "Livestock commentary 2007"),
    ],
)
def test_an_edition_that_we_lack_is_read_and_refused_by_name(tmp_path, citation, named, held):
    path = saved(tmp_path, OUTLINE, citing(citation))
    assert kazecheck.read(path).submission["loads"][0]["source"] == named
    with pytest.raises(kazecheck.InputError, match=f"edition is not held; we have {held}") as refused:
        kazecheck.check(path, lang="en")
    assert named in str(refused.value) and refused.value.problems[0].place.page == 2


@pytest.mark.parametrize("listed", ["AS/NZS 1170.2:2021", "AS/NZS 1170.2    Wind actions    2021"])
def test_the_year_may_stand_in_a_list_of_references_far_away(tmp_path, listed):
    path = saved(tmp_path, OUTLINE, citing("AS/NZS 1170.2"), *["梁の設計"] * 9, f"9. 参考文献\n{listed}")
    source = next(each for each in kazecheck.read(path).values if each.field == SOURCE)
    assert (source.value, source.page) == ("AS/NZS 1170.2:2021", 12)


def test_the_year_beside_the_coefficients_outweighs_one_elsewhere():
    draft = typed(OUTLINE + "    準拠規準  ASCE 7-10", citing("ASCE 7-16"))
    assert (values(draft)[SOURCE], doubts(draft)) == ("asce-7-16", {})


@pytest.mark.parametrize(
    ("citation", "expected"),
    [("ASCE 7", ("asce-7-05", "inferred")), ("ASCE 7-16 及び ASCE 7-22", ("asce-7-16", "conflict"))],
)
def test_an_edition_that_is_not_plain_is_in_doubt(citation, expected):
    draft = typed(OUTLINE, citing(citation))
    assert (values(draft)[SOURCE], doubts(draft)[SOURCE]) == expected


@pytest.mark.parametrize(
    ("listed", "source"),
    [
        ("JIS C 8955:2017", "jis-c-8955-2017"),
        ("JIS C 8955:2011", "JIS C 8955:2011"),
        ("建築物荷重指針・同解説（2004）", None),
        ("積雪は ASCE 7-16", None),
        ("ASCE/SEI 55-16、AS/NZS 4600:2018、AS/NZS 1170.1、Eurocode 3、BS 6399-1", None),
    ],
)
def test_a_code_that_only_the_outline_cites_is_taken_in_doubt(listed, source):
    draft = typed(f"{OUTLINE}    準拠規準  {listed}", PRESSURE + TABLE)
    assert (values(draft).get(SOURCE), doubts(draft).get(SOURCE)) == (source, source and "inferred")


def test_a_pressure_in_the_next_cell_is_no_year():
    table = "\n    部位      Cf     出典      W (N/m2)\n    風上屋根  2.42   荷重指針  2004\n"
    draft = typed(OUTLINE, PRESSURE + table)
    assert (values(draft)[SOURCE], rows(draft, "pressure")) == ("aij-2015", [(2004,)])


def test_a_firms_pack_for_the_edition_is_taken(tmp_path):
    pack = "format: 1\nid: firm\nrevises: as-nzs-1170.2-2011\nname: 'AS/NZS 1170.2:2021'\ntitle: A made-up edition\n"
    path = saved(tmp_path, OUTLINE, citing("AS/NZS 1170.2 (2021)"))
    assert kazecheck.check(path, packs=[write(tmp_path, pack)]).loads[0].source == "firm"


@pytest.mark.parametrize("suffix", ["yaml", "xlsx"])
def test_a_draft_keeps_the_edition_that_we_lack(tmp_path, suffix):
    path, draft = saved(tmp_path, OUTLINE, citing("ASCE 7-02")), tmp_path / f"draft.{suffix}"
    assert run("read", path, "--output", draft).exit_code == 0
    assert "edition is not held" in run("check", draft, "--lang", "en").stderr


def test_an_amendment_names_the_edition_to_review_by(tmp_path):
    path = saved(tmp_path, OUTLINE, citing("ASCE 7-02"))
    assert kazecheck.check(path, amendments={"loads": [{"source": "ASCE 7-05"}]}).loads[0].source == "asce-7-05"
