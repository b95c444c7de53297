# Free roofs, for γ = 1. A coefficient is given at each edge of a slope and varies linearly between.
tables:
  gable:
    label: {ja: 切妻独立屋根の風力係数・風圧係数, en: Coefficients of free gable roofs}
    cite: &gable {ja: マニュアル 表A3.7, en: manual table A3.7}
    note: {ja: A は風上端、B は棟（風上面 Bw、風下面 Bl）、C は風下端です。, en: "A is the windward eave, B the ridge (Bw on the windward slope, Bl on the leeward) and C the leeward eave."}
    rows: &rows {by: alpha, unit: deg, between: linear}
    columns:
      - &faces {by: face, values: [net, top, underside]}
      - {by: point, values: [A, Bw, Bl, C]}
    values:
      #    net                             top                             underside
      0:  [0.700, 0.350, 0.350, 0.000,     0.000, 0.000, 0.000, 0.000,     -0.700, -0.350, -0.350, 0.000]
      5:  [0.700, 0.350, 0.100, -0.250,    0.000, 0.000, -0.250, -0.250,   -0.700, -0.350, -0.350, 0.000]
      10: [0.700, 0.350, -0.150, -0.500,   0.000, 0.000, -0.500, -0.500,   -0.700, -0.350, -0.350, 0.000]
      15: [0.725, 0.463, -0.238, -0.500,   0.200, 0.200, -0.500, -0.500,   -0.525, -0.263, -0.263, 0.000]
      20: [0.750, 0.575, -0.325, -0.500,   0.400, 0.400, -0.500, -0.500,   -0.350, -0.175, -0.175, 0.000]
      25: [0.775, 0.688, -0.413, -0.500,   0.600, 0.600, -0.500, -0.500,   -0.175, -0.088, -0.088, 0.000]
      30: [0.800, 0.800, -0.500, -0.500,   0.800, 0.800, -0.500, -0.500,   0.000, 0.000, 0.000, 0.000]
      35: [0.883, 0.883, -0.417, -0.417,   0.800, 0.800, -0.500, -0.500,   -0.083, -0.083, -0.083, -0.083]
      40: [0.967, 0.967, -0.333, -0.333,   0.800, 0.800, -0.500, -0.500,   -0.167, -0.167, -0.167, -0.167]
      45: [1.050, 1.050, -0.250, -0.250,   0.800, 0.800, -0.500, -0.500,   -0.250, -0.250, -0.250, -0.250]
      50: [1.133, 1.133, -0.167, -0.167,   0.800, 0.800, -0.500, -0.500,   -0.333, -0.333, -0.333, -0.333]
      60: [1.300, 1.300, 0.000, 0.000,     0.800, 0.800, -0.500, -0.500,   -0.500, -0.500, -0.500, -0.500]
    misprints:
      - {at: [15, top, Bl], printed: 0.5, cite: &vault {ja: マニュアル A3.4 の円弧屋根の例題, en: "manual A3.4, the example of an arc roof"}}
      - {at: [15, top, C], printed: 0.5, cite: *vault}
  monopitch:
    label: {ja: 片流れ独立屋根の風力係数・風圧係数, en: Coefficients of free monopitch roofs}
    cite: &monopitch {ja: マニュアル 表A3.8, en: manual table A3.8}
    note: {ja: A は風上端、B は風下端です。表面（top）は風が当たる側の面です。, en: "A is the windward edge and B the leeward. The top is the face that the wind strikes."}
    rows: *rows
    columns: [*faces, {by: point, values: [A, B]}]
    values:
      #    net            top            underside
      0:  [0.700, 0.000,  0.000, 0.000,  -0.700, 0.000]
      5:  [0.750, 0.000,  0.000, 0.000,  -0.750, 0.000]
      10: [0.800, 0.000,  0.000, 0.000,  -0.800, 0.000]
      15: [1.050, 0.200,  0.200, 0.200,  -0.850, 0.000]
      20: [1.300, 0.400,  0.400, 0.400,  -0.900, 0.000]
      25: [1.550, 0.600,  0.600, 0.600,  -0.950, 0.000]
      30: [1.800, 0.800,  0.800, 0.800,  -1.000, 0.000]
      35: [1.758, 0.842,  0.800, 0.800,  -0.958, -0.042]
      40: [1.717, 0.883,  0.800, 0.800,  -0.917, -0.083]
      45: [1.675, 0.925,  0.800, 0.800,  -0.875, -0.125]
      50: [1.633, 0.967,  0.800, 0.800,  -0.833, -0.167]
      60: [1.550, 1.050,  0.800, 0.800,  -0.750, -0.250]
      90: [1.300, 1.300,  0.800, 0.800,  -0.500, -0.500]

