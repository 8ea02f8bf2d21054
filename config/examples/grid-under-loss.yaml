# yaml-language-server: $schema=../schema/request.schema.json
# The grid state with the most effective squeezing that three detectors herald this often under 1% loss.
name: grid-under-loss
target:
  grid: {lattice: qunaught}
patterns: [[3, 3, 3]]
maxSqueezingDb: 14.03
minProbability: 2.898e-4
loss: {signalTransmission: 0.99, heraldTransmission: 0.99}
optimiseUnderLoss: true
