format: 1
name: uplink-tradeoff
description: The lowest PAPR of DFT-s-OFDM for each loss of SNR, from one sweep over the limit.
# Carpi et al., "Learned Pulse Shaping Design for PAPR Reduction in DFT-s-OFDM", Fig. 3. Its
# windows A to D lose 0.1, 0.25, 1 and 3 dB.
seed: 1
link:
  frame: 43008                # 128 blocks of 336 symbols
  modulation: {type: qam, order: 4}
  shaping: {type: dft-s-ofdm, subcarriers: 384, extension: 24, fft: 1024, fdss: rrc}
  channel: [awgn]
variants:
  rrc: {}
  learned:
    shaping: {type: dft-s-ofdm, extension: 24, fdss: {type: polynomial, design: non-flat, degree: 10}}
train:
  optimizer:
    type: augmented-lagrangian
    inner: {type: adam, learning-rate: 3e-3, decay: cosine}
  objective: {type: papr, per: block, tail: 1 %}
  constraints: [{type: snr-loss, max: $loss}]
  batch: 2
  steps: 4000                 # a million blocks
sweep:
  loss: [0.05, 0.1, 0.25, 0.5, 1, 3]
  snr: [8, 8.4, 8.8, 9.4, 11, 11.4]
metrics: [ser, {type: papr, per: block, ccdf: 1e-3}, snr-loss]
targets: [{metric: ser, at: 0.01}]
stop: {frames: 782, floor: 0.01}      # 100,000 blocks
