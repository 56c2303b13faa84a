description: A training step of a constellation that starts as ring APSK, on 16,384 symbols.
link:
  frame: 16384
  modulation: {type: learned, init: {type: ring-apsk, order: 16, rings: 2}}
  channel: awgn
train: {optimizer: adam, batch: 1, steps: 100}
sweep: {snr: 12}
metrics: bmi
stop: {frames: 1}
