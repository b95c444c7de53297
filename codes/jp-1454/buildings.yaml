# Closed and open buildings: tables 1 to 5. Cf = Cpe - Cpi.
tables:
  walls:
    label: {ja: 壁面の Cpe, en: Cpe of walls}
    cite: &table1 {ja: 告示第1454号 第3 表1, en: Notice 1454 table 1}
    note: {ja: "風上壁面は kz を乗じます。側壁面は風上端から 0.5a の位置で分かれます。a = min(B, 2H)。", en: "The windward wall's is times kz. A side wall parts at 0.5a from the windward edge; a = min(B, 2H)."}
    rows: {by: zone}
    values: {wall-windward: 0.8, wall-side-windward: -0.7, wall-side-leeward: -0.4, wall-leeward: -0.4}
  flat_roof:
    label: {ja: 陸屋根面の Cpe, en: Cpe of flat roofs}
    cite: &table2 {ja: 告示第1454号 第3 表2, en: Notice 1454 table 2}
    rows: {by: zone}
    values: {windward: -1.0, leeward: -0.5}
  pitched_roof:
    label: {ja: 切妻・片流れ・のこぎり屋根面の Cpe, en: "Cpe of gable, monopitch and sawtooth roofs"}
    cite: &table3 {ja: 告示第1454号 第3 表3, en: Notice 1454 table 3}
    rows: {by: slope, unit: deg, between: linear, below: hold}
    columns: {by: face, values: [max, min, leeward]}
    note: {ja: max・min は風上面の正・負の係数。10° 未満の正の係数は省略できます。, en: "max and min are the windward face's. Under 10° the positive case may be skipped."}
    values:
      10: [0, -1.0, -0.5]
      30: [0.2, -0.3, -0.5]
      45: [0.4, 0, -0.5]
      90: [0.8, skip, -0.5]
  arc_windward:
    label: {ja: 円弧屋根面 R1 部の Cpe, en: "Cpe of arc roofs, zone R1"}
    cite: &table4 {ja: 告示第1454号 第3 表4, en: Notice 1454 table 4}
    rows:
      - {by: case}
      - {by: eave_ratio, unit: "1", between: linear, above: hold}
    columns: {by: rise_ratio, unit: "1", between: linear, below: hold, above: hold, values: [0.05, 0.2, 0.3, 0.5]}
    note: {ja: f/D が 0.05 未満の正の係数は省略できます。, en: Under f/D = 0.05 the positive case may be skipped.}
    values:
      max:
        0: [0.1, 0.2, 0.3, 0.6]
        0.5: [0, 0, 0.2, 0.6]
      min:
        0: [0, 0, 0, skip]
        0.5: [-1.0, -1.0, -0.4, skip]
  arc_rest:
    label: {ja: 円弧屋根面 R2・R3 部の Cpe, en: "Cpe of arc roofs, zones R2 and R3"}
    cite: *table4
    rows: {by: zone}
    values: {R2: -0.8, R3: -0.5}
  inside:
    label: {ja: 内圧係数 Cpi, en: Internal pressure Cpi}
    cite: {ja: 告示第1454号 第3 表5, en: Notice 1454 table 5}
    rows: {by: state}
    values: {closed: 0, closed-suction: -0.2, open-windward: 0.6, open-leeward: -0.4}

formulas:
  rise_ratio: {is: rise / span, label: {ja: f/D, en: f/D}, cite: *table4, rounded: true}
  eave_ratio: {is: eave_height / span, label: {ja: h/D, en: h/D}, cite: *table4, rounded: true}
  depth: {is: length if direction == "along" else span, cite: *table2, shown: false}
  # The share of the depth that lies within 0.5a of the windward edge.
  edge_share:
    is: min(1, 0.5 * min(span if direction == "along" else length, 2 * H) / depth)
    cite: *table2
    shown: false
  side_edge: {is: '0.5 * min(span if direction == "along" else length, 2 * H)', cite: *table1, shown: false}
  # How far from an eave, in plan, the quarter point of a circular arc lies.
  arc_quarter: {is: span / 2 - sqrt(span**2 + 4 * rise**2) / 4, cite: *table4, shown: false}

# The wind can meet an opening from either side, so an open building takes both of its cases.
internal:
  - {case: Cpi=0, value: inside("closed"), when: enclosure == "closed"}
  - {case: Cpi=-0.2, value: inside("closed-suction"), when: enclosure == "closed"}
  - {case: Cpi=+0.6, value: inside("open-windward"), when: enclosure == "open"}
  - {case: Cpi=-0.4, value: inside("open-leeward"), when: enclosure == "open"}

