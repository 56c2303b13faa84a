description: The paper's training step, on 64 symbols of a finite data set.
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
  demapper: {type: neural, hidden: [64, 32, 32, 32]}
train:
  optimizer: {type: adam, learning-rate: 1e-3, decay: none}
  data: {symbols: 129600, validation: 0}
  batch: 64 symbols
sweep: {snr: 24}
metrics: bmi
stop: {frames: 1}
