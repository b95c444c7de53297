format: 1
id: as-nzs-1170.2-2011
name: AS/NZS 1170.2:2011
title: "AS/NZS 1170.2:2011, Structural design actions, Part 2: Wind actions"
aliases: [AS/NZS, AS/NZS 1170.2, "AS/NZS 1170.2:2002", "AS/NZS 1170.0:2002", オーストラリア/ニュージーランド基準, オーストラリア基準]
tier: 4
confidence: single-source
about:
  ja: 独立屋根とスタンド屋根の規定だけを収録しています。規準の原本は確認していません。表 D5 と Mz,cat はほかの写しと照合し、それ以外はマニュアルの転載によっています。
  en: Only its free and grandstand roofs are held. The printed standard was not seen; table D5 and Mz,cat were compared with other copies, and the rest is the manual's reprint.

method:
  cite: &method {ja: マニュアル A3.1, en: manual A3.1}
  averaging_time: [3 s, 0.2 s]
  return_period: 50 year
  level: gust
  speed: VR
  height: h
  gust_factor: Cdyn
  pressure: q
  disputed:
    ja: マニュアルは AS/NZS の風速を 3 秒ガストとしていますが、後に同じ風速が 0.2 秒ガストと改められました（Holmes・Ginger 2012）。換算係数 1.4 は過小のおそれがあります。
    en: The manual takes AS/NZS's speed as a 3-second gust, but the same speeds were later restated as 0.2-second gusts (Holmes and Ginger, 2012). Its conversion by 1.4 may be low.

inputs:
  category:
    label: {ja: 地形区分, en: terrain category of AS/NZS}
    cite: &example {ja: マニュアル A3.1、表A3.9, en: "manual A3.1, table A3.9"}
    choices: [1, 2, 3, 4]
    default: 1 if terrain == "I" else 2 if terrain == "II" else 3 if terrain == "III" else 4
  # The standard's lower values are for its own regions, and a Japanese site is in none of them.
  Md: {label: {ja: 風向係数, en: direction multiplier}, cite: *method, default: 1, least: 1}
  # We lack the tables behind Ms and Cdyn. The law's pressure is what bounds them.
  Ms: {label: {ja: 遮蔽係数, en: shielding multiplier}, cite: *method, default: 1}
  Mt: {label: {ja: 地形係数, en: topographic multiplier}, cite: *method, default: 1, least: 1}
  Cdyn: {label: {ja: 動的応答係数, en: dynamic response factor}, cite: *method, default: 1}
  Ka: {label: {ja: 面積低減係数, en: area reduction factor}, cite: *method, default: 1, least: 1}
  # Cladding takes its Kl from table D1, zone by zone.
  Kl: {label: {ja: 構造骨組の局部風圧係数, en: local pressure factor of a frame}, cite: *method, default: 1, least: 1}

formulas:
  VR: {is: design_speed, label: {ja: 地域のガスト風速, en: regional gust speed}, cite: *method}
  h: {is: mean_height, label: {ja: 平均屋根高さ, en: mean roof height}, cite: *method}
  Mzcat:
    is: multipliers(z=h)
    label: {ja: 地形・高さ係数, en: terrain and height multiplier}
    cite: &Mz {ja: "AS/NZS 1170.2 の Mz,cat", en: "AS/NZS 1170.2 Mz,cat"}
    confidence: cross-checked
    rounded: true
  Vsit: {is: VR * Md * Mzcat * Ms * Mt, label: {ja: 建設地点の風速, en: site speed}, cite: *method, rounded: true}
  q:
    is: 0.5 * 1.2[kg/m**3] * Vsit**2 * Cdyn
    unit: N/m2
    label: {ja: 速度圧, en: velocity pressure}
    cite: *example
    rounded: true

tables:
  multipliers:
    label: {ja: "地形・高さ係数 Mz,cat", en: "Terrain and height multiplier Mz,cat"}
    cite: *Mz
    confidence: cross-checked
    rows: {by: z, unit: m, between: linear, below: hold}
    columns: {by: category, values: [1, 2, 3, 4]}
    values:
      3: [0.99, 0.91, 0.83, 0.75]
      5: [1.05, 0.91, 0.83, 0.75]
      10: [1.12, 1.00, 0.83, 0.75]
      15: [1.16, 1.05, 0.89, 0.75]
      20: [1.19, 1.08, 0.94, 0.75]
      30: [1.22, 1.12, 1.00, 0.80]
      40: [1.24, 1.16, 1.04, 0.85]
      50: [1.25, 1.18, 1.07, 0.90]
      75: [1.27, 1.22, 1.12, 0.98]
      100: [1.29, 1.24, 1.16, 1.03]
      150: [1.31, 1.27, 1.21, 1.11]
      200: [1.32, 1.29, 1.24, 1.16]

passed_over:
  - when: enclosure != "free"
    says: {ja: マニュアルが引用しているのは独立屋根の規定だけで、壁のある建築物の規定は収録していません。, en: "The manual draws only on its free roofs, so nothing is held for a building with walls."}
    cite: *method
  - when: enclosure == "free" and shape == "horn"
    says:
      ja: 2011 年版にホルン型の規定はありません。2021 年版には円錐形キャノピーの表（表 B.8）があるとされますが、その数値は収録していません。
      en: The 2011 edition has no horn. That of 2021 is reported to have a table for conical canopies (B.8), whose numbers we do not hold.
  - when: enclosure == "free" and shape == "dome"
    says: {ja: 球形の独立屋根の規定はありません。, en: It has no provision for a free dome.}
    cite: {ja: マニュアル 7.2.2, en: manual 7.2.2}
  - when: enclosure == "free" and shape == "arc"
    says: {ja: 円弧の独立屋根の規定はありません。, en: It has no provision for a free arc roof.}
    cite: {ja: マニュアル 7.3.2, en: manual 7.3.2}

misprints:
  - cite: {ja: マニュアル 7.4.2、7.5.2, en: "manual 7.4.2, 7.5.2"}
    printed: AS/NZS 1170.0
    right: AS/NZS 1170.2
  - cite: {ja: マニュアル A3.1 表D1, en: "manual A3.1, table D1"}
    printed: {ja: 面積は、条件 1 が脱落、条件 2 と 3 が 0.25a。条件 3 の勾配は 10° 以下, en: "The areas are missing in case 1 and 0.25a in cases 2 and 3; case 3 is for slopes up to 10°"}
    right: {ja: 面積は a²、0.25a²、0.25a²。条件 3 の勾配は 10° 未満, en: "The areas are a², 0.25a² and 0.25a²; case 3 is for slopes under 10°"}
