format: 1
id: jp-reductions
name: {ja: 法令による低減, en: Statutory reductions}
title:
  ja: 建築基準法施行令第87条、平成14年国土交通省告示第667号（テント倉庫）、同第474号（特定畜舎等）、畜舎特例法施行規則
  en: Enforcement Order article 87; MLIT Notices 667 (tent warehouses) and 474 (livestock sheds) of 2002; the rules under the Livestock Sheds Act
confidence: single-source
about:
  ja: 告示第667号と第474号の数値は、製造者などによる要約に基づきます。
  en: The figures of Notices 667 and 474 come from makers' and others' summaries.

tables:
  livestock:
    label: {ja: 特定畜舎等の風速の低減係数, en: Factor on the speed for livestock sheds}
    cite: {ja: 告示第474号, en: Notice 474}
    rows: {by: use}
    values: {compost-shed: 0.85, rearing-shed: 0.90, milking-shed: 0.95}

formulas:
  least_shielding:
    is: "0.5"
    cite: {ja: 令第87条, en: Enforcement Order article 87}
    confidence: cross-checked
    shown: false
  # The use is free text. One that is neither plainly right nor plainly wrong is left unknown.
  other_use:
    is: >-
      mentions(project.use, "体育 運動 スポーツ 練習場 競技 学校 校舎 保育 幼稚 事務 店舗 物販 飲食 工場 作業 住宅 集会 展示 観覧 劇場 病院 ホテル 車庫 駐車 休憩
      gym sport school office shop restaurant factory workshop dwelling hall exhibit hospital hotel garage parking")
    label: {ja: 人が使う用途, en: a use for people}
    cite: &tent {ja: 告示第667号, en: Notice 667}
  storage: {is: 'mentions(project.use, "倉庫 物置 保管庫 warehouse storage storehouse")', cite: *tent, shown: false}
  qualified_use:
    is: >-
      mentions(project.use, "以外 でない ではない 非倉庫 旧 元倉庫 跡 転用 用途変更 兼 併用 former convert non- other")
      or mentions(project.use, "居室 宿直 habitable") and not mentions(project.use, "なし 無 ない no without")
    label: {ja: 用途に否定・転用・併用の記載, en: "a use that is denied, past or shared"}
    cite: *tent
  warehouse:
    is: not other_use if storage != other_use and (other_use or not qualified_use) else missing("project.use")
    label: {ja: 用途が倉庫, en: used as a warehouse}
    cite: *tent
  tent_area:
    is: first(project.floor_area, project.building_area, span * length)
    cite: *tent
    shown: false
  tent_plan:
    is: first(max(span * length, project.building_area), span * length, project.building_area)
    cite: *tent
    shown: false
  tent_plan_too_large:
    is: first(tent_plan > 1000[m2], false)
    cite: *tent
    shown: false
  tent_form:
    is: membrane and enclosure == "closed" and shape in ["gable", "monopitch", "arc"] and eave_height <= 5[m] and tent_area <= 1000[m2]
    label: {ja: テント倉庫の形状・規模, en: form and size of a tent warehouse}
    cite: *tent
  other_frame:
    is: >-
      first(mentions(project.construction, "木造 コンクリート RC造 アルミ 空気膜 サスペンション timber wood concrete alumin air-supported")
      and not mentions(project.construction, "鉄骨 鋼 S造 steel"), false)
    cite: *tent
    shown: false
  tent_warehouse:
    is: tent_form and project.storeys == 1 and warehouse and not other_frame
    label: {ja: テント倉庫の要件, en: qualifies as a tent warehouse}
    cite: *tent
  tent_span: {is: "30[m]", cite: *tent, shown: false}
  tent_least_speed: {is: "28[m/s]", cite: *tent, shown: false}
  tent_factor:
    is: max(0.8, tent_least_speed / first(place.greatest_speed if place.least_speed == place.greatest_speed else none, wind.speed))
    label: {ja: テント倉庫の低減係数の下限, en: least factor for a tent warehouse}
    cite: *tent

  milking: {is: 'mentions(project.use, "搾乳 パーラー milking")', cite: &shed {ja: 告示第474号, en: Notice 474}, shown: false}
  rearing: {is: 'mentions(project.use, "飼養 飼育 牛舎 豚舎 鶏舎 rearing cowshed cattle piggery poultry")', cite: *shed, shown: false}
  compost: {is: 'mentions(project.use, "堆肥 たい肥 compost")', cite: *shed, shown: false}
  for_livestock: {is: 'milking or rearing or compost or mentions(project.use, "畜舎 livestock")', cite: *shed, shown: false}
  shed_use:
    is: for_livestock if for_livestock != (other_use or storage) and not (for_livestock and qualified_use) else missing("project.use")
    label: {ja: 用途が畜舎・堆肥舎, en: used as a livestock or compost shed}
    cite: *shed
  livestock_factor:
    is: >-
      livestock("milking-shed") if milking else livestock("rearing-shed") if rearing
      else livestock("compost-shed") if compost else missing("project.use")
    cite: *shed
    shown: false
  notice_shed:
    is: not over_13m and eave_height <= 9[m]
    label: {ja: 告示第474号の高さ, en: within the heights of Notice 474}
    cite: *shed
  certified_shed:
    is: last_date >= "2022-04-01" and least_top <= 16[m] and most_top <= 16[m] and project.certified_shed
    label: {ja: 認定畜舎等の要件, en: qualifies as a certified shed}
    cite: &certified {ja: 畜舎特例法施行規則 第4条・第8条, en: "rules under the Livestock Sheds Act, articles 4 and 8"}
  # Notice 474 lists no membrane and checks no cladding. Whether a certified shed may reduce them is not established.
  beyond_notice: {is: is_membrane or load_class == "cladding", cite: *shed, shown: false}
  urbanised:
    is: first(mentions(site.location, "市街化区域") and not mentions(site.location, "区域外 区域の外 以外"), false)
    label: {ja: 建設地点が市街化区域, en: said to be in an urbanisation area}
    cite: *shed
  shed:
    is: >-
      shed_use and not urbanised and project.storeys == 1 and (notice_shed or certified_shed)
      and (not beyond_notice or given(project.certified_shed) and certified_shed and none)
    label: {ja: 畜舎の低減の要件, en: qualifies for a shed's reduction}
    cite: *shed
  shed_floor: {is: "3[m]", cite: *shed, shown: false}
  has_shed_floor: {is: 'reduction.kind == "livestock" and first(shed, true)', cite: *shed, shown: false}

examples:
  - name: {ja: 下限の 28 m/s が効く倉庫, en: A warehouse held to 28 m/s}
    cite: *tent
    given:
      project: {use: テント倉庫, storeys: 1}
      structure: {shape: gable, enclosure: closed, span: 20 m, length: 50 m, eave_height: 5 m}
      wind: {speed: 32 m/s}
    values: {tent_warehouse: "true", tent_factor: 0.875}
  - name: {ja: 1000 m² を超える倉庫, en: A warehouse over 1000 m²}
    cite: *tent
    given:
      structure: {shape: gable, enclosure: closed, span: 20 m, length: 51 m, eave_height: 5 m}
      wind: {speed: 38 m/s}
    values: {tent_warehouse: "false", tent_factor: 0.8}
  - name: {ja: 上限の高さの牛舎, en: A cowshed at the limits}
    cite: *shed
    given:
      project: {use: 牛舎, storeys: 1}
      structure: {shape: gable, enclosure: closed, eave_height: 9 m, top_height: 13 m, membrane: false}
    values: {shed: "true", livestock_factor: 0.90}
  - name: {ja: 16 m を超える認定畜舎, en: A certified shed over 16 m}
    cite: *certified
    given:
      project: {use: compost-shed, storeys: 1, certified_shed: true, date: 2023-04-01}
      structure: {shape: gable, enclosure: closed, eave_height: 9 m, top_height: 16.1 m, membrane: false}
    values: {shed: "false", livestock_factor: 0.85}
