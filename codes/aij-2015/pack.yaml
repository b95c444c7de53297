format: 1
id: aij-2015
name: {ja: 荷重指針, en: AIJ 2015}
title:
  ja: 日本建築学会『建築物荷重指針・同解説』(2015)
  en: Architectural Institute of Japan, Recommendations for Loads on Buildings (2015)
aliases: [AIJ, AIJ荷重指針, 建築物荷重指針, 建築物荷重指針・同解説, 荷重指針2015, 建築物荷重指針2015, 建築物荷重指針・同解説2015, 学会指針]
tier: 2
confidence: single-source
about:
  ja: マニュアルに転載された部分だけを収録しています。速度圧の式は原典で確認していません。
  en: Only what the manual reprints is held. The formula for the velocity pressure is not confirmed against the original.

method:
  cite: &method {ja: 荷重指針の速度圧, en: AIJ's velocity pressure}
  averaging_time: 10 min
  return_period: 100 year
  own_map: true
  level: mean if Gf == 1 else gust
  speed: U0
  height: H
  floor: Zb
  gust_factor: Gf
  pressure: q

inputs:
  KD: {label: {ja: 風向係数, en: directionality factor}, cite: *method, default: 1}
  U500:
    label: {ja: 再現期間 500 年の風速, en: 500-year speed}
    cite: &kRw {ja: 荷重指針 式(A6.3), en: AIJ Recommendations eq. A6.3}
    unit: m/s
    default: site.u500
  Gf:
    label: {ja: ガスト影響係数, en: gust effect factor}
    cite: {ja: マニュアル 3, en: manual 3}
    default: 1 if load_class == "cladding" else missing("wind.gust_factor")
    least: 1

formulas:
  U0: {is: design_speed, label: {ja: 基本風速, en: basic speed}, cite: {ja: マニュアル A1.7, en: manual A1.7}}
  H: {is: mean_height, label: {ja: 基準高さ, en: reference height}, cite: {ja: マニュアル 5.2.3, en: manual 5.2.3}}
  Zb: {is: profile("Zb"), label: {ja: 風速を一定とする高さ, en: height below which the speed is constant}, cite: &profile {ja: マニュアル 表5.2, en: manual table 5.2}}
  ZG: {is: profile("ZG"), label: {ja: 上空風高さ, en: gradient height}, cite: *profile}
  alpha: {is: profile("alpha"), label: {ja: べき指数, en: power-law exponent}, cite: *profile}
  EH:
    is: 1.7 * (max(H, Zb) / ZG) ** alpha
    label: {ja: 風速の鉛直分布係数, en: profile of the speed}
    cite: {ja: マニュアル 5.1.2, en: manual 5.1.2}
    rounded: true
  lam_U: {is: U500 / U0, label: U500 / U0, cite: *kRw}
  # A temporary building's reduction factor stands for kRw, and is already in the speed.
  kRw:
    is: >-
      1 if reduction.kind == "temporary" or first(wind.return_period == 100[year], true)
      else 0.63 * (lam_U - 1) * ln(wind.return_period / 1[year]) - 2.9 * lam_U + 3.9
    label: {ja: 再現期間換算係数, en: return-period factor}
    cite: *kRw
    rounded: true
  UH: {is: U0 * KD * EH * kRw, label: {ja: 設計風速, en: design speed}, cite: *method, confidence: unconfirmed, rounded: true}
  qH:
    is: 1.22[kg/m**3] * UH**2 / 2
    unit: N/m2
    label: {ja: 平均速度圧, en: mean velocity pressure}
    cite: *method
    confidence: unconfirmed
    rounded: true
  q: {is: qH * Gf, label: {ja: 速度圧, en: velocity pressure}, cite: {ja: マニュアル 5.3.2, en: manual 5.3.2}, rounded: true}

tables:
  profile:
    label: {ja: 地表面粗度区分の定数, en: Terrain constants}
    cite: *profile
    units: {Zb: m, ZG: m}
    rows: {by: terrain}
    columns: {by: constant, values: [Zb, ZG, alpha]}
    values:
      I: [3, 250, 0.10]
      II: [5, 350, 0.15]
      III: [10, 450, 0.20]
      IV: [20, 550, 0.27]
      V: [30, 650, 0.35]

passed_over:
  - when: load_class == "frame" and enclosure == "free" and shape == "dome"
    says: {ja: ドーム屋根の規定は壁のある建築物のもので、独立上屋にはありません。, en: "Its dome roofs a building with walls; it has none for a free roof."}
    cite: {ja: マニュアル 7.2.2, en: manual 7.2.2}
  - when: load_class == "frame" and enclosure == "free" and shape == "arc"
    says: {ja: 円弧屋根の規定は長方形平面の建築物のもので、独立上屋にはありません。, en: "Its arc roofs a building of rectangular plan; it has none for a free roof."}
    cite: {ja: マニュアル 7.3.2, en: manual 7.3.2}
  - when: load_class == "frame" and enclosure == "free" and shape == "hypar"
    says: {ja: 独立上屋は平面の屋根だけで、切妻や翼型の係数を HP 曲面に当てはめるのは無理があります。, en: "Its free roofs are plane, and a gable's or a trough's coefficients do not suit a hypar's curved surface."}
    cite: {ja: マニュアル 7.4.2, en: manual 7.4.2}
  - when: load_class == "cladding" and enclosure == "closed" and shape == "dome"
    says: {ja: ドームについてマニュアルが転載しているのは構造骨組用の表だけです。外装材用は原典で確認してください。, en: "For a dome the manual reprints only the frame's table. Look for the cladding's in the original."}
    cite: {ja: マニュアル 7.1.2, en: manual 7.1.2}

misprints:
  - cite: {ja: マニュアル 表7.2, en: manual table 7.2}
    printed: {ja: Ra 部の組み合わせ 3 は −0.4, en: "Ra, combination 3: −0.4"}
    right: {ja: 0 − (−0.4) = +0.4 です。, en: It is 0 − (−0.4) = +0.4.}
  - cite: {ja: マニュアル 5.1.2, en: manual 5.1.2}
    printed: {ja: Zb より低い建築物でも、鉛直分布の式に H を用いる, en: The profile is taken at H even below Zb}
    right: {ja: Zb を用います。, en: It is taken at Zb.}
