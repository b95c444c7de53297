format: 1
id: en-1991-1-4-2005
name: EN 1991-1-4:2005
title: "EN 1991-1-4:2005, Eurocode 1: Actions on structures, Part 1-4: Wind actions"
aliases: [EN 1991-1-4, EN 1991, BS EN 1991-1-4, "BS EN 1991-1-4:2005", Eurocode, Eurocode 1, ユーロコード]
tier: 4
reserve: true
confidence: single-source
about:
  ja: 独立屋根（キャノピー）の規定だけを、推奨値で収録しています。各国の附属書は含みません。規準の原本は確認しておらず、閉塞時の局部係数は 1 つの写しによっています。
  en: Only its canopies are held, with the recommended values and no national annex. The printed standard was not seen, and the local coefficients of a blocked canopy rest on one copy.

method:
  cite: &method {ja: EN 1991-1-4 のピーク速度圧, en: "EN 1991-1-4, peak velocity pressure"}
  averaging_time: 10 min
  return_period: 50 year
  level: gust
  speed: vb0
  height: ze
  floor: zmin
  gust_factor: cscd
  pressure: q
  printed_pressure: qp

inputs:
  # The default is our pairing with the Notice's categories. Its I takes the more exposed of the two that it could be.
  category:
    label: {ja: 地表面の区分, en: terrain category of EN}
    cite: *method
    choices: [0, I, II, III, IV]
    default: 0 if terrain == "I" else II if terrain == "II" else III if terrain == "III" else IV
  # Lower values describe a European climate. A shorter return period is declared as a temporary building's reduction.
  cdir: {label: {ja: 風向係数, en: directional factor}, cite: *method, default: 1, least: 1}
  cseason: {label: {ja: 季節係数, en: season factor}, cite: *method, default: 1, least: 1}
  cprob: {label: {ja: 確率係数, en: probability factor}, cite: *method, default: 1, least: "max(1, first(for_period, 1))"}
  co: {label: {ja: 地形係数, en: orography factor}, cite: *method, default: 1, least: 1}
  # National annexes change these. The law's pressure is what bounds them.
  kI: {label: {ja: 乱れの係数, en: turbulence factor}, cite: *method, default: 1}
  rho: {label: {ja: 空気密度, en: air density}, cite: *method, unit: kg/m**3, default: "1.25[kg/m**3]"}
  cscd: {label: {ja: 構造係数, en: structural factor}, cite: *method, default: 1}

formulas:
  for_period:
    is: sqrt((1 - 0.2 * ln(-ln(1 - 1[year] / wind.return_period))) / (1 - 0.2 * ln(-ln(0.98))))
    label: {ja: 再現期間に対する確率係数, en: probability factor for the return period}
    cite: *method
  vb0: {is: design_speed, label: {ja: 基本風速（10 分間平均）, en: "basic speed, a 10-minute mean"}, cite: *method}
  vb: {is: vb0 * cdir * cseason * cprob, label: {ja: 設計用の基本風速, en: basic speed with its factors}, cite: *method, rounded: true}
  ze:
    is: max(top_height, host_height) if hosted else first(top_height, declared_height, top_height)
    label: {ja: 屋根の最高高さ, en: top height of the roof}
    cite: *method
  z0: {is: roughness("z0"), label: {ja: 粗度長, en: roughness length}, cite: *method}
  zmin: {is: roughness("zmin"), label: {ja: 高さの下限, en: least height}, cite: *method}
  z: {is: "max(ze, zmin) if ze <= 200[m] else none", label: {ja: 計算に用いる高さ, en: height used}, cite: *method}
  kr: {is: "0.19 * (z0 / 0.05[m]) ** 0.07", label: {ja: 地表面係数, en: terrain factor}, cite: *method, rounded: true}
  cr: {is: kr * ln(z / z0), label: {ja: 粗度係数, en: roughness factor}, cite: *method, rounded: true}
  vm: {is: cr * co * vb, label: {ja: 平均風速, en: mean speed}, cite: *method, rounded: true}
  Iv: {is: kI / (co * ln(z / z0)), label: {ja: 乱れの強さ, en: turbulence intensity}, cite: *method, rounded: true}
  qp: {is: (1 + 7 * Iv) * 0.5 * rho * vm**2, unit: N/m2, label: {ja: ピーク速度圧, en: peak velocity pressure}, cite: *method, confidence: cross-checked, rounded: true}
  q: {is: qp * cscd, label: {ja: 速度圧, en: velocity pressure}, cite: *method, rounded: true}

tables:
  roughness:
    label: {ja: 地表面の区分の定数, en: Terrain constants}
    cite: *method
    unit: m
    rows: {by: category}
    columns: {by: constant, values: [z0, zmin]}
    values: {0: [0.003, 1], I: [0.01, 1], II: [0.05, 2], III: [0.3, 5], IV: [1.0, 10]}
