# What follows from a submission's fields. Packs may read the structure's and the load's facts; rules may read all.
format: 1

methods: {frame: jp-1454, cladding: jp-1458}
basic_speeds: jp-1454

# The directions that each shape is checked for, and those that its symmetry makes the same as another.
directions:
  flat: &ridged {checked: [across, along], same: {reverse: across}}
  gable: *ridged
  hip: *ridged
  trough: *ridged
  open-ridge: *ridged
  monitor: *ridged
  arc: *ridged
  hypar: *ridged
  monopitch: &one-way {checked: [across, reverse, along]}
  sawtooth: *one-way
  semi-monitor: *one-way
  dome: &round {checked: [across], same: {reverse: across, oblique: across, along: across}}
  cylinder: *round
  horn: &any {checked: [across]}
  lattice: *any
  net: *any
  fence: *any
  sign: *any
  other: *any

# The steps to which people round, coarsest first.
hand_rounding:
  "1": ["0.01", "0.001"]
  m: [0.1 m, 0.01 m, 0.1 ft]
  m/s: [0.1 m/s]
  N/m2: [10 N/m2, 1 N/m2, 1 kgf/m2, 0.1 kgf/m2, 0.1 psf]

# A value on the safe side that is one of these, and near the right one, has simply been rounded up.
round_figures:
  m: [0.5 m]
  N/m2: [50 N/m2, 5 kgf/m2]

geometry: [shape, enclosure, span, length, eave_height, top_height, mean_height, rise, slope, blockage, blocked_at]

