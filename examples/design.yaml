# One file for every step from an idea to a protocol: compare, tune, size and plan.
# docs/designing-a-trial.md walks through it.
title: Four tumour types with one mutation

baskets: [Lung, Colon, Thyroid, Bile duct]
size: 24
null_rate: 0.15
target_rate: 0.35
design: {id: bop2, looks: [12]}
calibration: {error: bwer, alpha: 0.1, digits: 3}

scenarios:
  nowhere: 0.15
  one: [0.35, 0.15, 0.15, 0.15]
  two: [0.35, 0.35, 0.15, 0.15]
  three: [0.35, 0.35, 0.35, 0.15]
  everywhere: 0.35

methods:
  No borrowing: {id: im}
  Local-PP: {id: local-pp-peb, a: 0.3, delta: 0.4}
primary: Local-PP

tune:
  method: Local-PP
  grid: {a: {from: 0.1, to: 1.5, step: 0.1}, delta: [0.2, 0.3, 0.4]}
  maximize: tpr_avg
  bwer_max: 0.15

sample_size: {method: Local-PP, scenario: two, power: 0.8, from: 19, to: 32}
