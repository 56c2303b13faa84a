format: 1
name: awgn
description: Uncoded QAM in white noise, with the textbook curves beside it.
link:
  modulation: {type: qam, order: 16}
  channel: [awgn]
  demapper: max-log           # decides for the nearest point, as the textbook does
variants:
  16-qam: {}
  qpsk:   {modulation: {type: qam, order: 4}}
  64-qam: {modulation: {type: qam, order: 64}}
sweep:
  ebn0: 0..20 step 1
metrics: [ber, ber-theory, ser, ser-theory]
targets: [{metric: ber, at: 1e-4}]
stop: {errors: 100, frames: 2000, floor: 1e-5}
