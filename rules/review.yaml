# The order of the rules, and the engine's own phrases.
format: 1
groups:
  scope:
    label: {ja: 適用範囲, en: Scope}
    rules: [height-scope, geometry, declared-facts, checklist, load-scope, surroundings]
  site:
    label: {ja: 敷地, en: Site}
    rules: [basic-speed, terrain-category]
  basis:
    label: {ja: 速度圧, en: Velocity pressure}
    rules: [averaging-time, return-period, reference-height, gust-count, tested-gust-factor, velocity-pressure, statutory-pressure, reduction]
  source:
    label: {ja: 風力係数の出典, en: Source}
    rules: [source-applicability, source-order, similar-shape, mixed-sources, member-load-class, data-confidence]
  tests:
    label: {ja: 風洞実験, en: Wind-tunnel data}
    rules: [test-method, test-flow, test-terrain, test-reference-height, test-scale, test-purpose, test-peak-time, test-particulars]
  values:
    label: {ja: 数値, en: Values}
    rules: [coefficient-value, load-cases, design-pressure, plausibility, load-coverage]
  special:
    label: {ja: 膜構造の個別検討, en: Special checks}
    rules: [porosity-reduction, equivalent-static, load-combination, inflation-pressure, membrane-tension, membrane-deflection]
  waivers:
    label: {ja: 個別確認, en: Waivers}
    rules: [unused-waiver]

