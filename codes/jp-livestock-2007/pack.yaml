format: 1
id: jp-livestock-2007
name: {ja: 畜舎告示・解説, en: Livestock commentary 2007}
title:
  ja: 中央畜産会『畜舎・堆肥舎の建築設計に係る告示・解説』(2007年版)
  en: Japan Livestock Industry Association, Notice and Commentary on the Design of Livestock and Compost Sheds (2007)
aliases: [畜舎設計規準, 畜舎・堆肥舎の建築設計に係る告示・解説, 畜舎告示, 畜舎等告示]
tier: 3
confidence: single-source
about:
  ja: マニュアル 表A4.1 の 39 形状と実験条件だけを収録しています。風力係数は収録していません。原典があれば、fills を持つ追加パックで補えます。
  en: Only the 39 shapes of the manual's table A4.1 and their test are held, without the coefficients. A firm that owns the book can add them in a pack with `fills`.

test: {flow: boundary-layer, alpha: 1/7, scale: 1/40, reference_height: mean, purpose: livestock, span: 24 m, length: 40 m, height: 3.5 m}

formulas:
  sides:
    is: one if openings == "one-side" else both if openings == "both-sides" else missing("structure.openings")
    choices: [one, both]
    label: {ja: 開放された桁壁, en: open side walls}
    cite: &table {ja: マニュアル 表A4.1, en: manual table A4.1}

