format: 1
id: asce-7-10
revises: asce-7-05
name: ASCE 7-10
title: ASCE/SEI 7-10, Minimum Design Loads for Buildings and Other Structures
aliases: [ASCE/SEI 7-10]
reserve: true
about:
  ja: 独立屋根の規定だけを収録しています。規準の原本は確認していません。風力係数と粗度区分の定数は 7-05 と同じとし、図番号も 7-05 のものを示します。
  en: Only its free roofs are held. The printed standard was not seen. Its coefficients and exposure constants are taken to be those of 7-05, whose figures are cited.

method:
  cite: &method {ja: ASCE 7-10 以降の速度圧, en: "ASCE 7-10 and later, velocity pressure"}
  return_period: 700 year
  period_ratio: sqrt(1.6)
  limit_state: strength
  load_factor: ASD
  disputed:
    ja: 再現期間 700 年の風速は、50 年の値の √1.6 倍としています。この比は未確認の概数です。
    en: The 700-year speed is taken as √1.6 times the 50-year one. That ratio is approximate and unconfirmed.

inputs:
  I: null
  ASD: {label: {ja: 許容応力度設計の荷重係数, en: load factor of allowable-stress design}, cite: *method, default: 0.6, least: 0.6}

formulas:
  V: {label: {ja: 基本風速（再現期間 700 年の 3 秒ガスト）, en: "basic speed, a 700-year 3-second gust"}, cite: *method}
  qh: {is: "0.613[kg/m**3] * Kh * Kzt * Kd * V**2", cite: *method}
  q: {is: qh * G * ASD, label: {ja: 速度圧（許容応力度設計レベル）, en: velocity pressure at allowable-stress level}, cite: *method}
  least_cladding_pressure:
    is: 16[psf] * ASD
    cite: {ja: ASCE 7-10 以降の外装材の最小風圧力, en: "ASCE 7-10 and later, least pressure on cladding"}

tables:
  exposures: {confidence: unconfirmed}
