# A rule for toxicity beside the rule for futility. Run it with:  basketry plan examples/safety.yaml
title: Three tumour types, with a rule for toxicity

baskets: [Lung, Colon, Thyroid]
size: [24, 20, 14]
null_rate: 0.15
target_rate: 0.35
design: {id: futility, looks: [8], stop_at_most: [0]}

toxicity:
  looks: [6, 12, 18]          # a look past a basket's size is skipped
  acceptable: 0.2
  false_alarm: 0.1            # or type the boundaries, as in stop_at_least: [4, 6, 8]
  rates:                      # the true rates, where they are not the acceptable one
    toxic in colon: {Colon: 0.45}

calibration: {alpha: 0.1, digits: 3}

scenarios:
  nowhere: 0.15
  lung only: {Lung: 0.35, others: 0.15}
  everywhere: 0.35
  toxic in colon: 0.35

methods:
  Local-PP: {id: local-pp-peb, a: 0.5, delta: 0.4}