formulas:
  # An arc is replaced by the chords of its halves.
  alpha: {is: atan(2 * rise / span) if shape == "arc" else slope, label: {ja: 屋根勾配, en: slope}, cite: &method {ja: マニュアル A3.4, en: manual A3.4}}
  h_alpha:
    is: (span / 2 if shape in ["gable", "arc"] else span) / cos(alpha)
    label: {ja: 勾配に沿う屋根面の長さ, en: length up the slope}
    cite: &ratio {ja: マニュアル 図A3.15, en: manual figure A3.15}
  lam: {is: "h_alpha * (1 + cos(2 * alpha) if alpha <= 45[deg] else 1) / length", label: {ja: 寸法比, en: aspect ratio}, cite: *ratio}
  # With λ ≥ 0.2, γ counts in full from 35° to 40°, and fades out towards 25° and 50°.
  gamma_share: {is: "1 if lam < 0.2 else clamp(min(alpha - 25[deg], 50[deg] - alpha) / 10[deg], 0, 1)", cite: *method, shown: false}
  gamma_alpha:
    is: 1 if gamma == 1 else 1 + (gamma - 1) * gamma_share
    label: {ja: 風力係数に乗じる係数, en: factor on the coefficients}
    cite: *method
  # What this code's own pressure already carries of γ is not asked of the coefficients again.
  scale: {is: 'gamma_alpha / gamma_0 if gamma != 1 and first(wind.method == "nv-65", false) else gamma_alpha', cite: *method, shown: false}

  C_A: {is: '(top_46 - edge_46 if superseded_edition else gable("net", "A")) * scale', cite: *gable, shown: false}
  C_Bw: {is: '(top_46 - ridge_46 if superseded_edition else gable("net", "Bw")) * scale', cite: *gable, shown: false}
  C_Bl: {is: '(lee_46 - ridge_46 if superseded_edition else gable("net", "Bl")) * scale', cite: *gable, shown: false}
  C_C: {is: '(lee_46 - tail_46 if superseded_edition else gable("net", "C")) * scale', cite: *gable, shown: false}
  C_front: {is: '(top_46 + 1 - shift_46 if superseded_edition else monopitch("net", "A")) * scale', cite: *monopitch, shown: false}
  C_back: {is: '(top_46 + shift_46 if superseded_edition else monopitch("net", "B")) * scale', cite: *monopitch, shown: false}
  # Wind under the high eave strikes the underside, and so lifts. A level roof is checked both ways.
  sign: {is: 1 if case == "max" else -1, cite: *method, shown: false}
  arises:
    is: direction == "across" if shape == "flat" else alpha == 0[deg] or (case == "min") == (direction == "across")
    cite: *method
    shown: false