phrases:
  readings-pending: {ja: 文書から読み取った値は未確認です。, en: The readings from the document are not confirmed.}
  readings-unconfirmed:
    ja: "{count} 個の値は文書から自動で読み取ったもので、原本との照合は済んでいません。"
    en: "{count} values were read from the document by the program, and nobody has compared them with it."
  readings-confirmed:
    ja: "文書から読み取った {count} 個の値は、{by}が原本と照合しました。"
    en: "{count} values were read from the document, and {by} has compared them with it."
  readings-unsure: {ja: "読み取りが不確かな値: {readings}。", en: "Readings that are not sure: {readings}."}
  readings-more: {ja: "ほか {count} 件", en: "and {count} more"}
  readings-amended: {ja: "文書によらず人が与えた内容: {changes}。", en: "Given by a person, and not by the document: {changes}."}
  amendment-added: {ja: "{field} {typed}", en: "{field} {typed}"}
  amendment-changed: {ja: "{field} {typed}（読み取りは {was}）", en: "{field} {typed} (read as {was})"}
  amendment-removed: {ja: "{field} {was} を削除", en: "{field} {was} removed"}
  pages-unread: {ja: "画像だけの {count} ページは読んでいません。", en: "Pages that are only pictures were not read: {count}."}
  rests-on-reading:
    ja: "不確かな読み取り（{readings}）が正しければ、次の誤りがあります。"
    en: "This is an error if what is not sure was read rightly: {readings}."
  rests-on-scan:
    ja: スキャン画像の読み落としがなければ、次の誤りがあります。
    en: This is an error if nothing in the scan was missed.
  rests-on-height:
    ja: 壁面の係数を求めた高さが見つかりません。屋根平均高さでの値とすれば、次の誤りがあります。
    en: The height of the wall's coefficient was not found. This is an error if it is the mean roof height.
  confirm-readings:
    ja: 原本と照合し、読み違いや不足があれば直してから、確認済みとしてください。
    en: Compare the readings with the document, amend any that are wrong or missing, and confirm them.
  design-speed:
    ja: "{place}は旧市町村ごとに基準風速が異なる（{least:g}～{greatest:g} m/s）ため、大きい方の {greatest:g} m/s としました。旧市町村名まで書くと確定します。"
    en: "The basic wind speed varies within {place} ({least:g} to {greatest:g} m/s), so the greatest is taken. An address with the former town would settle it."
  design-no-address:
    ja: "建設地点が確認できないため、記載の風速から、基準風速を {speed:g} m/s としました。"
    en: "With no address to check it by, V0 is taken from the declared speed, as {speed:g} m/s."
  design-terrain:
    ja: "地表面粗度区分が確定しないため、荷重が大きくなる {terrain} としました。{fields}を記入すると確定します。"
    en: "The terrain category is open, so the more severe, {terrain}, is taken. Give the {fields} to settle it."
  design-terrain-raised:
    ja: "地表面粗度区分は、記載の {declared} ではなく {terrain} としました。"
    en: "The terrain category is taken as {terrain}, and not as the declared {declared}."
  design-may-reduce:
    ja: "テント倉庫（告示第667号）であれば、構造骨組と膜の風速を {speed} m/s（荷重は {share}）まで低減できます。ここでは低減していません。"
    en: "As a tent warehouse (Notice 667), its frame and membrane could take a speed of {speed} m/s, or {share} of the load. That reduction is not taken here."
  design-reduced:
    ja: "{kind}の低減により、風速を {factor} 倍の {speed} m/s としました（{cite}）。建築物への表示など、低減に伴う条件は別途確認が必要です。"
    en: "The {kind} reduction is taken: {factor} times the speed, or {speed} m/s ({cite}). The duties that go with it, such as a sign on the building, are to be met apart."
  design-reduced-less:
    ja: "記載の低減係数 {asked} は下限を下回るため、{factor} としました。"
    en: "The declared factor of {asked} is below the least allowed, so {factor} is taken."
  design-not-reduced:
    ja: "{load_class}の荷重には、{kind}の低減を用いていません。適用できることを確認できないためです。"
    en: "The {kind} reduction is not taken for the {load_class} load, as it is not shown to apply."
  design-first-tier:
    ja: "{source}に該当する形状があるため、これによります（{cite}）。"
    en: "{source} has this shape, and comes first ({cite})."
  design-later-tier:
    ja: "{tiers}に該当する規定がないため、{source}によります（{cite}）。"
    en: "The earlier sources have nothing for it ({tiers}), so {source} is taken ({cite})."
  design-alike:
    ja: "同順位の出典に {sources} があり、荷重はこれと異なる場合があります。"
    en: "Recommended alike, with loads that may differ: {sources}."
  design-further:
    ja: "{directions}の風は先順位の出典に規定がないため、{source}によります。"
    en: "The earlier sources have nothing for the wind {directions}, so {source} is taken for it."
  design-departs:
    ja: "設計者の指定により {source}によります。先順位の出典は{recommended}です。"
    en: "{source} is the designer's choice; {recommended} comes first."
  design-height:
    ja: "高さによって変わる値は、Z = {height:.4g} m のものを全高に用いています。"
    en: "A value that varies with height is taken at Z = {height:.4g} m, for the whole height."
  design-below-law:
    ja: "{member}の荷重は、{source} では{recommended}の {ratio} 倍にとどまります。告示に規定のある形状のため、この荷重は設計に使えません。"
    en: "For the {member}, {source} gives only {ratio} of the load of {recommended}. The Notices list this shape, so that load may not be used."
  design-below-recommended:
    ja: "{member}の荷重は、{source} では先順位の{recommended}の {ratio} 倍にとどまります。用いるには採用理由が必要です。"
    en: "For the {member}, {source} gives only {ratio} of the load of {recommended}, which comes first. Using it needs a justification."
  design-mesh:
    ja: "{member}の風力係数には、膜の空隙による低減係数 {factor} を乗じています。"
    en: "The coefficients of the {member} are multiplied by {factor} for the mesh."
  design-no-mesh:
    ja: "{member}には、膜の空隙による低減を用いていません。適用条件を満たさないためです。"
    en: "The {member} takes no reduction for a mesh, as its conditions are not met."
  design-of-source:
    ja: "{source}: {text}"
    en: "{source}: {text}"
  design-no-source:
    ja: "収録した規準には数値がありません。"
    en: "None of our sources has numbers for it."
  gap: {ja: "{gap}。", en: "{gap}."}
  missing: {ja: "次の項目を記入してください: {fields}。", en: "Give {fields}."}
  not-given: {ja: "記載のない項目: {fields}。", en: "Not given: {fields}."}
  unsettled: {ja: "先に検討すべき {sources} の適否が決まりません。", en: "An earlier source may apply: {sources}."}
  cited: {ja: "{text}（{cite}）", en: "{text} ({cite})"}
  uncovered: {ja: "{directions}の風についての規定はありません。", en: "It gives nothing for wind direction: {directions}."}
  no-provision:
    ja: "{shape}（{enclosure}）の{part}について、{load_class}の規定がありません。"
    en: "It has no {load_class} coefficients for the {part} of this structure ({shape}, {enclosure})."
  no-wall-canopy:
    ja: 壁面に取り付く庇の規定がありません。壁が流れを変えるため、独立上屋の風力係数は使えません（マニュアル 6.4.5）。
    en: It has no coefficients for a canopy on a wall. The wall changes the flow, so a free roof's do not hold (manual 6.4.5).
  no-data: {ja: "「{label}」（{cite}）が該当しますが、数値は収録していません。", en: "{label} ({cite}) applies, but its numbers are not on hand."}
  covers: {ja: "「{label}」（{cite}）が該当します。", en: "{label} ({cite}) applies."}
  filled: {ja: "数値は追加パック {pack} によります。", en: "Its numbers come from the added pack {pack}."}
  unmet: {ja: "条件 {condition} に対し、{actual} です。", en: "It needs {condition}; here it is {actual}."}
  default: {ja: "{label}は {symbol} = {value} としました。", en: "The {label} is taken as {symbol} = {value}."}
  every-direction: {ja: 全風向, en: wind from any direction}
  reviewed: {ja: "{load}（{member}）の{parts}、{directions}。{source} の荷重と比較。", en: "{load} ({member}): {parts}; {directions}; against {source}."}
  reviewed-pressure: {ja: "{load}（{member}）の速度圧のみ。", en: "{load} ({member}): the velocity pressure only."}
  trusted-waiver: {ja: "{title}は {by} の確認によります。{message}", en: "{title}: checked by {by}, and not by us. {message}"}
  trusted-inputs: {ja: 敷地と形状・寸法は記載のとおりとし、図面とは照合していません。, en: "The site and the structure are as declared, and are not checked against drawings."}
  source-assumed: {ja: "{load} は風力係数の出典の記載がないため、値から {source} によるものとしました。", en: "{load} names no source, so its values are taken to be from {source}."}
  speed-reduced: {ja: "風速 {speed} m/s は、基準風速 {unreduced} m/s を低減した後の値と解しました。", en: "The speed of {speed} m/s is read as V0 = {unreduced} m/s after its reduction."}
  printed-pressure: {ja: "記載の速度圧は {factors} を乗じる前の値と解しました。", en: "The declared velocity pressure is read as still to be multiplied by {factors}."}
  strength-level:
    ja: "記載の風圧力は終局強度設計レベルの値と解し、{symbol} = {factor} を乗じて告示の荷重と比較しました。そのまま許容応力度設計に用いる場合は、{symbol}=1 と記入してください。"
    en: "The declared pressures are read as strength-level, and are compared with the Notice's after {symbol} = {factor}. If they go into allowable-stress design as they are, declare {symbol}=1."
  case: {ja: "ケース {case}", en: "case {case}"}
  separator: {ja: ・, en: " "}
  covered: {ja: "「{title}」（{rule}）の指摘に含まれます。", en: "The finding of {rule} already accounts for this."}
  "off": {ja: 設定により無効にされています。, en: The settings turn this rule off.}
  not-applicable: {ja: "適用条件（{condition}）に該当しません。", en: "It applies only where {condition}."}
  undetermined: {ja: 判定できません。, en: This cannot be checked.}
  counts:
    ja: 要是正 {errors}、警告 {warnings}、判定不能 {undetermined}、個別確認 {waived}、適合 {passed}。
    en: "Errors {errors}, warnings {warnings}, undetermined {undetermined}, waived {waived}, passed {passed}."
  no-coefficients: {ja: "{loads} に風力係数の記載がありません。", en: "No coefficients are declared for {loads}."}
  no-loads: {ja: 審査する風荷重の記載がありません。, en: There is no load to review.}
  own-pack: {ja: "標準には含まれない追加パック {pack} の数値を用いています。", en: "The numbers of the added pack {pack} are used; they are not shipped with kazecheck."}
  weakened: {ja: "{rule} を「{usual}」から「{now}」に緩めています。", en: "{rule} is lowered from {usual} to {now}."}
  unconfirmed: {ja: "未確認の数値を用いています: {cite}。", en: "It rests on unconfirmed data: {cite}."}
  no-effects:
    ja: "{sources} の荷重効果は、屋根が 4 本の柱で支えられた平面の独立上屋でないか、領域の境界が不明なため、求めていません。"
    en: "No load effects are given for {sources}: they need a plane free roof on four columns, and known zone boundaries."
  example: {ja: "{what} は {expected} のはずですが、{found} です。", en: "{what} should be {expected}, but is {found}."}
