format: 1
name: ring-apsk-uplink
description: How much of ring APSK's low peak power is left in DFT-s-OFDM, behind an amplifier and echoes.
seed: 1
link:
  frame: 21504                # 64 blocks of 336 symbols
  modulation: {type: qam, order: 16}
  shaping: {type: dft-s-ofdm, subcarriers: 336, cyclic-prefix: 72, overlap: 32}
  channel:
    - {type: rapp, back-off: $back-off, smoothness: 3}
    - {type: multipath, delays: [0, 2.4, 7], gains: [0, -12, -18], phases: [0, 110, -40]}
    - {type: awgn, snr: 22}
  equalizer: mmse
variants:
  16-qam: {}
  16-apsk: {modulation: &apsk {type: ring-apsk, order: 16, labels: optimised}}
  16-psk: {modulation: {type: psk, order: 16}}
  16-qam-rrc:
    shaping: &rrc {type: dft-s-ofdm, extension: 24, cyclic-prefix: 72, overlap: 32, fdss: rrc}
  16-apsk-rrc: {modulation: *apsk, shaping: *rrc}
sweep:
  back-off: 0..9 step 0.5
metrics:
  - {type: aclr, at: rapp, excess-bandwidth: 0.25}    # a channel of 420 subcarriers
  - ser
  - bmi
  - {type: papr, per: block, ccdf: 1e-2}
targets: [{metric: aclr, at: -30}, {metric: ser, at: 1e-3}]
stop: {frames: 40}
