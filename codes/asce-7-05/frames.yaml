# Figures 6-18A to D: net coefficients CN for the main wind-force resisting system.
tables:
  monopitch:
    label: {ja: 片流れ独立屋根の CN, en: CN of free monopitch roofs}
    cite: &A {ja: ASCE 7-05 図6-18A, en: ASCE 7-05 figure 6-18A}
    rows:
      - {by: pitch, unit: deg, between: linear}
      - {by: case}
    columns:
      - {by: direction, values: [across, reverse]}
      - {by: flow, values: [clear, obstructed]}
      - {by: zone, values: [windward, leeward]}
    values:
      #       γ = 0°                    γ = 180°
      #       clear        obstructed   clear        obstructed
      0:
        A: [1.2, 0.3,    -0.5, -1.2,  1.2, 0.3,    -0.5, -1.2]
        B: [-1.1, -0.1,  -1.1, -0.6,  -1.1, -0.1,  -1.1, -0.6]
      7.5:
        A: [-0.6, -1.0,  -1.0, -1.5,  0.9, 1.5,    -0.2, -1.2]
        B: [-1.4, 0.0,   -1.7, -0.8,  1.6, 0.3,    0.8, -0.3]
      15:
        A: [-0.9, -1.3,  -1.1, -1.5,  1.3, 1.6,    0.4, -1.1]
        B: [-1.9, 0.0,   -2.1, -0.6,  1.8, 0.6,    1.2, -0.3]
      22.5:
        A: [-1.5, -1.6,  -1.5, -1.7,  1.7, 1.8,    0.5, -1.0]
        B: [-2.4, -0.3,  -2.3, -0.9,  2.2, 0.7,    1.3, 0.0]
      30:
        A: [-1.8, -1.8,  -1.5, -1.8,  2.1, 2.1,    0.6, -1.0]
        B: [-2.5, -0.5,  -2.3, -1.1,  2.6, 1.0,    1.6, 0.1]
      37.5:
        A: [-1.8, -1.8,  -1.5, -1.8,  2.1, 2.2,    0.7, -0.9]
        B: [-2.4, -0.6,  -2.2, -1.1,  2.7, 1.1,    1.9, 0.3]
      45:
        A: [-1.6, -1.8,  -1.3, -1.8,  2.2, 2.5,    0.8, -0.9]
        B: [-2.3, -0.7,  -1.9, -1.2,  2.6, 1.4,    2.1, 0.4]
    misprints:
      - {at: [15, B, across, clear, windward], printed: -0.9, cite: {ja: マニュアル 図A3.5, en: manual figure A3.5}}
  gable:
    label: {ja: 切妻独立屋根の CN, en: CN of free gable roofs}
    cite: &B {ja: ASCE 7-05 図6-18B, en: ASCE 7-05 figure 6-18B}
    rows: &rows
      - {by: slope, unit: deg, between: linear}
      - {by: case}
    columns: &columns
      - {by: flow, values: [clear, obstructed]}
      - {by: zone, values: [windward, leeward]}
    values:
      7.5: {A: [1.1, -0.3, -1.6, -1.0], B: [0.2, -1.2, -0.9, -1.7]}
      15: {A: [1.1, -0.4, -1.2, -1.0], B: [0.1, -1.1, -0.6, -1.6]}
      22.5: {A: [1.1, 0.1, -1.2, -1.2], B: [-0.1, -0.8, -0.8, -1.7]}
      30: {A: [1.3, 0.3, -0.7, -0.7], B: [-0.1, -0.9, -0.2, -1.1]}
      37.5: {A: [1.3, 0.6, -0.6, -0.6], B: [-0.2, -0.6, -0.3, -0.9]}
      45: {A: [1.1, 0.9, -0.5, -0.5], B: [-0.3, -0.5, -0.3, -0.7]}
  trough:
    label: {ja: 翼型独立屋根の CN, en: CN of free trough roofs}
    cite: &C {ja: ASCE 7-05 図6-18C, en: ASCE 7-05 figure 6-18C}
    rows: *rows
    columns: *columns
    values:
      7.5: {A: [-1.1, 0.3, -1.6, -0.5], B: [-0.2, 1.2, -0.9, -0.8]}
      15: {A: [-1.1, 0.4, -1.2, -0.5], B: [0.1, 1.1, -0.6, -0.8]}
      22.5: {A: [-1.1, -0.1, -1.2, -0.6], B: [-0.1, 0.8, -0.8, -0.8]}
      30: {A: [-1.3, -0.3, -1.4, -0.4], B: [-0.1, 0.9, -0.2, -0.5]}
      37.5: {A: [-1.3, -0.6, -1.4, -0.3], B: [0.2, 0.6, -0.3, -0.4]}
      45: {A: [-1.1, -0.9, -1.2, -0.3], B: [0.3, 0.5, -0.3, -0.4]}
    misprints:
      - {at: [7.5, B, clear, windward], printed: -1.2, cite: {ja: マニュアル 図A3.7, en: manual figure A3.7}}
  strips:
    label: {ja: 棟に平行な風の CN, en: CN for wind along the ridge}
    cite: &D {ja: ASCE 7-05 図6-18D, en: ASCE 7-05 figure 6-18D}
    note: {ja: 風上端から h まで、2h まで、それ以遠の 3 領域です。, en: "The zones run to h from the windward edge, to 2h, and beyond."}
    rows: [{by: zone}, {by: case}]
    columns: {by: flow, values: [clear, obstructed]}
    values:
      windward: {A: [-0.8, -1.2], B: [0.8, 0.5]}
      centre: {A: [-0.6, -0.9], B: [0.5, 0.5]}
      leeward: {A: [-0.3, -0.6], B: [0.3, 0.3]}

