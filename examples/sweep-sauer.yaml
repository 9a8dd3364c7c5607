# The seven settings of Sauer et al. (2025), with Fujikawa's method tuned over 100 points in each.
# Run it with:  basketry sweep examples/sweep-sauer.yaml
title: Seven settings under the Jensen-Shannon method

baskets: 3
size: 24
null_rate: 0.2
target_rate: 0.5
prior: [1, 1]
calibration: {alpha: 0.05, bwer_max: 0.15}
engine: {precision: 0.001}

methods:
  No borrowing: {id: im}
  JSD: {id: jsd}

sweep:
  designs:
    3 of 24: {baskets: 3, size: 24, null_rate: 0.2, target_rate: 0.5}
    4 of 20: {baskets: 4, size: 20, null_rate: 0.15, target_rate: 0.4}
    8 of 15: {baskets: 8, size: 15, null_rate: 0.15, target_rate: 0.45}
    9 of 23: {baskets: 9, size: 23, null_rate: 0.01, target_rate: 0.1}
    20 of 24: {baskets: 20, size: 24, null_rate: 0.1, target_rate: 0.35}
    4 of 36: {baskets: 4, size: 36, null_rate: 0.1, target_rate: 0.35}
    3 of 54: {baskets: 3, size: 54, null_rate: 0.15, target_rate: 0.3}
  grids:
    JSD: {epsilon: [0.5, 1, 1.5, 2, 3, 4, 6, 9, 14, 20], tau: {from: 0, to: 0.9, step: 0.1}}
  maximize: ecd_avg
