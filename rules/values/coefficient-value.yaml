format: 1
id: coefficient-value
title: {ja: 風力係数の値, en: Values of the coefficients}
reason:
  ja: 記載された風力係数を、出典の表から補間し直した値と照合します。収録していない数値は、確認者を個別確認の欄に記載するまで判定不能です。
  en: Each coefficient is compared with the source's table, interpolated afresh. Values that we cannot look up stay undetermined until a waiver names who checked them.
cite: {ja: マニュアル 4.2.2, en: manual 4.2.2}
for: load
each: coefficient
covered_by: [member-load-class, test-method, source-applicability]
applies:
  - if: coefficients.count > 0
    otherwise: {ja: 風力係数の記載がありません。, en: No coefficient is declared.}
let:
  compared: coefficient.written and coefficient.match in ["paired", "bound"]
  shortfall: 0 if required == 0 else abs(required) - declared * required / abs(required)
  lowers: compared and shortfall > coefficient_tolerance and shortfall > tolerance * abs(required)
  differs: compared and abs(declared - required) > coefficient_tolerance and (coefficient.match == "paired" or shortfall > 0)
  # A wall's value may be taken at its own top, or as the mean over a storey.
  by_storey: (coefficient.needs_height or given(coefficient.height)) and not coefficient.short
  suspect: -shortfall > max(suspect_excess * abs(required), 20 * coefficient_tolerance)
  parts: coefficient.external - coefficient.internal
