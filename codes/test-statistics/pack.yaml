format: 1
id: test-statistics
name: {ja: 実験の統計値による等価静的風力係数, en: Equivalent static coefficients from a test}
title:
  ja: マニュアル 付録 A2.1、植松・宮本・ガヴァンスキ「メッシュ膜を用いた HP 型独立上屋の設計用風荷重」(2013) 6.1.1
  en: The manual's appendix A2.1, and section 6.1.1 of Uematsu, Miyamoto and Gavanski (2013)
confidence: single-source
about:
  ja: 六角形の図（図A2.8）は確認していません。頂点は本文の記述から定めました。荷重効果は、四隅の柱で支持された剛な屋根の柱軸力です。
  en: The hexagon's figure (A2.8) was not seen; its corners follow the text. The load effect is the column force of a rigid roof on four corner columns.
derives_for: [wind-tunnel, paper]

formulas:
  covered:
    is: enclosure == "free" and load_class == "frame" and shape in ["flat", "monopitch", "gable", "trough", "hypar"]
    cite: &method {ja: マニュアル A2.1, en: manual A2.1}
    shown: false
  # The wind from behind is a case of its own only for a monopitch.
  facing: {is: statistics.direction if statistics.direction != "reverse" or shape == "monopitch" else "across", cite: *method, shown: false}
  principal: {is: 'facing in ["across", "reverse"] or (facing == "along" and shape in ["hypar", "flat"])', cite: *method, shown: false}
  ordered:
    is: >-
      first(statistics.lift_min <= statistics.lift_mean <= statistics.lift_max
      and statistics.moment_min <= statistics.moment_mean <= statistics.moment_max, true)
    cite: *method
    shown: false

  # Corners 1 and 4 pair peak with peak; each of the others pairs a peak with a mean.
  CL1:
    is: statistics.lift_max
    label: {ja: 頂点 1・2 の揚力係数, en: lift at corners 1 and 2}
    cite: &hexagon {ja: マニュアル 図A2.8, en: manual figure A2.8}
    assumes:
      ja: 六角形の頂点は、同時に生じるピーク同士の 2 点と、一方のピークと他方の平均値の 4 点としました。
      en: The hexagon's corners are taken as the two pairs of peaks that come together, and the four pairs of a peak and a mean.
  CL3: {is: statistics.lift_mean, label: {ja: 頂点 3・6 の揚力係数, en: lift at corners 3 and 6}, cite: *hexagon}
  CL4: {is: statistics.lift_min, label: {ja: 頂点 4・5 の揚力係数, en: lift at corners 4 and 5}, cite: *hexagon}
  CM1:
    is: statistics.moment_max if statistics.correlation == "positive" else statistics.moment_min
    label: {ja: 頂点 1・6 のモーメント係数, en: moment at corners 1 and 6}
    cite: *hexagon
  CM2: {is: statistics.moment_mean, label: {ja: 頂点 2・5 のモーメント係数, en: moment at corners 2 and 5}, cite: *hexagon}
  CM3:
    is: statistics.moment_min if statistics.correlation == "positive" else statistics.moment_max
    label: {ja: 頂点 3・4 のモーメント係数, en: moment at corners 3 and 4}
    cite: *hexagon

  # A column's tension over qH S / 4 is CL ± k CM. A plane roof's CM is on its sloping length (eq. A2.9).
  # A hypar's is on √2 a / 3 (the paper's eqs. 2 and 3), and two of its columns stand on the wind's diagonal.
  k:
    is: 4 / 3 if shape == "hypar" else 2 / cos(slope) ** 2
    label: {ja: モーメント係数から柱軸力への換算, en: column force per unit of moment}
    cite: &columns {ja: マニュアル 図A2.9, en: manual figure A2.9}
  # No corner of the lower half can give more tension than one of the upper, nor the other way round.
  N1: {is: CL1 + k * abs(CM1), label: {ja: 頂点 1 の柱軸力（引張側）, en: "column force at corner 1, tension side"}, cite: *columns}
  N2: {is: CL1 + k * abs(CM2), label: {ja: 頂点 2 の柱軸力（引張側）, en: "column force at corner 2, tension side"}, cite: *columns}
  N3: {is: CL3 + k * abs(CM3), label: {ja: 頂点 3 の柱軸力（引張側）, en: "column force at corner 3, tension side"}, cite: *columns}
  N4: {is: CL4 - k * abs(CM3), label: {ja: 頂点 4 の柱軸力（圧縮側）, en: "column force at corner 4, compression side"}, cite: *columns}
  N5: {is: CL4 - k * abs(CM2), label: {ja: 頂点 5 の柱軸力（圧縮側）, en: "column force at corner 5, compression side"}, cite: *columns}
  N6: {is: CL3 - k * abs(CM1), label: {ja: 頂点 6 の柱軸力（圧縮側）, en: "column force at corner 6, compression side"}, cite: *columns}
  NA: {is: "max(N1, N2, N3)", label: {ja: ケース A の柱軸力（最大引張）, en: "case A, the greatest tension"}, cite: *columns}
  NB: {is: "min(N4, N5, N6)", label: {ja: ケース B の柱軸力（最大圧縮）, en: "case B, the greatest compression"}, cite: *columns}
  CL_A: {is: CL1 if NA == N1 or NA == N2 else CL3, label: {ja: ケース A の揚力係数, en: lift in case A}, cite: *method}
  CM_A: {is: CM1 if NA == N1 else CM2 if NA == N2 else CM3, label: {ja: ケース A のモーメント係数, en: moment in case A}, cite: *method}
  CL_B: {is: CL4 if NB == N4 or NB == N5 else CL3, label: {ja: ケース B の揚力係数, en: lift in case B}, cite: *method}
  CM_B: {is: CM3 if NB == N4 else CM2 if NB == N5 else CM1, label: {ja: ケース B のモーメント係数, en: moment in case B}, cite: *method}

  n:
    is: 4 if shape != "hypar" else -2 if facing == "along" else 2
    label: {ja: モーメント係数から風力係数への換算, en: coefficient per unit of moment}
    cite: {ja: マニュアル 式(A2.10)・(A2.11)、植松ほか (2013) 式(9)・(10), en: "manual eqs. A2.10, A2.11; Uematsu et al. (2013) eqs. 9, 10"}
  gamma: {is: statistics.direction_factor, label: {ja: 風向の補正係数, en: factor for oblique winds}, cite: *method}
  Gf_I:
    is: (1 + 3 * statistics.turbulence) ** 2
    label: {ja: 準定常仮定によるガスト影響係数, en: quasi-steady gust factor}
    cite: {ja: マニュアル 式(A2.12), en: manual eq. A2.12}
    rounded: true
  # A greater divisor than the flow's own, beyond rounding to one decimal, would lower the load.
  Gf:
    is: 1 if test_level == "peak" else test.gust_factor if first(test.gust_factor <= Gf_I + 0.05, given(test.gust_factor)) else Gf_I
    label: {ja: 除するガスト影響係数, en: gust factor divided out}
    cite: &static {ja: マニュアル 式(A2.13)・(A2.14), en: "manual eqs. A2.13, A2.14"}
  CNW_A: {is: gamma * (-CL_A - n * CM_A) / Gf, label: {ja: ケース A の風上側風力係数, en: "windward coefficient, case A"}, cite: *static}
  CNL_A: {is: gamma * (-CL_A + n * CM_A) / Gf, label: {ja: ケース A の風下側風力係数, en: "leeward coefficient, case A"}, cite: *static}
  CNW_B: {is: gamma * (-CL_B - n * CM_B) / Gf, label: {ja: ケース B の風上側風力係数, en: "windward coefficient, case B"}, cite: *static}
  CNL_B: {is: gamma * (-CL_B + n * CM_B) / Gf, label: {ja: ケース B の風下側風力係数, en: "leeward coefficient, case B"}, cite: *static}

