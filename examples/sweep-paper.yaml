# The methods of Zhou, Shen, Wu and He (2025), each tuned under one cap.
# Three of the paper's fourteen rows are second settings of another row, so here there are eleven.
# Run it with:  basketry sweep examples/sweep-paper.yaml
title: Zhou et al. (2025), every method under one cap

baskets: 5
size: 25
null_rate: 0.15
min_responses: 0   # the paper asks for no least number of responses
target_rate: 0.30
design: {id: futility, looks: [10], stop_at_most: [1]}
calibration: {error: bwer, alpha: 0.1, digits: 3, bwer_max: 0.18}

scenarios:
  S1: 0.15
  S2: [0.15, 0.15, 0.15, 0.30, 0.30]
  S3: [0.15, 0.30, 0.30, 0.30, 0.30]
  S4: [0.15, 0.30, 0.30, 0.45, 0.45]
  S5: [0.15, 0.45, 0.45, 0.45, 0.45]
  S6: 0.30

methods:
  IM: {id: im}
  PP-PEB: {id: pp-peb}      # it has no parameter, so only its cutoff moves
  PP-GEB: {id: pp-geb}
  local-PP-PEB: {id: local-pp-peb}
  local-PP-GEB: {id: local-pp-geb}
  JSD: {id: jsd}
  EXNEX: {id: exnex}
  BHM: {id: bhm, sd_prior: half-normal}
  BCHM: {id: bchm}
  local-MEM: {id: local-mem}
  MEM: {id: mem}

sweep:
  grids:
    local-PP-PEB: {a: [0.2, 0.35, 0.6, 0.9, 1.5], delta: [0.3, 0.4, 0.5]}
    local-PP-GEB: {a: [0.45, 1, 2, 3, 4], delta: [0.3, 0.4, 0.5]}
    JSD: {epsilon: [1, 2, 3, 4.5, 6.5], tau: [0, 0.3, 0.5, 0.7, 0.9]}
    EXNEX: {sd_scale: [0.25, 0.5, 1, 2]}
    BHM: {sd_scale: [0.5, 1, 2, 5, 20]}
    BCHM: {precision_rate: [1, 2.5, 5, 10, 25]}
    local-MEM: {delta: [0, 1, 2, 4]}
    MEM: {exchange_probability: [0.01, 0.02, 0.05, 0.1, 0.5]}
