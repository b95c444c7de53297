format: 1
id: jp-1454
name: {ja: 告示第1454号, en: Notice 1454}
title:
  ja: 平成12年建設省告示第1454号（E の数値を算出する方法並びに V0 及び風力係数の数値を定める件）
  en: Ministry of Construction Notice 1454 of 2000 (wind loads on structural frames)
aliases: [告示1454号, 告示1454, 1454号, 第1454号, H12-1454, 告示H12-1454, "1454", 平12建告第1454号, 平12建告1454号, 平成12年建設省告示第1454号, 建設省告示第1454号, 令第87条, 令87条]
tier: 1
confidence: cross-checked
about:
  ja: 官報と告示の図は確認していません。公開されている告示の写し、製造者の設計資料、マニュアルを照合しています。
  en: The official gazette and the Notice's figures were not seen. Public copies of its text, makers' handbooks and the manual were compared.
uses: {allowed: jp-reductions}

method:
  cite: &order {ja: 令第87条第2項, en: Enforcement Order article 87(2)}
  averaging_time: 10 min
  return_period: 50 year
  level: mean if Gf == 1 else gust
  speed: V0
  height: H
  floor: Zb
  gust_factor: Gf
  pressure: q

formulas:
  V0: {is: design_speed, label: {ja: 基準風速, en: basic wind speed}, cite: {ja: 告示第1454号 第2, en: Notice 1454 part 2}}
  H: {is: mean_height, label: {ja: 基準高さ, en: reference height}, cite: &profile {ja: 告示第1454号 第1 2, en: Notice 1454 part 1(2)}}
  # A livestock shed that meets its conditions may take a lower one.
  Zb:
    is: allowed.shed_floor if allowed.has_shed_floor else profile("Zb")
    label: {ja: 風速を一定とする高さ, en: height below which the speed is constant}
    cite: *profile
  ZG: {is: profile("ZG"), label: {ja: 上空風高さ, en: gradient height}, cite: *profile}
  alpha: {is: profile("alpha"), label: {ja: べき指数, en: power-law exponent}, cite: *profile}
  Er:
    is: 1.7 * (max(H, Zb) / ZG) ** alpha
    label: {ja: 平均風速の高さ方向の分布係数, en: profile of the mean speed}
    cite: *profile
    rounded: true
  Gf:
    is: wind.gust_factor if has_tested_gust else gust()
    label: {ja: ガスト影響係数, en: gust effect factor}
    cite: &gust {ja: 告示第1454号 第1 3, en: Notice 1454 part 1(3)}
    rounded: true
  E:
    is: Er**2 * Gf
    label: {ja: 速度圧の係数, en: exposure factor}
    cite: {ja: 告示第1454号 第1 1, en: Notice 1454 part 1(1)}
    rounded: true
  q: {is: "0.6[kg/m**3] * E * V0**2", unit: N/m2, label: {ja: 速度圧, en: velocity pressure}, cite: *order, rounded: true}
  kz:
    is: 1 if H <= Zb else (max(Z, Zb) / H) ** (2 * alpha)
    label: {ja: 高さ方向の分布係数, en: factor for the height of the part}
    cite: {ja: 告示第1454号 第3, en: Notice 1454 part 3}
    rounded: true
  lowest_V0: {is: "30[m/s]", cite: *order, shown: false}
  highest_V0: {is: "46[m/s]", cite: *order, shown: false}

tables:
  profile:
    label: {ja: 地表面粗度区分の定数, en: Terrain constants}
    cite: *profile
    units: {Zb: m, ZG: m}
    rows: {by: terrain}
    columns: {by: constant, values: [Zb, ZG, alpha]}
    values:
      I: [5, 250, 0.10]
      II: [5, 350, 0.15]
      III: [5, 450, 0.20]
      IV: [10, 550, 0.27]
  gust:
    label: {ja: ガスト影響係数, en: Gust effect factor}
    cite: *gust
    rows: {by: terrain}
    columns: {by: H, unit: m, between: linear, below: hold, above: hold, values: [10, 40]}
    values:
      I: [2.0, 1.8]
      II: [2.2, 2.0]
      III: [2.5, 2.1]
      IV: [3.1, 2.3]

misprints:
  - cite: {ja: マニュアル 5.1.2, en: manual 5.1.2}
    printed: {ja: H ≦ Zb でも E = 1.7 (H / ZG)^α, en: "E = 1.7 (H / ZG)^α for H ≤ Zb as well"}
    right: E = 1.7 (Zb / ZG)^α
  - cite: {ja: マニュアル 5.2.3, en: manual 5.2.3}
    printed: {ja: 実験の風力係数に S = (H / Href)^2α を乗じる, en: Multiply a test's coefficients by S = (H / Href)^2α}
    right: {ja: S で除します。, en: Divide them by S.}