provisions:
  hexagon:
    label: {ja: 等価静的風力係数, en: Equivalent static coefficients}
    cite: *static
    for: frame
    shapes: [flat, monopitch, gable, trough, hypar]
    enclosures: free
    directions: [across, reverse, along]
    level: quasi-static
    applies: [has_statistics, principal, ordered]
    coefficients:
      - {zone: windward, case: [A, B], when: direction == facing, value: CNW_A if case == "A" else CNW_B, extent: [0, 0.5]}
      - {zone: leeward, case: [A, B], when: direction == facing, value: CNL_A if case == "A" else CNL_B, extent: [0.5, 1]}

examples:
  # Corner 1 (1.2, 0.30) gives 1.8 and corner 4 (-0.6, -0.10) gives -0.8. Gf = 1.6² = 2.56.
  - name: {ja: 水平な屋根、正の相関, en: "A flat roof, positive correlation"}
    cite: &hand {ja: 手計算, en: by hand}
    given:
      structure: &flat {shape: flat, enclosure: free}
      statistics: {lift_mean: 0.3, lift_max: 1.2, lift_min: -0.6, moment_mean: 0.05, moment_max: 0.3, moment_min: -0.1, correlation: positive, direction_factor: 1, turbulence: 20 %}
    status: admissible
    values: {NA: 1.8, NB: -0.8, Gf: 2.56}
    coefficients:
      across: {windward: [-0.9375, 0.3906], leeward: [0, 0.0781]}
  # Corner 2 (-0.1, -0.3) gives 0.3 and corner 4 (-1.1, -0.5) gives -1.767.
  - name: {ja: HP 型、風向 90°, en: A hypar at 90°}
    cite: *hand
    given:
      structure: {shape: hypar, enclosure: free}
      test: {gust_factor: 2}
      statistics: {direction: along, lift_mean: -0.5, lift_max: -0.1, lift_min: -1.1, moment_mean: -0.3, moment_max: -0.1, moment_min: -0.5, correlation: positive, direction_factor: 1.1}
    values: {NA: 0.3, NB: -1.767}
    coefficients:
      along: {windward: [-0.275, 0.055], leeward: [0.385, 1.155]}
  - name: {ja: 統計値がない, en: No statistics}
    cite: *method
    given: {structure: *flat}
    status: not-applicable
  - name: {ja: 切妻の桁行方向, en: Along a gable's ridge}
    cite: *method
    given: {structure: {shape: gable, enclosure: free}, statistics: {direction: along, lift_mean: 0.1}}
    status: not-applicable
  - name: {ja: 平均値が最大値を超える, en: A mean above its peak}
    cite: *method
    given: {structure: *flat, statistics: {lift_mean: 0.5, lift_max: 0.4, lift_min: 0}}
    status: not-applicable
