description: 320 split steps a frame, on 2 x 131,072 samples.
link:
  symbol-rate: 32 GBd
  polarisations: 2
  frame: 8160
  modulation: {type: qam, order: 64}
  shaping: {type: rrc, roll-off: 0.3, span: 32, oversampling: 16}
  channel: [{type: fibre, launch-power: 2 dBm, spans: 4, steps: 80}, dispersion-compensation]
metrics: [evm]
stop: {frames: 5}
