description: The paper's training step, on ten frames and 400,000 power samples.
link:
  symbol-rate: 3.93216 GBd
  carrier: 120 GHz
  modulation: {type: learned, init: {type: dvb-apsk, order: 64}}
  pilots: {type: ptrs, cyclic-prefix: 288}
  shaping: {type: learned-fir, init: rrc}
  channel:
    - {type: phase-noise, model: {type: pole-zero, preset: lmx2595}}
    - {type: phase-noise, model: {type: tr38803, preset: ue1}}
    - awgn
  recovery: ptrs
  demapper: {type: neural, hidden: [64, 64]}
train:
  constraints: [{type: papr, max: 6.5 dB, samples: 40000}, {type: aclr, max: -45 dB}]
  draw: {ebn0: 6..18}
  batch: 10
  warm-up: 0
sweep: {ebn0: 10}
metrics: bmi
stop: {frames: 1}
