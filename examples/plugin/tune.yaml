title: The most power with no type I error above 0.2
baskets: [Lung, Colon, Thyroid]
size: [24, 20, 14]
null_rate: 0.15
target_rate: 0.35
calibration: {error: bwer, alpha: 0.1}
methods:
  Discounted: {id: discounted-app}
tune:
  method: Discounted
  grid: {share: {from: 0, to: 1, step: 0.1}}
  maximize: tpr_avg
  bwer_max: 0.2
