format: 1
name: backhaul-online
description: A pruned network that retrains its output layer while SNR and phase noise change.
# Dobre and Lampe, "Data-Driven Soft Demapping for Residual Impairments Channels", Fig. 5.
seed: 1
link:
  symbol-rate: 25.6 MBd
  frame: 7840
  modulation: {type: qam, order: 1024}
  pilots: psam
  shaping: {type: rrc, roll-off: 0.15, span: 32, oversampling: 4}
  channel:
    - {type: saleh, back-off: 6 dB}
    - {type: phase-noise, model: {type: wiener, level: $level, offset: 100 kHz}}
    - awgn
  recovery: psam
  demapper: {type: neural, hidden: [64, 32, 32, 32]}
variants:
  each-condition:             # the paper's three stages
    train:
      - &first
        each: [snr, level]
        optimizer: &constant {type: adam, learning-rate: 1e-3, decay: none}
        data: &data {symbols: 129600, validation: 25 %}
        batch: 64 symbols
        epochs: 300
      - <<: *first
        optimizer: &coarse {type: adam, learning-rate: {linear: [1e-4, 9e-4, 1e-4], cycles: 90}}
        early-stopping: &patience {patience: 50, delta: 1e-3}
      - <<: *first
        optimizer: &fine {type: adam, learning-rate: {linear: [1e-5, 9e-5, 1e-5], cycles: 90}}
        early-stopping: *patience
  base:                       # the same, once for all conditions
    train:
      - &all
        draw: &ranges {snr: 21..35, level: -94..-85 dBc/Hz}
        optimizer: *constant
        data: *data
        batch: 64 symbols
        epochs: 300
      - {<<: *all, optimizer: *coarse, early-stopping: *patience}
      - {<<: *all, optimizer: *fine, early-stopping: *patience}
  pruned:
    demapper: {from: base, learn: true}
    train:
      draw: *ranges
      optimizer: {type: adam, learning-rate: 1e-3}
      data: {symbols: 324000, validation: 25 %}
      batch: 64 symbols
      epochs: 40
      prune: 80 %
  online:
    demapper: {from: pruned, retrain: {symbols: 7000, every: 100}}
  max-log: {demapper: max-log}
sweep:
  # Frames. The paper does not give its course of SNR and phase noise; this one visits the corners.
  time: 0..1100 step 100
  snr: {steps: [28, 21, 35, 24, 30, 35]}
  level: {steps: [-90 dBc/Hz, -85 dBc/Hz, -94 dBc/Hz, -90 dBc/Hz, -90 dBc/Hz, -85 dBc/Hz]}
metrics: [bmi, operations]
