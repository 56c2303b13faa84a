format: 1
name: optical-cma-es
description: Shaping without a gradient, through the regular search, against Adam at equal CPU time.
seed: 1
link:
  symbol-rate: 32 GBd
  frame: 10256
  modulation: {type: learned, init: {type: qam, order: 64}, jitter: 0.1}
  channel:
    - awgn
    - {type: phase-noise, model: {type: wiener, linewidth: 100 kHz, start: random}}
variants:
  adam:
    recovery: soft-bps
    train:
      optimizer: {type: adam, learning-rate: 1e-2, decay: cosine}
      batch: 2000 symbols
      steps: 4000
  cma-es:                     # a step is a generation of 18 candidates
    recovery: bps
    train:
      optimizer: {type: cma-es, sigma: 0.02}
      batch: 2000 symbols
      steps: 700
sweep:
  snr: 17
metrics: [bmi, cycle-slips]
stop: {frames: 100}
