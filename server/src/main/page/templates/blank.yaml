baskets: [B1]
size:
null_rate:
target_rate:

calibration: {alpha: 0.1}

methods:
  No borrowing: {id: im}
