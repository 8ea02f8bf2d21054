# yaml-language-server: $schema=../schema/request.schema.json
# The request of docs/from-data-sheet.md. Its figures are invented.
name: data-sheet
target:
  fock: {0: 1, 2: 1, 4: 1}
hardware: chip4
loss:
  signalTransmission: 0.977   # 0.10 dB
  heraldTransmission: 0.955   # 0.20 dB
  cellTransmission: 0.9954    # 0.02 dB
detector:
  efficiency: 0.96
  darkCounts: 1.0e-5          # 100 per second, in a window of 100 ns
  resolution: 4
optimiseUnderLoss: true
minFidelity: 0.87
repetitionRateHz: 1.0e+6
