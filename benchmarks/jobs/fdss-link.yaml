description: 64 blocks of DFT-s-OFDM with a window, through the channel and the receiver.
link:
  frame: 21504
  modulation: {type: qam, order: 4}
  shaping: {type: dft-s-ofdm, extension: 24, fdss: rrc}
  channel: awgn
sweep: {snr: 8.24}
metrics: [ser, {type: papr, per: block, ccdf: 1e-1}]
stop: {frames: 100}
