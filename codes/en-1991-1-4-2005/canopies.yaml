# Tables 7.6 to 7.8. Frames take the overall coefficient and cladding the local ones, for every wind direction.
# Each zone has three values: the maximum for any blockage φ, the minimum at φ = 0, and the minimum at φ = 1.
tables:
  monopitch:
    label: {ja: 片流れ独立屋根の風力係数, en: Coefficients of monopitch canopies}
    cite: &T76 {ja: EN 1991-1-4 表7.6, en: EN 1991-1-4 table 7.6}
    rows: {by: slope, unit: deg, between: linear}
    columns:
      - {by: zone, values: [overall, A, B, C]}
      - &states {by: state, values: [max, empty, blocked]}
    values:
      0:  [0.2, -0.5, -1.3,  0.5, -0.6, -1.5,  1.8, -1.3, -1.8,  1.1, -1.4, -2.2]
      5:  [0.4, -0.7, -1.4,  0.8, -1.1, -1.6,  2.1, -1.7, -2.2,  1.3, -1.8, -2.5]
      10: [0.5, -0.9, -1.4,  1.2, -1.5, -2.1,  2.4, -2.0, -2.6,  1.6, -2.1, -2.7]
      15: [0.7, -1.1, -1.4,  1.4, -1.8, -1.6,  2.7, -2.4, -2.9,  1.8, -2.5, -3.0]
      20: [0.8, -1.3, -1.4,  1.7, -2.2, -1.6,  2.9, -2.8, -2.9,  2.1, -2.9, -3.0]
      25: [1.0, -1.6, -1.4,  2.0, -2.6, -1.5,  3.1, -3.2, -2.5,  2.3, -3.2, -2.8]
      30: [1.2, -1.8, -1.4,  2.2, -3.0, -1.5,  3.2, -3.8, -2.2,  2.4, -3.6, -2.7]
  duopitch:
    label: {ja: 両流れ独立屋根の風力係数, en: Coefficients of duopitch canopies}
    cite: &T77 {ja: EN 1991-1-4 表7.7, en: EN 1991-1-4 table 7.7}
    note: {ja: 負の勾配は翼型です。, en: A negative pitch is a trough.}
    rows: {by: alpha, unit: deg, between: linear}
    columns:
      - {by: zone, values: [overall, A, B, C, D]}
      - *states
    values:
      -20: [0.7, -0.7, -1.3,  0.8, -0.9, -1.5,  1.6, -1.3, -2.4,  0.6, -1.6, -2.4,  1.7, -0.6, -0.6]
      -15: [0.5, -0.6, -1.4,  0.6, -0.8, -1.6,  1.5, -1.3, -2.7,  0.7, -1.6, -2.6,  1.4, -0.6, -0.6]
      -10: [0.4, -0.6, -1.4,  0.6, -0.8, -1.6,  1.4, -1.3, -2.7,  0.8, -1.5, -2.6,  1.1, -0.6, -0.6]
      -5:  [0.3, -0.5, -1.3,  0.5, -0.7, -1.5,  1.5, -1.3, -2.4,  0.8, -1.6, -2.4,  0.8, -0.6, -0.6]
      5:   [0.3, -0.6, -1.3,  0.6, -0.6, -1.3,  1.8, -1.4, -2.0,  1.3, -1.4, -1.8,  0.4, -1.1, -1.5]
      10:  [0.4, -0.7, -1.3,  0.7, -0.7, -1.3,  1.8, -1.5, -2.0,  1.4, -1.4, -1.8,  0.4, -1.4, -1.8]
      15:  [0.4, -0.8, -1.3,  0.9, -0.9, -1.3,  1.9, -1.7, -2.2,  1.4, -1.4, -1.6,  0.4, -1.8, -2.1]
      20:  [0.6, -0.9, -1.3,  1.1, -1.2, -1.4,  1.9, -1.8, -2.2,  1.5, -1.4, -1.6,  0.4, -2.0, -2.1]
      25:  [0.7, -1.0, -1.3,  1.2, -1.4, -1.4,  1.9, -1.9, -2.0,  1.6, -1.4, -1.5,  0.5, -2.0, -2.0]
      30:  [0.9, -1.0, -1.3,  1.3, -1.4, -1.4,  1.9, -1.9, -1.8,  1.6, -1.4, -1.4,  0.7, -2.0, -2.0]
  multibay:
    label: {ja: 多スパン屋根の低減係数, en: Reduction factors for multi-bay canopies}
    cite: &T78 {ja: EN 1991-1-4 表7.8, en: EN 1991-1-4 table 7.8}
    rows: {by: bay}
    columns: {by: case, values: [max, min]}
    values: {end: [1.0, 0.8], second: [0.9, 0.7], inner: [0.7, 0.7]}

