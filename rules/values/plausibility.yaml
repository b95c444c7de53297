format: 1
id: plausibility
title: {ja: 照合できない値の妥当性, en: Values that cannot be looked up}
reason:
  ja: U0・U500、実験の値、N.V.65 の図表の値は原典と照合できないため、収録している値と比べます。あり得ない値は要是正です。通常の範囲を外れる値は警告とし、判定は条件付きになります。範囲の多くは本ツール独自の目安です。
  en: U0 and U500, a test's numbers and N.V.65's chart readings cannot be looked up, so they are held against what can. The impossible is an error. The surprising is a warning, and makes a pass conditional. Most of the limits are our own.
cite: {ja: マニュアル 5.3.2、6.10、A1.7、A2.1、A3.4, en: "manual 5.3.2, 6.10, A1.7, A2.1, A3.4"}
for: load
covered_by: [test-method]
uses: {aij: aij-2015, derived: test-statistics, french: nv-65}
let:
  # docs/plausibility.md says where each limit comes from.
  map_step: 1[m/s]
  most_speed_gap: 25[%]
  least_fluctuation: 50[%]
  most_divisor: (1 + 3 * 35[%]) ** 2
  least_share: 2 / 3
  least_suction_share: 1 / 4

  is_temporary: reduction.kind == "temporary"
  on_map: is_temporary or first(method.own_map and wind.return_period != method.return_period, false)
  u0: first(site.u0, wind.speed if method.own_map else none) if is_temporary else wind.speed
  u500: first(site.u500, aij.U500) if is_temporary else aij.U500
  spread: u500 / u0
  read_from_map: on_map and given(spread)
  held_u0: temporary.cities(city=temporary.city, speed="U0")
  held_u500: temporary.cities(city=temporary.city, speed="U500")
  # kRw - 1 goes with U500 / U0 - 1, which gives the factor on the speeds that we hold.
  held_share: (held_u500 / held_u0 - 1) / (spread - 1)
  held_factor: (1 + (temporary.kRw - 1) * held_share) / (1 + (temporary.kRw_0 - 1) * held_share)
  below_held: is_temporary and first(held_share < 1 and speed_factor < held_factor - coefficient_tolerance, false)
  widest_spread: (temporary.cities("nagoya", "U500") + map_step) / temporary.cities("nagoya", "U0")
  unlike_held: first(abs(u0 - held_u0) > map_step or abs(u500 - held_u500) > map_step, false)
  u0_too_low: u0 < place.least_speed * (1 - most_speed_gap)
  u0_too_high: u0 > place.greatest_speed * (1 + most_speed_gap)

  own_test: tested and not source.shipped
  # A firm's pack that calls mean values peaks would otherwise pass with less than half the load.
  unvouched: own_test or first(source.added and source.level == "peak", false)
  with_statistics: own_test and has_statistics and first(derived.covered and derived.ordered, false)
  gives_peaks: test_level == "peak"
  law_gust: statute.gust_pressure / statute.mean_pressure
  divisor: none if not own_test or gives_peaks else first(derived.Gf if with_statistics else none, test.gust_factor)
  # Means that are divided by nothing are quasi-static coefficients, and the design's own gust factor does the rest.
  relies_on_peaks: with_statistics and first(divisor > 1, true)
  steady_lift: statistics.lift_mean in [statistics.lift_min, statistics.lift_max]
  steady_moment: statistics.moment_mean in [statistics.moment_min, statistics.moment_max]
  no_peaks: (steady_lift and statistics.lift_mean != 0) or (steady_moment and statistics.moment_mean != 0)
  peak_over_mean: max(derived.NA, -derived.NB) / (abs(statistics.lift_mean) + derived.k * abs(statistics.moment_mean))
  usual_peak: law_gust if gives_peaks else divisor

  law_pressure: statute.pressure_at_test_height if at_test_height or reaches_test_height else statutory_pressure
  design_gust: law_gust * max(1, first(load.ratio, own.pressure / law_pressure, 1))
  overdivided: first(divisor > design_gust * (1 + tolerance), false)
  greatest_divisor: first(derived.Gf_I + 0.05, most_divisor)

  timed: own_test and gives_peaks and given(test.peak_time)
  whole_size: max(span, first(length, span), first(top_height, span) if part == "wall" else span)
  # The manual's T = 8 l / U, for each metre of l.
  time_per_metre: 8[m] / (law.Er * lawful_speed)
  whole_time: time_per_metre * whole_size / 1[m]
  too_slow: timed and first(test.peak_time > whole_time * (1 + tolerance), false)

  french_pressure: method.id == "nv-65"
  french_table: first(load.source == "nv-65", false)
  french_scale: first(french.scale, french.gamma)
