format: 1
id: aij-temporary
name: {ja: 仮設建築物の設計風速, en: Temporary buildings}
title:
  ja: 日本建築学会『期限付き構造物の設計・施工マニュアル』(1986)、『期限付き建築物設計指針』(2013)（マニュアル 付録 A1.7 による）
  en: AIJ's manual (1986) and guidelines (2013) for buildings of limited life, as quoted in the manual's appendix A1.7
confidence: single-source
about:
  ja: 積雪荷重と同時に作用させる場合の再現期間 2 年は扱いません。U0 と U500 の地図は収録していないため、東京と名古屋以外では入力が必要です。
  en: The 2-year period for wind acting with snow is left out. The maps of U0 and U500 are not on hand, so any place but Tokyo and Nagoya must give them.
uses: {aij: aij-2015}

tables:
  periods:
    label: {ja: 設計風速の再現期間の下限, en: Least return period}
    cite: &periods {ja: マニュアル A1.7 表5, en: manual A1.7 table 5}
    units: {one-year: year}
    rows: {by: temporary_class}
    columns: {by: life, values: [one-year, times-the-life]}
    values:
      A: [4, 3]
      B: [3, 2]
  cities:
    label: {ja: 東京・名古屋の U0 と U500, en: U0 and U500 of Tokyo and Nagoya}
    cite: &cities {ja: マニュアル 表A1.6, en: manual table A1.6}
    unit: m/s
    rows: {by: city}
    columns: {by: speed, values: [U0, U500]}
    values:
      tokyo: [37, 42]
      nagoya: [32, 37]

formulas:
  years: {is: "ceil(project.service_life / 1[year])", cite: *periods, shown: false}
  period_A:
    is: periods("A", "one-year") if years == 1 else periods("A", "times-the-life") * years * 1[year]
    cite: *periods
    shown: false
  period_B:
    is: periods("B", "one-year") if years == 1 else periods("B", "times-the-life") * years * 1[year]
    cite: *periods
    shown: false
  # A grandstand gathers the public, whatever class is declared.
  class_A: {is: grandstand or project.temporary_class == "A", cite: &classes {ja: マニュアル A1.7 表4 注2, en: "manual A1.7 table 4, note 2"}, shown: false}
  least_period:
    is: period_A if class_A else period_B
    label: {ja: 再現期間の下限, en: least return period}
    cite: *periods
  # The least for any life and class that are not given.
  shortest_period:
    is: first(least_period, period_B, periods("A", "one-year") if class_A else none, periods("B", "one-year"))
    cite: *periods
    shown: false
  exempt:
    is: project.temporary_basis != "none"
    label: {ja: 令第87条の適用除外, en: exempt from Enforcement Order article 87}
    cite: {ja: 令第147条第1項, en: Enforcement Order article 147(1)}
  city:
    is: >-
      "nagoya" if place.name == "愛知県名古屋市" else "tokyo" if place.name in ["東京都千代田区", "東京都中央区", "東京都港区",
      "東京都新宿区", "東京都文京区", "東京都台東区", "東京都墨田区", "東京都江東区", "東京都品川区", "東京都目黒区", "東京都大田区",
      "東京都世田谷区", "東京都渋谷区", "東京都中野区", "東京都杉並区", "東京都豊島区", "東京都北区", "東京都荒川区", "東京都板橋区",
      "東京都練馬区", "東京都足立区", "東京都葛飾区", "東京都江戸川区"] else none
    cite: *cities
    shown: false
  # AIJ's own basic speed is U0, of 100 years; the law's V0 is of about 50.
  on_u0: {is: "first(wind.method == 'aij-2015', false)", cite: &guidelines {ja: マニュアル A1.7, en: manual A1.7}, shown: false}
  lam_U:
    is: first(first(site.u500, aij.U500) / first(site.u0, wind.speed if on_u0 else none), cities("U500") / cities("U0"))
    label: {ja: U500 / U0, en: U500 / U0}
    cite: &kRw {ja: 荷重指針 式(A6.3), en: AIJ Recommendations eq. A6.3}
  # A period that is declared but not allowed is not taken, nor is one asked for where the factor suits the least.
  period: {is: "first(max(wind.return_period, shortest_period), shortest_period)", cite: *periods, shown: false}
  kRw:
    is: 0.63 * (lam_U - 1) * ln(period / 1[year]) - 2.9 * lam_U + 3.9
    label: {ja: 再現期間換算係数, en: return-period factor}
    cite: *kRw
  kRw_0:
    is: 1 if on_u0 else 0.63 * (lam_U - 1) * ln(50) - 2.9 * lam_U + 3.9
    label: {ja: 基準風速の再現期間換算係数, en: return-period factor of the basic speed}
    cite: *kRw
  factor_for_period: {is: kRw / kRw_0, cite: *guidelines, shown: false}
  # With no U0 and U500, the widest ratio of the two is that at which the 1-year speed falls to nothing.
  deepest_factor: {is: "first(factor_for_period, ln(period / 1[year]) / ln(100 if on_u0 else 50))", cite: *guidelines, shown: false}
  # Class A is the stricter, so the class is not asked for where A is met.
  factor_A: {is: "(kRw + 0.63 * (lam_U - 1) * ln(max(period_A / period, 1))) / kRw_0", cite: *guidelines, shown: false}
  factor:
    is: factor_for_period if period >= period_A or period >= least_period else none
    label: {ja: 風速の低減係数の下限, en: least factor on the speed}
    cite: *guidelines

misprints:
  - cite: *guidelines
    printed: P(rL) = kr(rL) / kr(r L0) × P0
    right: {ja: 分母は kr(L0)。kRw は風速の係数なので、荷重はその 2 乗に比例します。, en: "The denominator is kr(L0). kRw scales the speed, so the load goes with its square."}

examples:
  - name: {ja: 東京、再現期間 10 年, en: "Tokyo, 10 years"}
    cite: *cities
    given:
      project: {service_life: 6 month, temporary_class: A}
      site: {location: 東京都江東区}
      structure: {shape: gable, enclosure: closed}
      wind: {return_period: 10 year}
    values: {lam_U: 1.135, kRw: 0.80, kRw_0: 0.94, "kRw * 37[m/s]": 29.8 m/s, least_period: 4 year}
  - name: {ja: 名古屋、再現期間 5 年, en: "Nagoya, 5 years"}
    cite: *cities
    given:
      project: {service_life: 1.5 year, temporary_class: B}
      site: {location: 愛知県名古屋市}
      structure: {shape: gable, enclosure: closed}
      wind: {return_period: 5 year}
    values: {lam_U: 1.156, kRw: 0.71, "kRw * 32[m/s]": 22.6 m/s, least_period: 4 year}
  - name: {ja: B 種と記載されたスタンド, en: A grandstand declared as class B}
    cite: *classes
    given:
      project: {service_life: 2.5 year, temporary_class: B}
      structure: {shape: monopitch, enclosure: free, grandstand: true}
    values: {period_B: 6 year, least_period: 9 year}
