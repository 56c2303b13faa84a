description: The optical link with the blind phase search and exact LLRs.
link:
  symbol-rate: 32 GBd
  frame: 10256
  modulation: {type: qam, order: 64}
  channel: [awgn, {type: phase-noise, model: {type: wiener, linewidth: 100 kHz, start: random}}]
  recovery: bps
sweep: {snr: 17}
metrics: bmi
stop: {frames: 100}