formulas:
  phi: {is: blockage, label: {ja: 閉塞率, en: blockage}, cite: *T76}
  alpha: {is: -slope if shape == "trough" else slope, label: {ja: 勾配, en: pitch}, cite: *T77}
  c_monopitch:
    is: >-
      monopitch(state="max") if case == "max" else monopitch(state="empty") if phi == 0
      else (1 - phi) * monopitch(state="empty") + phi * monopitch(state="blocked")
    cite: *T76
    shown: false
  column: {is: zone if zone != "second-bay" and zone != "inner-bay" else "overall", cite: *T78, shown: false}
  c_duopitch:
    is: >-
      duopitch(state="max", zone=column) if case == "max" else duopitch(state="empty", zone=column) if phi == 0
      else (1 - phi) * duopitch(state="empty", zone=column) + phi * duopitch(state="blocked", zone=column)
    cite: *T77
    shown: false

provisions:
  monopitch:
    <<: &monopitch
      cite: *T76
      shapes: [monopitch, flat]
      enclosures: free
      level: quasi-static
      applies: ["slope <= 30[deg]"]
    label: {ja: 片流れ独立屋根, en: Monopitch canopy}
    for: frame
    notes:
      - says: {ja: 風力は、風上端から屋根幅の 1/4 の位置に作用させます（この位置は未確認です）。, en: The force acts a quarter of the depth from the windward edge. That position is unconfirmed.}
    coefficients:
      - {zone: overall, case: &signs [max, min], value: c_monopitch, extent: [0, 1], acts_at: 0.25}
  duopitch:
    <<: &duopitch
      cite: *T77
      shapes: [gable, trough]
      enclosures: free
      level: quasi-static
      applies:
        - -20[deg] <= alpha <= 30[deg]
        - if: slope >= 5[deg]
          otherwise: {ja: 符号の異なる勾配の間は補間していません。, en: Pitches of opposite sign are not interpolated.}
    label: {ja: 両流れ独立屋根, en: Duopitch canopy}
    for: frame
    notes:
      - says: {ja: 風力は各屋根面の中心に作用させます。片方の屋根面だけに作用する場合も検討してください（この場合は照合していません）。, en: "The force acts at the centre of each slope. Check also one slope loaded alone, which is not reviewed here."}
      - when: bays > 1
        says:
          ja: 「全体」は端部スパン、second-bay は 2 番目、inner-bay は 3 番目以降のスパンの値です。
          en: Overall is for an end bay, second-bay for the next and inner-bay for the rest.
        cite: *T78
    coefficients:
      - {zone: overall, case: *signs, value: 'c_duopitch * (multibay("end") if bays > 1 else 1)', extent: [0, 1]}
      - {zone: second-bay, case: *signs, together: true, value: c_duopitch * multibay("second"), when: bays >= 3, optional: "true"}
      - {zone: inner-bay, case: *signs, together: true, value: c_duopitch * multibay("inner"), when: bays >= 5, optional: "true"}
  monopitch-cladding:
    <<: *monopitch
    label: {ja: 片流れ独立屋根の外装材, en: Cladding of a monopitch canopy}
    for: cladding
    notes:
      - &corners
        says: {ja: 領域 B と C が重なる隅角部は B として示します。両者の厳しい方を用いてください。, en: "The corners, where zones B and C meet, are shown as B. Take the more severe of the two there."}
      - when: 5[deg] < slope < 15[deg] and phi > 0
        says: {ja: 勾配 10°、領域 A の閉塞時の値 −2.1 には疑いがあります。, en: "The blocked value of −2.1 at 10°, zone A, is doubtful."}
    coefficients:
      - {zone: [A, B, C], case: *signs, value: c_monopitch}
    layout:
      cite: *T76
      places: [&ends {zone: B, within: {end: 0.1 * length}}, &eaves {zone: C, within: {eave: 0.1 * span}}, {zone: A}]
  duopitch-cladding:
    <<: *duopitch
    label: {ja: 両流れ独立屋根の外装材, en: Cladding of a duopitch canopy}
    for: cladding
    notes: [*corners]
    coefficients:
      - {zone: [A, B, C, D], case: *signs, value: c_duopitch}
    layout:
      cite: *T77
      confidence: unconfirmed
      places: [*ends, *eaves, {zone: D, within: {ridge: 0.1 * span}}, {zone: A}]
