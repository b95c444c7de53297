format: 1
id: return-period
title: {ja: 再現期間, en: Return period}
reason:
  ja: 告示の V0 は再現期間おおむね 50 年、荷重指針の U0 は 100 年の値で、互いに代用できません。50 年より短い再現期間は仮設建築物に限られます。
  en: The Notice's V0 is of about 50 years and AIJ's U0 of 100; neither stands for the other. Only a temporary building may take less than 50 years.
cite: {ja: マニュアル A1.7, en: manual A1.7}
for: load
applies:
  - if: reduction.kind != "temporary"
    otherwise: {ja: 仮設建築物の再現期間は「低減」で確認します。, en: A temporary building's return period is checked with its reduction.}
let:
  converted: method.converts_period and first(wind.return_period >= 50[year], false)
declared: wind.return_period
required: first(method.return_period, 50[year])
at: wind.return_period
checks:
  - when: v0_for_rarer_speed and low_pressure and load.short
    severity: error
    cause: v0-for-rarer-speed
    at: wind.speed
    message:
      ja: "{method.id} は再現期間 {required}の風速を用いますが、{wind.speed} は{place.name}の V0（おおむね 50 年）によるものです。これだけで荷重が {1 - 1 / method.period_ratio ** 2:%} 過小になります。必要な風速は {place.least_speed * method_ratio} 以上です。"
      en: "{method.id} takes a speed for {required}, but {wind.speed} comes from the 50-year V0 of {place.name}. That alone makes the load {1 - 1 / method.period_ratio ** 2:%} too low. The site needs at least {place.least_speed * method_ratio}."
    remedy: &rarer
      - ja: "風力係数はそのままとし、速度圧を告示第1454号により {lawful_pressure if source.level != 'peak' else none} としてください。"
        en: "Keep these coefficients and take q from Notice 1454: {lawful_pressure if source.level != 'peak' else none}."
      - {ja: "風速を {place.greatest_speed * method_ratio} 以上としてください。", en: "Use at least {place.greatest_speed * method_ratio}."}
      - {ja: "再現期間 {required}の風速を用いてください。", en: "Use the speed for {required}."}
  - when: v0_for_rarer_speed
    otherwise: true
    severity: warning
    cause: v0-for-rarer-speed
    at: wind.speed
    message:
      ja: "{method.id} は再現期間 {required}の風速を用いますが、{wind.speed} は{place.name}の V0（おおむね 50 年）によるものです。ただし、これによる荷重の不足はありません。"
      en: "{method.id} takes a speed for {required}, but {wind.speed} comes from the 50-year V0 of {place.name}, though the load does not fall short for it."
    remedy: *rarer
  - when: given(declared) and declared < required and not converted and low_pressure and (load.short or not given(own.pressure))
    otherwise: true
    severity: error
    message:
      ja: "{method.id} は再現期間 {required}の風速を用いますが、{declared}の風速としています。荷重が過小です。"
      en: "{method.id} takes a speed with a return period of {required}, but this one's is {declared}: the load is too low."
    remedy: &remedy
      ja: "再現期間 {required}の風速を用いてください。仮設建築物の場合は、低減の種類を仮設建築物としてください。"
      en: "Use the speed for {required}. For a temporary building, declare the reduction as temporary."
  - when: given(declared) and declared < required and not converted
    otherwise: true
    severity: warning
    message: {ja: "{method.id} は再現期間 {required}の風速を用いますが、{declared}の風速としています。ただし、風圧力は必要な値を下回っていません。", en: "{method.id} takes a speed with a return period of {required}, but this one's is {declared}. The pressures are enough all the same."}
    remedy: *remedy
  - when: given(declared) and declared > required and required <= 50[year] and not method.own_map
    otherwise: true
    severity: warning
    message:
      ja: "{method.id} は再現期間 {required}の風速を用いますが、{declared}の風速としています。U0 と V0 を混同していませんか。"
      en: "{method.id} takes a speed for {required}, but this one is for {declared}. Has U0 been taken for V0?"
    remedy: {ja: 建設地点の V0 以上であれば安全側です。, en: It is safe as long as it reaches the site's V0.}
  - when: method.own_map and first(wind.speed == place.greatest_speed, false) and not first(declared == required, false)
    otherwise: true
    severity: warning
    at: wind.speed
    message:
      ja: "{wind.speed} は{place.name}の V0（おおむね 50 年）と同じ値です。{method.id} は再現期間 {required}の風速を用います。"
      en: "{wind.speed} is the 50-year V0 of {place.name}, but {method.id} takes a speed for {required}."
    remedy: {ja: "その規準の地図から読み取った値であれば、再現期間を {required}と記入してください。", en: "If it was read from that code's own map, declare the return period as {required}."}
  - when: not given(method.period_ratio)
    severity: note
    outcome: pass
    message:
      ja: "{method.id} の再現期間 {required}には V0 からの換算比がないため、風速は照合せず、速度圧を告示と比較します。"
      en: "No ratio converts V0 to the {required} of {method.id}, so the speed is not checked; its pressure is compared with the Notice's."
passes:
  - {ja: "再現期間 {declared}は {method.id} に適合します。", en: "A return period of {declared} suits {method.id}."}
  - {ja: "再現期間の記載がないため、{required}としました。", en: "No return period is declared; it is taken as {required}."}
examples:
  case: gable-canopy
  bad: {loads.0.wind: {speed: 25 m/s, return_period: 10 year}, loads.0.coefficients.3.pressure: null}
  good: {loads.0.wind.return_period: 50 year}
