format: 1
name: optical-parameterised
description: Mappers and demappers that follow the SNR and the linewidth, trained over a range of both.
# Rode et al., "End-to-end Optimization of Constellation Shaping for Wiener Phase Noise Channels
# with a Differentiable Blind Phase Search", Figs. 7 to 11.
seed: 1
link:
  symbol-rate: 32 GBd
  frame: 10256
  modulation: {type: qam, order: 64}
  channel:
    - awgn
    - {type: phase-noise, model: {type: wiener, linewidth: $linewidth, start: random}}
  recovery: {type: soft-bps, phases: 60, window: 257, temperature: {geometric: [2e-3, 5e-4]}}
  demapper: {type: neural, hidden: [128, 128], noise-input: true, linewidth-input: true}
variants:
  qam:                        # looks the same after a quarter turn, so it is given the start phase
    channel: &known-start [awgn, {type: phase-noise, model: {type: wiener, linewidth: $linewidth}}]
    recovery: &quadrant {type: bps, range: quadrant}
  maxwell-boltzmann:
    modulation: {type: maxwell-boltzmann, order: 64, noise-input: true, linewidth-input: true}
    channel: *known-start
    recovery: *quadrant
  pgcs:
    modulation:
      type: learned
      init: {type: qam, order: 64}
      jitter: 0.1
      noise-input: true
      linewidth-input: true
  pgeopcs:
    modulation:
      type: learned
      shaping: joint
      init: {type: maxwell-boltzmann, lambda: 0.5}
      jitter: 0.1
      noise-input: true
      linewidth-input: true
train:
  optimizer: {type: adam, learning-rate: 5e-3, decay: cosine}
  draw: {snr: 14..24, linewidth: 50 kHz..600 kHz}
  batch: {linear: [1000 symbols, 3000 symbols]}
  warm-up: 200
  steps: 4000
sweep:
  linewidth: [100 kHz, 300 kHz, 600 kHz]
  snr: [14, 16, 18, 20, 24]
metrics:
  - bmi
  - cycle-slips
  - {type: maxwell-boltzmann-fit, name: lambda}
  - {type: maxwell-boltzmann-fit, value: divergence, name: divergence}
stop: {frames: 30}
