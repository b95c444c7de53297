# The words by which a designer's own document is read: see docs/documents.md.
# A firm adds its own in a file of this name in its folder of rules. Lists are added to, and nothing is taken away.
# Width, and spaces between Japanese letters, do not matter; case does. The longest spelling wins. /.../ is a pattern.
format: 1

# `names` mean only this. `vague` ones mean other things too, and count only in the right chapter and with the right unit.
# `peak` ones also say that the load is of a mean pressure and peak coefficients. A symbol may be followed by a number: W1.
# A number with no unit is taken in the first of `units` that puts it `within` range.
quantities:
  speed:
    of: load
    field: wind.speed
    units: [m/s]
    within: [5, 120]
    names: [基準風速, 設計基準風速, 設計用基準風速, 地域基準風速, 基本風速, V0, Vo, VO, v0, vo, basic wind speed, Basic wind speed, Basic Wind Speed]
    vague: [風速]
  reduced_speed:
    of: load
    units: [m/s]
    within: [5, 120]
    names: [低減後の基準風速, 低減後基準風速, 低減後の風速, 低減後風速, 低減風速, 低減した風速, 低減した基準風速, V0', Vo', VO']
    vague: [設計風速, 設計用風速, 採用風速, 検討風速, V, V', Vd, VD]
  reduction_factor:
    of: load
    field: wind.reduction.factor
    within: [0.1, 1]
    names: [風速の低減係数, 風速低減係数, 風速の低減率, 風速低減率, 速度圧の低減係数, 速度圧の低減率, 遮蔽係数]
    vague: [低減係数, 低減率, 低減]
  return_period:
    of: load
    field: wind.return_period
    units: [year]
    within: [1, 1000]
    vague: [再現期間, 設計用再現期間]
  reference_height:
    of: load
    field: wind.reference_height
    units: [m, mm]
    within: [0.3, 300]
    names: [基準高さ, 基準高, 平均高さ, 平均高, 屋根平均高さ, 屋根平均高, 屋根の平均高さ, 平均屋根高さ, 建物平均高さ, 建築物の平均高さ, 計算用高さ, 算定用高さ, mean roof height, Mean roof height,
      "/(?:建築?物の?|最高の?|棟の?)?高さ?と軒の?高さ?と?の平均値?(?:高さ)?/", "/軒の?高さ?と(?:建築?物|最高|棟)の?高さ?と?の平均値?/"]
    vague: [H, Hm, Have, Href]
  gust_factor:
    of: load
    field: wind.gust_factor
    within: [0.5, 6]
    names: [ガスト影響係数, ガスト係数, ガストファクター, Gf, GF, gust factor, Gust factor]
  Er:
    of: load
    field: wind.factors.Er
    within: [0.1, 4]
    names: [Er, Eγ, ER, 平均風速の高さ方向の分布係数, 平均風速の高さ方向の分布を表す係数, 平均風速の鉛直分布係数, 平均風速の分布係数, 風速分布係数]
    vague: [高さ方向の分布係数, 高さ方向分布係数, 鉛直分布係数, 分布係数]
  E:
    of: load
    field: wind.factors.E
    within: [0.1, 12]
    names: [速度圧の高さ方向の分布係数, 速度圧の高さ方向の分布を示す係数, 速度圧の高さ方向の分布を表す係数, 速度圧の高さ方向係数, 速度圧の高さ方向分布係数, 速度圧の係数, 速度圧係数, 環境係数]
    vague: [E]
  Zb: {of: load, field: wind.factors.Zb, units: [m], within: [1, 50], names: [Zb, ZB, zb]}
  ZG: {of: load, field: wind.factors.ZG, units: [m], within: [100, 1000], names: [ZG, Zg, zG, 上空風高さ]}
  alpha: {of: load, field: wind.factors.alpha, within: [0.05, 0.5], names: [べき指数], vague: [α, alpha, ALPHA]}
  velocity_pressure:
    of: load
    field: wind.velocity_pressure
    units: [N/m2, kN/m2]
    within: [15, 60000]
    names: [速度圧, 設計速度圧, 設計用速度圧, 基準速度圧, 風の速度圧, velocity pressure, Velocity pressure, Velocity Pressure]
    peak: [平均速度圧]
    vague: [q, qH, qh, qz, Q]
  reduced_pressure:
    of: load
    units: [N/m2, kN/m2]
    within: [15, 60000]
    names: [低減後の速度圧, 低減後速度圧, 低減した速度圧, 低減速度圧]
    vague: [q']

  coefficient:
    of: row
    field: value
    within: [-15, 15]
    names: [風力係数, 設計用風力係数, 風圧係数, Cf, CF, cf, Cpe-Cpi, force coefficient, Force coefficient]
    peak: [ピーク風力係数, Cpe×Gpe-Cpi×Gpi, Cf×Gpe]
    vague: [C, Ca, Cw, CN, 係数]
  pressure:
    of: row
    field: pressure
    units: [N/m2, kN/m2]
    within: [-200000, 200000]
    names: [風圧力, 設計風圧力, 設計用風圧力, 設計風圧, 風圧, q×Cf, Cf×q, q×C, C×q, wind pressure, Wind pressure, Wind Pressure]
    vague: [風荷重, 設計風荷重, 設計用風荷重, 圧力, 荷重, W, P, w, p, Pw, Ww, WL, Wf, Wc, Wp, Wn, Wu, Wd]
  external:
    of: row
    field: external
    within: [-15, 15]
    names: [外圧係数, 外圧, Cpe, CPE, Cpe×kz]
    peak: [ピーク外圧係数, 外圧ピーク係数, Cpe×Gpe]
  internal:
    of: row
    field: internal
    within: [-5, 5]
    names: [内圧係数, 内圧, Cpi, CPI]
    peak: [ピーク内圧係数, Cpi×Gpi]
  height:
    of: row
    field: height
    units: [m, mm]
    within: [0, 300]
    names: [地盤面からの高さ, 部位の高さ, 当該部分の高さ, 検討高さ, 検討位置の高さ]
    vague: [Z, z, 高さ, 地上高, 地上高さ]

  span:
    of: structure
    field: structure.span
    units: [m, mm]
    within: [0.3, 300]
    names: [間口, 間口寸法, 間口幅, 梁間, 張り間, 張間, はり間, ハリ間, ハリマ, 梁行, 建物幅, 建築物の幅, 建物の幅, 屋根幅, "/(?:張り?間|梁[間行]|はり間|ハリ[間マ]|間口|スパン)(?:方向)?の?(?:長さ|寸法|スパン|幅|全長)/"]
    vague: [スパン, 幅, 全幅, 直径, 張り間方向, 張間方向, 梁間方向, はり間方向, ハリ間方向, 梁行方向, 短手方向, スパン方向, 間口方向, 短辺, 短辺方向, 短辺長さ, span, Span]
  length:
    of: structure
    field: structure.length
    units: [m, mm]
    within: [0.3, 1000]
    names: [桁行, けた行, ケタ行, ケタ行き, けた行き, 桁長さ, 桁行き, 奥行, 奥行き, 奥行寸法, 建物長さ, 建築物の長さ, 屋根長さ, "/(?:桁行き?|(?:けた|ケタ)行き?|奥行き?)(?:方向)?の?(?:長さ|寸法|全長|長)/"]
    vague: [長さ, 全長, 桁行方向, けた行方向, ケタ行方向, 長手方向, 奥行方向, 長辺, 長辺方向, 長辺長さ, length, Length]
  plan:
    of: structure
    units: [m, mm]
    within: [0.3, 1000]
    parts: [span, length]
    names: [平面寸法, 平面規模, 平面形状, 屋根寸法, 建物寸法, 外形寸法]
    vague: [規模, 寸法, 平面, サイズ]
  eave_height:
    of: structure
    field: structure.eave_height
    units: [m, mm]
    within: [0, 300]
    names: [軒高, 軒高さ, 軒の高さ, 最高軒高, 最高の軒の高さ, 最高の軒高, 建築物の軒の高さ, 軒先高さ, 水下高さ, 軒先高, 軒先の高さ, 軒桁高さ, 軒桁高, 水下高, 水下の高さ, ノキ高, eave height, Eave height]
    vague: ["/軒(?=[ :=]{0,3}\\d[\\d,.]* ?m)/"]
  top_height:
    of: structure
    field: structure.top_height
    units: [m, mm]
    within: [0.3, 300]
    names: [最高高さ, 最高の高さ, 最高高, 最高部高さ, 最高部の高さ, 棟高, 棟高さ, 棟の高さ, 頂部高さ, 建築物の高さ, 建築物高さ, 建物高さ, 建物の高さ, 水上高さ, 全高, ridge height, Ridge height,
      最高部高, 最高点高さ, 最高点の高さ, 頂部の高さ, 頂部高, 建物高, 水上高, 水上の高さ, ムネ高]
    vague: [高さ, 最高, 最高部, 最高点, "/(?<!\\w)棟(?=[ :=]{0,3}\\d[\\d,.]* ?m)/"]
  rise: {of: structure, field: structure.rise, units: [m, mm], within: [0, 150], names: [ライズ]}
  slope:
    of: structure
    field: structure.slope
    units: [deg]
    within: [0, 89]
    names: [屋根勾配, 屋根こう配, 屋根の勾配, 屋根角度, 屋根傾斜角, 屋根の傾斜角, "/屋根面?の?(?:勾配|こう配|コウバイ|傾斜|傾き)(?:角度?)?/", roof slope, Roof slope]
    vague: [勾配, こう配, 傾斜角, 角度, θ, 屋根, 屋根形状]
  blockage: {of: structure, field: structure.blockage, units: ["1", "%"], within: [0, 1], names: [閉塞率]}
  solidity: {of: structure, field: structure.solidity, units: ["1", "%"], within: [0, 1], names: [充実率]}
  floor_area: {of: structure, field: project.floor_area, units: [m2], within: [0.1, 5000000], names: [延べ面積, 延床面積, 延べ床面積, 延面積], vague: [床面積]}
  building_area: {of: structure, field: project.building_area, units: [m2], within: [0.1, 1000000], names: [建築面積]}
  storeys: {of: structure, field: project.storeys, within: [1, 200], names: [階数, 地上階数]}
  service_life: {of: structure, field: project.service_life, units: [year], within: [0.001, 1000], names: [使用期間, 供用期間, 存続期間, 設置期間]}
  u0: {of: structure, field: site.u0, units: [m/s], within: [15, 100], names: [U0, Uo]}
  u500: {of: structure, field: site.u500, units: [m/s], within: [15, 120], names: [U500]}

  name: {of: text, field: project.name, names: [工事名称, 工事名, 物件名, 物件名称, 建築物名称, 建築物の名称, 建物名称, 建物名, 件名]}
  date: {of: text, field: project.date, names: [設計年月日, 作成年月日, 作成日, 検討日, 計算日, 計算日付, 設計日, 日付]}
  use: {of: text, field: project.use, names: [用途, 主要用途, 建物用途]}
  location:
    of: text
    field: site.location
    names: [建設地, 建設場所, 建設地点, 建設予定地, 建設地域, 建設地名, 建築場所, 建築地, 設置場所, 設置地域, 設置地, 施工場所, 施工地域, 工事場所, 計画地, 敷地の位置, 敷地所在地, 地名地番, 現場住所, Location]
    vague: [所在地, 住所, 地域, 地区, 場所, 敷地, 地名, 市町村, 市区町村, 都道府県, Site]
  terrain: {of: text, field: site.terrain, names: [地表面粗度区分, 地表面の粗度区分, 地表粗度区分, 粗度区分, 地表面粗度, 地表面区分, 粗度, terrain category, Terrain category, Terrain]}
  shore_distance:
    of: text
    field: site.shore_distance
    names: ["/海岸線?(?:(?:・|又は|または|、)湖岸線?)?(?:から|まで)?の?距離/", 離岸距離, 海岸線から, 海岸から, 海岸線より, 海岸線まで]
  city_planning_area: {of: text, field: site.city_planning_area, names: [都市計画区域]}
  openings: {of: text, field: structure.openings, names: [開口部]}
  form:
    of: text
    names: [屋根の種類, 屋根種類, 屋根の形態, 屋根形態, 建築物の形状, 建築物の区分, 屋根形状, 屋根の形状, 屋根形式, 屋根の形式, 屋根の形, 屋根種別, 屋根タイプ, 建物形状, 建物形式, 建築物の形式, 建物種別, 建築物の種類, 建物の種類, 構造形式, 建物区分, 建物タイプ]
    vague: [屋根, 形状, 形式, 構造, 種別, 種類, タイプ]

  # Known only so that they are not taken for any of the above.
  factor: {of: nothing, names: [kz, Kz, KZ, Gpe, GPE, Gpi]}
  other:
    of: nothing
    names: [H', Z', 受圧面積, 見付面積, 見付け面積, 負担面積, 負担幅, 線荷重, 風力, 耐風圧, 耐風圧強度, 許容風圧力, 許容荷重, 許容耐力, 検定比, 安全率,
      最大瞬間風速, 瞬間風速, 平均風速, 空気密度, 有効高さ, 階高, 間隔, ピッチ, 水勾配, f/D, h/D, H/B]

# What labels a value. Each set has its choices, and each choice its spellings.
words:
  direction:
    across: [ハリ間方向, ハリマ方向, 梁行方向, 梁行き方向, 梁方向, 短手方向, 棟直交方向, ハリ間, ハリマ, 梁行, 張り間方向, 張間方向, 梁間方向, はり間方向, 間口方向, スパン方向, 張り間, 張間, 梁間, はり間, 間口, 棟直交, 棟に直交, 棟に直角, 棟と直交, 棟直角, 短辺方向, "/風向角? ?=? ?0 ?[°度]/"]
    reverse: [逆方向, 逆向き, 逆風向, "/(?:張り?間|梁間|はり間|ハリ間|間口|スパン)(?:方向)? ?[(・の]?逆(?:方向|向き)?\\)?/", "/風向角? ?=? ?180 ?[°度]/"]
    along: [ケタ行方向, ケタ行き方向, ケタ方向, けた方向, けた行き方向, けたゆき方向, ケタ行, 桁行方向, けた行方向, 桁行き方向, 桁方向, 奥行方向, 奥行き方向, 桁行, けた行, 奥行, 棟平行, 棟に平行, 棟と平行, 棟方向, 長辺方向, 長手方向, "/風向角? ?=? ?90 ?[°度]/"]
    oblique: [斜め方向, "/風向角? ?=? ?45 ?[°度]/"]
    any: [全風向, 全方向, 両方向, 各方向, 方向共通, 風向共通, 共通, "/X ?[,・、] ?Y ?方向/"]
  # An axis is a direction only where the document says which.
  axis:
    X: ["/[Xx] ?方向/"]
    Y: ["/[Yy] ?方向/"]
  case:
    max: [正, 正側, 正の場合, 正の係数, 正値, "/\\( ?\\+ ?\\)/"]
    min: [負, 負側, 負の場合, 負の係数, 負値, "/\\( ?- ?\\)/"]
    push: [正圧, 吹下げ, 吹き下げ, 吹下, 吹下ろし, 吹き下ろし, 吹きおろし, 吹降ろし, 吹おろし, 吹き降ろし, フキサゲ, 下向き, 押込み, ↓]
    suction: [負圧, 吹きあげ, 吹あげ, フキアゲ, 吹上げ, 吹き上げ, 吹上, 上向き, 吸引, ↑, uplift, Uplift]
  part:
    roof: [屋根, 屋根面, roof, Roof]
    wall: [壁, 壁面, 外壁, 帳壁, wall, Wall]
    side-wall: [側壁, 側壁面, 側面, 側面壁]
  side:
    windward: [風上, 風上側, 風上面, windward, Windward]
    leeward: [風下, 風下側, 風下面, leeward, Leeward]
    centre: [中央, 中央部]
  reach:
    near: ["/0?\\.5 ?a(?![A-Za-z])/", 風上端, 風上端部, 風上寄り, Hの範囲, 端部]
    far: [その他, それ以外, それ以降, それ以遠, 以降, 以遠, 以外, 残り, 残部, 風下寄り, "/(?:0?\\.5 ?a|H) ?(?:を?超|以上|より)/"]
  area:
    general: [一般部, 平部, 平場, 一般]
    perimeter: [周辺部, 外周部, 周縁部, 周囲部, 軒先, けらば, ケラバ]
    corner: [隅角部, コーナ部, コーナー部, コーナー, 隅部, 隅角, 角部]
    ridge-end: [棟端部, 棟端]
    overall: [全体]
    all: [全面, 屋根全体, 全面一律, 全域, 全部位, 各部共通]
    R1: [R1]
    R2: [R2]
    R3: [R3]
    Ra: [Ra]
    Rb: [Rb]
    Rc: [Rc]
    Rd: [Rd]
    Re: [Re]
    Rf: [Rf]
    A: ["/(?:領域|ゾーン|[Zz]one) ?A(?![A-Za-z])|A ?(?:部|領域|ゾーン)/"]
    B: ["/(?:領域|ゾーン|[Zz]one) ?B(?![A-Za-z])|B ?(?:部|領域|ゾーン)/"]
    C: ["/(?:領域|ゾーン|[Zz]one) ?C(?![A-Za-z])|C ?(?:部|領域|ゾーン)/"]
    D: ["/(?:領域|ゾーン|[Zz]one) ?D(?![A-Za-z])|D ?(?:部|領域|ゾーン)/"]
  member:
    frame: [構造骨組, 骨組用, 骨組み用, 骨組, 架構用, 主架構, 構造躯体, 躯体用, 主体構造, フレーム用, 主フレーム]
    cable: [構造用ケーブル, ケーブル用]
    membrane: [膜材, 膜材料, 膜面, 膜用, 膜(一般部), 膜一般部]
    membrane-at-anchorage: [定着部近傍, 膜(定着部近傍), 膜材(定着部近傍), 膜定着部近傍]
    fixing: [定着部材, 定着金物, 定着部, 二次部材, 2次部材, 取付金物, 取付け金物]
    roofing: [屋根ふき材, 屋根葺き材, 屋根葺材, 葺材, 葺き材, ふき材, 屋根材, 折板, 金属屋根, 屋根瓦, 瓦屋根, 屋根パネル]
    curtain-wall: [帳壁, カーテンウォール, 外壁材]
    cladding: [外装材, 外装用, 屋根ふき材等, 屋根葺き材等, 屋根葺材等, cladding, Cladding]
  shape:
    flat: [陸屋根, 水平屋根, 平屋根, フラット屋根, フラットルーフ]
    monopitch: [片流れ, 片ながれ, 片ナガレ, 片流, 片勾配, monopitch, Monopitch]
    gable: [切妻, キリヅマ, 切りづま, 切づま, 切り妻, 両流れ, 山形屋根, 山形ラーメン, gable, Gable]
    hip: [寄棟, 寄せ棟, 方形屋根]
    trough: [翼型, 翼形, バタフライ, V形屋根, Y形屋根]
    sawtooth: [のこぎり, ノコギリ, 鋸屋根]
    arc: [円弧屋根, 円弧, アーチ屋根, アーチ形, アーチ型, かまぼこ, カマボコ, ヴォールト, R屋根]
    dome: [ドーム, 球形屋根]
    hypar: [HP型, HP屋根, HP曲面, 双曲放物面, 鞍型]
    horn: [ホルン型, 円錐屋根]
    lattice: [ラチス構造物]
    net: [金網, 網状, 防球ネット, ネットフェンス, メッシュフェンス, 金網フェンス]
    fence: [フェンス, 板塀, 防音壁]
    sign: [看板, 広告板, 広告塔]
    cylinder: [円筒形, 煙突]
  # Of several on one line the first here holds: 独立上家（開放型）.
  enclosure:
    free: [独立上家, 独立上屋, 独立屋根, 壁なし, 壁無し, 四周開放, 四面開放, 四方開放]
    open: [開放型, 開放形, 風上開放, 風下開放]
    closed: [閉鎖型, 閉鎖形, 密閉型]
  # What suggests an enclosure, where none is named.
  likely_enclosure:
    free: [カーポート, キャノピー, 駐輪場, フェンス, 看板, 広告板, 広告塔, 金網, 網状, 防球ネット, ネットフェンス, メッシュフェンス, 金網フェンス, ラチス構造物, 円筒形, 煙突]
    closed: [テント倉庫]
  storeys:
    "1": [平屋, 平家, "/地上 ?1 ?階/"]
    "2": [2階建]
    "3": [3階建]
  reduction:
    tent-warehouse: [テント倉庫, "/第? ?667 ?号/"]
    livestock: [畜舎, 特定畜舎, 堆肥舎, "/第? ?474 ?号/"]
    temporary: [仮設建築物, 期限付き建築物, 期限付建築物]
    shielding: [遮蔽, 遮へい, しゃへい, 防風林, 有効にさえぎる, 有効に遮る]
  # A code has one entry, under the pack that is meant where no edition is given. The year is read apart from the name.
  source:
    jp-1454: ["/(?:第 ?|(?<=[告示-])|(?<=[告示] ))1454(?!\\d)(?: ?号)?|1454 ?号/"]
    jp-1458: ["/(?:第 ?|(?<=[告示-])|(?<=[告示] ))1458(?!\\d)(?: ?号)?|1458 ?号/"]
    aij-2015: [荷重指針]
    as-nzs-1170.2-2011: ["/AS(?: ?/ ?NZS)? ?1170(?:\\.[02]|(?!\\.\\d))/", "/AS ?/ ?NZS(?! ?(?!19|20)\\d)/"]
    asce-7-05: ["/ASCE(?: ?/ ?SEI)?[ -]?7(?!\\d)/", "/ASCE(?!(?: ?/ ?SEI)?[ -]?(?!19|20)\\d)/"]
    en-1991-1-4-2005: ["/(?:BS ?|F?pr)?EN ?1991-1-4/", "/(?:Eurocode|ユーロコード)(?: ?1(?!\\d)|(?! ?\\d(?!\\d)))/"]
    bs-6399-2-1997: ["/BS ?6399(?:(?:-|[-:, ]*Part ?)2(?!\\d)|(?!(?:-|[-:, ]*Part ?)\\d(?!\\d)))/"]
    jis-c-8955-2017: ["/JIS ?C ?8955/"]
    nv-65: ["/N\\.?V\\.? ?65/"]
    jp-livestock-2007: [畜舎設計規準]
    wind-tunnel: [風洞実験, 風洞試験]
  # What a heading says that its chapter is about.
  topic:
    wind: [風荷重, 風圧力, 風圧, 耐風, 耐風圧, 速度圧, 平均速度圧, 風力係数, ピーク風力係数, 暴風, wind, Wind, WIND]
    other-load: [積雪, 雪荷重, 地震, 耐震, 固定荷重, 積載荷重, 自重, 土圧, 水圧, 温度荷重, クレーン, 地盤種別, 層せん断力, 地耐力, snow, Snow, Seismic]
    member: [断面算定, 断面検定, 断面の検討, 応力, たわみ, 曲げ, 基礎, 柱脚, 接合部, 母屋, 胴縁, 小梁, 大梁, 梁の, 柱の, 間柱, 耐風梁, 支柱の, ブレース, アンカー, ボルト, 床版, スラブ, 杭, 引抜, 転倒, 使用材料, 部材の]
    outline: [概要, 設計条件, 計算条件, 検討条件, 入力条件, 物件条件, 設置条件, 入力データ, 対象構造物, 一般事項, 仕様, 諸元]
  mark:
    chosen: [○, 〇, ◯, ◎, ●, ◉, ■, ☑, ☒, ✅, ▣, ◼, ✓, ✔, ★, ☆, ←, ◀, ◄, 採用, 採用値, 本設計, 本建物, 本件, 本計画, 該当]
    passed: [□, ☐, ◻, ▢, 不採用, 非該当]
    ditto: [〃, 同上, 同左]
    reference: [参考, 抜粋, 早見表, 計算例]
  # What stands by an empty box is not read. A ring is an empty one only beside a dot.
  box:
    ticked: [■, ☑, ☒, ✓, ✔, ✅, ▣, ◼]
    empty: [□, ☐, ◻, ▢]
    dot: [●, ◉]
    ring: [○, 〇, ◯]
  grammar:
    # After a number, these make it a condition and no value.
    condition: [以下, 以上, 未満, 以内, 超, を超え, をこえ, まで, の場合, のとき, の時, 相当, ごと, を下限, を上限, を下回, を上回, を最小, を最低, に満たない, "~"]
    therefore: [→, ⇒, ∴, よって, したがって, 従って, ゆえに, 改め]
    conclusion: [とする, とした, とし, となる, となり, である, であり, を用い, を採用]
    caption: ["/(?:[表図]|Table|Fig\\.) ?[-.]? ?\\(?\\d+(?:[-.]\\d+)*\\)?/"]
    # Before a number, these change nothing.
    filler: ["/(?<=[【\\[])(?:[ア-ン]|\\d{1,2})\\. ?(?![\\d ])/", "/(?:設計)?[GF]\\.?L\\.? ?\\+ ?(?=\\d)/", "/(?:約|毎秒|秒速|地上) ?(?=\\d[\\d,.]* ?m)/"]
    bearing: [風向, 風向角]
    peak: [ピーク, peak, Peak]
    reduced: [低減, 低減後]
    plain: [骨組膜構造, 骨組み膜構造, 修正, 正面, 壁量, 一般事項, 屋根ふき, 屋根葺き]
    particle: [は, を, が, で, の, 約, 値, 設計, 設計用, 採用, 最大, 地上, 単位, 算定, 計算, 一覧, 結果, 本]
    # Numbers that are no values: of clauses, tables and years.
    citation: ["/第 ?\\d+(?:の\\d+)? ?[条項号章節]?(?:の\\d+)?/", "/\\d+ ?[条項号](?:の\\d+)?/", "/式 ?\\(?\\d+(?:[-.]\\d+)*\\)?/",
      "/(?:平成?|昭和?|令和) ?\\d+ ?年?/", "/[HSR]\\.?\\d\\d(?=[年建国告-])/", "/(?:\\.{3,}|・{3,}) ?\\(式?[\\d.-]+\\)/", "/(?:No\\.?|ケース|CASE|Case) ?-?\\d+/"]

# What may stand between a code's name and the year of its edition, besides punctuation.
title_words: [同解説, 解説, 日本建築学会, 建築学会, 中央畜産会, 日本規格協会, 太陽電池アレイ用支持物の設計用荷重算出方法, 太陽電池アレイ用支持物設計標準,
  改定, 改訂, 改正, "/第 ?\\d ?版/", "/Part ?\\d(?:-\\d)?(?!\\d)/", "/[A-Za-z]{2,}(?![A-Za-z])/"]
# Sources that a report lists whether or not it takes coefficients from them. They count only where they are cited for those.
listed_by_custom: [aij-2015, jp-livestock-2007]

# The first zone for which a row has all of the words. An `area` that is not listed here is a zone by itself.
zones:
  - {zone: wall-general, has: [wall, general]}
  - {zone: wall-corner, has: [wall, corner]}
  - {zone: ridge-end, has: [ridge-end]}
  - {zone: corner, has: [corner]}
  - {zone: perimeter, has: [perimeter]}
  - {zone: general, has: [general]}
  - {zone: wall-side-leeward, has: [side-wall, far]}
  - {zone: wall-side-windward, has: [side-wall, near]}
  - {zone: wall-side-leeward, has: [side-wall, leeward]}
  - {zone: wall-side-windward, has: [side-wall, windward]}
  - {zone: wall-side, has: [side-wall]}
  - {zone: wall-net, has: [wall, windward, leeward]}
  - {zone: wall-windward, has: [wall, windward]}
  - {zone: wall-leeward, has: [wall, leeward]}
  - {zone: leeward, has: [far]}
  - {zone: all, has: [windward, leeward]}
  - {zone: windward, has: [windward]}
  - {zone: leeward, has: [leeward]}
  - {zone: windward, has: [near]}
  - {zone: centre, has: [centre]}
  - {zone: all, has: [all]}
  - {zone: overall, has: [overall]}
  - {zone: all, has: [roof]}
zones_by_height: [wall-windward, wall-net, wall-general, wall-corner, overall]

# Products by which the readings bear each other out, and by which one is chosen of several. They never change one.
products:
  - {gives: E, powers: {Er: 2, gust_factor: 1}}
  - {gives: velocity_pressure, times: 0.6, powers: {E: 1, speed: 2}}
  - {gives: velocity_pressure, times: 0.6, powers: {Er: 2, gust_factor: 1, speed: 2}}
  - {gives: velocity_pressure, times: 0.6, powers: {Er: 2, speed: 2}}
  - {gives: Er, times: 1.7, powers: {reference_height: alpha, ZG: -alpha}}
  - {gives: Er, times: 1.7, powers: {Zb: alpha, ZG: -alpha}}

# The sources whose method the words above describe, and the table by which a scan's terrain is borne out.
methods: {gust: jp-1454, peak: jp-1458}
terrain_table: {pack: jp-1454, table: profile}

# Methods that look the same. A document that shows one, and not the steps of those above, is refused by that name.
other_methods:
  repealed:
    name: {ja: 2000 年に廃止された旧基準（q = 60√h）, en: "the formula repealed in 2000 (q = 60√h)"}
    signs: ["/(?:60|120) ?[×・]? ?(?:\\^?4 ?)?[√∜]/", "/60 ?[×・]? ?\\(?[hH]\\)? ?\\^/"]
  scaffolding:
    name: {ja: 仮設工業会の足場の指針, en: the scaffolding association's guide}
    signs: [仮設工業会, 足場, 台風時割増係数, 近接高層建築物]
  poles:
    name: {ja: 照明柱・標識の基準, en: a standard for poles and road signs}
    signs: ["/JIL ?100\\d/", 照明用ポール, 照明柱, 道路標識, 道路橋示方書]
  solar:
    name: {ja: 太陽電池アレイの JIS C 8955, en: JIS C 8955 for solar arrays}
    signs: ["/JIS ?C ?8955/"]
  academic:
    name: {ja: 日本建築学会の荷重指針, en: AIJ's Recommendations}
    signs: [荷重指針, 再現期間換算係数]
  foreign:
    name: {ja: 海外の規準, en: a foreign code}
    signs: [ASCE, "/AS ?/ ?NZS/", "/BS ?6399/", "/N\\.?V\\.? ?65/", "/EN ?1991/", Eurocode]
  dynamic-pressure:
    name: {ja: 風速から直接求める式（q = ρV²/2）, en: "the dynamic pressure of a given speed (q = ρV²/2)"}
    signs: [空気密度, "/ρ ?[×・]? ?[VUv]/", "/[Vv] ?\\^2 ?/ ?16/"]