declared: coefficient.net
required: coefficient.required
at: coefficient.value
checks:
  - when: coefficient.match == "no-data" and source.status != "not-applicable" and not load.checked
    severity: error
    outcome: undetermined
    at: load.source
    message: {ja: "{load.source}の数値は収録していないため、風力係数を照合できません。", en: "We do not hold the numbers of {load.source}, so the coefficients cannot be looked up."}
    remedy: &waive {ja: 添付資料と照合し、確認者を個別確認の欄に記載してください。, en: "Check them against the attachment, and name who did in a waiver."}
  - when: coefficient.match == "no-data" and load.checked
    severity: note
    outcome: pass
    message: {ja: "出典の値とは照合せず、{load.required_source} の荷重と比較しています。", en: "The values are not looked up, but are held against the load of {load.required_source}."}
  - when: coefficient.match == "no-direction" and not source.shipped
    severity: error
    outcome: undetermined
    message: &no-direction {ja: "{coefficient.name}: {load.source} にこの風向の規定はなく、照合できません。", en: "{coefficient.name}: {load.source} gives nothing for this direction."}
    remedy: *waive
  - when: coefficient.match == "no-direction" and not coefficient.placed
    otherwise: true
    severity: warning
    message: *no-direction
    remedy: {ja: この値は審査していません。根拠資料と照合してください。, en: This value is not reviewed. Check it against its own source.}
  - when: coefficient.match == "no-zone" and not coefficient.placed and not first(load.covered, false)
    severity: error
    outcome: undetermined
    at: coefficient.zone
    needs: coefficient.zone
    message: &no-zone {ja: "{coefficient.name}: {load.source} のこの構造物の規定に、この名前の部位はありません。", en: "{coefficient.name}: {load.source} has no such zone for this structure."}
    remedy: &zones {ja: "次の部位名を用いてください: {coefficient.candidates}", en: "Use one of: {coefficient.candidates}."}
  - when: coefficient.match == "no-zone" and not coefficient.placed
    otherwise: true
    severity: warning
    at: coefficient.zone
    message: *no-zone
    remedy: *zones
  - when: coefficient.match == "ambiguous" and load.short
    severity: error
    message: &between {ja: "{coefficient.name}: {declared} は、各ケースの値（{coefficient.candidates}）のいずれとも一致しません。", en: "{coefficient.name}: {declared} lies between the values of its cases, {coefficient.candidates}."}
    remedy: {ja: "各ケースの値（{coefficient.candidates}）を用いてください。", en: "Use each of {coefficient.candidates}."}
  - when: coefficient.match == "ambiguous"
    otherwise: true
    severity: warning
    message: *between
  - when: first(lowers and coefficient.needs_height and load_class == "cladding", false) and not given(load.short)
    severity: error
    outcome: undetermined
    needs: coefficient.height
    message: {ja: "{coefficient.name}: {declared} は屋根平均高さでの値 {required} を下回ります。", en: "{coefficient.name}: {declared} is below {required}, the value at the mean roof height."}
    remedy: {ja: 低い位置の値であれば、部位の高さを記入してください。, en: "If it is for a lower part, give that part's height."}
  - when: load.short and lowers and coefficient.short and not hand_rounded
    otherwise: true
    severity: error
    message:
      - ja: "{coefficient.name}: 風力係数は {required} ですが、{declared} としています。荷重が {shortfall / abs(required) if declared * required >= 0 else none:%} 過小です。"
        en: "{coefficient.name}: the right coefficient is {required}, not {declared}: the load is {shortfall / abs(required) if declared * required >= 0 else none:%} too low."
      - ja: "{coefficient.name}: 風力係数は {required} ですが、{declared} としています。荷重の向きが逆です。"
        en: "{coefficient.name}: the right coefficient is {required}, not {declared}: the load acts the wrong way."
    remedy: &remedy
      - ja: "{coefficient.name} は {required if part == 'wall' and coefficient.height <= 13[m] else none} としてください。1 階の部分、または上部の影響を受けない高さ 13 m 以下の部分であれば、告示の対象外のため、この行は除けます。"
        en: "Use {required if part == 'wall' and coefficient.height <= 13[m] else none} for {coefficient.name}. The Notice exempts the first storey, and parts up to 13 m that the wall above does not affect; such a row may be left out."
      - {ja: "出典の値を用いてください。{coefficient.name} は {required} です。", en: "Use the source's values: {required} for {coefficient.name}."}
  - when: first(lowers and not by_storey, false) and not hand_rounded
    otherwise: true
    severity: warning
    message: {ja: "{coefficient.name}: 風力係数は {required} ですが、{declared} としています。これによる荷重の不足はありません。", en: "{coefficient.name}: the right coefficient is {required}, not {declared}, though the load does not fall short for it."}
    remedy: *remedy
  - when: first(differs and suspect, false)
    otherwise: true
    severity: warning
    message: {ja: "{coefficient.name}: 風力係数は {required} ですが、これを大きく上回る {declared} としています。", en: "{coefficient.name}: the coefficient is {required}; {declared} is far above it."}
    remedy: {ja: 意図したものか確認してください。, en: Check that this is meant.}
  - when: first(differs, false)
    otherwise: true
    severity: note
    outcome: pass
    message: {ja: "{coefficient.name}: 風力係数は {required} ですが、{declared} としています（安全側または丸めの範囲）。", en: "{coefficient.name}: the coefficient is {required}; {declared} is on the safe side, or off by rounding alone."}
  - when: coefficient.match == "extra" and source.load_class == "frame"
    severity: note
    outcome: pass
    message: {ja: "{coefficient.name}: {declared} は、{load.source} のどのケースにも当たらない追加の検討です。", en: "{coefficient.name}: {declared} is an added case, and none of those of {load.source}."}
  - when: first(abs(coefficient.value - parts) > 3 * coefficient_tolerance, false)
    severity: warning
    message: {ja: "{coefficient.name}: 外圧係数と内圧係数の差は {parts} ですが、風力係数は {declared} です。", en: "{coefficient.name}: external less internal is {parts}, but the value is {declared}."}
    remedy: {ja: 3 つの値を確認してください。, en: Check the three values.}
passes: {ja: "{coefficients.count} 個の風力係数は {load.source} と一致します。", en: "The coefficients ({coefficients.count}) agree with {load.source}."}
examples:
  case: stand-roof
  bad: {loads.0.coefficients.2.value: "-1.4"}
  good: {loads.0.coefficients.2.value: "-1.83"}
