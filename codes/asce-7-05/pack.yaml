format: 1
id: asce-7-05
name: ASCE 7-05
title: ASCE/SEI 7-05, Minimum Design Loads for Buildings and Other Structures
aliases: [ASCE, ASCE/SEI 7-05, ASCE7, アメリカ基準]
tier: 4
confidence: cross-checked
about:
  ja: 独立屋根の規定だけを収録しています。規準の原本は確認しておらず、マニュアルの転載をほかの写しと照合しています。
  en: Only its free roofs are held. The printed standard was not seen; the manual's reprint was compared with other copies.

method:
  cite: &method {ja: マニュアル A3.2, en: manual A3.2}
  averaging_time: 3 s
  return_period: 50 year
  level: gust
  speed: V
  height: h
  floor: z_min
  gust_factor: G
  pressure: q
  printed_pressure: qh

inputs:
  exposure:
    label: {ja: 粗度区分, en: exposure}
    cite: {ja: マニュアル 表A3.9, en: manual table A3.9}
    choices: [B, C, D]
    default: D if terrain == "I" else C if terrain == "II" else B
  Kzt: {label: {ja: 地形係数, en: topographic factor}, cite: *method, default: 1, least: 1}
  # 0.85 goes with ASCE's own load combinations, so it is never assumed.
  Kd: {label: {ja: 風向係数, en: directionality factor}, cite: *method, default: 1, least: 0.85, confidence: single-source}
  I: {label: {ja: 重要度係数, en: importance factor}, cite: *method, default: 1, least: 0.87, confidence: single-source}
  # 0.85 is for a rigid structure, which a membrane roof need not be.
  G: {label: {ja: ガスト影響係数, en: gust effect factor}, cite: *method, default: 1, least: 0.85, confidence: single-source}

formulas:
  V: {is: design_speed, label: {ja: 基本風速（3 秒ガスト）, en: "basic speed, a 3-second gust"}, cite: *method}
  h: {is: mean_height, label: {ja: 平均屋根高さ, en: mean roof height}, cite: *method}
  z_min:
    is: 30[ft] if load_class == "cladding" and exposure == "B" else 15[ft]
    label: {ja: 高さの下限, en: least height}
    cite: &Kz {ja: ASCE 7-05 の Kz, en: ASCE 7-05 Kz}
  zg: {is: exposures("zg"), label: {ja: 上空風高さ, en: gradient height}, cite: *Kz}
  alpha: {is: exposures("alpha"), label: {ja: べき指数の逆数, en: inverse power-law exponent}, cite: *Kz}
  Kh:
    is: 2.01 * (max(h, z_min) / zg) ** (2 / alpha)
    label: {ja: 速度圧露風係数, en: exposure coefficient}
    cite: *Kz
    rounded: true
  qh:
    is: 0.613[kg/m**3] * Kh * Kzt * Kd * V**2 * I
    unit: N/m2
    label: {ja: 高さ h の速度圧, en: velocity pressure at h}
    cite: *method
    rounded: true
  q: {is: qh * G, label: {ja: 速度圧, en: velocity pressure}, cite: {ja: マニュアル 表A3.9, en: manual table A3.9}, rounded: true}
  flow:
    is: obstructed if blockage > 50[%] else clear
    choices: [obstructed, clear]
    label: {ja: 屋根下の気流, en: flow beneath the roof}
    cite: {ja: ASCE 7-05 図6-18A 注2, en: ASCE 7-05 figure 6-18A note 2}
  # Under 7.5° every shape takes the monopitch roof's row for 0°.
  pitch: {is: "0[deg] if slope < 7.5[deg] else slope", cite: {ja: ASCE 7-05 図6-18A 注3, en: ASCE 7-05 figure 6-18A note 3}, shown: false}

tables:
  exposures:
    label: {ja: 粗度区分の定数, en: Exposure constants}
    cite: *Kz
    units: {zg: ft}
    rows: {by: exposure}
    columns: {by: constant, values: [alpha, zg]}
    values:
      B: [7.0, 1200]
      C: [9.5, 900]
      D: [11.5, 700]

misprints:
  - cite: {ja: マニュアル 表A3.9, en: manual table A3.9}
    printed: Kh = 0.874, q = 945.08 N/m², Kzt = (1 + 1 × 1 × 1)²
    right: Kh = 0.877, q = 948.4 N/m², Kzt = 1.0
  - cite: {ja: マニュアル 7.5.2 (2), en: manual 7.5.2 (2)}
    printed: {ja: 勾配 10° には適用できない, en: It does not apply at 10°}
    right: {ja: 適用できます。この記述は AS/NZS の表 D10 に当てはまるものです。, en: It does. The remark fits AS/NZS table D10.}
  - cite: {ja: マニュアル 図A3.8, en: manual figure A3.8}
    printed: {ja: 図6-18D は γ = 0°、180° の翼型屋根, en: "Figure 6-18D is for a trough at γ = 0°, 180°"}
    right: {ja: すべての形状の、棟に平行な風向です。, en: It is for wind along the ridge of any shape.}
