format: 1
name: tikhonov
description: What a demapper gains by knowing of the phase error that carrier recovery leaves.
link:
  modulation: {type: qam, order: 64}
  channel:
    - {type: phase-noise, model: {type: gaussian, variance: 0.01}}
    - awgn
variants:
  awgn: {}
  tikhonov: {demapper: {type: tikhonov, variance: 0.01}}
sweep:
  snr: 12..30 step 3
metrics: [bmi, ber]
stop: {frames: 20}
