# A study to copy and change. Run it with:  basketry compare examples/start.yaml
# Wherever a value is per basket, give one value for all or a list with one for each.
title: Three tumour types

baskets: [Lung, Colon, Thyroid]
size: [24, 20, 14]            # the most patients in each basket
null_rate: 0.15               # a response rate of no interest
target_rate: 0.35             # the response rate hoped for

# Stop a basket that has no response in its first 8 patients.
design: {id: futility, looks: [8], stop_at_most: [0]}

# Choose cutoffs that hold each basket's type I error at 10% when the drug works nowhere.
calibration: {error: bwer, alpha: 0.1, digits: 3}

# True response rates to judge the design at.
scenarios:
  nowhere: 0.15
  lung only: [0.35, 0.15, 0.15]
  all but colon: [0.35, 0.15, 0.35]
  everywhere: 0.35

# Label: method. "basketry methods" lists the ids, and "basketry methods ID" the parameters.
methods:
  No borrowing: {id: im}
  Local-PP: {id: local-pp-peb, a: 0.5, delta: 0.4}
  JSD: {id: jsd, epsilon: 3, tau: 0.5}
primary: Local-PP             # it decides the trial; the others are sensitivity analyses

# What "basketry tune" searches: the most power, with no type I error above 18% in these scenarios.
tune:
  method: Local-PP
  grid: {a: {from: 0.1, to: 1, step: 0.1}, delta: [0.2, 0.4]}
  bwer_max: 0.18

# What "basketry size" searches: the size of the largest basket, with the others in proportion.
sample_size: {method: Local-PP, scenario: everywhere, power: 0.8, from: 20, to: 34}
