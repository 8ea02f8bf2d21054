# yaml-language-server: $schema=../schema/request.schema.json
# An odd cat for the example chip, designed for the chip's own losses.
name: cat-chip4
target:
  cat: {amplitude: 1.8, parity: odd}
hardware: chip4
photons: 3
optimiseUnderLoss: true
minFidelity: 0.8
repetitionRateHz: 1.0e+6