structure:
  review_date:
    is: today
    assumes: {ja: "設計年月日の記載がないため、審査日 {} の法令によりました。", en: "The project has no date, so the law in force on {} is used."}
    means: The day of the review, as the stated assumption for a project with no date.
  period_start:
    is: project.date_least
    assumes: {ja: "設計年月日に日の記載がないため、その期間の初日 {} の法令によりました。", en: "The project's date has no day, so the law in force on its first, {}, is used."}
    means: The first day of a project's date that has no day, as a stated assumption.
  date:
    is: project.date if given(project.date) else period_start if given(project.date_least) else review_date
    means: "The day whose law applies: the project's, or else the review's."
  last_date:
    is: first(project.date_most, date)
    means: The last day that the project's date can mean. It is later than `date` only where that has no day.

  run:
    is: span / 2 if shape in ["gable", "hip", "trough", "open-ridge"] else span if shape in ["monopitch", "flat"] else none
    means: The plan length over which a plane roof climbs. A monitor or a sawtooth has no single one.
  own_rise:
    is: >-
      structure.rise if given(structure.rise)
      else 0[m] if shape in ["lattice", "net", "fence", "sign", "cylinder"] or (shape == "flat" and not given(structure.slope))
      else span / 2 * tan(structure.slope) if shape in ["gable", "hip", "trough", "open-ridge"]
      else span * tan(structure.slope) if shape in ["monopitch", "flat"]
      else missing("structure.rise")
    means: The rise as it is declared or follows from the slope, without the heights.
  rise:
    label: {ja: ライズ, en: rise}
    is: >-
      structure.rise if given(structure.rise)
      else structure.top_height - structure.eave_height if given(structure.top_height - structure.eave_height)
      else span / 2 * tan(structure.slope) if shape in ["gable", "hip", "trough", "open-ridge"]
      else span * tan(structure.slope) if shape == "monopitch"
      else 0[m] if first(own_rise == 0[m], false) else own_rise
  slope:
    label: {ja: 屋根勾配, en: slope}
    is: first(structure.slope, 0[deg] if shape == "flat" else atan(rise / run))
  eave_height:
    label: {ja: 軒高, en: eave height}
    is: first(structure.eave_height, structure.top_height - own_rise)
  top_height:
    label: {ja: 最高高さ, en: top height}
    is: structure.top_height if given(structure.top_height) else eave_height + rise
  # A sloping roof's H lies above its eave, and under a known top the range of heights is taken instead.
  declared_height:
    is: none if given(top_height) or first(loads.reference_height <= eave_height, false) else loads.reference_height
    assumes: {ja: "高さの寸法の記載がないため、記載の基準高さ {} を屋根平均高さとしました。", en: "With no heights to check it by, the declared reference height of {} is taken as H."}
    means: The reference height that a load declares, where no dimension gives H.
  own_mean_height:
    is: first((top_height + eave_height) / 2, declared_height)
    means: The mean roof height of the structure itself, whatever it is mounted on.
  # What is fixed to another building meets that building's wind (manual 6.4.5).
  hosted:
    is: mounted != "ground"
    means: Whether it is mounted on another building's wall or roof.
  wall_canopy: mounted == "wall" and enclosure == "free" and has_roof
  mean_height:
    label: {ja: 屋根平均高さ, en: mean roof height}
    is: max(own_mean_height, host_height) if hosted else first((top_height + eave_height) / 2, declared_height)
    cite: {ja: マニュアル 4.1, en: manual 4.1}
    rounded: true
  # With only H, the top lies between H and 2H. The top is asked for only if a limit falls between them.
  least_top:
    is: first(top_height, own_mean_height, eave_height)
    means: The least that the top height can be.
  most_top:
    is: first(top_height, 2 * own_mean_height - first(eave_height, 0[m]), top_height)
    means: The most that the top height can be.
  over_13m:
    is: most_top > 13[m] and top_height > 13[m] or first(least_top > 13[m], false) or hosted and host_height > 13[m]
    means: Whether the top, or the host building, is above 13 m.
  over_31m:
    is: most_top > 31[m] and top_height > 31[m] or first(least_top > 31[m], false) or hosted and host_height > 31[m]
    means: Whether the top, or the host building, is above 31 m.

  # Another field can show a membrane where `membrane` denies it.
  built_of_membrane:
    is: >-
      first(mentions(project.construction, "膜構造 膜屋根 膜材 空気膜 骨組膜 テント membrane tent fabric")
      and not mentions(project.construction, "非膜 膜構造以外 膜構造でない 膜構造ではない non-membrane fabricat"), false)
    means: Whether the project's construction names a membrane.
  shows_membrane:
    is: built_of_membrane or mentions(loads.members, "membrane")
    means: Whether the construction or a load's member names a membrane.
  is_membrane: membrane or shows_membrane

  has_roof: shape not in ["lattice", "net", "fence", "sign", "cylinder"]
  has_walls: has_roof and enclosure != "free" and first(eave_height > 0[m], true)
  has_curtain_wall: has_walls and first(over_13m, false)

  # A range of distances settles these when all of it lies on one side. Otherwise the distance itself is asked for.
  shore_within_200:
    is: site.shore_distance_least <= 200[m] and (site.shore_distance_most <= 200[m] or site.shore_distance <= 200[m])
    means: Whether the shore is within 200 m.
  shore_within_500:
    is: site.shore_distance_least <= 500[m] and (site.shore_distance_most <= 500[m] or site.shore_distance <= 500[m])
    means: Whether the shore is within 500 m.
  coastal:
    is: (shore_within_200 and over_13m) or (shore_within_500 and over_31m)
    cite: {ja: 告示第1454号 第1 2, en: Notice 1454 part 1(2)}
    means: Whether the shore and the height make the site category II.
  terrain_from_2022:
    is: site.designated_terrain if site.designated_terrain in ["I", "II", "IV"] else "II" if coastal else "III"
    means: The site's terrain category by the law from 2022.
  # A designation implies the side of the planning boundary that the old wording tied it to, unless the site says otherwise.
  terrain_to_2021:
    is: >-
      "I" if site.designated_terrain == "I" and not first(site.city_planning_area, false)
      else "IV" if site.designated_terrain == "IV" and first(site.city_planning_area, true)
      else "II" if coastal or (over_13m and not site.city_planning_area)
      else "III"
    means: The site's terrain category by the law up to 2021.
  site_terrain:
    is: terrain_from_2022 if date >= "2022-01-01" else terrain_to_2021
    means: The terrain category that the site's facts give on the project's date.
  # Where the site's facts do not settle it, the category is II or III.
  site_terrain_rank:
    is: 1 if site_terrain == "I" else 2 if site_terrain == "II" else 3 if site_terrain == "III" else 4
    means: The site's terrain category as a number, from 1 to 4.
  terrain_rank:
    is: 1 if terrain == "I" else 2 if terrain == "II" else 3 if terrain == "III" else 4 if terrain == "IV" else 5
    means: "`terrain` as a number, from 1 to 5."
  terrain:
    label: {ja: 地表面粗度区分, en: terrain category}
    is: first(site.terrain, "I" if site_terrain == "I" else "II" if site_terrain == "II" else "III" if site_terrain == "III" else "IV")

  # Inclusive. A shortfall is judged once, on the final pressure; the second is then a share of q.
  tolerance: 0.5[%]
  coefficient_tolerance: "0.005"
  slight_shortfall:
    is: 2[%]
    means: The greatest shortfall by rounding that is only a note.
  suspect_excess:
    is: 50[%]
    means: The excess beyond which a value on the safe side suggests a slip.
  # Our own limit: a frame program gives one kz for each storey, at its middle.
  tallest_storey: 15[m]
  trial_speed: 34[m/s]
  trial_terrain: {is: III, choices: [I, II, III, IV]}
  trial_height: 10[m]

