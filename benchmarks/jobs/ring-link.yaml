description: Ring APSK in white noise, with symbol and bit errors.
link:
  frame: 16384
  modulation: {type: ring-apsk, order: 16, rings: 2}
  channel: awgn
  demapper: max-log
sweep: {snr: 16}
metrics: [ser, ber]
stop: {frames: 100}
