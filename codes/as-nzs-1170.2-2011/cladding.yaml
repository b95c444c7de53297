# Table D1: cladding takes the frames' Cp,n times a local factor Kl. Zones 1 to 3 are that table's cases.
# A panel meets every wind, so each zone takes the most severe Cp,n of each sign over the directions.
tables:
  D1:
    label: {ja: 局部風圧係数 Kl, en: Local pressure factor Kl}
    cite: &D1 {ja: AS/NZS 1170.2 表D1, en: AS/NZS 1170.2 table D1}
    rows: {by: patch}
    values: {general: 1.0, 1: 1.5, 2: 2.0, 3: 3.0}

formulas:
  a: {is: "0.2 * min(span, length)", label: {ja: 端部領域の幅, en: width of the edge zones}, cite: *D1}
  small_area:
    is: 0[m2]
    cite: *D1
    assumes: {ja: 荷重負担面積の記載がないため、最も厳しい 0.25a² 以下の値を用いました。, en: "No loaded area is given, so the most severe values, for up to 0.25a², are used."}
    shown: false
  within_whole: {is: "load.area <= a**2 if given(load.area) else given(small_area)", cite: *D1, shown: false}
  within_quarter: {is: "load.area <= 0.25 * a**2 if given(load.area) else given(small_area)", cite: *D1, shown: false}
  # A hypar's edges climb its whole rise over one side.
  shallow: {is: '(atan(rise / span) if shape == "hypar" else slope) < 10[deg]', cite: *D1, shown: false}
  patch:
    is: >-
      "general" if zone == "general" or not within_whole
      else "1" if zone == "1" or not within_quarter
      else "3" if zone == "3" and case == "min" and shallow else "2"
    cite: *D1
    shown: false
  # Table D4(B), and table D10's other directions, take the row for 0°.
  pitch: {is: "0[deg] if h / span < 0.25 and slope <= 5[deg] else slope", cite: *D1, shown: false}

  # The most severe Cp,n of this case's sign, as a magnitude, on the half that the name gives.
  sign: {is: 1 if case == "max" else -1, cite: *D1, shown: false}
  Cpw:
    is: >-
      sign * D7("across", zone="windward") if shape == "hypar"
      else max(sign * D4A("across", "windward", slope=0[deg]),
      first(sign * D5("windward"), 0) if shape == "gable"
      else first(sign * D6("windward"), 0) if shape == "trough"
      else max(first(sign * D4A("across", "windward", slope=pitch), 0), first(sign * D4A("reverse", "windward", slope=pitch), 0)))
    cite: *D1
    shown: false
  Cpl:
    is: >-
      sign * D7("across", zone="leeward") if shape == "hypar"
      else first(sign * D5("leeward"), 0) if shape == "gable"
      else first(sign * D6("leeward"), 0) if shape == "trough"
      else max(first(sign * D4A("across", "leeward", slope=pitch), 0), first(sign * D4A("reverse", "leeward", slope=pitch), 0))
    cite: *D1
    shown: false
  # Wind along the ridge adds its leeward half. Kl acts at a windward edge, and behind a ridge of 10° or more.
  Cpn: {is: 'max(Cpw, Cpl, 0 if shape == "hypar" else sign * D4A("across", "leeward", slope=0[deg]))', cite: *D1, shown: false}
  Cp_edge: {is: 'max(Cpw, Cpl) if shape == "gable" and not shallow else Cpw', cite: *D1, shown: false}
  Cfig: {is: "sign * max(Cpn, D1() * Cp_edge) * max(Ka, 1)", label: {ja: 外装材の風力係数, en: coefficient of cladding}, cite: *D1}

provisions:
  monopitch-cladding:
    label: {ja: 片流れ独立屋根の外装材, en: Cladding of a free monopitch roof}
    cite: {ja: AS/NZS 1170.2 表D1、表D4, en: "AS/NZS 1170.2 tables D1, D4"}
    for: cladding
    shapes: [monopitch, flat]
    enclosures: free
    level: quasi-static
    aliases: &zones {perimeter: 1, edge: 2, corner: 3}
    applies:
      - slope <= 30[deg]
      - 0.25 <= h / span <= 1 or (slope <= 5[deg] and 0.05 <= h / span < 0.25) or cantilevered
    notes: &notes
      - says:
          ja: 部位 1 は屋根端（勾配 10° 以上では棟も）から a 以内、部位 2 は 0.5a 以内、部位 3 は隅角部から 0.5a 以内です。a は短辺の 20% です。各値は全風向の包絡値です。
          en: "Zone 1 is within a of an edge (or of a ridge of 10° or more), zone 2 within 0.5a, and zone 3 within 0.5a of a corner; a is 20% of the shorter side. Each value bounds every direction."
        cite: *D1
    coefficients: &coefficients
      - {zone: general, case: [max, min], value: Cfig}
      - {zone: 1, case: [max, min], value: Cfig, optional: not within_whole}
      - {zone: 2, case: [max, min], value: Cfig, optional: not within_quarter}
      - {zone: 3, case: [max, min], value: Cfig, optional: patch != "3"}
    # Any edge is windward for some wind, and either side of a ridge is behind it.
    layout: &layout
      cite: *D1
      places:
        - {zone: 3, when: shallow, within: {eave: 0.5 * a, end: 0.5 * a}}
        - {zone: 2, within: {edge: 0.5 * a}}
        - {zone: 2, when: &ridged shape == "gable" and not shallow, within: {ridge: 0.5 * a}}
        - {zone: 1, within: {edge: a}}
        - {zone: 1, when: *ridged, within: {ridge: a}}
        - {zone: general}
  gable-cladding:
    label: {ja: 切妻独立屋根の外装材, en: Cladding of a free gable roof}
    cite: {ja: AS/NZS 1170.2 表D1、表D5, en: "AS/NZS 1170.2 tables D1, D5"}
    for: cladding
    shapes: gable
    enclosures: free
    level: quasi-static
    aliases: *zones
    applies:
      - slope <= 30[deg]
      - 0.25 <= h / span <= 1
    notes: *notes
    coefficients: *coefficients
    layout: *layout
  trough-cladding:
    label: {ja: 翼型独立屋根の外装材, en: Cladding of a free trough roof}
    cite: {ja: AS/NZS 1170.2 表D1、表D6, en: "AS/NZS 1170.2 tables D1, D6"}
    for: cladding
    shapes: trough
    enclosures: free
    level: quasi-static
    aliases: *zones
    applies:
      - 7.5[deg] <= slope <= 22.5[deg]
      - 0.25 <= h / span <= 1
    notes: *notes
    coefficients: *coefficients
    layout: *layout
  hypar-cladding:
    label: {ja: HP 独立屋根の外装材, en: Cladding of a free hypar roof}
    cite: {ja: AS/NZS 1170.2 表D1、表D7, en: "AS/NZS 1170.2 tables D1, D7"}
    confidence: unconfirmed
    for: cladding
    shapes: hypar
    enclosures: free
    level: quasi-static
    aliases: *zones
    applies:
      - 0.25 < h / span < 0.5
      - 0.1 < rise / span < 0.3
      - 0.75 < length / span < 1.25
      - blockage <= 50[%]
    notes: *notes
    coefficients: *coefficients
    layout: *layout
