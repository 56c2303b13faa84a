description: What min-sum loses to sum-product on the 5G (12672, 8448) code, with QPSK.
link:
  code: {type: nr-ldpc, k: 8448, n: 12672}
  modulation: {type: qam, order: 4}
  channel: awgn
variants:
  sum-product: {}
  int8: {code: {type: nr-ldpc, k: 8448, n: 12672, precision: int8}}
  int8-7/8: {code: {type: nr-ldpc, k: 8448, n: 12672, precision: int8, scale: 7/8}}
sweep: {ebn0: 1.4..2.2 step 0.05}
metrics: bler
targets: [{metric: bler, at: 0.1}]
stop: {errors: 60, frames: 1500, floor: 0.05}