# A range runs between the slopes tested, and half a degree beyond, so that 3/10 may be written 16.7° or 17°:
# 1/50 is 1.1°, 1/10 is 5.7°, 1.5/10 is 8.5°, 2/10 is 11.3° and 3/10 is 16.7°.
provisions:
  gable-closed:
    label: {ja: 切妻（閉鎖）, en: "Gable shed, closed"}
    cite: *table
    for: frame
    shapes: gable
    enclosures: closed
    directions: [across, along]
    level: quasi-static
    applies:
      - &one-to-three
        if: 5.2[deg] <= slope <= 17.2[deg]
        otherwise: {ja: 実験された屋根勾配は 1/10～3/10 です。, en: The slopes tested are from 1/10 to 3/10.}
        cite: *table
    notes: &notes
      - when: membrane
        says:
          ja: 膜構造に準用できるのは風力係数だけです。速度圧は告示第1454号により、畜舎の低減係数や Zb = 3 m は使えません。
          en: "A membrane structure may borrow only the coefficients. Take q from Notice 1454, without the sheds' reduction or their Zb of 3 m."
        cite: &appendix {ja: マニュアル A4, en: manual A4}
      - when: enclosure == "closed"
        says: {ja: 軒下に隙間のある模型の内外差圧による値で、内圧を含んでいます。, en: "The model had a gap under its eaves, and the coefficients are net: they include the internal pressure."}
        cite: *appendix
      - when: shape == "monitor"
        says: {ja: モニター大は勾配 3/10（閉鎖・全面開放）と 1/50（全面開放）、モニター小は 3/10（閉鎖）で実験されています。, en: "The large monitor was tested at 3/10, closed or free, and at 1/50, free; the small one at 3/10, closed."}
        cite: *table
      - when: mean_height < 3.5[m] or span < 24[m]
        says: {ja: 実験の想定（40 m × 24 m、高さ 3.5 m）より小さな建築物では、風力の変動が大きくなる傾向があります。, en: "On a smaller building than the one tested (40 m by 24 m, and 3.5 m high) the forces tend to fluctuate more."}
        cite: *appendix
  gable-one-side:
    label: {ja: 切妻（片面開放）, en: "Gable shed, open on one side"}
    cite: *table
    for: frame
    shapes: gable
    enclosures: open
    directions: [across, along]
    level: quasi-static
    applies:
      - *one-to-three
      - sides == "one"
    notes: *notes
  gable-both-sides:
    label: {ja: 切妻（両面開放）, en: "Gable shed, open on both sides"}
    cite: *table
    for: frame
    shapes: gable
    enclosures: open
    directions: [across, along]
    level: quasi-static
    applies:
      - *one-to-three
      - sides == "both"
    notes: *notes
  gable-free:
    label: {ja: 切妻（全面開放）, en: "Gable shed, open all round"}
    cite: *table
    for: frame
    shapes: gable
    enclosures: free
    directions: [across, along]
    level: quasi-static
    applies:
      - *one-to-three
      - &clear
        if: blockage <= 50[%]
        otherwise: {ja: 屋根の下に物が置かれた場合の規定はありません。, en: It has no provision for a roof with something beneath.}
        cite: {ja: マニュアル 7.5.2, en: manual 7.5.2}
    cautions: &beneath
      - when: blockage > 0[%]
        says:
          ja: "実験は屋根の下に物がない場合のものですが、{blockage} が塞がれています。海外の規準にならい、50% までは適用できるものとしています。"
          en: "The roof was tested with nothing beneath, and {blockage} is blocked here. The results are allowed up to 50%, as in the foreign codes."
    notes: *notes
  open-ridge-closed:
    label: {ja: オープンリッジ（閉鎖）, en: "Open-ridge shed, closed"}
    cite: *table
    for: frame
    shapes: open-ridge
    enclosures: closed
    directions: [across, along]
    level: quasi-static
    applies:
      - *one-to-three
    notes: *notes
  open-ridge-one-side:
    label: {ja: オープンリッジ（片面開放）, en: "Open-ridge shed, open on one side"}
    cite: *table
    for: frame
    shapes: open-ridge
    enclosures: open
    directions: [across, along]
    level: quasi-static
    applies:
      - *one-to-three
      - sides == "one"
    notes: *notes
  open-ridge-both-sides:
    label: {ja: オープンリッジ（両面開放）, en: "Open-ridge shed, open on both sides"}
    cite: *table
    for: frame
    shapes: open-ridge
    enclosures: open
    directions: [across, along]
    level: quasi-static
    applies:
      - &three
        if: 16.2[deg] <= slope <= 17.2[deg]
        otherwise: {ja: 実験された屋根勾配は 3/10 だけです。, en: The slope tested is 3/10 only.}
        cite: *table
      - sides == "both"
    notes: *notes
  open-ridge-free:
    label: {ja: オープンリッジ（全面開放）, en: "Open-ridge shed, open all round"}
    cite: *table
    for: frame
    shapes: open-ridge
    enclosures: free
    directions: [across, along]
    level: quasi-static
    applies:
      - if: 5.2[deg] <= slope <= 11.8[deg]
        otherwise: {ja: 実験された屋根勾配は 1/10～2/10 です。, en: The slopes tested are from 1/10 to 2/10.}
        cite: *table
      - *clear
    cautions: *beneath
    notes: *notes
  monopitch-closed:
    label: {ja: 片流れ（閉鎖）, en: "Monopitch shed, closed"}
    cite: *table
    for: frame
    shapes: monopitch
    enclosures: closed
    directions: [across, reverse, along]
    level: quasi-static
    applies:
      - *one-to-three
    notes: *notes
  monopitch-one-side:
    label: {ja: 片流れ（片面開放）, en: "Monopitch shed, open on one side"}
    cite: *table
    for: frame
    shapes: monopitch
    enclosures: open
    directions: [across, reverse, along]
    level: quasi-static
    applies:
      - *one-to-three
      - sides == "one"
    notes: *notes
  monopitch-free:
    label: {ja: 片流れ（全面開放）, en: "Monopitch shed, open all round"}
    cite: *table
    for: frame
    shapes: monopitch
    enclosures: free
    directions: [across, reverse, along]
    level: quasi-static
    applies:
      - if: 5.2[deg] <= slope <= 6.2[deg]
        otherwise: {ja: 実験された屋根勾配は 1/10 だけです。, en: The slope tested is 1/10 only.}
        cite: *table
      - *clear
    cautions: *beneath
    notes: *notes
  monopitch-walled:
    label: {ja: 片流れ（全面開放、下部に擁壁）, en: "Monopitch shed, open above a low wall"}
    cite: *table
    for: frame
    shapes: monopitch
    enclosures: free
    directions: [across, reverse, along]
    level: quasi-static
    applies:
      - if: 8.0[deg] <= slope <= 11.8[deg]
        otherwise: {ja: 実験された屋根勾配は 1.5/10～2/10 です。, en: The slopes tested are from 1.5/10 to 2/10.}
        cite: *table
      - blockage > 0[%]
      - *clear
    cautions:
      - says:
          ja: "下部の一部に擁壁がある場合の実験です。屋根の下を {blockage} 塞ぐものが同様の壁か、原典で確認してください。"
          en: "The test had a retaining wall along part of its foot. Check in the original that what blocks {blockage} here is like it."
        cite: *table
    notes: *notes
  semi-monitor-closed:
    label: {ja: セミモニター（閉鎖）, en: "Semi-monitor shed, closed"}
    cite: *table
    for: frame
    shapes: semi-monitor
    enclosures: closed
    directions: [across, reverse, along]
    level: quasi-static
    applies:
      - *three
    notes: *notes
  semi-monitor-one-side:
    label: {ja: セミモニター（片面開放）, en: "Semi-monitor shed, open on one side"}
    cite: *table
    for: frame
    shapes: semi-monitor
    enclosures: open
    directions: [across, reverse, along]
    level: quasi-static
    applies:
      - *three
      - sides == "one"
    notes: *notes
  semi-monitor-both-sides:
    label: {ja: セミモニター（両面開放）, en: "Semi-monitor shed, open on both sides"}
    cite: *table
    for: frame
    shapes: semi-monitor
    enclosures: open
    directions: [across, reverse, along]
    level: quasi-static
    applies:
      - *three
      - sides == "both"
    notes: *notes
  monitor-closed:
    label: {ja: モニター（閉鎖）, en: "Monitor shed, closed"}
    cite: *table
    for: frame
    shapes: monitor
    enclosures: closed
    directions: [across, along]
    level: quasi-static
    applies:
      - *three
    notes: *notes
  monitor-free:
    label: {ja: モニター（全面開放）, en: "Monitor shed, open all round"}
    cite: *table
    for: frame
    shapes: monitor
    enclosures: free
    directions: [across, along]
    level: quasi-static
    applies:
      - if: 0.6[deg] <= slope <= 17.2[deg]
        otherwise: {ja: 実験された屋根勾配は 1/50 と 3/10 です。, en: The slopes tested are 1/50 and 3/10.}
        cite: *table
      - *clear
    cautions: *beneath
    notes: *notes

passed_over:
  - when: shape in ["dome", "arc", "hypar", "horn"]
    says: {ja: 対象は切妻、オープンリッジ、片流れ、モニター屋根の畜舎で、曲面屋根の規定はありません。, en: "Its sheds have gable, open-ridge, monopitch and monitor roofs; it has no curved roof."}
    cite: {ja: マニュアル 7.2.2、7.3.2、7.4.2、表A4.1, en: "manual 7.2.2, 7.3.2, 7.4.2, table A4.1"}
  - when: load_class == "cladding" and shape in ["gable", "open-ridge", "monopitch", "semi-monitor", "monitor"]
    says:
      ja: 外装材用のピーク風力係数は、伊藤ほか「畜舎建築物の設計用荷重に関する研究 その3」(2002) を参照してください。
      en: "For peak coefficients on the sheds' roofing, see Ito and others, Design loads of livestock buildings, part 3 (2002)."
    cite: *appendix
