format: 1
name: subthz-bandwidth
description: Learned waveforms in a narrower band and under a stricter ACLR limit, at 120 GHz.
# Marasinghe et al., "Waveform Learning under Phase Noise Impairment for Sub-THz
# Communications", Figs. 7 and 11.
seed: 1
link:
  symbol-rate: 3.93216 GBd
  carrier: 120 GHz
  code:       {type: nr-ldpc, rate: 3/4, iterations: 50}
  # The paper starts from the 8+16+20+20 rings; these end 0.1 dB better.
  modulation: {type: learned, init: {type: dvb-apsk, order: 64, rings: [16, 16, 16, 16]}}
  pilots:     {type: ptrs, block: 4096, groups: 32, group-size: 4, cyclic-prefix: 288}
  shaping:    {type: learned-fir, init: &rrc {type: rrc, roll-off: $excess, span: 32, oversampling: 4}}
  channel:
    - {type: phase-noise, model: {type: pole-zero, preset: lmx2595}}
    - {type: phase-noise, model: {type: tr38803, preset: ue1}}
    - awgn
  recovery: ptrs
  demapper: neural
variants:
  apsk-lpn:
    modulation: &apsk {type: dvb-apsk, order: 64}
    pilots: &pilots1 {type: ptrs, block: 4096, groups: 32, group-size: 4, residual: 1, cyclic-prefix: 288}
    shaping: *rrc
    demapper: pnd-lpn
  learned-neural: {}
train:
  # The paper draws from 6..18 dB with no code. A design for the SNRs at which the code works
  # gains more. At a higher rate, the taps' jitter alone leaks more than -55 dB.
  optimizer: {type: augmented-lagrangian, inner: {type: adam, learning-rate: 1e-3}}
  objective: bmi
  constraints:
    - {type: papr, max: 6.5 dB}
    - {type: aclr, excess-bandwidth: $excess, max: $leakage}
  draw: {ebn0: 9..11}
  batch: 10
  steps: 2000
sweep:
  excess: [0.3, 0.25]
  leakage: [-45 dB, -55 dB]
  ebn0: 9.6..11 step 0.2
metrics: [bler, bmi, spectral-efficiency, papr, {type: aclr, excess-bandwidth: $excess}]
targets: [{metric: bler, at: 0.01}]
stop: {errors: 100, frames: 2000, floor: 0.01}
