format: 1
id: load-combination
name: {ja: 風荷重の組合せ, en: Combined wind loads}
title:
  ja: 菊池・田村・日比「低層、中高層建物の準静的風荷重の組合せ」
  en: Kikuchi, Tamura and Hibi, Quasi-static Wind Load Combinations for Low- Middle- and High-rise Buildings
confidence: single-source
about:
  ja: 実験は陸屋根の直方体です。組合せ係数は高さ 40 m 程度と 80 m 程度についてだけ示されています。
  en: The models were flat-roofed boxes. The factor is given for heights of about 40 m and 80 m only.

formulas:
  rectangular:
    is: enclosure == "closed" and shape in ["flat", "monopitch", "gable", "trough", "sawtooth", "open-ridge", "monitor", "semi-monitor", "arc"]
    cite: &models {ja: 菊池ほか 表-1, en: Kikuchi et al. table 1}
    shown: false
  # The paper says "about" 40 m and 80 m, which we read as within 10%.
  lowest: {is: "36[m]", cite: &section {ja: 菊池ほか 4.2, en: Kikuchi et al. 4.2}, shown: false}
  highest: {is: "88[m]", cite: *section, shown: false}
  proportioned: {is: 1 / 3 <= span / length <= 3, cite: *models, shown: false}
  in_range:
    is: rectangular and lowest <= mean_height <= highest and proportioned
    cite: *section
    shown: false
  low_shortfall: {is: "30[%]", cite: {ja: 菊池ほか 表-2, en: Kikuchi et al. table 2}, shown: false}
  t:
    is: (clamp(mean_height, 40[m], 80[m]) - 40[m]) / 40[m] if in_range else none
    label: {ja: 80 m の式の重み, en: weight of the 80 m formula}
    cite: *section
    assumes:
      ja: 組合せ係数は高さ 40 m と 80 m の式を直線補間し、その外側 10% までは近い方の式によりました。屋根形状の影響と共振効果は無視できるものとしました。
      en: The combination factor is interpolated between the formulas for 40 m and 80 m, and held for 10% beyond them. The roof's shape and resonance are taken as negligible.
  DB_0: {is: span / length if in_range else none, label: {ja: 辺長比 D/B（張り間方向の風）, en: "D/B, wind across"}, cite: *section}
  DB_90: {is: length / span if in_range else none, label: {ja: 辺長比 D/B（桁行方向の風）, en: "D/B, wind along"}, cite: *section}
  gamma_0:
    is: (1 - t) * max(0.28 * DB_0, 0.2) + t * (0.34 * DB_0 + 0.05)
    label: {ja: 組合せ係数（張り間方向の風）, en: "combination factor, wind across"}
    cite: *section
  gamma_90:
    is: (1 - t) * max(0.28 * DB_90, 0.2) + t * (0.34 * DB_90 + 0.05)
    label: {ja: 組合せ係数（桁行方向の風）, en: "combination factor, wind along"}
    cite: *section
  FL_0:
    is: gamma_0 * combination.drag_across
    unit: kN
    label: {ja: 風直角方向の風荷重（張り間方向の風）, en: "across-wind load, wind across"}
    cite: *section
  FL_90:
    is: gamma_90 * combination.drag_along
    unit: kN
    label: {ja: 風直角方向の風荷重（桁行方向の風）, en: "across-wind load, wind along"}
    cite: *section

misprints:
  - cite: {ja: 菊池ほか 表-3～6, en: Kikuchi et al. tables 3 to 6}
    printed: MRc2
    right: MRc1

examples:
  # The tables measure 119% to 121% and 182% of the stress from drag alone.
  - name: {ja: 中層モデル MRc1, en: The middle-rise model MRc1}
    cite: {ja: 菊池ほか 表-3・表-4, en: Kikuchi et al. tables 3 and 4}
    given: {structure: {shape: flat, enclosure: closed, span: 40 m, length: 120 m, top_height: 40 m}}
    values: {gamma_0: 0.20, gamma_90: 0.82}
    within: 2.5 %
  - name: {ja: 高さ 80 m, en: 80 m high}
    cite: &hand {ja: 式からの手計算, en: by hand from the formulas}
    given: {structure: {shape: flat, enclosure: closed, span: 40 m, length: 80 m, top_height: 80 m, combination: {drag_along: 1000 kN}}}
    values: {gamma_0: 0.22, gamma_90: 0.73, FL_90: 730 kN}
  - name: {ja: 高さ 60 m の正方形平面, en: "A square plan, 60 m high"}
    cite: *hand
    given: {structure: {shape: flat, enclosure: closed, span: 40 m, length: 40 m, top_height: 60 m}}
    values: {gamma_0: 0.335}
  - name: {ja: 低層, en: A low building}
    cite: *section
    given: {structure: {shape: flat, enclosure: closed, span: 50 m, length: 50 m, top_height: 12.5 m}}
    values: {gamma_0: unknown}
  - name: {ja: 実験より細長い平面, en: A longer plan than any tested}
    cite: *models
    given: {structure: {shape: flat, enclosure: closed, span: 20 m, length: 61 m, top_height: 40 m}}
    values: {gamma_0: unknown, gamma_90: unknown}
