# The simulation study of Zhou, Shen, Wu and He (2025), with unequal basket sizes.
title: Zhou et al. (2025), five unequal baskets

baskets: 5
size: [26, 16, 8, 17, 22]
null_rate: 0.15
min_responses: 0   # the paper asks for no least number of responses
target_rate: 0.30
design: {id: futility, looks: [10], stop_at_most: [1]}   # the basket of 8 never reaches the look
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
  local-PP-PEB: {id: local-pp-peb, a: 0.55, delta: 0.4}
  local-PP-GEB: {id: local-pp-geb, a: 0.55, delta: 0.4}
  JSD: {id: jsd, epsilon: 6.5, tau: 0.5}
  EXNEX: {id: exnex}
