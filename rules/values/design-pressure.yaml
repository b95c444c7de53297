format: 1
id: design-pressure
title: {ja: 風圧力の計算, en: Design pressure}
reason:
  ja: 風圧力は、設計者自身の速度圧と風力係数の積でなければなりません。風力係数の記載がなければ、出典の値によります。
  en: Each pressure must be the designer's own velocity pressure times the designer's own coefficient, or the source's if none is written.
cite: {ja: 令第87条、マニュアル 5.2, en: "Enforcement Order article 87, manual 5.2"}
for: load
each: coefficient
applies:
  - if: coefficients.pressures > 0
    otherwise: {ja: 風圧力の記載がないため、計算により求めました。, en: No pressure is declared; each is computed.}
let:
  row_shielded: >-
    first(shielded_by_row and coefficient.direction == reduction.direction and reduction.direction != "any"
    and abs(coefficient.pressure) < abs(own.pressure * coefficient.net) * (1 + shielding) / 2, false)
  q: own.pressure * (shielding if row_shielded else 1)
  # The coefficient may be written rounded and used unrounded.
  exact: q * coefficient.required if abs(coefficient.net - coefficient.required) <= coefficient_tolerance else none
  net: coefficient.net if coefficient.written else coefficient.required
  differs: >-
    given(declared) and given(required) and abs(declared - required) > tolerance * abs(required)
    and not first(abs(declared - exact) <= max(tolerance * abs(exact), 0.5[N/m2]), false) and abs(declared - required) > 0.5[N/m2]
  share: declared / required
  # The source's coefficient may be written as it is, and a reduction of it applied to the pressure alone.
  enough: first(coefficient.match == "paired" and coefficient.required != 0 and declared / (q * coefficient.required) >= 1 - tolerance, false)
  least: source.least_pressure
  at_least: first(abs(required) < abs(declared) and abs(declared) <= least * (1 + rounding_reach), false)
declared: coefficient.pressure
required: q * net
at: coefficient.pressure
checks:
  - when: differs and required != 0[N/m2] and share < 1 and not enough and load.short and not hand_rounded
    severity: error
    message:
      - ja: "{coefficient.name}: {q} × {net} は {required} ですが、{declared} としています。荷重が {1 - share if share >= 0 else none:%} 過小です。"
        en: "{coefficient.name}: {q} × {net} is {required}, not {declared}: the load is {1 - share if share >= 0 else none:%} too low."
      - ja: "{coefficient.name}: {q} × {net} は {required} ですが、{declared} としています。荷重の向きが逆です。"
        en: "{coefficient.name}: {q} × {net} is {required}, not {declared}: the load acts the wrong way."
    remedy: {ja: 速度圧と風力係数の積を計算し直してください。, en: Multiply the velocity pressure by the coefficient again.}
  - when: differs and required != 0[N/m2] and (share < 1 or share > 1 + suspect_excess and coefficient.written and not at_least) and not hand_rounded
    otherwise: true
    severity: warning
    message: {ja: "{coefficient.name}: {q} × {net} は {required} ですが、{declared} としています。", en: "{coefficient.name}: {q} × {net} is {required}, not {declared}."}
    remedy: {ja: 積の計算を確認してください。, en: Check the product.}
  - when: differs
    otherwise: true
    severity: note
    outcome: pass
    message:
      ja: "{coefficient.name}: {q} × {net} は {required} ですが、{declared} としています（安全側または丸めの範囲）。"
      en: "{coefficient.name}: {q} × {net} is {required}; {declared} is on the safe side, or off by rounding alone."
  - when: first(abs(declared) < least * (1 - tolerance), false)
    severity: warning
    cite: {ja: 出典の最小風圧力（原本は未確認）, en: "the source's least pressure (its text was not seen)"}
    message:
      ja: "{coefficient.name}: {declared} は、{load.source} が外装材に正負とも求める最小の風圧力 {least} を下回っています。"
      en: "{coefficient.name}: {declared} is below the {least} that {load.source} sets as the least on cladding, either way."
    remedy: {ja: "風圧力の大きさを {least} 以上としてください。", en: "Take at least {least}."}
passes: {ja: "{coefficients.pressures} 個の風圧力は、速度圧と風力係数の積と一致します。", en: "The pressures ({coefficients.pressures}) are the velocity pressure times their coefficients."}
examples:
  case: gable-canopy
  bad: {loads.0.coefficients.3.pressure: -97.4 N/m2}
  good: {loads.0.coefficients.3.pressure: -97.4 kgf/m2}
