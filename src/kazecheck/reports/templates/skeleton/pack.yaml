{% autoescape false %}
# {{ t("数値はすべて架空のものです。原典の値に書き換えてください。", "Every number here is made up. Replace them with the publication's.") }}
format: 1
id: {{ id }}
name: "{{ id }}"   # {{ t("報告書に表示する名称。{ja: …, en: …} とも書けます", "as reports call it; any text may also be {ja: ..., en: ...}") }}
title: {{ t("原典の正式名称", "The publication's full title") }}
tier: 5   # {{ t("フローチャート 7.1 の順位: 2 荷重指針、3 国内の指針、4 海外の規準、5 実験", "its place in flowchart 7.1: 2 AIJ, 3 Japanese guides, 4 foreign codes, 5 tests") }}
confidence: unconfirmed   # {{ t("原典と照合したら single-source、2 つの資料で照合したら cross-checked", "single-source once checked against the publication, cross-checked against two copies") }}
{% if method %}

# {{ t("速度圧の算定法。speed、height、gust_factor、pressure には、下の式か入力の名前を書きます。", "Its velocity pressure. speed, height, gust_factor and pressure name the formulas and inputs below.") }}
method:
  cite: &method {{ t("2 章", "section 2") }}
  averaging_time: 10 min
  return_period: 50 year
  level: mean if G == 1 else gust   # {{ t("ガストの効果を含む速度圧は gust、含まないものは mean", "gust if the pressure holds the gust, and mean if not") }}
  speed: V
  height: h
  gust_factor: G
  pressure: q

# {{ t("設計者が wind.factors に記入できる値。least は許される最小値です。", "What a designer may give in wind.factors. least is the least value allowed.") }}
inputs:
  Kt: {label: {{ t("地形係数", "topographic factor") }}, cite: *method, default: 1, least: 1}
{% endif %}

# {{ t("寸法には 10[m] のように単位を付けます。使える名前は kazecheck names で調べられます。", "A quantity takes its unit, as in 10[m]. kazecheck names lists what a formula may read.") }}
formulas:
  ratio: {is: rise / span, label: {{ t("ライズ比", "rise over span") }}, cite: {{ t("3 章", "section 3") }}}
{% if method %}
  V: {is: design_speed, label: {{ t("基本風速", "basic speed") }}, cite: *method}
  h: {is: mean_height, label: {{ t("基準高さ", "reference height") }}, cite: *method}
  Kh:
    is: exposure() * (max(h, 5[m]) / 10[m]) ** 0.3
    label: {{ t("高さ方向の分布係数", "height factor") }}
    cite: *method
    rounded: true   # {{ t("手計算で丸めて書く値", "a hand calculation writes it down rounded") }}
  G: {is: 2.5, label: {{ t("ガスト影響係数", "gust factor") }}, cite: *method}
  q:
    is: 0.6[kg/m**3] * Kh * Kt * G * V**2
    unit: N/m2
    label: {{ t("速度圧", "velocity pressure") }}
    cite: *method
    rounded: true
{% endif %}

# {{ t("horn() のように呼ぶと、各軸の by と同じ名前の値で表を引きます。", "A call such as horn() reads each axis from the value that its `by` names.") }}
tables:
{% if method %}
  exposure:
    label: {{ t("粗度区分による係数", "Terrain factor") }}
    cite: {{ t("表1", "table 1") }}
    rows: {by: terrain}
    values: {I: 1.6, II: 1.1, III: 0.7, IV: 0.5}
{% endif %}
  horn:
    label: {{ t("風力係数", "Net coefficients") }}
    cite: &table {{ t("表2", "table 2") }}
    rows: {by: ratio, unit: "1", between: linear}
    columns:
      - {by: case, values: [A, B]}
      - {by: zone, values: [windward, leeward]}
    values:
      #     A            B   {{ t("（下向きが正）", "(downward is positive)") }}
      0.2: [0.5, -0.7, -1.0, -0.4]
      0.4: [0.8, -1.0, -1.2, -0.7]

# {{ t("どの構造物に、どの条件で、どの係数を与えるか。", "Which structures it covers, on what conditions, and with which coefficients.") }}
provisions:
  horn:
    label: {{ t("ホルン型の独立上屋", "Free horn roof") }}
    cite: *table
    for: frame   # {{ t("構造骨組用は frame、外装材用は cladding", "or cladding") }}
    shapes: horn
    enclosures: free
    level: quasi-static   # {{ t("係数がガストの効果を含むなら peak", "or peak, if the coefficients hold the gust") }}
    applies:
      - 0.2 <= ratio <= 0.4
    coefficients:
      # {{ t("extent は風上端からの範囲です。原典に境界がなければ書きません。", "extent runs from the windward edge. Leave it out if the publication gives no boundary.") }}
      - {zone: windward, case: [A, B], value: horn(), extent: [0, 0.5]}
      - {zone: leeward, case: [A, B], value: horn(), extent: [0.5, 1]}
{% endautoescape %}
