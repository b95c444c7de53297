format: 1
id: asce-7-16
revises: asce-7-10
name: ASCE 7-16
title: ASCE/SEI 7-16, Minimum Design Loads and Associated Criteria for Buildings and Other Structures
aliases: [ASCE/SEI 7-16]
about:
  ja: 7-10 に標高係数 Ke を加えたものです。規準の原本は確認しておらず、図番号は 7-05 のものを示します。
  en: It is 7-10 with the ground elevation factor Ke. The printed standard was not seen, and the figures of 7-05 are cited.

inputs:
  elevation: {label: {ja: 標高, en: ground elevation}, cite: &Ke {ja: ASCE 7-16 以降の Ke, en: "ASCE 7-16 and later, Ke"}, unit: m, default: "0[m]"}
  Ke: {label: {ja: 標高係数, en: ground elevation factor}, cite: *Ke, default: &by-elevation "exp(-0.000119 * elevation / 1[m])", least: *by-elevation}

formulas:
  qh: {is: "0.613[kg/m**3] * Kh * Kzt * Kd * Ke * V**2"}
