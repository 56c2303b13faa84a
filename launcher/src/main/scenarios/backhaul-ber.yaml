format: 1
name: backhaul-ber
description: Coded 1024-QAM with phase noise, behind a Saleh amplifier, a limiter or a skirt-filling pulse.
# Dobre and Lampe, "Data-Driven Soft Demapping for Residual Impairments Channels", Fig. 4. The paper
# leaves open the interleaver, the pilots, both pulses, the back-off and the step of the cyclic rates.
seed: 1
link:
  symbol-rate: 25.6 MBd
  # The standard's interleaver is not meant for 1024 points: it puts all parity on the weakest bits.
  code: {type: dvb-s2-ldpc, frame: normal, rate: 2/3, interleave: false}
  modulation: {type: qam, order: 1024}
  pilots: {type: psam, spacing: 50, boost: 0 dB, period: 19}    # 7 periods just hold a codeword
  shaping: {type: rrc, roll-off: 0.15, span: 32, oversampling: 4}
  channel:
    - {type: saleh, back-off: 6 dB}
    - &oscillators {type: phase-noise, model: {type: wiener, level: -90 dBc/Hz, offset: 100 kHz}}
    - awgn
  recovery: psam
variants:
  unimpaired: {pilots: none, shaping: none, channel: [awgn], recovery: none}

  saleh-max-log: {demapper: max-log}
  saleh-psam-aware: {demapper: psam-aware}
  saleh-corrected:
    demapper: &corrected {type: psam-aware, correction: {gain: complex, best-scale: true}}
  saleh-neural:
    demapper: &neural {type: neural, hidden: [64, 32, 32, 32]}
    # The paper's three stages. One network serves the decibel in which the curve falls;
    # "each: snr" in place of draw trains one for each point, as the paper does.
    train: &stages
      - &first
        draw: {snr: 24..25}
        optimizer: {type: adam, learning-rate: 1e-3, decay: none}
        data: {symbols: 129600, validation: 25 %}
        batch: 64 symbols
        epochs: 300
      - &second
        <<: *first
        optimizer: {type: adam, learning-rate: {linear: [1e-4, 9e-4, 1e-4], cycles: 90}}
        early-stopping: {patience: 50, delta: 1e-3}
      - &third
        <<: *second
        optimizer: {type: adam, learning-rate: {linear: [1e-5, 9e-5, 1e-5], cycles: 90}}

  limiter-max-log:
    channel: &limiter [{type: soft-limiter, back-off: 6 dB, limit: 0.8}, *oscillators, awgn]
    demapper: max-log
  limiter-psam-aware: {channel: *limiter, demapper: psam-aware}
  limiter-neural: {channel: *limiter, demapper: *neural, train: *stages}

  # The equalizer raises the noise by 13.55 dB, so these curves fall that much later.
  ssf-max-log: &ssf
    symbol-rate: 51.2 MBd
    shaping: {type: ssf, bandwidth: 0.5, roll-off: 0.15, skirt: -20 dB}
    channel: [*oscillators, awgn]
    equalizer: {type: mmse, zero-forcing: true}
    demapper: max-log
  ssf-psam-aware: {<<: *ssf, demapper: psam-aware}
  ssf-neural:
    <<: *ssf
    demapper: *neural
    train:
      - {<<: *first, draw: &late {snr: 37.25..38.25}}
      - {<<: *second, draw: *late}
      - {<<: *third, draw: *late}
sweep:
  snr: [22.6, 22.8, 23, 23.2, 24.2, 24.4, 24.6, 24.8, 25, 25.2, 25.4, 25.6, 25.8, 26, 26.2, 26.4, 26.6, 26.8,
        37.4, 37.6, 37.8, 38, 38.2, 38.4, 38.6]
metrics: [ber]
targets: [{metric: ber, at: 1e-3}]
stop: {errors: 30, frames: 500, floor: 3e-4}
