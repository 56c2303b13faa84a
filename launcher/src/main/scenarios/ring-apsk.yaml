format: 1
name: ring-apsk
description: Ring APSK against QAM and PSK in white noise, with the closed form and the union bound.
# Sen et al., "An Optimized M-ary Amplitude Phase Shift Keying Scheme for Ultrabroadband Terahertz
# Communication", Fig. 2 and Table I. At equal peak power: --set 'sweep={peak-snr: 12..29 step 1}'
seed: 1
link:
  frame: 16384
  modulation: {type: qam, order: 16}
  channel: [awgn]
  demapper: max-log           # decides for the nearest point
variants:
  16-qam: {}
  16-apsk:         {modulation: {type: ring-apsk, order: 16, rings: 2}}
  16-psk:          {modulation: {type: psk, order: 16}}
  32-qam:          {modulation: {type: qam, order: 32}}
  32-apsk-2-rings: {modulation: {type: ring-apsk, order: 32, rings: 2}}
  32-apsk-3-rings: {modulation: {type: ring-apsk, order: 32, rings: 3}}
  32-psk:          {modulation: {type: psk, order: 32}}
sweep:
  snr: 12..29 step 1
metrics:
  - ser
  - {type: ser-theory, formula: union-bound, name: union-bound}
  - {type: ser-theory, formula: ring, name: closed-form}
  - ber
  - papr
targets: [{metric: ser, at: 1e-3}]
stop: {errors: 300, frames: 300, floor: 1e-5}
