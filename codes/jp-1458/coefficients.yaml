# Peak force coefficients: peak external less peak internal. Tables 1 and 4 are the positive rows of Notice 1454's.
tables:
  Gpe:
    label: {ja: 正圧部の Gpe, en: Gpe under positive pressure}
    cite: {ja: 告示第1458号 表2・表9, en: Notice 1458 tables 2 and 9}
    rows: {by: category}
    columns: {by: Z, unit: m, between: linear, below: hold, above: hold, values: [5, 40]}
    values:
      I: [2.2, 1.9]
      II: [2.6, 2.1]
      III: [3.1, 2.3]
  pitched_suction:
    label: {ja: 勾配屋根面の負のピーク外圧係数, en: Negative peak external coefficient of pitched roofs}
    cite: &table3 {ja: 告示第1458号 表3, en: Notice 1458 table 3}
    rows: {by: zone}
    columns: {by: slope, unit: deg, between: linear, below: hold, above: hold, values: [10, 20, 30]}
    values:
      general: [-2.5, -2.5, -2.5]
      perimeter: [-3.2, -3.2, -3.2]
      corner: [-4.3, -3.2, -3.2]
      ridge-end: [-3.2, -5.4, -3.2]
  arc_suction:
    label: {ja: 円弧屋根面の負のピーク外圧係数, en: Negative peak external coefficient of arc roofs}
    cite: {ja: 告示第1458号 表5, en: Notice 1458 table 5}
    rows: {by: zone}
    values: {general: -2.5, perimeter: -3.2}
  closed_inside:
    label: {ja: 閉鎖型のピーク内圧係数, en: Peak internal coefficient of closed buildings}
    cite: &inside {ja: 告示第1458号 表6・表11, en: Notice 1458 tables 6 and 11}
    rows: {by: case}
    values: {max: -0.5, min: 0}
  open_inside:
    label: {ja: 開放型のピーク内圧係数, en: Peak internal coefficient of open buildings}
    cite: *inside
    confidence: single-source
    rows: {by: opening}
    values: {windward: 1.5, leeward: -1.2}
  free_suction:
    label: {ja: 独立上家の負圧部の Gpe, en: Gpe of free roofs under suction}
    cite: &table7 {ja: 告示第1458号 表7, en: Notice 1458 table 7}
    confidence: unconfirmed
    note: {ja: 3.0 と 4.0 は写しにありますが、4.0 が周辺部であることは図で確認していません。, en: A copy gives 3.0 and 4.0; that 4.0 is the perimeter's was not seen in its figure.}
    rows: {by: zone}
    values: {general: 3.0, perimeter: 4.0}
  wall_suction:
    label: {ja: 帳壁の負のピーク外圧係数, en: Negative peak external coefficient of walls}
    cite: {ja: 告示第1458号 表10, en: Notice 1458 table 10}
    rows: {by: zone}
    columns: {by: H, unit: m, between: linear, below: hold, above: hold, values: [45, 60]}
    values:
      wall-general: [-1.8, -2.4]
      wall-corner: [-2.2, -3.0]

formulas:
  Gpe_roof: {is: Gpe(Z=H), label: {ja: 屋根面の Gpe, en: Gpe of the roof}, cite: {ja: 告示第1458号 表2, en: Notice 1458 table 2}, rounded: true}
  Gpe_wall: {is: Gpe(), label: {ja: 帳壁の Gpe, en: Gpe of the wall}, cite: {ja: 告示第1458号 表9, en: Notice 1458 table 9}, rounded: true}
  Cpe_pitched:
    is: frames.pitched_roof("max")
    label: {ja: 屋根面の正の Cpe, en: positive Cpe of the roof}
    cite: {ja: 告示第1458号 表1, en: Notice 1458 table 1}
    rounded: true
  rise_ratio: {is: rise / span, label: {ja: f/D, en: f/D}, cite: &arc {ja: 告示第1458号 表4, en: Notice 1458 table 4}, rounded: true}
  eave_ratio: {is: eave_height / span, label: {ja: h/D, en: h/D}, cite: *arc, rounded: true}
  Cpe_arc:
    is: frames.arc_windward("max", eave_ratio=eave_ratio, rise_ratio=rise_ratio)
    label: {ja: 円弧屋根面の正の Cpe, en: positive Cpe of the arc roof}
    cite: {ja: 告示第1458号 表4, en: Notice 1458 table 4}
    rounded: true
  Cpe_wall:
    is: 1 if H <= 5[m] else (max(Z, 5[m]) / H) ** (2 * alpha)
    label: {ja: 帳壁の正の Cpe, en: positive Cpe of the wall}
    cite: {ja: 告示第1458号 表8, en: Notice 1458 table 8}
    rounded: true
  roof: {is: trough if shape == "trough" else gable, choices: [trough, gable], label: {ja: 屋根の種類, en: kind of roof}, cite: *table7}
  # Any part of a free roof is windward for one wind and leeward for another, so the worst of Notice 1454's values governs.
  Cf_max:
    is: max(frames.free_roof("windward", "max"), frames.free_roof("leeward", "max"), frames.free_roof("windward", "max", slope=10[deg]))
    label: {ja: 全風向中の最大の Cf, en: greatest Cf of any direction}
    cite: *table7
    confidence: single-source
    rounded: true
  Cf_min:
    is: min(frames.free_roof("windward", "min"), frames.free_roof("leeward", "min"), frames.free_roof("windward", "min", slope=10[deg]))
    label: {ja: 全風向中の最小の Cf, en: least Cf of any direction}
    cite: *table7
    confidence: single-source
    rounded: true
  # The zones' sizes are 0.1a′ and 0.3a′, where a′ is at most 30 m on a roof.
  a_wall: {is: "min(span, length, 2 * H)", cite: &wall-figure {ja: 告示第1458号 表10の図, en: "Notice 1458, figure of table 10"}, shown: false}
  edge_width: {is: "0.1 * min(a_wall, 30[m])", cite: &figure {ja: 告示第1458号 表3の図, en: "Notice 1458, figure of table 3"}, shown: false}
  corner_length: {is: "0.3 * min(a_wall, 30[m])", cite: *figure, shown: false}
  has_ridge: {is: 'shape in ["gable", "trough"] and slope > 10[deg]', cite: *figure, shown: false}

# Of an open building's two values, each external sign takes the one that adds to it.
internal:
  - {level: peak, case: "", value: closed_inside(), when: enclosure == "closed"}
  - {level: peak, case: "", value: open_inside("leeward"), when: enclosure == "open" and case == "max"}
  - {level: peak, case: "", value: open_inside("windward"), when: enclosure == "open" and case == "min"}

provisions:
  pitched:
    label: {ja: 切妻・片流れ・のこぎり屋根の屋根ふき材, en: "Roofing of flat, gable, monopitch and sawtooth roofs"}
    cite: {ja: 告示第1458号 表1～表3, en: Notice 1458 tables 1 to 3}
    for: cladding
    shapes: [flat, gable, monopitch, sawtooth]
    enclosures: [closed, open]
    level: peak
    aliases: {centre: general}
    coefficients:
      - {zone: [general, perimeter, corner], case: max, external: Cpe_pitched * Gpe_roof, when: "slope >= 10[deg]"}
      - {zone: ridge-end, case: max, external: Cpe_pitched * Gpe_roof, when: "slope >= 10[deg]", optional: "slope <= 10[deg]"}
      - {zone: [general, perimeter, corner], case: min, external: pitched_suction()}
      # Up to 10° the ridge end is no different from the rest of the perimeter.
      - {zone: ridge-end, case: min, external: pitched_suction(), when: shape != "flat", optional: "slope <= 10[deg]"}
    layout:
      cite: *figure
      confidence: unconfirmed
      note: &inferred
        ja: 告示の図は確認していません。製造者の設計資料にある図中の寸法から、各部位の範囲を推定しています。
        en: The Notice's figure was not seen. The zones are inferred from its dimensions, as a maker's handbooks label them.
      # The number of a sawtooth's teeth is not known.
      when: shape in ["flat", "gable", "monopitch"]
      places:
        - {zone: ridge-end, when: 'shape == "monopitch" and slope > 10[deg]', within: {edge: edge_width, high-eave: corner_length, end: corner_length}}
        # On a narrow gable the corner and the ridge end meet, and the more severe takes what they share.
        - {zone: corner, when: 'pitched_suction("corner") < pitched_suction("ridge-end")', within: &corner {edge: edge_width, eave: corner_length, end: corner_length}}
        - {zone: ridge-end, when: has_ridge, within: {ridge: corner_length, end: edge_width}}
        - {zone: ridge-end, when: has_ridge, within: {ridge: edge_width, end: corner_length}}
        - {zone: corner, within: *corner}
        - &edges {zone: perimeter, within: {edge: edge_width}}
        - &ridge {zone: perimeter, when: has_ridge, within: {ridge: edge_width}}
        - {zone: general}
  arc:
    label: {ja: 円弧屋根の屋根ふき材, en: Roofing of arc roofs}
    cite: {ja: 告示第1458号 表4・表5, en: Notice 1458 tables 4 and 5}
    for: cladding
    shapes: arc
    enclosures: [closed, open]
    level: peak
    aliases: {centre: general}
    coefficients:
      - {zone: [general, perimeter], case: max, external: Cpe_arc * Gpe_roof, when: rise / span >= 0.05}
      - {zone: [general, perimeter], case: min, external: arc_suction()}
    layout:
      cite: {ja: 告示第1458号 表5の図, en: "Notice 1458, figure of table 5"}
      confidence: unconfirmed
      note: *inferred
      places: [*edges, {zone: general}]
  free-roof:
    label: {ja: 独立上家の屋根ふき材, en: Roofing of free roofs}
    cite: *table7
    confidence: single-source
    for: cladding
    shapes: [gable, trough, flat]
    enclosures: free
    level: peak
    by_reading: shape == "flat"
    aliases: {centre: general}
    applies:
      - slope <= 30[deg]
    cautions:
      - when: blockage > 50[%]
        says:
          ja: "告示に制限はありませんが、屋根の下が {blockage} 塞がれると吹上げ力が大きくなります。"
          en: "The Notice sets no limit, but with {blockage} of the space beneath blocked the uplift grows."
        cite: {ja: マニュアル 6.4.4, en: manual 6.4.4}
    coefficients:
      - {zone: [general, perimeter], case: max, value: Cf_max * Gpe_roof}
      - {zone: [general, perimeter], case: min, value: Cf_min * free_suction()}
    layout:
      cite: {ja: 告示第1458号 表7の図, en: "Notice 1458, figure of table 7"}
      confidence: unconfirmed
      note: *inferred
      places: [*edges, *ridge, {zone: general}]
  curtain-wall:
    label: {ja: 帳壁, en: Curtain wall}
    cite: {ja: 告示第1458号 表8～表10, en: Notice 1458 tables 8 to 10}
    for: cladding
    part: wall
    shapes: [flat, gable, hip, monopitch, sawtooth, arc, trough, open-ridge, monitor, semi-monitor, dome, hypar, horn, other]
    enclosures: [closed, open]
    level: peak
    aliases: {general: wall-general, centre: wall-general, corner: wall-corner}
    applies:
      - if: over_13m
        exempts: true
        otherwise: {ja: 高さ 13 m 以下の建築物の帳壁は告示の対象外です。, en: The Notice asks for no check of a curtain wall up to 13 m.}
    coefficients:
      - {zone: [wall-general, wall-corner], case: max, external: Cpe_wall * Gpe_wall}
      - {zone: [wall-general, wall-corner], case: min, external: wall_suction()}
    layout:
      cite: *wall-figure
      confidence: unconfirmed
      note: *inferred
      # These need not be rectangular in plan.
      when: shape not in ["dome", "hypar", "horn", "other"]
      places:
        - {zone: wall-corner, surface: walls, within: {edge: 0.1 * a_wall}}
        - {zone: wall-general, surface: walls}
