format: 1
id: gust-count
title: {ja: ガストの扱い, en: The gust counts once}
reason:
  ja: ガストの効果は、速度圧か風力係数のどちらか一方に 1 回だけ含めます。平均速度圧に平均風力係数を組み合わせると、荷重は半分以下になります。
  en: The gust belongs in the velocity pressure or in the coefficient, once. A mean pressure with quasi-static coefficients gives less than half the load.
cite: {ja: マニュアル 5.3.2、A3.5, en: "manual 5.3.2, A3.5"}
for: load
covered_by: [averaging-time]
let:
  paired_level: {is: mean if source.level == "peak" else gust, choices: [mean, gust]}
declared: own.level
required: paired_level
at: wind.gust_factor
checks:
  - when: own.level == "mean" and source.level == "quasi-static" and load.short
    severity: error
    cause: gust-factor-omitted
    message:
      - ja: "速度圧にも風力係数にもガストの効果が含まれていません。荷重が {1 - statute.mean_pressure / statute.gust_pressure:%} 過小です。"
        en: "Neither the velocity pressure nor the coefficients hold the gust: the load is {1 - statute.mean_pressure / statute.gust_pressure:%} too low."
      - {ja: 速度圧にも風力係数にもガストの効果が含まれていません。, en: Neither the velocity pressure nor the coefficients hold the gust.}
    remedy: &with-gust
      - {ja: "ガスト影響係数を含む告示第1454号の速度圧 {lawful_pressure} を用いてください。", en: "Use Notice 1454's q with its gust factor: {lawful_pressure}."}
      - {ja: ガスト影響係数を含む速度圧を用いてください。, en: Use a velocity pressure that includes the gust factor.}
  - when: first(own.level == "mean" and source.level == "quasi-static", false)
    otherwise: true
    severity: warning
    cause: gust-factor-omitted
    message: {ja: "速度圧にも風力係数にもガストの効果が含まれていません。ただし、風圧力は必要な値を下回っていません。", en: "Neither the velocity pressure nor the coefficients hold the gust. The pressures are enough all the same."}
    remedy: *with-gust
  - when: first(own.level == "gust" and source.level == "peak", false)
    otherwise: true
    severity: warning
    cause: gust-counted-twice
    message: {ja: ピーク風力係数にガストを含む速度圧を乗じており、ガストを二重に見込んでいます。, en: "Peak coefficients are multiplied by a pressure that already holds the gust, so it counts twice."}
    remedy:
      - {ja: "平均速度圧 {lawful_pressure} で足ります。", en: "The mean pressure, {lawful_pressure}, is enough."}
      - {ja: 平均速度圧で足ります。, en: The mean pressure is enough.}
  - when: first(wind.gust_factor > 1.5 and (not method.has_gust_factor or method.averaging_time < 1[min]), false)
    otherwise: true
    severity: warning
    message:
      ja: "{method.id} による荷重はすでにガストを含んでおり、ガスト影響係数 {wind.gust_factor} は不要です。"
      en: "A load by {method.id} already holds the gust; the gust factor of {wind.gust_factor} is not needed."
passes:
  - {ja: "{own.level}と{source.level}の組合せで、ガストを 1 回だけ見込んでいます。", en: "A {own.level} pressure with {source.level} coefficients counts the gust once."}
  - {ja: 風力係数の種別が分からないため、部材に通常のものとしました。, en: "The coefficients' level is not known, and is taken as the usual one for the member."}
examples:
  case: stand-roof
  bad: {loads.0.wind.gust_factor: "1", loads.0.wind.velocity_pressure: null}
  good: {loads.0.wind.gust_factor: "2.12"}
