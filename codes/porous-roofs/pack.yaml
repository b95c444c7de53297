format: 1
id: porous-roofs
name: {ja: メッシュ膜の低減率, en: Reduction for mesh roofs}
title:
  ja: 植松・宮本・ガヴァンスキ「メッシュ膜を用いた HP 型独立上屋の設計用風荷重」(2013)
  en: Uematsu, Miyamoto and Gavanski, Wind force coefficient for designing porous canopy roofs made of shade cloth fabrics (2013)
confidence: single-source
about:
  ja: 実験した開孔率は 0、0.2、0.4 です。切妻・翼型・片流れについては、同論文が引用する前報の結果によります。
  en: Porosities of 0, 0.2 and 0.4 were tested. For gable, trough and monopitch roofs the paper quotes its authors' earlier work.

formulas:
  most_porosity: {is: "40[%]", cite: {ja: 植松ほか (2013) 3.2, en: Uematsu et al. (2013) 3.2}, shown: false}
  # The tests had nothing beneath the roof and give no threshold; this one is the foreign codes'.
  most_blockage: {is: "50[%]", cite: {ja: マニュアル A3.2, en: manual A3.2}, shown: false}
  tested_roof:
    is: enclosure == "free" and shape in ["gable", "trough", "monopitch", "hypar"]
    cite: &section {ja: 植松ほか (2013) 6.1.2, en: Uematsu et al. (2013) 6.1.2}
    shown: false
  holds:
    is: tested_roof and load_class == "frame" and porosity <= most_porosity and first(blockage <= most_blockage, true)
    cite: *section
    shown: false
  R:
    is: exp(-2 * porosity) if holds else none
    label: {ja: 開孔による低減率, en: reduction for porosity}
    cite: {ja: 植松ほか (2013) 式(12), en: Uematsu et al. (2013) eq. 12}

examples:
  - name: {ja: 開孔率 0.2 の HP 型, en: A hypar of porosity 0.2}
    cite: &hand {ja: 式(12) の手計算, en: by hand from eq. 12}
    given: {structure: {shape: hypar, enclosure: free, porosity: 20 %}}
    values: {R: 0.6703}
  - name: {ja: 開孔率 0.4 の切妻, en: A gable of porosity 0.4}
    cite: *hand
    given: {structure: {shape: gable, enclosure: free, porosity: 40 %}}
    values: {R: 0.4493}
  - name: {ja: 実験の範囲を超える開孔率, en: More porous than any tested}
    cite: *section
    given: {structure: {shape: gable, enclosure: free, porosity: 41 %}}
    values: {R: unknown}
  - name: {ja: 外装材, en: Cladding}
    cite: *section
    given: {member: fixing, structure: {shape: gable, enclosure: free, porosity: 20 %}}
    values: {R: unknown}
