format: 1
name: ring-apsk-phase-noise
description: Ring APSK against QAM and PSK at equal peak power, under phase noise and with a code.
seed: 1
link:
  symbol-rate: 5 GBd
  code:       {type: nr-ldpc, rate: 5/6}
  modulation: {type: qam, order: 16}
  pilots:     {type: ptrs, block: 4096, groups: 32, group-size: 4, residual: 1}
  channel:
    - {type: phase-noise, model: {type: wiener, linewidth: $linewidth}}
    - awgn
  recovery: ptrs
  demapper: pnd-hsnr
variants:
  16-qam: {}
  16-apsk:        {modulation: {type: ring-apsk, order: 16, labels: optimised}}
  16-apsk-binary: {modulation: {type: ring-apsk, order: 16}}
  16-apsk-even:   {modulation: {type: ring-apsk, order: 16, symmetric: true, labels: optimised}}
  16-psk:         {modulation: {type: psk, order: 16}}
sweep:
  peak-snr: 13..21 step 0.25
  linewidth: [10 kHz, 100 kHz, 300 kHz]
metrics: [bler, ser, bmi, residual-phase-variance]
targets: [{metric: bler, at: 0.1}]
stop: {errors: 60, frames: 200, floor: 0.01}
