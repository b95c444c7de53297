format: 1
id: jp-666
name: {ja: 告示第666号, en: Notice 666}
title:
  ja: 平成14年国土交通省告示第666号（膜構造の建築物の構造方法に関する技術的基準）
  en: MLIT Notice 666 of 2002 (membrane structures)
confidence: single-source
about:
  ja: 官報は確認していません。許容引張応力度は平成23年の条文により、膜構造用フィルムの値は収録していません。
  en: The official gazette was not seen. The allowable tension follows the wording of 2011; the values for film are not on hand.

tables:
  deflection:
    label: {ja: 暴風時の変形量の制限（支点間距離に対する比の逆数）, en: Support spacing over the greatest storm deflection}
    cite: &deflection {ja: 告示第666号（膜面の変形量）、令和6年告示第977号, en: "Notice 666 (deflection), amended by Notice 977 of 2024"}
    rows: {by: supports}
    columns: {by: edition, values: [to-2024-06-27, from-2024-06-28]}
    values:
      up-to-4m: [20, 10]
      over-4m: [15, 10]
      cable: [10, 10]

formulas:
  # Film has always had the limit of a membrane on an edge cable.
  supports:
    is: >-
      "cable" if first(strip.material == "film", false) or strip.cable_edge else "up-to-4m" if strip.span <= 4[m] else "over-4m"
    cite: *deflection
    shown: false
  edition:
    is: >-
      "from-2024-06-28" if date >= "2024-06-28" else "to-2024-06-27" if last_date < "2024-06-28" else missing("project.date")
    cite: *deflection
    shown: false
  n: {is: deflection(), label: {ja: 変形量の制限の分母, en: span over the greatest deflection}, cite: *deflection}
  delta_a: {is: strip.span / n, unit: mm, label: {ja: 変形量の上限, en: greatest deflection allowed}, cite: *deflection}
  wind_share: {is: "1 / 2 if strip.span <= 4[m] else 1", cite: *deflection, shown: false}

  Fm:
    is: strip.strength if strip.material != "film" else none
    unit: kN/m
    label: {ja: 膜材料の基準強度, en: reference strength}
    cite: &tension {ja: 告示第666号（膜材料の許容応力度）, en: Notice 666 (allowable stress)}
    assumes: {ja: 膜材料の許容引張応力度は、告示第666号の平成23年の条文によりました。, en: The fabric's allowable tension follows Notice 666 as worded in 2011.}
  least_joint: {is: '75[mm] if strip.material == "ptfe-glass" else 40[mm]', cite: *tension, shown: false}
  # A width shows that there are joints, whatever else is declared.
  sound: {is: not strip.folded and (strip.jointless and not given(strip.joint_width) or strip.joint_width >= least_joint), cite: *tension, shown: false}
  Ta: {is: Fm / 4 if sound else Fm / 5, unit: kN/m, label: {ja: 短期許容引張力, en: short-term allowable tension}, cite: *tension}
  # Where the joints are not described, it lies between these.
  least_Ta: {is: Fm / 5, unit: kN/m, cite: *tension, shown: false}
  most_Ta: {is: Fm / 4, unit: kN/m, cite: *tension, shown: false}

examples:
  - name: {ja: 改正前、支点間距離 4 m, en: 4 m before the amendment}
    cite: &hand {ja: 条文からの手計算, en: by hand from the Notice}
    given:
      project: {date: 2024-06-27}
      structure: &roof {shape: gable, enclosure: closed}
      strip: {span: 4 m, material: fabric, strength: 600 N/cm, folded: false, joint_width: 40 mm}
    values: {delta_a: 200 mm, wind_share: 0.5, Ta: 15 kN/m}
  - name: {ja: 改正前、支点間距離 6 m, en: 6 m before the amendment}
    cite: *hand
    given:
      project: {date: 2024-06-27}
      structure: *roof
      strip: {span: 6 m, material: ptfe-glass, strength: 1000 N/cm, folded: false, joint_width: 50 mm}
    values: {delta_a: 400 mm, wind_share: 1, Ta: 20 kN/m}
  - name: {ja: 改正前、ケーブル境界, en: A cable edge before the amendment}
    cite: *hand
    given:
      project: {date: 2020-01-01}
      structure: *roof
      strip: {span: 6 m, cable_edge: true, material: fabric, strength: 600 N/cm, folded: true}
    values: {delta_a: 600 mm, Ta: 12 kN/m}
  - name: {ja: 改正後のフィルム, en: Film after the amendment}
    cite: *hand
    given: {project: {date: 2024-06-28}, structure: *roof, strip: {span: 4 m, material: film, strength: 100 N/cm}}
    values: {delta_a: 400 mm, Ta: unknown}
  - name: {ja: 改正前のフィルム, en: Film before the amendment}
    cite: *hand
    given: {project: {date: 2023-04-01}, structure: *roof, strip: {span: 3 m, material: film}}
    values: {delta_a: 300 mm}
