format: 1
name: showcase
description: All five systems in one link, from ring APSK to a learned waveform with a pruned demapper.
seed: 1
link:
  symbol-rate: 322.56 MBd     # 336 subcarriers, 960 kHz apart
  carrier: 60 GHz
  frame: 2560                 # eight blocks
  code:       {type: nr-ldpc, rate: 5/6}
  modulation: {type: qam, order: 16}
  pilots:     {type: ptrs, block: 336, groups: 4, group-size: 4}
  shaping:    {type: dft-s-ofdm, extension: 24, cyclic-prefix: 72, overlap: 64, fdss: rrc}
  channel:
    - {type: phase-noise, model: {type: tr38803, preset: ue1}}
    - {type: rapp, back-off: 1 dB, smoothness: 3}
    - awgn
  recovery: ptrs
  demapper: {type: awgn, correction: {gain: complex, best-scale: true}}
variants:
  qam: {}
  ring: {modulation: &ring {type: ring-apsk, order: 16, labels: optimised}}
  qam-neural: {demapper: &neural {type: neural, hidden: [32, 32]}}
  qam-window:                 # all that can be learned while the points stay those of the standard
    shaping: &window {type: dft-s-ofdm, extension: 24, cyclic-prefix: 72, overlap: 64, fdss: polynomial}
    demapper: *neural
    train: &limited
      optimizer: {type: augmented-lagrangian, inner: {type: adam, learning-rate: 4e-3}}
      constraints: [{type: aclr, at: rapp, excess-bandwidth: 0.25, max: -22.8 dB}]
      draw: &draw {snr: 13..14.5}
      batch: 1
      steps: 2500
  learned: {modulation: {type: learned, init: *ring}, shaping: *window, demapper: *neural, train: *limited}
  pruned:
    modulation: {from: learned}
    shaping: {type: dft-s-ofdm, extension: 24, cyclic-prefix: 72, overlap: 64, fdss: {from: learned}}
    demapper: {from: learned, learn: true}
    train: {optimizer: {type: adam, learning-rate: 4e-3}, draw: *draw, batch: 1, steps: 2500, prune: 80 %}
train: {optimizer: {type: adam, learning-rate: 4e-3}, draw: *draw, batch: 1, steps: 3500}
sweep:
  snr: 12.5..16 step 0.25
metrics:
  - bler
  - bmi
  - {type: aclr, at: rapp, excess-bandwidth: 0.25}
  - {type: papr, per: block, ccdf: 1e-2}
  - operations
targets: [{metric: bler, at: 0.1}]
stop: {errors: 100, frames: 300, floor: 0.01}
