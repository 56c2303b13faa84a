format: 1
name: lab-130ghz
description: A 130 GHz testbed at equal peak power, with its software radio, peak limit, amplifier and uneven response.
seed: 1
link:
  symbol-rate: $symbol-rate
  carrier: 130 GHz
  modulation: {type: ring-apsk, order: 16, rings: 2}
  pilots: {type: preamble, length: 512, block: 2560}
  shaping: {type: rrc, roll-off: 0.25, span: 32, oversampling: 4}
  front-end: software-radio       # complex baseband; for a generator, set sample-rate
  # The limit lies 2.5 dB, and the amplifier's saturation 4.5 dB, above the outermost point. So each
  # back-off is that plus the constellation's PAPR, here 1.27 dB.
  channel:
    - {type: soft-limiter, limit: 1, back-off: 3.77 dB}
    - {type: rapp, back-off: 5.77 dB, smoothness: 3}
    # Mixers and mismatched cables: the same response at both rates, so the wider signal suffers more.
    - &response {type: multipath, times: [0 ps, 35 ps, 450 ps], gains: [0, -8, -18], phases: [0, 90, 130]}
    - &oscillators {type: phase-noise, model: {type: wiener, linewidth: 2 kHz, start: random}}
    - awgn
  equalizer: mmse
variants:
  16-apsk: {}
  16-qam:
    modulation: {type: qam, order: 16}
    channel:
      - {type: soft-limiter, limit: 1, back-off: 5.05 dB}
      - {type: rapp, back-off: 7.05 dB, smoothness: 3}
      - *response
      - *oscillators
      - awgn
  16-psk:
    modulation: {type: psk, order: 16}
    channel: &constant-modulus
      - {type: soft-limiter, limit: 1, back-off: 2.5 dB}
      - {type: rapp, back-off: 4.5 dB, smoothness: 3}
      - *response
      - *oscillators
      - awgn
  32-apsk-2:
    modulation: {type: ring-apsk, order: 32, rings: 2}
    channel:
      - {type: soft-limiter, limit: 1, back-off: 3.6 dB}
      - {type: rapp, back-off: 5.6 dB, smoothness: 3}
      - *response
      - *oscillators
      - awgn
  32-apsk-3:
    modulation: {type: ring-apsk, order: 32, rings: 3}
    channel:
      - {type: soft-limiter, limit: 1, back-off: 4.19 dB}
      - {type: rapp, back-off: 6.19 dB, smoothness: 3}
      - *response
      - *oscillators
      - awgn
  32-qam:
    modulation: {type: qam, order: 32}
    channel:
      - {type: soft-limiter, limit: 1, back-off: 4.8 dB}
      - {type: rapp, back-off: 6.8 dB, smoothness: 3}
      - *response
      - *oscillators
      - awgn
  32-psk:
    modulation: {type: psk, order: 32}
    channel: *constant-modulus
sweep:
  symbol-rate: [5 GBd, 10 GBd]
  peak-snr: 14..32 step 2
metrics: [ber, ser, evm]
targets: [{metric: ber, at: 1e-3}]
stop: {frames: 50, floor: 1e-4}              # also the frames that transmit writes
