format: 1
id: jp-1458
name: {ja: 告示第1458号, en: Notice 1458}
title:
  ja: 平成12年建設省告示第1458号（屋根ふき材及び屋外に面する帳壁の風圧に対する構造計算の基準）
  en: Ministry of Construction Notice 1458 of 2000 (wind pressure on roofing and curtain walls)
aliases: [告示1458号, 告示1458, 1458号, 第1458号, H12-1458, 告示H12-1458, "1458", 平12建告第1458号, 平12建告1458号, 平成12年建設省告示第1458号, 建設省告示第1458号, 令第82条の4, 令82条の4]
tier: 1
confidence: cross-checked
about:
  ja: 官報と告示の図は確認していません。公開されている告示の写しと製造者の設計資料を照合しています。
  en: The official gazette and the Notice's figures were not seen. Public copies of its text and makers' handbooks were compared.
uses: {frames: jp-1454}

method:
  cite: &notice {ja: 告示第1458号, en: Notice 1458}
  averaging_time: 10 min
  return_period: 50 year
  level: mean
  speed: V0
  height: H
  floor: Zb
  pressure: q

formulas:
  V0: {is: design_speed, label: {ja: 基準風速, en: basic wind speed}, cite: *notice}
  H: {is: mean_height, label: {ja: 基準高さ, en: reference height}, cite: *notice}
  # Terrain IV takes the values of III. AIJ's V is in neither Notice.
  category: {is: terrain if terrain != "IV" else "III", label: {ja: 外装材に用いる粗度区分, en: terrain for cladding}, cite: *notice}
  Zb: {is: "frames.profile('Zb', terrain=category)", label: {ja: 風速を一定とする高さ, en: height below which the speed is constant}, cite: *notice}
  ZG: {is: "frames.profile('ZG', terrain=category)", label: {ja: 上空風高さ, en: gradient height}, cite: *notice}
  alpha: {is: "frames.profile('alpha', terrain=category)", label: {ja: べき指数, en: power-law exponent}, cite: *notice}
  Er:
    is: 1.7 * (max(H, Zb) / ZG) ** alpha
    label: {ja: 平均風速の高さ方向の分布係数, en: profile of the mean speed}
    cite: *notice
    rounded: true
  q: {is: "0.6[kg/m**3] * Er**2 * V0**2", unit: N/m2, label: {ja: 平均速度圧, en: mean velocity pressure}, cite: *notice, rounded: true}
