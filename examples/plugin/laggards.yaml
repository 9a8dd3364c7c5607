title: Dropping the laggards
baskets: [Lung, Colon, Thyroid]
size: 20
null_rate: 0.15
target_rate: 0.35
design: {id: laggards, look: 10, behind: 4}
calibration: {error: bwer, alpha: 0.1}
methods:
  No borrowing: {id: im}
  Local-PP: {id: local-pp-peb, a: 0.5, delta: 0.4}
