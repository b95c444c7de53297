"""The extractor, on the ways in which calculations are laid out and worded."""

import math

import pytest
from document_support import OUTLINE, PRESSURE, TABLE, typed
from hypothesis import given
from hypothesis import strategies as st

from kazecheck import InputError

FOUR = [("windward", 0.6, 497), ("windward", -1.0, -828), ("leeward", 0.2, 166), ("leeward", -0.8, -663)]


def values(draft, prefix=""):
    return {path.removeprefix(prefix): each.value for path, each in draft.readings.items() if path.startswith(prefix)}


def doubts(draft):
    return {path: each.doubt for path, each in draft.readings.items() if each.doubt}


def rows(draft, *names, load=0):
    count = len(draft.submission["loads"][load].get("coefficients", ()))
    found = (values(draft, f"loads.{load}.coefficients.{index}.") for index in range(count))
    return [tuple(round(x, 6) if isinstance(x := row.get(name), float) else x for name in names) for row in found]


LAYOUTS = {
    "plain": TABLE,
    "labels centred on their rows": """
        部位       正負     Cf      W (N/m2)
                    正     0.60      497
        ¼風上屋根
                    負    -1.00     -828
                    正     0.20      166
        ¼風下屋根
                    負    -0.80     -663
    """,
    "headers centred on their columns": """
                    風力係数 Cf        風圧力 (kN/m2)
        部位        正       負        正        負
        風上側     0.60    -1.00     0.497    -0.828
        風下側     0.20    -0.80     0.166    -0.663
    """,
    "headers over the first of their columns": """
                   正圧                 負圧
        部位       Cf        W(Pa)      Cf        W(Pa)
        風上側     0.60      497        1.00      828
        風下側     0.20      166        0.80      663
    """,
    "turned on its side": """
                          風上屋根            風下屋根
                        正        負        正        負
        風力係数       0.60     ▲1.00     0.20     ▲0.80
        風圧力 N/㎡     497      ▲828      166      ▲663
    """,
    "two tables named by their captions": """
        表1 風力係数
        部位        正       負
        風上側     0.60    -1.00
        風下側     0.20    -0.80
        表2 風圧力（単位：N/㎡）
        部位        正       負
        風上側      497     -828
        風下側      166     -663
    """,
    "two values to a cell": """
        部位        Cf（正／負）     W (N/m2)
        風上側     +0.60 / -1.00    497 / -828
        風下側     +0.20 / -0.80    166 / -663
    """,
    "side by side": """
        部位        Cf     W(N/m2)     部位        Cf     W(N/m2)
        風上(正)   0.60      497       風下(正)   0.20      166
        風上(負)  -1.00     -828       風下(負)  -0.80     -663
    """,
    "ruled in characters": """
        +------------+-------+---------+---------+
        | ﾌﾞｲ        | Cf    | W(N/m2) | w(N/m)  |
        +------------+-------+---------+---------+
        | 風上 (+)   |  0.60 |    497  |    994  |
        +------------+-------+---------+---------+
        | 風上 (-)   | -1.00 |   -828  |  -1656  |
        +------------+-------+---------+---------+
        | 風下 (+)   |  0.20 |    166  |    332  |
        | 風下 (-)   | -0.80 |   -663  |  -1326  |
        +------------+-------+---------+---------+
    """,
    "beside another unit and a capacity": """
        No  部位       Cf     風圧力    風圧力     許容風圧力   判定
                              N/m2      kgf/m2     N/m2
        1   風上側    0.60      497       50.7       2000       OK
        2   風上側   -1.00     -828      -84.4       2000       OK
        3   風下側    0.20      166       16.9       2000       OK
        4   風下側   -0.80     -663      -67.6       2000       OK
    """,
    "formulas under captions": """
        (1) 風上側屋根
            吹下げ  W1 = q × Cf = 828 × 0.60 = 496.8 → 497 N/m2
            吹上げ  W2 = q × Cf = 828 × (-1.00)
                       = -828 N/m2 ≒ -84.4 kgf/m2
        (2) 風下側屋根
            吹下げ  W3 = 0.20 × 828 = 166 N/m2
            吹上げ  W4 = -0.80 q = -663 N/m2
    """,
    "coefficients first and pressures later": """
        2.2 風力係数
        風上屋根：Cf = +0.60, -1.00
        風下屋根：Cf = +0.20, -0.80
        2.3 風圧力
        W1 = 828 × 0.60 = 497 N/m2
        W2 = 828 × (-1.00) = -828 N/m2
        W3 = 828 × 0.20 = 166 N/m2
        W4 = 828 × (-0.80) = -663 N/m2
        3. 母屋の検討
        風圧力 W = 828 N/m2（吹上げ）  スパン L = 3.0 m
        w = 828 × 0.9 = 745 N/m
    """,
    "one figure to a row": """
        風向      部位         風力係数
        張り間    風上 正        0.60
        張り間    風上 負       -1.00
        張り間    風下 正        0.20
        張り間    風下 負       -0.80
        風向      部位         風圧力 (N/m2)
        張り間    風上 正         497
        張り間    風上 負        -828
        張り間    風下 正         166
        張り間    風下 負        -663
    """,
    "in sentences": """
        風力係数は、風上側で+0.60および-1.00、風下側で+0.20および-0.80とする。したがって、風圧
        力は風上側で497N/m2および-828N/m2、風下側で166N/m2および-663N/m2となる。
    """,
    "after the Notice's own table": """
        表6 独立上家の風力係数
                        風上屋根        風下屋根
        θ             正      負      正      負
        10度以下       0.6    -1.0     0.2    -0.8
        30度           0.9    -0.5      0     -1.5
        表7 設計値
    """
    + TABLE.replace("\n    ", "\n        "),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_same_rows_are_read_from_each_layout(layout):
    draft = typed(OUTLINE, PRESSURE, LAYOUTS[layout])
    assert sorted(rows(draft, "zone", "value", "pressure")) == sorted(FOUR)
    assert not doubts(draft)
    assert values(draft)["structure.span"] == 6


STEPS = {
    "chains": PRESSURE,
    "a row under headers": """
        2. 風荷重
        基準風速   粗度区分   平均高さ    Er      Gf      E      速度圧
        Vo (m/s)              H (m)                              q (N/m2)
           34         Ⅲ        3.26     0.691    2.5    1.194     828
    """,
    "a form with columns for symbols and units": """
        項目                記号   算定式              値       単位
        基準風速            V0     告示1454号 第2      34       m/s
        地表面粗度区分      －     －                  Ⅲ       －
        屋根平均高さ        H      (h1+h2)/2           3.26     m
        高さ方向の分布係数  Er     1.7(Zb/ZG)^α       0.691    －
        ガスト影響係数      Gf     H≦10               2.5      －
        速度圧の係数        E      Er^2・Gf            1.194    －
        速度圧              q      0.6・E・V0^2        828      N/m2
    """,
    "leaders and spaced letters": """
        【風 荷 重】
        基 準 風 速 ………… 34 m/s
        地表面粗度区分 ………… □Ⅰ □Ⅱ ■Ⅲ □Ⅳ
        平均高さ (mm) ………… 3,260
        Ｅｒ ………… ０．６９１
        ｶﾞｽﾄ影響係数 ………… 2.5
        Ｅ ………… 1.194
        速 度 圧 ………… 0.828 kN/㎡
    """,
    "sentences": """
        風荷重は告示第1454号により算定する。基準風速は34m/s、地表面粗度区分はⅢであり、屋根の平
        均高さHは3.26mである。H≦5mであるからEr=0.691となり、ガスト影響係数はH≦10mなので2.5とする。
        よってE=1.194、速度圧はq=0.6×1.194×34^2=828N/m2となる。
    """,
    "the Notice's formulas before the values": """
        3.1 風荷重
        q = 0.6 E V0^2
        E = Er^2 Gf
        H ≦ Zb のとき  Er = 1.7 (Zb/ZG)^α
        H ＞ Zb のとき  Er = 1.7 (H/ZG)^α
        H ≦ 10 の場合  Gf = 2.5
        H ≧ 40 の場合  Gf = 2.1
        V0：基準風速（30～46 m/s）
        粗度区分   Zb    ZG     α
        Ⅱ          5    350   0.15
        Ⅲ          5    450   0.20   ←採用
        Ⅳ         10    550   0.27
        V0 = 34 m/s,  H = 3.26 m ＜ Zb = 5 m → H = 5 m
        Er = 0.691,  E = 0.691^2 × 2.5 = 1.194
        q = 0.6 × 1.194 × 34^2
          = 828.2 ≒ 828 N/m2
    """,
    "among snow and earthquakes": """
        2. 積雪荷重
        垂直積雪量 H = 0.30 m    q = 600 N/m2
        3. 風荷重
        Vo = 34 m/sec    粗度区分：3    H = 3.26 m
        Er = 0.691    Gf = 2.5    E = 1.194    q = 828 N/m2
        4. 地震力
        H = 3.53 m    Z = 1.0    C = 0.2    W = 450 N/m2
        5. 梁の設計
        E = 2.05    q = 1200 N/m2    スパン 3.0 m
    """,
    "a list of every town's speed": """
        風荷重の算定
        地域        基準風速(m/s)
        区域1           30
        区域2           32
        区域3           34
        区域4           36
        採用する基準風速 V0 = 34 m/s    粗度区分 Ⅲ
        基準高さ 3.26 m    Er = 0.691    Gf = 2.5    E = 1.194
        速度圧 q = 828 N/m2
    """,
}


@pytest.mark.parametrize("layout", STEPS)
def test_the_same_steps_are_read_from_each_layout(layout):
    draft = typed(OUTLINE, STEPS[layout])
    wind = values(draft, "loads.0.wind.")
    expected = {"speed": 34, "reference_height": 3.26, "factors.Er": 0.691, "gust_factor": 2.5, "factors.E": 1.194}
    assert {name: wind.get(name) for name in expected} == pytest.approx(expected)
    assert wind["velocity_pressure"] == pytest.approx(828)
    assert values(draft)["site.terrain"] == "III"
    assert not doubts(draft)
    assert rows(draft, "pressure") == []


OUTLINES = {
    "a form two abreast": """
        建設場所  ：大阪府大阪市北区梅田1-1    建物形式  ：独立上屋
        屋根形状  ：切妻屋根                   屋根勾配  ：3/10
        梁間      ：6,000 mm                   桁行      ：12,000 mm
        軒の高さ  ：GL+3,000                   最高の高さ：GL+3,900
    """,
    "a row under headers": """
        建設地           屋根形状   形式       間口(m)  奥行(m)  軒高(m)  棟高(m)  勾配
        大阪府大阪市     切妻       独立上家     6.0     12.0      3.0      3.9     3寸
    """,
    "boxes to tick": """
        所在地    大阪府    大阪市
        屋根      □陸屋根  ■切妻  □片流れ
        形式      □閉鎖型  □開放型  ■独立上家
        規模      W6000×L12000
        高さ      軒高 3.0m／最高高さ 3.9m（勾配 θ=16.7°）
    """,
}


@pytest.mark.parametrize("layout", OUTLINES)
def test_the_same_structure_is_read_from_each_outline(layout):
    draft = typed("設計事務所  東京都港区芝1-1\n", OUTLINES[layout], PRESSURE)
    sizes = {"span": 6, "length": 12, "eave_height": 3, "top_height": 3.9, "slope": math.atan(0.3)}
    structure = values(draft, "structure.")
    assert (structure.pop("shape"), structure.pop("enclosure")) == ("gable", "free")
    assert structure == pytest.approx(sizes, rel=1e-3)
    assert values(draft)["site.location"].startswith("大阪府大阪市")
    assert not doubts(draft)


def test_a_frame_and_its_cladding_are_two_loads_that_share_what_is_stated_once():
    cladding = """
        3. 屋根ふき材の風圧力（告示第1458号）
        平均速度圧 q = 0.6 × 0.691^2 × 34^2 = 331 N/m2
        部位      Cf     Gpe    ピーク風力係数    W (N/m2)
        一般部   -1.0    3.0        -3.00           -993
        周辺部   -1.0    4.0        -4.00          -1324
    """
    draft = typed(OUTLINE, PRESSURE + TABLE, cladding)
    second = values(draft, "loads.1.")
    assert (second["member"], second["source"], second["wind.speed"]) == ("roofing", "jp-1458", 34)
    assert second["wind.velocity_pressure"] == 331 and "wind.gust_factor" not in second
    assert rows(draft, "zone", "value", "pressure", load=1) == [("general", -3, -993), ("perimeter", -4, -1324)]
    assert rows(draft, "zone", "value", "pressure") == FOUR


def test_internal_pressures_as_columns_and_a_table_that_runs_over_the_page():
    first = """
        X方向（張り間方向）、Y方向（桁行方向）とする。
                                     Cpi=0            Cpi=-0.2
        風向    部位        Cpe     Cf   W(N/m2)     Cf   W(N/m2)
        X方向   風上壁面    0.8    0.8     662      1.0     828
                風下壁面   -0.4   -0.4    -331     -0.2    -166
    """
    second = """
        Y方向   側壁面     -0.7   -0.7    -580     -0.5    -414
    """
    assert rows(
        typed(OUTLINE, PRESSURE + first.replace("\n        ", "\n    "), second),
        "direction",
        "zone",
        "value",
        "pressure",
    ) == [
        ("across", "wall-windward", 0.8, 662),
        ("across", "wall-windward", 1.0, 828),
        ("across", "wall-leeward", -0.4, -331),
        ("across", "wall-leeward", -0.2, -166),
        ("along", "wall-side", -0.7, -580),
        ("along", "wall-side", -0.5, -414),
    ]


def test_a_page_of_two_columns_is_read_down_each():
    left = (OUTLINE + "    3. 積雪荷重\n    H = 0.3 m\n    q = 600 N/m2\n" + "    .\n" * 5).splitlines()
    right = (PRESSURE + TABLE[1:]).splitlines()
    page = "\n".join(one + " " * (50 - len(one.encode("cp932"))) + two for one, two in zip(left, right, strict=False))
    draft = typed(page)
    assert rows(draft, "zone", "value", "pressure") == FOUR and not doubts(draft)


@pytest.mark.parametrize(
    ("lines", "kind", "factor", "q"),
    [
        (
            "テント倉庫のため低減する。\nV0' = 0.8 × 34 = 27.2 → 28 m/s\nq = 0.6 × 1.194 × 28^2 = 562 N/m2",
            "tent-warehouse",
            0.8,
            562,
        ),
        ("低減係数 0.85（特定畜舎）\n設計風速 V = 28.9 m/s\nq = 598 N/m2", "livestock", 0.85, 598),
        ("q = 828 N/m2\n防風林による遮蔽を考慮する。\n低減後の速度圧 q' = 0.5 × 828 = 414 N/m2", "shielding", 0.5, 414),
    ],
)
def test_a_reduction_is_read_with_the_speed_before_it_and_the_pressure_after(lines, kind, factor, q):
    draft = typed(OUTLINE, f"2. 風荷重\n基準風速 V0 = 34 m/s\nE = 1.194\n{lines}")
    wind = values(draft, "loads.0.wind.")
    assert [wind[name] for name in ("speed", "reduction.kind", "reduction.factor", "velocity_pressure")] == [
        34,
        kind,
        factor,
        q,
    ]
    assert not doubts(draft)


def test_a_number_that_is_printed_wrongly_is_read_as_printed():
    draft = typed(OUTLINE, PRESSURE.replace("828", "728") + TABLE.replace("-663", "-366").replace("-828", " 828"))
    assert values(draft)["loads.0.wind.velocity_pressure"] == 728
    assert rows(draft, "pressure") == [(497,), (828,), (166,), (-366,)]
    assert not doubts(draft)


@pytest.mark.parametrize(
    ("added", "field", "doubt"),
    [
        ("基準風速 V0 = 32 m/s", "loads.0.wind.speed", "conflict"),
        ("速度圧 q = 900 N/m2", "loads.0.wind.velocity_pressure", "conflict"),
        ("粗度区分 II", "site.terrain", "conflict"),
        ("軒の高さ 3.5 m", "structure.eave_height", "conflict"),
        ("建設場所 京都府京都市", "site.location", "conflict"),
        ("設計風速 V = 0.8 × 34 = 27.2 m/s", "loads.0.wind.velocity_pressure", "reduction"),
        ("X方向\n風上側 W = 497 N/m2", "loads.0.coefficients.0.pressure", "direction"),
    ],
)
def test_what_is_stated_twice_differently_or_not_plainly_is_in_doubt(added, field, doubt):
    assert doubts(typed(OUTLINE, PRESSURE, added)) == {field: doubt}


def test_a_scanned_figure_is_sure_only_where_the_arithmetic_bears_it_out():
    draft = typed(OUTLINE, PRESSURE + TABLE.replace("166", "186"), scanned=True)
    in_doubt = doubts(draft).keys()
    assert {"loads.0.coefficients.2.value", "loads.0.coefficients.2.pressure", "structure.length"} <= in_doubt
    assert not {"loads.0.coefficients.1.pressure", "loads.0.wind.speed", "loads.0.wind.velocity_pressure"} & in_doubt


@pytest.mark.parametrize(
    ("page", "name"),
    [
        ("風圧力の算定\n速度圧 q = 60√h = 60 × √4 = 120 kgf/m2\n風力係数 C = 1.2", "repealed"),
        ("足場の風荷重（仮設工業会）\n基準風速 Vo = 16 m/s\n設計用速度圧 qz = 5/8 × 19^2 = 226 N/m2", "scaffolding"),
        ("風荷重\n設計風速 V = 60 m/s  空気密度 1.23\n速度圧 q = 2214 N/m2", "dynamic pressure"),
    ],
)
def test_another_method_is_refused_by_its_name(page, name):
    with pytest.raises(InputError, match=f"another method.*{name}"):
        typed(page)


_PIECES = [
    *(OUTLINE + PRESSURE + TABLE).split(),
    *"()[]=×/^、。〃:±▲○",
    "\n",
    "\n",
    "\n¼",
    "  ",
    "    ",
    "0",
    "1e+99",
    "10°",
]


@given(st.lists(st.sampled_from(_PIECES), max_size=120), st.sampled_from(["", " "]), st.booleans())
def test_any_jumble_is_read_or_refused_and_each_reading_is_on_its_line(pieces, between, scanned):
    try:
        draft = typed(PRESSURE, between.join(pieces), scanned=scanned)
    except InputError:
        return
    assert all(each.quote.text and each.quote.box for each in draft.readings.values())


@pytest.mark.parametrize(
    ("first", "second", "taken"),
    [
        ("10°", "30°", (0.6, -1.0)),
        ("5°", "10°", (0.9, -0.5)),
        ("10°", "30° ○", (0.9, -0.5)),
    ],
)
def test_of_a_table_by_slope_the_marked_entry_counts_or_else_the_one_that_fits(first, second, taken):
    table = f"""
    風力係数
    勾配      風上屋根 Cf   風下屋根 Cf
    {first:<6}       0.6          -1.0
    {second:<6}       0.9          -0.5
"""
    assert rows(typed(OUTLINE, PRESSURE + table), "zone", "value") == [("windward", taken[0]), ("leeward", taken[1])]
