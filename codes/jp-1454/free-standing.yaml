# Free roofs, lattices, nets and cylinders: tables 6 to 9. These give Cf itself.
tables:
  free_roof:
    label: {ja: 独立上家の Cf, en: Cf of free roofs}
    cite: &table6 {ja: 告示第1454号 第3 表6, en: Notice 1454 table 6}
    rows: {by: slope, unit: deg, between: linear, below: hold}
    columns:
      - {by: roof, values: [gable, trough]}
      - {by: zone, values: [windward, leeward]}
      - {by: case, values: [max, min]}
    values:
      #    gable                  trough
      #    windward    leeward    windward    leeward
      10: [0.6, -1.0,  0.2, -0.8,  0.6, -1.0,  0.2, -0.8]
      30: [0.9, -0.5,  0, -1.5,    0.4, -1.2,  0.8, -0.3]
  lattice:
    label: {ja: ラチス構造物の Cf / kz, en: Cf / kz of lattices}
    cite: &table7 {ja: 告示第1454号 第3 表7, en: Notice 1454 table 7}
    confidence: single-source
    rows: {by: lattice_section}
    columns:
      - {by: lattice_member, values: [tube, shaped]}
      - {by: solidity, unit: "%", between: linear, below: hold, values: [10, 60]}
    values:
      a: [1.4, 1.4, 2.0, 1.6]
      b: [2.2, 1.5, 3.6, 2.0]
      c-1: [1.8, 1.4, 3.2, 1.8]
      c-2: [1.8, 1.4, 3.2, 1.8]
      d: [1.7, 1.3, 2.8, 1.7]
  net:
    label: {ja: 網状の構造物の Cf / kz, en: Cf / kz of nets}
    cite: &table8 {ja: 告示第1454号 第3 表8, en: Notice 1454 table 8}
    confidence: single-source
    rows: {by: zone}
    values: {overall: 1.4}
  cylinder:
    label: {ja: 円筒形の構造物の Cf / kz, en: Cf / kz of cylinders}
    cite: &table9 {ja: 告示第1454号 第3 表9, en: Notice 1454 table 9}
    confidence: unconfirmed
    rows: {by: slenderness, unit: "1", between: linear, below: hold, above: hold}
    values: {1: 0.7, 8: 0.9}

formulas:
  roof: {is: trough if shape == "trough" else gable, choices: [trough, gable], label: {ja: 屋根の種類, en: kind of roof}, cite: *table6}
  slenderness: {is: H / span, label: {ja: H/B, en: H/B}, cite: *table9, rounded: true}

provisions:
  free-roof:
    label: {ja: 独立上家, en: Free roof}
    cite: *table6
    for: frame
    shapes: [gable, trough, flat]
    enclosures: free
    directions: [across, along]
    level: quasi-static
    # The Notice prints the gable and the trough; a flat roof is taken as a gable of 0°.
    by_reading: shape == "flat"
    applies:
      - slope <= 30[deg]
    cautions:
      - when: blockage > 50[%]
        says:
          ja: "告示に制限はありませんが、屋根の下が {blockage} 塞がれると吹上げ力が大きくなります。"
          en: "The Notice sets no limit, but with {blockage} of the space beneath blocked the uplift grows."
        cite: {ja: マニュアル 6.4.4, en: manual 6.4.4}
    coefficients:
      - {direction: across, zone: windward, case: [max, min], value: free_roof(), extent: [0, 0.5]}
      - {direction: across, zone: leeward, case: [max, min], value: free_roof(), extent: [0.5, 1]}
      - {direction: along, zone: windward, case: [max, min], value: "free_roof(slope=10[deg])", extent: [0, "min(1, H / length)"]}
      - direction: along
        zone: leeward
        case: [max, min]
        value: free_roof(slope=10[deg])
        when: first(length > H, true)
        extent: [H / length, 1]
  lattice:
    label: {ja: ラチス構造物, en: Lattice}
    cite: *table7
    confidence: single-source
    for: frame
    shapes: lattice
    enclosures: [closed, open, free]
    level: quasi-static
    applies:
      - solidity <= 60[%]
    coefficients:
      - {zone: overall, value: lattice() * kz}
  net:
    label: {ja: 金網その他の網状の構造物, en: Net}
    cite: *table8
    confidence: single-source
    for: frame
    shapes: net
    enclosures: [closed, open, free]
    level: quasi-static
    coefficients:
      - {zone: overall, value: net() * kz}
  cylinder:
    label: {ja: 煙突その他の円筒形の構造物, en: Cylinder}
    cite: *table9
    confidence: unconfirmed
    for: frame
    shapes: cylinder
    enclosures: [closed, open, free]
    level: quasi-static
    coefficients:
      - {zone: overall, value: cylinder() * kz}

passed_over:
  - when: load_class == "frame" and enclosure == "free" and shape == "arc"
    says: {ja: 円弧屋根の規定は閉鎖型だけで、独立上家にはありません。, en: "Its arc roof is a closed building's; it has none for a free roof."}
    cite: {ja: マニュアル 7.3.2, en: manual 7.3.2}
  - when: load_class == "frame" and shape == "dome"
    says: {ja: 曲面屋根の規定は円弧屋根だけで、球形ドームに類する形状はありません。, en: Its only curved roof is the arc; nothing in it is like a dome.}
    cite: {ja: マニュアル 7.1.2、7.2.2, en: "manual 7.1.2, 7.2.2"}
  - when: load_class == "frame" and enclosure == "free" and shape == "hypar"
    says: {ja: 独立上家は切妻と翼型だけで、その係数を HP 曲面に当てはめるのは無理があります。, en: "Its free roofs are the gable and the trough, whose coefficients do not suit a hypar's curved surface."}
    cite: {ja: マニュアル 7.4.2, en: manual 7.4.2}
  - when: load_class == "frame" and enclosure == "free" and shape == "monopitch"
    says: {ja: 片流れの独立上家の規定はありません。, en: It has no free monopitch roof.}
    cite: {ja: マニュアル 7.5.2, en: manual 7.5.2}