applies:
  - if: read_from_map or unvouched or french_pressure or french_table
    otherwise: {ja: 照合できない値は用いていません。, en: No such value is used.}
at: load.source
checks:
  - when: read_from_map and spread <= 1
    severity: error
    at: site.u500
    cite: &speeds {ja: マニュアル A1.7、表A1.6, en: "manual A1.7, table A1.6"}
    message: {ja: "再現期間 500 年の風速 {u500} が、100 年の風速 {u0} を上回っていません。", en: "The 500-year speed of {u500} is not above the 100-year one of {u0}."}
    remedy: &read_again {ja: 荷重指針の地図から U0 と U500 を読み直してください。, en: Read U0 and U500 from AIJ's maps again.}
  # From here on, eq. A6.3 gives the 1-year speed as zero or less.
  - when: read_from_map and spread >= 1 + 1 / 2.9
    otherwise: true
    severity: error
    at: site.u500
    cite: *speeds
    message:
      ja: "U500 / U0 = {u500} / {u0} = {spread} はあり得ません。再現期間 1 年の風速が 0 以下になります。"
      en: "U500 / U0 = {u500} / {u0} = {spread} is impossible: the 1-year speed would be zero or less."
    remedy: *read_again
  - when: below_held and spread > (held_u500 + map_step) / held_u0
    otherwise: true
    severity: error
    at: site.u500
    cite: *speeds
    message: &not_as_held
      ja: "{place.name}の U0、U500 は {held_u0}、{held_u500} ですが、{u0}、{u500} としています。低減係数は {held_factor} となるところが {speed_factor} で、荷重が {1 - (speed_factor / held_factor) ** 2:%} 小さくなります。"
      en: "U0 and U500 of {place.name} are {held_u0} and {held_u500}, not {u0} and {u500}. They give a factor of {held_factor}; {speed_factor} makes the load {1 - (speed_factor / held_factor) ** 2:%} lower."
    remedy: &use_held {ja: "U0 = {held_u0}、U500 = {held_u500} を用いてください。", en: "Use U0 = {held_u0} and U500 = {held_u500}."}
  - when: below_held
    otherwise: true
    severity: warning
    conditional: true
    at: site.u500
    cite: *speeds
    message: *not_as_held
    remedy: *use_held
  - when: read_from_map and spread > widest_spread and not given(held_u0)
    otherwise: true
    severity: warning
    conditional: true
    at: site.u500
    cite: *speeds
    message:
      ja: "U500 / U0 = {spread} は、東京・名古屋の値から見た目安 {widest_spread} を超えています。この比が大きいほど、短い再現期間の風速は小さくなります。"
      en: "U500 / U0 = {spread} is above {widest_spread}, the most that Tokyo's and Nagoya's suggest. The greater it is, the lower the speed for a short return period."
    remedy: *read_again
  - when: read_from_map and first(u0_too_low or u0_too_high, false)
    otherwise: true
    severity: warning
    conditional: true
    at: site.u0
    cite: *speeds
    message:
      ja: "U0 = {u0} は、{place.name}の基準風速 {site_speed} と {most_speed_gap} を超えて異なります。"
      en: "U0 = {u0} is more than {most_speed_gap} away from the V0 of {place.name}, {site_speed}."
    remedy: *read_again
  - when: read_from_map and unlike_held and method.own_map and u0 < held_u0
    otherwise: true
    severity: warning
    conditional: true
    at: site.u0
    cite: *speeds
    message: &differs
      ja: "{place.name}の U0、U500 は {held_u0}、{held_u500} ですが、{u0}、{u500} としています。"
      en: "U0 and U500 of {place.name} are {held_u0} and {held_u500}, not {u0} and {u500}."
    remedy: *use_held
  # Only their ratio is used, and it lowers nothing.
  - when: read_from_map and unlike_held
    otherwise: true
    severity: note
    outcome: pass
    at: site.u0
    cite: *speeds
    message: *differs
  - when: read_from_map and not given(held_u0)
    otherwise: true
    severity: note
    outcome: pass
    on_trust: true
    at: site.u500
    cite: *speeds
    message: {ja: "U0 = {u0} と U500 = {u500} は、荷重指針の地図と照合していません。", en: "U0 = {u0} and U500 = {u500} are not checked against AIJ's maps."}

  - when: relies_on_peaks and first(no_peaks, false)
    severity: error
    at: statistics.lift_max
    cite: &peaks {ja: マニュアル 5.3.2 (5), en: manual 5.3.2 (5)}
    message: {ja: ピーク値が平均値と同じです。乱れのある気流ではあり得ず、ガストの分だけ荷重が過小になります。, en: "A peak equals its mean. That cannot be in turbulent flow, and it leaves the gust out of the load."}
    remedy: &copy_peaks {ja: 実験報告書の最大・最小ピーク値を記入してください。, en: Copy the greatest and least peaks from the test report.}
  - when: relies_on_peaks and first(peak_over_mean - 1 < least_fluctuation * (usual_peak - 1), false)
    otherwise: true
    severity: warning
    conditional: true
    at: statistics.lift_max
    cite: *peaks
    message:
      ja: "柱軸力のピーク値は平均値の {peak_over_mean} 倍で、ガスト影響係数 {usual_peak} に比べて変動が小さすぎます。"
      en: "The peak column force is only {peak_over_mean} times the mean, which is little for a gust factor of {usual_peak}."
    remedy: *copy_peaks

  - when: overdivided and divisor > greatest_divisor
    severity: error
    at: test.gust_factor
    cite: &static {ja: マニュアル 式(A2.12)～(A2.14), en: manual eqs. A2.12 to A2.14}
    message:
      ja: "ピーク値を {divisor} で除していますが、気流の乱れから説明できるのは {greatest_divisor} までです。設計で乗じるのは {design_gust} のため、荷重が {1 - design_gust / divisor:%} 過小です。"
      en: "The peaks are divided by {divisor}, but the flow's turbulence explains at most {greatest_divisor}. The design multiplies by {design_gust}, so the load is {1 - design_gust / divisor:%} too low."
    remedy: {ja: "ピーク値を {law_gust} 以下で除してください。", en: "Divide the peaks by no more than {law_gust}."}
  - when: overdivided and not given(statistics.turbulence)
    otherwise: true
    severity: error
    outcome: undetermined
    needs: statistics.turbulence
    at: test.gust_factor
    cite: *static
    message:
      ja: "ピーク値を {divisor} で除していますが、設計で乗じるガスト影響係数は {design_gust} です。除した値の根拠を確認できません。"
      en: "The peaks are divided by {divisor}, but the design multiplies by only {design_gust}, and nothing given supports that divisor."
    remedy: {ja: 実験気流の乱れの強さを記入してください。, en: Give statistics.turbulence.}
  - when: overdivided
    otherwise: true
    severity: warning
    conditional: true
    at: test.gust_factor
    cite: *static
    message:
      ja: "ピーク値を {divisor} で除していますが、設計で乗じるガスト影響係数は {design_gust} のため、荷重は実験のピーク値を {1 - design_gust / divisor:%} 下回ります。"
      en: "The peaks are divided by {divisor}, but the design multiplies by only {design_gust}: the load is {1 - design_gust / divisor:%} below the test's peak."
    remedy: {ja: 実験気流が敷地の地表面粗度区分に合っているか確認してください。, en: Check that the test's flow suits the site's terrain.}

  # Where a panel's area is given, test-peak-time has the closer limit.
  - when: too_slow and (load_class == "cladding" or test.peak_time >= 10[min]) and not first(load.area <= whole_size ** 2, false)
    severity: error
    at: test.peak_time
    cite: &time {ja: マニュアル 6.10, en: manual 6.10}
    message: &slow
      ja: "ピーク値の評価時間は {test.peak_time}ですが、建築物全体（{whole_size}）を一体とみても {whole_time}以下が必要です。ピーク値が過小です。"
      en: "The peaks are averaged over {test.peak_time}, but even the whole structure ({whole_size}) needs {whole_time} or less: they are too low."
    remedy: &shorter {ja: 部材の寸法 l に応じ、評価時間が 8 l / U 以下のピーク値を用いてください。, en: "Use peaks averaged over no more than 8 l / U, for the member's size l."}
  - when: too_slow and load_class == "frame"
    otherwise: true
    severity: warning
    conditional: true
    at: test.peak_time
    cite: *time
    message: *slow
    remedy: *shorter
  - when: timed and load_class == "cladding" and not given(load.area) and first(test.peak_time > time_per_metre, false)
    otherwise: true
    severity: warning
    conditional: true
    at: test.peak_time
    cite: *time
    message:
      ja: "評価時間 {test.peak_time}のピーク値を使えるのは、寸法が {test.peak_time / time_per_metre * 1[m]} 以上の外装材だけです。"
      en: "Peaks averaged over {test.peak_time} suit only a panel of {test.peak_time / time_per_metre * 1[m]} or more."
    remedy: {ja: 負担面積を記入してください。, en: Give the load's area.}

  - when: unvouched and first(measured.pressure == 0[N/m2], false)
    severity: error
    message: {ja: 風力係数がすべて 0 です。, en: Every coefficient is zero.}
    remedy: &compare {ja: 単位、符号、基準速度圧を実験報告書または原典と照合してください。, en: "Check their scale, signs and reference pressure against the report or the publication."}
  - when: unvouched and first(measured.pressure < least_share * nearest.pressure, false)
    otherwise: true
    severity: warning
    conditional: true
    message:
      ja: "{load.source} による最大の風圧力 {measured.pressure} は、{nearest.source}（{nearest.shape}）の各部位の平均 {nearest.pressure} の {measured.pressure / nearest.pressure:%} しかありません。"
      en: "The greatest pressure by {load.source}, {measured.pressure}, is only {measured.pressure / nearest.pressure:%} of the {nearest.pressure} that {nearest.source} gives an average zone ({nearest.shape})."
    remedy: *compare
  - when: unvouched and first(measured.suction < least_suction_share * nearest.suction, false)
    otherwise: true
    severity: warning
    conditional: true
    message:
      ja: "{load.source} による最大の負圧は {measured.suction} ですが、{nearest.source}（{nearest.shape}）では各部位の平均で {nearest.suction} です。吹上げのケースが抜けていませんか。"
      en: "The greatest suction by {load.source} is {measured.suction}, but {nearest.source} gives an average zone {nearest.suction} ({nearest.shape}). Is the uplift case left out?"
    remedy: *compare

  - when: french_table and french_scale < 0.5
    severity: error
    at: wind.factors
    cite: &french {ja: マニュアル A3.4, en: manual A3.4}
    message:
      ja: "γ = {french.gamma}、γ0 = {french.gamma_0} では、風力係数が表の値の {french_scale} 倍になります。寸法比の補正で半分未満になることはありません。"
      en: "With γ = {french.gamma} and γ0 = {french.gamma_0} the coefficients are {french_scale} of the table's. No correction for the aspect ratio takes away more than half."
    remedy: &charts {ja: 規準の図表から読み直してください。, en: Read it from the code's chart again.}
  - when: french_table and french_scale < 1 - tolerance
    otherwise: true
    severity: warning
    conditional: true
    at: wind.factors
    cite: *french
    message:
      ja: "γ = {french.gamma}、γ0 = {french.gamma_0} により、風力係数を表の値の {french_scale} 倍に低減しています。図表を収録していないため、確認できません。"
      en: "With γ = {french.gamma} and γ0 = {french.gamma_0} the coefficients are reduced to {french_scale} of the table's. We lack the chart to check that."
    remedy: {ja: 規準の図表と照合してください。, en: Compare it with the code's chart.}
  - when: french_pressure and min(french.delta, french.Ks, french.gamma_0) <= 0
    severity: error
    at: wind.factors
    cite: *french
    message: {ja: δ、Ks、γ0 は正の値です。, en: "δ, Ks and γ0 are above zero."}
    remedy: *charts
  - when: french_pressure and not (0.7 <= french.delta <= 1 and 0.7 <= french.Ks <= 1.5 and 0.7 <= french.gamma_0 <= 1.5)
    otherwise: true
    severity: warning
    conditional: true
    at: wind.factors
    cite: *french
    message:
      ja: "δ = {french.delta}、Ks = {french.Ks}、γ0 = {french.gamma_0} に、目安（δ は 0.7～1、Ks と γ0 は 0.7～1.5）を外れる値があります。"
      en: "Of δ = {french.delta}, Ks = {french.Ks} and γ0 = {french.gamma_0}, one is outside what we expect: 0.7 to 1 for δ, and 0.7 to 1.5 for the others."
    remedy: *charts
passes: {ja: 照合できない値に、不自然なものはありません。, en: Nothing that cannot be looked up is out of the ordinary.}
examples:
  case: hypar-test-statistics
  bad: {loads.0.statistics.lift_max: "0.5", loads.1: null}
  good: {loads.0.statistics.lift_max: "1.1", loads.1: null}
