format: 1
name: backhaul-complexity
description: Rate against operations behind a Saleh amplifier, at 24 dB (time 0) and at 30 dB (time 100).
# Dobre and Lampe, "Data-Driven Soft Demapping for Residual Impairments Channels", Fig. 6. The paper
# leaves open the pilots, the roll-off, the back-off and the step of the cyclic rates.
seed: 1
link:
  symbol-rate: 25.6 MBd
  frame: 7840
  modulation: {type: qam, order: 1024}
  pilots: {type: psam, spacing: 50, boost: 0 dB}
  shaping: {type: rrc, roll-off: 0.15, span: 32, oversampling: 4}
  channel:
    - {type: saleh, back-off: 6 dB}
    - {type: phase-noise, model: {type: wiener, level: $level, offset: 100 kHz}}
    - awgn
  recovery: psam
  demapper: {type: neural, hidden: [64, 32, 32, 32]}
variants:
  max-log: {demapper: max-log}
  max-log-all-points: {demapper: {type: max-log, by-axis: false}}
  exact-all-points: {demapper: {type: awgn, by-axis: false}}
  psam-aware: {demapper: psam-aware}
  max-log-corrected:
    demapper: {type: max-log, correction: &best {gain: complex, best-scale: true}}
  psam-aware-corrected:
    demapper: {type: psam-aware, correction: *best}
  full:                       # the paper's three stages, for each condition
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
      - &ranges
        draw: {snr: 21..35, level: -94..-85 dBc/Hz}
        optimizer: *constant
        data: *data
        batch: 64 symbols
        epochs: 300
      - {<<: *ranges, optimizer: *coarse, early-stopping: *patience}
      - {<<: *ranges, optimizer: *fine, early-stopping: *patience}
  pruned:
    demapper: {from: base, learn: true}
    train:
      <<: *ranges
      optimizer: {type: adam, learning-rate: 1e-3}
      data: {symbols: 324000, validation: 25 %}
      epochs: 40
      prune: 80 %
  online:
    demapper: {from: pruned, retrain: {symbols: 7000, every: 100}}
sweep:
  # Retraining needs frames in order. The first of each hundred supplies the known symbols.
  time: [0, 100]
  snr: {steps: [24, 30]}
  level: {steps: [-90 dBc/Hz, -90 dBc/Hz]}
metrics: [bmi, operations]
