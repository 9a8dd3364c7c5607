# The first tuning strategy of Zhou, Shen, Wu and He (2025), for JSD. For their second, set bwer_max to EXNEX.
# Run it with:  basketry tune examples/tune-jsd.yaml
title: Tuning JSD under a cap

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
  JSD: {id: jsd}
  EXNEX: {id: exnex}

tune:
  method: JSD
  grid: {epsilon: {from: 1, to: 7, step: 0.5}, tau: {from: 0, to: 1, step: 0.1}}
  maximize: tpr_avg
  bwer_max: 0.2
  scenarios: [S2, S3, S4, S5]
