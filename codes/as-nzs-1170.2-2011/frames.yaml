# Tables D4 to D10: net coefficients for frames. Cp,w is on the windward half of the roof and Cp,l on the leeward.
# A cell holds [min, max] or one value. Each sign is interpolated alone, with 0 where the table has none of that sign.
tables:
  D4A:
    label: {ja: "片流れ独立屋根の Cp,n", en: "Cp,n of free monopitch roofs"}
    cite: &D4A {ja: AS/NZS 1170.2 表D4(A), en: AS/NZS 1170.2 table D4(A)}
    same_sign: true
    note: &beneath {ja: 閉塞率 50% 以下が「下部が空」、75% 以上が「下部が閉塞」で、その間は直線補間します。, en: "It is empty under up to 50% blockage, blocked under from 75%, and linear between."}
    rows: &slope {by: slope, unit: deg, between: linear}
    columns:
      - {by: direction, values: [across, reverse]}
      - &zone {by: zone, values: [windward, leeward]}
      - &under {by: under, unit: "%", values: [50, 75], between: linear, below: hold, above: hold}
    values:
      #    θ = 0°                                                θ = 180°
      #    Cp,w                      Cp,l                        Cp,w                      Cp,l
      #    empty        blocked      empty         blocked       empty        blocked      empty        blocked
      0:  [[-0.3, 0.4], [-1.0, 0.4], [-0.4, 0.0],  [-0.8, 0.4],  [-0.3, 0.4], [-1.0, 0.4], [-0.4, 0.0], [-0.8, 0.4]]
      15: [-1.0,        -1.5,        [-0.6, 0.0],  [-1.0, 0.2],  0.8,         0.8,         0.4,         -0.2]
      30: [-2.2,        -2.7,        [-1.1, -0.2], [-1.3, 0.0],  1.6,         1.6,         0.8,         0.0]
  D4B:
    label: {ja: "低い独立屋根の、風上端から 2h 以遠の Cp,n", en: "Cp,n of a low free roof, beyond 2h from its windward edge"}
    cite: &D4B {ja: AS/NZS 1170.2 表D4(B), en: AS/NZS 1170.2 table D4(B)}
    same_sign: true
    note: {ja: "h までは表D4(A) の 0° の Cp,w、2h までは同じく Cp,l を用います。", en: "Up to h it is Cp,w of table D4(A) at 0°, and up to 2h its Cp,l."}
    rows: {by: under, unit: "%", between: linear, below: hold, above: hold}
    values:
      50: [-0.2, 0.2]
      75: [-0.4, 0.2]
  D5:
    label: {ja: "切妻独立屋根の Cp,n", en: "Cp,n of free gable roofs"}
    cite: &D5 {ja: AS/NZS 1170.2 表D5, en: AS/NZS 1170.2 table D5}
    confidence: cross-checked
    same_sign: true
    note: *beneath
    rows: {by: slope, unit: deg, between: linear, below: hold}
    columns: [*zone, *under]
    values:
      #      Cp,w                  Cp,l
      #      empty        blocked  empty        blocked
      15:   [[-0.3, 0.4], -1.2,    [-0.4, 0.0], -0.9]
      22.5: [[-0.3, 0.6], -0.9,    [-0.6, 0.0], -1.1]
      30:   [[-0.3, 0.8], -0.5,    [-0.7, 0.0], -1.3]
  D6:
    label: {ja: "翼型独立屋根の Cp,n", en: "Cp,n of free trough roofs"}
    cite: &D6 {ja: AS/NZS 1170.2 表D6, en: AS/NZS 1170.2 table D6}
    same_sign: true
    note: *beneath
    rows: *slope
    columns: [*zone, *under]
    values:
      #      Cp,w                  Cp,l
      #      empty        blocked  empty  blocked
      7.5:  [[-0.6, 0.4], -0.7,    0.3,   -0.3]
      15:   [[-0.6, 0.4], -0.8,    0.5,   -0.2]
      22.5: [[-0.7, 0.3], -1.0,    0.7,   -0.2]
  D7:
    label: {ja: "HP 独立屋根の Cp,n", en: "Cp,n of free hypar roofs"}
    cite: &D7 {ja: AS/NZS 1170.2 表D7, en: AS/NZS 1170.2 table D7}
    confidence: unconfirmed
    note: {ja: 参照したマニュアルの写しでは表が崩れており、この配列は推定です。, en: "The table is scrambled in our copy of the manual, so this layout is our reading."}
    rows: [{by: direction}, {by: case}]
    columns: *zone
    values:
      across: {max: [0.45, 0.25], min: [-0.45, -0.25]}
      along: {max: [0.45, 0.25], min: [-0.45, -0.25]}
  D10:
    label: {ja: 独立片持ち屋根の Cfig, en: Cfig of isolated cantilever roofs}
    cite: &D10 {ja: AS/NZS 1170.2 表D10, en: AS/NZS 1170.2 table D10}
    note: {ja: min は上向き荷重、max は下向き荷重です。low は h/d ≦ 1.4、high は h/d > 1.4 です。, en: "Min is the upward load and max the downward; low is h/d ≤ 1.4 and high is above it."}
    rows: [{by: case}, {by: bay}]
    columns:
      - {by: stature, values: [low, high]}
      - {by: point, values: [Cfig1, Cfig2]}
    values:
      min:
        internal: [-1.8, -1.1, -1.4, -1.4]
        end: [-1.3, -1.0, -1.9, -1.1]
      max:
        internal: [0.25, 0.15, 0.20, -0.15]
        end: [0.55, 0.65, 0.20, 0.0]

