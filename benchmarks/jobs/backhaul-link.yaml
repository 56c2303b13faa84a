description: The backhaul link with its amplifier and phase noise, and max-log LLRs of 1024-QAM.
link:
  symbol-rate: 25.6 MBd
  frame: 7840
  modulation: {type: qam, order: 1024}
  pilots: psam
  shaping: {type: rrc, roll-off: 0.15, span: 32, oversampling: 4}
  channel:
    - {type: saleh, back-off: 6 dB}
    - {type: phase-noise, model: {type: wiener, level: -90 dBc/Hz, offset: 100 kHz}}
    - awgn
  recovery: psam
  demapper: max-log
sweep: {snr: 24}
metrics: bmi
stop: {frames: 100}
