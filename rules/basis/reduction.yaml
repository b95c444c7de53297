format: 1
id: reduction
title: {ja: 低減, en: Reductions}
reason:
  ja: 低減にはそれぞれ条件と下限があります。遮蔽による低減はその風向だけ、テント倉庫は規模の限られたものだけに使え、畜舎の低減は膜構造には使えません。仮設建築物には法第85条の根拠が必要です。条件は、記載で確かめられるものは記載を求め、それ以外は前提として示します。
  en: Each reduction has its conditions and its floor. Shielding holds for its one direction, the tent warehouse's for small ones only, and a membrane structure may not take a livestock shed's. A temporary building needs its basis in the Act's article 85. A condition that a field can settle is asked for, and any other is listed on trust.
cite: {ja: 令第87条・第147条、マニュアル A1.7、A4, en: "Enforcement Order articles 87 and 147, manual A1.7, A4"}
for: load
applies:
  - if: reduction.kind != "none"
    otherwise: {ja: 低減は用いていません。, en: No reduction is taken.}
let:
  kind: reduction.kind
  reduced_pressure: method.pressure_at_test_height if at_test_height else method.pressure
  above_site: first(max(1, wind.speed / place.greatest_speed) if method.statutory and place.least_speed == place.greatest_speed else 1, 1)
  # A designer who states 0.8 but has held the speed to its floor has not gone below it.
  taken: speed_factor * (above_site * sqrt(max(1, first(wind.velocity_pressure / reduced_pressure, 1))) if kind == "tent-warehouse" else 1)
  too_low: declared < deepest * (1 - tolerance / 2) and not (kind == "temporary" and declared >= round(deepest, 0.01))
  deepest: deepest_speed_factor
  tent: kind == "tent-warehouse" and declared < 1
  may_be_tent: tent and first(allowed.tent_warehouse, true)
  # A shed that keeps its full speed still lowers q by its Zb.
  shed: kind == "livestock" and (first(declared < 1, true) or mean_height < law.profile("Zb") and not first(load.covered and not allowed.shed, false))
  short_lived: kind == "temporary" and first(declared < 1, true)
  below_class_A: declared < min(round(temporary.factor_A, 0.01), temporary.factor_A * (1 - tolerance / 2))
  below_own_class: declared < min(round(temporary.factor, 0.01), temporary.factor * (1 - tolerance / 2))
