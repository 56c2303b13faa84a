format: 1
name: uplink-resampled
description: A zero-ISI window learned at 14 % excess bandwidth and used at 33 %, against one learned there.
# Carpi et al., "Learned Pulse Shaping Design for PAPR Reduction in DFT-s-OFDM", Fig. 6.
seed: 1
link:
  frame: 36864                # 128 blocks of 288 symbols
  modulation: {type: qam, order: 4}
  shaping: {type: dft-s-ofdm, subcarriers: 384, extension: 48, fft: 1024, fdss: rrc}
  channel: [awgn]
variants:
  rrc: {}
  resampled:
    shaping: {type: dft-s-ofdm, extension: 48, fdss: &window {type: polynomial, design: zero-isi, degree: 10}}
    train:
      link:
        frame: 43008
        shaping: {type: dft-s-ofdm, extension: 24, fdss: *window}
      optimizer: &optimizer {type: adam, learning-rate: 3e-3, decay: cosine}
      objective: &tail {type: papr, per: block, tail: 1 %}
      batch: 2
      steps: 4000             # a million blocks
  retrained:
    shaping: {type: dft-s-ofdm, extension: 48, fdss: *window}
train:
  optimizer: *optimizer
  objective: *tail
  batch: 2
  steps: 4000
sweep:
  snr: [8, 8.4]
metrics: [ser, ser-theory, {type: papr, per: block, ccdf: 1e-3}]
targets: [{metric: ser, at: 0.01}]
stop: {frames: 782}           # 100,000 blocks
