# Every key of format 1.
title: Stored study
baskets: [Lung, Colon, Thyroid]
size: [12, 10, 8]
null_rate: [0.15, 0.15, 0.2]
target_rate: 0.45
prior: [[0.15, 0.85], [0.15, 0.85], [0.5, 0.5]]
design: {id: futility, looks: [[4], [4], [3]], stop_at_most: [0]}
stopped_baskets_lend: true
calibration: {error: bwer, alpha: 0.1, digits: 3, scenarios: [mixed]}
scenarios:
  mixed: [0.15, 0.45, 0.45]
  all: 0.45
methods:
  local: {id: local-pp-peb, a: [0.5, 1, 1], delta: 0.4}
  locked: {id: jsd, cutoff: [0.9, 0.9, 0.92]}
engine: {id: auto, trials: 500, seed: 3}
estimation: true
tune:
  method: local
  grid: {a: {from: 0.5, to: 1, step: 0.5}, delta: [0.4]}
  maximize: ccr_avg
  bwer_max: locked
  scenarios: [mixed]
sample_size: {method: local, scenario: all, power: 0.5, from: 12, to: 13}
