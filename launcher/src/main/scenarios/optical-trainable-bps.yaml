format: 1
name: optical-trainable-bps
description: The soft search with a trained temperature as the receiver, against the regular one.
# Rode et al., "End-to-end Optimization of Constellation Shaping for Wiener Phase Noise Channels
# with a Differentiable Blind Phase Search", Fig. 12.
seed: 1
link:
  symbol-rate: 32 GBd
  frame: 10256
  modulation: {type: learned, init: {type: qam, order: 64}, jitter: 0.1}
  channel:
    - awgn
    - {type: phase-noise, model: {type: wiener, linewidth: $linewidth, start: random}}
  demapper: awgn
variants:
  regular:
    recovery: {type: soft-bps, phases: $phases}
  trainable:
    recovery: {type: soft-bps, phases: $phases, learn: true, evaluate: soft}
  trainable-linear:           # the mean as the paper prints it, with its seam
    recovery: {type: soft-bps, phases: $phases, learn: true, evaluate: soft, mean: linear}
train:
  optimizer: {type: adam, learning-rate: 1e-2, decay: cosine}
  each: [phases]
  draw: {linewidth: 100 kHz}
  batch: 2000 symbols
  steps: 2000
sweep:
  linewidth: [50 kHz, 100 kHz, 200 kHz, 300 kHz]
  phases: [30, 60]
  snr: 17
metrics: [bmi, cycle-slips]
stop: {frames: 60}
