# The chance of a tumour-agnostic claim. Run it with:  basketry compare examples/claim.yaml
title: Five tumour types, and a claim for all

baskets: 5
size: 12
null_rate: 0.15
target_rate: 0.4

# Met if P(the rate in a tumour type that was not studied > 0.15) is above 0.8.
claim: {rate: 0.15, probability: 0.8}

calibration: {alpha: 0.1, digits: 3}

methods:
  BHM: {id: bhm, mu_mean: 0, mu_sd: 2, sd_prior: half-normal, sd_scale: 1}
