title: My trial

baskets: [A, B, C, D]
size: 24 # the most patients in each basket
null_rate: 0.15 # a response rate of no interest
target_rate: 0.4 # the response rate hoped for

# When each basket is looked at, and how it may stop.
design: {id: bop2, looks: [12]}

# Hold each basket's type I error at alpha when the drug works nowhere.
calibration: {alpha: 0.1, digits: 3}

methods:
  No borrowing: {id: im}
  Local-PP: {id: local-pp-peb, a: 0.5, delta: 0.4}
