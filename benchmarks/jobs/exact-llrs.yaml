description: Exact LLRs of 64 points that do not separate by axis, with source, noise and counting.
link:
  modulation: {type: dvb-apsk, order: 64}
  channel: awgn
sweep: {snr: 17}
metrics: raw-ber
stop: {frames: 1000}
