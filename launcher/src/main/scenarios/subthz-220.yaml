format: 1
name: subthz-220
description: Demappers for 64-APSK and 64-QAM under phase noise at 220 GHz, with the 5G LDPC code.
# Marasinghe et al., "Waveform Learning under Phase Noise Impairment for Sub-THz
# Communications", Fig. 8.
seed: 1
link:
  symbol-rate: 3.93216 GBd
  carrier: 220 GHz
  code:       {type: nr-ldpc, rate: 3/4, iterations: 50}
  modulation: {type: qam, order: 64}
  pilots:     {type: ptrs, block: 4096, groups: 32, group-size: 4, residual: 4, cyclic-prefix: 288}
  shaping:    {type: rrc, roll-off: 0.3, span: 32, oversampling: 4}
  channel:
    - {type: phase-noise, model: {type: pole-zero, preset: lmx2595}}   # transmitter
    - {type: phase-noise, model: {type: tr38803, preset: ue1}}         # receiver
    - awgn
  recovery: ptrs
  demapper: pnd-hsnr
variants:
  qam-hsnr: {}
  qam-lpn: {demapper: pnd-lpn}
  qam-awgn:                  # needs no residual pilots, and so sends more data
    demapper: awgn
    pilots: &plain {type: ptrs, block: 4096, groups: 32, group-size: 4, cyclic-prefix: 288}
  apsk-hsnr: {modulation: &apsk {type: dvb-apsk, order: 64}}
  apsk-lpn: {modulation: *apsk, demapper: pnd-lpn}
  apsk-awgn: {modulation: *apsk, demapper: awgn, pilots: *plain}
sweep:
  ebn0: 11..16 step 0.5
metrics: [bler, ber, bmi, spectral-efficiency, papr, aclr]
targets: [{metric: bler, at: 0.1}, {metric: bler, at: 0.01}]
stop: {errors: 100, frames: 1000, floor: 5e-3}
