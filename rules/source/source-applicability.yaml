format: 1
id: source-applicability
title: {ja: 出典の適用条件, en: The source applies}
reason:
  ja: どの規準・論文の風力係数も、形状、勾配、高さとスパンの比、屋根下の閉塞などの条件の中でだけ有効です。
  en: "Every code's and paper's coefficients hold only within its limits: shape, slope, height over span, blockage."
cite: {ja: マニュアル 3、7, en: "manual 3, 7"}
for: load
applies:
  - if: source.shipped or not given(load.source)
    otherwise: {ja: 収録していない出典のため、実験の諸元で確認します。, en: This source is not shipped; its test is checked instead.}
let:
  at_fault: load.short_if_right or not load.checked
  misapplied: source.status == "not-applicable"
  # No code that we hold lists these, so a calculation can only borrow.
  unlisted: shape in ["fence", "sign", "hip", "other"] and not given(walk.needed)
declared: load.source
at: load.source
checks:
  - when: unlisted and first(misapplied, false)
    severity: error
    outcome: undetermined
    message: {ja: "{shape}の風力係数は収録した規準になく、照合できません。速度圧だけを確認しています。", en: "No source that we hold lists this shape ({shape}), so only the velocity pressure is checked."}
    remedy: {ja: 準用した形状を記入するか、根拠資料と照合して確認者を個別確認の欄に記載してください。, en: "Name the shape that it is taken as, or check the coefficients and record a waiver."}
  - when: misapplied and at_fault
    otherwise: true
    severity: error
    message: {ja: "{load.source} はこの構造物に適用できません。{source.reasons}", en: "{load.source} does not apply to this structure. {source.reasons}"}
    remedy: &remedy
      - {ja: "{walk.recommended} を用いてください。", en: "Use {walk.recommended}."}
      - {ja: 適用できる出典を kazecheck sources で確認してください。, en: Run kazecheck sources to see what applies.}
  - when: first(misapplied, false)
    otherwise: true
    severity: warning
    message:
      ja: "{load.source} はこの構造物に適用できません。{source.reasons}ただし、風圧力は {load.required_source} の荷重を満たしています。"
      en: "{load.source} does not apply to this structure. {source.reasons} The pressures cover the load of {load.required_source} all the same."
  - when: first(source.status == "discouraged", false)
    otherwise: true
    severity: warning
    message: {ja: "マニュアルは {load.source} のこの使い方を採りません。{source.reasons}", en: "The manual sets this use of {load.source} aside. {source.reasons}"}
    remedy: *remedy
  - when: first(source.cautioned, false)
    otherwise: true
    severity: warning
    message: "{source.cautions}"
    remedy:
      ja: ほかの出典の荷重（kazecheck compare）と比べるなどして影響を検討し、確認者を個別確認の欄に記載してください。
      en: Assess the effect, as by the other sources' loads in kazecheck compare, and name who did in a waiver.
  - when: given(source.status) and not given(source.cautioned)
    otherwise: true
    severity: note
    outcome: pass
    on_trust: true
    message: {ja: "屋根の下の閉塞など、{load.source} の注意事項には当たらないものとしました。", en: "The cautions of {load.source}, such as a blocked space beneath the roof, are taken not to apply."}
passes: {ja: "{load.source}: {source.reasons}", en: "{load.source}: {source.reasons}"}
examples:
  case: stand-roof
  bad: {loads.0.source: jp-1454}
  good: {loads.0.source: asce-7-05}
