format: 1
name: optical-gcs
description: 64 points shaped through a blind phase search at 17 dB and 100 kHz, against QAM.
# Rode et al., "End-to-end Optimization of Constellation Shaping for Wiener Phase Noise Channels
# with a Differentiable Blind Phase Search", Figs. 4 to 6.
seed: 1
link:
  symbol-rate: 32 GBd
  frame: 10256                # 10000 count; the search has a fringe of 128 at each end
  modulation: {type: qam, order: 64}
  channel:
    - awgn
    - {type: phase-noise, model: {type: wiener, linewidth: $linewidth, start: random}}
  recovery: {type: soft-bps, phases: 60, window: 257}      # the sweep runs the regular search
  demapper: {type: neural, hidden: [128, 128]}
variants:
  qam:                        # looks the same after a quarter turn, so it is given the start phase
    channel: &known-start [awgn, {type: phase-noise, model: {type: wiener, linewidth: $linewidth}}]
    recovery: &quadrant {type: bps, range: quadrant}
  maxwell-boltzmann:
    modulation: {type: maxwell-boltzmann, order: 64}
    channel: *known-start
    recovery: *quadrant
  gcs:                        # the jitter breaks QAM's symmetry and keeps its Gray labels
    modulation: {type: learned, init: {type: qam, order: 64}, jitter: 0.1}
    recovery: {type: soft-bps, temperature: 2e-3}          # staying warm keeps a margin against slips
    demapper: {type: neural, hidden: [128, 128], regions: true}
  geopcs:
    modulation: {type: learned, shaping: joint, init: &shaped {type: maxwell-boltzmann, lambda: 0.8}, jitter: 0.1}
  geopcs-symmetric:           # one bit stays fair, for the parity bits of a code
    modulation: {type: learned, shaping: joint, symmetry: 1, init: *shaped, jitter: 0.1}
train:
  optimizer: {type: adam, learning-rate: 5e-3, decay: cosine}
  draw: {linewidth: 100 kHz}
  batch: {linear: [1000 symbols, 3000 symbols]}
  warm-up: 200
  steps: 3000
sweep:
  linewidth: [50 kHz, 100 kHz, 200 kHz, 300 kHz, 450 kHz, 600 kHz]
  snr: 17
metrics: [bmi, cycle-slips, maxwell-boltzmann-fit]
stop: {frames: 60}