provisions:
  flat:
    label: {ja: 陸屋根, en: Flat roof}
    cite: *table2
    for: frame
    shapes: flat
    enclosures: closed
    directions: [across, along]
    level: quasi-static
    coefficients: &flat
      - {zone: windward, external: flat_roof(), extent: [0, edge_share]}
      - {zone: leeward, external: flat_roof(), extent: [edge_share, 1], when: "first(edge_share < 1, true)"}
  along-the-ridge:
    label: {ja: 桁行方向の風を受ける屋根, en: "Any roof, with wind along the ridge"}
    cite: *table2
    for: frame
    shapes: [gable, monopitch, sawtooth, arc]
    enclosures: closed
    directions: along
    level: quasi-static
    coefficients: *flat
  open-along:
    label: {ja: 桁行方向の風を受ける開放型の屋根（閉鎖型に準じる）, en: "Roof of an open building with wind along the ridge, as a closed one's"}
    cite: *table2
    for: frame
    shapes: [flat, gable, monopitch, sawtooth, arc]
    enclosures: open
    directions: along
    level: quasi-static
    # The Notice gives an open building tables 1, 3 and 5 only.
    by_reading: true
    coefficients: *flat
  gable:
    label: {ja: 切妻屋根, en: Gable roof}
    cite: *table3
    for: frame
    shapes: gable
    enclosures: [closed, open]
    directions: across
    level: quasi-static
    coefficients: &pitched
      - {zone: windward, case: max, external: pitched_roof("max"), when: "slope >= 10[deg]", extent: [0, 0.5]}
      - {zone: windward, case: min, external: pitched_roof("min"), extent: [0, 0.5]}
      - {zone: leeward, external: pitched_roof("leeward"), extent: [0.5, 1]}
  open-flat:
    label: {ja: 開放型の陸屋根（勾配 10° 未満の屋根として）, en: "Flat roof of an open building, as a roof under 10°"}
    cite: *table3
    for: frame
    shapes: flat
    enclosures: open
    directions: across
    level: quasi-static
    coefficients: *pitched
  monopitch:
    label: {ja: 片流れ屋根, en: Monopitch roof}
    cite: *table3
    for: frame
    shapes: monopitch
    enclosures: [closed, open]
    directions: [across, reverse]
    level: quasi-static
    notes:
      - says: {ja: 高い側の軒から吹く風（張り間方向）では屋根全面が風下面、逆方向では風上面です。, en: "The whole roof is a leeward face for wind onto the high eave (across), and a windward one in reverse."}
    coefficients:
      - {direction: across, zone: leeward, external: pitched_roof("leeward"), extent: [0, 1]}
      - {direction: reverse, zone: windward, case: max, external: pitched_roof("max"), when: "slope >= 10[deg]", extent: [0, 1]}
      - {direction: reverse, zone: windward, case: min, external: pitched_roof("min"), extent: [0, 1]}
  sawtooth:
    label: {ja: のこぎり屋根, en: Sawtooth roof}
    cite: *table3
    for: frame
    shapes: sawtooth
    enclosures: [closed, open]
    directions: [across, reverse]
    level: quasi-static
    coefficients:
      - {zone: windward, case: max, external: pitched_roof("max"), when: "slope >= 10[deg]"}
      - {zone: windward, case: min, external: pitched_roof("min")}
      - {zone: leeward, external: pitched_roof("leeward")}
  arc:
    label: {ja: 円弧屋根, en: Arc roof}
    cite: *table4
    for: frame
    shapes: arc
    enclosures: [closed, open]
    directions: across
    level: quasi-static
    by_reading: enclosure == "open"
    cautions:
      - when: enclosure == "open"
        says:
          ja: 告示は開放型に表4を挙げていません。マニュアルにならい、表4の外圧係数と表5の内圧係数を組み合わせています。
          en: The Notice does not list table 4 for an open building. As in the manual, its values are taken with table 5's.
        cite: {ja: マニュアル 4.2.2, en: manual 4.2.2}
    aliases: {windward: R1, centre: R2, leeward: R3}
    notes:
      - says: {ja: R1・R2・R3 は円弧の 4 等分点で分かれます。, en: "R1, R2 and R3 part at the arc's quarter points."}
    coefficients:
      - {zone: R1, case: max, external: arc_windward(), when: rise_ratio >= 0.05}
      - {zone: R1, case: min, external: arc_windward()}
      - {zone: [R2, R3], external: arc_rest()}
    layout:
      cite: *table4
      when: rise <= span / 2
      places:
        - {zone: R1, within: {windward: arc_quarter}}
        - {zone: R3, within: {leeward: arc_quarter}}
        - {zone: R2}
  walls:
    label: {ja: 壁面, en: Walls}
    cite: *table1
    for: frame
    part: wall
    shapes: [flat, gable, monopitch, sawtooth, arc]
    enclosures: [closed, open]
    level: quasi-static
    aliases: {wall-side: [wall-side-windward, wall-side-leeward]}
    nets: {wall-net: [wall-windward, wall-leeward]}
    coefficients:
      - {zone: wall-windward, external: walls() * kz}
      - {zone: [wall-side-windward, wall-side-leeward, wall-leeward], external: walls()}
    layout:
      cite: *table1
      places:
        - {zone: wall-windward, surface: windward-wall}
        - {zone: wall-leeward, surface: leeward-wall}
        - {zone: wall-side-windward, surface: side-walls, within: {windward: side_edge}}
        - {zone: wall-side-leeward, surface: side-walls}
