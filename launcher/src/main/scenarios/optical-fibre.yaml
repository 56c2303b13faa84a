format: 1
name: optical-fibre
description: Designs trained on Wiener phase noise, sent over 4 x 80 km of fibre in two polarisations.
# Rode et al., "End-to-end Optimization of Constellation Shaping for Wiener Phase Noise Channels
# with a Differentiable Blind Phase Search", Table II and Fig. 13.
seed: 1
link:
  symbol-rate: 32 GBd
  polarisations: 2
  frame: 3596                 # with the pulse's 500, a power of two for the fibre's transforms
  modulation: {type: qam, order: 64}
  shaping: {type: rrc, roll-off: 0.1, span: 500, oversampling: 2}
  channel:
    - {type: resample, oversampling: 16}
    - {type: awgn, snr: 24 dB}
    - &laser {type: phase-noise, model: {type: wiener, linewidth: $laser, start: random}}
    - type: fibre
      launch-power: $power
      spans: 4
      length: 80 km
      steps: 80
      attenuation: 0.2 dB/km
      dispersion: 17 ps/nm/km
      nonlinearity: 1.2 /W/km
      wavelength: 1550 nm
      noise-figure: 5 dB
    - *laser
    - {type: resample, oversampling: 2}
    - dispersion-compensation
  recovery: {type: soft-bps, phases: 60, window: 257, temperature: {geometric: [2e-3, 5e-4]}}
  demapper: {type: neural, hidden: [128, 128], noise-input: true, linewidth-input: true, snr: $told}
variants:
  qam:
    recovery: {type: bps, range: quadrant, genie: true}
  pgcs:
    modulation:
      type: learned
      init: {type: qam, order: 64}
      jitter: 0.1
      noise-input: true
      linewidth-input: true
      snr: $told
  pgeopcs:
    modulation:
      type: learned
      shaping: joint
      init: {type: maxwell-boltzmann, lambda: 0.5}
      jitter: 0.1
      noise-input: true
      linewidth-input: true
      snr: $told
train:                        # on the linear channel, where the networks are told the truth
  link:
    polarisations: 1
    shaping: none
    channel: [{type: awgn, snr: $told}, *laser, *laser]
  optimizer: {type: adam, learning-rate: 5e-3, decay: cosine}
  draw: {told: 14 dB..24 dB, laser: 25 kHz..300 kHz}
  batch: {linear: [1000 symbols, 3000 symbols]}
  warm-up: 200
  steps: 3000
sweep:
  laser: [50 kHz, 150 kHz, 300 kHz]       # each of the two; the paper plots their sum
  power: [0 dBm, 1 dBm, 2 dBm, 3 dBm]
  told: [18 dB, 20 dB, 22 dB]             # the networks' noise input
metrics: [bmi, evm]
stop: {frames: 3}
