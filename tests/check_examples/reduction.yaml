- {case: gable-canopy, changes: {loads.0.wind.reduction: {kind: shielding, factor: "0.4", direction: across}}, severity: error}
- {case: gable-canopy, changes: {loads.0.wind.reduction: {kind: shielding, factor: "0.7", direction: along}, loads.0.wind.velocity_pressure: null}, severity: error}
- case: gable-canopy
  changes:
    loads.0.wind.reduction: {kind: shielding, factor: "0.7", direction: across}
    loads.0.coefficients: [{direction: across, zone: windward, value: "0.675"}]
  severity: note
- {case: fixing-on-cladding-load, changes: {loads.0.wind: {speed: 30 m/s, reduction: {kind: tent-warehouse, factor: "0.95"}}}, severity: error}
- {case: trust/tent-gym, severity: error}
- {case: trust/tent-gym, changes: {project: &store {use: warehouse, storeys: "1"}, loads.0.wind: {speed: 38 m/s, reduction: {kind: tent-warehouse, factor: "0.7"}}}, severity: error}
- {case: trust/tent-gym, changes: {project: {<<: *store, floor_area: 900 m2}, structure.length: 100 m}, severity: error}
- {case: trust/tent-gym, changes: {project: *store, structure.span: 32 m, structure.length: 30 m}, severity: warning}
- {case: trust/tent-gym, changes: {project: *store}, severity: note}
- {case: trust/livestock-membrane-false, changes: {project.storeys: "1", project.certified_shed: "true"}, severity: error}
- {case: trust/shed-beyond-notice-474, severity: error}
- {case: trust/livestock-1.0-zb3, changes: {project: &shed {use: milking-shed, storeys: "1"}, loads.0.wind.reduction.factor: "0.85"}, severity: error}
- {case: trust/livestock-1.0-zb3, changes: {project: {<<: *shed, certified_shed: "true"}}, severity: note}
- {case: trust/livestock-1.0-zb3, changes: {project: *shed}, severity: note}
- {case: trust/temporary-without-legal-basis, changes: {project.temporary_basis: none}, severity: error}
- {case: trust/temp-classB-grandstand, changes: {loads.0.wind.reduction.direction: null}, severity: error}
- {case: trust/temp-no-life-waived, severity: error}
- {case: trust/temporary-without-legal-basis, changes: {project.temporary_basis: act-85-6, loads.0.wind.reduction.factor: "0.71"}, severity: note}
- case: gable-canopy
  changes: {loads.0.wind.reduction: {kind: tent-warehouse, factor: 0.8}, loads.0.wind.velocity_pressure: 1200 N/m2, loads.0.coefficients.3.pressure: null}
  severity: note
