# Tables 13 to 15: net coefficients Cp of canopies, for every wind direction. Frames take the overall one, cladding the local ones.
# The rows of each slope: the maximum for any blockage ζ, the minimum at ζ = 0 (`empty`), and the minimum at ζ = 1.
tables:
  monopitch:
    label: {ja: 片流れ独立屋根の Cp, en: Cp of monopitch canopies}
    cite: &T13 {ja: BS 6399-2 表13, en: BS 6399-2 table 13}
    confidence: cross-checked
    note:
      ja: ζ = 1 の行は、low-eave が低い側の軒、high-eave（原表のかっこ内）が高い側の軒を塞いだ場合です。かっこのない欄は両方に同じ値を示します。
      en: "At ζ = 1 the blockage reaches the low or the high downwind eave. The high eave's values are those printed in brackets; where there is none, the value is repeated."
    rows: [{by: slope, unit: deg, between: linear}, {by: state}]
    columns: {by: zone, values: [overall, A, B, C]}
    values:
      0:
        max: [0.2, 0.5, 1.8, 1.1]
        empty: [-0.5, -0.6, -1.3, -1.4]
        low-eave: [-1.2, -1.3, -1.8, -2.2]
        high-eave: [-1.2, -1.3, -1.8, -2.2]
      5:
        max: [0.4, 0.8, 2.1, 1.3]
        empty: [-0.7, -1.1, -1.7, -1.8]
        low-eave: [-1.4, -1.4, -2.6, -2.6]
        high-eave: [-1.2, -1.2, -2.6, -2.1]
      10:
        max: [0.5, 1.2, 2.4, 1.6]
        empty: [-0.9, -1.5, -2.0, -2.1]
        low-eave: [-1.4, -1.4, -2.6, -2.7]
        high-eave: [-1.1, -1.1, -2.6, -1.8]
      15:
        max: [0.7, 1.4, 2.7, 1.8]
        empty: [-1.1, -1.8, -2.4, -2.5]
        low-eave: [-1.5, -1.5, -2.9, -2.8]
        high-eave: [-1.0, -1.0, -2.9, -1.6]
      20:
        max: [0.8, 1.7, 2.9, 2.1]
        empty: [-1.3, -2.2, -2.8, -2.9]
        low-eave: [-1.5, -1.5, -2.9, -2.7]
        high-eave: [-0.9, -0.9, -2.9, -1.5]
      25:
        max: [1.0, 2.0, 3.1, 2.3]
        empty: [-1.6, -2.6, -3.2, -3.2]
        low-eave: [-1.4, -1.4, -2.5, -2.5]
        high-eave: [-0.8, -0.8, -2.5, -1.4]
      30:
        max: [1.2, 2.2, 3.2, 2.4]
        empty: [-1.8, -3.0, -3.8, -3.6]
        low-eave: [-1.4, -1.4, -2.0, -2.3]
        high-eave: [-0.8, -0.8, -2.0, -1.2]
    misprints:
      - {at: [0, empty, A], printed: -0.7, cite: &reprints {ja: マニュアル 表A3.2、図7.30, en: "manual table A3.2, figure 7.30"}}
      - {at: [15, empty, B], printed: -2.8, cite: *reprints}
      - {at: [15, low-eave, overall], printed: 1.5, cite: *reprints}
      - {at: [15, low-eave, A], printed: 5, cite: {ja: マニュアル 表A3.2, en: manual table A3.2}}
      - {at: [15, low-eave, C], printed: -2.7, cite: *reprints}
      - {at: [20, max, C], printed: 2.3, cite: *reprints}
      - {at: [20, empty, C], printed: -3.2, cite: *reprints}
      - {at: [20, low-eave, C], printed: -2.5, cite: *reprints}
      - {at: [25, low-eave, A], printed: -1.5, cite: *reprints}
  duopitch:
    label: {ja: 両流れ独立屋根の Cp, en: Cp of duopitch canopies}
    cite: &T14 {ja: BS 6399-2 表14, en: BS 6399-2 table 14}
    confidence: cross-checked
    note: {ja: 負の勾配は翼型です。, en: A negative pitch is a trough.}
    rows: [{by: alpha, unit: deg, between: linear}, {by: state}]
    columns: {by: zone, values: [overall, A, B, C, D]}
    values:
      -20:
        max: [0.7, 0.8, 1.6, 0.6, 1.7]
        empty: [-0.7, -0.9, -1.3, -1.6, -0.6]
        blocked: [-1.5, -1.5, -2.4, -2.4, -1.2]
      -15:
        max: [0.5, 0.6, 1.5, 0.7, 1.4]
        empty: [-0.6, -0.8, -1.3, -1.6, -0.6]
        blocked: [-1.5, -1.5, -2.7, -2.6, -1.2]
      -10:
        max: [0.4, 0.6, 1.4, 0.8, 1.1]
        empty: [-0.6, -0.8, -1.3, -1.5, -0.6]
        blocked: [-1.4, -1.4, -2.5, -2.5, -1.2]
      -5:
        max: [0.3, 0.5, 1.5, 0.8, 0.8]
        empty: [-0.5, -0.7, -1.3, -1.6, -0.6]
        blocked: [-1.4, -1.4, -2.3, -2.4, -1.2]
      5:
        max: [0.3, 0.6, 1.8, 1.3, 0.4]
        empty: [-0.6, -0.6, -1.4, -1.4, -1.1]
        blocked: [-1.2, -1.2, -2.0, -1.8, -1.5]
      10:
        max: [0.4, 0.7, 1.8, 1.4, 0.4]
        empty: [-0.7, -0.7, -1.5, -1.4, -1.4]
        blocked: [-1.2, -1.2, -1.8, -1.6, -1.6]
      15:
        max: [0.4, 0.9, 1.9, 1.4, 0.4]
        empty: [-0.8, -0.9, -1.7, -1.4, -1.8]
        blocked: [-1.2, -1.2, -1.6, -1.3, -1.7]
      20:
        max: [0.6, 1.1, 1.9, 1.5, 0.4]
        empty: [-0.9, -1.2, -1.8, -1.4, -2.0]
        blocked: [-1.2, -1.2, -1.5, -1.2, -1.7]
      25:
        max: [0.7, 1.2, 1.9, 1.6, 0.5]
        empty: [-1.0, -1.4, -1.9, -1.4, -2.0]
        blocked: [-1.2, -1.2, -1.4, -1.1, -1.6]
      30:
        max: [0.9, 1.3, 1.9, 1.6, 0.7]
        empty: [-1.0, -1.4, -1.9, -1.4, -2.0]
        blocked: [-1.2, -1.2, -1.3, -1.1, -1.6]
    misprints:
      - at: [-15, max, overall]
        printed: 0.6
        cite: {ja: マニュアル 表A3.3, en: manual table A3.3}
        note: {ja: 0.5 が正しいと思われますが、確定していません。, en: "0.5 is probable, not certain."}
  multibay:
    label: {ja: 多スパン屋根の低減係数, en: Reduction factors for multi-bay canopies}
    cite: &T15 {ja: BS 6399-2 表15, en: BS 6399-2 table 15}
    rows: {by: bay}
    columns: {by: case, values: [max, min]}
    values:
      end: [1.00, 0.81]
      second: [0.87, 0.64]
      inner: [0.68, 0.63]

