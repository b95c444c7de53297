format: 1
id: unused-waiver
title: {ja: 効力のない個別確認, en: Unused waiver}
reason:
  ja: 個別確認は警告と判定不能だけを解除し、要是正の指摘は解除しません。使われないまま残った個別確認は、後の指摘を隠すおそれがあります。
  en: A waiver clears warnings and undetermined findings, never a failed error. One left unused could hide a later finding.
cite: {ja: kazecheck の規則, en: kazecheck's own rule}
for: waiver
at: waiver.rule
checks:
  - when: first(waiver.expires < today, false)
    severity: warning
    at: waiver.expires
    message: {ja: "「{waiver.rule}」の個別確認は {waiver.expires} に失効しています。", en: "The waiver of '{waiver.rule}' expired on {waiver.expires}."}
    remedy: {ja: 確認し直して期限を改めるか、削除してください。, en: "Review and renew it, or remove it."}
  - when: waiver.refused
    otherwise: true
    severity: warning
    message: {ja: "「{waiver.rule}」は要是正のため、個別確認では解除できません。", en: "'{waiver.rule}' has failed as an error, which no waiver clears."}
    remedy: {ja: 指摘された箇所を是正してください。, en: Mend the error.}
  - when: not waiver.used
    otherwise: true
    severity: warning
    message: {ja: "「{waiver.rule}」の個別確認に該当する指摘はありません。", en: "The waiver of '{waiver.rule}' matches no finding."}
    remedy: {ja: 規則と荷重名を確認するか、削除してください。, en: "Check its rule and load, or remove it."}
  - when: not waiver.explained
    otherwise: true
    severity: warning
    at: waiver.reason
    message: {ja: "「{waiver.rule}」の個別確認に、確認した内容の記載がありません。", en: "The waiver of '{waiver.rule}' does not say what was checked."}
    remedy: {ja: 何を、どの資料と照合したかを記載してください。, en: "Say what was checked, and against what."}
passes: {ja: "「{waiver.rule}」は個別確認によりました。", en: "The waiver of '{waiver.rule}' is applied."}
examples:
  case: horn-wind-tunnel
  bad: {waivers.0.expires: 2020-03-31}
  good: {waivers.0.expires: 2099-03-31}