provisions:
  gable:
    label: {ja: 切妻独立屋根, en: Free gable roof}
    cite: *gable
    for: frame
    shapes: gable
    enclosures: free
    directions: across
    level: quasi-static
    aliases: &points {A点: A, A端: A, CA: A, B点: B, B端: B, CB: B, C点: C, C端: C, CC: C}
    applies:
      - slope <= 60[deg]
      - &nothing-beneath
        if: blockage <= 50[%]
        otherwise: {ja: 屋根の下が物で塞がれた場合の規定はありません。, en: It has no provision for a roof that is blocked beneath.}
    cautions: &cautions
      - when: blockage > 0
        says:
          ja: N.V.65 の値は屋根の下に何もない場合のものですが、{blockage} が塞がれています。吹上げ力が大きくなるおそれがあります。
          en: N.V.65's values are for a roof with nothing beneath, but {blockage} is blocked. The uplift may be greater.
        cite: {ja: マニュアル 6.4.4, en: manual 6.4.4}
      - when: first(gamma_share > 0, true)
        says:
          ja: この勾配と寸法比では γ が風力係数を左右し得ます。γ の図表は収録しておらず、γ = {gamma} は確認していません。規準と照合してください。
          en: At this slope and aspect ratio γ can change the coefficients. We lack its chart, so γ = {gamma} is unchecked; compare it with the code.
        cite: *method
    notes: &gable-notes
      - says:
          ja: A は風上端、B は棟、C は風下端の値で、その間は直線的に変化します。B は風上面と風下面に 1 つずつあります。
          en: A is the value at the windward eave, B at the ridge and C at the leeward eave, linear between. Each slope has its own B.
        cite: *gable
      - says:
          ja: 斜めの風では、両端から屋根面の長さ hα までの範囲で裏面に +0.5 が作用することがあります。この場合は確認していませんので、別途検討してください。
          en: An oblique wind can put +0.5 on the underside within one slope's length, hα, of each end. That case is not checked here; allow for it.
        cite: {ja: マニュアル 図A3.16, en: manual figure A3.16}
    coefficients: &gable-coefficients
      - {zone: A, value: C_A, extent: [0, 0.5], tapers_to: C_Bw}
      - {zone: B, case: windward, value: C_Bw}
      - {zone: B, case: leeward, value: C_Bl, extent: [0.5, 1], tapers_to: C_C}
      - {zone: C, value: C_C}
      # N.V.46's second case, and its B as the manual rounds it. These exist only to be recognised.
      - {zone: B, case: 1/windward, value: worked_46 * scale, when: superseded_edition}
      - {zone: B, case: 2/windward/rounded, value: (worked_46 - 0.5) * scale, when: superseded_edition}
      - {zone: A, case: 2, value: C_A - 0.5 * scale, when: superseded_edition}
      - {zone: B, case: 2/windward, value: C_Bw - 0.5 * scale, when: superseded_edition}
      - {zone: B, case: 2/leeward, value: C_Bl - 0.5 * scale, when: superseded_edition}
      - {zone: C, case: 2, value: C_C - 0.5 * scale, when: superseded_edition}
  monopitch:
    label: {ja: 片流れ独立屋根, en: Free monopitch roof}
    cite: *monopitch
    for: frame
    shapes: [monopitch, flat]
    enclosures: free
    directions: [across, reverse]
    level: quasi-static
    aliases: {A点: A, A端: A, CA: A, B点: B, B端: B, CB: B}
    applies: [*nothing-beneath]
    cautions: *cautions
    notes:
      - says:
          ja: A は風上端、B は風下端の値で、その間は直線的に変化します。高い側の軒から吹く風は裏面に当たるため、表の値を上向き（負）に用います。
          en: A is the value at the windward edge and B at the leeward, linear between. Wind under the high eave strikes the underside, so it takes the table's values upward, as negative.
        cite: *monopitch
    coefficients:
      - {zone: A, case: [max, min], together: true, value: sign * C_front, when: arises, extent: [0, 1], tapers_to: sign * C_back}
      - {zone: B, case: [max, min], together: true, value: sign * C_back, when: arises}
  arc:
    label: {ja: 切妻に置き換えた円弧独立屋根, en: "Free arc roof, taken as a gable"}
    cite: {ja: マニュアル A3.4、図A3.21, en: "manual A3.4, figure A3.21"}
    for: frame
    shapes: arc
    enclosures: free
    directions: across
    level: quasi-static
    aliases: *points
    discouraged:
      ja: 切妻屋根では流れが棟で剥離するため、風下側の流れが円弧屋根と大きく異なります。置き換えた風力係数は頂部で不連続となり、実状と合いません（マニュアル 7.3.2）。
      en: Flow separates at a gable's ridge, so its leeward side is unlike an arc's, and the coefficients jump at the crown as a real arc's do not (manual 7.3.2).
    applies:
      - rise / span <= 1 / 4
      - *nothing-beneath
    cautions: *cautions
    notes: *gable-notes
    coefficients: *gable-coefficients
