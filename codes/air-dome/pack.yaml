format: 1
id: air-dome
name: {ja: 空気膜ドームの必要内圧, en: Inflation of an air dome}
title:
  ja: 丸田・河端・揖斐「球形屋根を有する円筒形空気膜構造の必要内圧制御に関する研究 その1 簡易算定式の誘導」
  en: Maruta, Kawabata and Ibi, Research on the Required Internal Pressure Control of Cylinder-shaped Pneumatic Structures with Spherical Roofs, Part 1
confidence: unconfirmed
about:
  ja: 印刷された式のままでは計算できないため、誤植を改めて用います。領域の境界と論文の計算結果は図にあり、確認していません。境界の取り方で結果は 6 割ほど変わります。
  en: The equations cannot be computed as printed, and are repaired. The zone boundaries and the paper's results are in figures that were not seen. Other plausible boundaries move the results by up to 60%.
uses: {aij: aij-2015}

tables:
  wall:
    label: {ja: 円筒部の外圧係数, en: Cpe of the wall}
    cite: &table5 {ja: 丸田ほか Table 5, en: Maruta et al. table 5}
    confidence: single-source
    rows: {by: part_of_wall}
    columns: {by: f_D, unit: "1", between: linear, below: hold, values: [0.2, 0.5]}
    note: {ja: 印刷のままの値です。f/D 0.2 の列は 17% ほど小さいと考えられます。, en: As printed. The first column is probably about 17% low.}
    values:
      a: [0.5, 0.43]
      b: [-0.19, -0.53]
      c: [-0.43, -0.90]
      d: [-0.12, -0.45]
  stable:
    label: {ja: 本郷・藤野、最上による安定な内圧（頂部速度圧との比）, en: "Stable pressure over q at the top, by Hongo, Fujino and Mogami"}
    cite: &earlier {ja: 丸田ほか 2 章, en: Maruta et al. section 2}
    confidence: single-source
    rows: {by: f_D, unit: "1", between: linear}
    values: {0.25: 0.5, 0.5: 1.0, 0.75: 1.5}
  needed:
    label: {ja: Newman らによる必要内圧と最大張力（頂部速度圧との比）, en: "Pressure and tension over q at the top, by Newman et al."}
    cite: *earlier
    confidence: single-source
    rows: {by: f_D, unit: "1", between: linear}
    columns: {by: quantity, values: [pressure, tension]}
    values:
      0.25: [0.44, 0.34]
      0.37: [0.55, 0.33]
      0.5: [0.65, 0.42]

