# The simulation study of Zhou, Shen, Wu and He (2025), with equal basket sizes.
title: Zhou et al. (2025), five baskets of 25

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
  IM: {id: im}
  PP-PEB: {id: pp-peb}
  local-PP-PEB1: {id: local-pp-peb, a: 0.9, delta: 0.4}
  PP-GEB: {id: pp-geb}
  local-PP-GEB1: {id: local-pp-geb, a: 3, delta: 0.4}
  JSD1: {id: jsd, epsilon: 3, tau: 0.5}
  EXNEX: {id: exnex}
  BHM: {id: bhm}
  BCHM: {id: bchm}
  local-MEM: {id: local-mem}
  MEM: {id: mem}
  # Tuned to match the BWER-max of EXNEX.
  local-PP-PEB2: {id: local-pp-peb, a: 0.35, delta: 0.4}
  local-PP-GEB2: {id: local-pp-geb, a: 0.45, delta: 0.4}
  JSD2: {id: jsd, epsilon: 6.5, tau: 0.5}
