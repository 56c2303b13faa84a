format: 1
name: uplink-fdss
description: Spectral windows for DFT-s-OFDM, learned for the lowest PAPR at next to no loss of SNR.
# Carpi et al., "Learned Pulse Shaping Design for PAPR Reduction in DFT-s-OFDM", Figs. 4 and 5.
seed: 1
link:
  frame: 43008                # 128 blocks of 336 symbols
  modulation: {type: qam, order: 4}
  shaping: {type: dft-s-ofdm, subcarriers: 384, extension: 24, fft: 1024, fdss: rrc}
  channel: [awgn]
variants:
  rrc: {}
  no-fdss:
    shaping: {type: dft-s-ofdm, subcarriers: 336}
  almost-flat:
    shaping: {type: dft-s-ofdm, extension: 24, fdss: {type: polynomial, design: non-flat, degree: 10}}
    train:
      optimizer: &optimizer
        type: augmented-lagrangian
        inner: {type: adam, learning-rate: 3e-3, decay: cosine}
      objective:
        - &tail {type: papr, per: block, tail: 1 %}
        - {type: flatness, weight: 40}
      constraints: &limit [{type: snr-loss, max: 0.05 dB}]
      batch: 2
      steps: 4000             # a million blocks
  flat:
    shaping: {type: dft-s-ofdm, extension: 24, fdss: {type: polynomial, design: flat, degree: 10}}
  zero-isi:
    shaping: {type: dft-s-ofdm, extension: 24, fdss: {type: polynomial, design: zero-isi, degree: 10}}
train:
  optimizer: *optimizer
  objective: *tail
  constraints: *limit
  batch: 2
  steps: 4000
sweep:
  snr: 7.5..8.5 step 0.5
metrics: [ser, ser-theory, {type: papr, per: block, ccdf: 1e-3}, snr-loss, flatness]
targets: [{metric: ser, at: 0.01}]
stop: {frames: 782}           # 100,000 blocks