formulas:
  cantilevered: {is: 'shape in ["monopitch", "flat"] and slope < 7[deg] and grandstand', label: {ja: 表D10 の片持ち屋根, en: a cantilever roof of table D10}, cite: *D10}
  # Whatever else table D10's roof takes from table D4, it takes as blocked under.
  under: {is: "100[%] if cantilevered else blockage", label: {ja: 屋根下の閉塞率, en: blockage beneath}, cite: {ja: マニュアル 7.5.3 (1), en: manual 7.5.3 (1)}}
  d: {is: length if direction == "along" else span, label: {ja: 風向に沿う屋根の長さ, en: depth along the wind}, cite: *D4B}
  K: {is: "max(Ka, 1) * max(Kl, 1)", cite: {ja: マニュアル A3.1, en: manual A3.1}, shown: false}
  stature: {is: low if h / span <= 1.4 else high, choices: [low, high], cite: *D10, shown: false}
  bay: {is: internal if zone == "windward" or zone == "leeward" else end, choices: [internal, end], cite: *D10, shown: false}
  point: {is: Cfig1 if zone == "windward" or zone == "end-windward" else Cfig2, choices: [Cfig1, Cfig2], cite: *D10, shown: false}

provisions:
  monopitch:
    label: {ja: 片流れ独立屋根, en: Free monopitch roof}
    cite: *D4A
    for: frame
    shapes: [monopitch, flat]
    enclosures: free
    directions: [across, reverse]
    level: quasi-static
    aliases: &halves {"Cp,w": windward, Cpw: windward, "Cp,l": leeward, Cpl: leeward}
    applies:
      - slope <= 30[deg]
      - 0.25 <= h / span <= 1
    notes: &pairings
      - says: {ja: 風上側と風下側の値は、すべての組合せを検討します。, en: Every pairing of a windward with a leeward value is a load case.}
        cite: {ja: マニュアル 図7.31, en: manual figure 7.31}
    coefficients:
      - {zone: windward, case: &signs [max, min], value: D4A() * K, extent: [0, 0.5], when: &own-direction shape != "flat" or direction != "reverse"}
      - {zone: leeward, case: *signs, value: D4A() * K, extent: [0.5, 1], when: *own-direction}
  low-monopitch:
    label: {ja: 低く平らな片流れ独立屋根, en: "Low, nearly flat monopitch roof"}
    cite: *D4B
    for: frame
    shapes: [monopitch, flat]
    enclosures: free
    directions: [across, reverse]
    level: quasi-static
    applies:
      - slope <= 5[deg]
      - 0.05 <= h / span < 0.25
    notes: &strip-note
      - says: {ja: 表D4(B) の風上・中央・風下は、風上端から h まで、2h まで、それ以遠です。, en: "In table D4(B), windward, centre and leeward run to h from the windward edge, to 2h, and beyond."}
    coefficients: &strips
      - {zone: windward, case: *signs, value: &level-w 'D4A("across", "windward", slope=0[deg]) * K', extent: [0, h / d], when: *own-direction}
      - {zone: centre, case: *signs, value: &level-l 'D4A("across", "leeward", slope=0[deg]) * K', extent: [h / d, 2 * h / d], when: *own-direction}
      - {zone: leeward, case: *signs, value: D4B() * K, extent: [2 * h / d, 1], when: *own-direction}
  gable:
    label: {ja: 切妻独立屋根, en: Free gable roof}
    cite: *D5
    confidence: cross-checked
    for: frame
    shapes: gable
    enclosures: free
    directions: across
    level: quasi-static
    aliases: *halves
    applies:
      - slope <= 30[deg]
      - 0.25 <= h / span <= 1
    notes: *pairings
    coefficients:
      - {zone: windward, case: *signs, value: D5() * K, extent: [0, 0.5]}
      - {zone: leeward, case: *signs, value: D5() * K, extent: [0.5, 1]}
  trough:
    label: {ja: 翼型独立屋根, en: Free trough roof}
    cite: *D6
    for: frame
    shapes: trough
    enclosures: free
    directions: across
    level: quasi-static
    aliases: *halves
    applies:
      - 7.5[deg] <= slope <= 22.5[deg]
      - 0.25 <= h / span <= 1
    notes: *pairings
    coefficients:
      - {zone: windward, case: *signs, value: D6() * K, extent: [0, 0.5]}
      - {zone: leeward, case: *signs, value: D6() * K, extent: [0.5, 1]}
  along:
    label: {ja: 棟に平行な風を受ける独立屋根, en: "Free roof, with wind along the ridge"}
    cite: *D4A
    for: frame
    shapes: &plane [monopitch, flat, gable, trough]
    enclosures: free
    directions: along
    level: quasi-static
    aliases: *halves
    applies:
      - 0.25 <= h / length <= 1
    coefficients:
      - {zone: windward, case: *signs, value: *level-w, extent: [0, 0.5]}
      - {zone: leeward, case: *signs, value: *level-l, extent: [0.5, 1]}
  long-along:
    label: {ja: 棟に平行な風を受ける長い独立屋根, en: "Long free roof, with wind along the ridge"}
    cite: *D4B
    for: frame
    shapes: *plane
    enclosures: free
    directions: along
    level: quasi-static
    applies:
      - 0.05 <= h / length < 0.25
    notes: *strip-note
    coefficients: *strips
  hypar:
    label: {ja: HP 独立屋根, en: Free hypar roof}
    cite: *D7
    confidence: unconfirmed
    for: frame
    shapes: hypar
    enclosures: free
    directions: [across, along]
    level: quasi-static
    aliases: *halves
    applies:
      - {if: 0.25 < h / span < 0.5, otherwise: &outside-D7 {ja: 表D7 の条件を満たしません。, en: The roof is outside the conditions of table D7.}}
      - {if: 0.1 < rise / span < 0.3, otherwise: *outside-D7}
      - {if: 0.75 < length / span < 1.25, otherwise: *outside-D7}
      - {if: "blockage <= 50[%]", otherwise: {ja: 表D7 は下部が空の場合だけを扱います。, en: Table D7 is for a roof that is empty under.}}
    notes:
      - says: {ja: 風上側と風下側は、同じ符号の値だけを組み合わせます。, en: Only values of the same sign are paired.}
        cite: *D7
    coefficients:
      - {zone: windward, case: *signs, together: true, value: D7() * K, extent: [0, 0.5]}
      - {zone: leeward, case: *signs, together: true, value: D7() * K, extent: [0.5, 1]}
  grandstand:
    label: {ja: スタンドの独立片持ち屋根, en: Isolated cantilever roof of a grandstand}
    cite: *D10
    for: frame
    shapes: [monopitch, flat]
    enclosures: free
    directions: [across, reverse, along]
    level: quasi-static
    overrides: [monopitch, low-monopitch, along, long-along]
    aliases:
      "Cfig,1": windward
      Cfig1: windward
      "Cfig,2": leeward
      Cfig2: leeward
      端部風上: end-windward
      端部風下: end-leeward
    applies:
      - slope < 7[deg]
      - {if: grandstand, otherwise: {ja: 表D10 はスタンド屋根の規定です。, en: Table D10 is for a grandstand's roof.}}
    cautions:
      - when: shape == "flat"
        says:
          ja: スタンドの背後から吹く風も検討が必要です。屋根形状を勾配 0° の片流れとすると確認できます。
          en: Wind from behind the stand needs checking too. Give the shape as a monopitch of 0° to have it checked.
        cite: *D10
    notes:
      - says:
          ja: "張り間方向の風上・風下は内側区画の Cfig,1・Cfig,2、end-windward・end-leeward は端部区画の値です。屋根上の分布は原典の図によってください。"
          en: "Across, windward and leeward are Cfig,1 and Cfig,2 of an internal bay; end-windward and end-leeward are an end bay's. Take their spread over the roof from the standard's figure."
        cite: *D10
      - says: {ja: そのほかの風向は、表D4 の勾配 0°、下部が閉塞の値です。, en: "The other directions take table D4 at 0°, blocked under."}
        cite: *D10
      - says:
          ja: "屋根高さの 6 倍（{6 * h}）以内に同程度の高さの観覧席がある場合は、風洞実験などの調査が必要です。"
          en: "If another stand of like height is within six roof heights ({6 * h}), a wind-tunnel test or a like study is called for."
        cite: {ja: AS/NZS 1170.2 表D10 注2, en: AS/NZS 1170.2 table D10 note 2}
    coefficients:
      # We lack the figure that places Cfig,1 and Cfig,2, so they have no extent.
      - {direction: across, zone: [windward, leeward, end-windward, end-leeward], case: *signs, together: true, value: D10() * K}
      - {direction: reverse, zone: windward, case: *signs, value: "D4A(slope=0[deg]) * K", extent: [0, 0.5], when: *own-direction}
      - {direction: reverse, zone: leeward, case: *signs, value: "D4A(slope=0[deg]) * K", extent: [0.5, 1], when: *own-direction}
      - {direction: along, zone: windward, case: *signs, value: *level-w, extent: [0, "min(1, h / d)"]}
      - {direction: along, zone: centre, case: *signs, value: *level-l, when: d > h, extent: [h / d, "min(1, 2 * h / d)"]}
      - {direction: along, zone: leeward, case: *signs, value: D4B() * K, when: d > 2 * h, extent: [2 * h / d, 1]}