formulas:
  zeta: {is: blockage, label: {ja: 充実率, en: blockage ratio}, cite: *T13}
  alpha: {is: -slope if shape == "trough" else slope, label: {ja: 勾配, en: pitch}, cite: *T14}
  # A flat roof has no high eave. Where both eaves give one value, or nothing blocks, the eave is not asked for.
  monopitch_blocked:
    is: monopitch("high-eave") if shape == "monopitch" and blocked_at == "high-eave" else monopitch("low-eave")
    cite: {ja: BS 6399-2 表13 備考2, en: BS 6399-2 table 13 note 2}
    shown: false
  Cp_monopitch:
    is: >-
      monopitch("max") if case == "max" else monopitch("empty") if zeta == 0
      else (1 - zeta) * monopitch("empty") + zeta * monopitch_blocked
    cite: {ja: BS 6399-2 表13 備考1, en: BS 6399-2 table 13 note 1}
    shown: false
  column: {is: zone if zone != "second-bay" and zone != "inner-bay" else "overall", cite: *T15, shown: false}
  Cp_duopitch:
    is: >-
      duopitch("max", zone=column) if case == "max" else duopitch("empty", zone=column) if zeta == 0
      else (1 - zeta) * duopitch("empty", zone=column) + zeta * duopitch("blocked", zone=column)
    cite: {ja: BS 6399-2 表14 備考1, en: BS 6399-2 table 14 note 1}
    shown: false
  centre_of_pressure:
    is: "0.3"
    label: {ja: 風力の中心（風上端からの距離の屋根幅に対する比）, en: "centre of pressure, as a share of the width from the windward edge"}
    cite: &stand {ja: マニュアル 7.5.3 (3), en: manual 7.5.3 (3)}