load:
  superseded_edition:
    is: "false"
    means: False, but true while a slip tries the values of a source's earlier edition.
  load_class:
    is: frame if load.member in ["frame", "cable", "membrane"] else cladding
    choices: [frame, cladding]
  part: {is: wall if load.member == "curtain-wall" else roof, choices: [wall, roof]}
  either_part: load.member not in ["roofing", "curtain-wall"]
  # A curved membrane carries pressure and suction by different yarns, so one does not stand for the other.
  may_omit_push: load.member != "membrane-at-anchorage"
  carries_effects: load.member in ["frame", "cable"]
  is_main_frame: load.member == "frame"
  part_height: {is: none, unit: m}
  # The roofs for which `compare` gives load effects.
  on_four_columns: enclosure == "free" and load_class == "frame" and shape in ["flat", "monopitch", "gable", "trough"]
  shielding: {is: reduction.factor, label: {ja: 遮蔽による低減係数, en: shielding factor}}
  shielding_factor:
    is: shielding if reduction.kind == "shielding" else 1
    means: The factor claimed for shielding, and 1 where none is.
  # A method is given `speed_used` in place of this.
  design_speed: {is: wind.speed, label: {ja: 設計に用いる風速, en: speed used}}
  # A special check runs once its block holds anything that it could work from.
  has_statistics:
    is: >-
      given(first(statistics.lift_mean, statistics.lift_max, statistics.lift_min,
      statistics.moment_mean, statistics.moment_max, statistics.moment_min))
    means: Whether the load gives any of a test's statistics.
  has_strip:
    is: >-
      given(strip.form) or given(strip.material) or given(strip.pressure)
      or given(first(strip.span, strip.sag, strip.deflection, strip.joint_width))
      or given(first(strip.stiffness, strip.strength, strip.tension))
    means: Whether it describes a membrane strip.
  has_inflation:
    is: >-
      given(first(inflation.pressure, inflation.modulus, inflation.yield_stress)) or given(inflation.mass) or given(inflation.thickness)
      or given(first(inflation.boundary_ab, inflation.boundary_bc, inflation.boundary_cd, inflation.strain))
    means: Whether it describes an air dome's inflation.
  # In a review, these take in the load's own pressures as well.
  strip_push: {is: "max(strip.pressure, 0[N/m2])", label: {ja: 最大の正圧, en: greatest pressure}, means: The pressure on the membrane strip.}
  strip_suction: {is: "max(-strip.pressure, 0[N/m2])", label: {ja: 最大の負圧, en: greatest suction}, means: The size of the suction on the membrane strip.}
  usual_test_level:
    is: peak if load_class == "cladding" else quasi-static
    choices: [peak, quasi-static]
    assumes:
      ja: 実験の風力係数は、構造骨組用では平均（等価静的）値、外装材用ではピーク値としました。
      en: A test's coefficients are taken as quasi-static for a frame, and as peak values for cladding.
    means: The level that a test's coefficients are assumed to have for the class of load.
  test_level: first(test.level, usual_test_level)
  own_test_height:
    is: eave_height if test.reference_height == "eave" else top_height if test.reference_height == "top" else mean_height
    means: The height of the structure itself that a test's coefficients are referred to.
  test_height: max(own_test_height, host_height) if hosted else own_test_height
  # A gust factor of 1 is a choice of level, and no result of a test.
  has_tested_gust: given(wind.gust_factor_test) and first(wind.gust_factor > 1, false) and first(mentions(wind.method, "jp-1454"), true)

