description: A training step of the window on 256 blocks, through the channel and the receiver.
link:
  frame: 5376
  modulation: {type: qam, order: 4}
  shaping: {type: dft-s-ofdm, extension: 24, fdss: polynomial}
  channel: [awgn]
train: {optimizer: adam, objective: [mse, {type: papr, per: block, weight: 0.02}], batch: 16}
sweep: {snr: 8.24}
metrics: [snr-loss]
stop: {frames: 2}
