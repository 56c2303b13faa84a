description: A training step through the soft search, on 5,000 symbols.
link:
  symbol-rate: 32 GBd
  frame: 1000
  modulation: {type: learned, order: 64}
  channel: [awgn, {type: phase-noise, model: {type: wiener, linewidth: 100 kHz, start: random}}]
  recovery: {type: soft-bps, temperature: 0.1/256}
  demapper: {type: neural, hidden: [128, 128]}
train: {optimizer: adam, batch: 5000 symbols, warm-up: 0, steps: 1000}
sweep: {snr: 17}
metrics: [bmi]
stop: {frames: 2}
