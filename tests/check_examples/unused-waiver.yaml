- case: horn-waiver-expired
  severity: warning
- case: stand-roof-mean-speed
  changes: {waivers: [{rule: averaging-time, reason: Agreed., by: The designer}]}
  severity: warning
- case: gable-canopy
  changes: {waivers: [{rule: coefficient-value, reason: Agreed., by: The designer}]}
  severity: warning
- case: horn-wind-tunnel
  changes: {waivers.0.reason: 特になし}
  severity: warning
