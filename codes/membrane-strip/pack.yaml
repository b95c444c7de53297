format: 1
id: membrane-strip
name: {ja: 一方向膜の略算, en: One-way membrane strip}
title: {ja: マニュアル 付録 A1.3 (2) 膜面の簡単な計算, en: "The manual's appendix A1.3 (2), simple calculations for a membrane"}
confidence: cross-checked
about:
  ja: 等高支持・等分布荷重の場合だけを扱います。
  en: Only level supports under a uniform pressure are covered.
uses: {notice: jp-666}

formulas:
  l: {is: strip.span, label: {ja: 支点間距離, en: span}, cite: &strip {ja: マニュアル A1.3, en: manual A1.3}}
  Et:
    is: strip.stiffness
    label: {ja: 引張剛性, en: tensile stiffness}
    cite: *strip
    assumes:
      ja: 膜は、同じ高さの動かない支点の間で一方向にだけ荷重を負担し、初期張力はないものとしました。
      en: The membrane is taken to span one way between level, fixed supports, with no prestress.
  f0: {is: 'first(strip.sag, 0[m]) if strip.form == "flat" else strip.sag', label: {ja: 初期のサグ・ライズ, en: unloaded sag or rise}, cite: *strip}
  arc: {is: strip.form == "arc", cite: *strip, shown: false}
  # A parabola stands for the true curve to a sag of 0.2 l, and equation 21 ends at the semicircle.
  most: {is: 0.5 if arc else 0.2, cite: *strip, shown: false}
  Pi: {is: "first(strip.inflation, inflation.pressure, 0[N/m2])", label: {ja: 空気膜の内圧, en: inflation pressure}, cite: *strip}

  W:
    is: max(strip_suction + Pi, strip_push - Pi)
    label: {ja: 膜面の荷重, en: pressure on the strip}
    cite: *strip
  f:
    is: >-
      arc_rise(pressure=W, span=l, sag=f0, stiffness=Et) if arc
      else parabola_sag(pressure=W, span=l, sag=f0, stiffness=Et)
    label: {ja: 変形後のサグ・ライズ, en: loaded sag or rise}
    cite: &solved {ja: マニュアル A1.3 式(1)・(8)、式(20)・(21), en: "manual A1.3 eqs. 1 and 8, or 20 and 21"}
  V: {is: W * l / 2, unit: kN/m, label: {ja: 鉛直反力, en: vertical reaction}, cite: {ja: マニュアル A1.3 式(14), en: manual A1.3 eq. 14}}
  H: {is: W * l**2 / (8 * f), unit: kN/m, label: {ja: 水平反力, en: horizontal reaction}, cite: {ja: マニュアル A1.3 式(15), en: manual A1.3 eq. 15}}
  R: {is: (l**2 + 4 * f**2) / (8 * f), label: {ja: 曲率半径, en: radius}, cite: &radius {ja: マニュアル A1.3 式(19)・(21), en: manual A1.3 eqs. 19 and 21}}
  T:
    is: W * R if arc else sqrt(H**2 + V**2)
    unit: kN/m
    label: {ja: 膜張力, en: tension}
    cite: {ja: マニュアル A1.3 式(16)・(17), en: "manual A1.3 eqs. 16, 17"}

  # Deflection, under the share of the wind that the Notice sets. An arc bulges outward, and a sag hangs inward.
  c: {is: notice.wind_share, label: {ja: 変形の検討で風圧力に乗じる値, en: share of the wind for deflection}, cite: {ja: 告示第666号, en: Notice 666}}
  W_out: {is: c * strip_suction + Pi, label: {ja: 外向きの荷重, en: outward pressure}, cite: *strip}
  W_in: {is: "max(c * strip_push - Pi, 0[N/m2])", label: {ja: 内向きの荷重, en: inward pressure}, cite: *strip}
  f_out:
    is: >-
      arc_rise(pressure=W_out, span=l, sag=f0, stiffness=Et) if arc
      else parabola_sag(pressure=W_out, span=l, sag=f0, stiffness=Et)
    label: {ja: 外向きの荷重によるライズ, en: rise under the outward pressure}
    cite: *solved
  f_in:
    is: >-
      arc_rise(pressure=W_in, span=l, sag=f0, stiffness=Et) if arc
      else parabola_sag(pressure=W_in, span=l, sag=f0, stiffness=Et)
    label: {ja: 内向きの荷重によるサグ, en: sag under the inward pressure}
    cite: *solved
  reverses: {is: "f0 > 0[m] and (W_in if arc else W_out) > 0[N/m2]", cite: *strip, shown: false}
  delta_1: {is: f_out - f0 if arc else f_in - f0, unit: mm, label: {ja: 初期形状の向きの変形量, en: deflection with the curve}, cite: *strip}
  delta_2:
    is: f_in + f0 if arc else f_out + f0
    unit: mm
    label: {ja: 初期形状と逆向きの変形量, en: deflection against the curve}
    cite: *strip
  delta_reversed:
    is: max(delta_1, delta_2)
    unit: mm
    cite: *strip
    assumes:
      ja: 初期形状と逆向きの荷重を受ける膜は、反対側へ反転して釣り合うものとしました。
      en: A strip loaded against its curve is taken to snap through to the other side.
    shown: false
  delta:
    is: max(delta_1, delta_2) if f0 == 0[m] else delta_reversed if reverses else delta_1
    unit: mm
    label: {ja: 変形量, en: deflection}
    cite: *strip

misprints:
  - cite: *radius
    printed: L² + h²
    right: L² + 4h²

examples:
  # δ = (3 × 1000 × 3⁴ / (64 × 600000))^(1/3), H = 1000 × 3² / (8 δ); half the pressure gives δ / 2^(1/3).
  - name: {ja: 平面の膜, en: A flat strip}
    cite: {ja: 式(13)～(16) の手計算, en: by hand from eqs. 13 to 16}
    given: {structure: &roof {shape: gable, enclosure: free}, strip: {form: flat, span: 3 m, stiffness: 600 kN/m, pressure: -1000 N/m2}}
    values: {f: 0.185 m, H: 6.08 kN/m, T: 6.26 kN/m, delta: 146.8 mm}
  # From θ0 = 2 atan(0.2) to θ = 2 atan(0.24), equation 20 gives p = 940.0 N/m².
  - name: {ja: 円弧の膜, en: An arc}
    cite: {ja: 式(17)～(21) の手計算, en: by hand from eqs. 17 to 21}
    given: {structure: *roof, strip: {form: arc, span: 10 m, sag: 1 m, stiffness: 923.4 kN/m, pressure: -940 N/m2}}
    values: {f: 1.200 m, R: 11.02 m, T: 10.36 kN/m, delta: 200 mm}
  - name: {ja: サグ比が 0.2 を超える膜, en: A sag beyond 0.2 of the span}
    cite: *strip
    given: {structure: *roof, strip: {form: sagged, span: 3 m, sag: 0.59 m, stiffness: 100 kN/m, pressure: 1000 N/m2}}
    values: {f: unknown, T: unknown}
