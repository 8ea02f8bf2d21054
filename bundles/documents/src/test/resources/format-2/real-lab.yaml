name: sample
target: {grid: {lattice: qunaught}}
patterns: [[2, 0], [1, 1], [0, 2]]
maxSqueezingDb: 10
minEffectiveSqueezingDb: 1.5
loss: {signalTransmission: 0.98, heraldTransmission: 0.97, cellTransmission: 0.995, inputTransmissions: [0.99, 0.99, 0.98], outputTransmissions: [1, 0.99, 0.98]}
detector:
  - {efficiency: 0.95, darkCounts: 1.0e-4, bins: 4}
  - response: [[1, 0.1, 0.01], [0, 0.9, 0.18], [0, 0, 0.81]]
optimiseUnderLoss: true
severalPatterns: true
upToRotation: true
effort: 0.2
