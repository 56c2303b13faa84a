description: The coded sub-THz link with the default decoder, near a block error rate of 10 %.
link:
  symbol-rate: 3.93216 GBd
  carrier: 120 GHz
  code: {type: nr-ldpc, rate: 3/4, iterations: 50}
  modulation: {type: dvb-apsk, order: 64}
  pilots: {type: ptrs, residual: 1, cyclic-prefix: 288}
  shaping: rrc
  channel:
    - {type: phase-noise, model: {type: pole-zero, preset: lmx2595}}
    - {type: phase-noise, model: {type: tr38803, preset: ue1}}
    - awgn
  recovery: ptrs
  demapper: pnd-lpn
sweep: {ebn0: 10.14}          # the block error rate that the peer has at 10.2 dB, or a little more
metrics: bler
stop: {frames: 1000}
