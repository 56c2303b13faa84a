format: 1
name: subthz-settings
description: What each departure from the paper's training is worth, at 220 GHz with the neural demapper.
# The link of subthz-learn-220. Each variant from "paper" to "longer" adds one change to the one before.
seed: 1
link:
  symbol-rate: 3.93216 GBd
  carrier: 220 GHz
  code:       {type: nr-ldpc, rate: 3/4, iterations: 50}
  modulation: {type: learned, init: {type: dvb-apsk, order: 64}}
  pilots:     {type: ptrs, block: 4096, groups: 32, group-size: 4, cyclic-prefix: 288}
  shaping:    {type: learned-fir, init: {type: rrc, roll-off: 0.3, span: 32, oversampling: 4}}
  channel:
    - {type: phase-noise, model: {type: pole-zero, preset: lmx2595}}
    - {type: phase-noise, model: {type: tr38803, preset: ue1}}
    - awgn
  recovery: ptrs
  demapper: neural
variants:
  paper:
    train:
      link: {code: none}
      optimizer: {type: augmented-lagrangian, inner: {type: adam, learning-rate: 1e-3}}
      constraints: &limits
        - {type: papr, max: 6.5 dB}
        - {type: aclr, excess-bandwidth: 0.3, max: -45 dB}
      draw: {ebn0: 6..18}
  narrow-range:
    train: &narrow
      optimizer: {type: augmented-lagrangian, inner: {type: adam, learning-rate: 1e-3}}
      constraints: *limits
      draw: {ebn0: 10.5..12.5}
  higher-rate:
    train: &higher
      <<: *narrow
      optimizer: {type: augmented-lagrangian, inner: {type: adam, learning-rate: 4e-3}}
  equal-rings:
    modulation: &equal {type: learned, init: {type: dvb-apsk, order: 64, rings: [16, 16, 16, 16]}}
    train: *higher
  longer:
    modulation: *equal
    train: {<<: *higher, steps: 6000}
  from-qam:
    modulation: {type: learned, init: {type: qam, order: 64}}
    train: *higher
sweep:
  ebn0: 11.25..12.5 step 0.25
metrics: [bler, papr, aclr]
targets: [{metric: bler, at: 0.01}]
stop: {errors: 100, frames: 3000, floor: 0.01}
