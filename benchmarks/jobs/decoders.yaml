description: What each decoder loses to flooding sum-product, on the sub-THz code in white noise.
link:
  code: {type: nr-ldpc, k: 5904, n: 7872}
  modulation: {type: dvb-apsk, order: 64}
  channel: awgn
variants:
  flooding: {code: {type: nr-ldpc, k: 5904, n: 7872, schedule: flooding}}
  default: {}
  min-sum: {code: {type: nr-ldpc, k: 5904, n: 7872, algorithm: min-sum}}
  int8: {code: {type: nr-ldpc, k: 5904, n: 7872, precision: int8}}
sweep: {ebn0: 8.2..9 step 0.1}
metrics: bler
targets: [{metric: bler, at: 0.1}, {metric: bler, at: 0.01}]
stop: {errors: 200, frames: 8000, floor: 0.01}
