format: 1
id: nv-65
name: Règles N.V.65
title: Règles N.V.65, définissant les effets de la neige et du vent sur les constructions et annexes
aliases: [N.V.65, NV65, Regles N.V.65, フランス基準]
tier: 4
confidence: single-source
about:
  ja: 切妻と片流れの独立屋根の規定だけを収録しています。規準の原本は確認しておらず、表はマニュアルによっています。δ、β、Ks、γ の図表は収録しておらず、設計者が与えます。速度圧 q は異常時の値です。
  en: Only its free gable and monopitch roofs are held, from the manual; the printed code was not seen. We lack the charts of δ, β, Ks and γ, which the designer gives. Its q is the extreme pressure.

method:
  cite: &method {ja: マニュアル A3.4, en: manual A3.4}
  averaging_time: 10 min
  level: gust
  speed: V
  height: H
  gust_factor: beta
  pressure: q
  disputed:
    ja: N.V.65 の風速を 10 分間平均とするのはマニュアルの推定で、1～2 秒のピーク値とする資料もあります。V0 をそのまま用いると過小のおそれがあります。
    en: That N.V.65's speed is a 10-minute mean is the manual's guess; another source calls it a peak of 1 to 2 seconds. V0 taken as it stands may be low.

# These come from charts that we lack. The law's pressure is what bounds those that act on q.
inputs:
  delta: {label: {ja: 速度圧低減係数, en: size reduction factor}, cite: *method, default: 1}
  # β = θ (1 + ξ τ), and neither ξ nor τ is negative.
  beta: {label: {ja: 動的割り増し係数, en: dynamic factor}, cite: *method, default: 1, least: theta}
  Ks: {label: {ja: 地形係数, en: site factor}, cite: *method, default: 1}
  gamma: {label: {ja: 寸法比から読み取る係数, en: factor read from the aspect ratio}, cite: {ja: マニュアル 図A3.11、図A3.17, en: "manual figures A3.11, A3.17"}, default: 1}
  # Table A3.9 carries the same factor in the pressure instead of the coefficients.
  gamma_0: {label: {ja: 速度圧に含める寸法比の係数, en: aspect factor carried in the pressure}, cite: &example {ja: マニュアル 表A3.9, en: manual table A3.9}, default: 1}

formulas:
  V: {is: design_speed, label: {ja: 地上 10 m の風速, en: speed at 10 m}, cite: *method}
  H: {is: mean_height, label: {ja: 建物高さ, en: height}, cite: *example}
  q10: {is: "(V / 1[m/s])**2 / 16.3 * 10[N/m2]", unit: N/m2, label: {ja: 地上 10 m の速度圧, en: pressure at 10 m}, cite: *example, rounded: true}
  qhn:
    is: 2.5 * (H + 18[m]) / (H + 60[m]) * q10
    label: {ja: 高さ H の速度圧, en: pressure at H}
    cite: *method
    confidence: cross-checked
    rounded: true
  qn: {is: qhn * delta * beta * Ks * gamma_0, label: {ja: 通常時の速度圧, en: normal pressure}, cite: *example, rounded: true}
  theta:
    is: clamp(0.7 + 0.01 * (H - 30[m]) / 1[m], 0.7, 1)
    label: {ja: 建物の形状による全体係数, en: overall factor of the building}
    cite: {ja: Règles N.V.65 の θ, en: Règles N.V.65 θ}
  qe: {is: 1.75 * (0.5 + theta / 2) * qn, label: {ja: 異常時の速度圧, en: extreme pressure}, cite: *example, rounded: true}
  q: {is: qe, label: {ja: 速度圧, en: velocity pressure}, cite: {ja: マニュアル 表A3.10, en: manual table A3.10}}

passed_over:
  - when: enclosure != "free"
    says: {ja: マニュアルが引用しているのは独立屋根の規定だけで、壁のある建築物の規定は収録していません。, en: "The manual draws only on its free roofs, so nothing is held for a building with walls."}
    cite: *method
  - when: enclosure == "free" and shape == "dome"
    says: {ja: 球形の独立屋根の規定はありません。, en: It has no provision for a free dome.}
    cite: {ja: マニュアル 7.2.2, en: manual 7.2.2}
  - when: enclosure == "free" and shape == "hypar"
    says: {ja: HP 型の規定はなく、全体が曲面の屋根に切妻の係数を用いるのは無理があります。, en: "It has no hypar, and a gable's coefficients do not suit a roof that is curved all over."}
    cite: {ja: マニュアル 7.4.2, en: manual 7.4.2}
  - when: enclosure == "free" and load_class == "cladding" and shape in ["monopitch", "flat", "gable", "arc"]
    says: {ja: マニュアルは、外装材用の局部風力係数をこの規準から引用していません。, en: The manual gives none of its local coefficients for cladding.}
    cite: *method

misprints:
  - cite: *method
    printed: q10 = V² / 16.3 (N/m²)
    right: q10 = V² / 16.3 (daN/m²)
  - cite: {ja: マニュアル A3.4 N.V.46 の裏面 b), en: "manual A3.4, N.V.46's underside, b)"}
    printed: C = 0.5 (α/30 − 1)
    right: C = −0.5 (α/30 − 1)
