# Every built-in method that needs no table, with its defaults, on the equal-size design of Zhou, Shen, Wu and He (2025).
# Defaults are not tuned to one type I error, so read power beside BWER-max. See docs/choosing-a-method.md.
title: Every method, on five baskets of 25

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
  im: {id: im}
  pooled: {id: pooled}
  pp-peb: {id: pp-peb}
  MML: {id: pp-peb, symmetric: true}
  pp-geb: {id: pp-geb}
  cpp: {id: cpp}
  jsd: {id: jsd}
  Fujikawa: {id: jsd, share_priors: true, log_base: 2}
  local-pp-peb: {id: local-pp-peb}
  local-pp-geb: {id: local-pp-geb}
  local-pp-cpp: {id: local-pp-cpp}
  local-pp-jsd: {id: local-pp-jsd}
  bhm: {id: bhm}
  exnex: {id: exnex}
  bchm: {id: bchm}
  cbhm: {id: cbhm}
  mem: {id: mem}
  local-mem: {id: local-mem}
  bma: {id: bma}
  simon: {id: simon}
  robot: {id: robot}
  muce: {id: muce}
  prune-pool: {id: prune-pool}
  mixture: {id: mixture, components: [[0.5, 3, 7], [0.5, 1, 1]]}
