# The example of Zhou, Shen, Wu and He (2025), doi 10.1002/bimj.70069. Run it with:
#   basketry analyze examples/braf.csv --study examples/braf.yaml
title: Vemurafenib in BRAF V600 cancers

baskets: [NSCLC, CRC vemu, CRC vemu+cetu, Bile duct, ECD or LCH, ATC]
size: [19, 10, 26, 8, 14, 7]
null_rate: 0.15
min_responses: 0   # the paper asks for no least number of responses

calibration: {error: bwer, alpha: 0.05, digits: 3}
scenarios:
  nowhere: 0.15

methods:
  IM: {id: im}
  local-PP: {id: local-pp-peb, a: 1, delta: 0.4}
primary: local-PP