uses: {law: jp-1454, speeds: averaging-times, allowed: jp-reductions, temporary: aij-temporary, mesh: porous-roofs}

review:
  time_ratio:
    is: >-
      method.averaging_ratio if given(method.averaging_ratio)
      else 1 if method.averaging_time == 10[min] else speeds.manual(time=method.averaging_time)
    means: How fast the wind is over the method's averaging time, against its 10-minute mean.
  declared_time_ratio:
    is: >-
      time_ratio if not given(wind.averaging_time) or wind.averaging_time in [method.averaging_time, method.other_averaging_time]
      else first(speeds.manual(time=wind.averaging_time),
      speeds.mackey("suburb", time=wind.averaging_time) / speeds.mackey("suburb", time=10[min]))
    means: How fast the wind is over the declared averaging time, against its 10-minute mean.
  # The same against V0, for a speed that is of another return period too. A shorter one than the method's is taken as V0's.
  method_ratio: time_ratio * method.period_ratio
  shorter_period:
    is: reduction.kind != "temporary" and first(wind.return_period < method.return_period, false)
    means: Whether the declared return period is shorter than the method's, with no temporary reduction.
  declared_ratio:
    is: declared_time_ratio * (1 if shorter_period else method.period_ratio)
    means: The designer's speed over the V0 that it stands for.
  v0_for_rarer_speed:
    is: >-
      first(method.period_ratio > 1 and wind.speed < place.least_speed * method_ratio * (1 - tolerance)
      and (place.least_speed <= wind.speed <= place.greatest_speed
      or place.least_speed * (1 - slight_shortfall) <= wind.speed / time_ratio <= place.greatest_speed * (1 + rounding_reach)), false)
    means: Whether the speed is the site's V0, as it is or converted for its averaging time alone, where a rarer one is needed.

  speed_from_address:
    is: place.greatest_speed * method_ratio if place.least_speed == place.greatest_speed and not method.own_map else none
    assumes: {ja: "風速の記載がないため、建設地点から {} としました。", en: "No speed is declared, so {} is taken from the address."}
    means: The method's speed as it follows from the address.
  speed_factor:
    is: >-
      1 if reduction.kind in ["none", "shielding"]
      else first(reduction.factor, allowed.tent_factor if reduction.kind == "tent-warehouse" else none)
    means: The factor that the designer's reduction puts on the speed.
  speed_used: first(wind.speed, speed_from_address) * speed_factor

  # The least factors that the declared reduction may take; 1 where it may not be taken at all.
  least_speed_factor: >-
    (allowed.tent_factor if allowed.tent_warehouse else 1) if reduction.kind == "tent-warehouse"
    else (allowed.livestock_factor if allowed.shed else 1) if reduction.kind == "livestock"
    else (temporary.factor if temporary.exempt else 1) if reduction.kind == "temporary"
    else 1
  claimed_speed_factor:
    is: >-
      first(least_speed_factor, allowed.tent_factor if reduction.kind == "tent-warehouse"
      else allowed.livestock_factor if reduction.kind == "livestock" else temporary.factor_for_period)
    means: The least factor that the claimed reduction may take, were its conditions to hold.
  deepest_speed_factor:
    is: >-
      first(claimed_speed_factor, allowed.livestock("compost-shed") if reduction.kind == "livestock"
      else temporary.deepest_factor if reduction.kind == "temporary" else 0)
    means: The least factor that the claimed reduction could take, whatever the absent fields turn out to hold.
  site_speed: >-
    first(clamp(wind.speed / declared_ratio, place.least_speed, place.greatest_speed), place.greatest_speed,
    none if method.own_map else max(wind.speed / declared_ratio, law.lowest_V0), place.least_speed)
  reduction_holds:
    is: >-
      allowed.tent_warehouse and may_be_tent if reduction.kind == "tent-warehouse"
      else wind.return_period >= temporary.shortest_period
      and (wind.return_period >= temporary.period_A or wind.return_period >= temporary.least_period) if reduction.kind == "temporary"
      else reduction.kind == "livestock"
    means: Whether the rule `reduction` would find nothing against the claim, so that `design` takes it.
  may_be_tent:
    is: load_class == "frame" and first(allowed.tent_warehouse, allowed.tent_form, false) and not allowed.tent_plan_too_large
    means: Whether the structure is, or could be, a tent warehouse's frame.
  design_reduction: max(first(reduction.factor, 0), least_speed_factor) if reduction_holds else 1
  design_porosity: first(lawful_porosity if mesh.holds and load_class == "frame" and blockage <= mesh.most_blockage else 1, 1)
  open_reduction: allowed.tent_factor if may_be_tent else none
  # `compare` starts from the designer's speed if that is the higher.
  compared_speed: first(max(site_speed, none if method.own_map else wind.speed / declared_ratio), site_speed)
  compared_own_speed: first(site.u0, wind.speed)
  lawful_speed: site_speed * min(1, max(speed_factor, deepest_speed_factor))
  # The declared category stands unless the site's is more exposed.
  lawful_terrain: terrain if terrain_rank <= first(site_terrain_rank, 3) else first(site_terrain, "III")
  statutory_pressure: statute.mean_pressure if first(source.level == "peak", load_class == "cladding") else statute.gust_pressure
  lawful_shielding: first(min(1, max(shielding_factor, allowed.least_shielding)), 1)
  lawful_pressure: statutory_pressure * (max(shielding_factor, allowed.least_shielding) if reduction.kind == "shielding" else 1)

  # Were the typed speed already reduced, it would come from this V0.
  reducing_factor:
    is: first(reduction.factor, claimed_speed_factor)
    means: The factor by which the typed speed may already be reduced.
  least_site_speed:
    is: first(place.least_speed, law.lowest_V0)
    means: The least V0 of the address, or else of the country.
  unreduced_speed: >-
    clamp(round(wind.speed / reducing_factor, 2[m/s]), least_site_speed, first(place.greatest_speed, law.highest_V0))
    if method.statutory and reducing_factor < 1 and wind.speed < first(place.least_speed, law.highest_V0) * (1 - tolerance) else none
  plainly_reduced: >-
    wind.speed < least_site_speed * (1 - tolerance)
    and (abs(wind.speed - unreduced_speed * reducing_factor) <= 0.5[m/s]
    or (reduction.kind == "tent-warehouse" and wind.speed == allowed.tent_least_speed))
  borrows:
    is: first(load.similar_to != shape, false)
    means: Whether the load takes another shape's coefficients.
  may_depart: load.justified and (not borrows or (borrowing.allowed and not source.covers_shape))
  # Reductions are read to two decimals.
  rounded_speed_share:
    is: >-
      first(min(1, max(speed_factor, round(deepest_speed_factor, 0.01)) / deepest_speed_factor) ** 2, 1)
      if reduction.kind == "temporary" else 1
    means: The share of the load that a temporary reduction leaves by being rounded to two decimals.
  rounded_factor_share:
    is: >-
      first(1 / coefficient_correction if (coefficient_correction - 1) * coefficient_factor <= coefficient_tolerance else 1, 1)
    means: The share of the load that the factors on its coefficients leave by being rounded.
  rounded_factors: rounded_speed_share * min(1, rounded_factor_share)
  right_pressure: method.pressure_at_test_height if at_test_height else method.pressure

  # Enforcement Order article 87 before June 2000: 60√h kgf/m² up to 16 m, and 120 ⁴√h above.
  repealed_at_height:
    is: >-
      (60 * sqrt(repealed_height) if repealed_height <= 16 else 120 * repealed_height ** 0.25) * 1[kgf/m2]
    means: q by Enforcement Order article 87 before June 2000, at the reference height.
  repealed_height:
    is: first(wind.reference_height, mean_height) / 1[m]
    means: The reference height, as a number of metres.
  repealed_top:
    is: top_height / 1[m]
    means: The top height, as a number of metres.
  repealed_at_top:
    is: (60 * sqrt(repealed_top) if repealed_top <= 16 else 120 * repealed_top ** 0.25) * 1[kgf/m2]
    means: q by the repealed formula, at the top height.
  by_repealed_formula:
    is: >-
      first(abs(wind.velocity_pressure / repealed_at_height - 1) <= tolerance, false)
      or first(abs(wind.velocity_pressure / repealed_at_top - 1) <= tolerance, false)
    means: Whether the designer's q is that of the repealed formula, at either height.

  low_pressure:
    is: first(own.pressure < lawful_pressure * (1 - tolerance), true)
    means: Whether the designer's q is under the law's. Otherwise no step towards it is to blame for a shortfall.

  lawful_method:
    is: method.statutory and method.for_class == source.load_class
    means: Whether the method is the law's own for the class of load that was used.
  # The designer has written the full q, and shields the pressures of the one direction row by row.
  shielded_by_row: >-
    first(reduction.kind == "shielding" and shielding < 1 and lawful_method
    and wind.velocity_pressure * shielding >= method.pressure * (1 - tolerance), false)

  tested:
    is: given(load.source) and (not source.shipped or (source.tier >= 3 and given(test.flow)))
    means: Whether the coefficients come from a test, the project's or a paper's.
  other_test_height:
    is: first(tested and test.flow == "boundary-layer" and test.reference_height != "mean", false)
    means: Whether the load's test is referred to another height than H.
  uncorrected_test: other_test_height and first(test.correction == 1, true)
  at_test_height:
    is: >-
      other_test_height
      and first(abs(wind.reference_height - test_height) <= max(tolerance * test_height, 0.05[m]), own.at_test_height)
    means: Whether the designer takes q at the test's height.
  # q is the same at both heights below Zb, and one that is taken higher still is on the safe side.
  reaches_test_height:
    is: >-
      first(other_test_height and lawful_method and test_height > mean_height and first(test.correction, 1) >= 1
      and own.pressure >= method.pressure_at_test_height * (1 - tolerance / 10), false)
    means: Whether the designer's q is at least the one at a test's greater height.
  pressure_height:
    is: test_height if at_test_height else mean_height
    means: The height at which q should be taken.
  # The manual prints this factor upside down: a coefficient referred to a greater height must grow, not shrink.
  height_correction:
    is: >-
      1 if test_height == pressure_height or first(test.flow != "boundary-layer", false)
      else (test_height / pressure_height) ** (2 * test.alpha)
    means: The factor that takes a test's coefficients to that height.

  # A source's coefficients are required times what the designer applied to them; other rules judge those factors.
  coefficient_factor: first(load.porosity_factor, 1) * (first(test.correction, 1) if tested else 1)
  # And this puts those factors right, for the ratio of declared to required pressure.
  coefficient_correction: porosity_correction * test_correction
  porosity_correction:
    is: max(1, first(mesh.R, 1) / load.porosity_factor) if given(load.porosity_factor) else 1
    means: The factor that puts a mesh's claimed reduction right.
  lawful_porosity: first(load.porosity_factor * porosity_correction, 1)
  test_correction:
    is: >-
      first((statute.pressure_at_test_height / statutory_pressure if at_test_height or reaches_test_height else height_correction)
      / first(test.correction, 1), 1) if tested else 1
    means: The factor that puts a test's height correction right.

  rounding_reach: 5[%]
  # Where a table is steep, f/D to two decimals moves a coefficient this far, however small it is.
  coefficient_rounding_reach: "0.08"
  rounding_match: 0.15[%]

