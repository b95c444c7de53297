format: 1
id: jis-c-8955-2017
name: JIS C 8955:2017
title: {ja: "JIS C 8955:2017 太陽電池アレイ用支持物の設計用荷重算出方法", en: "JIS C 8955:2017, Load design guide on structures for photovoltaic array"}
aliases: [JIS C 8955]
tier: 3
dedicated: true
confidence: single-source
about:
  ja: 地上設置のアレイの規定だけを収録しています。規格の原本は確認していません。建築基準法上の出典ではないため、用途を「地上設置の太陽電池アレイ」とした場合に限って用います。
  en: Only its arrays on the ground are held, and the printed standard was not seen. It is no source under the Building Standard Law, so it is used only where `project.use` is `solar-array`.
uses: {law: jp-1454}

method:
  cite: &method {ja: JIS C 8955 の設計用速度圧, en: "JIS C 8955, design velocity pressure"}
  averaging_time: 10 min
  return_period: 50 year
  level: mean if Gf == 1 else gust
  speed: V0
  height: H
  floor: Zb
  gust_factor: Gf
  pressure: q

inputs:
  Iw: {label: {ja: 用途係数, en: importance factor}, cite: *method, default: 1, least: 1}

formulas:
  V0: {is: design_speed, label: {ja: 設計用基準風速, en: basic wind speed}, cite: *method}
  H: {is: mean_height, label: {ja: アレイ面の平均地上高, en: mean height of the array}, cite: *method}
  Zb: {is: law.profile("Zb"), label: {ja: 風速を一定とする高さ, en: height below which the speed is constant}, cite: *method}
  ZG: {is: law.profile("ZG"), label: {ja: 上空風高さ, en: gradient height}, cite: *method}
  alpha: {is: law.profile("alpha"), label: {ja: べき指数, en: power-law exponent}, cite: *method}
  Er: {is: "1.7 * (max(H, Zb) / ZG) ** alpha", label: {ja: 平均風速の高さ方向の分布係数, en: profile of the mean speed}, cite: *method, rounded: true}
  Gf: {is: law.gust(), label: {ja: ガスト影響係数, en: gust effect factor}, cite: *method, rounded: true}
  E: {is: Er**2 * Gf, label: {ja: 環境係数, en: exposure factor}, cite: *method, rounded: true}
  q: {is: "0.6[kg/m**3] * V0**2 * E * Iw", unit: N/m2, label: {ja: 設計用速度圧, en: velocity pressure}, cite: *method, rounded: true}
  theta: {is: "slope / 1[deg]", label: {ja: アレイ面の傾斜角（度）, en: tilt in degrees}, cite: &array {ja: JIS C 8955 の地上設置の風力係数, en: "JIS C 8955, arrays on the ground"}}
  # The slip `superseded-edition` recognises the values that these replaced.
  Ca_push:
    is: 0.65 + 0.009 * theta if superseded_edition else 0.35 + 0.055 * theta - 0.0005 * theta**2
    label: {ja: 順風（正圧）の風力係数, en: coefficient for pressure}
    cite: *array
  Ca_suction:
    is: 0.71 + 0.016 * theta if superseded_edition else 0.85 + 0.048 * theta - 0.0005 * theta**2
    label: {ja: 逆風（負圧）の風力係数, en: coefficient for suction}
    cite: *array

provisions:
  ground:
    label: {ja: 地上設置の太陽電池アレイ, en: Solar array on the ground}
    cite: *array
    for: frame
    shapes: monopitch
    enclosures: free
    level: quasi-static
    applies:
      - if: first(project.use == "solar-array", false) and mounted == "ground"
        otherwise: {ja: 用途を「地上設置の太陽電池アレイ」とした構造物に限ります。, en: "It is only for a structure whose use is declared as solar-array, on the ground."}
      - if: 5[deg] <= slope <= 60[deg]
        cite: {ja: 傾斜角の範囲は未確認, en: the range of tilts is unconfirmed}
    cautions:
      - says: {ja: JIS C 8955 は建築基準法上の出典ではありません。建築物に該当する場合は、同法の荷重を確認してください。, en: "JIS C 8955 is no source under the Building Standard Law. If the structure is a building, check that law's loads."}
    coefficients:
      - {zone: overall, case: [max, min], value: Ca_push if case == "max" else -Ca_suction, extent: [0, 1]}