formulas:
  L: {is: length if direction == "along" else span, cite: *D, shown: false}

provisions:
  monopitch:
    label: {ja: 片流れ独立屋根, en: Free monopitch roof}
    cite: *A
    for: frame
    shapes: [monopitch, flat]
    enclosures: free
    directions: [across, reverse]
    level: quasi-static
    applies: &limits
      - slope <= 45[deg]
      - 0.25 <= h / span <= 1
    coefficients:
      - {zone: windward, case: [A, B], value: monopitch(), extent: [0, 0.5], when: &own-direction shape != "flat" or direction == "across"}
      - {zone: leeward, case: [A, B], value: monopitch(), extent: [0.5, 1], when: *own-direction}
  gable:
    label: {ja: 切妻独立屋根, en: Free gable roof}
    cite: *B
    for: frame
    shapes: gable
    enclosures: free
    directions: across
    level: quasi-static
    applies: *limits
    coefficients:
      - {zone: windward, case: [A, B], value: &gable "monopitch() if slope < 7.5[deg] else gable()", extent: [0, 0.5]}
      - {zone: leeward, case: [A, B], value: *gable, extent: [0.5, 1]}
  trough:
    label: {ja: 翼型独立屋根, en: Free trough roof}
    cite: *C
    for: frame
    shapes: trough
    enclosures: free
    directions: across
    level: quasi-static
    applies: *limits
    coefficients:
      - {zone: windward, case: [A, B], value: &trough "monopitch() if slope < 7.5[deg] else trough()", extent: [0, 0.5]}
      - {zone: leeward, case: [A, B], value: *trough, extent: [0.5, 1]}
  along:
    label: {ja: 棟に平行な風を受ける独立屋根, en: "Free roof, with wind along the ridge"}
    cite: *D
    for: frame
    shapes: [monopitch, flat, gable, trough]
    enclosures: free
    directions: along
    level: quasi-static
    applies:
      - slope <= 45[deg]
      - 0.25 <= h / length <= 1
    coefficients: &strips
      - {zone: windward, case: [A, B], value: strips(), extent: [0, "min(1, h / L)"]}
      - {zone: centre, case: [A, B], value: strips(), when: L > h, extent: [h / L, "min(1, 2 * h / L)"]}
      - {zone: leeward, case: [A, B], value: strips(), when: L > 2 * h, extent: [2 * h / L, 1]}
  low-monopitch:
    label: {ja: 低く平らな片流れ独立屋根, en: "Low, nearly flat monopitch roof"}
    cite: {ja: ASCE 7-05 図6-18D 注5, en: ASCE 7-05 figure 6-18D note 5}
    for: frame
    shapes: [monopitch, flat]
    enclosures: free
    directions: across
    level: quasi-static
    applies:
      - slope < 5[deg]
      - 0.05 <= h / span < 0.25
    coefficients: *strips
