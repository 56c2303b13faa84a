description: The blind phase search of 64 points, with source, channel and EVM.
link:
  symbol-rate: 32 GBd
  frame: 10256
  modulation: {type: qam, order: 64}
  channel: [awgn, {type: phase-noise, model: {type: wiener, linewidth: 100 kHz, start: random}}]
  recovery: {type: bps, phases: 60, window: 257}
sweep: {snr: 17}
metrics: [evm]
stop: {frames: 1500}
