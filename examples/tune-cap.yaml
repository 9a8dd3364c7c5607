# The first tuning strategy of Zhou, Shen, Wu and He (2025): the most power with a BWER-max of at most 0.2.
# For local-PP-GEB, change the id to local-pp-geb.
# Run it with:  basketry tune examples/tune-cap.yaml
title: Tuning local-PP-PEB under a cap

baskets: 5
size: 25
null_rate: 0.15
min_responses: 0   # the paper asks for no least number of responses
target_rate: 0.30
design: {id: futility, looks: [10], stop_at_most: [1]}
calibration: {error: bwer, alpha: 0.1, digits: 3}

scenarios:
  S1: 0.15
  S2: [0.15, 0.15, 0.15, 0.30, 0.30]
  S3: [0.15, 0.30, 0.30, 0.30, 0.30]
  S4: [0.15, 0.30, 0.30, 0.45, 0.45]
  S5: [0.15, 0.45, 0.45, 0.45, 0.45]
  S6: 0.30

methods:
  local-PP-PEB: {id: local-pp-peb}

tune:
  method: local-PP-PEB
  grid: {a: {from: 0.05, to: 4, step: 0.05}, delta: [0.1, 0.2, 0.3, 0.4]}
  maximize: tpr_avg
  bwer_max: 0.2
  scenarios: [S2, S3, S4, S5]