coverage:
  # Only then may a finding call the load too high: a reduction that is not allowed is called too low whatever the load.
  nothing_too_low:
    is: first(load.covered, false) and reduction.kind == "none" and not given(load.porosity_factor)
    means: "Whether a finding may call the load too high: it is covered, and claims no reduction."
  stands_without_test:
    is: >-
      first(load.source in ["paper", "cfd"] and not has_statistics and load.checked and load.covered and not load.by_judgement, false)
    means: Whether a paper's or CFD's numbers cover the recommended source's, and so are not relied on.
  relies_on_test:
    is: tested and not stands_without_test
    means: Whether the verdict rests on a test's numbers.
  # Rows that are left out say nothing of the speed that the others were worked out for.
  row_ratio:
    is: first(max(load.ratio, coefficients.ratio), coefficients.ratio, load.ratio)
    means: Declared over required, of the rows that are given.
  # Pressure goes with the square of speed. This is V0 = √(W / (0.6 Cf)) / Er for cladding, and takes in Gf for a frame.
  equivalent_speed:
    is: statute.speed * sqrt(row_ratio) if coefficients.count > 0 else none
    label: {ja: 相当する基準風速, en: equivalent basic wind speed}
    cite: {ja: 日本建築総合試験所「外装材に作用する風圧力と風速の関係」式(11)・(12), en: "GBRC's note on cladding pressure and wind speed, eqs. 11 and 12"}

