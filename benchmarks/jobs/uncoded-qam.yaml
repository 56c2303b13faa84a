description: Uncoded 64-QAM with max-log LLRs, with source, noise and counting.
link:
  modulation: {type: qam, order: 64}
  channel: awgn
  demapper: max-log
sweep: {ebn0: 12}
metrics: ber
stop: {frames: 1000}
