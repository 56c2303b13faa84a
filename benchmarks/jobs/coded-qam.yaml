description: 64-QAM with DVB-S2 at rate 2/3, in so much noise that it runs all 10 iterations.
link:
  code: {type: dvb-s2-ldpc, rate: 2/3, interleave: false, iterations: 10, precision: int8}
  modulation: {type: qam, order: 64}
  channel: awgn
  demapper: max-log
sweep: {ebn0: 7}
metrics: ber
stop: {frames: 1000}
