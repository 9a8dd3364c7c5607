# The smallest design with a power. Run it with:  basketry sweep examples/sweep-design.yaml
title: Choosing sizes and a look

baskets: [Lung, Colon, Thyroid]
size: 24
null_rate: 0.15
target_rate: 0.4
design: {id: futility, looks: [10], stop_at_most: [1]}
calibration: {alpha: 0.1, digits: 3, bwer_max: 0.15}

scenarios:
  nowhere: 0.15
  lung only: {Lung: 0.4, others: 0.15}
  all but lung: {Lung: 0.15, others: 0.4}
  everywhere: 0.4

methods:
  Local-PP: {id: local-pp-peb, delta: 0.4}

sweep:
  factors: {size: [16, 18, 20, 22, 24], design.looks: [6, 8, 10], design.stop_at_most: [0, 1]}
  grids: {Local-PP: {a: [0.1, 0.4]}}
  power: 0.85
  scenario: lung only