# An absent or open input takes its whole range: the load is judged for each of `values`, in place of the facts in `sets`.
ranges:
  host:
    sets: structure.host_height
    open: hosted and not given(host_height)
    values: ["0[m]", "60[m]"]
    asks: structure.host_height
  eave:
    sets: structure.eave_height
    open: given(top_height) and not given(mean_height)
    values: ["0[m]", top_height / 2, top_height]
    asks: structure.eave_height
  top:
    sets: structure.top_height
    open: given(eave_height) and not given(mean_height)
    values: [eave_height, "max(eave_height, 60[m])"]
    asks: structure.top_height
  terrain:
    sets: site_terrain
    open: not given(site_terrain) and first(terrain_rank > 2, true)
    values: [II, III]
    asks: site.shore_distance
    of_site: true
  # With no address a declared speed is taken as the site's, and basic-speed asks for the address.
  speed:
    sets: [place.least_speed, place.greatest_speed]
    open: first(place.least_speed < place.greatest_speed, not given(site_speed))
    values: ["first(place.least_speed, law.lowest_V0)", "first(place.greatest_speed, law.highest_V0)"]
    asks: site.location
    of_site: true
    at_worst: site_speed == place.greatest_speed
  slope:
    sets: structure.slope
    open: not given(slope) and shape in ["gable", "trough", "monopitch", "sawtooth"]
    values: ["0[deg]", "10[deg]", "20[deg]", "30[deg]", "45[deg]", "89[deg]"]
    asks: structure.slope
    on_demand: true
  blockage:
    sets: structure.blockage
    open: enclosure == "free" and not given(blockage)
    values: ["0[%]", "50[%]", "51[%]", "75[%]", "100[%]"]
    asks: structure.blockage
    on_demand: true
  part-height:
    sets: part_height
    open: load_class == "cladding" and coefficients.lack_height
    values: ["0[m]", mean_height]
    asks: coefficient.height
    at_worst: "true"
