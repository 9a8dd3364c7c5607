# An earlier trial lends to a new one. Run it with:  basketry plan examples/external.yaml
title: Three tumour types, after an earlier trial

baskets: [Lung, Colon, Thyroid]
size: [24, 20, 14]
null_rate: 0.15
target_rate: 0.35
design: {id: futility, looks: [8], stop_at_most: [0]}

external:
  Earlier trial: {n: 30, responses: 11}

calibration: {alpha: 0.1, digits: 3}

scenarios:
  nowhere: 0.15
  lung only: {Lung: 0.35, others: 0.15}
  everywhere: 0.35

methods:
  Local-PP: {id: local-pp-peb, a: 1, delta: 0.4}
  # Each basket alone, with 80% of its prior on the earlier trial and 20% on a flat one. A row is [weight, a, b].
  Robust prior: {id: mixture, components: [[0.8, 11, 19], [0.2, 1, 1]]}
primary: Local-PP
