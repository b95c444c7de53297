# Known slips. When a number is wrong, it is worked out again with each slip in turn; one that reproduces it is the cause.
# `tries` puts other values in place of facts or of a method's roles, `reading` misreads the tables, `times` scales the result.
format: 1
uses: {aij: aij-2015}
slips:
  gust-factor-omitted:
    title: {ja: ガスト影響係数の欠落, en: Gust factor left out}
    says: {ja: ガスト影響係数を乗じていません。, en: The gust factor is left out.}
    cite: {ja: マニュアル 表A3.9, en: manual table A3.9}
    explains: [velocity-pressure, design-pressure]
    when: method.has_gust_factor
    tries: {method.gust_factor: "1"}
  gust-counted-twice:
    title: {ja: ガストの二重計上, en: Gust counted twice}
    says: {ja: ガストの効果を 2 回見込んでいます。, en: The gust is counted twice.}
    cite: {ja: マニュアル 5.3.2, en: manual 5.3.2}
    explains: [velocity-pressure, design-pressure]
    times: statute.gust_pressure / statute.mean_pressure
  eave-height-used:
    title: {ja: 軒高の使用, en: Eave height used}
    says: {ja: 基準高さではなく軒高を用いています。, en: The eave height is used in place of the reference height.}
    explains: [reference-height, velocity-pressure, design-pressure]
    tries: {method.height: eave_height}
  top-height-used:
    title: {ja: 最高高さの使用, en: Top height used}
    says: {ja: 屋根平均高さではなく最高高さを用いています。, en: The top height is used in place of the mean roof height.}
    explains: [reference-height, velocity-pressure, design-pressure]
    tries: {method.height: top_height}
  mean-height-used:
    title: {ja: 屋根平均高さの使用, en: Mean height used}
    says: {ja: この算定法の基準高さではなく、屋根平均高さを用いています。, en: The mean roof height is used in place of this method's own reference height.}
    explains: [reference-height, velocity-pressure, design-pressure]
    when: first(method.height != mean_height, false)
    tries: {method.height: mean_height}
  zb-floor-ignored:
    title: {ja: Zb の見落とし, en: Zb ignored}
    says: {ja: Zb より低い高さをそのまま式に入れています。, en: A height below Zb is put into the formula as it is.}
    cite: {ja: マニュアル 5.1.2 の式の誤り, en: a misprint in manual 5.1.2}
    explains: [velocity-pressure, design-pressure]
    when: first(method.height < method.floor, false)
    tries: {method.floor: "0[m]"}
  wrong-terrain:
    title: {ja: 粗度区分の取り違え, en: Another terrain}
    says: {ja: 別の粗度区分の数値を用いています。, en: The values of another terrain category are used.}
    explains: [velocity-pressure, coefficient-value, design-pressure]
    tries: [{terrain: I}, {terrain: II}, {terrain: III}, {terrain: IV}]
  aij-terrain:
    title: {ja: 荷重指針の粗度区分の混用, en: AIJ's terrain in the Notice's formula}
    says: {ja: 告示の式に、荷重指針の粗度区分（区分 V または Zb）を用いています。, en: "AIJ's terrain constants (its category V, or its Zb) are used in the Notice's formula."}
    cite: {ja: マニュアル 表5.1、表5.2, en: "manual tables 5.1, 5.2"}
    explains: [velocity-pressure, design-pressure]
    when: method.statutory
    tries: {method.floor: aij.Zb}
  unconverted-speed:
    title: {ja: 風速の未換算, en: Speed not converted}
    says: {ja: 風速を、算定法の平均化時間に換算していません。, en: The speed is not converted to the method's averaging time.}
    cite: {ja: マニュアル A3.3, en: manual A3.3}
    explains: [basic-speed, velocity-pressure, design-pressure]
    when: time_ratio != 1
    tries: [{time_ratio: "1"}, {method.speed: method.speed / time_ratio}]
  v0-for-rarer-speed:
    title: {ja: 再現期間の未換算, en: V0 taken for a rarer speed}
    says: {ja: 再現期間おおむね 50 年の V0 を、より長い再現期間の風速として用いています。, en: "The 50-year V0 is taken for a speed of a longer return period."}
    explains: [velocity-pressure, design-pressure]
    when: first(method.period_ratio > 1, false)
    tries: [{method.speed: method.speed / method.period_ratio}, {method.speed: method.speed / method_ratio}]
  reduction-on-speed:
    title: {ja: 低減係数の二乗, en: Shielding applied to the speed}
    says: {ja: 速度圧に乗じる低減係数を、風速に乗じています。, en: A factor that belongs on the pressure is applied to the speed.}
    explains: [velocity-pressure, design-pressure]
    when: reduction.kind == "shielding"
    times: shielding_factor
  repealed-formula:
    title: {ja: 旧基準の速度圧, en: The repealed formula}
    says: {ja: 2000 年に廃止された q = 60√h（kgf/m²）を用いています。, en: "This is q = 60√h in kgf/m², which was repealed in 2000."}
    cite: {ja: 改正前の令第87条, en: Enforcement Order article 87 before June 2000}
    explains: [velocity-pressure, design-pressure]
    tries: [{method.pressure: repealed_at_height}, {method.pressure: repealed_at_top}]
  kgf-for-newton:
    title: {ja: kgf と N の取り違え, en: kgf for newtons}
    says: {ja: kgf/m² の数値を N/m² として（またはその逆に）記載しています。, en: "A figure in kgf/m² is written as N/m², or the other way round."}
    cite: {ja: マニュアル 5.2, en: manual 5.2}
    explains: [velocity-pressure, design-pressure]
    times: [1 / 9.80665, "9.80665"]
  decimal-point:
    title: {ja: 桁の誤り, en: Decimal point}
    says: {ja: 桁が違います。daN/m² や kN/m² の数値ではありませんか。, en: "The figure is out by a power of ten. Is it in daN/m² or kN/m²?"}
    cite: {ja: マニュアル A3.4 の単位の誤り, en: a wrong unit in manual A3.4}
    explains: [velocity-pressure, design-pressure]
    times: ["0.1", "0.001", "10"]
  # Before sign-reversed, since the earlier of two slips wins a tie and a misprint may be a lost sign.
  source-misprint:
    title: {ja: 誤植の転記, en: A misprint copied}
    says: {ja: マニュアルの誤植をそのまま用いています。, en: This comes from a misprint in the manual.}
    explains: [coefficient-value]
    reading: printed
  sign-reversed:
    title: {ja: 符号の逆転, en: Sign reversed}
    says: {ja: 符号が逆です。外面・上面を押す向きが正です。, en: The sign is reversed. A positive value presses on the outer or upper face.}
    explains: [coefficient-value, design-pressure]
    times: "-1"
  superseded-edition:
    title: {ja: 旧版の値, en: A superseded edition}
    says: {ja: 改訂前の旧版（N.V.65 に対する N.V.46 など）の値を用いています。, en: "These are the values of a superseded edition, as N.V.46 is of N.V.65."}
    cite: {ja: マニュアル 表A3.5、表A3.6, en: "manual tables A3.5, A3.6"}
    explains: [coefficient-value]
    tries: {superseded_edition: "true"}
  not-interpolated:
    title: {ja: 補間の省略, en: Not interpolated}
    says: {ja: 補間せずに、表の隣の行の値を用いています。, en: A neighbouring row of the table is used without interpolation.}
    explains: [coefficient-value, velocity-pressure, design-pressure]
    reading: [row-below, row-above]
  blockage-ignored:
    title: {ja: 閉塞の見落とし, en: Blockage ignored}
    says: {ja: 屋根の下が空いている場合の値を用いています。, en: The values are those for a roof with nothing beneath.}
    explains: [coefficient-value]
    when: first(blockage > 0, false)
    tries: {blockage: "0[%]"}
  inverted-correction:
    title: {ja: 補正係数の逆数, en: Correction upside down}
    says: {ja: マニュアル 5.2.3 のとおり S を乗じていますが、正しくは S で除します。, en: "The coefficients are multiplied by S, as the manual's section 5.2.3 says; they must be divided by it."}
    cite: {ja: マニュアル 5.2.3, en: manual 5.2.3}
    explains: [test-reference-height]
    tries: {test.alpha: -test.alpha}
