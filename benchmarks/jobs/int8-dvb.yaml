description: What min-sum loses to sum-product on the DVB-S2 (64800, 2/3) code, with QPSK.
link:
  code: {type: dvb-s2-ldpc, rate: 2/3}
  modulation: {type: qam, order: 4}
  channel: awgn
variants:
  sum-product: {}
  int8: {code: {type: dvb-s2-ldpc, rate: 2/3, precision: int8}}
  int8-7/8: {code: {type: dvb-s2-ldpc, rate: 2/3, precision: int8, scale: 7/8}}
sweep: {ebn0: 1.55..2.2 step 0.05}
metrics: bler
targets: [{metric: bler, at: 0.1}]
stop: {errors: 40, frames: 500, floor: 0.05}
