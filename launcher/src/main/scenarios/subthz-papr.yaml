format: 1
name: subthz-papr
description: What a limit on PAPR costs, for each demapper at 120 and 220 GHz.
# Marasinghe et al., "Waveform Learning under Phase Noise Impairment for Sub-THz
# Communications", Figs. 4, 9 and 10.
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
    - {type: papr, max: $papr}
    - {type: aclr, excess-bandwidth: 0.3, max: -45 dB}
  draw: {ebn0: 9..11}
  batch: 10
  steps: 2000
variants:                     # gains are over the first; compare 220-* with 220-qam
  120-apsk:
    modulation: &apsk {type: dvb-apsk, order: 64}
    pilots: &pilots1 {type: ptrs, block: 4096, groups: 32, group-size: 4, residual: 1, cyclic-prefix: 288}
    shaping: *rrc
    demapper: pnd-lpn
  120-awgn: {demapper: awgn}
  120-lpn: {demapper: pnd-lpn, pilots: *pilots1}
  120-neural: {}
  220-qam:
    carrier: 220 GHz
    modulation: {type: qam, order: 64}
    pilots: &pilots4 {type: ptrs, block: 4096, groups: 32, group-size: 4, residual: 4, cyclic-prefix: 288}
    shaping: *rrc
    demapper: pnd-hsnr
  220-awgn: &high
    carrier: 220 GHz
    demapper: awgn
    train: {<<: *train, draw: {ebn0: 10.5..12.5}}
  220-hsnr: {<<: *high, demapper: pnd-hsnr, pilots: *pilots4}
  220-neural: {<<: *high, demapper: neural}
sweep:
  papr: [none, 6.5 dB, 6 dB, 5.5 dB]
  ebn0: 9.7..16 step 0.3
metrics: [bler, bmi, spectral-efficiency, papr, aclr]
targets: [{metric: bler, at: 0.01}]
stop: {errors: 100, frames: 1000, floor: 0.01}
