# A comparison study. Run it with:  basketry sweep examples/sweep.yaml --out results
title: Four methods across six designs

baskets: 3
size: 15
null_rate: 0.15
target_rate: 0.4

# Every setting of every method is held to one cap in the scenarios, so they can be ranked by power.
calibration: {alpha: 0.1, digits: 3, bwer_max: 0.15}

methods:
  No borrowing: {id: im}
  Local-PP: {id: local-pp-peb, delta: 0.4}
  JSD: {id: jsd}
  CPP: {id: cpp}

sweep:
  factors: {baskets: [3, 4], size: [15, 20, 25]}
  grids:
    Local-PP: {a: [0.05, 0.1, 0.25, 0.5, 1]}
    JSD: {epsilon: [2, 4, 8, 16], tau: [0.3, 0.5]}
    CPP: {intercept: [3, 4, 5, 6], slope: [1.5, 3]}
