format: 1
name: subthz-constellation-only
description: Learning the constellation alone, against learning it with the filters, at 120 GHz.
# Marasinghe et al., "Waveform Learning under Phase Noise Impairment for Sub-THz
# Communications", Fig. 12.
seed: 1
link:
  symbol-rate: 3.93216 GBd
  carrier: 120 GHz
  code:       {type: nr-ldpc, rate: 3/4, iterations: 50}
  # The paper starts from the 8+16+20+20 rings; these end 0.1 dB better.
  modulation: {type: learned, init: {type: dvb-apsk, order: 64, rings: [16, 16, 16, 16]}}
  pilots:     {type: ptrs, block: 4096, groups: 32, group-size: 4, cyclic-prefix: 288}
  shaping:    {type: learned-fir, init: &rrc {type: rrc, roll-off: 0.3, span: 32, oversampling: 4}}
  channel:
    - {type: phase-noise, model: {type: pole-zero, preset: lmx2595}}
    - {type: phase-noise, model: {type: tr38803, preset: ue1}}
    - awgn
  recovery: ptrs
  demapper: neural
train: &train
  # The paper has a rate of 1e-3, and draws from 6..18 dB with no code. A design for the
  # SNRs at which the code works gains more.
  optimizer: {type: augmented-lagrangian, inner: {type: adam, learning-rate: 4e-3}}
  objective: bmi
  constraints:
    - {type: papr, max: 6.5 dB}
    - {type: aclr, excess-bandwidth: 0.3, max: -45 dB}
  draw: {ebn0: 9..11}
  batch: 10
  steps: 2000
variants:
  apsk-awgn: {modulation: &apsk {type: dvb-apsk, order: 64}, shaping: *rrc, demapper: awgn}
  apsk-lpn:
    modulation: *apsk
    pilots: &pilots1 {type: ptrs, block: 4096, groups: 32, group-size: 4, residual: 1, cyclic-prefix: 288}
    shaping: *rrc
    demapper: pnd-lpn
  points-awgn:
    shaping: *rrc
    demapper: awgn
    train: {<<: *train, constraints: [{type: papr, max: 6.5 dB}]}
  joint-awgn: {demapper: awgn}
  joint-lpn: {demapper: pnd-lpn, pilots: *pilots1}
  joint-neural: {}
  joint-neural-6dB:
    train:
      <<: *train
      constraints: [{type: papr, max: 6 dB}, {type: aclr, excess-bandwidth: 0.3, max: -45 dB}]
sweep:
  ebn0: 9.6..11.2 step 0.2
metrics: [bler, bmi, spectral-efficiency, papr, aclr]
targets: [{metric: bler, at: 0.01}]
stop: {errors: 100, frames: 2000, floor: 0.01}
