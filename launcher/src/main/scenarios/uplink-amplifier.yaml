format: 1
name: uplink-amplifier
description: What a lower PAPR is worth, as the back-off at which an amplifier meets a leakage limit.
seed: 1
link:
  frame: 21504                # 64 blocks of 336 symbols
  modulation: {type: qam, order: 4}
  # Blocks overlap, since the jumps between them would leak as much as the amplifier does.
  shaping: {type: dft-s-ofdm, extension: 24, cyclic-prefix: 72, overlap: 64, fdss: rrc}
  channel:
    - {type: rapp, back-off: $back-off, smoothness: 3}
variants:
  rrc: {}
  no-fdss:
    shaping: {type: dft-s-ofdm, subcarriers: 336, cyclic-prefix: 72, overlap: 64}
  learned-0.1dB:
    shaping: &learned {type: dft-s-ofdm, extension: 24, cyclic-prefix: 72, overlap: 64, fdss: polynomial}
  learned-1dB:
    shaping: *learned
    train:
      link: &linear {channel: []}     # one window for every back-off
      optimizer: &optimizer
        type: augmented-lagrangian
        inner: {type: adam, learning-rate: 3e-3, decay: cosine}
      objective: &tail {type: papr, per: block, tail: 3 %}
      constraints: [{type: snr-loss, max: 1 dB}]
      batch: 2
      steps: 2000
  pi2-bpsk:                   # half the bits
    modulation: pi2-bpsk
train:
  link: *linear
  optimizer: *optimizer
  objective: *tail
  constraints: [{type: snr-loss, max: 0.1 dB}]
  batch: 2
  steps: 2000
sweep:
  back-off: -2..7 step 0.5
metrics:
  - {type: aclr, at: rapp, excess-bandwidth: 0.25}    # a channel of 420 subcarriers
  - evm
  - {type: papr, per: block, ccdf: 1e-2}
  - snr-loss
targets: [{metric: aclr, at: -30}, {metric: aclr, at: -40}]
stop: {frames: 40}