formulas:
  f_D: {is: rise / span, label: {ja: ライズ比, en: rise over diameter}, cite: &geometry {ja: 丸田ほか 3.1, en: Maruta et al. 3.1}}
  in_range: {is: 0 < f_D <= 0.5 and eave_height / span <= 1, cite: *table5, shown: false}
  r: {is: span / 2, label: {ja: 半径, en: radius}, cite: *geometry}
  f: {is: rise if in_range else none, cite: *geometry, shown: false}
  h: {is: eave_height if in_range else none, cite: *geometry, shown: false}
  rho: {is: (r**2 + f**2) / (2 * f), label: {ja: 屋根の曲率半径, en: radius of the roof}, cite: {ja: 丸田ほか 式(7), en: Maruta et al. eq. 7}}
  Af: {is: pi * r**2, label: {ja: 床面積, en: floor area}, cite: *geometry}
  A: {is: 2 * pi * (rho * f + r * h), label: {ja: 膜の全表面積, en: area of the membrane}, cite: *geometry}

  P0w: {is: "inflation.mass * 9.8[m/s2] / Af", label: {ja: 自重を支える内圧, en: pressure to carry the weight}, cite: {ja: 丸田ほか 式(5), en: Maruta et al. eq. 5}}
  e:
    is: first(inflation.strain, inflation.yield_stress / (109 * inflation.modulus))
    label: {ja: 微小膨張時のひずみ, en: strain when just taut}
    cite: {ja: 丸田ほか 式(9), en: Maruta et al. eq. 9}
  P0e:
    is: 2 * inflation.thickness * (1 + inflation.poisson * e) / (rho * (1 + e)) * inflation.modulus * e
    label: {ja: 微小膨張に必要な内圧, en: pressure to pull it taut}
    cite: {ja: 丸田ほか 式(6), en: Maruta et al. eq. 6}
  P0i: {is: P0w + P0e, label: {ja: 初期内圧, en: initial pressure}, cite: {ja: 丸田ほか 式(4), en: Maruta et al. eq. 4}}

  # Forces and moments are per unit of qH. The routines read the boundaries ab, bc and cd by name.
  ab: {is: inflation.boundary_ab, cite: &zones {ja: 丸田ほか Fig.9, en: Maruta et al. figure 9}, shown: false}
  bc: {is: inflation.boundary_bc, cite: *zones, shown: false}
  cd: {is: inflation.boundary_cd, cite: *zones, shown: false}
  Ra: {is: 'aij.dome_edge("max", h_D=h / span)', label: {ja: Ra 部の外圧係数（正）, en: "Cpe of Ra, positive"}, cite: &roof {ja: 荷重指針 表A6.9(3), en: AIJ Recommendations table A6.9(3)}}
  # A hemisphere needs no negative case.
  Ra_n: {is: 'Ra if f_D == 0.5 else aij.dome_edge("min", h_D=h / span)', label: {ja: Ra 部の外圧係数（負）, en: "Cpe of Ra, negative"}, cite: *roof}
  Rb: {is: 'aij.dome("Rb", h_D=h / span)', label: {ja: Rb 部の外圧係数, en: Cpe of Rb}, cite: *roof}
  Rc: {is: 'aij.dome("Rc", h_D=h / span)', label: {ja: Rc 部の外圧係数, en: Cpe of Rc}, cite: *roof}
  Rd: {is: 'aij.dome("Rd", h_D=h / span)', label: {ja: Rd 部の外圧係数, en: Cpe of Rd}, cite: *roof}
  Ca: {is: wall("a"), cite: *table5, shown: false}
  Cb: {is: wall("b"), cite: *table5, shown: false}
  Cc: {is: wall("c"), cite: *table5, shown: false}
  Cd: {is: wall("d"), cite: *table5, shown: false}
  F_DC:
    is: dome_wall_drag(radius=r, height=h, a=Ca, b=Cb, c=Cc, d=Cd)
    label: {ja: 円筒部の抗力／qH, en: drag on the wall over qH}
    cite: {ja: 丸田ほか 式(22), en: Maruta et al. eq. 22}
  F_LC:
    is: dome_wall_inward(radius=r, height=h, a=Ca, b=Cb, c=Cc, d=Cd)
    label: {ja: 円筒部の風直角方向の力／qH, en: side force on the wall over qH}
    cite: {ja: 丸田ほか 式(23), en: Maruta et al. eq. 23}
  F_DR:
    is: dome_roof_drag(radius=r, rise=f, a=Ra, b=Rb, c=Rc, d=Rd)
    label: {ja: 屋根の抗力／qH, en: drag on the roof over qH}
    cite: &drag {ja: 丸田ほか 式(20), en: Maruta et al. eq. 20}
  F_LR:
    is: dome_roof_downward(radius=r, rise=f, a=Ra, b=Rb, c=Rc, d=Rd)
    label: {ja: 屋根の鉛直力／qH（下向きが正）, en: downward force on the roof over qH}
    cite: &lift {ja: 丸田ほか 式(21), en: Maruta et al. eq. 21}
  # Every force on the roof passes through the sphere's centre, which is all that equation 24's two sums leave.
  Z0: {is: h + f - rho, label: {ja: 球の中心の高さ, en: height of the sphere's centre}, cite: {ja: 丸田ほか 式(25), en: Maruta et al. eq. 25}}
  M: {is: Z0 * F_DR + h / 2 * F_DC, label: {ja: 転倒モーメント／qH, en: overturning moment over qH}, cite: &moment {ja: 丸田ほか 式(24), en: Maruta et al. eq. 24}}
  k0:
    is: -F_LR / Af + (F_DR + F_DC - 2 * F_LC) / A
    label: {ja: 原形回復の内圧 P0／qH, en: "P0 / qH, to recover the shape"}
    cite: &recovery {ja: 丸田ほか 式(10)～(12), en: Maruta et al. eqs. 10 to 12}
  kb: {is: 2 * M / (pi * r**3), label: {ja: しわを防ぐ内圧 P0b／qH, en: "P0b / qH, against wrinkling"}, cite: &wrinkling {ja: 丸田ほか 式(17), en: Maruta et al. eq. 17}}
  alpha: {is: (-F_LR / 2 + M / r) / Af, label: {ja: 外力影響係数, en: wind's share of the tension}, cite: &tension {ja: 丸田ほか 式(19), en: Maruta et al. eq. 19}}

  # The same with Ra's negative value.
  F_DR_n: {is: "dome_roof_drag(radius=r, rise=f, a=Ra_n, b=Rb, c=Rc, d=Rd)", label: {ja: 屋根の抗力／qH（Ra 負）, en: "drag on the roof over qH, Ra negative"}, cite: *drag}
  F_LR_n: {is: "dome_roof_downward(radius=r, rise=f, a=Ra_n, b=Rb, c=Rc, d=Rd)", label: {ja: 屋根の鉛直力／qH（Ra 負）, en: "downward force on the roof over qH, Ra negative"}, cite: *lift}
  M_n: {is: Z0 * F_DR_n + h / 2 * F_DC, label: {ja: 転倒モーメント／qH（Ra 負）, en: "overturning moment over qH, Ra negative"}, cite: *moment}
  k0_n: {is: -F_LR_n / Af + (F_DR_n + F_DC - 2 * F_LC) / A, label: {ja: P0／qH（Ra 負）, en: "P0 / qH, Ra negative"}, cite: *recovery}
  kb_n: {is: 2 * M_n / (pi * r**3), label: {ja: P0b／qH（Ra 負）, en: "P0b / qH, Ra negative"}, cite: *wrinkling}
  alpha_n: {is: (-F_LR_n / 2 + M_n / r) / Af, label: {ja: 外力影響係数（Ra 負）, en: "wind's share of the tension, Ra negative"}, cite: *tension}
  # A negative result means that nothing is needed.
  k0_max: {is: "max(k0, k0_n, 0)", label: {ja: P0／qH の最大, en: greatest P0 / qH}, cite: *recovery}
  kb_max: {is: "max(kb, kb_n, 0)", label: {ja: P0b／qH の最大, en: greatest P0b / qH}, cite: *wrinkling}
  alpha_max: {is: "max(alpha, alpha_n)", label: {ja: 外力影響係数の最大, en: greatest α}, cite: *tension}

  k_H: {is: stable(), label: {ja: 本郷・藤野、最上の内圧／頂部速度圧, en: "pressure over q at the top, by Hongo, Fujino and Mogami"}, cite: *earlier}
  k_N: {is: needed("pressure"), label: {ja: Newman らの内圧／頂部速度圧, en: "pressure over q at the top, by Newman et al."}, cite: *earlier}
  alpha_N: {is: needed("tension"), label: {ja: Newman らの最大張力／(r q), en: "greatest tension over r q, by Newman et al."}, cite: *earlier}

misprints:
  - {cite: {ja: 式(14)・(17), en: "eqs. 14, 17"}, printed: "P0b ρ / 2; 2M / (πr²)", right: "P0b r / 2; 2M / (πr³)"}
  - cite: {ja: 式(24), en: eq. 24}
    printed: {ja: 第 2 項の符号が正、Fc に係数なし, en: "The second sum is added, and Fc has no factor"}
    right: {ja: 第 2 項は負、2Fc, en: "It is subtracted, and 2Fc"}
  - {cite: {ja: 式(26), en: eq. 26}, printed: cos θ, right: sin θ}
  - {cite: {ja: 式(27), en: eq. 27}, printed: Δβ r h / π, right: Δβ r h}
  - {cite: {ja: 式(29), en: eq. 29}, printed: acos((ρ − x) / ρ), right: acos((r − x) / ρ)}
  - {cite: {ja: 式(11)・(18)・(19), en: "eqs. 11, 18, 19"}, printed: F_LR, right: −F_LR}
  - cite: {ja: 式(12), en: eq. 12}
    printed: F_DR + F_DC + 2F_LC
    right: {ja: 符号が曖昧なため、F_DR + F_DC − 2F_LC と読みました。, en: "The signs are ambiguous; we read F_DR + F_DC − 2F_LC."}
  - cite: {ja: Table 4・Table 5, en: tables 4 and 5}
    printed: {ja: 頂部基準の値を 1.18 で除しています。, en: Values referred to the top are divided by 1.18.}
    right: {ja: 約 1.02 を乗じるべきで、Table 5 の第 1 列は 17% ほど小さくなっています。, en: "They should be multiplied by about 1.02, so table 5's first column is about 17% low."}
  - cite: {ja: Table 2, en: table 2}
    printed: P0w = 4.76 Pa
    right: {ja: 継ぎ目の重量を含めると 4.98 Pa, en: 4.98 Pa with the weight of the seams}

examples:
  # Table 1's 3.245 kg, less the seams' 1.39 N.
  - name: {ja: 試験体の初期内圧, en: The model's initial pressure}
    cite: {ja: 丸田ほか Table 1～3, en: Maruta et al. tables 1 to 3}
    given:
      structure: {shape: dome, enclosure: closed, span: 2.852 m, rise: 1.426 m, eave_height: 1.426 m}
      inflation: {mass: 3.103 kg, thickness: 0.1 mm, modulus: 50 MPa, strain: 0.000747}
    values: {Af: 6.39 m2, P0w: 4.76 Pa, P0e: 5.24 Pa, P0i: 10.0 Pa}
  - name: {ja: f/D = h/D = 0.5, en: f/D = h/D = 0.5}
    cite: &repaired {ja: 誤植を改めた式による別途の計算, en: a separate calculation by the repaired equations}
    given:
      structure: {shape: dome, enclosure: closed, span: 20 m, rise: 10 m, eave_height: 10 m}
      inflation: &boundaries {boundary_ab: 0.2, boundary_bc: 0.4, boundary_cd: 0.8}
    values: {k0: 1.46, kb: 1.55, alpha: 1.30, k_H: 1.0, k_N: 0.65, alpha_N: 0.42}
  - name: {ja: f/D = 0.2、h/D = 1, en: "f/D = 0.2, h/D = 1"}
    cite: *repaired
    given:
      structure: {shape: dome, enclosure: closed, span: 20 m, rise: 4 m, eave_height: 20 m}
      inflation: *boundaries
    values: {k0: 0.97, kb: 1.56, alpha: 1.16, k_H: unknown}
  - name: {ja: 半球を超えるドーム, en: More than a hemisphere}
    cite: *earlier
    given:
      structure: {shape: dome, enclosure: closed, span: 20 m, rise: 15 m, eave_height: 0 m}
      inflation: *boundaries
    values: {k0: unknown, k_H: 1.5, k_N: unknown}
