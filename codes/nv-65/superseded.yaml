# N.V.46, which N.V.65 replaced. No load is required by it: the slip `superseded-edition` uses it to recognise its values.
# These are the pressures on single faces, from which the manual's tables A3.5 and A3.6 follow.
formulas:
  top_46: {is: "clamp(1.3 * alpha / 30[deg] - 0.5, 0, 0.8)", cite: &cite {ja: マニュアル A3.4（N.V.46）, en: manual A3.4 (N.V.46)}, shown: false}
  lee_46: {is: "max(-1.3 * alpha / 30[deg], -0.5)", cite: *cite, shown: false}
  # A gable's underside, at the ridge, the windward eave and the leeward eave.
  ridge_46: {is: "max(-0.5 * abs(alpha / 30[deg] - 1), -0.5)", cite: *cite, shown: false}
  edge_46: {is: "2 * ridge_46 if alpha <= 30[deg] else ridge_46", cite: *cite, shown: false}
  tail_46: {is: "0 if alpha <= 30[deg] else ridge_46", cite: *cite, shown: false}
  # The manual's worked example rounds the top face first, and so gets 0.537 where its table has 0.533.
  worked_46: {is: "round(top_46, 0.01) - ridge_46", cite: *cite, shown: false}
  # The suction behind a monopitch is 1 less this at its windward edge, and this at its leeward edge.
  shift_46: {is: "0.25 * max(alpha / 30[deg] - 1, 0)", cite: *cite, shown: false}
