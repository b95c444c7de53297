format: 1
id: bs-6399-2-1997
name: BS 6399-2:1997
title: "BS 6399-2:1997, Loading for buildings, Part 2: Code of practice for wind loads"
aliases: [BS, BS 6399, BS 6399-2, イギリス基準]
tier: 4
confidence: single-source
about:
  ja: 独立屋根（キャノピー）の規定だけを収録しています。規準の原本は確認していません。表13 と表14 はほかの写しと照合し、表15 はマニュアルの転載によっています。Sb の表は未確認です。
  en: Only its canopies are held. The printed standard was not seen; tables 13 and 14 were compared with other copies, table 15 is the manual's reprint, and the table of Sb is unconfirmed.

method:
  cite: &method {ja: マニュアル A3.3, en: manual A3.3}
  averaging_time: 1 h
  return_period: 50 year
  # Sb holds the gust, so an hourly mean speed gives a gust's pressure.
  level: gust
  speed: Vb
  height: He
  pressure: q

inputs:
  # Country is the more exposed of the code's two terrains, and the only one whose Sb we hold.
  ground:
    label: {ja: 地表面の区分, en: terrain of BS}
    cite: &example {ja: マニュアル 表A3.9, en: manual table A3.9}
    choices: [country, town]
    default: country
  # Table A3.9 takes 2 km. Only a site below 10 m and nearer the sea has a greater Sb, so a flat coast takes the least distance.
  sea_distance:
    label: {ja: 海までの距離, en: distance to the sea}
    cite: *example
    unit: km
    default: first(site.shore_distance, max(site.shore_distance_least, 0.1[km]), 0.1[km] if terrain == "I" else 2[km], 2[km])
  altitude: {label: {ja: 標高, en: altitude}, cite: &Sa {ja: BS 6399-2 の Sa, en: BS 6399-2 Sa}, unit: m, default: "0[m]"}
  Sa: {label: {ja: 高度係数, en: altitude factor}, cite: *Sa, default: &by-altitude "1 + 0.001 * altitude / 1[m]", least: *by-altitude}
  # The code's lower values describe Britain's climate. A shorter return period is declared as a temporary building's reduction.
  Sd: {label: {ja: 風向係数, en: direction factor}, cite: *method, default: 1, least: 1}
  Ss: {label: {ja: 季節係数, en: seasonal factor}, cite: *method, default: 1, least: 1}
  Sp: {label: {ja: 確率係数, en: probability factor}, cite: *method, default: 1, least: 1}
  # We lack its chart. The law's pressure is what bounds it.
  Ca: {label: {ja: 規模効果係数, en: size effect factor}, cite: *method, default: 1}

formulas:
  Vb: {is: design_speed, label: {ja: 基準風速（1 時間平均）, en: "basic speed, an hourly mean"}, cite: *method}
  He: {is: mean_height, label: {ja: 有効高さ, en: effective height}, cite: *example}
  Vs: {is: Vb * Sa * Sd * Ss * Sp, label: {ja: 建設地点の風速, en: site speed}, cite: *method, rounded: true}
  Sb:
    is: terrain_factors()
    label: {ja: 地形及び建築物係数, en: terrain and building factor}
    cite: &Sb {ja: BS 6399-2 の Sb, en: BS 6399-2 Sb}
    rounded: true
  Ve: {is: Vs * Sb, label: {ja: 有効風速, en: effective speed}, cite: *method, rounded: true}
  qs: {is: "0.613[kg/m**3] * Ve**2", unit: N/m2, label: {ja: 有効風速の速度圧, en: dynamic pressure}, cite: *method, rounded: true}
  q: {is: qs * Ca, label: {ja: 速度圧, en: velocity pressure}, cite: *method, rounded: true}

tables:
  terrain_factors:
    label: {ja: 地形及び建築物係数 Sb, en: Terrain and building factor Sb}
    cite: *Sb
    confidence: unconfirmed
    note: {ja: 出典で確認できたのは、マニュアル 表A3.9 の 1.62 と 1.78（2 km）だけです。, en: "Only 1.62 and 1.78, at 2 km, are confirmed, by the manual's table A3.9."}
    rows: {by: He, unit: m, between: linear, below: hold}
    columns:
      - {by: ground, values: [country]}
      - {by: sea_distance, unit: km, values: [0.1, 2, 10, 100], between: linear, below: hold, above: hold}
    values:
      2: [1.48, 1.40, 1.35, 1.26]
      5: [1.65, 1.62, 1.57, 1.45]
      10: [1.78, 1.78, 1.73, 1.62]
      15: [1.85, 1.85, 1.82, 1.71]
      20: [1.90, 1.90, 1.89, 1.77]
      30: [1.96, 1.96, 1.96, 1.85]
      50: [2.04, 2.04, 2.04, 1.95]
      100: [2.12, 2.12, 2.12, 2.07]

passed_over:
  - when: enclosure != "free"
    says: {ja: マニュアルが引用しているのは独立屋根の規定だけで、壁のある建築物の規定は収録していません。, en: "The manual draws only on its free roofs, so nothing is held for a building with walls."}
    cite: *method
  - when: enclosure == "free" and shape == "dome"
    says: {ja: 球形の独立屋根の規定はありません。, en: It has no provision for a free dome.}
    cite: {ja: マニュアル 7.2.2, en: manual 7.2.2}
  - when: enclosure == "free" and shape == "arc"
    says: {ja: 円弧の独立屋根の規定はありません。, en: It has no provision for a free arc roof.}
    cite: {ja: マニュアル 7.3.2, en: manual 7.3.2}
  - when: enclosure == "free" and shape == "hypar"
    says: {ja: HP 型の規定はなく、全体が曲面の屋根に切妻の係数を用いるのは無理があります。, en: "It has no hypar, and a gable's coefficients do not suit a roof that is curved all over."}
    cite: {ja: マニュアル 7.4.2, en: manual 7.4.2}

misprints:
  - cite: {ja: マニュアル 表A3.10, en: manual table A3.10}
    printed: q = 1071.1 N/m²
    right: {ja: 高さの係数が抜けています。ほかの列と同じく告示の速度圧 979.6 N/m² を用います。, en: "It has no height factor. Use the Notice's 979.6 N/m², as the other columns do."}
