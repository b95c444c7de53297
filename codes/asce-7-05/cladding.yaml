# Figures 6-19A to C: net coefficients CN for components and cladding, for an effective area up to a².
# They pair with qh G, so they are quasi-static and not peak values.
tables:
  cladding:
    label: {ja: 外装材の CN, en: CN of cladding}
    cite: &cladding {ja: ASCE 7-05 図6-19A～C, en: ASCE 7-05 figures 6-19A to C}
    confidence: single-source
    rows:
      - {by: roof}
      - {by: slope, unit: deg, between: linear}
    columns:
      - {by: flow, values: [clear, obstructed]}
      - {by: column, values: [3, 2, 1]}
      - {by: case, values: [max, min]}
    values:
      #       clear                               obstructed
      #       zone 3      zone 2      zone 1      zone 3      zone 2      zone 1
      monopitch:
        0:   [2.4, -3.3,  1.8, -1.7,  1.2, -1.1,  1.0, -3.6,  0.8, -1.8,  0.5, -1.2]
        7.5: [3.2, -4.2,  2.4, -2.1,  1.6, -1.4,  1.6, -5.1,  1.2, -2.6,  0.8, -1.7]
        15:  [3.6, -3.8,  2.7, -2.9,  1.8, -1.9,  2.4, -4.2,  1.8, -3.2,  1.2, -2.1]
        30:  [5.2, -5.0,  3.9, -3.8,  2.6, -2.5,  3.2, -4.6,  2.4, -3.5,  1.6, -2.3]
        45:  [5.2, -4.6,  3.9, -3.5,  2.6, -2.3,  4.2, -3.8,  3.2, -2.9,  2.1, -1.9]
      gable:
        0:   [2.4, -3.3,  1.8, -1.7,  1.2, -1.1,  1.0, -3.6,  0.8, -1.8,  0.5, -1.2]
        7.5: [2.2, -3.6,  1.7, -1.8,  1.1, -1.2,  1.0, -5.1,  0.8, -2.6,  0.5, -1.7]
        15:  [2.2, -2.2,  1.7, -1.7,  1.1, -1.1,  1.0, -3.2,  0.8, -2.4,  0.5, -1.6]
        30:  [2.6, -1.8,  2.0, -1.4,  1.3, -0.9,  1.0, -2.4,  0.8, -1.8,  0.5, -1.2]
        45:  [2.2, -1.6,  1.7, -1.2,  1.1, -0.8,  1.0, -2.4,  0.8, -1.8,  0.5, -1.2]
      trough:
        0:   [2.4, -3.3,  1.8, -1.7,  1.2, -1.1,  1.0, -3.6,  0.8, -1.8,  0.5, -1.2]
        7.5: [2.4, -3.3,  1.8, -1.7,  1.2, -1.1,  1.0, -4.8,  0.8, -2.4,  0.5, -1.6]
        15:  [2.2, -2.2,  1.7, -1.7,  1.1, -1.1,  1.0, -2.4,  0.8, -1.8,  0.5, -1.2]
        30:  [1.8, -2.6,  1.4, -2.0,  0.9, -1.3,  1.0, -2.8,  0.8, -2.1,  0.5, -1.4]
        45:  [1.6, -2.2,  1.2, -1.7,  0.8, -1.1,  1.0, -2.4,  0.8, -1.8,  0.5, -1.2]

formulas:
  roof: {is: gable if shape == "gable" else trough if shape == "trough" else monopitch, choices: [gable, trough, monopitch], cite: *cladding, shown: false}
  a:
    is: max(min(0.1 * min(span, length), 0.4 * h), 0.04 * min(span, length), 3[ft])
    label: {ja: 端部領域の幅, en: width of the edge zones}
    cite: *cladding
    confidence: single-source
  # The text of 7-05 was not seen. Accounts of the IBC of 2000 give the same figure.
  least_cladding_pressure:
    is: 10[psf]
    unit: N/m2
    cite: {ja: ASCE 7-05 の外装材の最小風圧力, en: "ASCE 7-05, least pressure on cladding"}
    confidence: unconfirmed
    shown: false
  small_area:
    is: 0[m2]
    cite: *cladding
    assumes: {ja: 荷重負担面積の記載がないため、最も厳しい a² 以下の値を用いました。, en: "No loaded area is given, so the most severe values, for up to a², are used."}
    shown: false
  column:
    is: >-
      "1" if zone == "1" or (given(load.area) and load.area > 4 * a**2)
      else "2" if zone == "2" or (given(load.area) and load.area > a**2)
      else "3" if given(first(load.area, small_area)) else none
    cite: *cladding
    shown: false

provisions:
  cladding:
    label: {ja: 独立屋根の外装材, en: Cladding of a free roof}
    cite: *cladding
    confidence: single-source
    for: cladding
    shapes: [monopitch, flat, gable, trough]
    enclosures: free
    level: quasi-static
    least_pressure: least_cladding_pressure
    aliases: {general: 1, perimeter: 2, corner: 3}
    applies:
      - slope <= 45[deg]
      - 0.25 <= h / span <= 1
    coefficients:
      - {zone: [1, 2, 3], case: [max, min], value: cladding()}
