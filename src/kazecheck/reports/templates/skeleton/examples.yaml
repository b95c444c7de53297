{% autoescape false %}
# {{ t("期待値は、原典の計算例か手計算によってください。", "Take each expected value from a printed example, or work it out by hand.") }}
examples:
  - name: {{ t("2 行の中間", "Midway between the rows") }}
    cite: &hand {{ t("手計算", "by hand") }}
    given: {structure: {shape: horn, enclosure: free, span: 10 m, rise: 3 m}}
    coefficients:
      any: {windward: [0.65, -1.1], leeward: [-0.85, -0.55]}
  - name: {{ t("適用範囲外", "Too steep") }}
    cite: *hand
    given: {structure: {shape: horn, enclosure: free, span: 10 m, rise: 5 m}}
    status: not-applicable
{% if method %}
  - name: {{ t("高さ 10 m の速度圧", "The pressure at 10 m") }}
    cite: *hand
    given:
      site: {terrain: III}
      structure: {shape: horn, enclosure: free, span: 10 m, eave_height: 8.5 m, rise: 3 m}
      wind: {speed: 30 m/s}
    values: {Kh: 0.7, q: 945 N/m2}   # 0.6 × 0.7 × 2.5 × 30²
{% endif %}
{% endautoescape %}
