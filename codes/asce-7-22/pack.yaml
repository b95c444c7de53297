format: 1
id: asce-7-22
revises: asce-7-16
name: ASCE 7-22
title: ASCE/SEI 7-22, Minimum Design Loads and Associated Criteria for Buildings and Other Structures
aliases: [ASCE/SEI 7-22]
about:
  ja: 独立屋根の規定だけを収録しています。規準の原本は確認しておらず、公開されている複数の実装によっています。外装材の領域の境界は未確認です。
  en: Only its free roofs are held. The printed standard was not seen; the numbers are those of several public implementations. The boundaries of the cladding zones are unconfirmed.

formulas:
  z_min: {is: "4.6[m]", cite: &Kz {ja: ASCE 7-22 の Kz, en: ASCE 7-22 Kz}}
  zg: {cite: *Kz}
  alpha: {cite: *Kz}
  Kh: {is: "2.41 * (max(h, z_min) / zg) ** (2 / alpha)", cite: *Kz}
  qh: {is: "0.613[kg/m**3] * Kh * Kzt * Ke * V**2"}
  q: {is: qh * Kd * G * ASD}
  least_cladding_pressure: {confidence: single-source}

tables:
  exposures:
    cite: *Kz
    confidence: cross-checked
    units: {zg: m}
    values: {B: [7.5, 1000], C: [9.8, 750], D: [11.5, 590]}
  monopitch: {cite: &monopitch {ja: ASCE 7-22 図27.3-4, en: ASCE 7-22 figure 27.3-4}}
  gable: {cite: &gable {ja: ASCE 7-22 図27.3-5, en: ASCE 7-22 figure 27.3-5}}
  trough:
    cite: &trough {ja: ASCE 7-22 図27.3-6, en: ASCE 7-22 figure 27.3-6}
    values:
      30: {B: [0.1, 0.9, -0.2, -0.5]}
  strips: {cite: &along {ja: ASCE 7-22 図27.3-7, en: ASCE 7-22 figure 27.3-7}}
  cladding: {cite: &cladding {ja: ASCE 7-22 図30.5-1～3, en: ASCE 7-22 figures 30.5-1 to 3}, confidence: cross-checked}

provisions:
  monopitch: {cite: *monopitch}
  gable: {cite: *gable}
  trough: {cite: *trough}
  along: {cite: *along, applies: ["slope <= 45[deg]"]}
  cladding:
    cite: *cladding
    confidence: cross-checked
    layout:
      cite: *cladding
      confidence: unconfirmed
      places:
        - {zone: 3, within: {edge: a}}
        - {zone: 2, within: {edge: 2 * a}}
        - {zone: 1}
