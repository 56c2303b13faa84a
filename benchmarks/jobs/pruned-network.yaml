description: The backhaul network pruned by 80 %, in a chain that does little else.
link:
  frame: 7840
  modulation: {type: qam, order: 1024}
  channel: [awgn]
  demapper: {type: neural, hidden: [64, 32, 32, 32]}
train:
  data: {symbols: 129600, validation: 0}
  batch: 64 symbols
  epochs: 4
  prune: 80 %
sweep: {snr: 24}
metrics: raw-ber