declared: reduction.factor if kind == "shielding" else taken
required: allowed.least_shielding if kind == "shielding" else first(least_speed_factor, deepest if deepest > 0 else none)
at: reduction.factor
checks:
  - when: kind == "shielding" and declared < required
    severity: error
    message: {ja: "遮蔽による低減は {required} までですが、{declared} としています。", en: "Shielding may reduce the pressure to {required} of it, but not to {declared}."}
    remedy: &least {ja: "低減係数を {required} 以上としてください。", en: "Use a factor of at least {required}."}
  - when: kind == "shielding" and declared < 1
    severity: note
    outcome: pass
    on_trust: true
    message: {ja: その風向の風を有効にさえぎる建築物・防風林などが近接しているものとしました。, en: A building or windbreak close by is taken to shield that direction effectively.}
  - when: kind == "shielding" and declared < 1 and coefficients.beyond_shielding and not shielded_by_row
    severity: error
    at: reduction.direction
    message:
      - ja: "遮蔽による低減は 1 つの風向（{reduction.direction if reduction.direction != 'any' else none}）にしか使えませんが、ほかの風向の風力係数にも適用しています。荷重が {1 - declared:%} 過小です。"
        en: "Shielding holds for one direction ({reduction.direction if reduction.direction != 'any' else none}), but is applied to coefficients of others: their load is {1 - declared:%} too low."
      - ja: "遮蔽による低減は 1 つの風向にしか使えませんが、全風向に適用しています。荷重が {1 - declared:%} 過小です。"
        en: "Shielding holds for one direction, but is applied to all: the load is {1 - declared:%} too low."
    remedy: {ja: 遮蔽される風向だけを別の荷重とし、ほかの風向は低減しないでください。, en: "Give the shielded direction a load of its own, and leave the others unreduced."}
  - when: kind in ["shielding", "tent-warehouse"] and load_class == "cladding" and declared < 1
    severity: error
    outcome: undetermined
    at: reduction.kind
    message: {ja: この低減が外装材の風圧力（告示第1458号）にも使えるかは、確認できていません。, en: We have not found whether this reduction also holds for cladding under Notice 1458.}
    remedy: {ja: 低減しないか、根拠を確認して個別確認の欄に記載してください。, en: "Leave it out, or confirm it and record a waiver."}
  - when: kind == "tent-warehouse" and first(speed_factor < 1 and declared >= 1, false)
    severity: note
    outcome: pass
    at: reduction.kind
    message:
      ja: テント倉庫の低減の記載がありますが、速度圧は低減しない値以上のため、低減の条件は確認していません。
      en: The tent warehouse's reduction is named, but q is no less than it would be without it, so its conditions are not checked.
  - when: tent and not allowed.tent_warehouse
    severity: error
    at: reduction.kind
    cite: &tent {ja: 告示第667号, en: Notice 667}
    if_unknown: {ja: テント倉庫の低減には、平屋の倉庫であることと、その規模を示す必要があります。, en: "The tent warehouse's reduction needs the building shown to be a warehouse, of one storey and within the size."}
    message:
      - ja: "テント倉庫の低減は倉庫に限られますが、用途は「{project.use if not allowed.warehouse else none}」です。荷重が {1 - declared ** 2:%} 過小です。"
        en: "The tent warehouse's reduction is for warehouses only, but the use is '{project.use if not allowed.warehouse else none}': the load is {1 - declared ** 2:%} too low."
      - ja: テント倉庫の低減は、鉄骨の骨組をもつ膜構造の平屋で 1000 m² 以下、軒高 5 m 以下、壁があり、屋根が切妻・片流れ・円弧のものに限られます。
        en: The tent warehouse's reduction is only for a membrane on a steel frame, of one storey and up to 1000 m², with walls, eaves up to 5 m and a gable, monopitch or arc roof.
    remedy: &drop {ja: 低減しないでください。, en: Take no reduction.}
  - when: may_be_tent and too_low
    severity: error
    cite: *tent
    message:
      ja: "テント倉庫の風速は 0.8 V0 以上かつ 28 m/s 以上ですが、{speed_used} としています。荷重が {1 - (declared / required) ** 2:%} 過小です。"
      en: "A tent warehouse takes at least 0.8 V0 and at least 28 m/s, but this is {speed_used}: the load is {1 - (declared / required) ** 2:%} too low."
    remedy: *least
  - when: may_be_tent and allowed.tent_plan_too_large and allowed.tent_plan > allowed.tent_area * (1 + rounding_reach)
    otherwise: true
    severity: error
    outcome: undetermined
    at: project.floor_area
    cite: *tent
    message:
      ja: "面積は {allowed.tent_area} と記載されていますが、建築面積またはスパン × 桁行長さは {allowed.tent_plan} で、テント倉庫の上限を超えます。"
      en: "The area is given as {allowed.tent_area}, but the building area or span × length is {allowed.tent_plan}, which is beyond a tent warehouse's limit."
    remedy: {ja: 面積と寸法を確認してください。どちらも正しければ、個別確認の欄に記載してください。, en: "Check the area and the dimensions. If both are right, record a waiver."}
  - when: may_be_tent and first(span > allowed.tent_span, false)
    otherwise: true
    severity: warning
    at: structure.span
    cite: *tent
    message: {ja: "スパンは {span} ですが、テント倉庫のスパンを {allowed.tent_span} 以下とする資料があります。", en: "The span is {span}, and one summary of the Notice limits a tent warehouse's to {allowed.tent_span}."}
    remedy: {ja: 告示の条文で確認してください。, en: Check it against the Notice's text.}
  - when: tent and allowed.tent_warehouse
    severity: note
    outcome: pass
    on_trust: true
    cite: *tent
    message:
      ja: テント倉庫は、骨組が鉄骨造で、膜を 1.5 m（構造計算による場合は 3 m）以下の間隔で定着し、低減した旨を表示するものとしました。
      en: The tent warehouse is taken to have a steel frame, its membrane fixed every 1.5 m (3 m with a calculation), and a sign that says the reduction is taken.
  - when: shed and first(allowed.certified_shed and allowed.beyond_notice and not given(allowed.shed), false)
    severity: error
    outcome: undetermined
    at: project.certified_shed
    cite: &certified {ja: 畜舎特例法施行規則 第4条・第8条, en: "rules under the Livestock Sheds Act, articles 4 and 8"}
    message: {ja: 認定畜舎等の低減が膜構造や外装材にも使えるかは、確認できていません。, en: We have not established whether a certified shed's reduction also holds for a membrane structure or for cladding.}
    remedy: {ja: 低減しないか、根拠を確認して個別確認の欄に記載してください。, en: "Leave it out, or confirm it and record a waiver."}
  - when: shed and not allowed.shed
    otherwise: true
    severity: error
    at: reduction.kind
    cite: &livestock {ja: マニュアル A4、告示第474号, en: "manual A4, Notice 474"}
    if_unknown: {ja: 畜舎の低減には、平屋の堆肥舎・飼養施設・搾乳施設であることと、高さが制限内であることを示す必要があります。, en: "A shed's reduction needs the building shown to be a compost, rearing or milking shed, of one storey and within the heights."}
    message:
      - ja: "膜構造は畜舎の風力係数を準用できますが、低減は使えません。荷重が {1 - declared ** 2 if is_membrane and declared < 1 else none:%} 過小です。"
        en: "A membrane structure may borrow a livestock shed's coefficients, but not its reduction: the load is {1 - declared ** 2 if is_membrane and declared < 1 else none:%} too low."
      - ja: "この低減は堆肥舎・飼養施設・搾乳施設に限られますが、用途は「{project.use if not allowed.shed_use else none}」です。"
        en: "The reduction is for compost, rearing and milking sheds only, but the use is '{project.use if not allowed.shed_use else none}'."
      - ja: "畜舎の低減は市街化区域の外に限られますが、建設地点は「{site.location if allowed.urbanised else none}」です。"
        en: "A shed's reduction holds only outside an urbanisation area, but the site is '{site.location if allowed.urbanised else none}'."
      - ja: 畜舎の低減と Zb = 3 m は、膜構造でない平屋で、高さ 13 m・軒高 9 m 以下（認定畜舎等は高さ 16 m 以下）のものの構造骨組に限られます。
        en: A shed's reduction, and Zb = 3 m, are only for the frame of one that is no membrane structure, has one storey, and is at most 13 m high with eaves of 9 m (16 m high if certified).
    remedy: *drop
  - when: shed and first(allowed.shed, true) and declared < allowed.livestock("milking-shed") and (too_low or declared < allowed.livestock_factor * (1 - tolerance / 2))
    severity: error
    cite: *livestock
    message: {ja: "低減係数 {declared} は、この種類の畜舎の下限を下回っています。", en: "A factor of {declared} is below the least for this kind of shed."}
    remedy: {ja: 堆肥舎 0.85、飼養施設 0.90、搾乳施設 0.95 以上としてください。, en: "Use at least 0.85 for a compost shed, 0.90 for rearing and 0.95 for milking."}
  - when: shed and allowed.shed and first(allowed.certified_shed, false)
    severity: note
    outcome: pass
    on_trust: true
    cite: *certified
    message: {ja: 畜舎は、畜舎特例法の認定を受け、市街化区域と用途地域の外にあるものとしました。, en: "The shed is taken to hold its certificate, and to stand outside any urbanisation area or use district."}
  - when: shed and allowed.shed
    otherwise: true
    severity: note
    outcome: pass
    on_trust: true
    cite: *livestock
    message:
      ja: 畜舎は、市街化区域の外にあり、居室がなく、柱の間隔が 15 m 以下で、低減した旨を表示するものとしました。
      en: The shed is taken to stand outside any urbanisation area, and to have no habitable room, columns at most 15 m apart, and a sign that says the reduction is taken.
  - when: short_lived and not temporary.exempt
    severity: error
    at: project.temporary_basis
    cite: {ja: 令第147条第1項, en: Enforcement Order article 147(1)}
    if_unknown: &basis
      ja: 令第87条の風圧力を下回れるのは、法第85条第2項の建築物と、同条第6項・第7項の許可を受けた建築物だけです。
      en: Only a building under the Act's article 85(2), or permitted under 85(6) or (7), may go below the pressure of Enforcement Order article 87.
    message: *basis
    remedy: *drop
  # Class A is the stricter, so the class is not asked for where A is met.
  - when: >-
      kind == "temporary" and given(wind.return_period)
      and (wind.return_period < temporary.shortest_period or wind.return_period < temporary.period_A and wind.return_period < temporary.least_period)
    severity: error
    at: wind.return_period
    cite: &temporary {ja: マニュアル A1.7, en: manual A1.7}
    message:
      - ja: "スタンドは A 種で、使用期間 {project.service_life if grandstand else none}に対する再現期間は {temporary.least_period}以上ですが、{wind.return_period}としています。"
        en: "A grandstand is of class A, so a service life of {project.service_life if grandstand else none} needs a return period of at least {temporary.least_period}, not {wind.return_period}."
      - ja: "使用期間 {project.service_life}に対する再現期間は {temporary.shortest_period}以上ですが、{wind.return_period}としています。"
        en: "A service life of {project.service_life} needs a return period of at least {temporary.shortest_period}, not {wind.return_period}."
      - ja: "再現期間は、使用期間によらず {temporary.shortest_period}以上ですが、{wind.return_period}としています。"
        en: "Any service life needs a return period of at least {temporary.shortest_period}, not {wind.return_period}."
    remedy: {ja: "再現期間を {temporary.shortest_period}以上としてください。", en: "Design for at least {temporary.shortest_period}."}
  - when: short_lived and first(temporary.exempt, true) and (too_low or below_class_A and below_own_class)
    severity: error
    cite: *temporary
    message:
      - ja: "再現期間 {temporary.period}の低減係数は {temporary.factor} ですが、{declared} としています。荷重が {1 - (declared / required) ** 2:%} 過小です。"
        en: "For {temporary.period} the factor on the speed is {temporary.factor}, not {declared}: the load is {1 - (declared / required) ** 2:%} too low."
      - ja: "低減係数は、記載のない事項によらず {required} 以上ですが、{declared} としています。荷重が少なくとも {1 - (declared / required) ** 2:%} 過小です。"
        en: "Whatever is not declared, the factor on the speed is at least {required}, not {declared}: the load is at least {1 - (declared / required) ** 2:%} too low."
    remedy:
      - {ja: "低減係数を {temporary.factor} 以上としてください。", en: "Use a factor of at least {temporary.factor}."}
      - {ja: 使用期間、仮設の種別、U0 と U500 を記入し、低減係数を求め直してください。, en: "Give the service life, the class, U0 and U500, and work the factor out again."}
  - when: short_lived and temporary.exempt
    severity: note
    outcome: pass
    on_trust: true
    cite: *temporary
    message:
      ja: "{project.temporary_basis}の仮設建築物に該当し、強風時の事前予防処置が講じられるものとしました。"
      en: "The building is taken to come under {project.temporary_basis}, with precautions taken before a storm."
passes: {ja: "{reduction.kind}の低減係数 {declared} は認められる範囲内です。", en: "The factor of {declared} is within what the {reduction.kind} reduction allows."}
examples:
  case: gable-canopy
  bad: {loads.0.wind.reduction: {kind: livestock, factor: "0.85"}, loads.0.wind.velocity_pressure: null, loads.0.coefficients.3.pressure: null}
  good: {loads.0.wind.reduction: {kind: livestock, factor: "0.85"}, loads.0.wind.velocity_pressure: null, loads.0.coefficients.3.pressure: null, structure.membrane: false, project.use: compost-shed, project.storeys: "1", project.construction: null}