provisions:
  monopitch:
    label: {ja: 片流れ独立屋根, en: Monopitch canopy}
    cite: *T13
    confidence: cross-checked
    for: frame
    shapes: [monopitch, flat]
    enclosures: free
    level: quasi-static
    applies: &monopitch-limits
      - slope <= 30[deg]
    notes:
      - says:
          ja: 全体係数による風力は、風上端から屋根幅の {centre_of_pressure} 倍の位置に作用させます。どの辺も風上端になり得ます。
          en: The overall force acts at {centre_of_pressure} of the width from the windward edge, and any edge may be windward.
        cite: *stand
    coefficients:
      - {zone: overall, case: &signs [max, min], value: Cp_monopitch, extent: [0, 1], acts_at: centre_of_pressure}
  duopitch:
    label: {ja: 両流れ独立屋根, en: Duopitch canopy}
    cite: *T14
    confidence: cross-checked
    for: frame
    shapes: [gable, trough]
    enclosures: free
    level: quasi-static
    applies: &duopitch-limits
      - -20[deg] <= alpha <= 30[deg]
      - if: slope >= 5[deg]
        otherwise: {ja: 符号の異なる勾配の間は補間できません。, en: Pitches of opposite sign may not be interpolated.}
        cite: {ja: BS 6399-2 表14 備考2, en: BS 6399-2 table 14 note 2}
    notes:
      - says:
          ja: 風力は各屋根面の中心に作用させ、片方の屋根面だけに最大値または最小値が作用する場合も検討してください。マニュアルにこの記述はなく、後継の規準によります。
          en: The force acts at the centre of each slope. Check also one slope alone under the maximum or the minimum. The manual omits this; it is from the code's successor.
        cite: BS EN 1991-1-4 7.3 (6)
      - when: bays > 1
        says:
          ja: 「全体」は端部スパン、second-bay は 2 番目、inner-bay は 3 番目以降のスパンの値です。端部スパンの値は全スパンに用いることができます。
          en: Overall is for an end bay, second-bay for the next and inner-bay for the rest. An end bay's values may serve for all.
        cite: *T15
    coefficients:
      - {zone: overall, case: *signs, value: 'Cp_duopitch * (multibay("end") if bays > 1 else 1)', extent: [0, 1]}
      - {zone: second-bay, case: *signs, together: true, value: Cp_duopitch * multibay("second"), when: bays >= 3, optional: "true"}
      - {zone: inner-bay, case: *signs, together: true, value: Cp_duopitch * multibay("inner"), when: bays >= 5, optional: "true"}
  monopitch-cladding:
    label: {ja: 片流れ独立屋根の外装材, en: Cladding of a monopitch canopy}
    cite: *T13
    confidence: cross-checked
    for: cladding
    shapes: [monopitch, flat]
    enclosures: free
    level: quasi-static
    applies: *monopitch-limits
    notes:
      - &zones
        says: {ja: 各領域の範囲は収録していません。規準の図によってください。, en: We do not hold the bounds of the zones; take them from the code's figure.}
        cite: {ja: マニュアル 図A3.10, en: manual figure A3.10}
    coefficients:
      - {zone: [A, B, C], case: *signs, value: Cp_monopitch}
  duopitch-cladding:
    label: {ja: 両流れ独立屋根の外装材, en: Cladding of a duopitch canopy}
    cite: *T14
    confidence: cross-checked
    for: cladding
    shapes: [gable, trough]
    enclosures: free
    level: quasi-static
    applies: *duopitch-limits
    notes:
      - *zones
      - when: bays > 1
        says: {ja: 表15 を局部係数にも用いてよいかは確認できないため、低減していません。, en: "We could not confirm that table 15 holds for the local coefficients, so they are not reduced."}
    coefficients:
      - {zone: [A, B, C, D], case: *signs, value: Cp_duopitch}
