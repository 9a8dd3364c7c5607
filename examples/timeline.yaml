# A trial in calendar time. Run: basketry timeline examples/timeline.yaml
title: A common, a middling and a rare tumour
baskets: [Lung, Colon, Thyroid]
size: 20
null_rate: 0.15
target_rate: 0.40
design: {id: futility, looks: [10], stop_at_most: [1]}
calibration: {alpha: 0.1, digits: 3}
scenarios:
  nowhere: 0.15
  all but Thyroid: [0.40, 0.40, 0.15]
  everywhere: 0.40
methods:
  IM: {id: im}
  local-PP: {id: local-pp-peb, a: 0.5, delta: 0.4}
primary: local-PP
accrual:
  per_month: [2.5, 1.2, 0.4]   # patients arrive at random, at these mean rates
  opens: [0, 0, 3]             # Thyroid's sites open three months late
  ramp_months: 4               # each rate rises from 0 as sites come on
  assessment: 3                # a response is known three months after enrolment
  pause_at_looks: false        # enrolment goes on while a look waits
  max_months: 30               # enrolment closes, full or not
