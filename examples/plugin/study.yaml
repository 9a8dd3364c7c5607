title: The adaptive power prior against two rivals
baskets: [Lung, Colon, Thyroid]
size: [24, 20, 14]
null_rate: 0.15
target_rate: 0.35
calibration: {error: bwer, alpha: 0.1}
methods:
  APP: {id: app}
  No borrowing: {id: im}
  Local-PP: {id: local-pp-peb, a: 0.5, delta: 0.4}
