# A trial of real size: twelve cohorts, each with its own size and rates. They are invented.
# Run it with:  basketry compare examples/twelve.yaml    or plan, or tune
title: Twelve tumour types

baskets: [Lung, Colon, Breast, Pancreas, Biliary, Ovary, Bladder, Stomach, Thyroid, Sarcoma, Salivary, Thymus]
size: [30, 29, 28, 26, 25, 24, 22, 20, 18, 16, 14, 12]
null_rate: [0.2, 0.1, 0.15, 0.05, 0.1, 0.25, 0.15, 0.1, 0.2, 0.05, 0.15, 0.1]
target_rate: [0.4, 0.3, 0.35, 0.25, 0.3, 0.5, 0.4, 0.35, 0.45, 0.3, 0.45, 0.4]

# Stop a cohort that has no response in its first 9 patients.
design: {id: futility, looks: [9], stop_at_most: [0]}
calibration: {error: bwer, alpha: 0.1}

# With no scenarios given, the drug works nowhere, in each cohort alone, in all but each one, and everywhere.
methods:
  No borrowing: {id: im}
  Local-PP: {id: local-pp-peb, a: 0.9, delta: 0.4}
primary: Local-PP

tune:
  method: Local-PP
  grid: {a: {from: 0.1, to: 1, step: 0.1}, delta: {from: 0.1, to: 0.45, step: 0.05}}
  bwer_max: 0.18
